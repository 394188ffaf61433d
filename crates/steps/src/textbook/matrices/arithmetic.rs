//! Each entry of a sum, a multiple, a product or a transpose, beside the work that gives it.
//! Source: schoolbook.
//! Cost: a line for each entry.

use crate::prelude::*;
use crate::textbook::after_sign;
use crate::trace::Step;

/// The most rows or columns that are worked entry by entry.
const HAND_SIZE: usize = 8;

/// If they are not, the trace says so.
fn are_short(operands: &[&Value], trace: &mut Trace) -> bool {
    let is_short = |value: &&Value| {
        value.as_packed().is_none() && value.as_slice().len() <= HAND_SIZE && value.rows()[0].len() <= HAND_SIZE
    };
    let are_short = operands.iter().all(is_short);
    if !are_short {
        note!(trace, "matrix-too-large-to-write");
    }
    are_short
}

/// The matrix, with each entry as `cell` writes it.
pub fn show(matrix: &Value, cell: &dyn Fn(&Value, usize, usize) -> Line, trace: &mut Trace) {
    let mut table = trace.matrix();
    for (row, i) in matrix.rows().into_iter().zip(0..).filter(|_| trace.is_on()) {
        table.push(row.iter().zip(0..).map(|(entry, j)| cell(entry, i, j)).collect());
    }
    trace.show(table);
}

/// Work and its value, which is a residue under `mod`, or where the entry is one.
fn worked(work: impl Into<Hole>, entry: &Value, modulus: Option<&Value>) -> Line {
    let own =
        entry.space().filter(|space| space.domain.is_residues()).map(|space| space.domain.characteristic().into());
    match modulus.cloned().or(own) {
        Some(modulus) => formula!("{} ≡ {} (mod {})", work.into(), ask(entry), modulus),
        None => formula!("{} = {}", work.into(), ask(entry)),
    }
}

/// Each term comes with whether it is subtracted.
pub fn sum(terms: &[(bool, Value)], result: &Value, modulus: Option<&Value>, trace: &mut Trace) {
    if !are_short(&[result], trace) {
        return;
    }
    note!(trace, "add-entry-by-entry");
    let cell = |entry: &Value, i: usize, j: usize| {
        let term = |((is_subtracted, term), place): (&(bool, Value), usize)| {
            let value = term.rows()[i][j].clone();
            match (is_subtracted, place) {
                (false, 0) => value.into(),
                (false, _) => formula!(" + {}", after_sign(value)),
                (true, _) => formula!(" - {}", value),
            }
        };
        worked(Hole::joined(terms.iter().zip(0..).map(term), ""), entry, modulus)
    };
    show(result, &cell, trace);
}

pub fn product([left, right]: [&Value; 2], result: &Value, modulus: Option<&Value>, trace: &mut Trace) -> Result<()> {
    if !are_short(&[left, right], trace) {
        return Ok(());
    }
    let times = |a: &Value, b: &Value| formula!("{}·{}", after_sign(a.clone()), after_sign(b.clone()));
    if !(left.is_array() && right.is_array()) {
        let (scalar, matrix) = if left.is_array() { (right, left) } else { (left, right) };
        note!(trace, "multiply-each-entry", scalar);
        show(result, &|entry, i, j| worked(times(scalar, &matrix.rows()[i][j]), entry, modulus), trace);
        return Ok(());
    }
    let columns = if right.matrix_size().is_some() { right.transposed()? } else { right.clone() };
    let (is_matrix, entries) = (result.matrix_size().is_some(), result.rows().concat());
    let places = left
        .rows()
        .into_iter()
        .zip(1usize..)
        .flat_map(|row| columns.rows().into_iter().zip(1usize..).map(move |column| (row, column)));
    note!(trace, "rows-times-columns");
    for (((first, row), (second, column)), entry) in places.zip(&entries) {
        let name = if is_matrix { formula!("c_({}{})", row, column) } else { formula!("c_{}", row.max(column)) };
        let terms = Hole::joined(first.iter().zip(second).map(|(a, b)| times(a, b)), " + ");
        let formula = worked(formula!("{} = {}", name, terms), entry, modulus);
        trace.push(Step::Equation { formula, reason: words!("row-times-column", row, column) });
    }
    Ok(())
}

/// One product on the way to a power. Its entries are worked out at a greater depth, unless it is the only one.
pub fn power(
    [left, right]: [&Value; 2],
    result: &Value,
    exponent: &Integer,
    is_only: bool,
    trace: &mut Trace,
) -> Result<()> {
    if is_only {
        return product([left, right], result, None, trace);
    }
    if *exponent == 2 {
        note!(trace, "matrix-power-rule");
    }
    let half = Integer::from(exponent >> 1);
    match exponent.is_even() {
        true if half == 1 => heading!(trace, formula!("A^2 = A·A")),
        true => heading!(trace, formula!("A^{} = A^{}·A^{}", exponent, &half, &half)),
        false => heading!(trace, formula!("A^{} = A^{}·A", exponent, half * 2u8)),
    }
    if are_short(&[result], trace) {
        trace.nested(|trace| product([left, right], result, None, trace))?;
        show(result, &|entry, _, _| ask(entry).into(), trace);
    }
    Ok(())
}

pub fn transpose(result: &Value, trace: &mut Trace) {
    note!(trace, "columns-become-rows");
    for (column, place) in trace.is_on().then(|| result.as_slice()).into_iter().flatten().zip(1..) {
        step!(trace, "R_{} = {}", place, ask(column); "the-column", place);
    }
}

/// The powers of the matrix, and then their combination.
pub fn polynomial_at(
    f: &Value,
    variable: &Symbol,
    matrix: &Value,
    result: &Value,
    context: &Context,
    trace: &mut Trace,
) -> Result<()> {
    note!(trace, "constant-times-identity");
    let space = Space::common(&Domain::Rationals, [f, &variable.into()])?;
    let (Some(place), Ok(terms)) = (space.index(variable), space.embed(f, context)) else { return Ok(()) };
    let terms = space.ring(context).collect(&terms, place);
    if terms.first().is_some_and(|term| term.0 > HAND_SIZE as u64) || !are_short(&[matrix], trace) {
        return Ok(());
    }
    let mut parts = Vec::new();
    for (exponent, coefficient) in terms.into_iter().rev() {
        let power = matrix.matrix_power(&exponent.into(), &space.domain, &mut |_, power, _| Ok(power), context)?;
        if exponent > 1 {
            heading!(trace, formula!("A^{}", exponent));
            show(&power, &|entry, _, _| ask(entry).into(), trace);
        }
        parts.insert(0, (false, power.multiply(&space.value(coefficient), context)?));
    }
    if parts.len() > 1 {
        heading!(trace, "each-power-times-coefficient");
        sum(&parts, result, None, trace);
    }
    Ok(())
}
