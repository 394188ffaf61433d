//! LLL reduction with δ = 3/4, move by move.
//! Source: Lenstra, Lenstra and Lovász (1982); Cohen, A Course in Computational Algebraic Number Theory, §2.6.
//! Cost: O(n²b) swaps and O(n⁴b) integer operations, in dimension n with b-bit entries.

use algebra::lattice::{Move, Reduction};

use crate::prelude::*;

/// A reduced basis of the lattice that the rows generate.
pub fn lll(rows: &[Vec<Integer>], context: &Context, trace: &mut Trace) -> Result<Matrix<Integer>> {
    let mut reduction = Reduction::spanning(rows, context)?;
    if reduction.rows().len() < rows.len() {
        note!(trace, "lll-dependent-rows");
    }
    heading!(trace, "lll-gram-schmidt");
    show_basis(&reduction, trace);
    heading!(trace, "lll-reductions");
    while let Some(next) = reduction.next_move() {
        context.poll()?;
        if trace.is_on() {
            explain(&reduction, &next, trace);
        }
        reduction.advance(&next);
    }
    heading!(trace, "lll-reduced-basis");
    show_basis(&reduction, trace);
    Ok(reduction.rows().clone())
}

fn explain(reduction: &Reduction, next: &Move, trace: &mut Trace) {
    let rows = reduction.rows();
    match *next {
        Move::Reduce { row, by, ref multiple } => {
            let reduced = rows[row].iter().zip(&rows[by]).map(|(entry, other)| Integer::from(entry - multiple * other));
            step!(trace, "b_{} ← b_{} - {}·b_{} = {}", row + 1, row + 1, ask(multiple), by + 1, ask(Value::list(reduced));
                "lll-round", row = row + 1, column = by + 1, coefficient = reduction.coefficient(row, by));
        }
        Move::Swap { row } | Move::Accept { row } => {
            let coefficient = reduction.coefficient(row, row - 1);
            let least = (Rational::from((3, 4)) - coefficient.square()) * reduction.squared_height(row - 1);
            let squared_norm = reduction.squared_height(row);
            let right = formula!("(3/4 - μ_({},{})^2)·B_{} = {}", row + 1, row, row, ask(least));
            if matches!(next, Move::Swap { .. }) {
                step!(trace, "B_{} = {} < {}", row + 1, squared_norm, right; "lll-swap", row, next = row + 1);
            } else {
                step!(trace, "B_{} = {} ≥ {}", row + 1, squared_norm, right; "lll-lovasz-holds");
            }
        }
    }
}

fn show_basis(reduction: &Reduction, trace: &mut Trace) {
    if !trace.is_on() {
        return;
    }
    let headers = ["i", "b_i", "b_i^*", "B_i = ‖b_i^*‖^2", "μ_(i,j)"].map(|header| Line::formula(header, Vec::new()));
    let mut table = Table::new(true, headers.into());
    let mut orthogonal: Matrix<Rational> = Vec::new();
    for (index, row) in reduction.rows().iter().enumerate() {
        let coefficients: Vec<Rational> = (0..index).map(|earlier| reduction.coefficient(index, earlier)).collect();
        let mut rest: Vec<Rational> = row.iter().map(Rational::from).collect();
        for (coefficient, earlier) in coefficients.iter().zip(&orthogonal) {
            rest.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= Rational::from(coefficient * other));
        }
        let squared_norm = ask(reduction.squared_height(index));
        let coefficients = Hole::joined(coefficients, ", ");
        row!(table, index + 1, Value::list(row), Value::list(&rest), squared_norm, coefficients);
        orthogonal.push(rest);
    }
    trace.show(table);
}
