//! Roots of an integer polynomial modulo any number: modulo each prime, lifted, and recombined.
//! Source: Niven, Zuckerman and Montgomery, An Introduction to the Theory of Numbers, chapter 2.
//! Cost: factoring the modulus; for each p^k, a search for roots in GF(p) and O(log k) Newton steps a simple root. A
//! multiple root takes a Taylor shift and a new search for each digit.

use kernel::{Context, Result, Sorting};
use rug::Integer;
use rug::ops::{Pow, RemRounding};
use rustc_hash::FxHashMap;

use crate::congruence::{Class, intersect};
use crate::domain::{Domain, Scalar, Typed};
use crate::factor::finite;
use crate::integer::{factor, power_modulo, tonelli};
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::DenseRing;

/// The degree that is left modulo a prime p, once x^p = x has been used.
const MAX_DEGREE: u64 = 1 << 22;

/// The exponents and coefficients of a polynomial, whose degree may be huge.
pub type Terms = Vec<(u64, Integer)>;

/// The roots of `f` in `0..modulus`, ascending. The modulus is positive.
pub fn roots_modulo(f: &Terms, modulus: &Integer, context: &Context) -> Result<Vec<Integer>> {
    members(&root_classes(f, modulus, context)?, modulus, context)
}

/// How many numbers of `0..modulus` are in these disjoint classes, whose moduli divide it.
pub fn count_members(classes: &[Class<Integer>], modulus: &Integer) -> f64 {
    classes.iter().map(|class| Integer::from(modulus / &class.modulus).to_f64()).sum()
}

/// Those numbers, ascending.
pub fn members(classes: &[Class<Integer>], modulus: &Integer, context: &Context) -> Result<Vec<Integer>> {
    let count = count_members(classes, modulus);
    context.check_length(count)?;
    context.check_bytes(count * f64::from(modulus.significant_bits()) / 8.0)?;
    let mut members = Vec::new();
    for class in classes {
        let progression = std::iter::successors(Some(class.residue.clone()), |x| Some((x + &class.modulus).into()));
        members.extend(progression.take_while(|x| x < modulus));
    }
    members.sort();
    Ok(members)
}

/// The roots as disjoint classes, which may stand for more of them than could be listed.
pub fn root_classes(f: &Terms, modulus: &Integer, context: &Context) -> Result<Vec<Class<Integer>>> {
    let factors = factor(modulus, context)?;
    let local = factors.iter().map(|(prime, exponent)| prime_power_classes(f, prime, *exponent, context));
    common_classes(local.collect::<Result<_>>()?, context)
}

/// The numbers that are in some class of every list.
pub fn common_classes(mut lists: Vec<Vec<Class<Integer>>>, context: &Context) -> Result<Vec<Class<Integer>>> {
    lists.order_by_key(Vec::len);
    let mut common = vec![Class::everything(&Integers)];
    if lists.first().is_none_or(|shortest| !shortest.is_empty()) && are_coprime(&lists) {
        context.check_length(lists.iter().map(|list| list.len() as f64).product())?;
    }
    for list in lists {
        let mut next = Vec::new();
        for first in &common {
            for second in &list {
                next.extend(intersect(&Integers, first, second, context)?);
            }
            context.check_length(next.len() as f64)?;
        }
        common = next;
    }
    Ok(common)
}

/// Then every choice of one class from each list has members in common.
fn are_coprime(lists: &[Vec<Class<Integer>>]) -> bool {
    let mut product = Integer::from(1);
    lists.iter().all(|list| {
        let period = list.iter().fold(Integer::from(1), |period, class| period.lcm(&class.modulus));
        let is_coprime = Integer::from(period.gcd_ref(&product)) == 1;
        product *= period;
        is_coprime
    })
}

/// A simple root modulo p lifts in one way. For a multiple one r, the roots above it are those of
/// f(r + p·y), which has a factor p to cancel; so the search ends, and never lists a whole class.
fn prime_power_classes(f: &Terms, prime: &Integer, exponent: u32, context: &Context) -> Result<Vec<Class<Integer>>> {
    if exponent == 1 && f.iter().any(|(_, coefficient)| !coefficient.is_divisible(prime)) {
        let class = |residue| Class { residue, modulus: prime.clone() };
        return Ok(prime_roots(f, prime, context)?.into_iter().map(class).collect());
    }
    let mut classes = Vec::new();
    // Each entry asks for the y with g(y) ≡ 0 (mod p^precision), where x = residue + modulus·y.
    let mut pending = vec![(f.clone(), exponent, Class::everything(&Integers))];
    while let Some((mut g, precision, within)) = pending.pop() {
        context.poll()?;
        let mut content = g.iter().fold(Integer::from(prime.pow(precision)), |gcd, (_, c)| gcd.gcd(c));
        g.iter_mut().for_each(|(_, coefficient)| *coefficient /= &content);
        let precision = precision - content.remove_factor_mut(prime);
        if precision == 0 {
            classes.push(within);
            continue;
        }
        let refined = |root: Integer, step: Integer| Class {
            residue: root * &within.modulus + &within.residue,
            modulus: step * &within.modulus,
        };
        let slope = derivative(&g);
        for root in prime_roots(&g, prime, context)? {
            if precision == 1 || evaluate(&slope, &root, prime, context)? != 0 {
                let root = lift(&g, &slope, root, prime, precision, context)?;
                classes.push(refined(root, prime.pow(precision).into()));
            } else {
                pending.push((shifted(&g, &root, prime, precision, context)?, precision, refined(root, prime.clone())));
            }
        }
    }
    Ok(classes)
}

pub fn derivative(f: &Terms) -> Terms {
    f.iter().filter(|(exponent, _)| *exponent > 0).map(|(exponent, c)| (exponent - 1, (c * exponent).into())).collect()
}

/// f(point) in `0..modulus`.
pub fn evaluate(f: &Terms, point: &Integer, modulus: &Integer, context: &Context) -> Result<Integer> {
    let mut sum = Integer::new();
    for (exponent, coefficient) in f {
        context.poll()?;
        // Setting up a modular power costs many products of this length.
        let power = match *exponent {
            low @ 0..=2 => point.pow(low as u32).into(),
            high => power_modulo(point, &high.into(), modulus, context)?,
        };
        sum += power * coefficient;
    }
    Ok(sum.rem_euc(modulus))
}

/// Newton's iteration from a simple root modulo p, which doubles the precision.
pub fn lift(
    f: &Terms,
    slope: &Terms,
    root: Integer,
    prime: &Integer,
    precision: u32,
    context: &Context,
) -> Result<Integer> {
    if precision == 1 {
        return Ok(root);
    }
    let precisions = std::iter::successors(Some(precision), |&digits| (digits > 1).then(|| digits.div_ceil(2)));
    let (mut root, mut known) = (root, prime.clone());
    let mut inverse = evaluate(slope, &root, prime, context)?.invert(prime).expect("the root is simple");
    for digits in precisions.collect::<Vec<_>>().into_iter().rev().skip(1) {
        // The inverse of the slope follows by the same iteration, one step behind.
        let error = evaluate(slope, &root, &known, context)? * &inverse % &known - 1u8;
        inverse = (&inverse - error * &inverse) % &known;
        let modulus = Integer::from(prime.pow(digits));
        let excess = evaluate(f, &root, &modulus, context)?.div_exact(&known);
        root -= excess * &inverse % &known * &known;
        (root, known) = (root.rem_euc(&modulus), modulus);
    }
    Ok(root)
}

/// f(root + p·y) modulo p^precision, by Taylor's formula; y^j comes with p^j, so few terms survive.
fn shifted(f: &Terms, root: &Integer, prime: &Integer, precision: u32, context: &Context) -> Result<Terms> {
    let modulus = Integer::from(prime.pow(precision));
    let (mut divided_derivative, mut terms) = (f.clone(), Terms::new());
    for order in 0..precision {
        if divided_derivative.is_empty() {
            break;
        }
        let value = evaluate(&divided_derivative, root, &modulus, context)?;
        terms.push((order.into(), value * Integer::from(prime.pow(order)) % &modulus));
        divided_derivative = derivative(&divided_derivative);
        divided_derivative.iter_mut().for_each(|(_, coefficient)| *coefficient /= order + 1);
    }
    Ok(terms)
}

/// The roots in `0..prime`, ascending.
pub fn prime_roots(f: &Terms, prime: &Integer, context: &Context) -> Result<Vec<Integer>> {
    let (field, units) = (Domain::modular(prime), Integer::from(prime - 1));
    let has_zero = f.iter().all(|(exponent, coefficient)| *exponent > 0 || coefficient.is_divisible(prime));
    // On the units, exponents count modulo p − 1.
    let (mut folded, period) = (FxHashMap::default(), units.to_u64());
    for (exponent, coefficient) in f {
        let exponent = period.map_or(*exponent, |period| exponent % period);
        field.add_assign(folded.entry(exponent).or_insert(Scalar::ZERO), &field.integer(coefficient));
    }
    folded.retain(|_, coefficient| !coefficient.is_zero());
    let lowest = folded.keys().min().copied().unwrap_or(0);
    let mut terms: Vec<(u64, Scalar)> = folded.into_iter().map(|(exponent, c)| (exponent - lowest, c)).collect();
    terms.order_by_key(|(exponent, _)| *exponent);
    let terms = match &*terms {
        [] => vec![(0, field.small(-1)), (units.to_u64().unwrap_or(u64::MAX), Scalar::ONE)],
        [(_, constant), (exponent, leading)] => reduce_binomial(constant, *exponent, leading, prime, context)?,
        _ => terms,
    };
    // `reduce_binomial` leaves x² − c only for a square c.
    if let [(0, constant), (2, Scalar::Small(1))] = &*terms
        && *prime > 3
        && tonelli::suits(prime)
    {
        let root = tonelli::square_root(&(prime - Integers.typed(constant)), prime, context)?;
        let mut roots: Vec<_> = [(prime - &root).into(), root].into_iter().chain(has_zero.then(Integer::new)).collect();
        roots.sort();
        return Ok(roots);
    }
    let degree = terms.last().map_or(0, |(exponent, _)| *exponent);
    if degree > MAX_DEGREE {
        return Err(error!(Limit, "modular-roots-degree-limit"));
    }
    let mut coefficients = vec![Scalar::ZERO; degree as usize + 1];
    terms.into_iter().for_each(|(exponent, coefficient)| coefficients[exponent as usize] = coefficient);
    let f = DenseRing::new(field.clone()).polynomial(coefficients);
    let mut roots: Vec<Integer> =
        finite::domain::roots(&field, &f, context)?.iter().map(|root| Integers.typed(root)).collect();
    roots.extend(has_zero.then(Integer::new));
    roots.sort();
    Ok(roots)
}

/// For d = gcd(e, p − 1) = u·e + v·(p − 1), x^e = c has the same roots as x^d = c^u if c is a d-th
/// power, and otherwise none.
fn reduce_binomial(
    constant: &Scalar,
    exponent: u64,
    leading: &Scalar,
    prime: &Integer,
    context: &Context,
) -> Result<Vec<(u64, Scalar)>> {
    let units = Integer::from(prime - 1);
    let inverse = Integers.typed(leading).invert(prime).expect("the modulus is prime");
    let value = -Integers.typed(constant) * inverse;
    let (degree, cofactor, _) = Integer::from(exponent).extended_gcd(units.clone(), Integer::new());
    if power_modulo(&value, &Integer::from(&units / &degree), prime, context)? != 1 {
        return Ok(vec![(0, Scalar::ONE)]);
    }
    let power = power_modulo(&value, &cofactor.rem_euc(units), prime, context)?;
    Ok(vec![(0, (prime - power).into()), (degree.to_u64_wrapping(), Scalar::ONE)])
}
