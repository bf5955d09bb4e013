//! Choosing a material, a tool and a machine, and seeing where each filled value comes from.

use crate::library::materials::{Material, name_in, tool_kind};
use crate::library::shelf::{Entry, Shelf};
use crate::library::{self, machines, names};
use crate::problem::{Id, Remark, file};
use crate::text::Message;
use crate::ui::app::app;
use crate::ui::browser;
use crate::ui::kept::Kept;
use crate::ui::number_box::written;
use crate::ui::widgets::{
    Options, block, button, file_button, fold, kept_text_box, keyed, lines, paragraph, said, select, text, when, word,
};
use leptos::prelude::*;
use serde_json::Value;
use std::sync::LazyLock;

const SEARCH: Kept = Kept("material.search");
/// Marks an option as one of the user's own entries.
const OWN: &str = "own:";

static SHELF: LazyLock<ArcRwSignal<Shelf>> = LazyLock::new(|| ArcRwSignal::new(stored_shelf().unwrap_or_default()));
static SHELF_NEWS: LazyLock<ArcRwSignal<Vec<Remark>>> = LazyLock::new(ArcRwSignal::default);

fn stored_shelf() -> Option<Shelf> {
    Shelf::read(&browser::stored("shelf")?).ok()
}

fn spelled(grade: &str) -> String {
    names::spelled(grade, app().voice().language)
}

pub fn name_of(grade: &str) -> String {
    name_in(grade, app().voice())
}

pub fn material_name() -> String {
    name_of(app().answer().problem.text(Id::Material))
}

fn own_entries(kind: Id) -> Vec<Entry> {
    let operation = Id::Operation.options()[usize::from(app().voice().milling)];
    SHELF.read().entries.iter().filter(|entry| entry.kind == kind && operation == entry.operation).cloned().collect()
}

/// A menu of the library's entries and the user's own, which always holds the present choice.
fn menu(kind: Id, built_in: fn() -> Options) -> AnyView {
    // Kept apart, so that the long list is made again only when the choice changes.
    let chosen = text(move || {
        let name = app().answer().problem.text(kind).to_owned();
        if own_entries(kind).iter().any(|entry| entry.name == name) { format!("{OWN}{name}") } else { name }
    });
    let chosen = move || chosen.get();
    let options = move || {
        let own = own_entries(kind)
            .into_iter()
            .map(|entry| (format!("{OWN}{}", entry.name), app().voice().fill("shelf.own", &[&entry.name])));
        let mut options: Options =
            [(String::new(), app().voice().word("library.none"))].into_iter().chain(own).chain(built_in()).collect();
        if options.iter().all(|option| option.0 != chosen()) {
            options.push((chosen(), chosen()));
        }
        options
    };
    select(said(kind.label()), kind.name(), options, chosen, move |option| choose(kind, &option))
}

fn choose(kind: Id, option: &str) {
    match untrack(|| own_entries(kind)).iter().find(|entry| Some(entry.name.as_str()) == option.strip_prefix(OWN)) {
        Some(entry) => app().replace(entry.apply(app().problem())),
        None => app().choose(vec![(kind, if option.is_empty() { Value::Null } else { option.into() })]),
    }
}

fn with_group(material: Material) -> String {
    format!("{} · ISO {}", name_of(material.grade()), material.iso_group())
}

pub fn material() -> AnyView {
    let found = || {
        let typed = SEARCH.text();
        let fits = |material: &Material| {
            names::contains(&name_of(material.grade()), &typed)
                || material.names().any(|name| names::contains(name, &typed))
        };
        let exact = Material::find(&typed).and_then(|exact| Material::all().position(|material| material == exact));
        let others = Material::all()
            .enumerate()
            .filter(|(index, material)| Some(*index) != exact && fits(material))
            .map(|entry| entry.0);
        if typed.trim().is_empty() { Vec::new() } else { exact.into_iter().chain(others).take(6).collect::<Vec<_>>() }
    };
    let pick = |index: usize| {
        SEARCH.set("");
        Material::all().nth(index).inspect(|material| choose(Id::Material, material.grade()));
        browser::reveal("[name=material]");
    };
    let offer = move |index: usize| {
        button(text(move || Material::all().nth(index).map(with_group).unwrap_or_default()), "", move || pick(index))
    };
    let enter = move |event: web_sys::KeyboardEvent| {
        if let Some(first) = untrack(found).first().filter(|_| event.key() == "Enter") {
            event.prevent_default();
            pick(*first);
        }
    };
    let search = view! { <div on:keydown=enter>{kept_text_box(SEARCH)}</div> }.into_any();
    let nothing = when(
        move || !SEARCH.text().trim().is_empty() && found().is_empty(),
        || paragraph("warning", word("material.not_found")),
    );
    let all = || Material::all().map(|material| (material.grade().to_owned(), with_group(material))).collect();
    block("stack", [search, block("found", [keyed(found, offer), nothing]), menu(Id::Material, all)])
}

pub fn tool_grade() -> AnyView {
    let chosen = || app().answer().problem.text(Id::ToolGrade).to_owned();
    let options = move || {
        let problem = &app().answer().problem;
        let grades = Material::find(problem.text(Id::Material))
            .map(|material| material.tool_grades(problem.is_milling()))
            .unwrap_or_default();
        let unknown = (!grades.contains(&chosen().as_str())).then(|| (chosen(), chosen()));
        let named = grades.into_iter().map(|grade| {
            (grade.to_owned(), format!("{} · {}", spelled(grade), app().voice().named("tool", tool_kind(grade))))
        });
        unknown.into_iter().chain(named).collect()
    };
    select(said(Id::ToolGrade.label()), Id::ToolGrade.name(), options, chosen, |grade| choose(Id::ToolGrade, &grade))
}

pub fn machine() -> AnyView {
    let all = || {
        machines::offered(&app().answer().problem).into_iter().map(|name| (name.to_owned(), spelled(name))).collect()
    };
    menu(Id::Machine, all)
}

/// Changes the shelf, starting from what is stored now, since another tab may have added to it.
fn change_shelf(change: &dyn Fn(&mut Shelf) -> Result<(), Vec<Remark>>) {
    let mut shelf = stored_shelf().unwrap_or_else(|| SHELF.get_untracked());
    SHELF_NEWS.set(change(&mut shelf).err().unwrap_or_else(|| {
        let kept = browser::store("shelf", &shelf.write());
        SHELF.set(shelf);
        vec![Message::new(if kept { "shelf.kept" } else { "shelf.not_stored" }).into()]
    }));
}

fn import(bytes: Vec<u8>) {
    change_shelf(&|shelf| {
        let refuse = |why: Message| vec![Remark::from(why)];
        let entries = Shelf::read(&file::text_of(&bytes).map_err(refuse)?)?.entries;
        entries.into_iter().try_for_each(|entry| shelf.keep(entry).map_err(refuse))
    });
}

pub fn shelf(kind: Id) -> AnyView {
    let (name, title) = if kind == Id::Material {
        (Kept("shelf.material"), "shelf.materials")
    } else {
        (Kept("shelf.machine"), "shelf.machines")
    };
    let keep = move || {
        let entry = Entry::of(&app().problem(), kind, &untrack(|| name.text()));
        change_shelf(&|shelf| shelf.keep(entry.clone()).map_err(|why| vec![why.into()]));
    };
    let present = move || own_entries(kind).into_iter().find(|entry| app().value(kind) == entry.name);
    let forget = move || {
        untrack(present).inspect(|entry| {
            change_shelf(&|shelf| {
                shelf.remove(entry);
                Ok(())
            })
        });
    };
    let buttons = [
        button(word("shelf.keep"), "", keep),
        when(move || present().is_some(), move || button(word("shelf.forget"), "", forget)),
        button(word("shelf.export"), "", || {
            browser::download("cutpoint-library.json", "application/json", &SHELF.read_untracked().write())
        }),
        file_button(word("shelf.import"), "library_file", ".json,application/json", file::MAX_BYTES, import),
    ];
    let news = || SHELF_NEWS.read().iter().map(|remark| app().voice().say(&remark.in_full())).collect();
    fold("helper", word(title), [kept_text_box(name), block("bar", buttons), lines("warning", news)])
}

/// How the library made an input's value and on what evidence; or that the user has overridden it.
pub fn origin(id: Id) -> AnyView {
    let fill = move || app().answer().advice.fill(id).cloned().filter(|fill| fill.origin.is_some());
    let overridden = move || app().answer().problem.lists(Id::Overrides, id.name()) && fill().is_some();
    let words = text(move || {
        let (voice, Some((fill, origin))) = (app().voice(), fill().and_then(|fill| Some((fill.clone(), fill.origin?))))
        else {
            return String::new();
        };
        if overridden() {
            return if id.is_number() {
                voice.fill("library.overridden", &[&written(&fill.value, id.unit(), voice)])
            } else {
                voice.word("library.yours")
            };
        }
        let sources: Vec<String> =
            origin.sources.iter().map(|key| voice.find(&format!("source.{key}")).unwrap_or(key).to_owned()).collect();
        let sources = if sources.is_empty() { String::new() } else { format!(": {}", sources.join(", ")) };
        let how = if fill.how.is_empty() { String::new() } else { voice.decimal(fill.how) + ". " };
        format!("{how}{}{sources}.", voice.name(&origin.evidence.label()))
    });
    let reset =
        move || button(word("library.reset"), "link", move || app().replace(library::reset(app().problem(), id)));
    block("origin", [paragraph("", words), when(overridden, reset)])
}
