//! A logarithm from those of small primes, which come from the powers of a generator that are products of them.
//! Source: Adleman (1979); Menezes, van Oorschot and Vanstone, Handbook of Applied Cryptography, 3.68.
//! Cost: for B members of the factor base, O(B log B) smooth powers, and O(B²) products to eliminate each.

use algebra::congruence::{self, Linear};
use algebra::ring::WordRing;

use super::Taught;
use super::factor_base::{FactorBase, generator};
use crate::prelude::*;
use crate::textbook::integers::orders::Group;

/// Equations modulo n in Hermite's form, since n is seldom prime. A row is the constant and then the coefficients,
/// without the last, which is a divisor of n.
struct Equations {
    ring: WordRing,
    rows: Vec<(Vec<u64>, u64)>,
}

impl Equations {
    fn new(modulus: u64, unknowns: usize) -> Self {
        Self { ring: WordRing::new(modulus), rows: (1..=unknowns).map(|length| (vec![0; length], modulus)).collect() }
    }

    fn solved(&self) -> usize {
        self.rows.iter().filter(|(_, leading)| *leading == 1).count()
    }

    /// Whether the equation says anything new.
    fn insert(&mut self, constant: u64, coefficients: &[u64]) -> bool {
        let (ring, mut is_new) = (self.ring, false);
        let mut row: Vec<_> = [constant].iter().chain(coefficients).map(|entry| entry % ring.modulus()).collect();
        for (pivot, leading) in self.rows.iter_mut().rev() {
            // Euclid's algorithm on the last entries of the two rows.
            let mut last = row.pop().unwrap_or(0);
            while last != 0 {
                ring.add_scaled(&mut row, pivot, &ring.negate(&(last / *leading % ring.modulus())));
                last %= *leading;
                if last != 0 {
                    std::mem::swap(&mut row, pivot);
                    (last, *leading, is_new) = (*leading, last, true);
                }
            }
        }
        is_new
    }

    fn solution(&self) -> Vec<u64> {
        let mut values = Vec::new();
        for (row, _) in &self.rows {
            values.push(self.ring.subtract(&row[0], &self.ring.dot(&row[1..], &values)));
        }
        values
    }
}

struct Tables<'a> {
    group: &'a Group<'a>,
    base: FactorBase,
    generator: Scalar,
    order: u64,
}

impl Tables<'_> {
    fn written(&self, exponents: &[u64], separator: &'static str, term: impl Fn(usize, u64) -> Line) -> Hole {
        let terms =
            exponents.iter().enumerate().filter(|(_, exponent)| **exponent > 0).map(|(place, e)| term(place, *e));
        let terms: Vec<_> = terms.collect();
        if terms.is_empty() { Hole::from(i64::from(separator == "·")) } else { Hole::joined(terms, separator) }
    }

    fn product(&self, exponents: &[u64]) -> Hole {
        self.written(exponents, "·", |place, exponent| match (self.group.show(&self.base.members[place]), exponent) {
            (member, 1) => member.into(),
            (member, _) => formula!("{}^{}", member, exponent),
        })
    }

    fn sum(&self, exponents: &[u64], term: impl Fn(usize) -> Line) -> Hole {
        self.written(
            exponents,
            " + ",
            |place, times| if times == 1 { term(place) } else { formula!("{}·{}", times, term(place)) },
        )
    }

    fn unknown(&self, place: usize) -> Line {
        formula!("L({})", self.group.show(&self.base.members[place]))
    }

    /// The logarithm of each member of the factor base.
    fn logarithms(&self, trace: &mut Trace) -> Result<Vec<u64>> {
        let (group, count) = (self.group, self.base.members.len());
        heading!(trace, "index-relations");
        note!(trace, "index-keep-smooth");
        let header = group.column(formula!("{}^k", group.show(&self.generator)));
        let mut table = table!(trace, "k", header, label!("column-index-factors"), formula!("k mod {}", self.order));
        let (mut equations, mut power, mut exponent) = (Equations::new(self.order, count), Scalar::ONE, 0);
        let mut solved = equations.solved();
        while solved < count {
            group.context.report(|| message!("progress-index-calculus", rank = solved, most = count));
            (power, exponent) = (group.times(&power, &self.generator)?, exponent + 1);
            if let Some(exponents) = self.base.exponents(&power, group.context)?
                && equations.insert(exponent, &exponents)
            {
                let sum = || self.sum(&exponents, |place| self.unknown(place));
                row!(table, exponent, ask(group.show(&power)), self.product(&exponents), sum());
                solved = equations.solved();
            }
        }
        trace.show(table);
        heading!(trace, "index-solve", order = self.order);
        let logarithms = equations.solution();
        for (place, logarithm) in logarithms.iter().enumerate() {
            step!(trace, "{} ≡ {} (mod {})", self.unknown(place), ask(logarithm), self.order);
        }
        Ok(logarithms)
    }

    /// Multiplies a unit by the generator until it is smooth.
    fn logarithm(&self, unit: &Scalar, known: &[u64], trace: &mut Trace) -> Result<u64> {
        let (group, ring, mut product, mut shift) = (self.group, WordRing::new(self.order), unit.clone(), 0u64);
        heading!(trace, "index-individual", element = group.show(unit));
        let exponents = loop {
            if let Some(exponents) = self.base.exponents(&product, group.context)? {
                break exponents;
            }
            (product, shift) = (group.times(&product, &self.generator)?, shift + 1);
        };
        let logarithm = ring.subtract(&ring.dot_words(&exponents, known), &(shift % self.order));
        let [unit, generator, product] = [unit, &self.generator, &product].map(|element| group.show(element));
        step!(trace, "{}·{}^{} ≡ {} = {}", &unit, generator, shift, ask(product), self.product(&exponents); "index-first-smooth");
        let sum = self.sum(&exponents, |place| Line::from(known[place]));
        step!(trace, "L({}) ≡ {} - {} ≡ {} (mod {})", unit, sum, shift, ask(logarithm), self.order; "index-take-logarithms");
        Ok(logarithm)
    }
}

/// For a base that is a unit.
pub fn index_calculus(group: &Group, [base, target]: [&Scalar; 2], trace: &mut Trace) -> Result<Option<Integer>> {
    let (ring, context) = (group.ring, group.context);
    if !group.has_cyclic_units()? {
        return Err(error!(Argument, "index-needs-generator"));
    }
    let members = FactorBase::new(ring, context)?;
    let order = match ring.is_residues() {
        true => integer::phi(&integer::factor(&ring.size(), context)?),
        false => ring.size() - 1,
    };
    if ring.try_inverse(target, context)?.is_none() {
        note!(trace, "index-target-not-unit", target = group.show(target));
        return Ok(None);
    }
    let generates = algebra::group::order(ring, base, context)?.as_ref() == Some(&order);
    let generator = if generates { base.clone() } else { generator(ring, &order, context)? };
    if !generates {
        note!(trace, "index-other-generator", base = group.show(base), generator = group.show(&generator));
    }
    let listed = series(&members.members, ", ", |member| group.show(member));
    note!(trace, "index-plan", generator = group.show(&generator), &order, members = listed);
    let tables = Tables { group, base: members, generator, order: order.to_u64_wrapping() };
    let known = tables.logarithms(trace)?;
    let value = tables.logarithm(target, &known, trace)?;
    if generates {
        return Ok(Some(value.into()));
    }
    let coefficient = tables.logarithm(base, &known, trace)?;
    heading!(trace, "index-change-base");
    step!(trace, "{}·x ≡ {} (mod {})", coefficient, value, &order);
    let linear = Linear { coefficient: coefficient.into(), value: value.into(), modulus: order };
    let class = congruence::solve(&Integers, &linear, context)?;
    match &class {
        Some(class) => step!(trace, "x ≡ {} (mod {})", ask(&class.residue), &class.modulus; "rho-solve"),
        None => note!(trace, "index-no-solution"),
    }
    Ok(class.map(|class| class.residue))
}
