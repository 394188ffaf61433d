//! Algebraic numbers as values, and the order in which they are listed.

use crate::algebra::real::{Bounds, Zero};
use crate::context::Context;
use crate::error::Result;
use crate::value::{Decimal, Interval, Value};

pub fn decimal(digits: u32, context: &Context, mut enclose: impl FnMut(u32) -> Result<[Bounds; 2]>) -> Result<Decimal> {
    Decimal::certified(digits, context, |bits| Ok(enclose(bits)?.map(|(low, high)| Interval::new(low, high)).into()))
}

pub fn zero_value(zero: Zero, digits: u32, context: &Context) -> Result<Value> {
    match zero {
        Zero::Exact(number) => Ok(Value::Number(number)),
        Zero::Isolated(mut root) => Ok(decimal(digits, context, |bits| root.enclose(bits, context))?.into()),
    }
}

/// Real points first, and then by each coordinate in turn: its real part, and then its imaginary part.
/// Parts whose enclosures overlap count as equal; these are some 28 digits finer than what is printed.
pub fn ascending(points: Vec<Vec<Value>>, digits: u32, context: &Context) -> Result<Vec<Vec<Value>>> {
    let enclosure = |value: &Value| match value {
        Value::Number(number) => Decimal::of_number(number, digits, context),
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
    keyed.sort_by(|a, b| a.0.cmp(&b.0));
    Ok(keyed.into_iter().map(|(_, point)| point).collect())
}

/// The place of each interval from the left, shared by those that overlap.
fn ranks<'a>(intervals: impl Iterator<Item = &'a Interval>) -> Vec<usize> {
    let mut sorted: Vec<_> = intervals.enumerate().collect();
    sorted.sort_by(|a, b| a.1.low.cmp(&b.1.low));
    let (mut ranks, mut rank, mut reach) = (vec![0; sorted.len()], 0, None);
    for (index, interval) in sorted {
        rank += usize::from(reach.is_some_and(|reach| reach < &interval.low));
        reach = reach.max(Some(&interval.high));
        ranks[index] = rank;
    }
    ranks
}
