//! Square roots modulo a prime by the method of Tonelli and Shanks, and from them those modulo any number.
//! Source: Cohen, A Course in Computational Algebraic Number Theory, §1.5.
//! Cost: four modular powers and at most s² products, for p − 1 = 2^s·q.

use algebra::integer::{power_modulo, primes, tonelli};

use super::lifting::{self, HENSEL, MAX_TABULATED_PRIME};
use crate::prelude::*;

/// The roots of a residue modulo a positive number, ascending.
type SquareRoots = fn(&Integer, &Integer, &Context, &mut Trace) -> Result<Vec<Integer>>;

pub const METHODS: [Method<SquareRoots>; 2] = [
    HENSEL.running(|a, modulus, context, trace| {
        note!(trace, "square-roots-as-roots", a);
        lifting::roots(&vec![(0, Integer::from(-a)), (2, 1.into())], modulus, context, trace)
    }),
    Method::new("tonelli", key!("method-tonelli"), square_roots),
];

/// Both, with Tonelli's first if a prime of the modulus is too large for a table of squares.
pub fn methods(modulus: &Integer) -> [Method<SquareRoots>; 2] {
    let (mut rest, mut methods) = (modulus.clone(), METHODS);
    for prime in primes().take_while(|&prime| prime <= u64::from(MAX_TABULATED_PRIME)) {
        rest.remove_factor_mut(&prime.into());
    }
    methods.swap(0, usize::from(rest > 1));
    methods
}

fn square_roots(a: &Integer, modulus: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    if integer::is_prime(modulus, context)? {
        return modulo_prime(a, modulus, context, trace);
    }
    note!(trace, "square-roots-as-roots", a);
    let local = |prime: &Integer, trace: &mut Trace| {
        heading!(trace, "modulo-prime", prime);
        modulo_prime(&Integer::from(a % prime), prime, context, trace)
    };
    lifting::roots_from(&vec![(0, Integer::from(-a)), (2, 1.into())], modulus, &local, context, trace)
}

fn modulo_prime(a: &Integer, prime: &Integer, context: &Context, trace: &mut Trace) -> Result<Vec<Integer>> {
    if *a == 0 || *prime == 2 {
        note!(trace, "own-only-square-root", a, prime);
        return Ok(vec![a.clone()]);
    }
    let power = |base: &Integer, exponent: &Integer| power_modulo(base, exponent, prime, context);
    let (half, below) = (Integer::from(prime >> 1), Integer::from(prime - 1));
    let is_square = power(a, &half)? == 1;
    step!(trace, "{}^{} ≡ {} (mod {})", a, &half, ask(if is_square { 1 } else { -1 }), prime; "euler-criterion-says", is_square);
    if !is_square {
        return Ok(Vec::new());
    }
    let twos = below.find_one(0).unwrap_or(0);
    let odd = Integer::from(&below >> twos);
    let exponent = Integer::from(&odd + 1) >> 1;
    let mut root = power(a, &exponent)?;
    if twos == 1 {
        step!(trace, "r = {}^{} ≡ {} (mod {})", a, exponent, ask(&root), prime; "root-by-one-power");
    } else {
        let nonresidue = tonelli::least_nonresidue(prime);
        let (generator, error) = (power(&nonresidue, &odd)?, power(a, &odd)?);
        step!(trace, "{} = 2^{}·{}", &below, ask(twos), ask(&odd); "tonelli-split");
        step!(trace, "r = {}^{} ≡ {} (mod {})", a, exponent, ask(&root), prime; "tonelli-first-guess");
        step!(trace, "t = {}^{} ≡ {} (mod {})", a, &odd, ask(&error), prime; "tonelli-error", a);
        if error != 1 {
            step!(trace, "c = {}^{} ≡ {} (mod {})", &nonresidue, &odd, ask(&generator), prime;
                "tonelli-generator", &nonresidue);
            root = corrected([root, error, generator], twos, prime, context, trace)?;
        }
    }
    let other = Integer::from(prime - &root);
    step!(trace, "{} - {} = {}", prime, &root, ask(&other); "other-square-root");
    Ok(if root < other { vec![root, other] } else { vec![other, root] })
}

/// Multiplies the root by powers of the generator, of order 2^twos, until the error is 1.
fn corrected(
    [mut root, mut error, mut generator]: [Integer; 3],
    mut twos: u32,
    prime: &Integer,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    note!(trace, "tonelli-round");
    let times = |a: &Integer, b: &Integer| Integer::from(a * b) % prime;
    let mut table = trace.table(&["i", "b", "r", "t", "c", "s"]);
    row!(table, Line::blank(), Line::blank(), &root, &error, &generator, twos);
    while error != 1 {
        context.poll()?;
        let squares = std::iter::successors(Some(error.clone()), |power| Some(times(power, power)));
        let order = squares.take(twos as usize).take_while(|power| *power != 1).count() as u32;
        let factor = (order + 1..twos).fold(generator.clone(), |power, _| times(&power, &power));
        let square = times(&factor, &factor);
        let (next_root, next_error) = (times(&root, &factor), times(&error, &square));
        let cell = |value: &Integer, work: Line| ask(value).found_modulo(work, prime.into());
        row!(
            table,
            ask(order).hinted(words!("move-count-squarings", &error)),
            cell(&factor, formula!("{}^(2^{})", &generator, twos - order - 1)),
            cell(&next_root, formula!("{}·{}", &root, &factor)),
            cell(&next_error, formula!("{}·{}^2", &error, &factor)),
            &square,
            order
        );
        (root, error, generator, twos) = (next_root, next_error, square, order);
    }
    trace.show(table);
    Ok(root)
}
