//! Gcds in one variable whose degree is far above the number of terms.
//! Source: folklore: the first remainder by repeated squaring, modulo primes in characteristic 0.
//! Cost: O(t·M(m) log n) field operations a prime and once more as a check, for t terms of degree n against degree m.

use kernel::{Context, Result};

use crate::domain::{Domain, Scalar};
use crate::field;
use crate::gcd::over_field;
use crate::mpoly::modular::{Attempt, Embedding, ImageField, ResidueField, factor_bits, in_residue_field};
use crate::mpoly::{Sparse, SparseRing};
use crate::ring::{Direct, Ring};
use crate::upoly::remainder::across_gaps;
use crate::upoly::{Convolution, Dense, DenseRing};

/// With more zero coefficients than this for each term, powers by squaring beat the dense form.
const GAP: u64 = 1 << 14;
/// About what a power takes modulo the lesser polynomial. The dense form takes one for each multiple of its degree.
const PRODUCTS_PER_TERM: u64 = 32;

fn is_lacunary(f: &Sparse) -> bool {
    f.degree(0) / GAP > f.len() as u64
}

/// For polynomials in variable 0 alone, with nonzero constant terms.
pub fn univariate_gcd(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    let (f, g) = if f.degree(0) < g.degree(0) { (g, f) } else { (f, g) };
    let is_sparse = is_lacunary(f) && (ring.base == Domain::Integers || field::is_field(&ring.base, ring.context)?);
    if is_sparse && !is_lacunary(g) && f.degree(0) / (PRODUCTS_PER_TERM * f.len() as u64) > g.degree(0) {
        let g = ring.dense(g, 0)?;
        return match g.degree() {
            0 => Ok(ring.one()),
            _ if ring.base.is_finite() => over_finite_field(ring, f, &g),
            _ => modular(ring, f, &g),
        };
    }
    if is_sparse && g.len() == 2 {
        return super::normal_gcd(ring, g, &ring.normal(&modulo_binomial(ring, f, g)?)?);
    }
    ring.normal(&ring.sparse(field::gcd(&ring.base, &ring.dense(f, 0)?, &ring.dense(g, 0)?, ring.context)?, 0))
}

fn fractions<'a>(ring: &SparseRing<'a, Domain>) -> SparseRing<'a, Domain> {
    ring.over(if ring.base == Domain::Integers { Domain::Rationals } else { ring.base.clone() })
}

fn modulo_binomial(ring: &SparseRing<Domain>, f: &Sparse, g: &Sparse) -> Result<Sparse> {
    let (ring, degree) = (fractions(ring), g.degree(0));
    let value = ring.base.negate(&ring.base.divide_by_unit(&g.coefficients[1], &g.coefficients[0], ring.context)?);
    let term =
        |(e, c): (u64, &Scalar)| Ok((vec![e % degree], ring.base.multiply(c, &ring.scalar_power(&value, e / degree)?)));
    Ok(ring.polynomial(f.column(0).zip(&f.coefficients).map(term).collect::<Result<Vec<_>>>()?))
}

fn remainder<R: Convolution>(
    ring: &DenseRing<R>,
    terms: impl Iterator<Item = (u64, R::Element)>,
    modulus: &Dense<R::Element>,
    context: &Context,
    watch: &impl Fn(&Dense<R::Element>, u32) -> Result<()>,
) -> Result<Dense<R::Element>> {
    across_gaps(ring, terms.map(|(exponent, c)| (exponent, ring.constant(c))), modulus, context, watch)
}

fn over_finite_field(ring: &SparseRing<Domain>, f: &Sparse, g: &Dense<Scalar>) -> Result<Sparse> {
    let (dense, terms) = (DenseRing::new(ring.base.clone()), f.column(0).zip(f.coefficients.iter().cloned()));
    let rest = remainder(&dense, terms, g, ring.context, &|_, _| Ok(()))?;
    Ok(ring.sparse(field::gcd(&ring.base, g, &rest, ring.context)?, 0))
}

fn image<F: ImageField>(
    source: &SparseRing<Domain>,
    embedding: &Embedding<F>,
    f: &Sparse,
    g: &Dense<Scalar>,
) -> Result<Option<Sparse>> {
    let ring = DenseRing::new(embedding.field.clone());
    let modulus =
        embedding.scalars(g.coefficients()).map(|g| ring.polynomial(g)).filter(|image| image.len() == g.len());
    let (Some(coefficients), Some(modulus)) = (embedding.scalars(&f.coefficients), modulus) else { return Ok(None) };
    let rest = remainder(&ring, f.column(0).zip(coefficients), &modulus, source.context, &|_, _| Ok(()))?;
    Ok(embedding.preimage(embedding.ring(source).sparse(over_field(&ring, &modulus, &rest, source.context)?, 0)))
}

/// Over Q the powers of x are kept small by taking them only modulo the gcd, as the check of its images.
fn modular(ring: &SparseRing<Domain>, f: &Sparse, g: &Dense<Scalar>) -> Result<Sparse> {
    let (dense, context) = (DenseRing::new(fractions(ring).base), ring.context);
    let terms = || f.column(0).zip(f.coefficients.iter().cloned());
    let watch = |power: &Dense<Scalar>, squarings: u32| {
        let bits = power.coefficients().iter().map(Scalar::bits).max().unwrap_or(0);
        if bits < GAP { Ok(()) } else { context.check_bits(bits as f64 * f64::from(squarings).exp2()) }
    };
    let mut accept = |found: Vec<Sparse>| {
        let gcd = ring.dense(&found[0], 0)?;
        let is_common = gcd.degree() == 0
            || dense.divide_exact(g, &gcd, context)?.is_some()
                && remainder(&dense, terms(), &gcd, context, &watch)?.is_zero();
        is_common.then(|| ring.normal(&found[0])).transpose()
    };
    let bits = factor_bits(ring, &[&ring.sparse(g.clone(), 0)]);
    Attempt::repeat(0, context, |attempt| {
        let mut images = |field: &ResidueField| {
            Ok(in_residue_field!(field, |embedding| image(ring, embedding, f, g)?).map(|gcd| vec![gcd]))
        };
        attempt.reconstruct(ring, bits.clone(), &mut images, &mut accept)
    })
}
