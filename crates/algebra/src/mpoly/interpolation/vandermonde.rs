//! Zippel's interpolation: once the monomials are known, t terms take t images and a Vandermonde system.
//! Source: Zippel, Interpolating polynomials from their values (1990); Kaltofen and Lakshman (1988).
//! Cost: t + 1 images, and O(t²) field operations for each coefficient of t terms.

use kernel::{Context, Random, Result};

use super::progression::Progression;
use super::{BlackBox, inverses, random_point, scale_by_monomials};
use crate::mpoly::modular::ImageField;
use crate::mpoly::{Layout, Sparse};
use crate::upoly::{Dense, DenseRing};

/// A ratio at which two monomials agree is cheap to replace, since no image has been taken yet.
const RATIO_DRAWS: usize = 32;

/// The product of x − node.
fn vanishing<F: ImageField>(ring: &DenseRing<F>, nodes: &[F::Element], context: &Context) -> Result<Dense<F::Element>> {
    let linear = |node| ring.polynomial(vec![ring.base.negate(node), ring.base.one()]);
    crate::factor::product(ring, nodes.iter().map(linear).collect(), context)
}

/// For each of some distinct nodes, the coefficients of the polynomial that is 1 there and 0 at the others.
pub fn lagrange_basis<F: ImageField>(
    field: &F,
    nodes: &[F::Element],
    context: &Context,
) -> Result<Vec<Vec<F::Element>>> {
    let ring = DenseRing::new(field.clone());
    let master = vanishing(&ring, nodes, context)?;
    let basis = |node| {
        context.poll()?;
        let mut quotient = master.coefficients()[1..].to_vec();
        for degree in (1..quotient.len()).rev() {
            let carry = quotient[degree].clone();
            field.try_add_product(&mut quotient[degree - 1], &carry, node, context)?;
        }
        let quotient = ring.polynomial(quotient);
        Ok(ring
            .scale(&quotient, &field.reciprocal(&ring.evaluate(&quotient, node, context)?, context)?)
            .into_coefficients())
    };
    nodes.iter().map(basis).collect()
}

/// For each sequence, the cᵢ with Σ cᵢ·nodeᵢ^(j + 1) as its term j. The nodes are distinct and nonzero.
///
/// The generating series is N(z)/M(z) with M = ∏(z − nodeᵢ), so nodeᵢ·cᵢ is the residue N(nodeᵢ)/M′(nodeᵢ).
pub fn solve<F: ImageField>(
    field: &F,
    nodes: &[F::Element],
    sequences: &[&[F::Element]],
    context: &Context,
) -> Result<Vec<Vec<F::Element>>> {
    let ring = DenseRing::new(field.clone());
    let (master, count) = (vanishing(&ring, nodes, context)?, nodes.len());
    let numerator = |terms: &&[F::Element]| Ok(ring.series_numerator(&master, terms, context)?.into_coefficients());
    let mut polynomials: Vec<Vec<_>> = sequences.iter().map(numerator).collect::<Result<_>>()?;
    polynomials.push(ring.derivative(&master).into_coefficients());
    let mut values = vec![vec![field.zero(); count]; polynomials.len()];
    let mut powers = vec![field.one(); count];
    for degree in 0..count {
        context.poll()?;
        for (values, polynomial) in values.iter_mut().zip(&polynomials) {
            if let Some(coefficient) = polynomial.get(degree).filter(|coefficient| !field.is_zero(coefficient)) {
                field.add_scaled(values, &powers, coefficient);
            }
        }
        field.multiply_each(&mut powers, nodes);
    }
    let mut denominators = values.pop().unwrap_or_default();
    field.multiply_each(&mut denominators, nodes);
    let weights = inverses(field, &denominators).expect("the nodes are distinct and nonzero");
    values.iter_mut().for_each(|values| field.multiply_each(values, &weights));
    Ok(values)
}

impl<F: ImageField> BlackBox<'_, F> {
    /// The result, if the free variables have only those monomials in a row that they have in `skeleton`.
    /// Its images have rows of `width` cells.
    pub fn on_skeleton<E>(
        &self,
        skeleton: &Sparse<E>,
        width: usize,
        random: &mut Random,
    ) -> Result<Option<Sparse<F::Element>>> {
        let (field, rows) = (&self.ring.base, skeleton.rows());
        let draw = |_| {
            let (ratio, mut nodes) = (random_point(self.ring, random), vec![field.one(); skeleton.len()]);
            scale_by_monomials(field, &mut nodes, skeleton, self.first_free, &ratio);
            let distinct = |nodes: &[F::Element]| rustc_hash::FxHashSet::from_iter(nodes).len() == nodes.len();
            rows.iter().all(|row| distinct(&nodes[row.clone()])).then_some((ratio, nodes))
        };
        let Some((ratio, nodes)) = (0..RATIO_DRAWS).find_map(draw) else { return Ok(None) };
        // One more image than is needed shows a wrong skeleton.
        let (count, mut sequences) = (rows.iter().map(|row| row.len()).max().unwrap_or(0) + 1, Vec::new());
        if !Progression::new(self, &ratio).extend(&mut sequences, count)? {
            return Ok(None);
        }
        let layout = skeleton.layout.wider(Layout::new(self.ring.variables, width as u64));
        let mut result = Sparse::empty(layout);
        for row in rows {
            let (nodes, first) = (&nodes[row.clone()], skeleton.exponent(row.start, 0) as usize * width);
            let sequences: Vec<_> = sequences[first..first + width].iter().map(Vec::as_slice).collect();
            let last_powers: Vec<_> = nodes.iter().map(|node| field.power(node, count as u64)).collect();
            for (column, solution) in solve(field, nodes, &sequences, self.ring.context)?.into_iter().enumerate().rev()
            {
                if field.dot(&solution, &last_powers) != sequences[column][count - 1] {
                    return Ok(None);
                }
                for (term, coefficient) in row.clone().zip(solution).filter(|(_, c)| !field.is_zero(c)) {
                    let exponents =
                        (0..self.ring.variables).map(|variable| (variable, skeleton.exponent(term, variable)));
                    layout.pack(exponents.chain([(self.first_free - 1, column as u64)]), &mut result.monomials);
                    result.coefficients.push(coefficient);
                }
            }
        }
        Ok(Some(result))
    }
}
