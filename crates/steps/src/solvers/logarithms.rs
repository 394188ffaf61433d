//! Orders and discrete logarithms, in a finite ring or on a curve: the choice of a method.

use std::sync::Arc;

use algebra::elliptic::{Curve, Point};
use algebra::group::{self, Exponent};

use super::residues::Quotient;
use crate::prelude::*;
use crate::textbook::curves::Points;
use crate::textbook::integers::orders::Group;
use crate::textbook::logarithms::{self, LOGARITHMS, ORDERS, POWERS, Search, Taught, is_short_search};

/// In a ring up to this size, `steps` lists all the powers of an element that is no unit.
const MAX_LISTED_RING: u32 = 1000;
/// So many multiples of a point of infinite order are written out.
const MAX_LISTED_MULTIPLES: u32 = 12;

/// Whether `steps` has the choice of a method.
fn is_open(job: &Job) -> bool {
    job.choice.shows_steps && job.choice.asked.is_none()
}

fn order_method<G: Taught>(job: &Job, group: &G, element: &G::Element) -> Result<Option<Search>> {
    let mut methods = ORDERS;
    methods.swap(0, usize::from(is_open(job) && !is_short_search(group, element, &group.identity(), 1)?));
    job.choice.among(&methods)
}

/// `factors` gives those of the order of the base.
fn logarithm_method<G: Taught>(
    job: &Job,
    group: &G,
    [base, target]: [&G::Element; 2],
    methods: &[Method<Search>],
    factors: impl FnOnce() -> Result<integer::Factors>,
) -> Result<Option<Search>> {
    if !is_open(job) || is_short_search(group, base, target, 0)? {
        return job.choice.among(methods);
    }
    match factors() {
        Err(error) if error.kind() == ErrorKind::Limit => Ok(None),
        factors => {
            logarithms::shortest(&factors?).map_or(Ok(None), |name| job.choice.among(&preferring(name, methods)))
        }
    }
}

pub fn order(job: &mut Job, quotient: &Quotient, a: &Scalar) -> Result<Integer> {
    let (ring, context) = (&quotient.ring, job.context);
    let group = Group { ring, show: &|element| quotient.value(element), context };
    let order = match order_method(job, &group, a)? {
        Some(search) if ring.try_inverse(a, context)?.is_some() => logarithms::order_by(&group, search, a, job.trace)?,
        _ => group::order(ring, a, context)?,
    };
    order.ok_or_else(|| error!(Undefined, "no-order", element = quotient.name(a), place = quotient.place()))
}

pub fn logarithm(job: &mut Job, quotient: &Quotient, pair @ [base, target]: [&Scalar; 2]) -> Result<Integer> {
    let (ring, context) = (&quotient.ring, job.context);
    let group = Group { ring, show: &|element| quotient.value(element), context };
    let method = if ring.try_inverse(base, context)?.is_some() {
        let has_index = !is_open(job) || ring.size().significant_bits() <= u64::BITS && group.has_cyclic_units()?;
        let factors = || group::factored_order(ring, base, Exponent::of(ring, context)?, context);
        logarithm_method(job, &group, pair, &LOGARITHMS[..LOGARITHMS.len() - usize::from(!has_index)], factors)?
    } else {
        let is_long = is_open(job) && ring.size() > MAX_LISTED_RING && !is_short_search(&group, base, target, 0)?;
        job.choice.among(if is_long { &[] } else { &[POWERS] })?
    };
    let exponent = match method {
        Some(Search::IndexCalculus) => logarithms::index_calculus(&group, pair, job.trace)?,
        Some(search) => logarithms::logarithm_by(&group, search, pair, job.trace)?,
        None => {
            beyond_hand(words!("by-pohlig-hellman"), job.trace);
            group::logarithm(ring, base, target, context)?
        }
    };
    let [base, target] = pair.map(|element| quotient.name(element));
    exponent.ok_or_else(|| error!(Undefined, "no-logarithm", base, target, place = quotient.place()))
}

/// Over a field. An infinite order is `infinity`.
pub fn point_order(job: &mut Job, curve: &Arc<Curve>, point: &Point) -> Result<Value> {
    let points = Points { curve, context: job.context };
    let order = if curve.ring.is_finite() {
        match order_method(job, &points, point)? {
            Some(search) => logarithms::order_by(&points, search, point, job.trace)?,
            None => curve.order(point, job.context)?,
        }
    } else {
        match (job.choice.among(&[POWERS])?, curve.order(point, job.context)?) {
            (Some(search), Some(_)) => logarithms::order_by(&points, search, point, job.trace)?,
            (Some(_), None) => points.rational_order(point, job.trace)?,
            (None, order) => order,
        }
    };
    Ok(order.map_or(Value::INFINITY, Value::from))
}

/// Over a field.
pub fn point_logarithm(job: &mut Job, curve: &Arc<Curve>, pair @ [base, target]: [&Point; 2]) -> Result<Integer> {
    let (points, context) = (Points { curve, context: job.context }, job.context);
    if job.choice.asked == Some("indexcalculus") {
        return Err(error!(Argument, "index-not-on-curves"));
    }
    let method = match curve.ring.is_finite() {
        true => logarithm_method(job, &points, pair, &LOGARITHMS[..4], || curve.factored_order(base, context))?,
        false => job.choice.among(if curve.order(base, context)?.is_some() { &[POWERS] } else { &[] })?,
    };
    let multiplier = match method {
        Some(search) => logarithms::logarithm_by(&points, search, pair, job.trace)?,
        None => curve.logarithm(base, target, context)?,
    };
    match (&multiplier, method, curve.ring.is_finite()) {
        (_, Some(_), _) => {}
        (_, None, true) => beyond_hand(words!("by-pohlig-hellman"), job.trace),
        (Some(count), None, false) if job.trace.is_on() && *count.as_abs() <= MAX_LISTED_MULTIPLES => {
            let base = if *count < 0 { points.negative(base, job.trace) } else { base.clone() };
            logarithms::logarithm_by(&points, Search::Powers, [&base, target], job.trace)?;
        }
        (_, None, false) => note!(job.trace, "multiples-by-height"),
    }
    multiplier.ok_or_else(|| error!(Undefined, "no-multiplier", base = points.show(base), target = points.show(target)))
}
