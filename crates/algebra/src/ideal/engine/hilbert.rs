//! Hilbert series of monomial ideals, which tell a homogeneous F4 in what degrees leading monomials are missing.
//! Source: Traverso, Hilbert functions and the Buchberger algorithm (1996); the pivots of Bigatti (1997).
//! Cost: O(s²) tests of divisibility for each split of s generators; the splits are exponentially many at worst.

use std::collections::BTreeMap;

use kernel::{Context, Result, Sorting};
use rug::Integer;

use super::leads::Leads;
use super::packing::Packing;
use crate::ideal::monomial::{self, Exponents};

/// The series of the leads so far less that of the whole ideal, as a numerator over (1 − t)^n with no zero terms.
#[derive(Clone)]
pub struct HilbertDifference(BTreeMap<u128, Integer>);

impl HilbertDifference {
    /// Before any lead is found, for an ideal that has these leads in some order.
    pub fn new(leads: Vec<Exponents>, context: &Context) -> Result<Self> {
        let mut difference = Self::power(0);
        difference.subtract_series(leads, 0, context)?;
        Ok(difference)
    }

    fn power(exponent: u128) -> Self {
        let mut power = Self(BTreeMap::new());
        power.subtract_term(exponent, Integer::from(-1));
        power
    }

    /// `None` when no lead is missing.
    pub fn least_degree(&self) -> Option<u128> {
        self.0.keys().next().copied()
    }

    /// Takes account of a lead that is about to join the others: N(I + m) = N(I) − t^deg(m)·N(I : m).
    /// A lead that holds a generator of the field is only on its way to a monic one, and does not count.
    pub fn account_for(&mut self, packing: &Packing, leads: &Leads, new: &[u64], context: &Context) -> Result<()> {
        if packing.has_generator(new) {
            return Ok(());
        }
        let in_use = leads.in_use();
        let counted = leads.among(&in_use, packing).filter(|(_, old)| !packing.has_generator(old));
        let mut colon: Vec<Vec<u64>> = Vec::new();
        for generator in counted.map(|(_, old)| Vec::from_iter(packing.colon(old, new))) {
            if !colon.iter().any(|other| packing.divides(other, &generator)) {
                colon.retain(|other| !packing.divides(&generator, other));
                colon.push(generator);
            }
        }
        let colon = colon.iter().map(|words| packing.exponents(words)).collect();
        self.subtract_series(colon, packing.degree(new), context)
    }

    /// Subtracts t^shift·N(I) for minimal generators, by N(I) = N(I + p) + t^deg(p)·N(I : p) for a pure power p.
    fn subtract_series(&mut self, generators: Vec<Exponents>, shift: u128, context: &Context) -> Result<()> {
        let mut tasks = vec![(generators, shift)];
        while let Some((mut generators, shift)) = tasks.pop() {
            context.poll()?;
            let Some((variable, exponent)) = pivot(&generators) else {
                self.subtract_product(&generators, shift, context)?;
                continue;
            };
            let mut colon = generators.clone();
            colon.iter_mut().for_each(|monomial| monomial[variable] = monomial[variable].saturating_sub(exponent));
            tasks.push((minimal(colon, context)?, shift + u128::from(exponent)));
            let mut power = vec![0; generators[0].len()];
            power[variable] = exponent;
            generators.retain(|monomial| monomial[variable] < exponent);
            generators.push(power);
            tasks.push((generators, shift));
        }
        Ok(())
    }

    /// For coprime generators the numerator is ∏(1 − t^degree).
    fn subtract_product(&mut self, generators: &[Exponents], shift: u128, context: &Context) -> Result<()> {
        let mut product = Self::power(shift);
        for degree in generators.iter().map(|generator| monomial::degree(generator)) {
            context.poll()?;
            product.0.clone().into_iter().for_each(|(power, count)| product.subtract_term(power + degree, count));
        }
        product.0.into_iter().for_each(|(power, count)| self.subtract_term(power, count));
        Ok(())
    }

    fn subtract_term(&mut self, power: u128, count: Integer) {
        let difference = self.0.remove(&power).unwrap_or_default() - count;
        if difference != 0 {
            self.0.insert(power, difference);
        }
    }
}

/// The terms of the numerator for minimal generators, in ascending order.
pub fn hilbert_numerator(leads: Vec<Exponents>, context: &Context) -> Result<Vec<(u128, Integer)>> {
    let mut negated = HilbertDifference(BTreeMap::new());
    negated.subtract_series(leads, 0, context)?;
    Ok(negated.0.into_iter().map(|(power, count)| (power, -count)).collect())
}

/// The commonest variable and its median exponent outside pure powers. `None` if the generators are coprime.
fn pivot(generators: &[Exponents]) -> Option<(usize, u64)> {
    let count = |variable: usize| generators.iter().filter(|monomial| monomial[variable] > 0).count();
    let variable = (0..generators.first()?.len()).max_by_key(|&variable| count(variable)).filter(|&v| count(v) > 1)?;
    let is_mixed = |monomial: &&Exponents| (1..monomial::degree(monomial)).contains(&u128::from(monomial[variable]));
    let mut exponents: Vec<_> = generators.iter().filter(is_mixed).map(|monomial| monomial[variable]).collect();
    exponents.order();
    Some((variable, exponents[exponents.len() / 2]))
}

fn minimal(mut monomials: Vec<Exponents>, context: &Context) -> Result<Vec<Exponents>> {
    monomials.order_by_key(|monomial| monomial::degree(monomial));
    let mut kept: Vec<Exponents> = Vec::new();
    for monomial in monomials {
        context.poll()?;
        if !kept.iter().any(|other| monomial::divides(other, &monomial)) {
            kept.push(monomial);
        }
    }
    Ok(kept)
}
