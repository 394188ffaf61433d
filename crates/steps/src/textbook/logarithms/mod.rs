//! Orders and discrete logarithms, written once for the units of a ring and the points of a curve.

mod baby_giant;
mod factor_base;
mod index_calculus;
mod orders;
mod pohlig_hellman;
mod rho;

use algebra::group::Abelian;
use algebra::integer::Factors;
pub use baby_giant::{search as baby_giant_search, steps_for};
pub use index_calculus::index_calculus;
pub use orders::{is_short_search, order, order_dividing};

use crate::prelude::*;

/// A group, and the way in which a board writes it.
pub trait Taught: Abelian {
    /// It has sums and multiples in the place of products and powers.
    const IS_ADDITIVE: bool;

    fn context(&self) -> &Context;
    fn show(&self, element: &Self::Element) -> Value;
    /// The header of a column of elements.
    fn column(&self, formula: Line) -> Line;
    /// The factors of a multiple of every order, after a line that says why it is one.
    fn common_multiple(&self, trace: &mut Trace) -> Result<Factors>;
    /// A number that tells most elements apart, from which a walk takes its next move.
    fn label(&self, element: &Self::Element) -> Integer;
    /// What that number is.
    fn label_meaning(&self) -> Line;

    fn raised(&self, element: &Self::Element, exponent: impl Into<Integer>) -> Result<Self::Element> {
        self.repeat(element, &exponent.into(), self.context())
    }

    fn times(&self, a: &Self::Element, b: &Self::Element) -> Result<Self::Element> {
        self.context().poll().and_then(|()| self.combine(a, b, self.context()))
    }

    fn power_line(&self, base: impl Into<Hole>, exponent: impl Into<Hole>) -> Line {
        match Self::IS_ADDITIVE {
            true => formula!("{}·{}", exponent.into(), base.into()),
            false => formula!("{}^{}", base.into(), exponent.into()),
        }
    }

    fn product_line(&self, a: impl Into<Hole>, b: impl Into<Hole>) -> Line {
        formula!(if Self::IS_ADDITIVE { "{} + {}" } else { "{}·{}" }, a.into(), b.into())
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Search {
    Powers,
    /// For orders only.
    Divisors,
    BabyGiant,
    PohligHellman,
    Rho,
    /// For the units of a ring only.
    IndexCalculus,
}

pub const POWERS: Method<Search> = Method::new("powers", key!("method-list-powers"), Search::Powers);

pub const ORDERS: [Method<Search>; 2] =
    [POWERS, Method::new("divisors", key!("method-order-divisors"), Search::Divisors)];

pub const LOGARITHMS: [Method<Search>; 5] = [
    POWERS,
    Method::new("babygiant", key!("method-baby-giant"), Search::BabyGiant),
    Method::new("pohlighellman", key!("method-pohlig-hellman"), Search::PohligHellman),
    Method::new("rho", key!("method-logarithm-rho"), Search::Rho),
    Method::new("indexcalculus", key!("method-index-calculus"), Search::IndexCalculus),
];

/// Up to this order the two tables of Shanks's method fit a page.
const PAGE_ORDER: u32 = 2500;

/// The name of the method with the shortest board, for a base whose order has these factors. `None` if all are too long.
pub fn shortest(factors: &Factors) -> Option<&'static str> {
    let is_prime = matches!(factors[..], [(_, 1)]);
    match factors.last() {
        Some((prime, _)) if *prime > baby_giant::MAX_STEPS.pow(2) => None,
        _ if is_prime || integer::expand(factors) <= PAGE_ORDER => Some("babygiant"),
        _ => Some("pohlighellman"),
    }
}

/// The least positive power that is the identity.
pub fn order_by<G: Taught>(
    group: &G,
    search: Search,
    element: &G::Element,
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    match search {
        Search::Powers => orders::list_powers(group, element, &group.identity(), 1, trace),
        _ => order(group, element, trace).map(|factors| Some(integer::expand(&factors))),
    }
}

/// By any method but index calculus. All but the list of powers need a base that has an inverse.
pub fn logarithm_by<G: Taught>(
    group: &G,
    search: Search,
    [base, target]: [&G::Element; 2],
    trace: &mut Trace,
) -> Result<Option<Integer>> {
    if search == Search::Powers {
        return orders::list_powers(group, base, target, 0, trace);
    }
    let factors = trace.nested(|trace| order(group, base, trace))?;
    let order = integer::expand(&factors);
    if search == Search::BabyGiant {
        return baby_giant::logarithm(group, [base, target], &order, trace);
    }
    let is_additive = G::IS_ADDITIVE;
    note!(trace, "logarithm-setting", is_additive, g = group.show(base), h = group.show(target), order = ask(&order));
    let power = group.raised(target, &order)?;
    if power != group.identity() {
        let written = group.power_line(formula!("h"), &order);
        step!(trace, "{} = {}", written, ask(group.show(&power)); "target-outside-subgroup", is_additive);
        return Ok(None);
    }
    match search {
        Search::Rho => rho::logarithm(group, [base, target], &order, trace),
        _ => pohlig_hellman::logarithm(group, [base, target], &factors, trace),
    }
}
