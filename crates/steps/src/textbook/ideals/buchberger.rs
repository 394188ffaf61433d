//! Buchberger's criterion for a Gröbner basis, and his algorithm.
//! Source: Buchberger (1965); Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §2.6 and §2.7.
//! Cost: up to s²/2 divisions for a final list of s; s is doubly exponential in the number of variables at worst.

use algebra::ideal::monic;

use super::Generators;
use super::basis::{Basis, Pair, Stage, used};
use super::division::{cancel_leads, long_division};
use super::notation::name;
use crate::prelude::*;

/// A basis of the generators, with or without the criteria.
pub type Complete = fn(&SparseBoard, &[Sparse], bool, Stage, &mut Trace) -> Result<Generators>;

pub const BUCHBERGER: Method<Complete> = Method::new("buchberger", key!("method-buchberger"), complete);

/// The reduced basis.
pub fn buchberger(
    board: &SparseBoard,
    generators: &[Sparse],
    has_criteria: bool,
    trace: &mut Trace,
) -> Result<Generators> {
    complete(board, generators, has_criteria, Stage::Reduced, trace)
}

/// Pairs are taken by least lcm, and `has_criteria` lets some be skipped.
fn complete(
    board: &SparseBoard,
    generators: &[Sparse],
    has_criteria: bool,
    stage: Stage,
    trace: &mut Trace,
) -> Result<Generators> {
    heading!(trace, "buchberger", order = board.order_in_words());
    let mut basis = Basis::new(board, generators, has_criteria, trace)?;
    if basis.list.len() > 1 {
        heading!(trace, "buchberger-divide-pairs");
        basis.explain_criteria(trace);
    }
    while basis.next_lcm(trace).is_some() {
        let Some(pair) = basis.take_pair(trace)? else { continue };
        let remainder = remainder(board, &basis, &pair, trace)?;
        if !remainder.is_zero() {
            let new = monic(&board.ring, &remainder, board.order)?;
            step!(trace, "{} = {}", name(basis.list.len()), board.show(&new); "buchberger-joins");
            basis.push(new)?;
            board.context.report(|| message!("progress-buchberger", count = basis.list.len()));
        }
    }
    basis.finish(stage, trace)
}

/// What the list leaves of the S-polynomial of a pair.
fn remainder(board: &SparseBoard, basis: &Basis, pair: &Pair, trace: &mut Trace) -> Result<Sparse> {
    let s = cancel_leads(board, &basis.list, pair.members, trace)?;
    if s.is_zero() {
        return Ok(s);
    }
    let (quotients, remainder) = trace.nested(|trace| long_division(board, &s, &basis.list, trace))?;
    let [first, second] = pair.members.map(name);
    if remainder == s {
        step!(trace, "S({}, {}) → {}", first, second, board.show(&s); "own-remainder");
    } else {
        step!(trace, "S({}, {}) → {}", first, second, board.ask(&remainder);
            "remainder-using", quotients = used(&quotients));
    }
    Ok(remainder)
}

/// Whether every S-polynomial leaves no remainder.
pub fn is_groebner(board: &SparseBoard, polynomials: &[Sparse], has_criteria: bool, trace: &mut Trace) -> Result<bool> {
    heading!(trace, "buchberger-criterion", order = board.order_in_words());
    let mut basis = Basis::new(board, polynomials, has_criteria, trace)?;
    if basis.list.len() < 2 {
        note!(trace, "buchberger-no-pair");
        return Ok(true);
    }
    heading!(trace, "buchberger-test");
    basis.explain_criteria(trace);
    while basis.next_lcm(trace).is_some() {
        let Some(pair) = basis.take_pair(trace)? else { continue };
        if !remainder(board, &basis, &pair, trace)?.is_zero() {
            note!(trace, "buchberger-not-basis");
            return Ok(false);
        }
    }
    note!(trace, "buchberger-is-basis");
    Ok(true)
}
