//! The reduced basis of the polynomials that vanish at some points.
//! Source: Möller and Buchberger, The construction of multivariate polynomials with preassigned zeros (1982).
//! Cost: O(n·s³) field operations for s points in n variables.

use std::collections::BTreeMap;

use algebra::ideal::monomial::{self, Exponents, Ranked};

use crate::prelude::*;

/// The values of more points do not fit a row.
const MOST_SHOWN: usize = 12;

pub fn vanishing_ideal(board: &SparseBoard, points: &[Vec<Scalar>], trace: &mut Trace) -> Result<Vec<Sparse>> {
    let (field, context, count) = (&board.ring.base, board.context, points.len());
    context.check_bytes((2 + board.ring.variables) as f64 * (count as f64).powi(2) * size_of::<Scalar>() as f64)?;
    heading!(trace, "buchberger-moeller", order = board.order_in_words());
    note!(trace, "values-depend");
    let mut table = table!(trace, label!("column-monomial"), label!("column-at-points"), label!("column-vanishes"));
    // Each row has the values of a polynomial, with a 1 at its pivot, and then its coefficients.
    let mut rows: Vec<(usize, Vec<Scalar>)> = Vec::new();
    let (mut standard, mut leads, mut basis) = (Vec::<Exponents>::new(), Vec::<Exponents>::new(), Vec::new());
    let mut open = BTreeMap::from([(Ranked(vec![0; board.ring.variables], board.order), vec![Scalar::ONE; count])]);
    let mut bits = 0;
    while let Some((Ranked(next, _), values)) = open.pop_first() {
        if leads.iter().any(|lead| monomial::divides(lead, &next)) {
            continue;
        }
        let mut row = [&values[..], &vec![Scalar::ZERO; standard.len()], &[Scalar::ONE]].concat();
        for (pivot, earlier) in &rows {
            context.poll()?;
            if !row[*pivot].is_zero() {
                let factor = field.negate(&row[*pivot]);
                field.add_scaled(&mut row[*pivot..], &earlier[*pivot..], &factor);
            }
        }
        bits += row.iter().map(Scalar::bits).sum::<u64>();
        context.check_bytes(bits as f64 / 8.0)?;
        let shown = || match count <= MOST_SHOWN {
            true => Line::from(ask(Value::list(values.iter().map(|value| board.space.scalar(value))))),
            false => formula!("…"),
        };
        let Some(pivot) = row[..count].iter().position(|value| !value.is_zero()) else {
            let g = board.ring.polynomial(standard.iter().chain([&next]).cloned().zip(row.split_off(count)));
            row!(table, board.monomial(&next), shown(), board.ask(&g));
            basis.push(g);
            leads.push(next);
            continue;
        };
        row!(table, board.monomial(&next), shown(), words!("cell-independent"));
        let unit = field.reciprocal(&row[pivot], context)?;
        rows.push((pivot, row.iter().map(|entry| field.multiply(entry, &unit)).collect()));
        for variable in 0..next.len() {
            let mut multiple = next.clone();
            multiple[variable] += 1;
            let products = || points.iter().zip(&values).map(|(point, value)| field.multiply(&point[variable], value));
            open.entry(Ranked(multiple, board.order)).or_insert_with(|| products().collect());
        }
        standard.push(next);
        context.report(|| message!("progress-points", done = standard.len(), count));
    }
    trace.show(table);
    note!(trace, "all-others-are-multiples");
    basis.reverse();
    Ok(basis)
}
