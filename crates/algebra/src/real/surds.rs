//! Splitting an irreducible polynomial by the square roots that lie in its field.
//! Source: our own variation on the numerical search for subfields by blocks of roots, checked exactly.
//! Cost: C(n − 1, n/2) sums of roots for degree n ≤ 16, and O(n²) exact operations and factoring for each that passes.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::ball::{Ball, bit_length};
use super::root::Root;
use crate::domain::{Domain, Scalar, Surd, SurdField, Typed};
use crate::ring::{Direct, Integers, Ring};
use crate::upoly::{Dense, DenseRing};
use crate::{euclid, integer};

/// The search tries every half of the roots: 6435 at this degree, and 3·10^8 at the next.
pub const MAX_SURD_DEGREE: usize = 16;
const TRIAL_BOUND: u64 = 1 << 16;
/// What is left of a radicand after trial division is factored up to 50 digits, which takes under a second.
const FACTORED_BITS: i64 = 167;
const PRIMALITY_BITS: i64 = 4096;

/// A domain for arithmetic on numbers with any square roots in them.
pub fn any_roots() -> Domain {
    Domain::Surds(Default::default())
}

/// The least field that holds these numbers.
pub fn field_of<'a>(numbers: impl IntoIterator<Item = &'a Scalar>) -> Domain {
    let mut field = SurdField::default();
    numbers.into_iter().for_each(|number| field.adjoin(number));
    if field.radicands().is_empty() { Domain::Rationals } else { Domain::Surds(field.into()) }
}

/// √n for a nonzero n. `None` if its square factors are too hard to find.
fn square_root(n: &Integer, context: &Context) -> Result<Option<Scalar>> {
    let (mut rest, mut factors) = (n.clone().abs(), Vec::new());
    if bit_length(&rest) > FACTORED_BITS {
        for prime in integer::primes().take_while(|&prime| prime < TRIAL_BOUND) {
            context.poll()?;
            if rest.is_divisible_u(prime as u32) {
                factors.push((prime.into(), rest.remove_factor_mut(&prime.into())));
            }
        }
    }
    if rest.is_perfect_square() {
        factors.push((rest.sqrt(), 2));
    } else if bit_length(&rest) <= FACTORED_BITS {
        factors.extend(integer::factor(&rest, context)?);
    } else if bit_length(&rest) <= PRIMALITY_BITS && integer::is_prime(&rest, context)? {
        factors.push((rest, 1));
    } else {
        return Ok(None);
    }
    let odd = factors.iter().filter(|(_, exponent)| exponent % 2 == 1);
    let radicand = odd.map(|(prime, _)| prime).product::<Integer>() * n.clone().signum();
    let whole = Integer::from(n / &radicand).sqrt();
    Ok(Some(Surd::new(vec![(radicand, whole.into())]).into()))
}

/// The two monic linear factors of an irreducible quadratic, where its square root can be written.
pub fn split_quadratic(f: &Dense<Integer>, context: &Context) -> Result<Option<Vec<Dense<Scalar>>>> {
    let [c, b, a] = f.coefficients() else { return Ok(None) };
    let shift = Rational::from((b, a)) >> 1u32;
    let (numerator, denominator) = (Rational::from(shift.square_ref()) - Rational::from((c, a))).into_numer_denom();
    let (Some(above), Some(below)) = (square_root(&numerator, context)?, square_root(&denominator, context)?) else {
        return Ok(None);
    };
    let root = above.times(&below.reciprocal().expect("a denominator is not 0"));
    let factor =
        |root: Scalar| DenseRing::new(any_roots()).polynomial(vec![root.plus(&shift.clone().into()), Scalar::ONE]);
    Ok(Some(vec![factor(root.clone()), factor(root.negated())]))
}

/// The monic factors of an irreducible polynomial, given its roots, over the field of all square roots.
/// Only degrees that can give linear or quadratic factors are tried.
pub fn split(roots: &mut [Root], context: &Context) -> Result<Vec<Dense<Scalar>>> {
    let (f, degree) = (roots[0].polynomial().clone(), roots.len());
    if !(4..=MAX_SURD_DEGREE).contains(&degree) || !degree.is_power_of_two() {
        return Ok(Vec::new());
    }
    // With u = lc·x the polynomial is monic, so that symmetric functions of its roots are whole.
    let leading = DenseRing::new(Integers).leading(&f);
    let size = roots.iter().map(|root| root.ball().center_log()).max().unwrap_or(0) + bit_length(&leading);
    let bits = degree as i64 * (size.max(0) + 3) + 64;
    let scaled = |root: &mut Root| Ok(root.refine(bits, context)?.multiply(&Ball::integer(leading.clone())));
    let balls = roots.iter_mut().map(scaled).collect::<Result<Vec<_>>>()?;
    let total = balls.iter().fold(Ball::default(), |sum, ball| sum.add(ball));
    let monic = f.coefficients().iter().zip((0..=degree).rev());
    let monic = monic.map(|(c, power)| c * Integers.power(&leading, power as u64) / &leading);
    let monic = DenseRing::new(Integers).polynomial(monic.collect());

    let ring = DenseRing::new(any_roots());
    let (mut factors, mut field) = (vec![Integers.scalar_dense(monic.clone())], SurdField::default());
    for half in (0u32..1 << (degree - 1)).filter(|half| half.count_ones() as usize == degree / 2) {
        context.poll()?;
        let side = |inside: u32| balls.iter().enumerate().filter(move |(i, _)| half >> i & 1 == inside).map(|(_, u)| u);
        let sum = side(1).fold(Ball::default(), |sum, ball| sum.add(ball));
        if sum.multiply(&total.subtract(&sum)).integer_inside().is_none() {
            continue;
        }
        let Some(divisor) = conjugate_factor(&monic, &with_roots(side(1)), &with_roots(side(0)), context)? else {
            continue;
        };
        let before = field.radicands().len();
        divisor.coefficients().iter().for_each(|coefficient| field.adjoin(coefficient));
        if field.radicands().len() > before {
            for factor in std::mem::take(&mut factors) {
                let common = euclid::gcd(&ring, &divisor, &factor, context)?;
                factors.extend([ring.divide_exact(&factor, &common, context)?.expect("a gcd divides"), common]);
            }
        }
    }
    let back = ring.monomial(leading.into(), 1);
    factors.iter().map(|factor| ring.monic(&ring.compose(factor, &back, context)?, context)).collect()
}

/// The coefficients of ∏(x − root), lowest first.
pub(super) fn with_roots<'a>(roots: impl Iterator<Item = &'a Ball>) -> Vec<Ball> {
    let mut product = vec![Ball::integer(1.into())];
    for root in roots {
        product.insert(0, Ball::default());
        for k in 0..product.len() - 1 {
            product[k] = product[k].subtract(&product[k + 1].multiply(root));
        }
    }
    product
}

/// If f = g·h with g and h conjugate over a quadratic field, one of them exactly.
fn conjugate_factor(f: &Dense<Integer>, g: &[Ball], h: &[Ball], context: &Context) -> Result<Option<Dense<Scalar>>> {
    let whole = DenseRing::new(Integers);
    let rounded = |coefficient: &dyn Fn(usize) -> Ball| {
        (0..g.len())
            .map(|k| coefficient(k).integer_inside())
            .collect::<Option<Vec<_>>>()
            .map(|list| whole.polynomial(list))
    };
    let Some(sum) = rounded(&|k| g[k].add(&h[k])) else { return Ok(None) };
    // This is (g − h)², so g − h is a whole polynomial divided by the root of its leading coefficient.
    let square = whole.subtract(&whole.try_multiply(&sum, &sum, context)?, &whole.scale(f, &4.into()));
    let (radicand, top) = (whole.leading(&square), square.degree() / 2);
    let Some(difference) = rounded(&|k| g[k].subtract(&h[k]).multiply(&g[top].subtract(&h[top]))) else {
        return Ok(None);
    };
    if whole.try_multiply(&difference, &difference, context)? != whole.scale(&square, &radicand) {
        return Ok(None);
    }
    let Some(inverse) = square_root(&radicand, context)?.and_then(|root| root.reciprocal()) else { return Ok(None) };
    let ring = DenseRing::new(any_roots());
    Ok(Some(ring.monic(
        &ring.add(&Integers.scalar_dense(sum), &ring.scale(&Integers.scalar_dense(difference), &inverse)),
        context,
    )?))
}

/// The product of the conjugates of a polynomial whose coefficients hold square roots.
pub fn rational_multiple(f: &Dense<Scalar>, context: &Context) -> Result<Dense<Scalar>> {
    let ring = DenseRing::new(any_roots());
    let mut f = f.clone();
    loop {
        context.poll()?;
        let terms = f.coefficients().iter().flat_map(|coefficient| Surd::of(coefficient).terms());
        let radicands: Vec<Integer> = terms.map(|(radicand, _)| radicand).filter(|radicand| *radicand != 1).collect();
        let Some(first) = radicands.first() else { return Ok(f) };
        // A number that divides each radicand or is coprime to it serves as well as a prime.
        let common =
            |part: Integer, radicand: &Integer| Some(part.clone().gcd(radicand)).filter(|gcd| *gcd > 1).unwrap_or(part);
        let part = radicands.iter().fold(first.clone().abs(), common);
        let flips = |radicand: &Integer| if part == 1 { *radicand < 0 } else { radicand.is_divisible(&part) };
        let conjugate = ring.map(&f, |coefficient| {
            let flipped = |(d, r): &(Integer, Rational)| (d.clone(), if flips(d) { -r.clone() } else { r.clone() });
            Surd::new(Surd::of(coefficient).terms().iter().map(flipped).collect()).into()
        });
        f = ring.try_multiply(&f, &conjugate, context)?;
    }
}
