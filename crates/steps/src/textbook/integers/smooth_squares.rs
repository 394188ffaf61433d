//! Splitting an odd composite by a congruence of squares that is built from smooth numbers: Dixon's method, and the
//! quadratic sieve with the one polynomial x² − n.
//! Source: Dixon (1981); Pomerance, A Tale of Two Sieves (1996).
//! Cost: heuristically exp(O(√(ln n ln ln n))) candidates, and a cubic elimination in the size of the factor base.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use algebra::congruence::roots::prime_roots;
use algebra::integer::{primes, radix, split_by_sieve};

use super::factoring::product;
use crate::prelude::*;

/// The elimination holds the square of the number of primes in bits.
const MAX_BOUND: u64 = 100_000;
/// Some seconds, for a number of two words.
const MAX_CANDIDATES: u64 = 1 << 24;
const BLOCK: u64 = 1 << 12;
/// A wider factor base gets no column for each prime.
const MAX_COLUMNS: usize = 12;
/// So many of the squares that gave no factor are shown.
const SHOWN_FAILURES: usize = 2;

/// x² ≡ value (mod n), with the places of the value's primes in the base, and their exponents.
struct Relation {
    root: Integer,
    value: Integer,
    powers: Vec<(usize, u32)>,
}

/// Some relations, as a set of bits, whose product is left² ≡ right² (mod n).
struct Square {
    members: Integer,
    left: Integer,
    right: Integer,
    divisor: Integer,
}

struct Relations<'a> {
    n: &'a Integer,
    base: Vec<u32>,
    rows: Vec<Relation>,
    /// By their highest odd exponent: the parities of some relations' product, and the set of those relations.
    pivots: BTreeMap<u32, [Integer; 2]>,
    failures: Vec<Square>,
}

impl<'a> Relations<'a> {
    fn new(n: &'a Integer, base: Vec<u32>) -> Self {
        Self { n, base, rows: Vec::new(), pivots: BTreeMap::new(), failures: Vec::new() }
    }

    /// Takes a smooth value, and gives a square that splits n as soon as there is one.
    fn add(&mut self, root: Integer, value: Integer) -> Option<Square> {
        let (mut rest, mut parities, mut powers) = (value.clone(), Integer::new(), Vec::new());
        for (place, &prime) in self.base.iter().enumerate().filter(|(_, prime)| value.is_divisible_u(**prime)) {
            let exponent = rest.remove_factor_mut(&prime.into());
            parities.set_bit(place as u32, exponent % 2 == 1);
            powers.push((place, exponent));
        }
        let mut members = Integer::from(1) << self.rows.len() as u32;
        self.rows.push(Relation { root, value, powers });
        while parities != 0 {
            match self.pivots.entry(parities.significant_bits()) {
                Entry::Occupied(pivot) => (parities, members) = (parities ^ &pivot.get()[0], members ^ &pivot.get()[1]),
                Entry::Vacant(place) => {
                    place.insert([parities, members]);
                    return None;
                }
            }
        }
        let square = self.square(members);
        if square.divisor != 1 && square.divisor != *self.n {
            return Some(square);
        }
        self.failures.push(square);
        None
    }

    fn chosen<'s>(&'s self, members: &'s Integer) -> impl Iterator<Item = &'s Relation> {
        self.rows.iter().enumerate().filter(|(index, _)| members.get_bit(*index as u32)).map(|(_, row)| row)
    }

    /// The root of the product of the values, as prime powers.
    fn root(&self, members: &Integer) -> integer::Factors {
        let mut exponents = BTreeMap::new();
        for (place, exponent) in self.chosen(members).flat_map(|row| &row.powers) {
            *exponents.entry(self.base[*place]).or_insert(0) += exponent;
        }
        exponents.into_iter().map(|(prime, exponent)| (prime.into(), exponent / 2)).collect()
    }

    fn square(&self, members: Integer) -> Square {
        let left = self.chosen(&members).fold(Integer::from(1), |product, row| product * &row.root % self.n);
        let right = integer::expand(&self.root(&members)) % self.n;
        Square { divisor: Integer::from(&left - &right).gcd(self.n), members, left, right }
    }

    fn explain(&self, header: &'static str, square: Square, trace: &mut Trace) -> Integer {
        if !trace.is_on() {
            return square.divisor;
        }
        let columns = if self.base.len() <= MAX_COLUMNS { &self.base[..] } else { &[] };
        let mut table = table!(trace, "x", header, label!("column-smooth-factors"));
        table.headers.extend(columns.iter().map(|&prime| Line::from(prime)));
        table.bars.extend((!columns.is_empty()).then_some(3));
        for Relation { root, value, powers } in &self.rows {
            let factors: Vec<_> = powers.iter().map(|&(place, exponent)| (self.base[place].into(), exponent)).collect();
            let parity = |column| powers.iter().find(|(place, _)| *place == column).map_or(0, |power| power.1 % 2);
            let value = ask(value).found_modulo(formula!("{}^2", root), self.n.into());
            let cells = [root.into(), value.into(), product(&factors).into()];
            table.push(cells.into_iter().chain((0..columns.len()).map(|column| parity(column).into())).collect());
        }
        trace.show(table);
        for Square { members, left, right, divisor } in self.failures.iter().take(SHOWN_FAILURES).chain([&square]) {
            let roots: Vec<_> = self.chosen(members).map(|row| &row.root).collect();
            note!(trace, "even-exponents", count = roots.len(), roots = series(&roots, ", ", |root| *root));
            let [roots, primes] = [series(&roots, "·", |root| *root), product(&self.root(members)).into()];
            step!(trace, "u = {} ≡ {} (mod {})", roots, ask(left), self.n; "product-of-roots");
            step!(trace, "v = {} ≡ {} (mod {})", primes, ask(right), self.n; "halved-exponents");
            let is_proper = *divisor != 1 && divisor != self.n;
            step!(trace, "gcd({} - {}, {}) = {}", left, right, self.n, ask(divisor); "squares-verdict", is_proper);
        }
        step!(trace, "{} = {}·{}", self.n, &square.divisor, ask(Integer::from(self.n / &square.divisor)));
        square.divisor
    }
}

/// The chosen bound, or this multiple of exp(√(ln n ln ln n)/2), at which the work is about least.
fn smoothness_bound(n: &Integer, chosen: Option<u64>, multiple: f64) -> Result<u64> {
    let logarithm = radix::log2(n) * std::f64::consts::LN_2;
    let best = (multiple * ((logarithm * logarithm.ln()).sqrt() / 2.0).exp()) as u64;
    match chosen.unwrap_or(best.max(2)) {
        bound if bound <= MAX_BOUND => Ok(bound),
        _ if chosen.is_some() => Err(error!(Limit, "smoothness-bound-limit", limit = MAX_BOUND)),
        _ => Err(over_teaching_limit(message!("smoothness-bound-limit", limit = MAX_BOUND))),
    }
}

fn primes_up_to(bound: u64) -> Vec<u32> {
    primes().take_while(|&prime| prime <= bound).map(|prime| prime as u32).collect()
}

fn small_divisor(n: &Integer, primes: &[u32], trace: &mut Trace) -> Option<Integer> {
    let prime = *primes.iter().find(|&&prime| n.is_divisible_u(prime))?;
    step!(trace, "{} = {}·{}", n, prime, ask(Integer::from(n / prime)); "factor-base-divides");
    Some(prime.into())
}

fn candidate_limit(n: &Integer) -> u64 {
    MAX_CANDIDATES * 2 / n.significant_digits::<u64>().max(2) as u64
}

/// The candidates are the ceilings of √(k·n), whose squares have small residues.
pub fn dixon(n: &Integer, chosen: Option<u64>, context: &Context, trace: &mut Trace) -> Result<Integer> {
    let bound = smoothness_bound(n, chosen, 1.2)?;
    let base = primes_up_to(bound);
    note!(trace, "dixon-base", bound, primes = series(&base, ", ", |&prime| prime));
    if let Some(prime) = small_divisor(n, &base, trace) {
        return Ok(prime);
    }
    note!(trace, "dixon-candidates", n);
    let primorial: Integer = base.iter().map(|&prime| Integer::from(prime)).product();
    let (mut relations, mut last) = (Relations::new(n, base), Integer::new());
    for multiple in 1..=candidate_limit(n) {
        context.poll()?;
        let root = Integer::from(n * multiple).sqrt() + 1u8;
        let value = Integer::from(root.square_ref()) % n;
        if value == 0 || root == last {
            continue;
        }
        last.clone_from(&root);
        // A number is smooth just when it divides a high power of the product of the primes.
        let power = Integer::from(&primorial % &value).pow_mod(&value.significant_bits().into(), &value);
        if power.is_ok_and(|power| power == 0) {
            context
                .report(|| message!("progress-relations", count = relations.rows.len(), wanted = relations.base.len()));
            if let Some(square) = relations.add(root, value) {
                return Ok(relations.explain("x^2 mod n", square, trace));
            }
        }
    }
    Err(error!(Limit, "relations-limit", n, bound))
}

pub fn quadratic_sieve(n: &Integer, chosen: Option<u64>, context: &Context, trace: &mut Trace) -> Result<Integer> {
    if chosen.is_none()
        && !trace.is_on()
        && let Some(divisor) = split_by_sieve(n, context)?
    {
        return Ok(divisor);
    }
    let (mut bound, limit) = (smoothness_bound(n, chosen, 2.0)?, candidate_limit(n));
    loop {
        let (length, mut work) = (if chosen.is_some() { limit } else { (bound * bound).min(limit) }, trace.aside());
        if let Some(divisor) = sieve(n, bound, length, context, &mut work)? {
            trace.append(work);
            return Ok(divisor);
        }
        if length == limit {
            return Err(error!(Limit, "relations-limit", n, bound));
        }
        bound *= 2;
    }
}

fn sieve(n: &Integer, bound: u64, length: u64, context: &Context, trace: &mut Trace) -> Result<Option<Integer>> {
    let small = primes_up_to(bound);
    note!(trace, "sieve-base", bound, n);
    if let Some(prime) = small_divisor(n, &small, trace) {
        return Ok(Some(prime));
    }
    let (first, mut base, mut classes) = (n.clone().sqrt() + 1u8, Vec::new(), Vec::new());
    let mut table = trace.table(&["p", "n mod p", "x mod p"]);
    for prime in small {
        let roots = prime_roots(&vec![(0, Integer::from(-n)), (2, 1.into())], &prime.into(), context)?;
        if !roots.is_empty() {
            row!(table, prime, ask(n.mod_u(prime)), Hole::joined(&roots, ", "));
            classes.extend(roots.into_iter().map(|root| (prime, u64::from((root - &first).mod_u(prime)))));
            base.push(prime);
        }
    }
    trace.show(table);
    let mut relations = Relations::new(n, base);
    let value_at = |offset: u64| Integer::from(&first + offset).square() - n;
    for start in (0..length).step_by(BLOCK as usize) {
        context.poll()?;
        context.report(|| message!("progress-relations", count = relations.rows.len(), wanted = relations.base.len()));
        let end = length.min(start + BLOCK);
        let mut rests: Vec<Integer> = (start..end).map(value_at).collect();
        for (prime, next) in &mut classes {
            while *next < end {
                let rest = &mut rests[(*next - start) as usize];
                while rest.is_divisible_u(*prime) {
                    rest.div_exact_u_mut(*prime);
                }
                *next += u64::from(*prime);
            }
        }
        for offset in (start..end).filter(|offset| rests[(offset - start) as usize] == 1) {
            if let Some(square) = relations.add(Integer::from(&first + offset), value_at(offset)) {
                note!(trace, "sieve-interval", &first, last = Integer::from(&first + offset));
                return Ok(Some(relations.explain("x^2 - n", square, trace)));
            }
        }
    }
    Ok(None)
}
