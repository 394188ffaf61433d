//! Splits an ideal into prime or radical ones with the same zeros: by factors while there are any, and then over the
//! rational functions in its free variables. Branches are taken by descending dimension, so each prime is minimal.
//! Source: Gianni, Trager and Zacharias (1988), with the factorizing Gröbner algorithm first; Seidenberg's lemma.
//! Cost: a few Gröbner bases for each branch, of which there may be exponentially many.

use std::slice::from_ref;

use kernel::{Random, Result};

use super::eliminant::{self, Eliminant};
use super::factors::{self, Powers};
use super::fibre::Fibre;
use super::log::{Event, Log, Origin, Verdict};
use super::{ORDER, bases};
use crate::ideal::{self, Basis, Ideal, PolynomialRing};
use crate::mpoly::Sparse;

/// Random elements that are tried over one choice of free variables, where there is a choice and where there is none.
const ELEMENTS: [usize; 2] = [12, 200];
/// Over a perfect field some choice of free variables makes a prime separable. This many exchanges look for one.
const EXCHANGES: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Radical,
    Primes,
    /// As `Primes`, but it gives nothing as soon as the ideal splits.
    Primality,
}

/// An ideal, and what is known of the minimal primes of the whole that must be found in it.
#[derive(Clone)]
struct Branch {
    number: usize,
    basis: Basis,
    dimension: usize,
    /// They have at least this dimension.
    floor: usize,
    /// They hold none of these.
    nonzero: Vec<Sparse>,
    /// This many polynomials generate the ideal.
    equations: usize,
    /// With finitely many zeros, the quotient holds a field of this degree.
    subfield: usize,
}

pub struct Splitter<'a> {
    ring: &'a PolynomialRing<'a>,
    goal: Goal,
    log: &'a mut Log,
    waiting: Vec<Branch>,
    found: Vec<(usize, Basis)>,
    /// The given generators that factor, which their basis may not show.
    products: Vec<Powers>,
    search: factors::Search,
    count: usize,
    random: Random,
}

impl<'a> Splitter<'a> {
    pub fn new(ring: &'a PolynomialRing<'a>, goal: Goal, log: &'a mut Log) -> Self {
        let (waiting, found, products, search) = Default::default();
        Self { ring, goal, log, waiting, found, products, search, count: 0, random: Random::with_seed(0) }
    }

    pub fn run(mut self, generators: &Ideal, basis: &[Sparse]) -> Result<Vec<Basis>> {
        self.log.record(|| Event::Start(basis.to_vec()));
        for f in factors::short(generators) {
            let factors = factors::factors(self.ring, &f)?;
            self.products.extend((!factors::is_irreducible(&factors)).then_some(factors));
        }
        let (basis, nonzero, equations) = (basis.to_vec(), Vec::new(), generators.len());
        self.admit(Branch { number: 0, basis, dimension: 0, floor: 0, nonzero, equations, subfield: 1 })?;
        while let Some(next) = (0..self.waiting.len()).max_by_key(|&index| self.priority(index)) {
            let branch = self.waiting.remove(next);
            let (found, waiting) = (self.found.len(), self.waiting.len() + 1);
            self.ring.context.report(|| message!("progress-decomposition", found, waiting));
            self.process(branch)?;
            if self.goal == Goal::Primality && self.count > 0 {
                return Ok(Vec::new());
            }
        }
        Ok(self.found.into_iter().map(|(_, basis)| basis).collect())
    }

    fn priority(&self, index: usize) -> (usize, std::cmp::Reverse<usize>) {
        (self.waiting[index].dimension, std::cmp::Reverse(index))
    }

    fn settle(&mut self, branch: &Branch, verdict: Verdict) {
        self.log.record(|| Event::Settled { number: branch.number, verdict });
    }

    fn accept(&mut self, branch: Branch, verdict: Verdict) -> Result<()> {
        self.settle(&branch, verdict);
        self.found.push((branch.number, branch.basis));
        Ok(())
    }

    /// Puts a branch in line, unless it can hold no minimal prime.
    fn admit(&mut self, mut branch: Branch) -> Result<()> {
        let Some(dimension) = bases::dimension(self.ring, &branch.basis)? else {
            self.settle(&branch, Verdict::Empty);
            return Ok(());
        };
        branch.equations = branch.equations.min(branch.basis.len());
        // Krull's theorem.
        (branch.dimension, branch.floor) =
            (dimension, branch.floor.max(self.ring.variables.saturating_sub(branch.equations)));
        if dimension < branch.floor {
            self.settle(&branch, Verdict::TooSmall(branch.floor));
        } else if let Some(place) =
            bases::forms(self.ring, &branch.nonzero, &branch.basis)?.iter().position(Sparse::is_zero)
        {
            self.settle(&branch, Verdict::Repeats(branch.nonzero[place].clone()));
        } else {
            self.waiting.push(branch);
        }
        Ok(())
    }

    fn derived(&mut self, parent: &Branch, origin: Origin, basis: Basis) -> Branch {
        self.count += 1;
        let equations = if let Origin::Sum(added) = &origin { parent.equations + added.len() } else { basis.len() };
        self.log.record(|| Event::Derived { number: self.count, parent: parent.number, origin, basis: basis.clone() });
        Branch { number: self.count, basis, equations, nonzero: parent.nonzero.clone(), ..*parent }
    }

    fn add(&mut self, parent: &Branch, polynomials: Vec<Sparse>) -> Result<()> {
        if self.goal == Goal::Primality {
            self.count += 1;
            return Ok(());
        }
        let basis = bases::sum(self.ring, &parent.basis, &polynomials)?;
        let branch = self.derived(parent, Origin::Sum(polynomials), basis);
        self.admit(branch)
    }

    fn is_covered(&mut self, branch: &Branch) -> Result<bool> {
        for (number, part) in &self.found {
            if bases::contains(self.ring, &branch.basis, part)? {
                self.settle(branch, Verdict::Holds(*number));
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn process(&mut self, branch: Branch) -> Result<()> {
        let (ring, basis) = (self.ring, &branch.basis);
        if self.is_covered(&branch)? {
            return Ok(());
        }
        if basis.iter().all(|f| f.total_degree() == 1) {
            return self.accept(branch, Verdict::Linear);
        }
        let is_radical = self.goal == Goal::Radical;
        if is_radical && ideal::leading_monomials(basis, ORDER).iter().flatten().all(|&exponent| exponent <= 1) {
            return self.accept(branch, Verdict::SquareFreeLeads);
        }
        let simpler = match is_radical {
            true => factors::short(basis).iter().map(|f| factors::without_repeats(ring, f)).collect(),
            false => basis.iter().map(|f| factors::without_repeated_variables(ring, f)).collect::<Result<Vec<_>>>(),
        };
        let simpler: Vec<_> = simpler?.into_iter().flatten().collect();
        if !simpler.is_empty() {
            self.log.record(|| Event::Repeated { number: branch.number });
            return self.add(&branch, simpler);
        }
        if is_radical && basis.len() == 1 {
            return self.accept(branch, Verdict::SquareFree);
        }
        if !(is_radical && branch.dimension == 0) && self.splits_by_factors(&branch)? {
            return Ok(());
        }
        if basis.len() == 1 {
            return self.accept(branch, Verdict::Irreducible);
        }
        self.over_free_variables(branch)
    }

    fn splits_by_factors(&mut self, branch: &Branch) -> Result<bool> {
        let mut found = self.search.reducible(self.ring, &branch.basis)?;
        if found.is_none() && !self.products.is_empty() {
            let all: Vec<_> = self.products.iter().flatten().map(|(factor, _)| factor.clone()).collect();
            let mut forms = bases::forms(self.ring, &all, &branch.basis)?.into_iter();
            let mut is_new =
                |product: &&Powers| forms.by_ref().take(product.len()).filter(Sparse::is_zero).count() == 0;
            found = self.products.iter().find(&mut is_new).cloned();
        }
        let Some(factors) = found else { return Ok(false) };
        self.log.record(|| Event::Factored { number: branch.number, factors: factors.clone(), element: None });
        let mut parent = branch.clone();
        for (factor, _) in factors.into_iter().filter(|(factor, _)| !branch.nonzero.contains(factor)) {
            self.add(&parent, vec![factor.clone()])?;
            parent.nonzero.push(factor);
        }
        Ok(true)
    }

    fn over_free_variables(&mut self, mut branch: Branch) -> Result<()> {
        let ring = self.ring;
        let mut fibre = Fibre::of(ring, &branch.basis, branch.dimension)?;
        let mut exchanges = 0;
        loop {
            let number = branch.number;
            branch = self.contracted(branch, &fibre)?;
            let has_changed = branch.number != number;
            if has_changed && (self.goal == Goal::Primality || self.is_covered(&branch)?) {
                return Ok(());
            }
            let is_field = self.goal != Goal::Radical;
            if fibre.degree() == branch.subfield
                || branch.dimension > 0 && fibre.is_proved(ring, is_field, &mut self.random)?
            {
                return self.accept(branch, self.verdict(&fibre));
            }
            if has_changed && self.splits_by_factors(&branch)? || self.is_settled_by_elements(&branch, &fibre)? {
                return Ok(());
            }
            fibre = loop {
                exchanges += 1;
                if exchanges > EXCHANGES || branch.dimension == 0 {
                    return Err(error!(Undefined, "decomposition-inseparable"));
                }
                let mut free = fibre.free.clone();
                free[self.random.usize(..branch.dimension)] = fibre.bound[self.random.usize(..fibre.bound.len())];
                free.sort_unstable();
                if let Some(other) = Fibre::new(ring, &branch.basis, free)? {
                    break other;
                }
            };
        }
    }

    fn verdict(&self, fibre: &Fibre) -> Verdict {
        let free = fibre.free.clone();
        if self.goal == Goal::Radical {
            Verdict::SimpleZeros { free }
        } else {
            Verdict::Field { free, degree: fibre.degree() }
        }
    }

    /// The components on which the free variables are free. The others go to branches of their own.
    fn contracted(&mut self, mut branch: Branch, fibre: &Fibre) -> Result<Branch> {
        let ring = self.ring;
        // A complete intersection has no smaller component, not even an embedded one.
        let is_unmixed = branch.equations + branch.dimension == ring.variables;
        for divisor in fibre.denominators(ring)? {
            let cuts_down = |branch: &Branch| {
                let cut = bases::sum(ring, &branch.basis, from_ref(&divisor))?;
                Result::Ok(bases::dimension(ring, &cut)? < Some(branch.dimension))
            };
            if is_unmixed && cuts_down(&branch)? {
                continue;
            }
            let saturation = bases::saturation(ring, &branch.basis, &divisor)?;
            if saturation == branch.basis {
                continue;
            }
            self.log.record(|| Event::ZeroDivisor { number: branch.number, divisor: divisor.clone() });
            let mut rest = self.derived(&branch, Origin::Saturation(divisor.clone(), Vec::new()), saturation);
            if self.goal == Goal::Primality {
                return Ok(rest);
            }
            if !branch.nonzero.contains(&divisor) {
                if divisor.total_degree() == 1 {
                    self.add(&branch, vec![divisor.clone()])?;
                } else if branch.floor < branch.dimension || !cuts_down(&branch)? {
                    self.branch_off(&branch, &rest.basis, &divisor)?;
                }
                rest.nonzero.push(divisor);
            }
            branch = rest;
        }
        Ok(Branch { floor: branch.dimension, ..branch })
    }

    /// Makes branches of the components that a saturation lost. To add the divisor alone would also bring in its
    /// zeros on the other components, which are often much harder than these.
    fn branch_off(&mut self, branch: &Branch, saturation: &[Sparse], divisor: &Sparse) -> Result<()> {
        let (ring, mut rest, mut added) = (self.ring, branch.basis.clone(), Vec::new());
        while let Some(witness) = bases::outside(ring, saturation, &rest)?.into_iter().next() {
            let lost = bases::saturation(ring, &rest, &witness)?;
            if !ideal::is_unit_ideal(&lost) {
                let child = self.derived(branch, Origin::Saturation(witness.clone(), added.clone()), lost);
                self.add(&child, vec![divisor.clone()])?;
            }
            rest = bases::sum(ring, &rest, from_ref(&witness))?;
            added.push(witness);
        }
        Ok(())
    }

    /// Splits or accepts a branch by the minimal polynomials of its variables, and then of random elements.
    fn is_settled_by_elements(&mut self, branch: &Branch, fibre: &Fibre) -> Result<bool> {
        let (ring, is_finite) = (self.ring, branch.dimension == 0);
        // The others are linear in these over K(u), so these generate the quotient.
        let mut variables = eliminant::essential_variables(fibre);
        let is_radical = self.goal == Goal::Radical;
        if is_finite && !is_radical {
            variables.truncate(1);
        }
        for attempt in 0..variables.len() + ELEMENTS[usize::from(is_finite)] {
            let element = match variables.get(attempt) {
                Some(&variable) => ring.variable(variable),
                None => eliminant::random_element(ring, fibre, attempt - variables.len(), &mut self.random),
            };
            let minimal = Eliminant::new(ring, &branch.basis, &fibre.bound, &fibre.free, element)?;
            if self.splits_by_eliminant(branch, &minimal)? {
                return Ok(true);
            }
            // Seidenberg's lemma needs separable polynomials, which square-free ones are over a perfect field.
            let is_perfect = is_finite || !ring.base.is_finite();
            if minimal.degree() == fibre.degree() || is_radical && is_perfect && attempt + 1 == variables.len() {
                return self.accept(branch.clone(), self.verdict(fibre)).map(|()| true);
            }
            if attempt > variables.len() && minimal.is_inseparable() {
                break;
            }
        }
        Ok(false)
    }

    fn splits_by_eliminant(&mut self, branch: &Branch, minimal: &Eliminant) -> Result<bool> {
        let ring = self.ring;
        let mut factors = match self.goal {
            Goal::Radical => crate::mpoly::factor::square_free(&minimal.ring, &minimal.polynomial)?.factors,
            Goal::Primes | Goal::Primality => factors::factors(&minimal.ring, &minimal.polynomial)?,
        };
        if factors::is_irreducible(&factors) {
            return Ok(false);
        }
        if self.log.is_on() {
            let written = |(factor, exponent): &(Sparse, usize)| Ok((minimal.written(ring, factor)?, *exponent));
            let (factors, element) =
                (factors.iter().map(written).collect::<Result<_>>()?, Some(minimal.element.clone()));
            self.log.record(|| Event::Factored { number: branch.number, factors, element });
        }
        if self.goal == Goal::Radical {
            let rest = factors.split_off(1);
            factors[0].0 = rest.iter().try_fold(factors[0].0.clone(), |all, (f, _)| minimal.ring.product(&all, f))?;
        }
        for (factor, _) in factors {
            let is_subfield = branch.dimension == 0 && self.goal != Goal::Radical;
            let subfield = if is_subfield { branch.subfield.max(factor.total_degree() as usize) } else { 1 };
            self.add(&Branch { subfield, ..branch.clone() }, vec![minimal.value(ring, &branch.basis, &factor)?])?;
        }
        Ok(true)
    }
}
