//! The figures of a cut, and the goals that make one of them best.

use super::job::Job;
use super::law::{Law, Point};
use super::measure::Measure;
use super::{cutting, economy};
use crate::text::{Message, Unit};

macro_rules! figures {
    ($($figure:ident $name:literal $symbol:literal $unit:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Figure { $($figure),* }

        impl Figure {
            pub const ALL: &[Self] = &[$(Self::$figure),*];
            const ROWS: &[(&str, &str, Unit)] = &[$(($name, $symbol, Unit::$unit)),*];
        }
    };
}

figures! {
    Rpm "rpm" "n" Rpm;
    Feed "feed" "s" Feed;
    Depth "depth" "t" Length;
    Speed "speed" "v" Speed;
    MachineTime "machine_time" "t_0" Time;
    ToolLife "tool_life" "T" Time;
    TableFeed "table_feed" "S_m" TableFeed;
    RemovalRate "removal_rate" "Q" Removal;
    Force "force" "P_z" Force;
    Power "power" "N_c" Power;
    Chip "chip" "h" Length;
    Roughness "roughness" "Ra" Roughness;
    Temperature "temperature" "θ" Temperature;
    Springback "springback" "δ" Length;
    PieceTime "piece_time" "t_p" Time;
    Cost "cost" "C" Money;
    ProfitRate "profit_rate" "" MoneyRate;
    Output "output" "J_q" Removal;
    VolumePerCost "volume_per_cost" "" VolumePerMoney;
    ProfitPerCost "profit_per_cost" "" None;
    OutputPerCost "output_per_cost" "" None;
    WorkPerCost "work_per_cost" "" Coefficient;
    RemovalPerCost "removal_per_cost" "" VolumePerMoney;
    ChangeShare "changing_time" "" Time;
    CuttingCost "cutting_cost" "" Money;
    ToolCost "tool_cost" "" Money;
}

impl Figure {
    pub fn name(self) -> &'static str {
        Self::ROWS[self as usize].0
    }

    pub fn label(self) -> Message {
        Message::named("figure", self.name())
    }

    pub fn symbol(self) -> &'static str {
        Self::ROWS[self as usize].1
    }

    pub fn unit(self) -> Unit {
        Self::ROWS[self as usize].2
    }

    /// None where the operation has no such figure.
    pub(super) fn measure(self, job: &Job) -> Option<Measure> {
        let law = match self {
            Self::Rpm => job.rpm(),
            Self::Feed => job.feed(),
            Self::Depth => job.depth(),
            Self::Speed => cutting::speed(job),
            Self::ToolLife => cutting::life(job),
            Self::TableFeed => job.table_feed(),
            _ if self as usize >= Self::PieceTime as usize => return economy::measure(job, self),
            _ => (job.operation.figure)(job, self)?,
        };
        Some(law.into())
    }
}

/// The value of each figure at one cut.
#[derive(Clone, Copy, Debug)]
pub struct Figures([f64; Figure::ALL.len()]);

impl Figures {
    pub const NONE: Self = Self([f64::NAN; Figure::ALL.len()]);

    pub(super) fn at(measures: &[(Figure, Measure)], point: &Point) -> Self {
        let mut figures = Self::NONE;
        for (figure, measure) in measures {
            figures.0[*figure as usize] = measure.at(point);
        }
        figures
    }

    /// None where its inputs are missing or it overflows.
    pub fn get(&self, figure: Figure) -> Option<f64> {
        Some(self.0[figure as usize]).filter(|value| value.is_finite())
    }

    /// NaN where [`Self::get`] gives none: a gap in a plot, a dash in a table.
    pub fn value(&self, figure: Figure) -> f64 {
        self.get(figure).unwrap_or(f64::NAN)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Figure, f64)> {
        Figure::ALL.iter().filter_map(|&figure| Some((figure, self.get(figure)?)))
    }
}

#[derive(Debug, PartialEq)]
pub struct Goal {
    pub id: &'static str,
    pub figure: Figure,
    pub largest: bool,
}

const fn largest(id: &'static str, figure: Figure) -> Goal {
    Goal { id, figure, largest: true }
}

const fn least(id: &'static str, figure: Figure) -> Goal {
    Goal { id, figure, largest: false }
}

const MACHINE_TIME: &Goal = &largest("machine_time", Figure::TableFeed);
const PIECE_TIME: &Goal = &least("piece_time", Figure::PieceTime);
const COST: &Goal = &least("cost", Figure::Cost);

pub(super) const MILLING_GOALS: &[&Goal] =
    &[MACHINE_TIME, &largest("removal_rate", Figure::RemovalRate), PIECE_TIME, COST];
pub(super) const TURNING_GOALS: &[&Goal] = &[
    MACHINE_TIME,
    PIECE_TIME,
    COST,
    &largest("profit_rate", Figure::ProfitRate),
    &largest("output_per_cost", Figure::OutputPerCost),
    &largest("work_per_cost", Figure::WorkPerCost),
    &largest("removal_per_cost", Figure::RemovalPerCost),
    &largest("longest_life", Figure::ToolLife),
    &least("best_finish", Figure::Roughness),
];

impl Goal {
    pub(super) fn takes_free_depth(&self) -> bool {
        matches!(self.figure, Figure::TableFeed | Figure::RemovalRate)
    }

    pub(super) fn merit(&self, job: &Job) -> Measure {
        match self.figure.measure(job) {
            Some(measure) if !measure.above.terms.is_empty() && !measure.below.terms.is_empty() => {
                if self.largest {
                    measure
                } else {
                    measure.inverse()
                }
            }
            // With no costs at all, every cut is as good as any other.
            _ => Law::default().into(),
        }
    }
}
