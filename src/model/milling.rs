//! End milling. As in the handbooks, the depth is radial and the width axial.

use super::cutting::{self, KILOWATT, cantilever, heat, round_section, speed, spindle_power};
use super::figure::{self, Figure};
use super::formula::Number;
use super::job::Job;
use super::law::Law;
use super::limit::{Limit, LimitRule, When, rule};
use super::operation::Operation;
use crate::problem::Id::{self, *};
use crate::text::{Message, Unit};

pub(super) static END_MILLING: Operation = Operation {
    milling: true,
    required: &[Id::Operation, Limits, Diameter, Length, Depth, Teeth, Width, Overrun],
    limits: LIMITS,
    feed_steps: TableFeedSteps,
    goals: figure::MILLING_GOALS,
    table_feed: |job| job.rpm() * job.feed() * job.get(Teeth),
    stepped_feed: |job| job.table_feed(),
    cutter_factor: |job| job.raised(Diameter, SpeedQ) / (job.raised(Width, SpeedU) * job.raised(Teeth, SpeedP)),
    figure,
    too_deep: |depth, diameter| {
        (depth > diameter).then(|| Message::new("depth.above_cutter").with((diameter, Unit::Length)))
    },
};

const LIMITS: &[LimitRule] = &[
    cutting::TOOL_LIFE,
    rule("power", |job| power(job).at_most(spindle_power(job)), MotorPower, Unit::Power),
    rule("tooth_feed", tooth_feed, ToothFeedK, Unit::Feed),
    rule("temperature", |job| temperature(job).at_most(job.get(TempMax)), TempMax, Unit::Temperature),
    cutting::SPEED_MIN,
    cutting::SPEED_MAX,
    rule("cutter_deflection", cutter_deflection, CutterDeflectionMax, Unit::Length),
    rule("chip_min", |job| chip(job).at_least(job.get(ChipMin)), ChipMin, Unit::Length).when(When::ChosenAtGivenDepth),
    rule("chip_max", |job| chip(job).at_most(job.get(ChipMax)), ChipMax, Unit::Length).when(When::ChosenAtGivenDepth),
    cutting::PROCESS_FEED_MIN,
    cutting::PROCESS_FEED_MAX,
    cutting::TABLE_FEED_MIN.when(When::Always),
    cutting::TABLE_FEED_MAX.when(When::Always),
    cutting::RPM_MIN,
    cutting::RPM_MAX,
    cutting::DEPTH_MIN,
    cutting::DEPTH_MAX,
];

fn figure(job: &Job, figure: Figure) -> Option<Law> {
    Some(match figure {
        Figure::MachineTime if !job.depth_is_free() => machine_time(job),
        Figure::Chip if !job.depth_is_free() => chip(job),
        Figure::RemovalRate => job.table_feed() * job.depth() * job.get(Width) / 1000.0,
        Figure::Force => force(job),
        Figure::Power => power(job),
        Figure::Temperature => temperature(job),
        _ => return None,
    })
}

/// How far the cutter travels before it cuts at full depth.
fn entry(job: &Job) -> Number {
    let (depth, diameter) = (job.number(Depth), job.number(Diameter));
    let length = match depth.value < diameter.value / 2.0 {
        true => (depth.clone() * (diameter + -depth)).sqrt(),
        false => diameter / 2.0.into(),
    };
    length.named("l_1")
}

fn machine_time(job: &Job) -> Law {
    (Law::from(job.number(Length) + entry(job) + job.number(Overrun)) / job.table_feed()).named("t_0")
}

/// The thickest chip, which is thinner than the feed while the cutter is less than half in.
fn chip(job: &Job) -> Law {
    2.0 * job.feed() * entry(job).into() / job.get(Diameter)
}

fn power(job: &Job) -> Law {
    let law = 1e-5
        * job.get(PowerC)
        * job.get(PowerK)
        * job.raised(Diameter, PowerQ)
        * job.depth().pow(job.number(PowerX))
        * job.feed().pow(job.number(PowerY))
        * job.rpm().pow(job.number(PowerZ))
        * job.get(Teeth)
        * job.get(Width);
    law.named("N_c")
}

fn force(job: &Job) -> Law {
    (KILOWATT * power(job) / speed(job)).named("P_z")
}

fn temperature(job: &Job) -> Law {
    (heat(job) * job.raised(Width, TempB) * (job.depth() / job.get(Diameter)).pow(job.number(TempT))).named("θ")
}

fn tooth_feed(job: &Job) -> Limit {
    let cutter = job.get(ToothFeedC) * job.get(ToothFeedK) * job.raised(Diameter, ToothFeedQ);
    job.feed().at_most(cutter / (job.depth().pow(job.number(ToothFeedX)) * job.raised(Width, ToothFeedU)))
}

fn cutter_deflection(job: &Job) -> Limit {
    let section = round_section(job, job.get(CutterCore) * job.get(Diameter));
    cantilever(job, force(job), CutterModulus, section).at_most(job.get(CutterDeflectionMax))
}
