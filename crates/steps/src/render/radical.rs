//! Radicals as sums of terms. Those with the same nested roots share a bracket.

use algebra::domain::Scalar;
use algebra::real::radical::{Monomial, Sum};
use kernel::Sorting;
use rug::ops::Pow;
use rug::{Integer, Rational};

use super::Notation;
use super::polynomial::{Factor, Term};
use super::value::{Printer, Shape, Written};

/// A root whose radicand would be longer is written as a power of each prime.
const MAX_RADICAND_BITS: u64 = 128;

/// Roots are listed by their degree, and then by their size.
fn rank(monomial: &Monomial) -> (Option<&Integer>, u64) {
    let size: f64 = monomial.primes.iter().map(|(prime, exponent)| prime.to_f64().log2() * exponent.to_f64()).sum();
    (monomial.primes.values().map(Rational::denom).max(), (size * 1e9) as u64)
}

impl Printer<'_> {
    pub(super) fn radical(&self, sum: &Sum) -> Written {
        let mut terms: Vec<_> = sum.terms().collect();
        terms.sort_by_cached_key(|(monomial, _)| (&monomial.nested, monomial.is_imaginary, rank(monomial)));
        let mut groups: Vec<_> = terms.chunk_by(|(a, _), (b, _)| a.nested == b.nested).collect();
        groups.order_by_key(|group| group[0].0.is_imaginary);
        let groups = groups.into_iter().flat_map(|group| {
            let term = |(monomial, size): &(&Monomial, &Rational)| ((*size).clone().into(), self.plain_roots(monomial));
            let mut parts: Vec<Term> = group.iter().map(term).collect();
            let nested = &group[0].0.nested;
            if parts.len() > 1 && !nested.is_empty() {
                parts = vec![(Scalar::ONE, vec![Factor::Bracket(self.sum(parts).text)])];
            }
            let factors = &mut parts[0].1;
            let place = factors.len() - usize::from(matches!(factors.last(), Some(Factor::ImaginaryUnit)));
            factors.splice(place..place, nested.iter().map(|(base, exponent)| self.nested_root(base, exponent)));
            parts
        });
        self.sum(groups.collect::<Vec<_>>())
    }

    pub(super) fn root_sign(&self, radicand: Written, degree: u32) -> String {
        match (self.notation, degree) {
            (Notation::Latex, 2) => format!("\\sqrt{{{}}}", radicand.text),
            (Notation::Latex, _) => format!("\\sqrt[{degree}]{{{}}}", radicand.text),
            (Notation::Unicode, 2..=4) => {
                format!("{}{}", ['√', '∛', '∜'][degree as usize - 2], radicand.within(Shape::Atom, false))
            }
            (_, 2) => format!("sqrt({})", radicand.text),
            _ => format!("root({}, {degree})", radicand.text),
        }
    }

    fn nested_root(&self, base: &Sum, exponent: &Rational) -> Factor<'static> {
        let root = self.root_sign(self.radical(base), exponent.denom().to_u32_wrapping());
        if *exponent.numer() == 1 {
            return Factor::Written(root, Shape::Atom);
        }
        let root = if root.starts_with("root") { root } else { format!("({root})") };
        Factor::Written(root + &self.notation.superscript(&exponent.numer().to_string(), true), Shape::Power)
    }

    /// One root for each degree that divides no other: `root(12, 4)`, but `sqrt(3)*root(2, 3)`.
    fn plain_roots(&self, monomial: &Monomial) -> Vec<Factor<'static>> {
        let degree_of = |exponent: &Rational| exponent.denom().to_u32_wrapping();
        let widest = |own: u32| monomial.primes.values().map(degree_of).filter(|degree| degree % own == 0).max();
        let mut groups = std::collections::BTreeMap::<u32, Vec<_>>::new();
        for (prime, exponent) in &monomial.primes {
            groups.entry(widest(degree_of(exponent)).unwrap_or(1)).or_default().push((prime, exponent));
        }
        let mut factors = Vec::new();
        for (degree, powers) in groups {
            let count = |exponent: &Rational| exponent.numer().to_u32_wrapping() * (degree / degree_of(exponent));
            let growth = powers.iter().map(|(p, e)| u64::from(p.significant_bits()) * u64::from(count(e) - 1));
            if growth.sum::<u64>() <= MAX_RADICAND_BITS {
                let radicand: Integer = powers.iter().map(|(prime, e)| Integer::from(prime.pow(count(e)))).product();
                factors.push(Factor::Written(self.root_sign(Written::atom(radicand.to_string()), degree), Shape::Atom));
                continue;
            }
            factors.extend(powers.into_iter().map(|(prime, exponent)| {
                let raised = self.notation.superscript(&exponent.to_string(), false);
                Factor::Written(format!("{prime}{raised}"), Shape::Power)
            }));
        }
        factors.extend(monomial.is_imaginary.then_some(Factor::ImaginaryUnit));
        factors
    }
}
