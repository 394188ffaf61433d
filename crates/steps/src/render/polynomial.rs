//! Numbers and polynomials as sums of terms, in canonical form.

use std::fmt::Write;

use algebra::domain::{Domain, Scalar};
use algebra::mpoly::MonomialOrder;
use algebra::symbol::Symbol;
use kernel::Sorting;
use rug::Integer;

use super::notation::Notation;
use super::value::{Printer, Shape, Written};
use crate::spelling::{MAX_JUXTAPOSED, is_taken};
use crate::value::Polynomial;

/// What stands in a term after its rational coefficient.
#[derive(Clone)]
pub(super) enum Factor<'a> {
    Root(Integer),
    /// Any other root, or a power of one.
    Written(String, Shape),
    ImaginaryUnit,
    Bracket(String),
    Power(&'a Symbol, u64),
}

pub(super) type Term<'a> = (Scalar, Vec<Factor<'a>>);

/// An element as rational multiples of roots and of powers of generators.
fn spread<'a>(scalar: &Scalar, domain: &'a Domain) -> Vec<Term<'a>> {
    match (scalar, domain.extension()) {
        (Scalar::Surd(surd), _) => {
            let term = |(radicand, rational): &(Integer, rug::Rational)| {
                let root = Some(radicand.clone().abs()).filter(|size| *size != 1).map(Factor::Root);
                (
                    rational.clone().into(),
                    root.into_iter().chain((*radicand < 0).then_some(Factor::ImaginaryUnit)).collect(),
                )
            };
            surd.terms().iter().map(term).collect()
        }
        (Scalar::Vector(vector), Some(extension)) => {
            let parts = vector.coefficients().iter().enumerate().rev().flat_map(|(power, part)| {
                spread(part, extension.ring.base()).into_iter().map(move |(rational, mut factors)| {
                    factors.extend((power > 0).then_some(Factor::Power(&extension.generator, power as u64)));
                    (rational, factors)
                })
            });
            parts.collect()
        }
        _ if scalar.is_zero() => Vec::new(),
        _ => vec![(scalar.clone(), Vec::new())],
    }
}

impl Printer<'_> {
    pub(super) fn scalar(&self, scalar: &Scalar, domain: &Domain) -> Written {
        self.sum(spread(scalar, domain))
    }

    pub(super) fn polynomial(&self, polynomial: &Polynomial) -> Written {
        let (space, terms) = (polynomial.space(), polynomial.terms());
        let mut places: Vec<usize> = (0..space.variables.len()).collect();
        let mut order: Vec<usize> = (0..terms.len()).collect();
        if let Some((monomial_order, variables)) = self.order {
            places.order_by_key(|&place| {
                variables.iter().position(|name| *name == space.variables[place]).unwrap_or(usize::MAX)
            });
            // Weights and blocks go by place, so a variable that does not occur keeps its own.
            let mut columns: Vec<_> = places.iter().copied().map(Some).collect();
            if let MonomialOrder::Composite(_) = monomial_order {
                columns.retain(|place| place.is_some_and(|place| !variables.contains(&space.variables[place])));
                columns.splice(..0, variables.iter().map(|name| space.index(name)));
            }
            let row =
                |&term: &usize| columns.iter().map(move |place| place.map_or(0, |place| terms.exponent(term, place)));
            let exponents: Vec<Vec<u64>> = order.iter().map(|term| row(term).collect()).collect();
            order.order_by(|&a, &b| MonomialOrder::compare(monomial_order, &exponents[b], &exponents[a]));
        } else if places.len() > 1 {
            order.sort_by_cached_key(|&term| std::cmp::Reverse(terms.term_degree(term)));
        }
        self.sum(order.into_iter().flat_map(|term| {
            let powers =
                places.iter().map(|&place| (place, terms.exponent(term, place))).filter(|(_, exponent)| *exponent > 0);
            let mut powers =
                powers.map(|(place, exponent)| Factor::Power(&space.variables[place], exponent)).peekable();
            let mut parts = spread(&terms.coefficients()[term], &space.domain);
            if parts.len() > 1 && powers.peek().is_some() {
                parts = vec![(Scalar::ONE, vec![Factor::Bracket(self.sum(parts).text)])];
            }
            parts[0].1.extend(powers);
            parts
        }))
    }

    pub(super) fn sum<'a>(&self, terms: impl IntoIterator<Item = Term<'a>>) -> Written {
        let mut text = String::new();
        let mut shape = Shape::Atom;
        for (coefficient, factors) in terms {
            let negative = coefficient.compare(&Scalar::ZERO).is_lt();
            let is_first = text.is_empty();
            text += [["", "-"], [" + ", " - "]][usize::from(!is_first)][usize::from(negative)];
            let term = self.term(&mut text, &if negative { coefficient.negated() } else { coefficient }, &factors);
            shape = if is_first { term } else { Shape::Sum };
        }
        if text.is_empty() { Written::atom("0") } else { Written { text, shape } }
    }

    fn term(&self, text: &mut String, size: &Scalar, factors: &[Factor]) -> Shape {
        let has_number = factors.is_empty() || *size != Scalar::ONE;
        // Writing to a string cannot fail.
        let _ = match size {
            _ if !has_number => Ok(()),
            Scalar::Fraction(r) if self.notation == Notation::Latex => {
                write!(text, "\\frac{{{}}}{{{}}}", r.numer(), r.denom())
            }
            // A reader takes 3/2x for 3/(2x).
            Scalar::Fraction(r) if self.notation == Notation::Unicode && matches!(factors, [Factor::Power(..), ..]) => {
                write!(text, "({r})")
            }
            Scalar::Fraction(r) => write!(text, "{r}"),
            Scalar::Big(n) => write!(text, "{n}"),
            Scalar::Small(n) => write!(text, "{n}"),
            Scalar::Surd(_) | Scalar::Vector(_) => Ok(()),
        };
        let juxtapose = self.notation == Notation::Unicode && reads_back_as_one_word(factors);
        for (index, factor) in factors.iter().enumerate() {
            let previous = index.checked_sub(1).map(|index| &factors[index]);
            *text += match (self.notation, previous, factor) {
                (_, None, _) if !has_number => "",
                (notation, _, Factor::Written(root, _)) if root.starts_with(|first: char| first.is_ascii_digit()) => {
                    notation.times()
                }
                (Notation::Latex, ..) => " ",
                (Notation::Unicode, None, Factor::Power(..)) => "",
                (Notation::Unicode, None, _) if size.is_integer() => "",
                (Notation::Unicode, Some(Factor::Bracket(_)), _) => "",
                (Notation::Unicode, Some(Factor::Power(..)), _) if juxtapose => "",
                (notation, ..) => notation.times(),
            };
            self.factor(text, factor);
        }
        match factors {
            [] if size.is_integer() => Shape::Atom,
            [Factor::Power(_, 2..)] if !has_number => Shape::Power,
            [Factor::Written(_, shape)] if !has_number => *shape,
            [_] if !has_number => Shape::Atom,
            _ if size.is_integer() => Shape::Product,
            _ => Shape::Quotient,
        }
    }

    fn factor(&self, text: &mut String, factor: &Factor) {
        *text += &match (factor, self.notation) {
            (Factor::Root(radicand), Notation::Plain) => format!("sqrt({radicand})"),
            (Factor::Root(radicand), Notation::Unicode) => format!("√{radicand}"),
            (Factor::Root(radicand), Notation::Latex) => format!("\\sqrt{{{radicand}}}"),
            (Factor::Written(root, _), _) => root.clone(),
            (Factor::ImaginaryUnit, _) => self.imaginary_unit().to_owned(),
            (Factor::Bracket(sum), _) => format!("({sum})"),
            (Factor::Power(name, 1), notation) => notation.name(name.as_str()),
            (Factor::Power(name, exponent), notation) => {
                notation.name(name.as_str()) + &notation.superscript(&exponent.to_string(), true)
            }
        };
    }

    pub(super) fn imaginary_unit(&self) -> &'static str {
        if self.notation == Notation::Latex { "\\mathrm{i}" } else { "I" }
    }
}

/// Whether the variables, written with nothing between them, are read as their product.
fn reads_back_as_one_word(factors: &[Factor]) -> bool {
    let mut words = vec![String::new()];
    let mut count = 0;
    for factor in factors {
        let Factor::Power(name, exponent) = factor else { continue };
        if name.split_index().0.chars().count() != 1 {
            return false;
        }
        count += 1;
        if let Some(word) = words.last_mut() {
            word.push_str(name.as_str());
        }
        if *exponent > 1 {
            words.push(String::new());
        }
    }
    let in_natural_order = |word: &String| word.chars().filter(|letter| letter.is_alphabetic()).is_sorted();
    count <= MAX_JUXTAPOSED && words.iter().all(|word| !is_taken(word) && in_natural_order(word))
}
