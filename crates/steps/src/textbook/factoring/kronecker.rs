//! Kronecker's method: a factor's values divide those of f, so interpolate through divisors.
//! Source: Kronecker (1882); Knuth, TAOCP 2, §4.6.2.
//! Cost: exponential: up to the product of the numbers of signed divisors of n/2 + 1 values, for degree n.

use algebra::factor::WHOLE;
use algebra::factor::recombine::trial_quotient;
use algebra::upoly::primitive_part;

use super::methods;
use crate::prelude::*;

/// Divisors that one search may try: about a second.
const MAX_TRIES: u64 = 5_000_000;
/// Larger values take too long to factor.
const MAX_VALUE_BITS: u32 = 128;

/// A search through the polynomials in Z\[x\] whose values at consecutive points come from given lists.
pub(super) struct Search<'a> {
    method: &'static str,
    first_point: i64,
    context: &'a Context,
    tries: u64,
}

/// Gets the values chosen and their interpolant, and says whether the search is over.
type Visit<'a> = dyn FnMut(&[Integer], Integral) -> Result<bool> + 'a;

impl<'a> Search<'a> {
    pub fn new(method: &'static str, first_point: i64, context: &'a Context) -> Self {
        Self { method, first_point, context, tries: 0 }
    }

    pub fn divisors(&self, value: &Integer) -> Result<Vec<Integer>> {
        if value.significant_bits() > MAX_VALUE_BITS {
            return Err(too_slow(self.method));
        }
        integer::divisors(value, self.context)
    }

    /// Visits those of the full degree in which each value `follows` the ones before it.
    pub fn run(
        &mut self,
        lists: &[Vec<Integer>],
        follows: &dyn Fn(&[Integer], &Integer) -> bool,
        visit: &mut Visit,
    ) -> Result<bool> {
        self.extend(lists, &mut Vec::new(), &mut Vec::new(), follows, visit)
    }

    /// `diagonals[i]` holds the divided differences that end at point i. They are whole for a
    /// polynomial in Z\[x\], which cuts most branches early.
    fn extend(
        &mut self,
        lists: &[Vec<Integer>],
        values: &mut Vec<Integer>,
        diagonals: &mut Vec<Vec<Integer>>,
        follows: &dyn Fn(&[Integer], &Integer) -> bool,
        visit: &mut Visit,
    ) -> Result<bool> {
        let Some(list) = lists.get(values.len()) else {
            let mut interpolant = Dense::ZERO;
            for (index, diagonal) in diagonals.iter().enumerate().rev() {
                let node = WHOLE.polynomial(vec![(-self.first_point - index as i64).into(), 1.into()]);
                interpolant = WHOLE.try_multiply(&interpolant, &node, self.context)?;
                WHOLE.add_assign(&mut interpolant, &WHOLE.constant(diagonal[index].clone()));
            }
            self.tries += 10 * lists.len() as u64;
            return if interpolant.len() == lists.len() { visit(values, interpolant) } else { Ok(false) };
        };
        self.context.poll()?;
        self.tries += list.len() as u64;
        if self.tries > MAX_TRIES {
            return Err(too_slow(self.method).with_hint(message!("hint-zassenhaus")));
        }
        for value in list {
            if !follows(values, value) {
                continue;
            }
            let Some(diagonal) = next_diagonal(diagonals.last().map_or(&[], Vec::as_slice), value) else { continue };
            values.push(value.clone());
            diagonals.push(diagonal);
            if self.extend(lists, values, diagonals, follows, visit)? {
                return Ok(true);
            }
            values.pop();
            diagonals.pop();
        }
        Ok(false)
    }
}

fn next_diagonal(previous: &[Integer], value: &Integer) -> Option<Vec<Integer>> {
    let mut diagonal = vec![value.clone()];
    for (above, order) in previous.iter().zip(1..) {
        let difference = Integer::from(diagonal.last()? - above);
        diagonal.push(difference.is_divisible_u(order).then(|| difference.div_exact_u(order))?);
    }
    Some(diagonal)
}

impl DenseBoard<'_> {
    /// For a primitive square-free f. Degrees go up, so each factor found is irreducible.
    pub(super) fn kronecker(&self, mut f: Integral, trace: &mut Trace) -> Result<Vec<Integral>> {
        let mut search = Search::new(methods::KRONECKER.name, 0, self.context);
        let (mut factors, mut degree) = (Vec::new(), 1);
        while 2 * degree <= f.degree() {
            let Some(factor) = self.kronecker_factor(&f, &mut degree, &mut search, trace)? else { break };
            factors.push(self.split_off(&mut f, factor, trace)?);
        }
        step!(trace, "{}", self.show_integral(&f); "irreducible-by-half-degree");
        factors.push(f);
        Ok(factors)
    }

    /// A factor of the least degree from `degree` on, which is left at that degree.
    fn kronecker_factor(
        &self,
        f: &Integral,
        degree: &mut usize,
        search: &mut Search,
        trace: &mut Trace,
    ) -> Result<Option<Integral>> {
        let half = f.degree() / 2;
        heading!(trace, "kronecker-values", points = half + 1, half);
        let mut table = trace.table(&["c", "f(c)", ""]);
        let mut lists = Vec::new();
        for point in 0..=half {
            let value = WHOLE.evaluate(f, &point.into(), self.context)?;
            if value == 0 {
                row!(table, point, ask(0), words!("kronecker-root"));
                trace.show(table);
                return Ok(Some(WHOLE.polynomial(vec![-Integer::from(point), 1.into()])));
            }
            let divisors = search.divisors(&value)?;
            row!(table, point, ask(&value), words!("hausmann-divisors", divisors = Hole::joined(&divisors, ", ")));
            let negatives = divisors.iter().map(|divisor| Integer::from(-divisor)).filter(|_| point > 0);
            lists.push(divisors.iter().cloned().chain(negatives).collect());
        }
        trace.show(table);
        note!(trace, "kronecker-divisors");
        note!(trace, "kronecker-interpolate");
        while *degree <= half {
            heading!(trace, "kronecker-degree", degree = *degree);
            let (mut found, mut table) = (None, table!(trace, label!("column-values"), "g", ""));
            search.run(&lists[..=*degree], &|_, _| true, &mut |values, g| {
                if !WHOLE.leading(f).is_divisible(&WHOLE.leading(&g)) {
                    return Ok(false);
                }
                let verdict = if trial_quotient(f, &g, self.context)?.is_none() {
                    words!("does-not-divide-f")
                } else {
                    found = Some(primitive_part(&g));
                    words!("divides-f")
                };
                row!(table, Hole::joined(values, ", "), ask(self.show_integral(&g)), verdict);
                Ok(found.is_some())
            })?;
            if table.rows.is_empty() {
                note!(trace, "kronecker-none-kept");
            }
            trace.show(table);
            if found.is_some() {
                return Ok(found);
            }
            *degree += 1;
        }
        Ok(None)
    }
}
