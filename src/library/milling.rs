//! The end-milling laws of a material and a cutter.

use super::factor::{Pairing, Product};
use super::materials::tool_kind;
use super::table::{MILLING_FEED, MILLING_FORCE, MILLING_SPEED, MILLING_TEMPERATURE};
use crate::problem::Changes;
use crate::problem::Id::{self, *};

pub const INPUTS: &[Id] = &[
    SpeedC, SpeedBands, SpeedK, SpeedM, SpeedX, SpeedY, SpeedQ, SpeedU, SpeedP, PowerC, PowerK, PowerQ, PowerX, PowerY,
    PowerZ, ToothFeedC, ToothFeedQ, ToothFeedX, ToothFeedU, TempC, TempV, TempS, TempT, TempB,
];
const TEMPERATURE: [Id; 5] = [TempC, TempV, TempS, TempT, TempB];

/// A force of 10·Cp newtons at πDn/1000 metres a minute, in the power law's units of 10⁻⁵ kW.
const POWER_PER_FORCE: f64 = std::f64::consts::PI / 60.0;

/// Each material that has a temperature law, and that law's inputs.
pub fn temperature_laws() -> impl Iterator<Item = (&'static str, Changes)> {
    MILLING_TEMPERATURE
        .rows()
        .map(|row| (row.text("material"), TEMPERATURE.map(|id| (id, row.number(id.name()).into())).into()))
}

pub fn advise(pairing: &mut Pairing) {
    let (family, tool) = (pairing.material.family(), pairing.tool());
    // A high-speed steel cutter is solid, and so nearest to a small carbide crown.
    let cutter = if tool == "carbide" { pairing.choice(CutterType).unwrap_or_default() } else { "crown" };
    let laws = MILLING_SPEED.fitting(&[("family", family), ("cutter", cutter)]);
    if let Some(law) = laws.iter().find(|law| tool_kind(law.text("grade")) == tool) {
        let columns =
            [(SpeedC, "Cv"), (SpeedM, "m"), (SpeedX, "x"), (SpeedY, "y"), (SpeedQ, "q"), (SpeedU, "u"), (SpeedP, "p")];
        law.copy(&columns, pairing.advice);
        if let Some(factor) = pairing.speed_factor(law.text("grade")) {
            factor.give(SpeedK, pairing.advice);
        }
    }
    if let Some(law) = MILLING_FORCE.first(&[("family", family), ("tool", tool)]) {
        law.copy(&[(PowerX, "x"), (PowerY, "y")], pairing.advice);
        let (cp, q, w) = (law.number("Cp"), law.number("q"), law.number("w"));
        pairing.advice.give_number(PowerC, POWER_PER_FORCE * cp, format!("Cp·π/60 = {cp} × π/60"), law.origin());
        pairing.advice.give_number(PowerQ, 1.0 - q, format!("1 − q = 1 − {q}"), law.origin());
        pairing.advice.give_number(PowerZ, 1.0 - w, format!("1 − w = 1 − ({w})"), law.origin());
        let factor = pairing.force_by_material("Pz").unwrap_or_else(|| Product::of("Kmp", 1.0, law.origin()));
        factor.give(PowerK, pairing.advice);
    }
    if let Some(law) = MILLING_FEED.first(&[("cutter", cutter)]) {
        law.copy(&[(ToothFeedC, "C"), (ToothFeedQ, "q"), (ToothFeedX, "x")], pairing.advice);
        pairing.advice.give_number(ToothFeedU, 0.0, String::new(), law.origin());
    }
    if let Some(law) = MILLING_TEMPERATURE.first(&[("material", pairing.material.grade())]) {
        law.copy(&TEMPERATURE.map(|id| (id, id.name())), pairing.advice);
    }
}
