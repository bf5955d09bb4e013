//! The laws of a parting blade.

use crate::library::operation::{Operation, POWER};
use crate::library::pairing::{Pairing, Subject};
use crate::library::table::{PARTING_FORCE, PARTING_SPEED};
use crate::problem::Id::*;

pub const OPERATION: Operation = Operation {
    id: "parting",
    subject: Subject { id: "parting", laws: &PARTING_SPEED, across_kinds: false },
    machines: &["lathe"],
    inputs: &[SpeedC, SpeedBands, SpeedK, SpeedM, SpeedX, SpeedY, ForceC, ForceK, ForceX, ForceY, ForceN],
    limits: &[
        ("tool_life", &[]),
        POWER,
        ("torque", &[TorqueMax]),
        ("feed_force", &[FeedForceMax]),
        ("process_feed_min", &[ProcessFeedMin]),
        ("process_feed_max", &[ProcessFeedMax]),
        ("table_feed_min", &[TableFeedMin]),
        ("table_feed_max", &[TableFeedMax]),
        ("speed_max", &[SpeedMax]),
    ],
    sizes: &[(Diameter, 40.0), (Depth, 3.0)],
    optional: &[],
    advise,
};

fn advise(pairing: &mut Pairing) {
    pairing.life_law(&[], Pairing::law_by_depth);
    pairing.feeds_by_depth();
    if let Some(law) = pairing.handbook_force(&PARTING_FORCE, &[]) {
        law.copy(&[(ForceC, "Cp"), (ForceX, "x"), (ForceY, "y"), (ForceN, "n")], pairing.advice);
        pairing.main_force_factor(law).give(ForceK, pairing.advice);
    } else if let Some(force) = pairing.specific_force() {
        // The chip is as wide as the blade and as thick as the feed.
        pairing.advice.give_number(
            ForceC,
            force.kc11 / 10.0,
            format!("kc/10 = {}/10", force.kc11),
            force.origin.clone(),
        );
        pairing.give_all(&[(ForceK, 1.0), (ForceX, 1.0), (ForceY, 1.0 - force.mc), (ForceN, 0.0)], &force.origin);
    }
}
