//! The zeros of a polynomial in C, exact where square roots suffice, and its factors over R.
//! Source: schoolbook: factors over Q, of the norm if there are square roots, and then the roots of each.
//! Cost: factoring over Z in degree up to 2^k·n, for degree n and k independent square roots, and isolating the roots.

use kernel::{Context, Result};
use rug::{Integer, Rational};

use super::ball::Ball;
use super::isolate::{check_degree, isolate};
use super::root::Root;
use super::sparse::real_roots;
use super::surds::{self, MAX_SURD_DEGREE, any_roots, field_of};
use crate::domain::{Domain, Scalar, Surd, Typed};
use crate::ring::{Integers, Ring};
use crate::upoly::{Dense, DenseRing};
use crate::{factor, field};

/// An algebraic number.
#[derive(Clone, Debug)]
pub enum Zero {
    Exact(Scalar),
    /// A root of an irreducible polynomial of degree at least 2.
    Isolated(Root),
}

impl Zero {
    pub fn is_real(&self) -> bool {
        match self {
            Self::Exact(number) => Surd::of(number).is_real(),
            Self::Isolated(root) => root.is_real(),
        }
    }

    /// A ball that shrinks to the number as `bits` grows.
    pub fn ball(&mut self, bits: u32, context: &Context) -> Result<Ball> {
        match self {
            Self::Exact(number) => Ok(Ball::number(number, bits)),
            Self::Isolated(root) => root.refine(bits.into(), context).cloned(),
        }
    }
}

/// A monic irreducible factor over R.
pub enum RealFactor {
    Linear(Zero),
    Quadratic(Dense<Scalar>),
    /// (x − z)(x − z̄).
    Conjugates(Root),
}

/// Zeros that share a minimal polynomial over Q.
pub struct Conjugates {
    pub minimal: Dense<Integer>,
    pub zeros: Vec<Zero>,
    /// The factors of that polynomial over the field of all square roots, if they are quadratic.
    quadratics: Vec<Dense<Scalar>>,
}

impl Conjugates {
    /// All the zeros of an irreducible polynomial.
    pub fn of(f: &Dense<Integer>, context: &Context) -> Result<Self> {
        let exact = |factors: Vec<Dense<Scalar>>| {
            let zeros = factors.iter().map(|linear| Zero::Exact(linear.coefficients()[0].negated()));
            Self { minimal: f.clone(), zeros: zeros.collect(), quadratics: Vec::new() }
        };
        if let [constant, leading] = f.coefficients() {
            let zero = Zero::Exact((-Rational::from((constant, leading))).into());
            return Ok(Self { minimal: f.clone(), zeros: vec![zero], quadratics: Vec::new() });
        }
        if let Some(factors) = surds::split_quadratic(f, context)? {
            return Ok(exact(factors));
        }
        let mut roots = isolate(f, context)?;
        let factors = surds::split(&mut roots, context)?;
        if factors.len() == f.degree() {
            return Ok(exact(factors));
        }
        let quadratics = if 2 * factors.len() == f.degree() { factors } else { Vec::new() };
        Ok(Self { minimal: f.clone(), zeros: roots.into_iter().map(Zero::Isolated).collect(), quadratics })
    }

    /// Keeps the zeros of `divisor`, where the minimal polynomial is `divisor·cofactor`.
    fn restrict(&mut self, pair: &[Dense<Scalar>; 2], context: &Context) -> Result<()> {
        for mut zero in std::mem::take(&mut self.zeros) {
            let is_kept = match &mut zero {
                Zero::Exact(number) => DenseRing::new(any_roots()).evaluate(&pair[0], number, context)?.is_zero(),
                Zero::Isolated(root) => root.vanishing(pair, context)? == 0,
            };
            self.zeros.extend(is_kept.then_some(zero));
        }
        Ok(())
    }

    /// For zeros that are closed under complex conjugation.
    pub fn real_factors(self, context: &Context) -> Result<Vec<RealFactor>> {
        let is_real = |f: &Dense<Scalar>| f.coefficients().iter().all(|c| Surd::of(c).is_real());
        let mut factors = Vec::new();
        for zero in self.zeros {
            match zero {
                _ if zero.is_real() => factors.push(RealFactor::Linear(zero)),
                Zero::Exact(number) => {
                    let (real, imaginary) = Surd::of(&number).parts();
                    if imaginary.sign().is_gt() {
                        let [a, b] = [real, imaginary].map(Scalar::from);
                        let coefficients = vec![a.times(&a).plus(&b.times(&b)), a.times(&(-2).into()), Scalar::ONE];
                        factors.push(RealFactor::Quadratic(DenseRing::new(any_roots()).polynomial(coefficients)));
                    }
                }
                Zero::Isolated(root) if root.ball().imaginary < 0 => {}
                Zero::Isolated(root) if self.quadratics.is_empty() => factors.push(RealFactor::Conjugates(root)),
                Zero::Isolated(mut root) => {
                    let own = &self.quadratics[root.vanishing(&self.quadratics, context)?];
                    factors.push(if is_real(own) {
                        RealFactor::Quadratic(own.clone())
                    } else {
                        RealFactor::Conjugates(root)
                    });
                }
            }
        }
        Ok(factors)
    }
}

/// The irreducible factors over Z of a rational polynomial, with their exponents.
pub fn rational_factors(f: &Dense<Scalar>, context: &Context) -> Result<Vec<(Dense<Integer>, usize)>> {
    Ok(factor::over_integers(&field::whole_multiple(f).0, context)?.factors)
}

fn check_zeros(f: &Dense<Scalar>) -> Result<()> {
    check_degree(f.coefficients().iter().skip_while(|c| c.is_zero()).count().saturating_sub(1))
}

/// The real zeros of a rational polynomial. A factor of few terms is spared its other zeros.
fn real_zeros(f: &Dense<Scalar>, context: &Context) -> Result<Vec<Zero>> {
    check_zeros(f)?;
    if real_roots(&field::whole_multiple(f).0, context)?.is_some_and(|roots| roots.is_empty()) {
        return Ok(Vec::new());
    }
    let mut zeros = Vec::new();
    for (factor, _) in rational_factors(f, context)? {
        match if factor.degree() > MAX_SURD_DEGREE { real_roots(&factor, context)? } else { None } {
            Some(roots) => zeros.extend(roots.into_iter().map(Zero::Isolated)),
            None => zeros.extend(Conjugates::of(&factor, context)?.zeros.into_iter().filter(Zero::is_real)),
        }
    }
    Ok(zeros)
}

/// The zeros of a nonzero polynomial whose coefficients are numbers, in groups with their multiplicity.
pub fn zeros(f: &Dense<Scalar>, context: &Context) -> Result<Vec<(Conjugates, usize)>> {
    check_zeros(f)?;
    let field = field_of(f.coefficients());
    if field == Domain::Rationals {
        let factors = rational_factors(f, context)?;
        return factors.iter().map(|(factor, exponent)| Ok((Conjugates::of(factor, context)?, *exponent))).collect();
    }
    let (ring, mut groups) = (DenseRing::new(field.clone()), Vec::new());
    for (part, exponent) in field::square_free(&field, f, context)?.factors {
        for (minimal, _) in rational_factors(&surds::rational_multiple(&part, context)?, context)? {
            let mut group = Conjugates::of(&minimal, context)?;
            let minimal = Integers.scalar_dense(minimal);
            let divisor = field::gcd(&field, &minimal, &part, context)?;
            let cofactor = ring.divide_exact(&minimal, &divisor, context)?.expect("a gcd divides");
            group.restrict(&[divisor, cofactor], context)?;
            groups.push((group, exponent));
        }
    }
    Ok(groups)
}

/// The distinct zeros in C, or only those in R.
pub fn distinct_zeros(f: &Dense<Scalar>, only_real: bool, context: &Context) -> Result<Vec<Zero>> {
    if only_real && !f.is_zero() && f.coefficients().iter().all(Scalar::is_rational) {
        return real_zeros(f, context);
    }
    let all = zeros(f, context)?.into_iter().flat_map(|(group, _)| group.zeros);
    Ok(all.filter(|zero| !only_real || zero.is_real()).collect())
}
