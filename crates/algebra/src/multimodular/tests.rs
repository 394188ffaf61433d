use kernel::vector::Level;
use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::{CrtBasis, Driver, Fractions, Lucky, primes, primes_below, rational_reconstruction};
use crate::ring::WordRing;
use crate::upoly::samples;

#[test]
fn numbers_come_back_from_their_residues() {
    let (mut random, context) = (Random::with_seed(1), Context::default());
    Level::for_each(|| {
        let lists = [1, 2, 32, 49, 130].map(|count| primes().take(count).collect::<Vec<_>>());
        let others = [1 << 50, 1 << 63, 1 << 20].map(|bound| primes_below(bound).take(3).collect());
        for primes in lists.into_iter().chain(others) {
            let basis = CrtBasis::new(&primes);
            let half = Integer::from(basis.modulus() >> 1u32);
            for length in [1, 150] {
                let bits = half.significant_bits() as usize - 1;
                let mut numbers = samples::integers(length, bits, &mut random).into_coefficients();
                numbers.extend([Integer::new(), Integer::from(-1), half.clone(), -half.clone()]);
                let images = basis.reduce_all(&numbers, &context).unwrap();
                for (prime, image) in primes.iter().zip(&images) {
                    assert!(numbers.iter().zip(image).all(|(n, &residue)| prime.integer(n) == residue));
                }
                assert_eq!(basis.combine_all(&images, &context).unwrap(), numbers);
            }
        }
    });
}

#[test]
fn fractions_come_back_from_their_residues() {
    let mut random = Random::with_seed(2);
    for bits in [3usize, 40, 64, 500] {
        let modulus = (Integer::from(1) << (2 * bits as u32 + 2)).next_prime();
        for pair in samples::integers(40, bits, &mut random).coefficients().chunks(2) {
            let residue = pair[1].clone().invert(&modulus).unwrap() * &pair[0];
            let found = rational_reconstruction(&residue, &modulus, &Context::default());
            assert_eq!(found, Ok(Some(Rational::from((&pair[0], &pair[1])))));
        }
    }
}

/// Long quotients, and runs of ones, are where the leading bits mislead.
#[test]
fn a_long_reconstruction_is_the_row_that_single_steps_reach() {
    let (mut random, context) = (Random::with_seed(4), Context::default());
    for round in 0..60 {
        let (mut modulus, mut residue) = (Integer::from(1), Integer::new());
        while modulus.significant_bits() < 3000 + 600 * round {
            let bits = if random.u32(..400) < round % 4 { random.u32(..3000) } else { random.u32(..=round % 3) };
            let quotient = (Integer::from(1) << bits) + random.u8(..=u8::from(round % 5 > 0));
            (modulus, residue) = (quotient * &modulus + residue, modulus);
        }
        let bound = (Integer::from(&modulus - 1u8) >> 1u32).sqrt();
        let (mut previous, mut row) = ([modulus.clone(), Integer::new()], [residue.clone(), Integer::from(1)]);
        while row[0] > bound {
            let quotient = Integer::from(&previous[0] / &row[0]);
            (previous, row) = (row.clone(), [0, 1].map(|side| &previous[side] - Integer::from(&quotient * &row[side])));
        }
        let fits = *row[1].as_abs() <= bound && Integer::from(row[0].gcd_ref(&row[1])) == 1;
        let expected = fits.then(|| Rational::from((&row[0], &row[1])));
        assert_eq!(rational_reconstruction(&residue, &modulus, &context), Ok(expected), "round {round}");
    }
}

/// A third of the primes give no image, and a third a false one whose length betrays it. The first is among those.
#[test]
fn the_driver_passes_over_unlucky_primes() {
    let (mut random, context) = (Random::with_seed(3), Context::default());
    for (bits, lucky, false_length) in [(20, Lucky::Shortest, 9), (300, Lucky::Longest, 7), (2000, Lucky::Shortest, 9)]
    {
        let numbers = samples::integers(8, bits, &mut random).into_coefficients();
        let first = primes().next();
        let image = |prime: WordRing, [numbers, below]: [Vec<u64>; 2]| {
            let inverse = prime.inverse(&below[0]).unwrap();
            Ok(match context.random(prime.modulus()).u8(..3) {
                fate if fate == 0 || Some(prime) == first => Some(vec![fate.into(); false_length]),
                1 => None,
                _ => Some(numbers.iter().map(|n| prime.multiply(n, &inverse)).collect()),
            })
        };
        for below in [[Integer::from(1)], [(Integer::from(1) << (bits / 3)).next_prime()]] {
            let mut driver =
                Driver::reducing(primes(), [&numbers, &below], usize::MAX, &image, &context).keeping(lucky);
            let found = driver.until(&|kept| Ok(kept / 4), &mut |driver| {
                let (basis, mut found) = (CrtBasis::new(&driver.primes), Fractions::default());
                let is_whole =
                    driver.images[0].len() == 8 && found.extend(&basis, &driver.images, 0..8, 24, &context)?;
                Ok(is_whole.then_some((found.numerators, found.denominator)))
            });
            assert_eq!(found, Ok((numbers.clone(), below[0].clone())));
            assert!(driver.primes.len() <= 4 + bits / 25 + kernel::parallel::threads_for(usize::MAX));
            if below[0] == 1 {
                assert_eq!(driver.stable_integers(&context), Ok(Some(numbers.clone())));
                assert_eq!(driver.integers(3000.0, &context), Ok(numbers.clone()));
            }
        }
    }
    let mut hopeless = Driver::<_, u64>::new(primes(), 0, &|_| Ok(None));
    assert_eq!(hopeless.search(3, &|_| Ok(1), &mut |_| Ok(Some(()))), Ok(None));
}
