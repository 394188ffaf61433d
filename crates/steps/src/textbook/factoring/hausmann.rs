//! Hausmann's form of Kronecker's method. The factors of a stable polynomial have positive
//! coefficients, so their values at 1, 2, 3, … are positive and increase.
//! Source: Hausmann, A new simplification of Kronecker's method of factorization of polynomials (1937).
//! Cost: exponential: up to the product of the numbers of divisors of n/2 + 1 values, for degree n.

use algebra::classical::hurwitz_minors;
use algebra::factor::WHOLE;
use algebra::upoly::content;

use super::kronecker::Search;
use super::methods;
use crate::prelude::*;

/// From this degree on, the values at 1, …, n + 1 are too large to factor.
const MAX_DEGREE: usize = 27;

/// The row of finite differences that is first constant: the degree of the interpolant.
fn difference_order(values: &[Integer]) -> usize {
    let mut row = values.to_vec();
    while row.iter().any(|value| *value != row[0]) {
        row = row.windows(2).map(|pair| Integer::from(&pair[1] - &pair[0])).collect();
    }
    values.len() - row.len()
}

impl DenseBoard<'_> {
    /// For a primitive square-free f.
    pub(super) fn hausmann(&self, f: Integral, trace: &mut Trace) -> Result<Vec<Integral>> {
        if f.degree() >= MAX_DEGREE {
            return Err(too_slow(methods::HAUSMANN.name));
        }
        let shift = self.stabilizing_shift(&f, trace)?;
        let mut stable = self.shifted(&f, &shift)?;
        let mut search = Search::new(methods::HAUSMANN.name, 1, self.context);
        let (mut factors, mut order) = (Vec::new(), 1);
        while 2 * order <= stable.degree() {
            let Some(factor) = self.hausmann_factor(&stable, &mut order, &mut search, trace)? else { break };
            stable = WHOLE.divide_exact(&stable, &factor, self.context)?.expect("the two agree with F at n + 1 points");
            step!(trace, "F = {}·{}", ask(self.show_integral(&factor)), ask(self.show_integral(&stable));
                "hausmann-interpolate");
            factors.push(factor);
        }
        step!(trace, "{}", self.show_integral(&stable); "irreducible-by-half-degree");
        factors.push(stable);
        if shift != 0 {
            heading!(trace, "hausmann-shift-back");
            for factor in &mut factors {
                let back = self.shifted(factor, &Integer::from(-&shift))?;
                step!(trace, "{} → {}", self.show_integral(factor), ask(self.show_integral(&back));
                    "hausmann-substitute", variable = self.variable(), &shift);
                *factor = back;
            }
        }
        Ok(factors)
    }

    /// f(x + shift).
    pub(super) fn shifted(&self, f: &Integral, shift: &Integer) -> Result<Integral> {
        WHOLE.compose(f, &WHOLE.polynomial(vec![shift.clone(), 1.into()]), self.context)
    }

    /// The least s ≥ 0 that makes f(x + s) stable. Any larger one does too, so double and then halve.
    fn stabilizing_shift(&self, f: &Integral, trace: &mut Trace) -> Result<Integer> {
        heading!(trace, "hausmann-shift");
        let mut table = trace.table(&["s", "F", ""]);
        let (mut unstable, mut stable) = (Integer::from(-1), None::<Integer>);
        loop {
            let shift = match &stable {
                Some(stable) if Integer::from(stable - &unstable) == 1 => break,
                Some(stable) => Integer::from(stable + &unstable) >> 1u32,
                None if unstable.significant_bits() > 64 => return Err(too_slow(methods::HAUSMANN.name)),
                None => Integer::from(&unstable * 2u8).max(Integer::from(&unstable + 1u8)),
            };
            let shifted = self.shifted(f, &shift)?;
            let minors = hurwitz_minors(&Integers.scalar_dense(shifted.clone()), self.context)?;
            let is_stable =
                minors.len() == f.degree() && minors.iter().all(|minor| minor.compare(&Scalar::ZERO).is_gt());
            let verdict = if is_stable { words!("hausmann-stable") } else { words!("hausmann-unstable") };
            row!(table, &shift, ask(self.show_integral(&shifted)), verdict);
            if is_stable { stable = Some(shift) } else { unstable = shift }
        }
        trace.show(table);
        let shift = unstable + 1u8;
        let moved = WHOLE.polynomial(vec![shift.clone(), 1.into()]);
        note!(trace, "hausmann-values-increase", moved = self.show_integral(&moved));
        Ok(shift)
    }

    /// A factor of the least degree from `order` on, which is left at that degree.
    fn hausmann_factor(
        &self,
        f: &Integral,
        order: &mut usize,
        search: &mut Search,
        trace: &mut Trace,
    ) -> Result<Option<Integral>> {
        let values_of = |g: &Integral| {
            (1..=f.len()).map(|point| WHOLE.evaluate(g, &point.into(), self.context)).collect::<Result<Vec<_>>>()
        };
        let values = values_of(f)?;
        let lists = values[..=f.degree() / 2].iter().map(|value| search.divisors(value)).collect::<Result<Vec<_>>>()?;
        heading!(trace, "hausmann-values", count = f.len());
        let mut table = trace.table(&["c", "F(c)", ""]);
        for (index, value) in values.iter().enumerate() {
            let divisors =
                lists.get(index).map(|list| words!("hausmann-divisors", divisors = Hole::joined(list, ", ")));
            row!(table, index + 1, ask(value), divisors.unwrap_or_else(Line::blank));
        }
        trace.show(table);
        note!(trace, "hausmann-choose");
        let follows = |chosen: &[Integer], next: &Integer| {
            let at = chosen.len();
            chosen.last().is_none_or(|last| {
                next > last && Integer::from(&values[at] * last) > Integer::from(&values[at - 1] * next)
            })
        };
        let (mut found, mut table) = (None, table!(trace, label!("column-order"), label!("column-sequence"), ""));
        while 2 * *order <= f.degree() {
            search.run(&lists[..=*order], &follows, &mut |_, g| {
                let sequence = values_of(&g)?;
                let pairs = || values.iter().zip(&sequence);
                let verdict = if let Some((value, term)) = pairs().find(|(value, term)| !value.is_divisible(term)) {
                    words!("does-not-divide", term, value)
                } else {
                    let cofactors: Vec<Integer> = pairs().map(|(value, term)| (value / term).into()).collect();
                    let other = difference_order(&cofactors);
                    // A multiple of a true factor by a divisor of all values is no factor in Z[x].
                    if *order + other == f.degree() && content(&g) == 1 {
                        found = Some(g);
                    }
                    words!("hausmann-cofactors", cofactors = Hole::joined(cofactors, ", "), order = ask(other))
                };
                row!(table, *order, Hole::joined(&sequence, ", "), verdict);
                Ok(found.is_some())
            })?;
            if found.is_some() {
                break;
            }
            *order += 1;
        }
        trace.show(table);
        if found.is_some() {
            note!(trace, "hausmann-orders-sum", degree = f.degree());
        }
        Ok(found)
    }
}
