//! What the leading monomials of a Gröbner basis tell: the dimension and the standard monomials.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §5.3 and chapter 9; branch and bound.
//! Cost: O(D·n·s) tests of divisibility for D monomials, n variables and s leads; the dimension is O(2^n) branches.

use kernel::{Context, Result, Sorting};

use super::monomial::{Exponents, divides};

/// The search for a cover recurses once for each variable that it branches on.
const MAX_BRANCHING_DEPTH: usize = 2000;

/// Whether finitely many monomials lie outside the ideal: each variable has a pure power in it.
pub fn is_finite(variables: usize, leads: &[Exponents]) -> bool {
    let mut bounded = vec![false; variables];
    for lead in leads {
        match support(lead)[..] {
            [] => return true,
            [variable] => bounded[variable] = true,
            _ => {}
        }
    }
    bounded.into_iter().all(|is_bounded| is_bounded)
}

/// The monomials that no lead divides, 1 first and each after its divisors. `None` if there are more than `most`.
pub fn standard(
    variables: usize,
    leads: &[Exponents],
    most: usize,
    context: &Context,
) -> Result<Option<Vec<Exponents>>> {
    let is_standard = |monomial: &Exponents| !leads.iter().any(|lead| divides(lead, monomial));
    let mut found: Vec<Exponents> = Some(vec![0; variables]).into_iter().filter(is_standard).collect();
    let mut next = 0;
    while next < found.len() {
        if found.len() > most {
            return Ok(None);
        }
        context.poll()?;
        context.check_bytes(found.len() as f64 * (variables + 4) as f64 * 8.0)?;
        // Raising only the last variable present, or a later one, reaches each monomial once.
        for variable in found[next].iter().rposition(|&exponent| exponent > 0).unwrap_or(0)..variables {
            let mut multiple = found[next].clone();
            multiple[variable] += 1;
            found.extend(Some(multiple).filter(is_standard));
        }
        next += 1;
    }
    Ok(Some(found))
}

/// The most variables that hold no lead among them, or `None` for the unit ideal.
pub fn dimension(variables: usize, leads: &[Exponents], context: &Context) -> Result<Option<usize>> {
    let mut supports: Vec<_> = leads.iter().map(|lead| support(lead)).collect();
    if supports.iter().any(Vec::is_empty) {
        return Ok(None);
    }
    supports.order();
    supports.dedup();
    let search = CoverSearch { variables, context };
    Ok(Some(variables - search.least(supports, variables, 0)?))
}

fn support(monomial: &[u64]) -> Vec<usize> {
    (0..monomial.len()).filter(|&variable| monomial[variable] > 0).collect()
}

/// Branch and bound for the fewest variables that meet every set.
struct CoverSearch<'a> {
    variables: usize,
    context: &'a Context,
}

impl CoverSearch<'_> {
    /// The size of a least cover, or `bound` if that is smaller.
    fn least(&self, mut sets: Vec<Vec<usize>>, bound: usize, depth: usize) -> Result<usize> {
        if depth > MAX_BRANCHING_DEPTH {
            return Err(error!(Limit, "dimension-search-limit"));
        }
        let mut taken = 0;
        let counts = loop {
            self.context.poll()?;
            let mut counts = vec![0usize; self.variables];
            sets.iter().flatten().for_each(|&variable| counts[variable] += 1);
            // Where all but one variable of a set occur nowhere else, that one is as good as any.
            let forced = sets.iter().find(|set| set.iter().filter(|&&variable| counts[variable] > 1).count() <= 1);
            let Some(&variable) = forced.and_then(|set| set.iter().max_by_key(|&&variable| counts[variable])) else {
                break counts;
            };
            sets.retain(|set| !set.contains(&variable));
            taken += 1;
        };
        if sets.is_empty() || taken + self.disjoint_count(&sets) >= bound {
            return Ok(if sets.is_empty() { taken.min(bound) } else { bound });
        }
        let (part, others) = self.split_component(sets);
        if !others.is_empty() {
            taken += self.least(part, bound - taken, depth + 1)?;
            return Ok(taken + self.least(others, bound - taken, depth + 1)?);
        }
        let busiest = (0..self.variables).max_by_key(|&variable| counts[variable]).unwrap_or(0);
        let unmet = part.iter().filter(|set| !set.contains(&busiest)).cloned().collect();
        let with_it = 1 + self.least(unmet, bound - taken - 1, depth + 1)?;
        let narrowed = part.into_iter().map(|set| set.into_iter().filter(|&other| other != busiest).collect());
        Ok(taken + self.least(narrowed.collect(), with_it, depth + 1)?)
    }

    /// A lower bound: disjoint sets need a variable each.
    fn disjoint_count(&self, sets: &[Vec<usize>]) -> usize {
        let mut used = vec![false; self.variables];
        let mut count = 0;
        for set in sets {
            if set.iter().all(|&variable| !used[variable]) {
                set.iter().for_each(|&variable| used[variable] = true);
                count += 1;
            }
        }
        count
    }

    /// The sets that are linked to the first by shared variables, and the others.
    fn split_component(&self, sets: Vec<Vec<usize>>) -> (Vec<Vec<usize>>, Vec<Vec<usize>>) {
        let mut reached = vec![false; self.variables];
        reached[sets[0][0]] = true;
        let (mut part, mut others) = (Vec::new(), sets);
        loop {
            let before = part.len();
            part.extend(others.extract_if(.., |set| {
                let is_linked = set.iter().any(|&variable| reached[variable]);
                set.iter().for_each(|&variable| reached[variable] |= is_linked);
                is_linked
            }));
            if part.len() == before {
                return (part, others);
            }
        }
    }
}
