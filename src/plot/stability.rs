//! Where a cut chatters.

use super::axis::Axis;
use super::chart::{Chart, Marker, Place, Plot};
use super::labels::Label;
use super::scene::{Ink, Pen, Size};
use crate::model::{Chatter, FEED, Figure};
use crate::study::Answer;
use crate::study::control_curves::ratios;
use crate::text::{Unit, Voice};

/// Depth against speed at the present feed, with the present cut.
pub fn lag(answer: &Answer, chatter: &Chatter, voice: Voice, size: Size) -> Plot {
    let present = answer.present();
    let speed = answer.model.speed.at(&present);
    let critical = chatter.critical_speed(&present, speed);
    let x = Axis::of_figure(Figure::Speed, voice)
        .logarithmic()
        .spanning((critical / 6.0).min(speed / 1.5), (critical * 6.0).max(speed * 1.5));
    let y = Axis::of_figure(Figure::Depth, voice).spanning(0.0, (2.5 * chatter.safe_depth()).max(1.4 * chatter.depth));
    let boundary = answer.stability(chatter, present[FEED].exp(), ratios(x.low, x.high, 160));
    let boundary: Vec<Place> = boundary.into_iter().map(|(depth, speed)| (speed, depth)).collect();
    let mut chart = Chart::new(size, x.clone(), y.clone(), voice);
    let under_top = boundary.iter().map(|place| (place.0, place.1.min(y.high)));
    chart.area(&under_top.chain([(x.high, y.high), (x.low, y.high)]).collect::<Vec<_>>(), Ink::Alarm, 0.1);
    chart.curve(&boundary, Pen::solid(Ink::Alarm, 2.0), None);
    let safe = [(x.low, chatter.safe_depth()), (x.high, chatter.safe_depth())];
    chart.named_curve(&safe, Pen::dashed(Ink::Muted, 1.0), &voice.precise(chatter.safe_depth(), Unit::Length));
    chart.write(
        Label::new(voice.word("control.unstable"), Ink::Alarm),
        &[0.9, 0.8].map(|share| (critical, share * y.high)),
    );
    chart.write(Label::new(voice.word("control.stable"), Ink::Muted), &[(critical, chatter.safe_depth() / 2.0)]);
    if answer.optimum.is_some() || answer.own.is_some() {
        let name = voice.word(if answer.own.is_some() { "cut.own" } else { "cut.optimum" });
        chart.mark((speed, chatter.depth), Marker::Dot, Label::new(name, Ink::Text).strong(true));
    }
    chart.finish()
}
