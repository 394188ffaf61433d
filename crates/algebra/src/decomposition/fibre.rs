//! An ideal over the field K(u) of rational functions in its free variables, where it has finitely many zeros.
//! Source: Gianni, Trager and Zacharias, Gröbner bases and primary decomposition of polynomial ideals (1988).
//! Cost: a Gröbner basis in an order of two blocks.

use kernel::{Random, Result, Sorting};

use super::{ORDER, bases, eliminant, factors};
use crate::domain::Scalar;
use crate::ideal::monomial::{Exponents, divides};
use crate::ideal::{self, Basis, PolynomialRing};
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// The search for free variables compares this many choices.
const CHOICES: usize = 24;
/// Once it has one, it stops after this many steps.
const SEARCH_STEPS: usize = 20_000;
/// Over Q an irreducible polynomial stays so at nearly every point. In a finite field only the degrees of its factors
/// at several points tell.
const POINTS: [usize; 2] = [2, 12];
/// A point is drawn this many times in the hope that no leading coefficient vanishes.
const DRAWS: usize = 8;

pub struct Fibre {
    pub free: Vec<usize>,
    pub bound: Vec<usize>,
    /// A minimal Gröbner basis over K(u), in the variables of the ideal.
    pub basis: Vec<Sparse>,
    /// Their leading coefficients, which are polynomials in u.
    pub coefficients: Vec<Sparse>,
    /// The monomials that span the quotient over K(u), in the bound variables alone.
    pub standard: Vec<Exponents>,
}

/// Variable `order[i]` becomes variable i.
pub fn places(order: &[usize]) -> Vec<Option<usize>> {
    let mut places = vec![None; order.len()];
    order.iter().enumerate().for_each(|(place, &variable)| places[variable] = Some(place));
    places
}

fn part(monomial: &[u64], variables: &[usize]) -> Exponents {
    variables.iter().map(|&variable| monomial[variable]).collect()
}

fn others(count: usize, variables: &[usize]) -> Vec<usize> {
    (0..count).filter(|variable| !variables.contains(variable)).collect()
}

fn standard(ring: &PolynomialRing, variables: usize, leads: &[Exponents]) -> Result<Option<Vec<Exponents>>> {
    let ring = PolynomialRing::new(ring.base.clone(), variables, ring.context);
    let monomials: Vec<_> = leads.iter().map(|lead| ring.polynomial([(lead.clone(), Scalar::ONE)])).collect();
    ideal::standard_monomials(&ring, &monomials, ORDER)
}

/// As many variables as the dimension that no lead relates, with few monomials left over them. Later ones are preferred.
pub fn free_variables(ring: &PolynomialRing, basis: &[Sparse], dimension: usize) -> Result<Vec<usize>> {
    let leads = ideal::leading_monomials(basis, ORDER);
    let (mut best, mut choices, mut steps) = (None::<(usize, Vec<usize>)>, 0, 0);
    let (unused, used): (Vec<_>, Vec<_>) =
        (0..ring.variables).partition(|&variable| leads.iter().all(|lead| lead[variable] == 0));
    let mut stack = vec![(unused, used.len())];
    while let Some((mut chosen, left)) = stack.pop() {
        ring.context.poll()?;
        steps += 1;
        if best.as_ref().is_some_and(|(size, _)| *size == 1 || choices >= CHOICES || steps > SEARCH_STEPS) {
            break;
        }
        if chosen.len() == dimension {
            chosen.order();
            let bound = others(ring.variables, &chosen);
            let parts: Vec<_> = leads.iter().map(|lead| part(lead, &bound)).collect();
            let size = standard(ring, bound.len(), &parts)?.map_or(usize::MAX, |monomials| monomials.len());
            best = best.filter(|(least, _)| *least <= size).or(Some((size, chosen)));
            choices += 1;
        } else if chosen.len() + left >= dimension {
            stack.push((chosen.clone(), left - 1));
            chosen.push(used[left - 1]);
            let is_within = |lead: &Exponents| (0..lead.len()).all(|v| lead[v] == 0 || chosen.contains(&v));
            if !leads.iter().any(is_within) {
                stack.push((chosen, left - 1));
            }
        }
    }
    Ok(best.expect("the dimension is the size of some such set").1)
}

impl Fibre {
    /// For as many free variables as the dimension. `None` if the ideal relates them.
    pub fn new(ring: &PolynomialRing, basis: &[Sparse], free: Vec<usize>) -> Result<Option<Self>> {
        let bound = others(ring.variables, &free);
        let lead = |f: &Sparse| {
            let parts = f.terms().map(|(exponents, _)| (part(&exponents, &bound), part(&exponents, &free)));
            parts.max_by(|a, b| ORDER.compare(&a.0, &b.0).then_with(|| ORDER.compare(&a.1, &b.1))).unwrap_or_default()
        };
        // A basis whose leads are the same in the new order is a basis there too.
        let graded = ideal::leading_monomials(basis, ORDER);
        let mut blocked = basis.to_vec();
        if basis.iter().zip(&graded).any(|(f, old)| lead(f) != (part(old, &bound), part(old, &free))) {
            let order = [&bound[..], &free].concat();
            let (there, back) = (places(&order), Vec::from_iter(order.iter().copied().map(Some)));
            let moved: Vec<_> = blocked.into_iter().map(|f| f.renumbered(ring.variables, &there)).collect();
            let found = ideal::in_two_blocks(ring, &moved, bound.len())?;
            blocked = found.into_iter().map(|f| f.renumbered(ring.variables, &back)).collect();
        }
        let mut keyed: Vec<_> = blocked.into_iter().map(|f| (lead(&f), f)).collect();
        keyed.order_by(|(a, _), (b, _)| ORDER.compare(&a.0, &b.0).then_with(|| ORDER.compare(&a.1, &b.1)));
        let (mut leads, mut minimal, mut coefficients) = (Vec::<Exponents>::new(), Vec::new(), Vec::new());
        for ((lead, _), f) in keyed {
            if leads.iter().any(|earlier| divides(earlier, &lead)) {
                continue;
            }
            let terms = f.terms().filter(|(exponents, _)| part(exponents, &bound) == lead).map(|(mut exponents, c)| {
                bound.iter().for_each(|&variable| exponents[variable] = 0);
                (exponents, c.clone())
            });
            coefficients.push(ring.polynomial(terms));
            minimal.push(f);
            leads.push(lead);
        }
        let standard = standard(ring, bound.len(), &leads)?.filter(|monomials| !monomials.is_empty());
        Ok(standard.map(|standard| Self { free, bound, basis: minimal, coefficients, standard }))
    }

    /// Over free variables of its own choice.
    pub fn of(ring: &PolynomialRing, basis: &[Sparse], dimension: usize) -> Result<Self> {
        Ok(Self::new(ring, basis, free_variables(ring, basis, dimension)?)?.expect("no lead relates them"))
    }

    pub fn degree(&self) -> usize {
        self.standard.len()
    }

    /// The irreducible factors of the leading coefficients, the simplest first. To saturate by them all is to keep
    /// the components on which the free variables are free.
    pub fn denominators(&self, ring: &PolynomialRing) -> Result<Vec<Sparse>> {
        let mut found: Vec<Sparse> = Vec::new();
        for mut coefficient in bases::simplest_first(self.coefficients.clone()) {
            for known in &found {
                while let Some(rest) = ring.exact_quotient(&coefficient, known)? {
                    coefficient = rest;
                }
            }
            if !coefficient.is_constant() {
                found.extend(factors::factors(ring, &coefficient)?.into_iter().map(|(factor, _)| factor));
            }
        }
        Ok(bases::simplest_first(found))
    }

    /// The basis where the free variables have random values, in the bound ones. `None` if no point suits.
    pub fn specialized<'a>(
        &self,
        ring: &PolynomialRing<'a>,
        random: &mut Random,
    ) -> Result<Option<(PolynomialRing<'a>, Basis)>> {
        for draw in 0..DRAWS {
            let images = random_point(ring, &self.free, 20 << draw, random);
            let values = self.coefficients.iter().map(|coefficient| ring.substitute(coefficient, &images));
            if !values.collect::<Result<Vec<_>>>()?.iter().any(Sparse::is_zero) {
                return at_point(ring, &self.basis, &images).map(Some);
            }
        }
        Ok(None)
    }

    /// Whether some points prove that the zeros over K(u) are simple and, if that is asked, that they are conjugate. A
    /// factor of a characteristic polynomial over K(u) is a factor of the same degree at each point.
    pub fn is_proved(&self, ring: &PolynomialRing, is_field: bool, random: &mut Random) -> Result<bool> {
        let degree = self.degree();
        let mut possible = vec![true; degree + 1];
        for _ in 0..POINTS[usize::from(ring.base.is_finite())] {
            let Some((small, basis)) = self.specialized(ring, random)? else { continue };
            let variables = Vec::from_iter(0..small.variables);
            let form = eliminant::linear_form(&small, &variables, 4 * degree as i64, random);
            let minimal = eliminant::Eliminant::new(&small, &basis, &variables, &[], form)?;
            if minimal.degree() < degree {
                continue;
            }
            if !is_field {
                return Ok(factors::without_repeats(&minimal.ring, &minimal.polynomial)?.is_none());
            }
            let factors = factors::factors(&minimal.ring, &minimal.polynomial)?;
            if factors.iter().any(|(_, exponent)| *exponent > 1) {
                continue;
            }
            let mut sums = Vec::from_iter((0..=degree).map(|sum| sum == 0));
            for size in factors.iter().map(|(factor, _)| factor.total_degree() as usize) {
                (size..=degree).rev().for_each(|sum| sums[sum] |= sums[sum - size]);
            }
            possible.iter_mut().zip(sums).for_each(|(is_possible, is_sum)| *is_possible &= is_sum);
            if !possible[1..degree].contains(&true) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// A value for each of these variables, of at most this size where the field has sizes.
pub fn random_point(ring: &PolynomialRing, free: &[usize], size: i64, random: &mut Random) -> Vec<Option<Sparse>> {
    let value = |variable| free.contains(&variable).then(|| ring.constant(eliminant::scalar(ring, size, random)));
    (0..ring.variables).map(value).collect()
}

/// The polynomials in the variables that have no value.
pub fn at_point<'a>(
    ring: &PolynomialRing<'a>,
    polynomials: &[Sparse],
    point: &[Option<Sparse>],
) -> Result<(PolynomialRing<'a>, Vec<Sparse>)> {
    let mut next = 0..;
    let places: Vec<_> = point.iter().map(|value| if value.is_none() { next.next() } else { None }).collect();
    let small = PolynomialRing::new(ring.base.clone(), next.start, ring.context);
    let image = |f| Ok(ring.substitute(f, point)?.renumbered(small.variables, &places));
    let images = polynomials.iter().map(image).collect::<Result<_>>()?;
    Ok((small, images))
}

/// The components of an ideal on which the free variables of this prime, one of its largest, are free.
pub fn contraction(ring: &PolynomialRing, basis: Basis, free: Vec<usize>) -> Result<Basis> {
    let Some(fibre) = Fibre::new(ring, &basis, free)? else { return Ok(vec![ring.one()]) };
    fibre.denominators(ring)?.iter().try_fold(basis, |basis, divisor| bases::saturation(ring, &basis, divisor))
}
