//! Buchberger's algorithm with a record of how each new polynomial is made of the generators: cofactors and syzygies.
//! Source: Cox, Little and O'Shea, Using Algebraic Geometry, §5.3; Schreyer (1980).
//! Cost: that of Buchberger's algorithm, and for each division a product for each divisor and generator.
//!
//! Neither result is unique. So small input takes this way with or without `steps`, and other input never does.

use algebra::ideal::certificates::{self, Vector};
use algebra::ideal::division::{self, Division, Divisor};
use algebra::ideal::monomial::leading_term;
use algebra::solve::System;

use super::basis::{Basis, Pair};
use super::division::{cancel_leads, long_division};
use super::notation::name;
use crate::prelude::*;

/// What still fits on paper: the length of the list, and the terms, degree and bits of each polynomial.
const MOST_LISTED: usize = 9;
const MOST_TERMS: usize = 40;
const MOST_DEGREE: u128 = 16;
const MOST_BITS: u64 = 64;

fn fits_on_paper(f: &Sparse) -> bool {
    f.len() <= MOST_TERMS && f.total_degree() <= MOST_DEGREE && f.coefficients().iter().all(|c| c.bits() <= MOST_BITS)
}

/// Σ hᵢ·itemᵢ, with the sign of each term in front of it.
fn written(board: &SparseBoard, cofactors: &[Sparse], item: impl Fn(usize) -> Line) -> Line {
    let mut sum = None;
    for (index, h) in cofactors.iter().enumerate().filter(|(_, h)| !h.is_zero()) {
        let is_negative = board.show(h).to_string().starts_with('-');
        let h = if is_negative { board.ring.negate(h) } else { h.clone() };
        let term = if board.ring.is_one(&h) { item(index) } else { formula!("{}·{}", board.show(&h), item(index)) };
        sum = Some(match (sum, is_negative) {
            (None, false) => term,
            (None, true) => formula!("-{}", term),
            (Some(sum), false) => formula!("{} + {}", sum, term),
            (Some(sum), true) => formula!("{} - {}", sum, term),
        });
    }
    sum.unwrap_or_else(|| formula!("0"))
}

struct Record<'a> {
    board: &'a SparseBoard<'a>,
    basis: Basis<'a>,
    /// How many generators there are. None is zero.
    count: usize,
    /// The cofactors of each polynomial of the list.
    rows: Vec<Vector>,
}

impl<'a> Record<'a> {
    fn new(board: &'a SparseBoard, generators: &[Sparse], has_criteria: bool, trace: &mut Trace) -> Result<Self> {
        heading!(trace, "buchberger-with-record", order = board.order_in_words());
        let (basis, count) = (Basis::new(board, generators, has_criteria, trace)?, generators.len());
        Ok(Self { board, basis, count, rows: algebra::linear::identity(&board.ring, count) })
    }

    /// From cofactors of the list to those of the generators.
    fn in_generators(&self, quotients: &[Sparse]) -> Result<Vector> {
        let column = |index: usize| Vec::from_iter(self.rows.iter().map(|row| row[index].clone()));
        (0..self.count).map(|index| certificates::combination(&self.board.ring, quotients, &column(index))).collect()
    }

    /// Lets the remainder of a pair join the list, or gives the relation that it has none.
    fn reduce(&mut self, pair: &Pair, trace: &mut Trace) -> Result<Option<Vector>> {
        let (board, ring, list) = (self.board, &self.board.ring, &self.basis.list);
        let s = cancel_leads(board, list, pair.members, trace)?;
        let (quotients, remainder) = trace.nested(|trace| long_division(board, &s, list, trace))?;
        let mut sum: Vector = quotients.iter().map(|quotient| ring.negate(quotient)).collect();
        let [i, j] = pair.members;
        let [first, second] = [i, j].map(|index| list[index].lead.as_ref().expect("none is zero"));
        let [u, v] = division::cofactors(ring, first, second)?.map(|term| ring.polynomial([term]));
        sum[i] = ring.add(&sum[i], &u);
        sum[j] = ring.subtract(&sum[j], &v);
        let Some((_, leading)) = leading_term(&remainder, board.order) else {
            step!(trace, "0 = {}", written(board, &sum, name); "no-remainder-left");
            return self.in_generators(&sum).map(Some);
        };
        let unit = ring.base.reciprocal(leading, board.context)?;
        let (new, sum) = (ring.scale(&remainder, &unit), Vec::from_iter(sum.iter().map(|h| ring.scale(h, &unit))));
        let row = self.in_generators(&sum)?;
        step!(trace, "{} = {} = {}", name(list.len()), written(board, &sum, name), board.ask(&new); "monic-remainder-joins");
        if sum[self.count..].iter().any(|h| !h.is_zero()) {
            step!(trace, "{} = {}", name(list.len()), written(board, &row, name); "in-the-generators");
        }
        self.rows.push(row);
        self.basis.push(new).map(|()| None)
    }

    fn fits_on_paper(&self) -> bool {
        let last = self.basis.list.last().map(|g| &g.polynomial).into_iter();
        self.rows.len() <= MOST_LISTED && last.chain(self.rows.last().into_iter().flatten()).all(fits_on_paper)
    }

    fn divides(&self, members: &[Sparse]) -> Result<bool> {
        for f in members {
            if !Division::new(&self.board.ring, f, &self.basis.list, self.board.order).finish()?.1.is_zero() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// `None` if the work outgrows the paper, or a remainder is left.
fn cofactors_by_hand(
    board: &SparseBoard,
    members: &[Sparse],
    generators: &[Sparse],
    trace: &mut Trace,
) -> Result<Option<Vec<Vector>>> {
    let mut record = Record::new(board, generators, true, trace)?;
    while !record.divides(members)? {
        if !record.fits_on_paper() || record.basis.next_lcm(trace).is_none() {
            return Ok(None);
        }
        if let Some(pair) = record.basis.take_pair(trace)? {
            record.reduce(&pair, trace)?;
        }
    }
    heading!(trace, "divide-and-use-records");
    let express = |f: &Sparse| {
        let (quotients, _) = trace.nested(|trace| long_division(board, f, &record.basis.list, trace))?;
        let row = record.in_generators(&quotients)?;
        step!(trace, "{} = {}", board.show(f), written(board, &quotients, name); "quotients-times-divisors");
        if quotients[record.count..].iter().any(|h| !h.is_zero()) {
            step!(trace, "{} = {}", board.show(f), written(board, &row, name); "in-the-generators");
        }
        Ok(row)
    };
    members.iter().map(express).collect::<Result<_>>().map(Some)
}

/// Runs a method by hand if all fits on paper, and else the fast one. Both see only the generators that are not zero.
fn either_way<T>(
    generators: &[Sparse],
    others: &[Sparse],
    trace: &mut Trace,
    by_hand: impl FnOnce(&[Sparse], &mut Trace) -> Result<Option<T>>,
    fast: impl FnOnce(&[Sparse]) -> Result<T>,
) -> Result<T> {
    let generators: Vec<_> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
    let mut work = trace.aside();
    if generators.len() <= MOST_LISTED
        && generators.iter().chain(others).all(fits_on_paper)
        && let Some(found) = by_hand(&generators, &mut work)?
    {
        trace.append(work);
        return Ok(found);
    }
    beyond_hand(words!("by-recorded-f4"), trace);
    fast(&generators)
}

/// With a zero for each generator that is zero.
fn widened(row: Vector, generators: &[Sparse]) -> Vector {
    let mut entries = row.into_iter();
    generators.iter().filter_map(|f| if f.is_zero() { Some(f.clone()) } else { entries.next() }).collect()
}

/// For each member, the h with member = Σ hᵢ·fᵢ. `None` if one is not in the ideal.
pub fn cofactors(
    board: &SparseBoard,
    members: &[Sparse],
    generators: &[Sparse],
    trace: &mut Trace,
) -> Result<Option<Vec<Vector>>> {
    let by_hand =
        |generators: &[Sparse], trace: &mut Trace| Ok(cofactors_by_hand(board, members, generators, trace)?.map(Some));
    let fast = |generators: &[Sparse]| certificates::cofactors(&board.ring, members, generators);
    let rows = either_way(generators, members, trace, by_hand, fast)?;
    Ok(rows.map(|rows| rows.into_iter().map(|row| widened(row, generators)).collect()))
}

fn syzygies_by_hand(board: &SparseBoard, generators: &[Sparse], trace: &mut Trace) -> Result<Option<Vec<Vector>>> {
    let (ring, mut record) = (&board.ring, Record::new(board, generators, false, trace)?);
    heading!(trace, "schreyer-pairs");
    let mut relations = Vec::new();
    while record.basis.next_lcm(trace).is_some() {
        if let Some(pair) = record.basis.take_pair(trace)? {
            relations.extend(record.reduce(&pair, trace)?);
        }
        if !record.fits_on_paper() {
            return Ok(None);
        }
    }
    // A constant ends the pairs early, and then each generator is a multiple of it.
    if let Some(unit) = record.basis.list.iter().position(|g| g.polynomial.is_constant()) {
        let divisor = [Divisor::new(record.basis.list[unit].polynomial.clone(), board.order)];
        for (index, f) in generators.iter().enumerate().filter(|(index, _)| *index != unit) {
            let mut sum = vec![ring.zero(); record.rows.len()];
            sum[unit] = ring.negate(&Division::new(ring, f, &divisor, board.order).finish()?.0[0]);
            sum[index] = ring.one();
            step!(trace, "0 = {}", written(board, &sum, name); "no-remainder-left");
            relations.push(record.in_generators(&sum)?);
        }
    }
    Ok(Some(relations))
}

/// Generators of the h with Σ hᵢ·fᵢ = 0, none of which the others generate. The first entry that is not zero is monic.
pub fn syzygies(board: &SparseBoard, generators: &[Sparse], trace: &mut Trace) -> Result<Vec<Vector>> {
    let ring = &board.ring;
    let by_hand = |generators: &[Sparse], trace: &mut Trace| syzygies_by_hand(board, generators, trace);
    let found = either_way(generators, &[], trace, by_hand, |generators| certificates::syzygies(ring, generators))?;
    let found: Vec<_> = found.into_iter().map(|row| widened(row, generators)).collect();
    let mut rows = Vec::new();
    for index in (0..generators.len()).filter(|&index| generators[index].is_zero()) {
        rows.push(Vec::from_iter((0..generators.len()).map(|other| ring.small(i64::from(other == index)))));
    }
    heading!(trace, "syzygies-kept");
    for place in certificates::irredundant(ring, &found, generators)? {
        let leading = found[place].iter().find_map(|h| leading_term(h, board.order)).expect("it is not zero").1;
        let unit = ring.base.reciprocal(leading, board.context)?;
        let row = Vec::from_iter(found[place].iter().map(|h| ring.scale(h, &unit)));
        step!(trace, "0 = {}", written(board, &row, |index| formula!("({})", board.show(&generators[index]))));
        rows.push(row);
    }
    if rows.is_empty() {
        note!(trace, "syzygies-none");
    }
    Ok(rows)
}

/// Writes 1 in the equations of a system, if they have no common zero in any field.
pub fn refute(space: &Space, system: &System, context: &Context, trace: &mut Trace) -> Result<()> {
    let board = Board::sparse(space.clone(), MonomialOrder::GradedReverseLex, context);
    let (ring, equations) = (&board.ring, &system.equations);
    if !ideal::is_unit_ideal(&system.basis(ring, board.order)?) {
        return Ok(());
    }
    // With denominators, a power of them is what the numerators give.
    let (basis, mut power) = (ideal::groebner(ring, equations, board.order)?, ring.one());
    while !ideal::normal_form(ring, &power, &basis, board.order)?.is_zero() {
        power = ring.product(&power, &system.denominator)?;
    }
    heading!(trace, "certificate-of-no-solution");
    let rows = trace.nested(|trace| cofactors(&board, std::slice::from_ref(&power), equations, trace))?;
    let sum =
        written(&board, &rows.expect("it is a member")[0], |index| formula!("({})", board.show(&equations[index])));
    match power.is_constant() {
        true => step!(trace, "1 = {}", sum; "solution-makes-zero"),
        false => step!(trace, "1 = ({})/{}", sum, board.show(&power); "solution-makes-zero"),
    }
    Ok(())
}
