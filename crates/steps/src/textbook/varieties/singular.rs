//! The Jacobian matrix, and the points at which its rank is less than the codimension.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §3.4 and §9.6.
//! Cost: C(s, c)·C(n, c) determinants of size c for s equations in n variables, and a basis of them.

use algebra::linear::determinant;

use crate::prelude::*;
use crate::textbook::ideals::hilbert::reduced_basis;

/// A row for each function. They are polynomials or quotients of two, in a space that has all the variables.
pub fn jacobian(
    space: &Space,
    functions: &[Value],
    variables: &[Symbol],
    context: &Context,
    trace: &mut Trace,
) -> Result<Matrix<Value>> {
    let ring = space.ring(context);
    context.check_length(functions.len() as f64 * variables.len() as f64)?;
    heading!(trace, "partial-derivatives");
    let mut table = table!(trace, "f");
    table.headers.extend(variables.iter().map(|name| formula!("d/d{}", name)));
    let mut rows = Vec::new();
    for function in functions {
        let [above, below] = function.fraction_parts();
        let (f, g) = (space.embed(&above, context)?, space.embed(&below, context)?);
        let derivative = |name: &Symbol| {
            let variable = space.index(name).expect("the space has it");
            let [df, dg] = [&f, &g].map(|part| ring.derivative(part, variable));
            let numerator = space.value(ring.subtract(&ring.product(&df, &g)?, &ring.product(&f, &dg)?));
            if ring.is_one(&g) { Ok(numerator) } else { numerator.divide(&space.value(ring.product(&g, &g)?), context) }
        };
        let row = variables.iter().map(derivative).collect::<Result<Vec<_>>>()?;
        table.labelled(function, row.iter().map(ask));
        rows.push(row);
    }
    trace.show(table);
    Ok(rows)
}

/// Steps to the next subset of its size. False after the last.
fn advance(subset: &mut [usize], total: usize) -> bool {
    let size = subset.len();
    let Some(place) = (0..size).rfind(|&place| subset[place] + size - place < total) else { return false };
    let first = subset[place] + 1;
    subset[place..].iter_mut().zip(first..).for_each(|(item, next)| *item = next);
    true
}

/// Those that are not zero, each once.
fn minors(board: &SparseBoard, generators: &[Sparse], size: usize) -> Result<Vec<Sparse>> {
    let (ring, context) = (&board.ring, board.context);
    let choices = |total: usize| Integer::from(total).binomial(size as u32).to_f64();
    context.check_length(choices(generators.len()) * choices(ring.variables))?;
    let gradient = |f: &Sparse| Vec::from_iter((0..ring.variables).map(|variable| ring.derivative(f, variable)));
    let matrix: Matrix<_> = generators.iter().map(gradient).collect();
    let (mut rows, mut found, mut terms) = (Vec::from_iter(0..size), Vec::new(), 0);
    loop {
        let mut columns = Vec::from_iter(0..size);
        loop {
            context.poll()?;
            let entries = |&row: &usize| Vec::from_iter(columns.iter().map(|&column| matrix[row][column].clone()));
            let minor = determinant(ring, &Vec::from_iter(rows.iter().map(entries)), context)?;
            if !minor.is_zero() && !found.contains(&minor) {
                terms += minor.len();
                context.check_bytes(terms as f64 * 64.0)?;
                found.push(minor);
                context.report(|| message!("progress-minors", count = found.len()));
            }
            if !advance(&mut columns, ring.variables) {
                break;
            }
        }
        if !advance(&mut rows, generators.len()) {
            return Ok(found);
        }
    }
}

/// For each dimension of the components, an ideal of their union, which is empty if they all have one dimension.
pub fn parts_by_dimension(ring: &ideal::PolynomialRing, generators: &[Sparse]) -> Result<Vec<(usize, Vec<Sparse>)>> {
    let order = MonomialOrder::GradedReverseLex;
    let basis = ideal::groebner(ring, generators, order)?;
    Ok(Vec::from_iter(ideal::dimension(ring, &basis, order)?.map(|dimension| (dimension, Vec::new()))))
}

/// `parts` has, for each dimension of its components, an ideal of their union. The generators are not zero.
pub fn singular_locus(
    board: &SparseBoard,
    generators: &[Sparse],
    parts: &[(usize, Vec<Sparse>)],
    trace: &mut Trace,
) -> Result<Vec<Sparse>> {
    if trace.is_on() {
        let functions = Vec::from_iter(generators.iter().map(|f| board.space.value(f.clone())));
        jacobian(&board.space, &functions, &board.space.variables, board.context, trace)?;
    }
    let mut loci = Vec::new();
    for (dimension, part) in parts {
        let codimension = board.ring.variables - dimension;
        if parts.len() > 1 {
            heading!(trace, "on-components", part = board.list(part.clone()));
        }
        note!(trace, "singular-where-rank-drops", dimension, codimension);
        let minors = if codimension == 0 { vec![board.ring.one()] } else { minors(board, generators, codimension)? };
        step!(trace, "M = {}", board.list(minors.clone()); "minors-of-size", codimension);
        note!(trace, "join-minors");
        loci.push(reduced_basis(board, &[generators, part, &minors].concat(), trace)?);
    }
    let mut union = loci.pop().unwrap_or_else(|| vec![board.ring.one()]);
    for locus in loci {
        union = ideal::operations::intersect(&board.ring, &union, &locus, board.order)?;
        step!(trace, "{}", board.list(union.clone()); "union-of-loci");
    }
    if ideal::is_unit_ideal(&union) {
        note!(trace, "no-singular-point");
    }
    Ok(union)
}
