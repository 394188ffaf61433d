//! Factoring over GF(q): what its methods share, and trial division by irreducibles.
//! Source: schoolbook.
//! Cost: O(q^(n/2)) candidate divisors for degree n, each sieved by the smaller irreducibles.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use algebra::factor::{Factorization, Powers};

use super::methods;
use crate::prelude::*;

type Split<Board> = fn(&Board, &Dense<Scalar>, &mut Trace) -> Result<Vec<Dense<Scalar>>>;

/// What one trial costs beside its arithmetic, in operations on residues.
const TRIAL_OVERHEAD: f64 = 100.0;

impl DenseBoard<'_> {
    /// By `split` on each square-free part.
    pub(super) fn factor_over_finite_field(
        &self,
        f: &Dense<Scalar>,
        split: Split<Self>,
        trace: &mut Trace,
    ) -> Result<Factorization<Scalar>> {
        let (unit, f) = self.take_out_unit(f, trace)?;
        Ok(Factorization { unit, factors: self.factor_each_part(&f, trace, &|part, trace| split(self, part, trace))? })
    }

    pub(super) fn group_by_degree(
        &self,
        f: &Dense<Scalar>,
        factor: methods::Factor,
        trace: &mut Trace,
    ) -> Result<Vec<(Dense<Scalar>, usize)>> {
        let mut groups: BTreeMap<usize, Dense<Scalar>> = BTreeMap::new();
        for (factor, _) in factor(self, f, trace)?.factors {
            let group = groups.entry(factor.degree()).or_insert_with(|| self.ring.one());
            *group = self.multiply(group, &factor)?;
        }
        note!(trace, "group-by-degree");
        Ok(groups.into_iter().map(|(degree, product)| (product, degree)).collect())
    }

    /// Divides `rest` by the factor as often as it goes.
    fn remove(&self, rest: &mut Dense<Scalar>, factor: Dense<Scalar>) -> Result<(Dense<Scalar>, usize)> {
        let mut exponent = 0;
        while let Some(quotient) = self.ring.divide_exact(rest, &factor, self.context)? {
            self.context.poll()?;
            (*rest, exponent) = (quotient, exponent + 1);
        }
        Ok((factor, exponent))
    }

    pub(super) fn trial(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<Factorization<Scalar>> {
        let (unit, mut rest) = self.take_out_unit(f, trace)?;
        let mut factors = self.divide_by_irreducibles(&mut rest, false, trace)?;
        if rest.degree() > 0 {
            step!(trace, "{}", self.show(&rest); "irreducible-by-half-degree");
            factors.push((rest, 1));
        }
        Ok(Factorization { unit, factors })
    }

    /// Irreducibility by trial division.
    pub(super) fn has_no_divisor(&self, f: &Dense<Scalar>, trace: &mut Trace) -> Result<bool> {
        let mut f = match self.open_question(f, false, trace)? {
            ControlFlow::Break(answer) => return Ok(answer),
            ControlFlow::Continue(f) => f,
        };
        note!(trace, "reducible-has-small-factor", half = f.degree() / 2);
        let Some((divisor, _)) = self.divide_by_irreducibles(&mut f, true, trace)?.pop() else {
            note!(trace, "no-small-factor");
            return Ok(true);
        };
        step!(trace, "f = {}·{}", self.show(&divisor), self.ask(&self.quotient(&f, &divisor)?); "verdict-reducible");
        Ok(false)
    }

    /// Takes out the monic irreducibles of up to half the degree of the rest, or only finds the first that divides it.
    fn divide_by_irreducibles(
        &self,
        rest: &mut Dense<Scalar>,
        stops_at_first: bool,
        trace: &mut Trace,
    ) -> Result<Powers<Scalar>> {
        let mut factors = Vec::new();
        let mut irreducibles: Vec<Dense<Scalar>> = Vec::new();
        let mut degree = 1;
        while 2 * degree <= rest.degree() {
            let count = (self.size_bits() * degree as f64).exp2();
            let trial_cost = (TRIAL_OVERHEAD + rest.len() as f64) * (degree * degree + 3) as f64;
            self.check_work(methods::TRIAL.name, count * trial_cost)?;
            let mut table = if degree == 1 {
                heading!(trace, "heading-roots");
                table!(trace, "c", formula!("f(c)").modulo(self.field()), "")
            } else {
                heading!(trace, "irreducibles-of-degree", degree);
                table!(trace, label!("column-divisor"), label!("column-remainder"), "")
            };
            for index in 0..count.round() as u64 {
                self.context.poll()?;
                if 2 * degree > rest.degree() {
                    break;
                }
                let index = Integer::from(index);
                let root = (degree == 1).then(|| self.field().element(&index));
                let divisor =
                    root.as_ref().map_or_else(|| field::monic_at(self.field(), degree, &index), |c| self.linear(c));
                let smaller = irreducibles.iter().take_while(|known| 2 * known.degree() <= degree);
                let mut quotients = smaller.map(|known| self.ring.divide_exact(&divisor, known, self.context));
                if quotients.find_map(Result::transpose).transpose()?.is_some() {
                    continue;
                }
                let tried = || root.as_ref().map_or_else(|| self.show(&divisor), |root| self.show_scalar(root));
                let remainder = self.remainder(rest, &divisor)?;
                let (x, f) = (self.variable(), if table.is_on() { self.show(rest) } else { Value::Nothing });
                let asked = || {
                    self.ask(&remainder).hinted(match root {
                        Some(_) => words!("move-evaluate", x, point = tried(), f),
                        None => words!("move-remainder", dividend = f, divisor = tried()),
                    })
                };
                if remainder.is_zero() && stops_at_first {
                    row!(
                        table,
                        tried(),
                        asked(),
                        if degree == 1 { words!("kronecker-root") } else { words!("divides-f") }
                    );
                    trace.show(table);
                    return Ok(vec![(divisor, 1)]);
                }
                if remainder.is_zero() {
                    factors.push(self.remove(rest, divisor.clone())?);
                    let exponent = factors[factors.len() - 1].1;
                    row!(table, tried(), asked(), words!("trial-found-factor", exponent, rest = self.ask(rest)));
                } else {
                    row!(table, tried(), asked());
                }
                if 4 * degree <= rest.degree() {
                    irreducibles.push(divisor);
                }
            }
            trace.show(table);
            degree += 1;
        }
        Ok(factors)
    }
}
