//! Every job that the library offers, against what catalogues print for its group.

use crate::library::materials::Material;
use crate::library::{Operation, lay_over, machines};
use crate::model::Figure;
use crate::problem::Id::{self, *};
use crate::problem::Problem;
use crate::study::answer::limit_ids;
use crate::study::{Answer, Status};

type Range = (f64, f64);

/// Speeds in m/min from the slowest to the fastest entry of the catalogues, apart from the library's own tables.
struct Speeds {
    groups: &'static str,
    turning: [Range; 2],
    milling: [Range; 2],
}

/// Each pair is for high-speed steel and for carbide.
#[rustfmt::skip]
const SPEEDS: [Speeds; 11] = [
    Speeds { groups: "free_steel", turning: [(40.0, 91.0), (140.0, 411.0)], milling: [(15.0, 34.0), (70.0, 300.0)] },
    Speeds { groups: "mild_steel carbon_steel", turning: [(17.0, 66.0), (80.0, 296.0)], milling: [(15.0, 34.0), (60.0, 300.0)] },
    Speeds { groups: "high_carbon_steel alloy_steel tool_steel", turning: [(15.0, 61.0), (70.0, 213.0)], milling: [(9.0, 27.0), (50.0, 240.0)] },
    Speeds { groups: "martensitic free_stainless austenitic duplex", turning: [(6.0, 41.0), (46.0, 240.0)], milling: [(8.8, 23.0), (30.0, 175.0)] },
    Speeds { groups: "grey_iron ductile_iron", turning: [(15.0, 66.0), (80.0, 469.0)], milling: [(12.0, 24.0), (30.0, 275.0)] },
    Speeds { groups: "aluminium cast_aluminium", turning: [(90.0, 183.0), (122.0, 860.0)], milling: [(146.0, 244.0), (152.0, 865.0)] },
    Speeds { groups: "brass copper", turning: [(30.0, 107.0), (100.0, 445.0)], milling: [(30.0, 91.0), (107.0, 555.0)] },
    Speeds { groups: "plastic acrylic", turning: [(150.0, 500.0), (150.0, 597.0)], milling: [(61.0, 500.0), (61.0, 500.0)] },
    Speeds { groups: "titanium", turning: [(10.0, 20.0), (27.0, 80.0)], milling: [(6.4, 12.0), (15.0, 101.0)] },
    Speeds { groups: "nickel", turning: [(4.0, 8.0), (20.0, 61.0)], milling: [(4.0, 12.0), (10.0, 35.0)] },
    Speeds { groups: "hardened very_hard", turning: [(0.0, 0.0), (30.0, 70.0)], milling: [(0.0, 0.0), (40.0, 84.0)] },
];

/// In mm/rev.
const TURNING_FEEDS: Range = (0.08, 0.51);
/// The feed of a tooth over the cutter's diameter.
const CHIP_LOADS: Range = (0.0015, 0.016);
const MACHINE_LIMITS: [&str; 9] =
    ["power", "torque", "feed_force", "rpm_min", "rpm_max", "feed_min", "feed_max", "table_feed_min", "table_feed_max"];

fn sizes(operation: &str) -> Vec<Vec<(Id, f64)>> {
    match operation {
        "turning" => [(12.0, 0.5), (50.0, 2.0), (200.0, 4.0)]
            .map(|(diameter, depth)| vec![(Diameter, diameter), (Depth, depth)])
            .into(),
        _ => [(3.0, 2.0, 3.0, 0.3), (10.0, 3.0, 3.0, 3.0), (20.0, 4.0, 2.0, 20.0)]
            .map(|(diameter, teeth, depth, width)| {
                vec![(Diameter, diameter), (Teeth, teeth), (Depth, depth), (Width, width)]
            })
            .into(),
    }
}

fn jobs(operation: &'static str) -> Vec<Problem> {
    let clean = Problem::default().with(Id::Operation, operation).with(Length, 60.0);
    let known = Operation::of(&clean);
    let typical: Vec<&str> =
        machines::offered(known.machines).into_iter().filter(|name| machines::is_typical(name)).collect();
    assert_eq!(typical.len(), 3);
    let mut jobs = Vec::new();
    for material in Material::all() {
        for tool in known.subject.tools(material) {
            for (machine, sizes) in
                typical.iter().flat_map(|machine| sizes(operation).into_iter().map(move |sizes| (*machine, sizes)))
            {
                let choices = [(Id::Material, material.grade()), (ToolGrade, tool.grade()), (Machine, machine)];
                let changes = choices
                    .map(|(id, name)| (id, name.into()))
                    .into_iter()
                    .chain(sizes.iter().map(|(id, size)| (*id, (*size).into())));
                jobs.push(lay_over(clean.clone(), changes.collect()));
            }
        }
    }
    jobs
}

/// What is wrong with a job's answer, if anything.
fn fault(answer: &Answer) -> Option<String> {
    let (problem, model) = (&answer.problem, &answer.model);
    let named = answer.optimum.as_ref().map_or(answer.conflict, |optimum| optimum.binding);
    let is_held_back = limit_ids(model, named).iter().any(|limit| MACHINE_LIMITS.contains(limit));
    let Some(optimum) = &answer.optimum else {
        let is_excused =
            answer.status() == Status::Infeasible && is_held_back && !problem.text(Machine).starts_with("cnc");
        return (!is_excused).then(|| format!("{:?} {:?}", answer.errors, limit_ids(model, named)));
    };
    let group = Material::find(problem.text(Id::Material))?.group();
    let speeds = SPEEDS.iter().find(|speeds| speeds.groups.split(' ').any(|other| other == group)).unwrap();
    let tool = problem.text(ToolGrade);
    let kind = usize::from(tool != "hss" && !tool.starts_with('Р'));
    let [speed, feed] = [Figure::Speed, Figure::Feed].map(|figure| optimum.cut.figures.value(figure));
    let checks = match model.operation.sets_table_feed() {
        false => [(speed, speeds.turning[kind]), (feed, TURNING_FEEDS)],
        true => [(speed, speeds.milling[kind]), (feed / problem.number(Diameter).unwrap(), CHIP_LOADS)],
    };
    // The handbook has its tough grades run at a fraction of the usual speed.
    let slack = if tool.is_ascii() { 0.999 } else { 0.35 };
    let is_outside = |(index, (value, (low, high))): (usize, &(f64, Range))| {
        *value > high * 1.001 || (*value < low * if index == 0 { slack } else { 0.999 } && !is_held_back)
    };
    checks.iter().enumerate().any(is_outside).then(|| format!("{speed:.1} m/min, {feed:.4} mm"))
}

#[test]
fn every_material_tool_and_typical_machine_gives_a_catalogues_cut_or_names_the_machines_limit() {
    for operation in ["turning", "end_milling"] {
        let answers: Vec<Answer> = jobs(operation).into_iter().map(Answer::without_cures).collect();
        let describe = |answer: &Answer| {
            let choices = [Id::Material, ToolGrade, Machine, Diameter].map(|id| answer.problem.get(id).to_string());
            fault(answer).map(|fault| format!("{operation} {}: {fault}", choices.join(" ")))
        };
        let faults: Vec<String> = answers.iter().filter_map(describe).collect();
        assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
        let solved = answers.iter().filter(|answer| answer.optimum.is_some()).count();
        assert!(answers.len() > 5000 && solved > answers.len() * 2 / 3, "{solved} of {}", answers.len());
    }
}

#[test]
fn only_turning_the_hardest_steel_has_no_tool() {
    for operation in ["turning", "end_milling"] {
        let subject = &Operation::of(&Problem::default().with(Id::Operation, operation)).subject;
        let without: Vec<&str> =
            Material::all().filter(|material| subject.tools(*material).is_empty()).map(Material::grade).collect();
        assert_eq!(without, if operation == "turning" { vec!["56 HRC"] } else { Vec::new() });
    }
}
