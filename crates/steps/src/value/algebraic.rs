//! Algebraic numbers as values, and the order in which they are listed.

use algebra::real::Bounds;
use algebra::solve::{Coordinate, Precision};
use kernel::{Context, Result, Sorting};

use super::{Decimal, Interval, Space, Value};

fn interval((low, high): Bounds) -> Interval {
    Interval::new(low, high)
}

/// Runs `work` with the precision at which all of these digits are certain.
pub fn with_digits<T>(digits: u32, work: impl FnOnce(Precision) -> T) -> T {
    let is_settled = |bounds: &Bounds| Decimal::is_certain(&interval(bounds.clone()), digits);
    work(Precision { bits: super::decimal::precision(digits), is_settled: &is_settled })
}

impl Decimal {
    /// As [`Decimal::certified`], for a real number.
    pub fn of_real(digits: u32, context: &Context, mut enclose: impl FnMut(u32) -> Result<Bounds>) -> Result<Self> {
        Self::certified(digits, context, |bits| Ok((interval(enclose(bits)?), Interval::default())))
    }
}

impl Value {
    /// The coordinate was settled to these digits.
    pub fn of_coordinate(coordinate: Coordinate, space: &Space, digits: u32) -> Self {
        match coordinate {
            Coordinate::Exact(element) => space.scalar(&element),
            Coordinate::Enclosed(parts) => {
                let [real, imaginary] = parts.map(interval);
                Decimal { real, imaginary, digits }.into()
            }
        }
    }
}

/// Real points first, and then by each coordinate in turn: its real part, and then its imaginary part.
/// Parts whose enclosures overlap count as equal; these are some 28 digits finer than what is printed.
pub fn ascending(mut points: Vec<Vec<Value>>, digits: u32, context: &Context) -> Result<Vec<Vec<Value>>> {
    if points.iter().flatten().all(|value| value.as_rational().is_some() || value.space().is_some()) {
        let order = |(a, b): (&Value, &Value)| Some(a.canonical_order(b)).filter(|order| order.is_ne());
        points.order_by(|a, b| a.iter().zip(b).find_map(order).unwrap_or(std::cmp::Ordering::Equal));
        return Ok(points);
    }
    let enclosure = |value: &Value| match value {
        Value::Number(_) | Value::Radical(_) => Decimal::of_exact(value, digits, context),
        _ => Ok(value.as_decimal().expect("a coordinate is a number or a decimal").clone()),
    };
    let mut keys = vec![vec![0]; points.len()];
    for coordinate in 0..points.first().map_or(0, Vec::len) {
        let boxes = points.iter().map(|point| enclosure(&point[coordinate])).collect::<Result<Vec<_>>>()?;
        let real = ranks(boxes.iter().map(|decimal| &decimal.real));
        let imaginary = ranks(boxes.iter().map(|decimal| &decimal.imaginary));
        for (index, key) in keys.iter_mut().enumerate() {
            key[0] |= usize::from(!boxes[index].imaginary.is_zero());
            key.extend([real[index], imaginary[index]]);
        }
    }
    let mut keyed: Vec<_> = keys.into_iter().zip(points).collect();
    keyed.order_by(|a, b| a.0.cmp(&b.0));
    Ok(keyed.into_iter().map(|(_, point)| point).collect())
}

/// The place of each interval from the left, shared by those that overlap.
fn ranks<'a>(intervals: impl Iterator<Item = &'a Interval>) -> Vec<usize> {
    let mut sorted: Vec<_> = intervals.enumerate().collect();
    sorted.order_by(|a, b| a.1.low.cmp(&b.1.low));
    let (mut ranks, mut rank, mut reach) = (vec![0; sorted.len()], 0, None);
    for (index, interval) in sorted {
        rank += usize::from(reach.is_some_and(|reach| reach < &interval.low));
        reach = reach.max(Some(&interval.high));
        ranks[index] = rank;
    }
    ranks
}
