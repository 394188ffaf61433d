//! A picture of curves in the plane, which each format draws in its own way.

use algebra::solve::curve::Path;
use algebra::symbol::Symbol;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::Value;

/// Positions are in the unit square, with the origin at the lower left.
#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    pub title: Option<String>,
    pub axes: [Axis; 2],
    /// Each equation with its paths.
    pub curves: Vec<(Value, Vec<Path>)>,
    /// Each intersection with its position.
    pub marks: Vec<(Value, [f64; 2])>,
    /// The vertical asymptotes of a graph, each with its position across.
    pub poles: Vec<(Value, f64)>,
    /// For a staircase, the exponents of its corners, as in `marks`.
    pub corners: Option<Vec<[u64; 2]>>,
}

/// Up to this exponent, each monomial of a staircase is drawn.
const MOST_DRAWN: u64 = 24;

/// The exponents of a monomial, and whether it is a multiple of a corner.
type LatticePoint = ([u64; 2], bool);

impl Plot {
    /// The rows of a small staircase from the lowest up.
    pub fn lattice(&self) -> Option<Vec<Vec<LatticePoint>>> {
        let corners = self.corners.as_ref()?;
        let side = |axis: &Axis| axis.high.numer().to_u64().filter(|&side| side <= MOST_DRAWN);
        let (width, height) = (side(&self.axes[0])?, side(&self.axes[1])?);
        let cell = |x: u64, y: u64| ([x, y], corners.iter().any(|corner| corner[0] <= x && corner[1] <= y));
        Some((0..=height).map(|y| (0..=width).map(|x| cell(x, y)).collect()).collect())
    }
}

/// A variable and its range, which is not empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub name: Symbol,
    pub low: Rational,
    pub high: Rational,
}

impl Axis {
    pub fn span(&self) -> Rational {
        (&self.high - &self.low).into()
    }

    /// 0 at the low end and 1 at the high end.
    pub fn position(&self, value: &Rational) -> f64 {
        (Rational::from(value - &self.low) / self.span()).to_f64()
    }

    /// The least round step that divides the range in at most `parts`: 1, 2 or 5, and a power of ten.
    fn step(&self, parts: u32) -> (u32, i32) {
        let least = self.span() / parts;
        let bits = f64::from(least.numer().significant_bits()) - f64::from(least.denom().significant_bits());
        let mut steps =
            ((bits * std::f64::consts::LOG10_2) as i32 - 2..).flat_map(|power| [1, 2, 5].map(|digit| (digit, power)));
        steps.find(|&(digit, power)| Rational::from(10).pow(power) * digit >= least).expect("the steps have no bound")
    }

    /// The range, widened to round ends.
    pub fn rounded(self) -> Self {
        let (digit, power) = self.step(16);
        let step = Rational::from(10).pow(power) * digit;
        Self { low: (self.low / &step).floor() * &step, high: (self.high / &step).ceil() * step, name: self.name }
    }

    /// Round values in the range, at most `parts` + 1, each with its decimal text.
    pub fn ticks(&self, parts: u32) -> Vec<(Rational, String)> {
        let (digit, power) = self.step(parts);
        let unit = Rational::from(10).pow(power);
        let first = (self.low.clone() / &unit / digit).ceil().into_numer_denom().0;
        let tick = |whole: Integer| (unit.clone() * &whole, decimal_text(&whole, power));
        (0..=parts).map(|k| tick((first.clone() + k) * digit)).filter(|(value, _)| *value <= self.high).collect()
    }
}

/// `whole`·10^power.
fn decimal_text(whole: &Integer, power: i32) -> String {
    let (sign, digits) = (if *whole < 0 { "-" } else { "" }, whole.as_abs().to_string());
    match power {
        _ if *whole == 0 => digits,
        0..=4 => format!("{whole}{}", "0".repeat(power as usize)),
        -6..0 => {
            let places = power.unsigned_abs() as usize;
            let digits = format!("{digits:0>0$}", places + 1);
            let (before, after) = digits.split_at(digits.len() - places);
            format!("{sign}{before}.{after}").trim_end_matches('0').trim_end_matches('.').to_owned()
        }
        _ => format!("{whole}e{power}"),
    }
}
