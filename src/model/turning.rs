//! Longitudinal turning.

use super::chatter;
use super::cutting::{self, KILOWATT, cantilever, heat, round_section, speed, spindle_power};
use super::figure::{self, Figure};
use super::job::Job;
use super::law::Law;
use super::limit::{Limit, LimitRule, rule};
use super::operation::Operation;
use crate::problem::Id::{self, *};
use crate::text::{Message, Unit};

pub(super) static TURNING: Operation = Operation {
    milling: false,
    required: &[Id::Operation, Limits, Diameter, Length, Depth],
    limits: LIMITS,
    feed_steps: FeedSteps,
    goals: figure::TURNING_GOALS,
    table_feed: |job| job.rpm() * job.feed(),
    stepped_feed: |job| job.feed(),
    cutter_factor: |_| Law::default(),
    figure,
    too_deep: |depth, diameter| {
        (depth >= diameter / 2.0).then(|| Message::new("depth.reaches_axis").with((diameter / 2.0, Unit::Length)))
    },
};

const LIMITS: &[LimitRule] = &[
    cutting::TOOL_LIFE,
    rule("power", |job| power(job).at_most(spindle_power(job)), MotorPower, Unit::Power),
    rule("torque", |job| torque(job).at_most(job.get(TorqueMax)), TorqueMax, Unit::Torque),
    rule("chuck", |job| torque(job).at_most(job.get(ChuckTorqueMax)), ChuckTorqueMax, Unit::Torque),
    rule("feed_force", feed_force, FeedForceMax, Unit::Force),
    rule("holder_strength", holder_strength, HolderStressMax, Unit::Stress),
    rule("insert_strength", insert_strength, InsertThickness, Unit::Force),
    rule("holder_deflection", holder_deflection, HolderDeflectionMax, Unit::Length),
    rule("part_deflection", part_deflection, PartDeflectionMax, Unit::Length),
    rule("roughness", |job| roughness(job).at_most(job.get(RoughnessMax)), RoughnessMax, Unit::Roughness),
    rule("feed_marks", |job| feed_marks(job).at_most(job.get(RoughnessMax)), RoughnessMax, Unit::Roughness),
    rule("nose_feed", |job| job.feed().at_most(job.get(NoseFeedRatio) * job.get(NoseRadius)), NoseRadius, Unit::Feed),
    rule("temperature", |job| temperature(job).at_most(job.get(TempMax)), TempMax, Unit::Temperature),
    rule("accuracy", |job| springback(job).at_most(job.get(SpringbackMax)), SpringbackMax, Unit::Length),
    rule("chatter", chatter::limit, Damping, Unit::None),
    rule("chip_ratio", chip_ratio, ChipRatioMin, Unit::None),
    rule("time", |job| machine_time(job).at_most(job.get(TimeMax)), TimeMax, Unit::Time),
    cutting::PROCESS_FEED_MIN,
    cutting::PROCESS_FEED_MAX,
    cutting::TABLE_FEED_MIN,
    cutting::TABLE_FEED_MAX,
    cutting::SPEED_MIN,
    cutting::SPEED_MAX,
    cutting::FEED_MIN,
    cutting::FEED_MAX,
    cutting::RPM_MIN,
    cutting::RPM_MAX,
];

/// Published roughness laws, as values for [`ROUGHNESS_INPUTS`].
pub const ROUGHNESS_PRESETS: [(&str, [f64; 8]); 3] = [
    ("steel", [7.0, 0.85, -0.36, 0.0, -0.65, 0.0, 0.15, 0.0]),
    ("titanium", [0.85, 0.58, -0.06, 0.31, -0.65, 0.4, 0.0, -0.05]),
    ("geometry", [31.25, 2.0, 0.0, 0.0, -1.0, 0.0, 0.0, 0.0]),
];
pub const ROUGHNESS_INPUTS: [Id; 8] = [RoughC, RoughS, RoughV, RoughT, RoughR, RoughAngles, RoughRake, RoughHb];

fn figure(job: &Job, figure: Figure) -> Option<Law> {
    Some(match figure {
        Figure::MachineTime => machine_time(job),
        Figure::RemovalRate => speed(job) * job.feed() * job.depth(),
        Figure::Force => force(job),
        Figure::Power => power(job),
        Figure::Roughness => roughness(job),
        Figure::Temperature => temperature(job),
        Figure::Springback => springback(job),
        _ => return None,
    })
}

fn machine_time(job: &Job) -> Law {
    (job.get(Length) / job.table_feed()).named("t_0")
}

/// The main force without the speed's effect.
fn base_force(job: &Job) -> Law {
    let cut = job.depth().pow(job.number(ForceX)) * job.feed().pow(job.number(ForceY));
    (10.0 * job.get(ForceC) * job.get(ForceK) * cut).named("P_0")
}

fn force(job: &Job) -> Law {
    (base_force(job) * speed(job).pow(job.number(ForceN))).named("P_z")
}

fn power(job: &Job) -> Law {
    force(job) * speed(job) / KILOWATT
}

fn torque(job: &Job) -> Law {
    force(job) * job.get(Diameter) / 2000.0
}

fn roughness(job: &Job) -> Law {
    let law = job.get(RoughC)
        * job.feed().pow(job.number(RoughS))
        * speed(job).pow(job.number(RoughV))
        * job.depth().pow(job.number(RoughT))
        * job.raised(NoseRadius, RoughR)
        * job.power(|| job.get(ApproachAngle) * job.get(MinorAngle), RoughAngles)
        * job.power(|| (90.0 + job.number(RakeAngle)).into(), RoughRake)
        * job.raised(Hardness, RoughHb);
    law.named("Ra")
}

/// The Ra of the ridges that the nose leaves. No finish is better, whatever the roughness law says.
fn feed_marks(job: &Job) -> Law {
    1000.0 * job.feed().pow(2.0) / (32.0 * job.get(NoseRadius))
}

fn temperature(job: &Job) -> Law {
    (heat(job) * job.depth().pow(job.number(TempT))).named("θ")
}

pub fn springback(job: &Job) -> Law {
    let cut = job.depth().pow(job.number(RadialX)) * job.feed().pow(job.number(RadialY));
    (job.get(RadialC) * cut * speed(job).pow(job.number(RadialN))).named("P_y") / job.get(Stiffness)
}

pub(super) fn approach_sine(job: &Job) -> Law {
    job.number(ApproachAngle).sin().into()
}

fn feed_force(job: &Job) -> Limit {
    let force = if job.flag(FeedForceUsesSpeed) { force(job) } else { base_force(job) };
    (job.get(FeedForceRatio) * force).at_most(job.get(FeedForceMax))
}

fn holder_is_round(job: &Job) -> bool {
    job.choice(HolderShape) == "round"
}

fn holder_strength(job: &Job) -> Limit {
    let side = job.number(HolderSideRatio);
    let stress_per_moment = if holder_is_round(job) {
        32.0 * Law::from((1.0 + side.squared()).sqrt()) / (job.pi() * job.get(HolderDiameter).pow(3.0))
    } else {
        let sideways = match side.value {
            0.0 => Law::default(),
            _ => (1.0 + side * job.number(HolderHeight) / job.number(HolderWidth)).into(),
        };
        6.0 / (job.get(HolderWidth) * job.get(HolderHeight).pow(2.0)) * sideways
    };
    let moment = force(job) * job.get(Overhang) * job.get(HolderSafety);
    (moment * stress_per_moment.named("w")).at_most(job.get(HolderStressMax))
}

fn insert_strength(job: &Job) -> Limit {
    let edge = Law::from(job.constant(60.0).sin()) / approach_sine(job);
    let insert = Law::from(job.constant(340.0)) * job.raised(InsertThickness, InsertExponent);
    base_force(job).at_most(insert * job.depth().pow(0.77) * edge.pow(0.8))
}

fn holder_deflection(job: &Job) -> Limit {
    let section = match holder_is_round(job) {
        true => round_section(job, job.get(HolderDiameter)),
        false => job.get(HolderWidth) * job.get(HolderHeight).pow(3.0) / 12.0,
    };
    cantilever(job, force(job), HolderModulus, section).at_most(job.get(HolderDeflectionMax))
}

fn part_deflection(job: &Job) -> Limit {
    let support = match job.choice(Clamping) {
        "chuck" => 3.0,
        "centres" => 48.0,
        _ => 110.0,
    };
    // The resultant of the main and radial forces is about 1.1 times the main one.
    let load = 1.1 * job.get(DynamicFactor) * force(job) * job.get(Length).pow(3.0);
    let section = round_section(job, job.get(Diameter)).named("J_p");
    (load / (Law::from(job.constant(support)) * job.get(PartModulus) * section)).at_most(job.get(PartDeflectionMax))
}

fn chip_ratio(job: &Job) -> Limit {
    (job.feed() * approach_sine(job).pow(2.0) / job.depth()).at_least(job.get(ChipRatioMin))
}
