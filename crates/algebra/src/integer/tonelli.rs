//! A square root modulo an odd prime, by the method of Tonelli and Shanks.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.5.
//! Cost: at most two modular powers and s² products, for p − 1 = 2^s·q.

use kernel::{Context, Result};
use rug::Integer;

use super::residues::power_modulo;

/// Whether the s² products cost no more than a few powers.
pub fn suits(prime: &Integer) -> bool {
    prime.find_one(1).is_some_and(|twos| prime.is_odd() && twos <= 8 * prime.significant_bits().isqrt())
}

/// One root of a nonzero square in `0..prime`.
pub fn square_root(square: &Integer, prime: &Integer, context: &Context) -> Result<Integer> {
    let mut twos = prime.find_one(1).unwrap_or(0);
    let times = |a: &Integer, b: &Integer| Integer::from(a * b) % prime;
    let power = power_modulo(square, &Integer::from(prime >> (twos + 1)), prime, context)?;
    let mut root = times(&power, square);
    // root² = square·error, and the order of the error is a power of 2 that falls.
    let mut error = times(&power, &root);
    if error == 1 {
        return Ok(root);
    }
    let mut generator = power_modulo(&least_nonresidue(prime), &Integer::from(prime >> twos), prime, context)?;
    while error != 1 {
        context.poll()?;
        let squares = std::iter::successors(Some(error.clone()), |power| Some(times(power, power)));
        let order = squares.take(twos as usize).position(|power| power == 1);
        let order = order.ok_or_else(|| error!(Internal, "internal-fault"))? as u32;
        let correction = (order + 1..twos).fold(generator, |power, _| times(&power, &power));
        (generator, twos) = (times(&correction, &correction), order);
        (root, error) = (times(&root, &correction), times(&error, &generator));
    }
    Ok(root)
}

pub fn least_nonresidue(prime: &Integer) -> Integer {
    let mut candidate = Integer::from(2);
    while candidate.jacobi(prime) != -1 {
        candidate += 1;
    }
    candidate
}
