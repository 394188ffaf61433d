//! The quotient by an ideal as a vector space, and what its elements do on it.

use std::sync::Arc;

use algebra::decomposition::{self, Log, ORDER};
use algebra::ideal::monomial::Exponents;
use algebra::ideal::operations::with_inverse;
use algebra::ideal::residues;

use crate::prelude::*;
use crate::textbook::ideals::tell;
use crate::value::QuotientRing;

/// A larger quotient has too many products to write.
const MAX_SHOWN_DIMENSION: usize = 16;

fn board<'a>(job: &Job<'a>, ring: &QuotientRing) -> SparseBoard<'a> {
    Board::sparse(ring.space.clone(), ring.order, job.context)
}

/// `None` if they are infinitely many.
fn monomials(job: &mut Job, ring: &QuotientRing) -> Result<Option<Vec<Exponents>>> {
    let board = board(job, ring);
    let standard = ideal::standard_monomials(&board.ring, &ring.basis, ring.order)?;
    step!(job.trace, "G = {}", board.list(ring.basis.clone()); "in-order", order = board.order_in_words());
    let leads = ideal::leading_monomials(&ring.basis, ring.order).into_iter().map(|lead| board.monomial(&lead));
    step!(job.trace, "L = {}", ask(Value::list(leads)); "its-leading-monomials");
    Ok(standard)
}

/// The standard monomials, ascending.
pub fn standard(job: &mut Job, ring: &Arc<QuotientRing>) -> Result<Vec<Exponents>> {
    let standard =
        monomials(job, ring)?.ok_or_else(|| error!(Undefined, "quotient-is-infinite", ring = ring.name()))?;
    note!(job.trace, "standard-monomials", count = ask(standard.len()));
    Ok(standard)
}

pub fn basis(job: &mut Job, ring: &Arc<QuotientRing>) -> Result<Value> {
    let (board, standard) = (board(job, ring), standard(job, ring)?);
    Ok(Value::list(
        standard.into_iter().map(|monomial| ring.space.value(board.ring.polynomial([(monomial, Scalar::ONE)]))),
    ))
}

/// The element as a polynomial of the ring, which has no other letter.
fn embedded(job: &Job, ring: &Arc<QuotientRing>, element: &Value) -> Result<Sparse> {
    Ok(ring.space.embed(&ring.element(element, job.context)?, job.context)?.into_owned())
}

/// Column j holds the element times standard monomial j.
pub fn multiplication_matrix(job: &mut Job, ring: &Arc<QuotientRing>, element: &Value) -> Result<Vec<Vec<Scalar>>> {
    let (board, f, standard) = (board(job, ring), embedded(job, ring, element)?, standard(job, ring)?);
    let forms = residues::multiples(&board.ring, &f, &ring.basis, &standard, ring.order)?;
    if standard.len() <= MAX_SHOWN_DIMENSION {
        for (monomial, form) in standard.iter().zip(&forms) {
            step!(job.trace, "{}·{} ≡ {}", board.show(&f), board.monomial(monomial), board.ask(form); "remainder-by-basis");
        }
    }
    note!(job.trace, "products-are-columns");
    Ok(residues::coordinates(&forms, &standard))
}

pub fn inverse(job: &mut Job, ring: &Arc<QuotientRing>, element: &Value) -> Result<Value> {
    let inverse = ring.inverse(element, job.context)?;
    if job.trace.is_on() {
        let product = inverse.plain().multiply(element.plain(), job.context)?;
        if let (Ok(f), board) = (embedded(job, ring, element), board(job, ring)) {
            let t = ring.space.free_name(&["t"], "t");
            let wide =
                Space::new(ring.space.domain.clone(), [std::slice::from_ref(&t), &*ring.space.variables].concat());
            let system = with_inverse(&board.ring, &ring.basis, &f)?.into_iter().map(|g| wide.value(g));
            step!(job.trace, "I + ({}·f - 1) = {}", &t, Value::list(system); "stands-for-inverse", variable = &t);
            step!(job.trace, "{} ≡ {}", &t, ask(inverse.plain()); "inverse-from-basis", variable = &t);
        }
        step!(job.trace, "{}·{} = {} ≡ 1", element.plain(), inverse.plain(), product; "remainder-by-basis");
    }
    Ok(inverse)
}

pub fn minimal_polynomial(job: &mut Job, ring: &Arc<QuotientRing>, element: &Value, name: Symbol) -> Result<Value> {
    let (board, f) = (board(job, ring), embedded(job, ring, element)?);
    let minimal = residues::minimal_polynomial(&board.ring, &f, &ring.basis)?;
    let minimal = minimal.ok_or_else(|| error!(Undefined, "element-is-transcendental", element = element.plain()))?;
    note!(job.trace, "minimal-by-elimination", element = board.show(&f));
    Ok(Space::new(ring.space.domain.clone(), [name]).value(minimal))
}

/// Whether the ideal of these generators is prime, or else maximal.
pub fn is_prime(job: &mut Job, space: &Space, generators: &[Sparse], is_maximal: bool) -> Result<bool> {
    let board = Board::sparse(space.clone(), ORDER, job.context);
    if is_maximal
        && let Some(dimension @ 1..) =
            ideal::dimension(&board.ring, &ideal::groebner(&board.ring, generators, ORDER)?, ORDER)?
    {
        let variables = Hole::joined(space.variables.iter(), ", ");
        note!(job.trace, "not-maximal-by-dimension", variables, dimension = ask(dimension));
        return Ok(false);
    }
    let mut log = Log::new(job.trace.is_on());
    let is_prime = decomposition::is_prime(&board.ring, generators, &mut log)?;
    tell(&board, &log, job.trace)?;
    match is_prime {
        true if is_maximal => note!(job.trace, "prime-of-dimension-zero"),
        true => {}
        false if log.events().iter().any(decomposition::Event::is_split) => note!(job.trace, "not-prime-by-product"),
        false => note!(job.trace, "not-prime-as-whole-ring"),
    }
    Ok(is_prime)
}

pub fn is_field(job: &mut Job, ring: &QuotientRing) -> Result<bool> {
    note!(job.trace, "field-if-maximal");
    is_prime(job, &ring.space, &ring.basis, true)
}
