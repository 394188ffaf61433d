//! The integer points of a hyperbola: a solution of Pell's equation gives a map along it, and bounds a search for
//! one point of each orbit.
//! Source: Nagell, Introduction to Number Theory, §58, for the bound; Stolt (1952) for t² − Δ·u² = 4.
//! Cost: Pell's equation, and a square root for each line up to the bound.

use algebra::diophantine::{Centred, Conic, Linear, Point, Points, QuadraticForm, Transform};

use super::finite::{complete_square, try_lines};
use super::{MAX_ROWS, Plane};
use crate::prelude::*;
use crate::textbook::arithmetic::periodic;

/// A modulus up to this is tried for a contradiction.
const MAX_MODULUS: u32 = 32;
/// For an odd discriminant, u is tried up to this.
const MAX_TRIED: u32 = 10_000;
/// Above this, the period of √Δ is rarely short enough to write.
const HAND_DISCRIMINANT: u32 = 1_000_000;

/// Shows a small modulus at which the two sides never agree, if there is one.
fn is_excluded(plane: &Plane, conic: &Conic, trace: &mut Trace) -> bool {
    let (Conic { form: QuadraticForm { a, b, c }, linear: Linear([d, e, _]) }, (left, right)) =
        (conic, plane.sides(conic));
    for modulus in 2..=MAX_MODULUS {
        let [a, b, c, d, e] = [a, b, c, d, e].map(|coefficient| coefficient.mod_u(modulus));
        let points = (0..modulus).flat_map(|x| (0..modulus).map(move |y| (x, y)));
        let mut values: Vec<_> = points.map(|(x, y)| ((a * x + b * y + d) * x + (c * y + e) * y) % modulus).collect();
        if !values.contains(&right.mod_u(modulus)) {
            values.order();
            values.dedup();
            note!(trace, "conic-residues", modulus, left, values = Hole::joined(values, ", "));
            note!(trace, "conic-residue-missed", residue = ask(right.mod_u(modulus)));
            return true;
        }
    }
    false
}

/// The least positive t and u with t² − Δ·u² = 4. `None` if they are beyond a search.
fn least_unit(form: &QuadraticForm, is_pell: bool, context: &Context, trace: &mut Trace) -> Result<Option<Point>> {
    let discriminant = form.discriminant();
    if discriminant.is_odd() {
        let square = |u: u32| Integer::from(&discriminant * (u * u)) + 4u32;
        let Some(u) = (1..=MAX_TRIED).find(|&u| square(u).is_perfect_square()) else { return Ok(None) };
        step!(trace, "{}^2 - {}·{}^2 = 4", ask(square(u).sqrt()), &discriminant, ask(u); "conic-least-unit", &discriminant);
        return Ok(Some([square(u).sqrt(), u.into()]));
    }
    let d = discriminant / 4u32;
    let unit = match is_pell {
        true => periodic::pell(&d, false, context, trace)?,
        false => trace.nested(|trace| periodic::pell(&d, false, context, trace))?,
    };
    if let Some([x, y]) = unit.as_ref().filter(|_| !is_pell) {
        step!(trace, "{}^2 - {}·{}^2 = 1", ask(x), &d, ask(y); "conic-least-pell");
    }
    Ok(unit.map(|[x, y]| [x * 2u32, y]))
}

fn show_map(plane: &Plane, map: &[Linear; 2], reason: Line, trace: &mut Trace) {
    let [x, y] = map.each_ref().map(|linear| ask(plane.linear(linear)));
    step!(trace, "({}, {}) ↦ ({}, {})", &plane.names[0], &plane.names[1], x, y; reason);
}

fn show_automorph(plane: &Plane, Transform([a, b, c, d]): &Transform, trace: &mut Trace) {
    let map = [[a, b], [c, d]].map(|[x, y]| Linear([x.clone(), y.clone(), 0.into()]));
    show_map(plane, &map, words!("conic-automorph"), trace);
}

/// The least automorph, and up to sign a point of each of its orbits. `None` if the search is too long.
fn fundamental(
    plane: &Plane,
    form: &QuadraticForm,
    n: &Integer,
    trace: &mut Trace,
) -> Result<Option<(Transform, Vec<Point>)>> {
    let (QuadraticForm { a, b, c }, discriminant, context) = (form.clone(), form.discriminant(), plane.context);
    let is_pell = a == 1 && b == 0 && *n.as_abs() == 1;
    if is_pell && *n < 0 {
        let d = -c;
        let Some([x, y]) = periodic::pell(&d, true, context, trace)? else {
            return Ok(Some((Transform::identity(), Vec::new())));
        };
        let (t, u) = (x.clone().square() * 2u32 + 1u32, Integer::from(&x * &y) * 2u32);
        step!(trace, "({} + {}·√{})^2 = {} + {}·√{}", &x, &y, &d, ask(&t), ask(&u), &d; "conic-least-pell");
        let automorph = form.automorph(&(t * 2u32), &u);
        show_automorph(plane, &automorph, trace);
        note!(trace, "conic-powers-of-least");
        return Ok(Some((automorph, vec![[x, y]])));
    }
    if discriminant > HAND_DISCRIMINANT && !is_pell {
        return Ok(None);
    }
    let Some([t, u]) = least_unit(form, is_pell, context, trace)? else { return Ok(None) };
    let automorph = form.automorph(&t, &u);
    show_automorph(plane, &automorph, trace);
    if is_pell {
        note!(trace, "conic-powers-of-least");
        return Ok(Some((automorph, vec![[1.into(), 0.into()]])));
    }
    // Some point of each orbit has |2a·X + (b + √Δ)·Y| within a factor √ε of 2·√|a·n|, where ε + 1/ε = t.
    let size = Integer::from(&a * n);
    let sum = if size > 0 { formula!("{} - 2", &t) } else { formula!("{} + 2", &t) };
    let bound = Rational::from(((t - 2 * size.cmp0() as i32) * &*size.as_abs(), &discriminant));
    step!(trace, "{}^2 ≤ {}·{}/{} = {}", &plane.names[1], size.abs(), sum, discriminant, ask(&bound); "conic-orbit-bound");
    let last = bound.floor().into_numer_denom().0.sqrt();
    if last >= MAX_ROWS {
        return Ok(None);
    }
    let conic = Conic::new([a, b, c, 0.into(), 0.into(), -n.clone()]);
    complete_square(plane, &conic, trace);
    let points = try_lines(plane, &conic, &[0.into(), last], trace);
    Ok(Some((automorph, points)))
}

/// For a positive discriminant that is no square.
pub(super) fn solve(plane: &Plane, conic: &Conic, trace: &mut Trace) -> Result<Points> {
    note!(trace, "conic-is-hyperbola");
    if is_excluded(plane, conic, trace) {
        return Ok(Points::NONE);
    }
    let (centred, context) = (Centred::of(conic), plane.context);
    let is_moved = centred.offset != Point::default();
    let new = if is_moved { plane.renamed([["X", "Y"], ["U", "V"], ["S", "T"]]) } else { plane.clone() };
    if is_moved {
        let (scale, [first, second]) = (&centred.scale, centred.offset.clone());
        let moved = [Linear([scale.clone(), 0.into(), -first]), Linear([0.into(), scale.clone(), -second])];
        step!(trace, "{}", new.assigned(moved.map(|linear| plane.linear(&linear))); "conic-to-centre");
        step!(trace, "{} = {}", new.form(&centred.form), ask(&centred.value); "reason-substitute");
    }
    if centred.value == 0 {
        note!(trace, "conic-only-centre", first = &new.names[0], second = &new.names[1]);
        return conic.solve(context);
    }
    if *centred.value.denom() != 1 {
        note!(trace, "conic-fraction");
        return Ok(Points::NONE);
    }
    let Some((automorph, mut points)) = fundamental(&new, &centred.form, centred.value.numer(), trace)? else {
        beyond_hand(words!("by-cycle-of-forms"), trace);
        return conic.solve(context);
    };
    if points.is_empty() {
        note!(trace, "conic-no-orbit");
        return Ok(Points::NONE);
    }
    note!(trace, "conic-orbits");
    points.extend(points.clone().into_iter().map(|point| point.map(|part| -part)));
    let Some(orbits) = centred.orbits(&automorph, points, context)? else {
        note!(trace, "conic-never-whole", scale = &centred.scale);
        return Ok(Points::NONE);
    };
    if centred.scale != 1 {
        note!(trace, "conic-keep-whole", scale = &centred.scale, power = orbits.power);
    }
    if is_moved {
        show_map(plane, &orbits.next, words!("conic-map-back"), trace);
    }
    Ok(Points::Orbits(orbits))
}
