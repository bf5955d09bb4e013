//! Both languages have every string.

use crate::library::materials::Material;
use crate::model::{Figure, Operation};
use crate::problem::{Group, Id, examples};
use crate::text::{Language, Voice};
use std::collections::BTreeSet;

#[test]
fn both_languages_have_the_same_keys_and_blanks() {
    let [english, ukrainian] = Language::ALL.map(|language| {
        let blanks = |text: &'static str| {
            text.split('{')
                .skip(1)
                .filter_map(|rest| rest.split('}').next())
                .filter(|blank| blank.parse::<usize>().is_ok())
                .collect::<BTreeSet<_>>()
        };
        language.words().iter().map(|(key, text)| (*key, blanks(text))).collect::<BTreeSet<_>>()
    });
    assert_eq!(
        english.symmetric_difference(&ukrainian).collect::<Vec<_>>(),
        Vec::<&((&str, &str), BTreeSet<&str>)>::new()
    );
}

#[test]
fn everything_in_the_tables_has_its_words() {
    let mut keys: Vec<String> = Figure::ALL
        .iter()
        .map(|figure| figure.label().key.into_owned())
        .chain(Group::LAWS.map(|law| format!("{}.formula", law.label().key)))
        .collect();
    for id in Id::ALL {
        keys.extend([id.label().key.into_owned(), format!("help.{}", id.name())]);
        keys.extend(id.options().iter().map(|option| format!("{}.{option}", id.name())));
    }
    keys.extend(Id::Goal.options().iter().flat_map(|goal| [format!("about.{goal}"), format!("better.{goal}")]));
    keys.extend(Material::all().map(|material| format!("family.{}", material.family())));
    for example in examples::ids() {
        keys.extend([format!("example.{example}"), format!("about.{example}")]);
        for rule in Operation::of(&examples::problem(example)).limits() {
            keys.push(format!("limit.{}", rule.id));
            keys.extend(rule.is_offered(false).then(|| format!("about_limit.{}", rule.id)));
        }
    }
    keys.retain(|key| Voice::default().find(key).is_none());
    assert_eq!(keys, Vec::<String>::new());
}

#[test]
fn every_key_that_the_source_spells_out_has_words() {
    let (mut folders, mut missing, mut seen) = (vec![std::path::PathBuf::from("src")], Vec::new(), 0);
    while let Some(folder) = folders.pop() {
        for path in std::fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .filter(|path| !path.ends_with("checks"))
        {
            let Ok(source) = std::fs::read_to_string(&path) else {
                folders.push(path);
                continue;
            };
            for call in ["word(\"", "note(\"", "Message::new(\"", "fill(\"", "heading(\"", ".step(\""] {
                let keys =
                    source.split(call).skip(1).filter_map(|rest| rest.split('"').next()).filter(|key| !key.is_empty());
                missing.extend(
                    keys.inspect(|_| seen += 1).filter(|key| Voice::default().find(key).is_none()).map(str::to_owned),
                );
            }
        }
    }
    assert!(seen > 200);
    assert_eq!(missing, Vec::<String>::new());
}
