use super::materials::Material;
use super::shelf::{Entry, Shelf};
use super::{Evidence, lay_over, machines, open, reset, table};
use crate::problem::Id::{self, *};
use crate::problem::{Problem, examples, file};
use crate::study::{Answer, Status};

fn change(problem: Problem, changes: &[(Id, &str)]) -> Problem {
    lay_over(problem, changes.iter().map(|(id, value)| (*id, (*value).into())).collect())
}

fn manuals_job() -> Problem {
    let choices =
        [(Material, "Сталь 30"), (Strength, "598"), (Surface, "forged"), (ToolGrade, "T5K10"), (RakeAngle, "10")];
    change(examples::problem("rough-turning"), &choices)
}

#[test]
fn the_manuals_choices_give_its_factors() {
    let answer = Answer::of(manuals_job());
    assert_eq!([SpeedK, ForceK].map(|id| answer.problem.number(id).unwrap()), [0.652174, 0.843781]);
    assert_eq!(answer.advice.fill(SpeedK).unwrap().how, "Kmv·Kпv·Kиv·Kφv = 1.25 × 0.8 × 0.65 × 1");
    assert!((answer.optimum.unwrap().cut.point[0].exp() - 165.641).abs() < 1e-3);
    assert_eq!(answer.caveats[0].key, "caveat.unverified");
}

#[test]
fn an_override_outlasts_every_choice_until_it_is_reset() {
    let own = change(manuals_job(), &[(SpeedK, "0.5")]);
    let moved = change(change(own, &[(Strength, "")]), &[(Material, "45"), (Strength, "750")]);
    assert_eq!([SpeedK, ForceK].map(|id| moved.number(id).unwrap()), [0.5, 1.0]);
    assert_eq!(reset(moved, SpeedK).number(SpeedK), Ok(0.52));
}

#[test]
fn a_saved_problem_keeps_its_numbers_whatever_the_library_says() {
    let saved = file::write(&manuals_job()).replace("0.652174", "0.7");
    let opened = open(file::read(&saved).unwrap());
    assert_eq!(change(opened, &[(ApproachAngle, "60")]).number(SpeedK), Ok(0.7));
}

#[test]
fn a_grade_is_found_in_either_alphabet() {
    for (typed, grade) in
        [("40X", "40Х"), ("steel 40kh", "40Х"), ("30XГCA", "30ХГСА"), ("Ст. 3", "Ст3"), ("VT6", "ВТ6"), ("сч20", "СЧ")]
    {
        assert_eq!(Material::find(typed).map(Material::grade), Some(grade));
    }
    assert!(
        Material::all()
            .all(|material| Material::find(&super::names::transliterate(material.grade())) == Some(material))
    );
}

#[test]
fn every_combination_on_offer_solves_or_explains_itself() {
    let mut solved = 0;
    for base in ["rough-turning", "accuracy-and-chatter", "titanium-end-milling"].map(examples::problem) {
        let mut choices: Vec<Vec<(Id, &str)>> =
            machines::offered(&base).into_iter().map(|machine| vec![(Machine, machine)]).collect();
        for material in Material::all() {
            for grade in material.tool_grades(base.is_milling()) {
                let with = |id: Id| {
                    id.options()
                        .iter()
                        .map(move |option| vec![(Material, material.grade()), (ToolGrade, grade), (id, *option)])
                };
                choices.extend(with(Surface).chain(with(CutterType)));
            }
        }
        for choice in choices {
            let answer = Answer::without_cures(change(base.clone(), &choice));
            assert!(
                answer.errors.iter().all(|error| error.message.key.starts_with("library.")),
                "{choice:?}: {:?}",
                answer.errors
            );
            solved += usize::from(answer.status() == Status::Optimal);
        }
    }
    assert!(solved > 3000);
}

#[test]
fn the_data_files_are_well_formed() {
    const WORDS: &str = "grade family group iso aliases tool machine operation input factor when component cutter material evidence sources";
    for (name, table) in table::ALL {
        let lines: Vec<Vec<&str>> = table.lines().collect();
        for line in &lines[1..] {
            assert_eq!(line.len(), lines[0].len(), "{name}: {line:?}");
            for (heading, cell) in lines[0].iter().zip(line) {
                let sound = match *heading {
                    "evidence" => Evidence::named(cell).is_some(),
                    "input" => Id::find(cell).is_some_and(|id| machines::INPUTS.contains(&id)),
                    "family" => cell
                        .split_whitespace()
                        .all(|family| Material::all().any(|material| material.family() == family)),
                    _ if WORDS.split(' ').any(|word| word == *heading) => true,
                    "feed_up_to" | "strength" | "hardness" if cell.is_empty() => true,
                    _ => cell.split(' ').all(|number| number.parse::<f64>().is_ok()),
                };
                assert!(sound, "{name}: {heading} in {line:?}");
            }
        }
    }
}

#[test]
fn own_entries_survive_their_file_and_bring_their_numbers() {
    let mut shelf = Shelf::read(include_str!("../../tests/format-1/library.json")).unwrap();
    shelf.keep(Entry::of(&manuals_job(), Material, "Alloy 7")).unwrap();
    assert_eq!(shelf.keep(Entry::of(&manuals_job(), Material, "45")).unwrap_err().key, "shelf.name_taken");
    let problem = Shelf::read(&shelf.write())
        .unwrap()
        .entries
        .iter()
        .fold(examples::problem("finish-turning"), |problem, entry| entry.apply(problem));
    assert_eq!([SpeedK, RpmMax].map(|id| problem.number(id).unwrap()), [0.652174, 1400.0]);
    assert_eq!(Answer::of(problem).status(), Status::Optimal);
}
