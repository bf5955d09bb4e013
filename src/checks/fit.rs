//! Fitting laws to test cuts.

use super::spread;
use crate::model::Figure;
use crate::problem::{Id, examples};
use crate::study::Answer;
use crate::study::fit::{Fit, targets};
use crate::table::Table;
use crate::text::Message;
use fastrand::Rng;

const FREE: [Option<f64>; 3] = [None; 3];

fn fit(text: &str, law: Figure, held: [Option<f64>; 3]) -> Result<Fit, Message> {
    Fit::of(&Table::read(text.as_bytes(), &targets())?, law, held)
}

/// Cv = 300, m = 0.25, y = 0.4, x = 0.15; and Cp = 250, n = −0.1, y = 0.75, x = 0.9.
fn cuts(seed: u64, noise: f64) -> String {
    let mut rng = Rng::with_seed(seed);
    let row = |_| {
        let [v, s, t] = [120.0, 0.4, 2.0].map(|middle| middle * spread(&mut rng, 0.6).exp());
        let mut scatter = || (0..3).map(|_| spread(&mut rng, noise)).sum::<f64>().exp();
        let life = (300.0 / (v * s.powf(0.4) * t.powf(0.15))).powi(4) * scatter();
        format!("{v};{s};{t};{life};{}\n", 2500.0 * v.powf(-0.1) * s.powf(0.75) * t.powf(0.9) * scatter())
    };
    "v;s;t;T;Pz\n".to_owned() + &(0..14).map(row).collect::<String>()
}

#[test]
fn the_intervals_hold_the_true_coefficients_19_times_in_20() {
    let life = [300.0, 0.25, 0.4, 0.15];
    for (law, truth, held) in [
        (Figure::ToolLife, life, FREE),
        (Figure::ToolLife, life, [None, None, Some(0.15)]),
        (Figure::Force, [250.0, -0.1, 0.75, 0.9], FREE),
    ] {
        let estimates =
            (0..300).flat_map(|seed| fit(&cuts(seed, 0.1), law, held).unwrap().estimates.into_iter().zip(truth));
        let hits: Vec<bool> = estimates
            .filter_map(|(estimate, truth)| estimate.interval.map(|(low, high)| (low..high).contains(&truth)))
            .collect();
        let share = hits.iter().filter(|hit| **hit).count() as f64 / hits.len() as f64;
        assert!((0.92..0.98).contains(&share), "{law:?}: {share}");
    }
}

#[test]
fn a_used_law_gives_the_tests_results_and_warns_outside_them() {
    for example in ["rough-turning", "titanium-end-milling"] {
        let apply = |problem, law| fit(&cuts(1, 0.0), law, FREE).unwrap().apply(&problem).unwrap();
        let answer = Answer::of(
            [Figure::ToolLife, Figure::Force].into_iter().fold(examples::problem(example).with(Id::Depth, 5.0), apply),
        );
        let [v, s, life, force] = [Figure::Speed, Figure::Feed, Figure::ToolLife, Figure::Force]
            .map(|figure| answer.optimum.as_ref().unwrap().cut.figures.value(figure));
        assert!((life / (300.0 / (v * s.powf(0.4) * 5f64.powf(0.15))).powi(4) - 1.0).abs() < 1e-4, "{example}");
        assert!((force / (2500.0 * v.powf(-0.1) * s.powf(0.75) * 5f64.powf(0.9)) - 1.0).abs() < 1e-4, "{example}");
        assert!(answer.warnings.iter().any(|warning| warning.message.key == "warning.untested"));
    }
}

#[test]
fn tests_that_cannot_give_a_law_say_why() {
    let still = "v;s;t;T\n100;0.2;1;90\n120;0.4;1;30\n140;0.2;1;25\n160;0.5;1;7\n180;0.3;1;6";
    let faulty = [
        ("v;s;t;T\n100;0.2;1;90\n120;0.4;2;30", "fit.too_few"),
        (still, "fit.never_varies"),
        ("v;s;t;T\n100;0.1;1;90\n200;0.2;2;30\n300;0.3;1;25\n400;0.4;3;7\n500;0.5;1;6", "fit.together"),
        ("v;s;t;T\n100;0.2;1;0", "table.at_cell"),
        ("v;s;T\n100;0.2;9", "fit.no_factor"),
    ];
    for (text, key) in faulty {
        assert_eq!(fit(text, Figure::ToolLife, FREE).unwrap_err().key, key);
    }
    assert_eq!(fit(still, Figure::ToolLife, [Some(0.2), None, Some(0.15)]).unwrap().estimates[1].value, 0.2);
}
