use kernel::Random;
use rug::Integer;

use super::hensel::Lifting;
use super::local::factor_locally;
use super::recombine::Recombination;
use super::*;
use crate::ring::random_below;
use crate::upoly::primitive_part;

/// Irreducible by Eisenstein's criterion at 1009, and then shifted so that nothing marks it out.
fn irreducible(degree: usize, bits: u32, random: &mut Random) -> Dense<Integer> {
    let bound = Integer::from(1) << bits;
    let mut coefficients: Vec<Integer> =
        (0..=degree).map(|_| (random_below(&bound, random) * 2 - &bound) * 1009).collect();
    coefficients[0] = (coefficients[0].clone() + 1) * 1009;
    coefficients[degree] = if random.bool() { 1.into() } else { coefficients[degree].clone() + 1 };
    let shift = WHOLE.polynomial(vec![random.i32(-2..=2).into(), 1.into()]);
    primitive_part(&WHOLE.compose(&WHOLE.polynomial(coefficients), &shift, &Context::default()).unwrap())
}

/// The minimal polynomial of shift + Σ√p, whose factors modulo any prime have degree at most 2.
fn swinnerton_dyer(primes: &[i32], shift: i32) -> Dense<Integer> {
    let x = WHOLE.variable();
    primes.iter().fold(WHOLE.polynomial(vec![(-shift).into(), 1.into()]), |f, &prime| {
        // f(x + √p) = a + b·√p, by Horner's rule.
        let (a, b) = f.coefficients().iter().rev().fold((WHOLE.zero(), WHOLE.zero()), |(a, b), c| {
            let rational =
                WHOLE.add(&WHOLE.try_multiply(&a, &x, &Context::default()).unwrap(), &WHOLE.scale(&b, &prime.into()));
            (
                WHOLE.add(&rational, &WHOLE.integer(c)),
                WHOLE.add(&WHOLE.try_multiply(&b, &x, &Context::default()).unwrap(), &a),
            )
        });
        WHOLE.subtract(
            &WHOLE.try_multiply(&a, &a, &Context::default()).unwrap(),
            &WHOLE.scale(&WHOLE.try_multiply(&b, &b, &Context::default()).unwrap(), &prime.into()),
        )
    })
}

fn sorted(mut factors: Vec<Dense<Integer>>) -> Vec<Dense<Integer>> {
    factors.sort_by(|a, b| a.coefficients().cmp(b.coefficients()));
    factors
}

fn assert_recovered(factors: Vec<Dense<Integer>>) {
    let context = Context::default();
    let f = WHOLE.scale(&product(&WHOLE, factors.clone(), &context).unwrap(), &(-6).into());
    let found = over_integers(&f, &context).unwrap();
    assert_eq!(found.unit, -6);
    let repeated = found.factors.into_iter().flat_map(|(factor, exponent)| vec![factor; exponent]);
    assert_eq!(sorted(repeated.collect()), sorted(factors));
}

#[test]
fn known_irreducibles_are_recovered_from_their_product() {
    let mut random = Random::with_seed(1);
    for (rounds, count, degree, bits) in [(60, 4, 6, 2), (6, 40, 3, 8), (4, 3, 60, 4), (6, 5, 8, 300)] {
        for _ in 0..rounds {
            let mut factors = Vec::new();
            for _ in 0..random.usize(1..=count) {
                let factor = irreducible(random.usize(1..=degree), bits, &mut random);
                factors.extend(vec![factor; [1, 1, 1, 2, 3][random.usize(..5)]]);
            }
            assert_recovered(factors);
        }
    }
}

#[test]
fn polynomials_that_split_modulo_every_prime_are_recovered() {
    assert_recovered(vec![swinnerton_dyer(&[2, 3, 5, 7, 11, 13], 0)]);
    assert_recovered((0..3).map(|shift| swinnerton_dyer(&[2, 3, 5, 7], shift)).collect());
    assert_recovered(vec![swinnerton_dyer(&[-1, 2, 3, 5, 7], 1), swinnerton_dyer(&[2, 3, 11], 0)]);
}

#[test]
fn the_lattice_agrees_with_the_search_of_subsets() {
    let (context, mut random) = (Context::default(), Random::with_seed(2));
    for _ in 0..100 {
        let mut factors: Vec<_> = (0..2).map(|_| irreducible(random.usize(2..5), 6, &mut random)).collect();
        factors.push(swinnerton_dyer(&[2, 3], random.i32(-9..9)));
        let f = product(&WHOLE, factors.clone(), &context).unwrap();
        let state = || Recombination::new(&f, factor_locally(&f, &context).unwrap().unwrap(), &context).unwrap();
        assert_eq!(sorted(van_hoeij::recombine(state(), &context).unwrap()), sorted(factors.clone()));
        assert_eq!(sorted(state().by_subsets(&context).unwrap()), sorted(factors));
    }
}

#[test]
fn shortcuts_for_powers_of_x_agree_with_the_shifted_polynomial() {
    let context = Context::default();
    let shifted = |f: &Dense<Integer>| WHOLE.compose(f, &WHOLE.polynomial(vec![2.into(), 1.into()]), &context).unwrap();
    let factors =
        |f: &Dense<Integer>| over_integers(f, &context).unwrap().factors.into_iter().map(|(factor, _)| factor);
    for inner in [&[-1, 1][..], &[1, 1], &[4, 1], &[-64, 1], &[27, 8], &[1, 1, 1], &[1, -3, 1], &[1, 1, 1, 1, 1, 1]] {
        let inner = WHOLE.polynomial(inner.iter().map(|&c| c.into()).collect());
        for stride in 1..=24 / inner.degree() {
            let f = WHOLE.inflate(&inner, stride);
            assert_eq!(sorted(factors(&f).map(|g| shifted(&g)).collect()), sorted(factors(&shifted(&f)).collect()));
        }
    }
}

#[test]
fn lifted_factors_multiply_to_the_polynomial_at_every_precision() {
    let (context, mut random) = (Context::default(), Random::with_seed(3));
    for _ in 0..20 {
        let f = WHOLE
            .try_multiply(
                &irreducible(9, 40, &mut random),
                &irreducible(random.usize(2..30), 9, &mut random),
                &Context::default(),
            )
            .unwrap();
        let local = factor_locally(&f, &context).unwrap().unwrap();
        let mut lifting = Lifting::new(&f, &local.prime, local.factors, &context).unwrap().unwrap();
        for exponent in [2, 3, 7, 8, 33, 40, 150] {
            lifting.lift(exponent, &context).unwrap();
            let ring = ModularRing::new(lifting.modulus().clone());
            let lifted = product(&WHOLE, lifting.factors().to_vec(), &context).unwrap();
            assert_eq!(balanced(&WHOLE.scale(&lifted, &WHOLE.leading(&f)), &ring), balanced(&f, &ring));
        }
    }
}
