//! The integer points of an ellipse, by trying each line that meets it, and of a product of two linear factors.
//! Source: Andreescu, Andrica and Cucurezeanu, An Introduction to Diophantine Equations, §1.1 and §1.2.
//! Cost: a square root for each line; a linear system for each divisor.

use algebra::diophantine::{Centred, Conic, Linear, Point, Points};

use super::{MAX_ROWS, Plane};
use crate::prelude::*;
use crate::textbook::integers::factoring;

/// Tries each of these values of the second unknown in the completed square, and gives the integer points.
pub(super) fn try_lines(plane: &Plane, conic: &Conic, [first, last]: &[Integer; 2], trace: &mut Trace) -> Vec<Point> {
    let [x, y] = &plane.names;
    let square = plane.mirrored().quadratic(&conic.completed_square().1);
    let (mut table, mut points) =
        (table!(trace, Line::from(y), Line::from(square), Line::from(x), Line::blank()), Vec::new());
    for y in std::iter::successors(Some(first.clone()), |y| Some((y + 1u32).into())).take_while(|y| y <= last) {
        let (square, roots) = conic.on_line(&y);
        let whole: Vec<_> = roots.iter().filter(|x| *x.denom() == 1).map(|x| [x.numer().clone(), y.clone()]).collect();
        let verdict = match (roots.len(), whole.len()) {
            (0, _) => words!("cell-no-square"),
            (_, 0) => words!("cell-not-whole"),
            _ => Line::blank(),
        };
        row!(table, &y, ask(square), Hole::joined(&roots, ", "), verdict);
        points.extend(whole);
    }
    trace.show(table);
    points
}

pub(super) fn complete_square(plane: &Plane, conic: &Conic, trace: &mut Trace) {
    let (root, square) = conic.completed_square();
    let (root, square) = (plane.linear(&root), plane.mirrored().quadratic(&square));
    step!(trace, "{}^2 = {}", root, ask(square); "conic-complete-square", unknown = &plane.names[0]);
}

pub(super) fn ellipse(plane: &Plane, conic: &Conic, trace: &mut Trace) -> Result<Points> {
    note!(trace, "conic-is-ellipse");
    let width = |conic: &Conic| conic.span().into_iter().reduce(|first, last| last - first).unwrap_or_default();
    let is_mirrored = width(&conic.mirrored()) < width(conic);
    let (own_plane, own) =
        if is_mirrored { (plane.mirrored(), conic.mirrored()) } else { (plane.clone(), conic.clone()) };
    complete_square(&own_plane, &own, trace);
    let (span, unknown) = (own.span(), &own_plane.names[1]);
    if span[0] > span[1] {
        note!(trace, "conic-always-negative", unknown);
        return Ok(Points::NONE);
    }
    step!(trace, "{} ≤ {} ≤ {}", ask(&span[0]), unknown, ask(&span[1]); "conic-not-negative");
    if width(&own) >= MAX_ROWS {
        beyond_hand(words!("by-reducing-forms"), trace);
        return conic.solve(plane.context);
    }
    let points = try_lines(&own_plane, &own, &span, trace);
    Ok(Points::finite(points.into_iter().map(|[x, y]| if is_mirrored { [y, x] } else { [x, y] }).collect()))
}

/// For a discriminant that is a positive square.
pub(super) fn product(plane: &Plane, conic: &Conic, trace: &mut Trace) -> Result<Points> {
    note!(trace, "conic-splits");
    let (factors, product) = Centred::of(conic).factored();
    let [first, second] = factors.each_ref().map(|factor| plane.linear(factor));
    step!(trace, "{}·{} = {}", &first, &second, ask(&product); "conic-as-product");
    if product == 0 {
        note!(trace, "conic-factor-vanishes");
        return Ok(plane.on_lines(&factors, trace));
    }
    if *product.denom() != 1 {
        note!(trace, "conic-fraction");
        return Ok(Points::NONE);
    }
    let (n, context) = (product.numer(), plane.context);
    let primes = if *n.as_abs() == 1 { Vec::new() } else { factoring::summarized(&n.as_abs(), context, trace)? };
    if integer::check_divisor_count(&primes, context)? > MAX_ROWS as usize {
        beyond_hand(words!("by-all-divisors"), trace);
        return conic.solve(context);
    }
    note!(trace, "conic-try-divisors", n);
    let [x, y] = plane.names.each_ref().map(Line::from);
    let (mut table, mut points) =
        (table!(trace, Line::from(first), Line::from(second), x, y, Line::blank()), Vec::new());
    table.bars.push(2);
    let divisors = integer::divisors_of(&primes, context)?;
    for divisor in divisors.iter().cloned().chain(divisors.iter().map(|divisor| -divisor.clone())) {
        let cofactor = Integer::from(n / &divisor);
        let [x, y] = Linear::meet(&factors, [divisor.clone(), cofactor.clone()]);
        let is_whole = *x.denom() == 1 && *y.denom() == 1;
        row!(
            table,
            divisor,
            cofactor,
            ask(&x),
            ask(&y),
            if is_whole { Line::blank() } else { words!("cell-not-whole") }
        );
        points.extend(is_whole.then(|| [x, y].map(|part| part.into_numer_denom().0)));
    }
    trace.show(table);
    Ok(Points::finite(points))
}
