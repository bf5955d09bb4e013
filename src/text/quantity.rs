//! A number with the unit that was typed after it: `4 in`, `1/2"`, `7,5 кВт`, `80 %`.

use super::number::{self, Reading};
use super::unit::{HORSEPOWER, INCH, POUND, POUND_FOOT, POUND_FORCE, PSI};
use super::{Message, Unit};

const KILOGRAM_FORCE: f64 = 9.806_65;
/// No number needs more characters than this.
const LONGEST: usize = 100;

/// The spellings of a unit (lower case, without dots and spaces), what it measures, and its size in that.
const SPELLINGS: &[(&str, Unit, f64)] = &[
    ("mm мм", Unit::Length, 1.0),
    ("cm см", Unit::Length, 10.0),
    ("m м", Unit::Length, 1000.0),
    ("µm μm um мкм", Unit::Length, 0.001),
    ("in inch inches \" ″ ” '' дюйм дюйма дюйми дюймів", Unit::Length, INCH),
    ("ft фут", Unit::Length, 12.0 * INCH),
    ("thou mil", Unit::Length, INCH / 1e3),
    ("µin μin uin мкдюйм", Unit::Length, INCH / 1e6),
    ("mm/rev mm/r mm/tooth мм/об мм/зуб", Unit::Feed, 1.0),
    ("in/rev in/tooth ipr ipt дюйм/об дюйм/зуб", Unit::Feed, INCH),
    ("m/min м/хв м/мин", Unit::Speed, 1.0),
    ("m/s м/с", Unit::Speed, 60.0),
    ("mm/min мм/хв мм/мин", Unit::Speed, 0.001),
    ("ft/min sfm fpm фут/хв", Unit::Speed, 0.012 * INCH),
    ("in/min ipm дюйм/хв", Unit::Speed, INCH / 1000.0),
    ("rpm rev/min r/min 1/min min-1 min⁻¹ об/хв об/мин хв-1 хв⁻¹ мин-1 мин⁻¹", Unit::Rpm, 1.0),
    ("min хв мин", Unit::Time, 1.0),
    ("s sec с сек", Unit::Time, 1.0 / 60.0),
    ("h hr год ч", Unit::Time, 60.0),
    ("n н", Unit::Force, 1.0),
    ("kn кн", Unit::Force, 1000.0),
    ("kgf кгс", Unit::Force, KILOGRAM_FORCE),
    ("lbf фунт-сила", Unit::Force, POUND_FORCE),
    ("nm нм", Unit::Torque, 1.0),
    ("kgfm кгсм", Unit::Torque, KILOGRAM_FORCE),
    ("lbfft ftlbf ftlb lbft", Unit::Torque, POUND_FOOT),
    ("lbfin inlbf", Unit::Torque, POUND_FOOT / 12.0),
    ("kw квт", Unit::Power, 1.0),
    ("w вт", Unit::Power, 0.001),
    ("hp", Unit::Power, HORSEPOWER),
    ("кс лс", Unit::Power, 0.075 * KILOGRAM_FORCE),
    ("mpa мпа n/mm2 н/мм2", Unit::Stress, 1.0),
    ("gpa гпа", Unit::Stress, 1000.0),
    ("kgf/mm2 кгс/мм2", Unit::Stress, KILOGRAM_FORCE),
    ("psi", Unit::Stress, PSI),
    ("ksi", Unit::Stress, 1000.0 * PSI),
    ("n/mm н/мм", Unit::Stiffness, 1.0),
    ("n/µm n/μm n/um н/мкм kn/mm кн/мм", Unit::Stiffness, 1000.0),
    ("lbf/in lbf/дюйм", Unit::Stiffness, POUND_FORCE / INCH),
    ("ns/m нс/м", Unit::Damping, 1.0),
    ("lbfs/in lbfс/дюйм", Unit::Damping, 1000.0 * POUND_FORCE / INCH),
    ("kg кг", Unit::Mass, 1.0),
    ("lb фунт", Unit::Mass, POUND),
    ("hz гц", Unit::Frequency, 1.0),
    ("khz кгц", Unit::Frequency, 1000.0),
    ("°c °с ℃ c", Unit::Temperature, 1.0),
    ("° deg град", Unit::Angle, 1.0),
    ("rad рад", Unit::Angle, 180.0 / std::f64::consts::PI),
    ("hb нв", Unit::Hardness, 1.0),
    ("% ％", Unit::None, 0.01),
    ("cu го грн uah ₴ $ €", Unit::Money, 1.0),
    ("cu/min го/хв грн/хв uah/min", Unit::MoneyRate, 1.0),
];

/// Reads a value for a field in `unit`, and gives it in metric. A bare number is in inch units if `inch`.
pub fn read_quantity(text: &str, unit: Unit, inch: bool) -> Result<Reading, Message> {
    let text = text.trim();
    let converted = |reading: Reading, value: f64| match value {
        _ if value == reading.value => Ok(reading),
        _ if value.is_finite() => Ok(Reading { value: number::round(value, 14), ..reading }),
        _ => Err(Message::new("number.unreadable").quoting(text)),
    };
    if text.is_empty() {
        return Err(Message::new("number.empty"));
    }
    if text.len() <= LONGEST {
        if let Some(reading) = number::read(text) {
            return converted(reading, unit.metric(reading.value, inch));
        }
        for (split, _) in text.char_indices().rev() {
            let (digits, typed) = text.split_at(split);
            if let (Some(reading), Some(spelled)) = (number::read(digits), Spelled::find(typed)) {
                let wrong = || Message::new("number.wrong_unit").quoting(typed).with(example_unit(unit, inch));
                return converted(reading, spelled.in_unit(reading.value, unit).ok_or_else(wrong)?);
            }
        }
    }
    Err(Message::new("number.unreadable").quoting(text))
}

fn example_unit(unit: Unit, inch: bool) -> Message {
    let key = unit.word_key(inch).filter(|_| unit != Unit::Coefficient);
    Message::named("unit", key.unwrap_or("none"))
}

struct Spelled {
    measures: Unit,
    size: f64,
    zero: f64,
}

impl Spelled {
    fn find(typed: &str) -> Option<Self> {
        let plain: String = (typed.to_lowercase().chars())
            .filter(|c| !c.is_whitespace() && !".·⋅*".contains(*c))
            .map(|c| if c == '²' { '2' } else { c })
            .collect();
        if ["°f", "℉", "f"].contains(&plain.as_str()) {
            return Some(Self { measures: Unit::Temperature, size: 5.0 / 9.0, zero: 32.0 });
        }
        let row = SPELLINGS.iter().find(|row| row.0.split(' ').any(|spelling| spelling == plain))?;
        Some(Self { measures: row.1, size: row.2, zero: 0.0 })
    }

    fn in_unit(&self, value: f64, unit: Unit) -> Option<f64> {
        let factor = match (self.measures, unit) {
            (Unit::Length, Unit::Roughness) | (Unit::Speed, Unit::TableFeed) => 1000.0,
            (Unit::Length, Unit::Feed) => 1.0,
            (measures, _) if measures == unit => 1.0,
            _ => return None,
        };
        Some((value - self.zero) * self.size * factor)
    }
}

impl Unit {
    /// Whether text, such as the end of a column's heading, names a unit.
    pub fn is_spelled(text: &str) -> bool {
        Spelled::find(text).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Language, Voice};

    #[test]
    fn typed_units_are_converted() {
        let typed = [
            ("4 in", Unit::Length, 101.6),
            ("4\"", Unit::Length, 101.6),
            ("1/2\"", Unit::Length, 12.7),
            ("10,16 см", Unit::Length, 101.6),
            ("7,5 кВт", Unit::Power, 7.5),
            ("80 %", Unit::None, 0.8),
            ("250 µin", Unit::Roughness, 6.35),
            ("212 °F", Unit::Temperature, 100.0),
            ("200 1/min", Unit::Rpm, 200.0),
            ("1 m/min", Unit::TableFeed, 1000.0),
            ("250 Н·м", Unit::Torque, 250.0),
        ];
        for (text, unit, value) in typed {
            for inch in [false, true] {
                assert_eq!(read_quantity(text, unit, inch).unwrap().value, value, "{text}");
            }
        }
    }

    #[test]
    fn a_unit_of_the_wrong_kind_is_refused() {
        assert_eq!(read_quantity("4 kW", Unit::Length, false).unwrap_err().key, "number.wrong_unit");
        assert_eq!(read_quantity("4 in", Unit::Coefficient, true).unwrap_err().key, "number.wrong_unit");
    }

    #[test]
    fn every_unit_that_a_field_shows_can_be_typed() {
        for input in crate::problem::Id::ALL.iter().filter(|id| id.is_number() && id.unit() != Unit::Coefficient) {
            for (language, inch, milling) in [(0, false, false), (0, true, true), (1, false, true), (1, true, false)] {
                let voice = Voice { language: Language::ALL[language], inch, milling, ..Voice::default() };
                let text = format!("64 {}", voice.unit(input.unit()));
                let read = read_quantity(&text, input.unit(), false).unwrap_or_else(|_| panic!("{text}"));
                assert!((voice.convert(read.value, input.unit()) - 64.0).abs() < 1e-9, "{text}");
            }
        }
    }
}
