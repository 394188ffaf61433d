//! Zassenhaus's method: factor modulo a prime, lift, and try products of the lifted factors.
//! Source: Zassenhaus (1969); von zur Gathen and Gerhard, Modern Computer Algebra, §15.6.
//! Cost: up to 2^r subsets of the r modular factors, each with its product and perhaps a trial division.

use algebra::factor::WHOLE;
use algebra::factor::recombine::trial_quotient;
use algebra::integer::choices::next_choice;
use algebra::upoly::primitive_part;

use super::integers::{Modular, subset_name};
use super::methods;
use crate::prelude::*;

/// The most subsets of one size, times the squared degree: some seconds of products.
const MAX_SEARCH: u64 = 100_000_000;

impl DenseBoard<'_> {
    /// For a primitive square-free f with f(0) ≠ 0.
    pub(super) fn zassenhaus(&self, mut f: Integral, trace: &mut Trace) -> Result<Vec<Integral>> {
        let mut local = self.factor_modulo_prime(&f, false, trace)?;
        if local.factors.len() == 1 {
            return Ok(vec![f]);
        }
        heading!(trace, "van-hoeij-lift");
        let bound = self.recovery_bound(&f, trace);
        self.lift_above(&f, &mut local, &bound, trace)?;
        heading!(trace, "zassenhaus-products");
        let mut table = candidate_table(trace);
        let mut unused: Vec<usize> = (0..local.factors.len()).collect();
        let degree_of = |subset: &[usize]| subset.iter().map(|&index| local.factors[index].degree()).sum::<usize>();
        let (mut factors, mut size) = (Vec::new(), 1);
        // The factors are in order of degree, so the first ones make the smallest product.
        while size < unused.len() && 2 * degree_of(&unused[..size]) <= f.degree() {
            let subsets = Integer::from(Integer::binomial_u(unused.len() as u32, size as u32));
            if subsets * f.len().pow(2) as u64 > MAX_SEARCH {
                let error = too_slow(methods::ZASSENHAUS.name);
                return Err(error.with_hint(message!("hint-van-hoeij")));
            }
            let pool = unused.clone();
            let mut subset = pool[..size].to_vec();
            loop {
                self.context.poll()?;

                // Of two complementary halves, only that with the first factor is tried.
                let twice = 2 * degree_of(&subset);
                let is_small =
                    twice < f.degree() || twice == f.degree() && (2 * size != unused.len() || subset[0] == unused[0]);
                if is_small
                    && subset.iter().all(|index| unused.contains(index))
                    && let Some(factor) = self.try_subset(&mut f, &local, &subset, &mut table)?
                {
                    factors.push(factor);
                    unused.retain(|index| !subset.contains(index));
                }
                if !next_choice(&mut subset, &pool) {
                    break;
                }
            }
            size += 1;
        }
        trace.show(table);
        step!(trace, "{}", self.show_integral(&f); "zassenhaus-irreducible");
        factors.push(f);
        Ok(factors)
    }

    /// Divides f by the factor that these lifted factors give, if they give one.
    pub(super) fn try_subset(
        &self,
        f: &mut Integral,
        local: &Modular,
        subset: &[usize],
        table: &mut Table,
    ) -> Result<Option<Integral>> {
        let candidate = self.candidate(f, local, subset)?;
        let primitive = primitive_part(&candidate);
        let constant = &primitive.coefficients()[0];
        let passes = f.coefficients()[0].is_divisible(constant);
        let quotient = if passes { trial_quotient(f, &primitive, self.context)? } else { None };
        row!(
            table,
            subset_name(subset),
            ask(self.show_integral(&candidate)),
            self.show_integral(&primitive),
            match &quotient {
                Some(quotient) => words!("zassenhaus-factor", quotient = ask(self.show_integral(quotient))),
                None if passes => words!("does-not-divide-f"),
                None => words!("zassenhaus-constant-fails", constant, value = WHOLE.coefficient(f, 0)),
            }
        );
        Ok(quotient.map(|quotient| {
            *f = quotient;
            primitive
        }))
    }
}

pub(super) fn candidate_table(trace: &Trace) -> Table {
    table!(trace, "g", "lc(f)·g mod m", label!("column-primitive-part"), "")
}
