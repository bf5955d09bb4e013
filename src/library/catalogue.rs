//! A tool maker's table as laws and ranges. docs/data.md has the method.

use super::factor::{Product, Ratio};
use super::origin::Origin;
use super::pairing::Pairing;
use super::table::{FEEDS, Row};
use crate::problem::Id;

/// Megapascals of tensile strength for each point of Brinell hardness, in steel.
const STRENGTH_PER_HARDNESS: f64 = 3.5;
/// The life for which the handbook's laws are mostly used, in minutes.
const HANDBOOK_LIFE: f64 = 60.0;

/// A gearbox may have to go this far below a recommended speed, which is no cause for a warning.
const ONE_STEP: f64 = 0.8;

/// A feed that grows with a size, as the power law through two entries of a table.
pub struct Feeds(pub &'static Row);

impl Feeds {
    pub fn exponent(&self) -> f64 {
        let ratio = |from: &str, to: &str| (self.0.number(to) / self.0.number(from)).ln();
        ratio("feed_from", "feed_to") / ratio("from", "to")
    }

    pub fn at(&self, size: f64) -> f64 {
        self.0.number("feed_from") * (size / self.0.number("from")).powf(self.exponent())
    }

    /// Beyond the table's ends the feed stays at that of the end.
    pub fn within(&self, size: f64) -> f64 {
        self.at(size.clamp(self.0.number("from"), self.0.number("to")))
    }
}

/// Kienzle's kc = kc1.1·h^−mc.
pub struct SpecificForce {
    pub kc11: f64,
    pub mc: f64,
    pub origin: Origin,
}

impl Pairing<'_> {
    pub fn speeds(&self) -> Option<&'static Row> {
        self.subject.speeds(self.material, self.tool.catalogue())
    }

    pub fn feeds(&self) -> Option<Feeds> {
        let wishes =
            [("operation", self.subject.id), ("group", self.material.group()), ("tool", self.tool.catalogue())];
        FEEDS.first(&wishes).map(Feeds)
    }

    pub fn specific_force(&self) -> Option<SpecificForce> {
        let row = self.material.group_row()?;
        Some(SpecificForce { kc11: row.number("kc11"), mc: row.number("mc"), origin: row.origin() })
    }

    /// Gives the tool-life law of a table's speed, and suggests its life and range.
    ///
    /// `cut` is the law's t^x·s^y and its like at the table's entry, with that arithmetic; `heaviest` is the same
    /// at the heaviest cut that the table covers.
    pub fn catalogue_law(&mut self, speeds: &Row, cut: (f64, String), heaviest: f64) {
        // No table states all of its life and exponents.
        let origin = speeds.origin().estimated();
        let [speed, life, m] = ["speed", "life", "m"].map(|heading| speeds.number(heading));
        let (at_entry, arithmetic) = cut;
        let how = format!("{speed} × {life}^{m} × {arithmetic}");
        self.advice.give_number(Id::SpeedC, speed * life.powf(m) * at_entry, how, origin.clone());
        for (id, heading) in [(Id::SpeedM, "m"), (Id::SpeedX, "x"), (Id::SpeedY, "y")] {
            self.advice.give_number(id, speeds.number(heading), String::new(), origin.clone());
        }
        self.advice.suggest(Id::ToolLife, life, origin);

        let Some((hardness, surface)) = self.hardness_factor(speeds).zip(self.surface_factor()) else { return };
        let uncoated = speeds.given("uncoated").filter(|_| self.tool.catalogue() == "carbide");
        let slower = hardness.value().min(1.0) * uncoated.unwrap_or(1.0);
        let lowest = speeds.number("lowest").min(speed * at_entry / heaviest);
        self.advice.suggest(Id::SpeedMin, ONE_STEP * lowest * slower * surface.value(), speeds.origin());
        self.advice.suggest(Id::SpeedMax, speeds.number("highest") * slower, speeds.origin());
        let tool = uncoated.map(|factor| Product::of("K_иv", Id::ToolGrade, factor, speeds.origin()));
        hardness.times(surface).times(tool).give(Id::SpeedK, self.advice);
    }

    /// What goes with a handbook's law. Its best uncoated grades run as fast as coated ones, so those set the cap.
    pub fn handbook_practice(&mut self) {
        let tool = if self.tool.kind() == "HSS" { "hss" } else { "coated_carbide" };
        if let Some(speeds) = self.subject.speeds(self.material, tool) {
            self.advice.suggest(Id::SpeedMax, speeds.number("highest"), speeds.origin());
        }
        self.advice.suggest(Id::ToolLife, HANDBOOK_LIFE, self.tool.0.origin());
    }

    /// The speed for this hardness over that for the table's.
    fn hardness_factor(&mut self, speeds: &Row) -> Option<Product> {
        let Some(tabled) = speeds.given("hardness") else {
            return Some(Product::of("K_mv", Id::Material, 1.0, speeds.origin()));
        };
        let (input, base) = match self.material.typical(Id::Hardness) {
            Some(_) => (Id::Hardness, tabled),
            None => (Id::Strength, tabled * STRENGTH_PER_HARDNESS),
        };
        let ratio = Ratio { input, value: self.number(input)?, base, exponent: -speeds.number("nh"), group: None };
        Some(Product::of_ratio("K_mv", ratio, speeds.origin().estimated()))
    }
}
