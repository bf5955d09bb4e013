//! The region's picture.

use crate::plot::plane::{Axes, Plane};
use crate::plot::region::{self, Layers};
use crate::plot::scene::{Align, FONT_SIZE, Ink, Mark, Rect, text_width};
use crate::problem::{Id, examples};
use crate::study::Answer;
use crate::study::answer::limit_labels;
use crate::text::{Language, Voice};

fn marks(answer: &Answer, voice: Voice, size: (f64, f64)) -> Vec<Mark> {
    region::draw(answer, Plane::new(answer, Axes::Real, None), Layers::default(), voice, size).scene.marks
}

#[test]
fn binding_lines_are_labelled_and_no_labels_overlap() {
    for (example, language) in examples::ids().flat_map(|example| Language::ALL.map(|language| (example, language))) {
        let answer = Answer::of(examples::problem(example));
        let voice =
            Voice { language, notation: language.usual_notation(), inch: false, milling: answer.problem.is_milling() };
        for size in [(351.0, 340.0), (622.0, 428.0)] {
            let mut labels: Vec<(String, Rect)> = Vec::new();
            for mark in marks(&answer, voice, size) {
                if let Mark::Text { at, text, align: Align::Centre, .. } = mark {
                    let rect = Rect::around(at, (text_width(&text), FONT_SIZE));
                    assert!(labels.iter().all(|other| !other.1.overlaps(&rect)), "{example}: {text}");
                    labels.push((text, rect));
                }
            }
            // A limit on the depth has no line in a slice.
            let binding = limit_labels(&answer.model, answer.optimum.as_ref().unwrap().binding);
            for name in binding.iter().filter(|label| label.key != "limit.depth_max").map(|label| voice.name(label)) {
                assert!(labels.iter().any(|label| label.0 == name), "{example} at {size:?}: {name}");
            }
        }
    }
}

#[test]
fn a_region_that_is_a_line_or_a_point_still_shows() {
    let line = examples::problem("rough-turning").with(Id::FeedMin, 0.4).with(Id::FeedMax, 0.4);
    let point = line.clone().with(Id::RpmMin, 100.0).with(Id::RpmMax, 100.0);
    let drawn = |problem| marks(&Answer::of(problem), Voice::default(), (600.0, 400.0));
    assert!(
        drawn(line).iter().any(|mark| matches!(mark, Mark::Line(_, pen) if pen.ink == Ink::Accent && pen.width > 5.0))
    );
    assert!(drawn(point).iter().any(|mark| matches!(mark, Mark::Disc(_, radius, Ink::Accent) if *radius > 7.0)));
}
