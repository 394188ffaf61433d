//! Determinants over a number field, and what is made of them, from their images modulo primes: resultants, Bézout's
//! identity, and the characteristic polynomial of a matrix.
//! Source: Collins (1971), on the coordinates in Z\[β\]; the bound is the permanent of the norms of the entries.
//! Cost: O(n·(b + log n)) primes for size n and b bits. Over a field of degree d, each takes O(n²d²) word operations
//! for two polynomials, and O(n³d²) for a matrix.

use kernel::{Context, Result, defined};
use rug::Integer;

use super::IntegralRing;
use crate::domain::{Domain, Kind, Scalar, matrix};
use crate::extension::Quotient;
use crate::field::{SimpleField, is_field};
use crate::gcd::{self, field_resultant};
use crate::linear;
use crate::multimodular::{self, Driver, primes_for};
use crate::ring::{Direct, Euclidean, Integers, Ring, WordRing};
use crate::symbol::Symbol;
use crate::upoly::{Dense, DenseRing};

/// In a larger tower or field of square roots, coordinates on a primitive element are long and dense.
const MOST_TOWER_DEGREE: usize = 8;

type Residues = Vec<Dense<u64>>;
/// From the images of two lists. It may fail on a zero divisor, and gives `None` at any other bad prime.
type Image<'a> = &'a (dyn Fn(&Quotient<WordRing>, [Residues; 2]) -> Result<Option<Residues>> + Sync);

/// Q\[a\]/(m), a field of square roots or a tower, in the coordinates of Z\[β\].
pub struct Minors<'a> {
    domain: &'a Domain,
    simple: Option<SimpleField>,
    ring: IntegralRing,
    /// The most by which a product with a basis element multiplies the sum of the absolute coordinates.
    growth: Integer,
    context: &'a Context,
}

fn is_simple(domain: &Domain) -> bool {
    domain.extension().is_some_and(|extension| *extension.ring.base() == Domain::Rationals)
}

fn absolute_sum(numbers: &[Integer]) -> Integer {
    numbers.iter().map(|n| n.clone().abs()).sum()
}

impl<'a> Minors<'a> {
    /// Whether the domain is a number field whose primitive element comes cheap.
    pub fn suit(domain: &Domain, context: &Context) -> Result<bool> {
        let roots = domain.ground().surds().map_or(0, |field| field.radicands().len());
        let is_small = domain.tower_degree() <= MOST_TOWER_DEGREE.checked_shr(roots as u32).unwrap_or(0);
        Ok(domain.kind() == Kind::Algebraic && (is_simple(domain) || is_small) && is_field(domain, context)?)
    }

    pub fn new(domain: &'a Domain, context: &'a Context) -> Result<Self> {
        let simple = (!is_simple(domain)).then(|| SimpleField::new(domain, Symbol::new("θ"), context)).transpose()?;
        let extension = simple.as_ref().map_or(domain, |simple| &simple.domain).extension().expect("it is simple");
        let (ring, polynomials) = (IntegralRing::new(extension.ring.modulus()), DenseRing::new(Integers));
        let (mut power, mut growth) = (polynomials.one(), Integer::from(1));
        for _ in 0..2 * ring.degree() {
            power = polynomials.try_multiply(&power, &polynomials.variable(), context)?;
            power = polynomials.remainder(&power, &ring.modulus, context)?;
            growth = growth.max(absolute_sum(power.coefficients()));
        }
        Ok(Self { domain, simple, ring, growth, context })
    }

    /// The coordinates of a rational multiple of the elements, and the multiplier.
    fn cleared(&self, elements: &[Scalar]) -> (Vec<Integer>, Scalar) {
        match &self.simple {
            Some(simple) => self.ring.cleared(&elements.iter().map(|c| simple.forward(c)).collect::<Vec<_>>()),
            None => self.ring.cleared(elements),
        }
    }

    fn simple_domain(&self) -> &Domain {
        self.simple.as_ref().map_or(self.domain, |simple| &simple.domain)
    }

    fn back(&self, element: Scalar) -> Scalar {
        self.simple.as_ref().map(|simple| simple.back(&element)).unwrap_or(element)
    }

    /// What a row adds to the bits of a minor.
    fn row_bits(&self, row: &[Integer]) -> f64 {
        (absolute_sum(row) * &self.growth + 1u8).significant_bits().into()
    }

    /// So many elements of the simple field, whose coordinates have up to so many bits.
    fn by_primes(&self, inputs: [&[Integer]; 2], count: usize, bits: f64, image: Image) -> Result<Vec<Scalar>> {
        let (degree, context, needed) = (self.ring.degree(), self.context, primes_for(bits + 2.0));
        context.check_bits(bits * degree as f64)?;
        context.check_bytes(bits / 2.0 * (count * degree) as f64)?;
        let coordinates = |prime: WordRing, residues: [Vec<u64>; 2]| {
            let words = DenseRing::new(prime);
            let field = Quotient::new(prime, &words.map(&self.ring.modulus, |c| prime.integer(c)), context)?;
            let lists = residues.map(|flat| flat.chunks(degree).map(|c| words.polynomial(c.to_vec())).collect());
            Ok(defined(image(&field, lists))?.flatten().map(|mut elements| {
                elements.resize(count, Dense::ZERO);
                (0..count * degree).map(|place| words.coefficient(&elements[place / degree], place % degree)).collect()
            }))
        };
        let cost = inputs[0].len() * inputs[1].len().max(100);
        let mut driver = Driver::reducing(multimodular::primes(), inputs, cost, &coordinates, context);
        for count in (0..needed).step_by(64) {
            context.report(|| message!("progress-primes-needed", count, needed));
            driver.fill(needed.min(count + 64))?;
        }
        let mut elements = self.ring.restore(&driver.integers(bits + 2.0, context)?, &1.into()).into_coefficients();
        elements.resize(count, Scalar::ZERO);
        Ok(elements)
    }

    /// `element/scale^exponent`, in the original field.
    fn unscaled(&self, element: Scalar, scale: &Scalar, exponent: usize) -> Result<Scalar> {
        self.context.check_bits(scale.bits() as f64 * exponent as f64)?;
        let inverse = Domain::Rationals.reciprocal(scale, self.context)?;
        Ok(self.domain.multiply(&self.back(element), &Domain::Rationals.power(&inverse, exponent as u64)))
    }

    /// The resultant of the whole multiples of two nonzero polynomials, and then, if asked and they are coprime, the
    /// cofactor of the first in it. The multipliers come last.
    fn sylvester(&self, pair: [&Dense<Scalar>; 2], wants_cofactor: bool) -> Result<(Vec<Scalar>, [Scalar; 2])> {
        let [(f, f_scale), (g, g_scale)] = pair.map(|f| self.cleared(f.coefficients()));
        let bits = self.row_bits(&f) * pair[1].degree() as f64 + self.row_bits(&g) * pair[0].degree() as f64;
        let image = |field: &Quotient<WordRing>, lists: [Residues; 2]| {
            let ring = DenseRing::new(field.clone());
            let [f, g] = lists.map(|list| ring.polynomial(list));
            if f.len() < pair[0].len() || g.len() < pair[1].len() {
                return Ok(None);
            }
            let mut minors = vec![field_resultant(&ring, &f, &g, self.context)?];
            if wants_cofactor {
                let Some(inverse) = gcd::inverse_modulo(&ring, &f, &g, self.context)? else { return Ok(None) };
                minors.extend(ring.scale(&inverse, &minors[0]).into_coefficients());
            }
            Ok(Some(minors))
        };
        let count = if wants_cofactor { pair[1].len() } else { 1 };
        Ok((self.by_primes([&f, &g], count, bits, &image)?, [f_scale, g_scale]))
    }

    /// For polynomials that are not zero.
    pub fn resultant(&self, pair: [&Dense<Scalar>; 2]) -> Result<Scalar> {
        let (mut minors, [f_scale, g_scale]) = self.sylvester(pair, false)?;
        let resultant = self.unscaled(minors.remove(0), &f_scale, pair[1].degree())?;
        Ok(self.domain.multiply(&resultant, &self.unscaled(Scalar::ONE, &g_scale, pair[0].degree())?))
    }

    /// For coprime polynomials of positive degree: the inverse of the first modulo the second.
    pub fn inverse(&self, pair: [&Dense<Scalar>; 2]) -> Result<Dense<Scalar>> {
        let (field, (minors, [scale, _])) = (self.simple_domain(), self.sylvester(pair, true)?);
        let factor = field.divide_by_unit(&scale, &minors[0], self.context)?;
        let mut cofactor = vec![Scalar::ZERO; minors.len() - 1];
        field.try_add_scaled(&mut cofactor, &minors[1..], &factor, self.context)?;
        Ok(DenseRing::new(self.domain.clone()).polynomial(cofactor.into_iter().map(|c| self.back(c)).collect()))
    }

    pub fn determinant(&self, rows: &[Vec<Scalar>]) -> Result<Scalar> {
        let (flat, scales): (Vec<_>, Vec<_>) = rows.iter().map(|row| self.cleared(row)).unzip();
        let image = |field: &Quotient<WordRing>, [entries, _]: [Residues; 2]| {
            Ok(Some(vec![matrix::pivot_product(field, linear::from_entries(entries, rows.len()), self.context)?]))
        };
        let bits = flat.iter().map(|row| self.row_bits(row)).sum();
        let whole = self.by_primes([&flat.concat(), &[]], 1, bits, &image)?.remove(0);
        self.unscaled(whole, &scales.iter().fold(Scalar::ONE, |product, scale| product.times(scale)), 1)
    }

    /// det(x·I − A).
    pub fn characteristic_polynomial(&self, rows: &[Vec<Scalar>]) -> Result<Dense<Scalar>> {
        let ((flat, scale), size) = (self.cleared(&rows.concat()), rows.len());
        let image = |field: &Quotient<WordRing>, [entries, _]: [Residues; 2]| {
            linear::by_hessenberg(field, linear::from_entries(entries, size), self.context).map(Some)
        };
        let bits = flat.chunks(flat.len() / size).map(|row| self.row_bits(row)).sum();
        let whole = self.by_primes([&flat, &[]], size + 1, bits, &image)?.into_iter().enumerate();
        let coefficients = whole.map(|(power, coefficient)| self.unscaled(coefficient, &scale, size - power));
        Ok(DenseRing::new(self.domain.clone()).polynomial(coefficients.collect::<Result<_>>()?))
    }
}
