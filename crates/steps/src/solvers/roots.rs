//! Roots in the ring of the coefficients.

use algebra::congruence;

use super::factoring::{check_degree, split_power};
use crate::prelude::*;
use crate::textbook::factoring::methods::RATIONAL_ROOTS;
use crate::textbook::integers::lifting;

/// Elements times terms that a search through a whole ring may take: some seconds.
const MAX_SEARCH: f64 = 1e7;
/// Up to this modulus the steps try every residue.
const MAX_TABULATED: u32 = 12;

/// Zero is allowed only over a finite ring.
pub fn roots(job: &mut Job, space: &Space, f: &Sparse) -> Result<Value> {
    let is_field = field::is_field(&space.domain, job.context)?;
    let is_residues = space.domain.is_residues();
    let is_tabulated = job.trace.is_on() && job.choice.asked.is_none();
    let mut roots = if is_residues && !(is_tabulated && (is_field || space.domain.size() <= MAX_TABULATED)) {
        modulo_integer(job, space, f)?
    } else if space.domain.is_finite() && (f.is_zero() || !is_field) {
        in_finite_ring(job, space, f)?
    } else if !is_field {
        return Err(error!(Argument, "roots-needs-field"));
    } else if job.choice.asked.is_some() || job.trace.is_on() {
        check_degree(f.total_degree())?;
        (RATIONAL_ROOTS.run)(&Board::dense(space, job.context), &space.ring(job.context).dense(f, 0)?, job.trace)?
    } else if space.domain == Domain::Rationals && !f.is_constant() {
        mpoly::factor::rational_roots(f, job.context)?
    } else {
        let (power, rest) = split_power(job, space, f)?;
        let mut roots = field::roots(&space.domain, &rest, job.context)?;
        roots.extend((power > 0).then_some(Scalar::ZERO));
        roots
    };
    if job.is_in_integers() && !roots.iter().all(Scalar::is_integer) {
        note!(job.trace, "only-whole-roots");
        roots.retain(Scalar::is_integer);
    }
    roots.order_by(Scalar::compare);
    Ok(Value::list(roots.iter().map(|root| space.scalar(root))))
}

fn modulo_integer(job: &mut Job, space: &Space, f: &Sparse) -> Result<Vec<Scalar>> {
    let terms =
        f.coefficients().iter().enumerate().map(|(term, c)| (f.term_degree(term) as u64, Integers.typed(c))).collect();
    let modulus = space.domain.characteristic();
    let roots = if job.trace.is_on() || job.choice.asked.is_some() {
        note!(job.trace, "roots-modulo-prime-powers", f = space.value(f.clone()));
        lifting::roots(&terms, &modulus, job.context, job.trace)?
    } else {
        congruence::roots_modulo(&terms, &modulus, job.context)?
    };
    Ok(roots.into_iter().map(Scalar::from).collect())
}

/// Where a polynomial may have more roots than its degree.
fn in_finite_ring(job: &mut Job, space: &Space, f: &Sparse) -> Result<Vec<Scalar>> {
    let size = space.domain.size();
    if size.to_f64() * f.len().max(1) as f64 > MAX_SEARCH {
        return Err(error!(Limit, "ring-search-limit"));
    }
    Board::dense(space, job.context).roots_by_trial(f, size.to_u32_wrapping(), job.trace)
}
