//! The operations on ideals, each as the elimination that it comes down to.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §3.1 and §4.2 to §4.4.
//! Cost: a lexicographic basis for each elimination, of which a quotient or a saturation takes up to two a divisor.

use algebra::ideal::operations::{blend, divide_each, with_inverse};

use super::Generators;
use super::buchberger::buchberger;
use crate::prelude::*;

/// The reduced basis, as one line whose work `depth:` opens.
fn basis(board: &SparseBoard, generators: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let basis = trace.nested(|trace| buchberger(board, generators, true, trace))?;
    step!(trace, "G = {}", board.list(basis.clone()); "in-order", order = board.order_in_words());
    Ok(basis)
}

/// The board with one more variable, the largest, under a name that is free.
fn widened<'a>(board: &SparseBoard<'a>, order: MonomialOrder) -> SparseBoard<'a> {
    let variables = [&[board.space.free_name(&["t"], "t")], &*board.space.variables].concat();
    Board::sparse(Space::new(board.space.domain.clone(), variables), order, board.context)
}

/// The part of an ideal of `large` that lies in the ring of `board`, which lacks its first variables.
fn contract(board: &SparseBoard, large: &Space, generators: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let lex = Board::sparse(large.clone(), MonomialOrder::Lex, board.context);
    let count = large.variables.len() - board.ring.variables;
    let mut kept = basis(&lex, generators, trace)?;
    kept.retain(|f| (0..count).all(|variable| f.degree(variable) == 0));
    step!(trace, "E = {}", ask(lex.list(kept.clone())); "those-without", variables = Hole::joined(&large.variables[..count], ", "));
    let places: Vec<_> = (0..large.variables.len()).map(|variable| variable.checked_sub(count)).collect();
    let kept: Vec<_> = kept.into_iter().map(|f| f.renumbered(board.ring.variables, &places)).collect();
    restated(board, kept, trace)
}

/// By the elimination theorem.
pub fn eliminate(board: &SparseBoard, large: &Space, generators: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    heading!(trace, "elimination-theorem");
    contract(board, large, generators, trace)
}

/// The reduced basis in the board's order, with a line only if that changes anything.
fn restated(board: &SparseBoard, generators: Generators, trace: &mut Trace) -> Result<Generators> {
    let reduced = buchberger(board, &generators, true, &mut Trace::off())?;
    if reduced != generators {
        step!(trace, "{}", board.list(reduced.clone()); "reduced-basis-in-order", order = board.order_in_words());
    }
    Ok(reduced)
}

pub fn intersect(board: &SparseBoard, first: &[Sparse], second: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let lex = widened(board, MonomialOrder::Lex);
    let (t, system) = (&lex.space.variables[0], blend(&board.ring, first, second)?);
    heading!(trace, "intersect-ideals", first = board.list(first.to_vec()), second = board.list(second.to_vec()));
    step!(trace, "{}·I + (1 - {})·J = {}", t, t, ask(lex.list(system.clone())); "now-eliminate", variable = t);
    contract(board, &lex.space, &system, trace)
}

pub fn quotient(board: &SparseBoard, ideal: &[Sparse], divisors: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    intersect_over(board, divisors, trace, &|f, trace| {
        let multiples = intersect(board, ideal, std::slice::from_ref(f), trace)?;
        let part = divide_each(&board.ring, &multiples, f)?;
        step!(trace, "I : J = {}", ask(board.list(part.clone())); "divide-each-by", divisor = board.show(f));
        restated(board, part, trace)
    })
}

pub fn saturate(board: &SparseBoard, ideal: &[Sparse], divisors: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let lex = widened(board, MonomialOrder::Lex);
    intersect_over(board, divisors, trace, &|f, trace| {
        heading!(trace, "saturate", ideal = board.list(ideal.to_vec()), f = board.show(f));
        contract(board, &lex.space, &inverted(board, &lex, ideal, f, trace)?, trace)
    })
}

fn inverted(
    board: &SparseBoard,
    wide: &SparseBoard,
    ideal: &[Sparse],
    f: &Sparse,
    trace: &mut Trace,
) -> Result<Generators> {
    let (t, system) = (&wide.space.variables[0], with_inverse(&board.ring, ideal, f)?);
    step!(trace, "I + ({}·f - 1) = {}", t, ask(wide.list(system.clone())); "stands-for-inverse", variable = t);
    Ok(system)
}

type Colon<'a> = &'a dyn Fn(&Sparse, &mut Trace) -> Result<Generators>;

/// The intersection of one ideal for each divisor that is not zero.
fn intersect_over(board: &SparseBoard, divisors: &[Sparse], trace: &mut Trace, colon: Colon) -> Result<Generators> {
    let divisors: Vec<_> = divisors.iter().filter(|f| !f.is_zero()).collect();
    let Some((first, others)) = divisors.split_first() else {
        note!(trace, "quotient-by-zero");
        return Ok(vec![board.ring.one()]);
    };
    if !others.is_empty() {
        note!(trace, "quotient-by-each");
    }
    let mut intersection = colon(first, trace)?;
    for f in others {
        intersection = intersect(board, &intersection, &colon(f, trace)?, trace)?;
    }
    Ok(intersection)
}

pub fn is_in_radical(board: &SparseBoard, f: &Sparse, ideal: &[Sparse], trace: &mut Trace) -> Result<bool> {
    let wide = widened(board, board.order);
    heading!(trace, "radical-question", f = board.show(f), ideal = board.list(ideal.to_vec()));
    let system = inverted(board, &wide, ideal, f, trace)?;
    let is_in_radical = ideal::is_unit_ideal(&basis(&wide, &system, trace)?);
    if is_in_radical {
        note!(trace, "radical-member");
    } else {
        note!(trace, "radical-not-member");
    }
    Ok(is_in_radical)
}

/// `None` for the unit ideal.
pub fn dimension(board: &SparseBoard, generators: &[Sparse], trace: &mut Trace) -> Result<Option<usize>> {
    heading!(trace, "dimension-by-leads");
    let basis = basis(board, generators, trace)?;
    let Some(dimension) = ideal::dimension(&board.ring, &basis, board.order)? else {
        note!(trace, "dimension-of-whole-ring");
        return Ok(None);
    };
    let leads = ideal::leading_monomials(&basis, board.order);
    let leads = leads.into_iter().map(|lead| board.ring.polynomial([(lead, board.ring.base.one())]));
    step!(trace, "L = {}", ask(board.list(leads.collect())); "its-leading-monomials");
    note!(trace, "independent-variables", dimension = ask(dimension), variables = board.ring.variables);
    Ok(Some(dimension))
}
