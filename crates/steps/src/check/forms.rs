//! The forms that an answer can be asked to have.

use algebra::quadratic::Order;

use super::claim::readings;
use super::{Claim, Link, Setting};
use crate::prelude::*;
use crate::school::Sign;
use crate::solvers::{factoring, real};
use crate::textbook::factoring::Question;
use crate::value::lift;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerForm {
    Factored,
    Expanded,
    Lowest,
    Solved,
}

impl AnswerForm {
    /// The first name of each is the one that help gives.
    pub const NAMES: [(Self, &[&str]); 4] = [
        (
            Self::Factored,
            &["factored", "factorised", "factorized", "factorizada", "factorizado", "fatorada", "fatorado"],
        ),
        (Self::Expanded, &["expanded", "desarrollada", "desarrollado", "expandida", "desenvolvida"]),
        (Self::Lowest, &["lowest", "simplified", "irreducible", "simplificada", "irredutível"]),
        (Self::Solved, &["solved", "resuelta", "despejada", "resolvida"]),
    ];

    pub fn named(word: &str) -> Result<Self> {
        let found = Self::NAMES.iter().find(|(_, names)| names.contains(&word.to_lowercase().as_str()));
        found.map(|(form, _)| *form).ok_or_else(|| error!(Argument, "check-no-such-form", word))
    }
}

/// Why a tree is not in a form.
type Fault = Option<Line>;

/// The factors of a product, through signs and nested products.
pub(super) fn flat_factors(tree: &Tree) -> Vec<&Tree> {
    match tree {
        Tree::Product(factors) => factors.iter().flat_map(flat_factors).collect(),
        Tree::Negative(part) | Tree::Either(part) => flat_factors(part),
        _ => vec![tree],
    }
}

fn base_of(factor: &Tree) -> &Tree {
    match factor {
        Tree::Power(base, exponent) if matches!(flat_factors(exponent)[..], [Tree::Leaf(Value::Number(n))] if n.is_integer()) => {
            base
        }
        _ => factor,
    }
}

fn whole_number(tree: &Tree) -> Option<Integer> {
    let [Tree::Leaf(value)] = flat_factors(tree)[..] else { return None };
    value.as_constant()?.to_integer().map(Cow::into_owned)
}

pub(super) fn lone_variable(tree: &Tree) -> Option<Symbol> {
    tree.as_leaf().filter(|value| value.has_variable())?.as_variable()
}

/// What tells a term from those that are not like it, and its numerical parts.
#[derive(Default)]
struct Term {
    letters: Vec<(Tree, Tree)>,
    above: Vec<Integer>,
    below: Vec<Integer>,
}

impl Term {
    /// `false` for anything but a number times letters and roots, with nothing left to work out.
    fn read(&mut self, tree: &Tree, is_below: bool, context: &Context) -> Result<bool> {
        for factor in flat_factors(tree) {
            let (base, numbers) = (base_of(factor), if is_below { &mut self.below } else { &mut self.above });
            let is_letter = base.as_leaf().is_some_and(|value| value.as_variable().is_some());
            let is_fine = match factor {
                Tree::Leaf(value) if value.as_constant().is_some_and(Scalar::is_rational) => {
                    let number = value.as_constant().and_then(Scalar::to_rational).unwrap_or_default();
                    numbers.push(number.numer().clone());
                    self.below.extend(Some(number.denom().clone()).filter(|below| *below != 1));
                    true
                }
                Tree::Quotient(above, below) => {
                    !is_below && self.read(above, false, context)? && self.read(below, true, context)?
                }
                _ if is_below || self.letters.iter().any(|(known, _)| known == base) => false,
                Tree::Root(radicand, degree) => {
                    let is_free = match whole_number(radicand) {
                        Some(n) if n.significant_bits() <= 64 && n > 1 => {
                            integer::factor(&n, context)?.iter().all(|(_, count)| count < degree)
                        }
                        Some(n) => n > 1,
                        None => true,
                    };
                    let is_first =
                        !self.letters.iter().any(|(known, _)| matches!(known, Tree::Root(_, other) if other == degree));
                    self.letters.push((factor.clone(), Tree::leaf(1)));
                    is_free && is_first
                }
                Tree::Power(_, exponent) if is_letter => {
                    self.letters.push((base.clone(), (**exponent).clone()));
                    exponent.as_leaf().and_then(Value::as_integer).is_some_and(|exponent| *exponent > 1)
                }
                Tree::Leaf(_) | Tree::Absolute(_) => {
                    self.letters.push((factor.clone(), Tree::leaf(1)));
                    true
                }
                // A coefficient in a ring with a generator or a root, as in (a + 1)x.
                Tree::Sum(_) if factor.variables().is_empty() && !tree.variables().is_empty() => {
                    self.letters.push((factor.clone(), Tree::leaf(1)));
                    is_expanded(factor, context)?
                }
                _ => false,
            };
            if !is_fine {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is_reduced(&self) -> bool {
        match (&*self.above, &*self.below) {
            ([above], [below]) => *below > 1 && above.clone().gcd(below) == 1,
            ([], [below]) => *below > 1,
            ([] | [_], []) => true,
            _ => false,
        }
    }

    fn is_like(&self, other: &Self) -> bool {
        self.letters.len() == other.letters.len() && self.letters.iter().all(|letter| other.letters.contains(letter))
    }
}

/// A sum of unlike terms, each worked out.
pub(super) fn is_expanded(tree: &Tree, context: &Context) -> Result<bool> {
    let mut terms: Vec<Term> = Vec::new();
    for written in tree.terms() {
        context.poll()?;
        let mut term = Term::default();
        if !term.read(written, false, context)? || !term.is_reduced() || terms.iter().any(|known| known.is_like(&term))
        {
            return Ok(false);
        }
        if term.above.iter().any(|n| *n == 0) && !written.is(0) || written.is(0) && tree.terms().len() > 1 {
            return Ok(false);
        }
        terms.push(term);
    }
    Ok(true)
}

impl Setting<'_> {
    /// Why the claim is not in the form. Of an equation, the form is asked of each side that has an unknown.
    pub(super) fn claim_fault(&self, claim: &Claim, form: AnswerForm, unknowns: &[Symbol]) -> Result<Fault> {
        if form == AnswerForm::Solved {
            return Ok((!is_solved(claim, unknowns)?).then(|| words!("form-not-solved")));
        }
        for link in claim.links() {
            let is_answer = link.sides().into_iter().any(|side| lone_variable(side).is_some());
            for side in link
                .sides()
                .into_iter()
                .filter(|side| is_answer && form != AnswerForm::Factored || !side.variables().is_empty())
            {
                if let Some(fault) = self.fault(side, link.modulus.as_ref(), form)? {
                    return Ok(Some(fault));
                }
            }
        }
        Ok(None)
    }

    /// Why the expression is not in the form.
    pub(super) fn fault(&self, tree: &Tree, modulus: Option<&Value>, form: AnswerForm) -> Result<Fault> {
        let domain = self.domain_of(&Link::equation(tree.clone(), Tree::leaf(0), modulus.cloned()))?;
        if tree.any(&mut |part| matches!(part, Tree::Call(_))) {
            return Ok(Some(words!("form-not-worked-out", part = tree)));
        }
        for tree in readings(tree)? {
            let fault = match form {
                AnswerForm::Factored => self.unfactored(&tree, &domain)?,
                AnswerForm::Expanded => {
                    let is_fine = is_expanded(&tree, self.context)? && self.is_reduced(&tree, &domain, false)?;
                    (!is_fine).then(|| words!("form-not-expanded"))
                }
                AnswerForm::Lowest | AnswerForm::Solved => self.not_lowest(&tree, &domain)?,
            };
            if fault.is_some() {
                return Ok(fault);
            }
        }
        Ok(None)
    }

    /// Whether no term vanishes in the ring or can be rewritten there, and if `is_least`, each coefficient is the least.
    fn is_reduced(&self, tree: &Tree, domain: &Domain, is_least: bool) -> Result<bool> {
        let context = self.context;
        if domain.is_numeric() {
            return Ok(true);
        }
        let as_written = lifted(tree, context)?.value(context)?;
        let reduced = lift(&self.value(tree, domain)?, context);
        let monomials = |value: &Value| {
            value.as_polynomial().map_or(Vec::new(), |f| f.terms().terms().map(|(exponents, _)| exponents).collect())
        };
        Ok(if is_least {
            as_written == reduced
        } else {
            as_written.is_integral() == reduced.is_integral() && monomials(&as_written) == monomials(&reduced)
        })
    }

    fn unfactored(&self, tree: &Tree, domain: &Domain) -> Result<Fault> {
        let context = self.context;
        let (factors, is_number) = (flat_factors(tree), tree.variables().is_empty() && domain.is_numeric());
        if let Some(order) = self.ring.and_then(Structure::quadratic).filter(|_| is_number) {
            return self.unfactored_in(order, &factors, domain);
        }
        for factor in &factors {
            let base = base_of(factor);
            let fault = match base {
                Tree::Quotient(above, below) if is_number || !base.variables().is_empty() => {
                    self.unfactored(above, domain)?.or(self.unfactored(below, domain)?)
                }
                Tree::Product(_) | Tree::Negative(_) | Tree::Power(..) if base != *factor => {
                    self.unfactored(base, domain)?
                }
                _ if is_number => match whole_number(base) {
                    Some(n) if n <= 1 || integer::is_prime(&n, context)? => None,
                    Some(_) => Some(words!("form-factors-further", part = base)),
                    None => Some(words!("form-not-product")),
                },
                _ if base.variables().is_empty() => None,
                _ if !is_expanded(base, context)?
                    && (base.terms().len() > 1 || self.not_lowest(base, domain)?.is_some()) =>
                {
                    Some(if base == tree {
                        words!("form-not-product")
                    } else {
                        words!("form-not-worked-out", part = base)
                    })
                }
                _ => (!self.is_irreducible(&self.value(base, domain)?, domain)?)
                    .then(|| words!("form-factors-further", part = base)),
            };
            if fault.is_some() {
                return Ok(fault);
            }
        }
        Ok(None)
    }

    /// Among quadratic integers. Factors outside the ring count as one, as those of `sqrt(2)*I` do.
    fn unfactored_in(&self, order: &Order, factors: &[&Tree], domain: &Domain) -> Result<Fault> {
        let is_finished = |value: &Value| {
            let element = value.as_number().and_then(|number| order.element(number));
            element
                .map(|element| Ok::<_, Error>(order.is_unit(&element) || order.is_irreducible(&element, self.context)?))
        };
        let mut outside = Value::from(1);
        for factor in factors {
            let base = base_of(factor);
            match is_finished(&self.value(base, domain)?).transpose()? {
                Some(true) => {}
                Some(false) => return Ok(Some(words!("form-factors-further", part = base))),
                None => outside = outside.multiply(&self.value(factor, domain)?, self.context)?,
            }
        }
        Ok((is_finished(&outside).transpose()? != Some(true)).then(|| words!("form-not-product")))
    }

    /// With whole coefficients, a common factor of them must be taken out too.
    fn is_irreducible(&self, value: &Value, domain: &Domain) -> Result<bool> {
        if value.as_polynomial().is_none() {
            return Ok(false);
        }
        let space = Space::common(
            self.ring.map_or(domain, |ring| if domain.is_numeric() { ring.domain() } else { domain }),
            [value],
        )?;
        let f = space.embed(value, self.context)?;
        if self.is_in(&Structure::Complex) && space.variables.len() == 1 {
            return Ok(f.total_degree() == 1);
        }
        if self.is_in(&Structure::Reals) && space.variables.len() == 1 {
            let dense = space.ring(self.context).dense(&f, 0)?;
            return self.quietly(|job| real::is_irreducible(job, &space, &dense))?.truth(self.context);
        }
        let is_whole = space.domain == Domain::Rationals && value.is_integral();
        if !is_whole && f.total_degree() == 1 {
            return Ok(true);
        }
        self.quietly(|job| {
            factoring::is_irreducible(job, &space, &f, &Question { over_integers: is_whole, primes: Vec::new() })
        })?
        .truth(self.context)
    }

    /// One fraction with nothing to cancel, whose parts are each multiplied out or a product of such.
    pub(super) fn not_lowest(&self, tree: &Tree, domain: &Domain) -> Result<Fault> {
        let context = self.context;
        if is_expanded(tree, context)? {
            return Ok((!self.is_reduced(tree, domain, true)?).then(|| words!("form-not-reduced", part = tree)));
        }
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for factor in flat_factors(tree) {
            match factor {
                Tree::Quotient(top, bottom) if below.is_empty() => {
                    above.extend(flat_factors(top));
                    below.extend(flat_factors(bottom));
                }
                _ => above.push(factor),
            }
        }
        let unfinished = Ok(Some(words!("form-not-worked-out", part = tree)));
        let has_fraction = |part: &&Tree| part.any(&mut |inner| matches!(inner, Tree::Quotient(..)));
        if above.iter().chain(&below).any(has_fraction) || below.is_empty() && tree.variables().is_empty() {
            return unfinished;
        }
        for parts in [&above, &below] {
            let (sums, rest): (Vec<&Tree>, Vec<&Tree>) = parts.iter().partition(|part| base_of(part).terms().len() > 1);
            let mut pieces =
                sums.iter().map(|sum| base_of(sum).clone()).chain([Tree::product(rest.into_iter().cloned())]);
            let is_number_product =
                tree.variables().is_empty() && !sums.is_empty() && (parts.len() > 1 || base_of(sums[0]) != sums[0]);
            if is_number_product
                || !pieces.try_fold(true, |all, piece| Ok::<_, Error>(all && is_expanded(&piece, context)?))?
            {
                return unfinished;
            }
        }
        if below.is_empty() {
            return Ok(None);
        }
        let [above, below] = [above, below].map(|parts| self.value(&Tree::product(parts.into_iter().cloned()), domain));
        let (Some(above), Some(below)) = (self.attempt(above)?, self.attempt(below)?) else { return Ok(None) };
        if below.as_number().is_some_and(|n| !n.is_rational()) {
            return Ok(Some(words!("form-root-below")));
        }
        if below.as_constant().is_some() && (domain.is_finite() || below.as_constant() == Some(&Scalar::ONE)) {
            return unfinished;
        }
        let rest = above.divide(&below, context)?.fraction_parts()[1].clone();
        let mut common = below.divide(&rest, context)?;
        if common.as_constant().is_some() {
            let coefficients = [&above, &below].map(|part| part.coefficients().unwrap_or_default()).concat();
            common = Value::Number(domain::numeric_content(domain, &coefficients));
        }
        Ok((common.as_constant() != Some(&Scalar::ONE)).then(|| words!("form-common-factor", common)))
    }
}

/// The tree over Q, with generators as variables.
fn lifted(tree: &Tree, context: &Context) -> Result<Tree> {
    match tree {
        Tree::Leaf(value) => Ok(Tree::Leaf(lift(value, context))),
        _ => tree.map_parts(&mut |part| lifted(part, context)),
    }
}

/// The unknown that a link gives, if it stands alone on one side and nowhere on the other.
pub(super) fn isolated<'l>(link: &'l Link, unknowns: &[Symbol]) -> Option<(Symbol, &'l Tree)> {
    let alone = |side: &Tree, other: &'l Tree| {
        lone_variable(side).filter(|name| unknowns.contains(name) && !other.has(name)).map(|name| (name, other))
    };
    link.relation.sign().and(alone(&link.left, &link.right).or_else(|| alone(&link.right, &link.left)))
}

/// In each case, every unknown that is given stands alone, once or between two bounds, and in no other's value.
pub(super) fn is_solved(claim: &Claim, unknowns: &[Symbol]) -> Result<bool> {
    let cases = claim.cases(false, &mut |link, _| Ok(vec![vec![link.clone()]]))?;
    Ok(cases.iter().all(|case| {
        let Some(given) = case.iter().map(|link| isolated(link, unknowns)).collect::<Option<Vec<_>>>() else {
            return false;
        };
        given.iter().zip(case).all(|((name, value), link)| {
            let same = given
                .iter()
                .zip(case)
                .filter(|((other, _), link)| other == name && link.relation.sign() != Some(Sign::NotEqual));
            let is_free =
                given.iter().zip(case).all(|((other, _), link)| !value.has(other) || !link.relation.is_equality());
            is_free && same.count() <= if link.relation.is_equality() { 1 } else { 2 }
        })
    }))
}
