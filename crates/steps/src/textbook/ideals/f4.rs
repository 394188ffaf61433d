//! Faugère's F4, with its matrices written out.
//! Source: Faugère (1999), without his Simplify.
//! Cost: O(m²c) field operations in each round, for a dense matrix of m rows and c columns.

use std::collections::BTreeSet;

use algebra::ideal::monomial::{self, Exponents, Ranked};

use super::Generators;
use super::basis::{Basis, Pair, Stage};
use super::buchberger::Complete;
use super::notation::name;
use crate::prelude::*;

pub const F4: Method<Complete> = Method::new("f4", key!("method-f4"), f4);

/// A wider matrix would not fit a page, so only its size is given.
const MAX_SHOWN_COLUMNS: usize = 14;
/// Elimination skips zeros and has no monomials, so this many of its cells cost one operation on a term.
const CELLS_PER_TERM: usize = 64;

/// A monomial times a polynomial of the list.
#[derive(PartialEq)]
struct Multiple {
    factor: Exponents,
    index: usize,
}

/// Each round reduces all pairs of the least degree at once, by row reduction.
fn f4(
    board: &SparseBoard,
    generators: &[Sparse],
    has_criteria: bool,
    stage: Stage,
    trace: &mut Trace,
) -> Result<Generators> {
    heading!(trace, "f4", order = board.order_in_words());
    let mut basis = Basis::new(board, generators, has_criteria, trace)?;
    basis.explain_criteria(trace);
    while let Some(degree) = basis.next_lcm(trace).map(monomial::degree) {
        heading!(trace, "f4-next-pairs", degree = rug::Integer::from(degree));
        let mut rows = Vec::new();
        while basis.next_lcm(trace).map(monomial::degree) == Some(degree) {
            if let Some(pair) = basis.take_pair(trace)? {
                add_halves(board, &basis, &pair, &mut rows, trace)?;
            }
        }
        if !rows.is_empty() {
            let columns = add_reducers(board, &basis, &mut rows, trace)?;
            board.context.report(|| message!("progress-f4-matrix", degree, rows = rows.len(), columns = columns.len()));
            for new in reduce_rows(board, &basis, &rows, &columns, trace)? {
                step!(trace, "{} = {}", name(basis.list.len()), board.ask(&new);
                    "f4-new-lead");
                basis.push(new)?;
            }
        }
    }
    basis.finish(stage, trace)
}

impl Multiple {
    fn reaching(lead: &[u64], index: usize, basis: &Basis) -> Self {
        Self { factor: monomial::quotient(lead, &basis.leads[index]), index }
    }

    fn line(&self, board: &SparseBoard) -> Line {
        board.multiple(&(self.factor.clone(), Scalar::ONE), self.index)
    }

    fn terms<'a>(&self, basis: &'a Basis) -> Result<Vec<(Exponents, &'a Scalar)>> {
        let terms = basis.list[self.index].polynomial.terms();
        terms.map(|(exponents, coefficient)| Ok((monomial::product(&exponents, &self.factor)?, coefficient))).collect()
    }

    fn lead(&self, basis: &Basis) -> Result<Exponents> {
        monomial::product(&self.factor, &basis.leads[self.index])
    }
}

/// The two multiples whose leading terms cancel in an S-polynomial become rows.
fn add_halves(
    board: &SparseBoard,
    basis: &Basis,
    pair: &Pair,
    rows: &mut Vec<Multiple>,
    trace: &mut Trace,
) -> Result<()> {
    let halves = pair.members.map(|index| Multiple::reaching(&pair.lcm, index, basis));
    step!(trace, "S({}, {})", name(pair.members[0]), name(pair.members[1]);
        "f4-pair-rows", lcm = ask(board.monomial(&pair.lcm)), first = halves[0].line(board), second = halves[1].line(board));
    for half in halves {
        if !rows.contains(&half) {
            rows.push(half);
        }
    }
    board.spend(rows.len() / CELLS_PER_TERM, &Scalar::ONE)
}

/// Symbolic preprocessing: each monomial that a leading monomial divides gets a row. Gives the monomials, descending.
fn add_reducers(
    board: &SparseBoard,
    basis: &Basis,
    rows: &mut Vec<Multiple>,
    trace: &mut Trace,
) -> Result<Vec<Exponents>> {
    let led = rows.iter().map(|row| row.lead(basis)).collect::<Result<BTreeSet<_>>>()?;
    let (mut waiting, mut columns, mut read) = (BTreeSet::new(), Vec::new(), 0);
    loop {
        for row in &rows[read..] {
            let terms = row.terms(basis)?;
            board.spend(terms.len() + basis.leads.len() / 32, &Scalar::ONE)?;
            let is_new = |exponents: &Exponents| columns.last() != Some(exponents);
            waiting.extend(terms.into_iter().map(|term| term.0).filter(is_new).map(|new| Ranked(new, board.order)));
        }
        read = rows.len();
        let Some(Ranked(column, _)) = waiting.pop_last() else { return Ok(columns) };
        let divisor = basis.leads.iter().position(|lead| monomial::divides(lead, &column));
        if let Some(index) = divisor.filter(|_| !led.contains(&column)) {
            let reducer = Multiple::reaching(&column, index, basis);
            step!(trace, "{}", reducer.line(board); "f4-reducer", monomial = board.monomial(&column));
            rows.push(reducer);
        }
        columns.push(column);
    }
}

/// The rows of the echelon form whose leading monomials no row had before.
fn reduce_rows(
    board: &SparseBoard,
    basis: &Basis,
    rows: &[Multiple],
    columns: &[Exponents],
    trace: &mut Trace,
) -> Result<Generators> {
    let cells = rows.len().saturating_mul(columns.len());
    let coefficients = rows.iter().flat_map(|row| basis.list[row.index].polynomial.coefficients());
    let largest = coefficients.max_by_key(|coefficient| coefficient.bits()).unwrap_or(&Scalar::ONE);
    board.spend(cells.saturating_mul(rows.len().div_ceil(CELLS_PER_TERM)), largest)?;
    let place = |monomial: &[u64]| columns.partition_point(|column| board.order.compare(column, monomial).is_gt());
    let (mut matrix, mut is_led) = (vec![vec![Scalar::ZERO; columns.len()]; rows.len()], vec![false; columns.len()]);
    for (row, cells) in rows.iter().zip(&mut matrix) {
        row.terms(basis)?
            .into_iter()
            .for_each(|(exponents, coefficient)| cells[place(&exponents)] = coefficient.clone());
        is_led[place(&row.lead(basis)?)] = true;
    }
    let is_shown = trace.is_on() && columns.len() <= MAX_SHOWN_COLUMNS;
    note!(trace, "f4-matrix-size", rows = rows.len(), columns = columns.len());
    if is_shown {
        trace.show(grid(board, columns, &matrix, rows.iter().map(|row| row.line(board))));
    }
    let echelon = domain::matrix::rref(&board.ring.base, matrix, board.context)?;
    let is_new = || echelon.pivots.iter().map(|&pivot| !is_led[pivot]);
    note!(trace, "f4-rank", rank = echelon.pivots.len());
    if is_shown {
        let labels = is_new().map(|is_new| if is_new { words!("f4-new") } else { Line::blank() });
        trace.show(grid(board, columns, &echelon.rows, labels));
    }
    if !is_new().any(|is_new| is_new) {
        note!(trace, "f4-nothing-new");
    }
    let new_rows = echelon.rows.iter().zip(is_new()).filter(|(_, is_new)| *is_new);
    Ok(new_rows.map(|(row, _)| board.ring.polynomial(columns.iter().cloned().zip(row.iter().cloned()))).collect())
}

/// As many rows of a matrix as there are labels, under the monomials.
fn grid(
    board: &SparseBoard,
    columns: &[Exponents],
    matrix: &Matrix<Scalar>,
    labels: impl Iterator<Item = Line>,
) -> Table {
    let headers = columns.iter().map(|column| formula!("{}", board.monomial(column)));
    let mut table = Table::new(true, [Line::blank()].into_iter().chain(headers).collect());
    table.bars = vec![1];
    for (label, row) in labels.zip(matrix) {
        table.labelled(label, row.iter().map(|cell| board.space.scalar(cell)));
    }
    table
}
