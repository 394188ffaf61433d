//! Choosing, fixing and dropping the variables of a system.

use kernel::{Result, Sorting};

use super::ORDER;
use crate::domain::Scalar;
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::Sparse;

/// The polynomials, which hold no other variable, in just the `kept` ones and in that order.
pub fn restricted<'a>(
    ring: &PolynomialRing<'a>,
    polynomials: impl IntoIterator<Item = Sparse>,
    kept: &[usize],
) -> (PolynomialRing<'a>, Vec<Sparse>) {
    let mut places = vec![None; ring.variables];
    kept.iter().enumerate().for_each(|(place, &variable)| places[variable] = Some(place));
    let ring = PolynomialRing::new(ring.base.clone(), kept.len(), ring.context);
    (ring, polynomials.into_iter().map(|f| f.renumbered(kept.len(), &places)).collect())
}

/// The polynomials in the variables that are left once some have these values.
pub fn fixed<'a>(
    ring: &PolynomialRing<'a>,
    polynomials: &[Sparse],
    values: &[(usize, Scalar)],
) -> Result<(PolynomialRing<'a>, Vec<Sparse>)> {
    let mut images = vec![None; ring.variables];
    values.iter().for_each(|(variable, value)| images[*variable] = Some(ring.constant(value.clone())));
    let polynomials = polynomials.iter().map(|f| ring.substitute(f, &images)).collect::<Result<Vec<_>>>()?;
    let kept: Vec<_> = (0..ring.variables).filter(|&variable| images[variable].is_none()).collect();
    Ok(restricted(ring, polynomials, &kept))
}

/// As many variables as the dimension of a basis, which it does not relate. Later ones are preferred.
pub fn independent(ring: &PolynomialRing, basis: &[Sparse], dimension: usize) -> Result<Vec<usize>> {
    let (mut leads, mut free) = (ideal::leading_monomials(basis, ORDER), Vec::new());
    for variable in (0..ring.variables).rev() {
        let mut without = leads.clone();
        without.iter_mut().for_each(|lead| lead[variable] = 0);
        let monomials: Vec<_> = without.iter().map(|lead| ring.polynomial([(lead.clone(), Scalar::ONE)])).collect();
        if free.len() < dimension && ideal::dimension(ring, &monomials, ORDER)? == Some(dimension) {
            leads = without;
            free.insert(0, variable);
        }
    }
    Ok(free)
}

/// The variables in groups that no polynomial links, each with its polynomials. None is constant.
pub fn components(variables: usize, polynomials: Vec<Sparse>) -> Vec<(Vec<usize>, Vec<Sparse>)> {
    let mut labels: Vec<usize> = (0..variables).collect();
    for occurring in polynomials.iter().map(Sparse::occurring) {
        let mut joined: Vec<_> = occurring.iter().map(|&variable| labels[variable]).collect();
        joined.order();
        labels.iter_mut().filter(|label| joined.binary_search(label).is_ok()).for_each(|label| *label = joined[0]);
    }
    let mut groups = vec![(Vec::new(), Vec::new()); variables];
    labels.iter().enumerate().for_each(|(variable, &label)| groups[label].0.push(variable));
    polynomials.into_iter().for_each(|f| groups[labels[f.occurring()[0]]].1.push(f));
    groups.retain(|(variables, _)| !variables.is_empty());
    groups
}
