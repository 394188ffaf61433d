use kernel::context::{Context, Random};
use kernel::vector::Level;
use rug::{Integer, Rational};

use super::{Basis, primes, primes_below, rational_reconstruction};
use crate::upoly::samples;

#[test]
fn numbers_come_back_from_their_residues() {
    let (mut random, context) = (Random::with_seed(1), Context::default());
    Level::for_each(|| {
        let lists = [1, 2, 32, 49, 130].map(|count| primes().take(count).collect::<Vec<_>>());
        let others = [1 << 50, 1 << 63, 1 << 20].map(|bound| primes_below(bound).take(3).collect());
        for primes in lists.into_iter().chain(others) {
            let basis = Basis::new(&primes);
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
            assert_eq!(rational_reconstruction(&residue, &modulus), Some(Rational::from((&pair[0], &pair[1]))));
        }
    }
}
