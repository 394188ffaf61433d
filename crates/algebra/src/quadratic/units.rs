//! The units of a quadratic order, and the one associate that stands for all.
//! Source: Hardy and Wright, §14.4 and §14.5.
//! Cost: O(log² k) products for an element that is k powers of the fundamental unit from its associate.

use kernel::{Context, Result};
use rug::Integer;

use super::{Element, Order};
use crate::ring::{Direct, Ring};

/// The associate with the least multiple of the root is this near to the one whose two real values are closest in
/// size: ε^(5/2) − ε^(−5/2) > ε^(1/2) + ε^(−1/2) even for the golden ratio.
const NEIGHBOURS: u64 = 2;

impl Order {
    /// The units of finite order, as the powers of one of them.
    pub fn roots_of_unity(&self) -> Vec<Element> {
        let (root, count) = match self.discriminant.to_i8() {
            Some(-3) => ([0, 1], 6),
            Some(-4) => ([0, 1], 4),
            _ => ([-1, 0], 2),
        };
        (0..count).map(|exponent| self.power(&root.map(Integer::from), exponent)).collect()
    }

    /// The least unit above 1 of a real order.
    pub fn fundamental_unit(&self, context: &Context) -> Result<&Element> {
        if let Some(unit) = self.fundamental_unit.get() {
            return Ok(unit);
        }
        let unit = self.next_unit(context)?;
        let (trace, b) = (self.trace_of(&unit).abs(), unit[1].clone().abs());
        Ok(self.fundamental_unit.get_or_init(|| [(trace - &b * self.trace) >> 1, b]))
    }

    /// In Z\[i\] the associate in the first quadrant, and with six units that in the first sextant. In another
    /// imaginary ring it lies to the right or straight up. In a real one it is positive, with the least multiple of
    /// the root, then the least rational part.
    pub fn associate(&self, a: &Element, context: &Context) -> Result<Element> {
        if a[1] == 0 {
            return Ok(self.integer(&a[0].as_abs()));
        }
        if self.is_real() {
            return self.real_associate(a, context);
        }
        let units = self.roots_of_unity();
        let is_chosen = |b: &Element| match units.len() {
            2 => (self.trace_of(b), &b[1]) > (Integer::new(), &Integer::new()),
            _ => b[0] > 0 && b[1] >= 0,
        };
        Ok(units.iter().map(|unit| self.multiply(a, unit)).find(is_chosen).unwrap_or_default())
    }

    fn real_associate(&self, a: &Element, context: &Context) -> Result<Element> {
        let unit = self.fundamental_unit(context)?;
        let directions = [unit.clone(), self.conjugate(unit)];
        // α² + α′² is convex in the exponent of the unit.
        let size = |b: &Element| self.trace_of(&self.multiply(b, b));
        let mut balanced = a.clone();
        // Strides double while they help, and a long one may pass the least size.
        while let Some(mut stride) =
            directions.iter().find(|unit| size(&self.multiply(&balanced, unit)) < size(&balanced)).cloned()
        {
            while let Some(next) = Some(self.multiply(&balanced, &stride)).filter(|next| size(next) < size(&balanced)) {
                context.poll()?;
                (balanced, stride) = (next, self.multiply(&stride, &stride));
            }
        }
        let strides = directions.iter().flat_map(|unit| (0..=NEIGHBOURS).map(|exponent| self.power(unit, exponent)));
        let candidates = strides.map(|stride| self.multiply(&balanced, &stride));
        let positive = |b: Element| {
            let larger = if self.norm(&b) > 0 { self.trace_of(&b) } else { b[1].clone() };
            if larger < 0 { self.negate(&b) } else { b }
        };
        let key = |b: &Element| (b[1].clone().abs(), self.trace_of(b).abs(), b[1] < 0, self.trace_of(b) < 0);
        Ok(candidates.map(positive).min_by_key(key).unwrap_or_default())
    }
}
