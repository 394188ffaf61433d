//! Generators of ideals, by reducing their norm forms, and with them gcds, inverses and units.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §5.2, §5.4 and §5.6.
//! Cost: O(b) steps on b bits for an ideal of a b-bit norm; in a real order, also a cycle of up to Õ(√D) steps.

use kernel::{Context, Result};
use rug::Integer;
use rug::ops::DivRounding;

use super::{Element, Order};
use crate::euclid::Bezout;
use crate::ring::{Direct, Ring};

/// A cycle along which the elements grow by this much takes about a second.
const MAX_UNIT_BITS: u32 = 1 << 17;

/// An element of the ideal (a, b), and its multiplier of a.
type Row = [Element; 2];

fn combined(s: &Integer, first: &Row, t: &Integer, second: &Row) -> Row {
    [0, 1].map(|part| [0, 1].map(|place| Integer::from(s * &first[part][place]) + t * &second[part][place]))
}

/// Leaves in `pivot` the gcd of one coordinate of the two elements, and gives a row that has 0 there.
fn eliminate(pivot: &mut Row, row: Row, place: usize) -> Row {
    let (a, b) = (&pivot[0][place], &row[0][place]);
    let (gcd, s, t): (Integer, Integer, Integer) = a.extended_gcd_ref(b).into();
    if gcd == 0 {
        return row;
    }
    let rest = combined(&Integer::from(b / &gcd), pivot, &-Integer::from(a / &gcd), &row);
    *pivot = combined(&s, pivot, &t, &row);
    rest
}

impl Order {
    /// A generator of the ideal with the basis `norm` and `shift + ω`, if it is principal.
    pub(super) fn ideal_generator(
        &self,
        norm: &Integer,
        shift: &Integer,
        context: &Context,
    ) -> Result<Option<Element>> {
        self.walk(norm, shift, false, context)
    }

    /// ±ε or ±1/ε: the principal cycle comes back to the whole ring with that generator.
    pub(super) fn next_unit(&self, context: &Context) -> Result<Element> {
        Ok(self.walk(&1.into(), &0.into(), true, context)?.unwrap_or_else(|| self.one()))
    }

    /// For a basis α, β, the form N(x·α + y·β)/norm is (a, b, c), and α generates the ideal when a = ±1.
    fn walk(&self, norm: &Integer, shift: &Integer, mut skips: bool, context: &Context) -> Result<Option<Element>> {
        let (mut first, mut second) = (self.integer(norm), [shift.clone(), 1.into()]);
        let (mut a, mut b, mut c) = (norm.clone(), self.trace_of(&second), self.norm(&second) / norm);
        let (root, mut start) = (self.is_real().then(|| self.discriminant.clone().sqrt()), None);
        loop {
            context.poll()?;
            let size = a.clone().abs();
            if size == 1 && !std::mem::take(&mut skips) {
                return Ok(Some(first));
            }
            let near_root = root.as_ref().filter(|root| size <= **root);
            let times = (Integer::from(near_root.unwrap_or(&size) - &b).div_floor(&size) >> 1u32) * a.clone().signum();
            let step = Integer::from(&a * &times);
            b += &step;
            c += &b * &times;
            b += step;
            second.iter_mut().zip(&first).for_each(|(target, part)| *target += part * &times);
            if root.is_none() && a <= c {
                return Ok(None);
            }
            if near_root.is_some_and(|root| size * 2u8 - &b <= *root) {
                match &start {
                    Some((first_a, first_b)) if (first_a, first_b) == (&a, &b) => return Ok(None),
                    Some(_) if first[0].significant_bits() > norm.significant_bits() + MAX_UNIT_BITS => {
                        return Err(error!(Limit, "fundamental-unit-limit", limit = MAX_UNIT_BITS));
                    }
                    Some(_) => {}
                    None => start = Some((a.clone(), b.clone())),
                }
            }
            (first, second) = (second, first.map(|part| -part));
            (a, b, c) = (c, -b, a);
        }
    }

    /// The Hermite basis of (a, b): a rational element, and one with the least multiple of ω.
    fn basis(&self, a: &Element, b: &Element) -> [Row; 2] {
        let (omega, mut basis) = ([0.into(), 1.into()], <[Row; 2]>::default());
        for row in [[a.clone(), self.one()], [b.clone(), self.zero()]] {
            for row in [row.each_ref().map(|part| self.multiply(part, &omega)), row] {
                let rational = eliminate(&mut basis[1], row, 1);
                eliminate(&mut basis[0], rational, 0);
            }
        }
        if basis[0][0][0] != 0 {
            let excess = Integer::from(&basis[1][0][0] / &basis[0][0][0]);
            basis[1] = combined(&1.into(), &basis[1], &-excess, &basis[0]);
        }
        basis
    }

    /// The chosen associate that generates (a, b), with its cofactors. `None` if that ideal is not principal.
    pub fn bezout(&self, a: &Element, b: &Element, context: &Context) -> Result<Option<Bezout<Element>>> {
        let [rational, upper] = self.basis(a, b);
        let content = &upper[0][1];
        if *content == 0 {
            return Ok(Some(Bezout { gcd: self.zero(), u: self.zero(), v: self.zero() }));
        }
        let [norm, shift] = [&rational, &upper].map(|row| Integer::from(&row[0][0] / content));
        let Some(primitive) = self.ideal_generator(&norm, &shift, context)? else { return Ok(None) };
        let [x, y] = self.associate(&primitive, context)?;
        let [gcd, mut u] = combined(&((x - &y * &shift) / norm), &rational, &y, &upper);
        if let Some(period) = self.exact_quotient(b, &gcd).filter(|period| !self.is_zero(period)) {
            u = self.subtract(&u, &self.multiply(&self.rounded_quotient(&u, &period), &period));
        }
        let v = self.exact_quotient(&self.subtract(&gcd, &self.multiply(&u, a)), b).unwrap_or_default();
        Ok(Some(Bezout { gcd, u, v }))
    }

    /// For a modulus other than 0.
    pub fn inverse_modulo(&self, a: &Element, modulus: &Element, context: &Context) -> Result<Option<Element>> {
        let [[least, multiplier], _] = self.basis(a, modulus);
        self.is_one(&least).then(|| Ok(self.reduce(&multiplier, modulus, context)?.1)).transpose()
    }
}
