//! Sums, products, powers and inclusions of ideals.

use algebra::domain::Domain;
use algebra::mpoly::{MonomialOrder, Sparse};
use algebra::{field, ideal};
use kernel::{Context, Result};
use rug::Integer;
use rustc_hash::FxHashSet;

use super::{Space, Value};

const ORDER: MonomialOrder = MonomialOrder::GradedReverseLex;
/// A power with more generators than this is refused.
const MAX_GENERATORS: f64 = 1e6;

/// The generators of two ideals in one ring.
fn embedded(lists: [&[Value]; 2], context: &Context) -> Result<(Space, [Vec<Sparse>; 2])> {
    let space = Space::common(&Domain::Rationals, lists.into_iter().flatten())?;
    let [first, second] =
        lists.map(|list| list.iter().map(|f| Ok(space.embed(f, context)?.into_owned())).collect::<Result<Vec<_>>>());
    let polynomials = [first?, second?];
    Ok((space, polynomials))
}

/// Without zeros and repeats.
fn distinct(mut generators: Vec<Sparse>) -> Vec<Sparse> {
    let mut seen = FxHashSet::default();
    generators.retain(|f| !f.is_zero() && seen.insert(Vec::from_iter(f.terms().map(|(term, c)| (term, c.clone())))));
    generators
}

fn products(space: &Space, first: &[Sparse], second: &[Sparse], context: &Context) -> Result<Vec<Sparse>> {
    context.check_length(first.len() as f64 * second.len() as f64)?;
    let (ring, mut all, mut bytes) = (space.ring(context), Vec::new(), 0.0);
    for (f, g) in first.iter().flat_map(|f| second.iter().map(move |g| (f, g))) {
        context.poll()?;
        let product = ring.product(f, g)?;
        bytes += product.coefficients().iter().map(|c| (64 + c.bits() / 4) as f64).sum::<f64>();
        context.check_bytes(bytes)?;
        all.push(product);
    }
    Ok(distinct(all))
}

impl Space {
    pub fn ideal(&self, generators: Vec<Sparse>) -> Value {
        Value::Ideal(Vec::from_iter(generators.into_iter().map(|f| self.value(f))).into())
    }
}

impl Value {
    /// The generators of an ideal.
    pub fn as_ideal(&self) -> Option<&[Self]> {
        match self.plain() {
            Self::Ideal(generators) => Some(generators),
            _ => None,
        }
    }

    /// Those, or the items of a list of polynomials.
    pub fn as_generators(&self) -> Option<&[Self]> {
        self.as_ideal().or(self.as_list().filter(|items| items.iter().all(|item| item.coefficients().is_some())))
    }

    /// One of the two is an ideal. A polynomial plus an ideal could as well be a coset.
    pub(super) fn add_ideals(&self, other: &Self, context: &Context) -> Result<Self> {
        let (Some(first), Some(second)) = (self.as_ideal(), other.as_ideal()) else {
            let kind = if self.as_ideal().is_some() { other } else { self }.kind();
            return Err(error!(Argument, "ideal-added-to-other", kind));
        };
        let (space, generators) = embedded([first, second], context)?;
        Ok(space.ideal(distinct(generators.concat())))
    }

    /// One of the two is an ideal, and the other may be a polynomial.
    pub(super) fn multiply_ideals(&self, other: &Self, context: &Context) -> Result<Self> {
        let [first, second] = [self, other].map(|factor| match factor.as_ideal() {
            Some(generators) => Ok(generators),
            None if factor.coefficients().is_some() => Ok(std::slice::from_ref(factor)),
            None => Err(error!(Argument, "ideal-multiplied-by-other", kind = factor.kind())),
        });
        let (space, [first, second]) = embedded([first?, second?], context)?;
        Ok(space.ideal(products(&space, &first, &second, context)?))
    }

    pub(super) fn ideal_power(generators: &[Self], exponent: &Integer, context: &Context) -> Result<Self> {
        if *exponent < 0 {
            return Err(error!(Undefined, "ideal-negative-power"));
        }
        let (space, [generators, _]) = embedded([generators, &[]], context)?;
        let generators = distinct(generators);
        let count = (1..generators.len()).map(|index| 1.0 + exponent.to_f64() / index as f64).product::<f64>();
        if count > MAX_GENERATORS {
            return Err(error!(Limit, "ideal-power-limit", limit = MAX_GENERATORS as u64));
        }
        let mut power = match &generators[..] {
            _ if *exponent == 0 => return Ok(Self::Ideal(vec![space.scalar(&1.into())].into())),
            [] => return Ok(space.ideal(generators)),
            [only] => return Ok(Self::Ideal(vec![space.value(only.clone()).power(exponent, context)?].into())),
            _ => generators.clone(),
        };
        for _ in 1..exponent.to_usize_wrapping() {
            power = products(&space, &power, &generators, context)?;
        }
        Ok(space.ideal(power))
    }

    /// Whether the first generators lie in the ideal of the second, and if `is_strict` do not generate it.
    pub fn lie_in_ideal(small: &[Self], large: &[Self], is_strict: bool, context: &Context) -> Result<bool> {
        let (space, [small, large]) = embedded([small, large], context)?;
        if !field::is_field(&space.domain, context)? {
            return Err(error!(Argument, "ideals-compared-over-ring"));
        }
        let ring = space.ring(context);
        let basis = ideal::groebner(&ring, &large, ORDER)?;
        Ok(algebra::decomposition::contains(&ring, &basis, &small)?
            && !(is_strict && ideal::groebner(&ring, &small, ORDER)? == basis))
    }
}
