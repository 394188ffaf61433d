//! Orders and logarithms of points, over finite fields and over Q.
//! Source: Mazur (1977), for orders over Q; Silverman, "The difference between the Weil height and the canonical
//! height on elliptic curves" (1990), for when to stop.
//! Cost: over GF(q), counting the points, and then as in `group`. Over Q, one sum for each multiple up to the answer.

use kernel::{Context, ErrorKind, Result};
use rug::Integer;

use super::{Curve, MAX_TORSION_ORDER, Point, in_quick_field};
use crate::domain::Scalar;
use crate::extension::FiniteField;
use crate::group::{Abelian, FIRST_STEPS, baby_giant, pohlig_hellman, search};
use crate::integer::{Factors, expand, factor};

/// Over a larger number field than Q, an order is sought up to this.
const MAX_TRIED_ORDER: u32 = 24;

impl Curve {
    /// Over a finite field. A small order needs no count.
    pub fn factored_order(&self, point: &Point, context: &Context) -> Result<Factors> {
        let multiple = match self.size(context) {
            Err(error) if error.kind() == ErrorKind::Limit => {
                Integer::from(baby_giant(self, point, &self.negative(point), FIRST_STEPS, context)?.ok_or(error)? + 1)
            }
            size => size?,
        };
        self.order_dividing(point, factor(&multiple, context)?, context)
    }

    /// Over a field. `None` if it is infinite.
    pub fn order(&self, point: &Point, context: &Context) -> Result<Option<Integer>> {
        if self.ring.is_finite() {
            return self.factored_order(point, context).map(|factors| Some(expand(&factors)));
        }
        let is_rational = self.is_rational(&[point]);
        let mut multiple = None;
        for count in 1..=if is_rational { MAX_TORSION_ORDER } else { MAX_TRIED_ORDER } {
            multiple = self.sum(&multiple, point, context)?;
            if multiple.is_none() {
                return Ok(Some(count.into()));
            }
            if is_rational && self.is_too_fine(&multiple) {
                break;
            }
        }
        if is_rational { Ok(None) } else { Err(error!(Limit, "point-order-undecided", limit = MAX_TRIED_ORDER)) }
    }

    fn is_rational(&self, points: &[&Point]) -> bool {
        let coordinates = points.iter().copied().flatten().flatten();
        self.coefficients.iter().chain(coordinates).all(Scalar::is_rational)
    }

    /// With whole coefficients, 4x is whole at each point of finite order.
    pub fn is_too_fine(&self, point: &Point) -> bool {
        self.coefficients.iter().all(Scalar::is_integer)
            && point.as_ref().is_some_and(|[x, _]| !x.times(&4.into()).is_integer())
    }

    /// The least n ≥ 0 with n·base = target, over a field. For a base of infinite order it is the only n, of either sign.
    pub fn logarithm(&self, base: &Point, target: &Point, context: &Context) -> Result<Option<Integer>> {
        if !self.ring.is_finite() {
            return self.logarithm_by_heights(base, target, context);
        }
        if self.ring.size().significant_bits() > u64::BITS
            && let Some(small) = baby_giant(self, base, target, FIRST_STEPS, context)?
        {
            return Ok(Some(small.into()));
        }
        let in_subgroup = |base: &Point, target: &Point, order: &Integer| {
            in_quick_field!(self, [base, target], |(curve, [base, target])| {
                search(&curve, &base, &target, order, context)
            })
        };
        let factors = self.factored_order(base, context)?;
        Ok(pohlig_hellman(self, [base, target], &factors, &in_subgroup, context)?.map(|class| class.residue))
    }

    /// The canonical height of n·P grows as n², and the size of its x stays within a constant of that.
    fn logarithm_by_heights(&self, base: &Point, target: &Point, context: &Context) -> Result<Option<Integer>> {
        let is_torsion = self.order(base, context)?.is_some();
        if !is_torsion && !self.is_rational(&[target]) {
            return Ok(None);
        }
        let bits = |point: &Point| point.as_ref().map_or(0, |[x, _]| x.bits());
        // A generous form of Silverman's constant, with room for the move to a whole equation.
        let spread = 32 * self.coefficients.iter().map(Scalar::bits).sum::<u64>() + 64;
        let (opposite, mut multiple) = (self.negative(target), None);
        for count in 0i64.. {
            if multiple == *target || !is_torsion && multiple == opposite {
                return Ok(Some(Integer::from(if multiple == *target { count } else { -count })));
            }
            multiple = self.sum(&multiple, base, context)?;
            if multiple.is_none() || !is_torsion && bits(&multiple) > 2 * (bits(target) + spread) {
                break;
            }
        }
        Ok(None)
    }
}
