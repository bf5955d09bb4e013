//! Work materials and the tool grades that the data pairs them with.

use super::factor::Pairing;
use super::table::{FACTORS, GRADES, MATERIALS, MILLING_SPEED, Row, TURNING_SPEED, Table};
use super::{Advice, milling, names, turning};
use crate::problem::{Id, Problem, Remark};
use crate::text::{Message, Voice, nearest};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material(&'static Row);

impl Material {
    pub fn all() -> impl Iterator<Item = Self> {
        MATERIALS.rows().map(Self)
    }

    pub fn find(typed: &str) -> Option<Self> {
        let typed = Some(typed).filter(|typed| !typed.is_empty())?;
        let exactly = Self::all().find(|material| material.grade() == typed);
        exactly.or_else(|| Self::all().find(|material| material.names().any(|name| names::same(typed, name))))
    }

    pub fn grade(self) -> &'static str {
        self.0.text("grade")
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.text("aliases").split(';').filter(|alias| !alias.is_empty()).chain([self.grade()])
    }

    pub fn family(self) -> &'static str {
        self.0.text("family")
    }

    pub(super) fn group(self) -> &'static str {
        self.0.text("group")
    }

    pub fn iso_group(self) -> &'static str {
        self.0.text("iso")
    }

    /// Its typical `strength` or `hardness`.
    pub(super) fn typical(self, id: Id) -> Option<f64> {
        Some(self.0.number(id.name())).filter(|value| value.is_finite())
    }

    /// The tool grades with data, the one that the tool-life law is for first.
    pub fn tool_grades(self, milling: bool) -> Vec<&'static str> {
        let laws = speed_laws(milling).fitting(&[("family", self.family())]);
        let mut grades: Vec<&str> = laws.iter().map(|law| law.text("grade")).collect();
        let others = FACTORS.fitting(&[("factor", "Kgrade"), ("family", self.family())]);
        // A milling law holds for one kind of tool; the grade's factor does not carry it to the other.
        let fits = |grade: &&str| !milling || grades.iter().any(|base| tool_kind(base) == tool_kind(grade));
        let others: Vec<&str> = others.iter().map(|row| row.text("when")).filter(fits).collect();
        grades.dedup();
        for grade in others {
            if !grades.contains(&grade) {
                grades.push(grade);
            }
        }
        grades
    }
}

/// "Steel 40Х (40Kh)"; a name that the library lacks, as it is.
pub fn name_in(grade: &str, voice: Voice) -> String {
    let named = |material: Material| {
        voice.fill(&format!("family.{}", material.family()), &[&names::spelled(material.grade(), voice.language)])
    };
    Material::find(grade).map_or(grade.to_owned(), named)
}

fn speed_laws(milling: bool) -> &'static Table {
    if milling { &MILLING_SPEED } else { &TURNING_SPEED }
}

/// `carbide` or `HSS`.
pub fn tool_kind(grade: &str) -> &'static str {
    GRADES.first(&[("grade", grade)]).map_or("", |row| row.text("tool"))
}

/// The library's spelling of a tool grade.
pub fn find_grade(typed: &str) -> Option<&'static str> {
    GRADES.rows().map(|row| row.text("grade")).find(|grade| names::same(typed, grade))
}

/// The inputs that a material and a tool settle.
pub fn inputs(milling: bool) -> &'static [Id] {
    if milling { milling::INPUTS } else { turning::INPUTS }
}

pub(super) fn advise(problem: &Problem, advice: &mut Advice) {
    if !problem.has(Id::Material) {
        return;
    }
    let (name, milling) = (problem.text(Id::Material), problem.is_milling());
    advice.cover(inputs(milling));
    advice.reads = advice.reads.with(Id::Material);
    let Some(material) = Material::find(name) else {
        let nearest = nearest(name, Material::all().map(Material::grade));
        return advice
            .gaps
            .push(Remark::at(Id::Material, Message::new("library.no_material").quoting(name).with(nearest)));
    };
    advice.reads = advice.reads.with(Id::ToolGrade);
    let (typed, offered) = (problem.text(Id::ToolGrade), material.tool_grades(milling));
    let Some(grade) = offered.iter().copied().find(|grade| names::same(typed, grade)) else {
        let why = Message::new("library.no_grade").quoting(typed).with(material.grade()).with(offered.join(", "));
        return advice.gaps.push(Remark::at(Id::ToolGrade, why));
    };
    let mut pairing = Pairing { problem, material, grade, advice };
    if milling { milling::advise(&mut pairing) } else { turning::advise(&mut pairing) }
}
