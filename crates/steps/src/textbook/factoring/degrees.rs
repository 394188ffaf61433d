//! Irreducibility over Z, by setting the degrees of the factors modulo one prime beside those modulo others.
//! Source: Musser (1978); Knuth, TAOCP 2, §4.6.2.
//! Cost: one factorization over GF(p) for each prime.

use std::ops::ControlFlow;

use algebra::factor::WHOLE;
use algebra::factor::local::DegreeSet;

use super::Question;
use crate::prelude::*;

/// With none chosen, the method gives up after this many primes.
const USUAL_PRIMES: usize = 20;
/// A greater `depth:` shows the trial divisions, where there are up to about this many divisors.
const MAX_TRIALS: f64 = 200.0;

/// Those that keep the degree.
pub(super) fn first_good_primes(f: &Integral, count: usize) -> Vec<Integer> {
    let leading = WHOLE.leading(f);
    integer::primes().map(Integer::from).filter(|prime| !leading.is_divisible(prime)).take(count).collect()
}

impl DenseBoard<'_> {
    /// The degrees can only prove irreducibility, so where they do not, that is an error and no answer.
    pub(super) fn is_irreducible_by_degrees(
        &self,
        f: &Dense<Scalar>,
        question: &Question,
        trace: &mut Trace,
    ) -> Result<bool> {
        let f = match self.open_question(f, question.over_integers, trace)? {
            ControlFlow::Break(answer) => return Ok(answer),
            ControlFlow::Continue(f) => Integers.typed_dense(&f),
        };
        let leading = WHOLE.leading(&f);
        if let Some(prime) = question.primes.iter().find(|prime| leading.is_divisible(prime)) {
            return Err(error!(Undefined, "prime-lowers-degree", prime, leading));
        }
        let primes =
            if question.primes.is_empty() { first_good_primes(&f, USUAL_PRIMES) } else { question.primes.clone() };
        match self.degrees_left(&f, &primes, trace)?.first() {
            None => Ok(true),
            Some(degree) => Err(error!(Undefined, "degrees-do-not-decide", primes = Value::list(&primes), degree)),
        }
    }

    /// The degrees that a proper factor may still have. It stops at the first prime that leaves none.
    pub(super) fn degrees_left(&self, f: &Integral, primes: &[Integer], trace: &mut Trace) -> Result<Vec<usize>> {
        heading!(trace, "factor-modulo-primes");
        let (mut possible, mut rows) = (DegreeSet::up_to(f.degree()), Vec::new());
        for prime in primes {
            let local = self.modulo(prime);
            let image = local.image(f);
            let is_small = local.size_bits() * (f.degree() / 2) as f64 <= MAX_TRIALS.log2();
            let found = trace.nested(|trace| match trace.is_on() && is_small {
                true => local.trial(&image, trace),
                false => field::factor(local.field(), &image, self.context),
            });
            let algebra::factor::Factorization { unit, mut factors } = found?;
            factors.order_by(|a, b| local.show(&a.0).canonical_order(&local.show(&b.0)));
            let degrees: Vec<_> = factors.iter().flat_map(|(g, exponent)| vec![g.degree(); *exponent]).collect();
            let product = || match unit == Scalar::ONE {
                true => local.show_powers(&factors),
                false => formula!("{}·{}", local.show_scalar(&unit), local.show_powers(&factors)).into(),
            };
            if degrees.len() == 1 {
                step!(trace, "f ≡ {} (mod {})", product(), prime; "one-factor-irreducible");
                note!(trace, "irreducible-modulo-prime", prime = ask(prime));
                return Ok(Vec::new());
            }
            step!(trace, "f ≡ {} (mod {})", product(), prime; "factor-degrees", degrees = Hole::joined(&degrees, ", "));
            let mut sums = DegreeSet::up_to(f.degree());
            sums.restrict(degrees.iter().copied());
            possible.restrict(degrees);
            let left: Vec<_> = possible.proper().collect();
            let cell = if left.is_empty() { words!("cell-none") } else { ask(Value::list(&left)).into() };
            rows.push(vec![prime.into(), Value::list(sums.proper()).into(), cell]);
            if left.is_empty() {
                break;
            }
        }
        note!(trace, "degrees-are-sums");
        let mut table = table!(trace, "p", label!("column-degree-sums"), label!("column-degrees-left"));
        rows.into_iter().for_each(|row| table.push(row));
        trace.show(table);
        let left: Vec<_> = possible.proper().collect();
        if left.is_empty() {
            note!(trace, "no-degree-left");
        }
        Ok(left)
    }
}
