//! The division algorithm, S-polynomials, and normal forms.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §2.3 and §2.6.
//! Cost: O(s + t) operations on terms for each leading term, with s divisors of t terms; a normal form needs a basis.

use algebra::ideal::division::{self, Division, Divisor};
use algebra::ideal::monomial::lcm;

use super::Generators;
use super::buchberger::buchberger;
use super::notation::name;
use crate::prelude::*;

/// The quotients and the remainder, with a row for each leading term.
pub(super) fn long_division(
    board: &SparseBoard,
    f: &Sparse,
    divisors: &[Divisor],
    trace: &mut Trace,
) -> Result<(Generators, Sparse)> {
    let mut division = Division::new(&board.ring, f, divisors, board.order);
    let mut rows = table!(
        trace,
        words!("column-leading-term"),
        words!("column-divisor"),
        words!("column-to-quotient"),
        words!("column-to-remainder"),
        words!("column-left-to-divide")
    );
    while let Some(step) = division.step()? {
        let subtracted = step.divided.as_ref().map_or(0, |(index, _)| divisors[*index].polynomial.len());
        let shown = if trace.is_on() { division.rest_length() } else { 0 };
        board.spend(1 + divisors.len() / 32 + subtracted + shown, &step.term.1)?;
        let (lead, rest) = (|| board.term(&step.term), || board.show(&division.rest()));
        match &step.divided {
            Some((index, factor)) => {
                row!(rows, lead(), name(*index), ask(board.term(factor)), Line::blank(), ask(rest()))
            }
            None => row!(rows, lead(), Line::blank(), Line::blank(), lead(), rest()),
        }
    }
    trace.show(rows);
    division.finish()
}

/// The quotients and the remainder of `f` by a list, of which the first that fits is used each time.
pub fn divide(board: &SparseBoard, f: &Sparse, divisors: &[Sparse], trace: &mut Trace) -> Result<(Generators, Sparse)> {
    let divisors = Divisor::list(divisors, board.order);
    heading!(trace, "divide-in-order", f = board.show(f), order = board.order_in_words());
    board.introduce(&divisors, trace);
    note!(trace, "first-divisor-that-fits");
    let (quotients, remainder) = long_division(board, f, &divisors, trace)?;
    let used = quotients.iter().enumerate().filter(|(_, quotient)| !quotient.is_zero());
    let products = used.map(|(index, quotient)| board.product(quotient, index));
    let sum = || Hole::joined(products.chain([formula!("r")]), " + ");
    step!(trace, "f = {}", sum(); "quotients-times-divisors");
    step!(trace, "r = {}", board.ask(&remainder); "the-remainder");
    Ok((quotients, remainder))
}

/// The remainder by the reduced Gröbner basis of the generators.
pub fn normal_form(board: &SparseBoard, f: &Sparse, generators: &[Sparse], trace: &mut Trace) -> Result<Sparse> {
    heading!(trace, "remainder-needs-basis");
    let basis = trace.nested(|trace| buchberger(board, generators, true, trace))?;
    step!(trace, "G = {}", board.list(basis.clone()); "by-buchberger");
    Ok(divide(board, f, &basis, trace)?.1)
}

pub fn is_member(board: &SparseBoard, f: &Sparse, generators: &[Sparse], trace: &mut Trace) -> Result<bool> {
    let is_member = normal_form(board, f, generators, trace)?.is_zero();
    note!(trace, "membership-verdict", is_member);
    Ok(is_member)
}

/// S(gᵢ, gⱼ), shown as the difference of two multiples.
pub(super) fn cancel_leads(
    board: &SparseBoard,
    list: &[Divisor],
    [i, j]: [usize; 2],
    trace: &mut Trace,
) -> Result<Sparse> {
    let (Some(first), Some(second)) = (&list[i].lead, &list[j].lead) else { return Ok(board.ring.zero()) };
    let [u, v] = division::cofactors(&board.ring, first, second)?;
    let s = division::s_polynomial(&board.ring, &list[i], &list[j])?;
    board.spend(s.len(), &u.1)?;
    step!(
        trace, "S({}, {}) = {} - {} = {}", name(i), name(j), board.multiple(&u, i), board.multiple(&v, j),
        board.ask(&s);
        "monomial-cancels", monomial = board.monomial(&lcm(&first.0, &second.0)));
    Ok(s)
}

/// For two polynomials that are not zero.
pub fn s_polynomial(board: &SparseBoard, pair: &[Sparse], trace: &mut Trace) -> Result<Sparse> {
    let pair = Divisor::list(pair, board.order);
    heading!(trace, "s-polynomial", order = board.order_in_words());
    board.introduce(&pair, trace);
    if let (true, Some(first), Some(second)) = (trace.is_on(), &pair[0].lead, &pair[1].lead) {
        let common = board.monomial(&lcm(&first.0, &second.0));
        heading!(trace, "s-polynomial-plan");
        step!(trace, "lcm({}, {}) = {}", board.monomial(&first.0), board.monomial(&second.0), ask(common);
            "the-higher-powers");
        for (index, factor) in division::cofactors(&board.ring, first, second)?.iter().enumerate() {
            let product = board.ring.product(&board.ring.polynomial([factor.clone()]), &pair[index].polynomial)?;
            step!(trace, "{} = {}", board.multiple(factor, index), board.ask(&product);
                "leads-with-lcm");
        }
    }
    let s = division::s_polynomial(&board.ring, &pair[0], &pair[1])?;
    step!(trace, "S({}, {}) = {}", name(0), name(1), board.ask(&s); "the-difference");
    Ok(s)
}
