//! Plots, as text and as SVG.

mod staircase;
mod svg;
mod text;

pub use svg::svg;
pub use text::lines;

use crate::value::{Axis, Plot};

/// The width of a picture over its height, where the axes cannot have the same scale.
const USUAL_SHAPE: f64 = 1.6;

/// The width over the height. Both axes have the same scale unless that would make a strip.
fn shape(plot: &Plot) -> f64 {
    let ratio = (plot.axes[0].span() / plot.axes[1].span()).to_f64();
    if (0.5..=2.5).contains(&ratio) { ratio } else { USUAL_SHAPE }
}

/// Where the other axis crosses this one, if that is in view.
fn origin(axis: &Axis) -> Option<f64> {
    (axis.low <= 0 && axis.high >= 0).then(|| axis.position(&0.into()))
}

/// The letter of an intersection.
fn letter(index: usize) -> char {
    ('A'..='Z').nth(index).unwrap_or('#')
}

/// A title holds nothing that a terminal or an XML parser would act on.
fn printable(text: &str) -> String {
    text.replace(|letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}'), " ")
}
