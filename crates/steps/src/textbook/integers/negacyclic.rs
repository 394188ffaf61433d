//! A product modulo R^K + 1 as the negacyclic convolution of K pieces, by a weighted transform.
//! Source: one level of Schönhage and Strassen (1971); Crandall and Pomerance, Prime Numbers, §9.5.6.
//! Cost: O(√b log b) modular products on O(√b) bits, for b bits.

use algebra::integer::radix;
use rug::ops::RemRounding;

use super::{Radix, transforms};
use crate::prelude::*;
use crate::textbook::moduli::{self, Chosen, Root};

const MAX_PIECES: usize = 1 << 12;
const COLUMNS: [&str; 7] = ["j", "a′_j", "b′_j", "A_j", "B_j", "A_j·B_j", "c′_j"];

/// How the factors are cut: into `count` digits in a base.
struct Cut {
    base: Integer,
    count: usize,
    /// The product is wanted only modulo base^count + 1. Otherwise it is below that.
    wraps: bool,
}

/// The n of a number 2^n + 1.
fn fermat_exponent(modulus: &Integer) -> Option<u32> {
    let power = Integer::from(modulus - 1);
    power.is_power_of_two().then(|| power.significant_bits() - 1)
}

impl Cut {
    /// `count` is that which a chosen root demands.
    fn new(factors: [&Integer; 2], chosen: &Chosen, count: Option<usize>, context: &Context) -> Result<Self> {
        let wanted = chosen.wanted_modulo.as_ref().and_then(Value::as_integer);
        let Some(base) = chosen.base.map(Integer::from) else {
            let usual = |bits: u32| bits.isqrt().next_power_of_two().max(2) as usize;
            let wrapped =
                wanted.and_then(|modulus| fermat_exponent(&modulus)).filter(|&bits| bits > 0).and_then(|bits| {
                    let count = count.unwrap_or(usual(bits).min(1 << bits.trailing_zeros()).max(2));
                    (count <= MAX_PIECES && bits.is_multiple_of(count as u32)).then_some((bits, count))
                });
            let whole = factors.map(Integer::significant_bits).iter().sum::<u32>().max(1);
            let (bits, count) = wrapped.unwrap_or((whole, count.unwrap_or(usual(whole))));
            return Ok(Self { base: Integer::from(1) << bits.div_ceil(count as u32), count, wraps: wrapped.is_some() });
        };
        if let Some(modulus) = wanted
            && let [first, zeros @ ..] = &radix::digits(&Integer::from(&*modulus - 1), &base, context)?[..]
            && *first == 1
            && zeros.iter().all(|digit| *digit == 0)
            && count.map_or(zeros.len() > 1 && zeros.len().is_power_of_two(), |count| count == zeros.len())
        {
            return Ok(Self { count: zeros.len(), base, wraps: true });
        }
        let digits =
            radix::digits(factors[0], &base, context)?.len() + radix::digits(factors[1], &base, context)?.len();
        match count {
            Some(count) if count < digits => {
                Err(error!(Undefined, "weight-order-below", order = 2 * count, count, digits))
            }
            _ => Ok(Self { base, count: count.unwrap_or(digits.next_power_of_two()), wraps: false }),
        }
    }

    /// Lowest first, for a number up to base^count, whose last piece is then the base itself.
    fn pieces(&self, n: &Integer, context: &Context) -> Result<Vec<Integer>> {
        let mut pieces = radix::digits(n, &self.base, context)?;
        pieces.reverse();
        if pieces.len() > self.count {
            pieces[self.count - 1] = self.base.clone();
        }
        pieces.resize(self.count, Integer::new());
        Ok(pieces)
    }

    /// A root of order 2·count: a power of 2 modulo 2^n + 1, unless the chosen modulus has another form.
    fn weight(&self, modulus: Option<&Integer>, bound: &Integer, context: &Context) -> Result<Root> {
        let count = self.count as u32;
        let exponent = match modulus {
            None => Integer::from(bound - 1).significant_bits().next_multiple_of(count),
            Some(modulus) => match fermat_exponent(modulus).filter(|&bits| bits > 0 && bits.is_multiple_of(count)) {
                Some(exponent) => exponent,
                None => return Root::modulo(modulus, 2 * self.count, context),
            },
        };
        let ring = Domain::modular(&((Integer::from(1) << exponent) + 1));
        Ok(Root { element: ring.integer(&(Integer::from(1) << (exponent / count))), ring, order: 2 * self.count })
    }
}

/// The product, or its residue where only that is wanted and the modulus has the form R^K + 1.
pub fn multiply(
    factors: [&Integer; 2],
    _: Radix,
    chosen: &Chosen,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    transforms::check_bits(factors, trace)?;
    if chosen.moduli.len() > 1 {
        return Err(error!(Argument, "negacyclic-one-modulus"));
    }
    let given = if chosen.roots.is_empty() { None } else { chosen.roots_modulo(&chosen.moduli, 4, context)?.pop() };
    if let Some(root) = given.as_ref().filter(|root| root.order % 2 == 1) {
        return Err(error!(Undefined, "weight-order-odd", order = root.order));
    }
    let cut = Cut::new(factors, chosen, given.as_ref().map(|root| root.order / 2), context)?;
    let Cut { base, count, wraps } = &cut;
    if *count > MAX_PIECES {
        return Err(too_many_products("negacyclic"));
    }
    let (outer, square) = (Integer::from(base.pow(*count as u32)) + 1, Integer::from(base.square_ref()));
    let bound = Integer::from(&square * *count as u64);
    let weight = given.map_or_else(|| cut.weight(chosen.moduli.first(), &bound, context), Ok)?;
    let reduced = factors.map(|n| Integer::from(n % &outer));
    for (whole, rest) in factors.into_iter().zip(&reduced).filter(|(whole, rest)| whole != rest) {
        step!(trace, "{} ≡ {} (mod {})", whole, ask(rest), &outer; "reason-reduce");
    }
    note!(trace, "negacyclic-pieces", count, base);
    if !wraps {
        note!(trace, "negacyclic-no-wrap");
    }
    note!(trace, "negacyclic-convolution");
    step!(trace, "c_j = ∑_(i ≤ j) a_i·b_(j-i) - ∑_(i > j) a_i·b_(K+j-i)");
    let modulus = weight.ring.characteristic();
    heading!(trace, "negacyclic-ring");
    let reason = match modulus > bound {
        true => words!("range-above-bound", bound = formula!("K·R^2 = {}", &bound)),
        false => words!("range-below-bound", bound = formula!("K·R^2 = {}", &bound)),
    };
    match fermat_exponent(&modulus) {
        Some(exponent) => step!(trace, "M = 2^{} + 1 = {}", exponent, &modulus; reason),
        None => step!(trace, "M = {}", &modulus; reason),
    }
    let lists = [cut.pieces(&reduced[0], context)?, cut.pieces(&reduced[1], context)?];
    let mut convolution = convolve(&weight, &lists, &square, context, trace)?;
    convolution.reverse();
    let sum = convolution.iter().fold(Integer::new(), |sum, term| sum * base + term);
    let product = sum.clone().rem_euc(&outer);
    match wraps {
        true => {
            step!(trace, "∑ c_j·{}^j = {} ≡ {} (mod {})", base, ask(&sum), ask(&product), &outer; "add-with-carries")
        }
        false => step!(trace, "∑ c_j·{}^j = {}", base, ask(&sum); "add-with-carries"),
    }
    if modulus <= bound {
        moduli::confirm(product == Integer::from(&reduced[0] * &reduced[1]) % &outer, &modulus, &bound, trace)?;
    }
    Ok(product)
}

/// The negacyclic convolution of pieces whose products are below `square`, for a root θ with θ^K = −1.
fn convolve(
    Root { ring, element: weight, order }: &Root,
    lists: &[Vec<Integer>; 2],
    square: &Integer,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Integer>> {
    let (count, modulus) = (order / 2, ring.characteristic());
    let powers = |root: Scalar| {
        let all = std::iter::successors(Some(Scalar::ONE), |power| Some(ring.multiply(power, &root)));
        Vec::from_iter(all.take(count).map(|power| Integers.typed(&power)))
    };
    let scaled = |list: &[Integer], powers: &[Integer]| {
        Vec::from_iter(list.iter().zip(powers).map(|(entry, power)| Integer::from(entry * power) % &modulus))
    };
    let root = Root { ring: ring.clone(), element: ring.multiply(weight, weight), order: count };
    let written = match Integers.typed(weight) {
        power if power > 2 && power.is_power_of_two() => formula!("2^{} = {}", power.significant_bits() - 1, power),
        other => other.into(),
    };
    step!(trace, "θ = {}", written; "weight-is-root-of-minus-one");
    step!(trace, "ω = θ^2 ≡ {} (mod M)", ask(Integers.typed(&root.element)); "root-of-order-count");
    heading!(trace, "negacyclic-weights");
    let weights = powers(weight.clone());
    let weighted = lists.each_ref().map(|list| scaled(list, &weights));
    let mut table = trace.table(&["j", "a_j", "b_j", "θ^j", "a′_j ≡ θ^j·a_j", "b′_j ≡ θ^j·b_j"]);
    table.bars = vec![1, 4];
    for j in 0..count {
        row!(table, j, &lists[0][j], &lists[1][j], &weights[j], ask(&weighted[0][j]), ask(&weighted[1][j]));
    }
    trace.show(table);
    heading!(trace, "negacyclic-transform");
    note!(trace, "negacyclic-transform-columns");
    let cyclic = transforms::convolve(&root, &weighted, COLUMNS, context, trace)?;
    heading!(trace, "negacyclic-unweight");
    note!(trace, "negacyclic-signs");
    let inverses = powers(ring.reciprocal(weight, context)?);
    let mut table = trace.table(&["j", "c′_j", "θ^-j", "θ^-j·c′_j mod M", "c_j"]);
    table.bars = vec![1, 4];
    let signed = scaled(&cyclic, &inverses).into_iter().enumerate().map(|(j, residue)| {
        let is_negative = residue >= Integer::from(square * (j as u64 + 1));
        let term = if is_negative { Integer::from(&residue - &modulus) } else { residue.clone() };
        row!(table, j, &cyclic[j], &inverses[j], ask(residue), &term);
        term
    });
    let signed = signed.collect();
    trace.show(table);
    Ok(signed)
}
