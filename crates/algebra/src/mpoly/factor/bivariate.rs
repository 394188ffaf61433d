//! Hensel lifting in two variables, in cubic time.
//! Source: a variation on the linear Hensel lifting with cubic cost of Monagan and Paluck (2022).
//! Cost: O(n·k·(n + r·k)) field operations for r factors, degree n in x and precision k in y.
//!
//! The factors are kept as their values at deg f + 1 points of x, where each is a power series in y. One step
//! is then a few dot products for each point: for the error, its coefficients, the corrections and their values.

use std::ops::Range;

use kernel::{Context, Result};

use crate::gcd::inverse_modulo;
use crate::linear::transpose;
use crate::mpoly::Coefficients;
use crate::mpoly::interpolation::lagrange_basis;
use crate::mpoly::modular::ImageField;
use crate::upoly::{Dense, DenseRing, trimmed_length};

/// A polynomial in x whose coefficients are power series in y, all of one length.
pub type Series<E> = Vec<Vec<E>>;

/// So many steps of a long lift share one pass over the series, which have outgrown the cache.
const STEPS_AHEAD: usize = 32;
/// The precision from which they do.
const LONG_PRECISION: usize = 4 * STEPS_AHEAD;

/// What all the lifts of one degree in x share.
pub struct Lifter<'a, F: ImageField> {
    ring: DenseRing<F>,
    /// The powers of each point.
    evaluation: Vec<Vec<F::Element>>,
    /// Gives each coefficient from the values.
    interpolation: Vec<Vec<F::Element>>,
    context: &'a Context,
}

/// One factor on its way up. Each list of series has one for each point.
struct LiftedFactor<E> {
    /// The coefficients below the leading 1.
    coefficients: Series<E>,
    /// Gives each coefficient of a correction from those of the error.
    solver: Vec<Vec<E>>,
    /// The factor, with the highest power of y first.
    reversed: Series<E>,
    /// The product of the leading coefficient and the factors before this one.
    before: Series<E>,
    /// For each step of a run and each point, what the terms known at its start give to `before` times the factor.
    ahead: Vec<Vec<E>>,
}

impl<E: Clone> LiftedFactor<E> {
    /// Turns the coefficients of yᵏ in `before` into those in its product with the factor, as if that had none.
    /// `before` has no power above `top`.
    fn multiply<F: ImageField<Element = E>>(&mut self, field: &F, products: &mut [E], k: usize, top: usize) {
        let (step, start) = (k % STEPS_AHEAD, k - k % STEPS_AHEAD);
        let is_long = top == k && k >= LONG_PRECISION;
        if is_long && step == 0 {
            self.ahead.resize(STEPS_AHEAD, products.to_vec());
        }
        for (point, (before, reversed)) in self.before.iter_mut().zip(&self.reversed).enumerate() {
            before[k] = products[point].clone();
            let sum = |k: usize, powers: Range<usize>| match powers.len() {
                0 => field.zero(),
                length => {
                    field.dot(&before[powers.clone()], &reversed[reversed.len() - 1 - k + powers.start..][..length])
                }
            };
            if !is_long {
                products[point] = sum(k, 1..top + 1);
                continue;
            }
            if step == 0 {
                for (step, row) in self.ahead.iter_mut().enumerate().take(before.len() - k) {
                    row[point] = sum(k + step, step + 1..k);
                }
            }
            products[point] =
                field.add(&self.ahead[step][point], &field.add(&sum(k, 1..step + 1), &sum(k, start..k + 1)));
        }
    }
}

impl<'a, F: ImageField> Lifter<'a, F> {
    /// The field has more than `degree` elements.
    pub fn new(field: &F, degree: usize, context: &'a Context) -> Result<Self> {
        context.check_bytes(4.0 * (degree as f64).powi(2) * size_of::<F::Element>() as f64)?;
        let points: Vec<_> = (0..=degree).map(|index| field.element(&index.into())).collect();
        let evaluation = points.iter().map(|point| field.powers(point, degree + 1)).collect();
        let interpolation = transpose(&lagrange_basis(field, &points, context)?);
        Ok(Self { ring: DenseRing::new(field.clone()), evaluation, interpolation, context })
    }

    /// The matrix of e ↦ e/(f/factor) modulo the monic factor. `None` unless it is a simple factor of `f`.
    fn solver(&self, f: &Dense<F::Element>, factor: &Dense<F::Element>) -> Result<Option<Vec<Vec<F::Element>>>> {
        let (ring, field) = (&self.ring, &self.ring.base);
        let (others, remainder) = ring.divide(f.clone(), factor, self.context)?;
        let inverse = inverse_modulo(ring, &others, factor, self.context)?;
        let Some(inverse) = inverse.filter(|_| remainder.is_zero()) else { return Ok(None) };
        let mut column = inverse.into_coefficients();
        column.resize(factor.degree(), field.zero());
        let mut rows = vec![Vec::with_capacity(f.degree()); factor.degree()];
        for _ in 0..f.degree() {
            rows.iter_mut().zip(&column).for_each(|(row, entry)| row.push(entry.clone()));
            column.rotate_right(1);
            let top = field.negate(&std::mem::replace(&mut column[0], field.zero()));
            field.add_scaled(&mut column, factor.coefficients(), &top);
        }
        Ok(Some(rows))
    }

    /// The monic factors of `f` to its precision, from those at y = 0. `None` unless these are coprime and
    /// account for the whole degree.
    pub fn lift(
        &self,
        f: &Series<F::Element>,
        factors: &[Dense<F::Element>],
    ) -> Result<Option<Vec<Series<F::Element>>>> {
        let (ring, field) = (&self.ring, &self.ring.base);
        let (points, precision) = (self.evaluation.len(), f[0].len());
        let start = ring.polynomial(f.iter().map(|series| series[0].clone()).collect());
        if start.len() != points || factors.iter().map(Dense::degree).sum::<usize>() != start.degree() {
            return Ok(None);
        }
        self.context.check_bytes((3 * factors.len() * points * precision * size_of::<F::Element>()) as f64)?;
        let series = |place: usize, value: F::Element| {
            let mut series = vec![field.zero(); precision];
            series[place] = value;
            series
        };
        let leading = &f[points - 1];
        let (mut lifted_factors, mut products) = (Vec::new(), vec![leading[0].clone(); points]);
        for factor in factors {
            let Some(solver) = self.solver(&start, factor)? else { return Ok(None) };
            let values: Vec<_> =
                self.evaluation.iter().map(|powers| field.dot(factor.coefficients(), powers)).collect();
            lifted_factors.push(LiftedFactor {
                coefficients: factor.coefficients().iter().map(|c| series(0, c.clone())).collect(),
                solver,
                reversed: values.iter().map(|value| series(precision - 1, value.clone())).collect(),
                before: products.iter().map(|product| series(0, product.clone())).collect(),
                ahead: Vec::new(),
            });
            field.multiply_each(&mut products, &values);
        }
        let leading_degree = trimmed_length(field, leading) - 1;
        let (mut error, mut correction) = (Vec::new(), Vec::new());
        for k in 1..precision {
            // The coefficient of yᵏ in each product, as if the factors had none.
            products.fill(leading[k].clone());
            for (index, factor) in lifted_factors.iter_mut().enumerate() {
                self.context.poll()?;
                // Before the first factor there is only the leading coefficient, which is often short.
                factor.multiply(field, &mut products, k, if index == 0 { k.min(leading_degree) } else { k });
            }
            error.clear();
            let wanted = f.iter().zip(&self.interpolation).take(points - 1);
            error.extend(wanted.map(|(series, row)| field.subtract(&series[k], &field.dot(row, &products))));
            // Under a bound on the total degree, the degrees in x fall as k grows.
            error.truncate(trimmed_length(field, &error));
            // Now `products` holds what the corrections add to each product.
            products.fill(field.zero());
            for (index, LiftedFactor { coefficients, solver, reversed, before, .. }) in
                lifted_factors.iter_mut().enumerate()
            {
                self.context.poll()?;
                correction.clear();
                correction.extend(solver.iter().map(|row| field.dot(row, &error)));
                correction.truncate(trimmed_length(field, &correction));
                coefficients.iter_mut().zip(&correction).for_each(|(series, c)| series[k] = c.clone());
                for (point, change) in products.iter_mut().enumerate() {
                    let (before, reversed) = (&mut before[point], &mut reversed[point]);
                    let value = field.dot(&correction, &self.evaluation[point]);
                    field.add_assign(&mut before[k], change);
                    if index + 1 < factors.len() {
                        *change = field
                            .sum_of_products([(&*change, &reversed[precision - 1]), (&before[0], &value)].into_iter());
                    }
                    reversed[precision - 1 - k] = value;
                }
            }
        }
        Ok(Some(lifted_factors.into_iter().map(|lifted_factor| lifted_factor.coefficients).collect()))
    }
}

/// The map from the coefficients of g(y) to the first ones of g(y + a).
pub struct Shift<E>(Vec<Vec<E>>);

impl<E: Clone> Shift<E> {
    pub fn new<R: Coefficients<Element = E>>(ring: &R, a: &E, length: usize) -> Self {
        // Row k holds C(j, k)·a^(j − k), from j = k on.
        let mut rows = vec![ring.powers(a, length)];
        for k in 1..length {
            let mut row = rows[k - 1][..length - k].to_vec();
            for place in 1..row.len() {
                let carry = row[place - 1].clone();
                ring.add_product(&mut row[place], &carry, a);
            }
            rows.push(row);
        }
        Self(rows)
    }

    pub fn apply<R: Coefficients<Element = E>>(&self, ring: &R, coefficients: &[E], precision: usize) -> Vec<E> {
        let length = trimmed_length(ring, coefficients);
        let coefficient =
            |k: usize| if k < length { ring.dot(&coefficients[k..length], &self.0[k]) } else { ring.zero() };
        (0..precision).map(coefficient).collect()
    }
}

/// The product of two power series, to the precision of the first.
pub fn series_product<R: Coefficients>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    context: &Context,
) -> Result<Vec<R::Element>> {
    let length = trimmed_length(ring, &b[..a.len().min(b.len())]).max(1);
    if length == 1 {
        return Ok(a.iter().map(|c| ring.multiply(c, &b[0])).collect());
    }
    let mut product = ring.polynomial_product(a, &b[..length], context)?;
    product.truncate(a.len());
    Ok(product)
}
