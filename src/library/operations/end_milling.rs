//! The end-milling laws of a material and a cutter.

use crate::library::factor::Product;
use crate::library::operation::{Operation, POWER};
use crate::library::pairing::{Pairing, Subject};
use crate::library::table::{MILLING_FORCE, MILLING_SPEED, MILLING_TEMPERATURE, Row};
use crate::library::tools::Tool;
use crate::problem::Id::{self, *};
use crate::problem::{Changes, Remark};
use crate::text::{Message, Unit, number};

pub const SUBJECT: Subject = Subject { id: "end_milling", laws: &MILLING_SPEED, across_kinds: false };

pub const OPERATION: Operation = Operation {
    id: "end_milling",
    subject: SUBJECT,
    machines: &["mill"],
    inputs: INPUTS,
    limits: &[
        ("tool_life", &[]),
        POWER,
        ("tooth_feed", &[ToothFeedC]),
        ("speed_max", &[SpeedMax]),
        ("process_feed_min", &[ProcessFeedMin]),
        ("process_feed_max", &[ProcessFeedMax]),
    ],
    sizes: &[(Diameter, 10.0), (Teeth, 3.0), (Length, 100.0), (Depth, 3.0), (Width, 5.0)],
    optional: &[],
    advise,
};

const INPUTS: &[Id] = &[
    SpeedC, SpeedBands, SpeedK, SpeedM, SpeedX, SpeedY, SpeedQ, SpeedU, SpeedP, PowerC, PowerK, PowerQ, PowerX, PowerY,
    PowerZ, ToothFeedC, ToothFeedQ, ToothFeedX, ToothFeedU, TempC, TempV, TempS, TempT, TempB,
];
const TEMPERATURE: [Id; 5] = [TempC, TempV, TempS, TempT, TempB];

/// A force of 10·Cp newtons at πDn/1000 metres a minute, in the power law's units of 10⁻⁵ kW.
const POWER_PER_FORCE: f64 = std::f64::consts::PI / 60.0;

/// The mean chip over the feed is about 0.77·(t/D)^0.4. The force is then within 6 % of Kienzle's from t = D/50 on.
const MEAN_CHIP: (f64, f64) = (0.77, 0.4);
/// The thickest of the chip loads that the data calls low enough to rub, in mm.
const RUBBING_CHIP: f64 = 0.005;
/// The feed may fall to this share of the catalogue's before the cut is given up.
const LEAST_SHARE: f64 = 0.25;

/// Each material that has a temperature law, and that law's inputs.
pub fn temperature_laws() -> impl Iterator<Item = (&'static str, Changes)> {
    MILLING_TEMPERATURE.rows().map(|row| {
        let material = row.text("material").split(' ').next().unwrap_or_default();
        (material, TEMPERATURE.map(|id| (id, row.number(id.name()).into())).into())
    })
}

fn advise(pairing: &mut Pairing) {
    if pairing.is_in_handbook() {
        handbook_life(pairing);
        pairing.handbook_practice();
    } else {
        catalogue_life(pairing);
    }
    let force = MILLING_FORCE.first(&[("family", pairing.material.family()), ("tool", pairing.tool.kind())]);
    match force.filter(|_| !pairing.tool.is_general()) {
        Some(law) => handbook_power(pairing, law),
        None => kienzle_power(pairing),
    }
    chip_load(pairing);
    if let Some(law) = MILLING_TEMPERATURE.first(&[("material", pairing.material.grade())]) {
        law.copy(&TEMPERATURE.map(|id| (id, id.name())), pairing.advice);
    }
}

fn handbook_life(pairing: &mut Pairing) {
    let kind = pairing.tool.kind();
    // A high-speed steel cutter is solid, and so nearest to a small carbide crown.
    let cutter = if kind == "carbide" { pairing.choice(CutterType).unwrap_or_default() } else { "crown" };
    let laws = MILLING_SPEED.fitting(&[("family", pairing.material.family()), ("cutter", cutter)]);
    let Some(law) = laws.iter().find(|law| Tool::find(law.text("grade")).is_some_and(|tool| tool.kind() == kind))
    else {
        return;
    };
    let columns =
        [(SpeedC, "Cv"), (SpeedM, "m"), (SpeedX, "x"), (SpeedY, "y"), (SpeedQ, "q"), (SpeedU, "u"), (SpeedP, "p")];
    law.copy(&columns, pairing.advice);
    if let Some(factor) = pairing.speed_factor(law.text("grade")) {
        factor.give(SpeedK, pairing.advice);
    }
}

/// The table's speed holds in a slot at the table's chip load c·D^e, so v = v₀·(D/t)^x·(c·D^e/Sz)^y.
fn catalogue_life(pairing: &mut Pairing) {
    let Some((speeds, feeds)) = pairing.speeds().zip(pairing.feeds()) else { return };
    let [x, y] = ["x", "y"].map(|heading| speeds.number(heading));
    let (load, exponent) = (feeds.at(1.0), feeds.exponent());
    pairing.catalogue_law(speeds, (load.powf(y), format!("{}^{y}", number::round(load, 4))), load.powf(y));
    let origin = speeds.origin().estimated();
    pairing.advice.give_number(
        SpeedQ,
        x + exponent * y,
        format!("{x} + {} × {y}", number::round(exponent, 4)),
        origin.clone(),
    );
    for id in [SpeedU, SpeedP] {
        pairing.advice.give_number(id, 0.0, String::new(), origin.clone());
    }
}

fn handbook_power(pairing: &mut Pairing, law: &Row) {
    law.copy(&[(PowerX, "x"), (PowerY, "y")], pairing.advice);
    let (cp, q, w) = (law.number("Cp"), law.number("q"), law.number("w"));
    pairing.advice.give_number(PowerC, POWER_PER_FORCE * cp, format!("Cp·π/60 = {cp} × π/60"), law.origin());
    pairing.advice.give_number(PowerQ, 1.0 - q, format!("1 − q = 1 − {q}"), law.origin());
    pairing.advice.give_number(PowerZ, 1.0 - w, format!("1 − w = 1 − ({w})"), law.origin());
    let factor = pairing.force_by_material("Pz").unwrap_or_else(|| Product::of("K_mp", Material, 1.0, law.origin()));
    factor.give(PowerK, pairing.advice);
}

/// N = kc·t·B·n·Sz·z/(6·10⁷), with kc at the mean chip.
fn kienzle_power(pairing: &mut Pairing) {
    let Some(force) = pairing.specific_force() else { return };
    let (kc11, mc, (share, exponent)) = (force.kc11, force.mc, MEAN_CHIP);
    let how = format!("kc/(600 × {share}^mc) = {kc11}/(600 × {share}^{mc})");
    pairing.advice.give_number(PowerC, kc11 / (600.0 * share.powf(mc)), how, force.origin.clone());
    let exponents =
        [(PowerK, 1.0), (PowerQ, exponent * mc), (PowerX, 1.0 - exponent * mc), (PowerY, 1.0 - mc), (PowerZ, 1.0)];
    for (id, value) in exponents {
        pairing.advice.give_number(id, value, String::new(), force.origin.clone());
    }
}

fn chip_load(pairing: &mut Pairing) {
    let Some(feeds) = pairing.feeds() else { return };
    let (advice, origin) = (&mut *pairing.advice, feeds.0.origin());
    for (id, value) in
        [(ToothFeedC, feeds.at(1.0)), (ToothFeedQ, feeds.exponent()), (ToothFeedX, 0.0), (ToothFeedU, 0.0)]
    {
        advice.give_number(id, value, String::new(), origin.clone());
    }
    advice.suggest(ProcessFeedMax, feeds.0.number("feed_to"), origin.clone());
    advice.suggest(ChipMin, RUBBING_CHIP, origin.clone().estimated());
    advice.sized.push((ProcessFeedMin, Diameter));
    let size = |id: Id| pairing.problem.number(id).ok();
    let Some(diameter) = size(Diameter) else { return };
    advice.suggest(ProcessFeedMin, LEAST_SHARE * feeds.at(diameter).min(feeds.within(diameter)), origin.estimated());

    // Chip loads hold up to the section of a slot so many diameters deep, and no deeper than flutes are long.
    let Some((depth, width)) = size(Depth).zip(size(Width)) else { return };
    let deepest = diameter * (feeds.0.number("deepest") * diameter / depth).min(3.0);
    if width > deepest * (1.0 + 1e-9) {
        let message = Message::new("warning.beyond_tables").with((number::round(deepest, 3), Unit::Length));
        advice.cautions.push(Remark::at(Width, message));
    }
}
