//! The turning laws of a material and a tool.

use crate::library::operation::{Operation, POWER};
use crate::library::pairing::{Pairing, Subject};
use crate::library::product::Product;
use crate::library::table::{Row, TURNING_FORCE, TURNING_SPEED};
use crate::problem::Id::{self, *};

pub const SUBJECT: Subject = Subject { id: "turning", laws: &TURNING_SPEED, across_kinds: true };

pub const OPERATION: Operation = Operation {
    id: "turning",
    subject: SUBJECT,
    machines: &["lathe"],
    inputs: INPUTS,
    limits: &[
        ("tool_life", &[]),
        POWER,
        ("torque", &[TorqueMax]),
        ("feed_force", &[FeedForceMax]),
        ("feed_marks", &[RoughnessMax]),
        ("nose_feed", &[NoseRadius]),
        ("process_feed_min", &[ProcessFeedMin]),
        ("process_feed_max", &[ProcessFeedMax]),
        ("table_feed_min", &[TableFeedMin]),
        ("table_feed_max", &[TableFeedMax]),
        ("speed_max", &[SpeedMax]),
    ],
    sizes: &[(Diameter, 50.0), (Length, 100.0), (Depth, 2.0)],
    optional: &[RoughnessMax],
    advise,
};

const INPUTS: &[Id] = &[
    SpeedC, SpeedBands, SpeedK, SpeedM, SpeedX, SpeedY, ForceC, ForceK, ForceX, ForceY, ForceN, RadialC, RadialX,
    RadialY, RadialN,
];

pub fn advise(pairing: &mut Pairing) {
    if !pairing.is_in_handbook() {
        pairing.law_by_depth();
    } else if let Some(factor) = pairing.handbook_law(&[]) {
        factor.times(pairing.tabled("K_φv", "Kφv", ApproachAngle)).give(SpeedK, pairing.advice);
    }
    forces(pairing);
    pairing.feeds_by_depth();
    for id in [ApproachAngle, NoseRadius] {
        pairing.advice.suggest(id, pairing.tool.row.number(id.name()), pairing.tool.row.origin());
    }
}

fn forces(pairing: &mut Pairing) {
    let (family, tool) = (pairing.material.family(), pairing.tool);

    let law = |component| TURNING_FORCE.first(&[("family", family), ("tool", tool.kind()), ("component", component)]);
    let (main, radial) = (law("Pz").filter(|_| !tool.is_general()), law("Py"));
    if let Some(law) = main {
        law.copy(&[(ForceC, "Cp"), (ForceX, "x"), (ForceY, "y"), (ForceN, "n")], pairing.advice);
        force_factor(pairing, "Pz", law).give(ForceK, pairing.advice);
    } else {
        kienzle(pairing);
    }
    if let Some(law) = radial {
        law.copy(&[(RadialX, "x"), (RadialY, "y"), (RadialN, "n")], pairing.advice);
        let factor = force_factor(pairing, "Py", law);
        Product::of("10C_p", None, 10.0 * law.number("Cp"), law.origin()).times(factor).give(RadialC, pairing.advice);
    }
}

fn force_factor(pairing: &mut Pairing, component: &str, law: &Row) -> Product {
    let material =
        pairing.force_by_material(component).unwrap_or_else(|| Product::of("K_mp", Material, 1.0, law.origin()));
    let geometry = [("K_φp", ApproachAngle), ("K_γp", RakeAngle), ("K_λp", InclinationAngle), ("K_rp", NoseRadius)];
    geometry.into_iter().fold(material, |product, (symbol, input)| {
        product.times(pairing.tabled(symbol, &format!("{}_{component}", symbol.replace('_', "")), input))
    })
}

/// Pz = kc1.1·(t/sin φ)·(s·sin φ)^(1−mc), from a catalogue's figure for a whole group of alloys.
fn kienzle(pairing: &mut Pairing) {
    let Some((angle, force)) = pairing.number(ApproachAngle).zip(pairing.specific_force()) else { return };
    let (specific, mc, origin) = (force.kc11, force.mc, force.origin);

    let how = format!("kc/(10·(sin φ)^mc) = {specific}/(10 × (sin {angle}°)^{mc})");
    pairing.advice.give_number(ForceC, specific / (10.0 * angle.to_radians().sin().powf(mc)), how, origin.clone());
    pairing.give_all(&[(ForceK, 1.0), (ForceX, 1.0), (ForceY, 1.0 - mc), (ForceN, 0.0)], &origin);
}
