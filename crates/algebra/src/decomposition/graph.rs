//! A prime ideal solved for as many of its variables as can be, with no zero lost.
//! Source: a basis over K(u) that is linear in the other variables; Cox, Little and O'Shea, §3.3.
//! Cost: a Gröbner basis at one point for each choice of free variables that is tried, and one in blocks if it is linear.

use std::slice::from_ref;

use kernel::{Random, Result};

use super::bases;
use super::fibre::{self, Fibre};
use crate::ideal::{self, Basis, PolynomialRing};
use crate::mpoly::Sparse;
use crate::ring::Ring;

/// The most choices of free variables that are tried.
const CHOICES: usize = 70;

/// The zeros are the points where the conditions vanish and each solved variable has its value.
pub struct Graph {
    /// A variable, with a numerator and a denominator in those that are not solved for. It vanishes at no zero.
    pub solved: Vec<(usize, [Sparse; 2])>,
    /// A reduced basis in the variables that are not solved for. Where the conditions are none, the zeros are all the
    /// points at which the denominators do not vanish.
    pub conditions: Basis,
}

pub fn graph(ring: &PolynomialRing, prime: &[Sparse]) -> Result<Graph> {
    let partial = by_substitution(ring, prime)?;
    if partial.conditions.is_empty() {
        return Ok(partial);
    }
    let dimension = bases::dimension(ring, prime)?.expect("a prime is proper");
    let is_linear_lead =
        |variable: &usize| prime.iter().any(|f| f.total_degree() == 1 && f.occurring()[0] == *variable);
    let (used, unused): (Vec<_>, Vec<_>) = (0..ring.variables)
        .rev()
        .filter(|variable| !is_linear_lead(variable))
        .partition(|&variable| prime.iter().any(|f| f.total_degree() > 1 && f.degree(variable) > 0));
    let (mut rational, mut random) = (None, Random::with_seed(0));
    let mut choice = Vec::from_iter(0..dimension - unused.len());
    for _ in 0..CHOICES {
        let mut free: Vec<_> = choice.iter().map(|&place| used[place]).chain(unused.iter().copied()).collect();
        free.sort_unstable();
        if let Some(graph) = over(ring, prime, free, &mut random)? {
            if graph.solved.iter().all(|(_, [_, denominator])| denominator.is_constant()) {
                return Ok(graph);
            }
            rational = rational.or(Some(graph));
        }
        let Some(last) = (0..choice.len()).rfind(|&index| choice[index] + choice.len() < used.len() + index) else {
            break;
        };
        let start = choice[last] + 1;
        choice[last..].iter_mut().zip(start..).for_each(|(place, next)| *place = next);
    }
    Ok(rational.unwrap_or(partial))
}

/// The coefficient and the rest, with its sign turned, of a polynomial of degree 1 in the variable.
fn fraction(ring: &PolynomialRing, f: &Sparse, variable: usize) -> [Sparse; 2] {
    let mut parts = ring.collect(f, variable).into_iter().map(|(_, part)| part);
    let denominator = parts.next().expect("the variable occurs");
    [parts.next().map_or_else(|| ring.zero(), |rest| ring.negate(&rest)), denominator]
}

/// The graph of a map from these variables, if the zeros are one.
fn over(ring: &PolynomialRing, prime: &[Sparse], free: Vec<usize>, random: &mut Random) -> Result<Option<Graph>> {
    let (small, images) = fibre::at_point(ring, prime, &fibre::random_point(ring, &free, 1000, random))?;
    let images = bases::reduced(&small, &images)?;
    let is_point = images.len() == small.variables && images.iter().all(|f| f.total_degree() == 1);
    // In a finite field a random point may well be a pole.
    if !(is_point || ring.base.is_finite() && ideal::is_unit_ideal(&images)) {
        return Ok(None);
    }
    let Some(fibre) = Fibre::new(ring, prime, free)?.filter(|fibre| fibre.degree() == 1) else { return Ok(None) };
    let mut solved: Vec<(usize, [Sparse; 2])> = Vec::new();
    for (f, denominator) in fibre.basis.iter().zip(&fibre.coefficients) {
        let bound: Vec<_> = f.occurring().into_iter().filter(|variable| fibre.bound.contains(variable)).collect();
        let has_pole =
            !denominator.is_constant() && !ideal::is_unit_ideal(&bases::sum(ring, prime, from_ref(denominator))?);
        if has_pole {
            return Ok(None);
        }
        // The basis ascends, so the other bound variables are solved for already.
        let is_new = |variable: &&usize| solved.iter().all(|(known, _)| known != *variable);
        let variable = *bound.iter().find(is_new).expect("each bound variable leads one polynomial");
        let [mut numerator, mut denominator] = fraction(ring, f, variable);
        for (known, [above, below]) in &solved {
            if numerator.degree(*known) > 0 {
                let [rest, coefficient] = fraction(ring, &numerator, *known);
                numerator = ring.subtract(&ring.product(&coefficient, above)?, &ring.product(&rest, below)?);
                denominator = ring.product(&denominator, below)?;
            }
        }
        solved.push((variable, [numerator, denominator]));
    }
    Ok(Some(Graph { solved, conditions: Vec::new() }))
}

/// Takes each variable that some polynomial gives as a polynomial in the others, the first ones first.
fn by_substitution(ring: &PolynomialRing, prime: &[Sparse]) -> Result<Graph> {
    let mut graph = Graph { solved: Vec::new(), conditions: prime.to_vec() };
    loop {
        let gives =
            |f: &Sparse, variable: usize| f.degree(variable) == 1 && fraction(ring, f, variable)[1].is_constant();
        let choices =
            graph.conditions.iter().flat_map(|f| f.occurring().into_iter().map(move |variable| (f, variable)));
        let best = choices
            .filter(|&(f, variable)| gives(f, variable))
            .min_by_key(|&(f, variable)| (f.total_degree(), variable));
        let Some((f, variable)) = best else { return Ok(graph) };
        let [numerator, denominator] = fraction(ring, f, variable);
        let value = ring.scale(&numerator, &ring.base.reciprocal(&denominator.coefficients()[0], ring.context)?);
        let mut images = vec![None; ring.variables];
        images[variable] = Some(value.clone());
        let rest = graph.conditions.iter().map(|g| ring.substitute(g, &images)).collect::<Result<Vec<_>>>()?;
        graph.conditions = bases::reduced(ring, &rest)?;
        for (_, [known, _]) in &mut graph.solved {
            *known = bases::forms(ring, &[ring.substitute(known, &images)?], &graph.conditions)?.remove(0);
        }
        graph.solved.push((variable, [value, ring.one()]));
    }
}
