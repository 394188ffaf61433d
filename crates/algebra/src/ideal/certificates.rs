//! Cofactors and syzygies. A vector is a polynomial that is linear in one more variable for each position, and each
//! generator f becomes f·e₀ + eᵢ, so that whatever F4 makes of them carries its cofactors along.
//! Source: Greuel and Pfister, A Singular Introduction to Commutative Algebra, §2.5 and §2.8.
//! Cost: a Gröbner basis whose rows are longer by their cofactors; pruning takes a basis for each syzygy that is kept.

use kernel::{Result, Sorting};

use super::engine::{BlockOrder, strategy};
use super::{Ideal, PolynomialRing, normal_forms};
use crate::mpoly::{MonomialOrder, Sparse};
use crate::ring::Ring;

/// One polynomial for each generator.
pub type Vector = Vec<Sparse>;

/// Vectors over a ring. Position 0 outranks the others, and otherwise the monomial decides before the position.
struct Module<'a> {
    scalars: &'a PolynomialRing<'a>,
    /// The variables of the scalars, and then the positions.
    ring: PolynomialRing<'a>,
    order: BlockOrder,
}

impl<'a> Module<'a> {
    /// With position 0 and so many more.
    fn new(scalars: &'a PolynomialRing, count: usize) -> Result<Self> {
        let (variables, positions) = (scalars.variables, count + 1);
        // Each of the positions has a term with an exponent for each of them.
        scalars.context.check_bytes(16.0 * positions as f64 * (variables + positions) as f64)?;
        let first = Vec::from_iter((0..=variables).map(|variable| u64::from(variable == variables)));
        let blocks = vec![(variables, MonomialOrder::GradedReverseLex), (positions, MonomialOrder::Lex)];
        let order = BlockOrder::plain(variables + positions, MonomialOrder::composite(vec![first], blocks));
        let ring = PolynomialRing::new(scalars.base.clone(), variables + positions, scalars.context);
        Ok(Self { scalars, ring, order: BlockOrder { positions, ..order } })
    }

    fn at(&self, f: &Sparse, position: usize) -> Result<Sparse> {
        let variables = self.scalars.variables;
        let wide = f.clone().renumbered(self.ring.variables, &Vec::from_iter((0..variables).map(Some)));
        self.ring.product(&wide, &self.ring.variable(variables + position))
    }

    /// From the entries after position 0.
    fn packed(&self, vector: &[Sparse]) -> Result<Sparse> {
        Ok(self.ring.sum(vector.iter().zip(1..).map(|(f, position)| self.at(f, position)).collect::<Result<_>>()?))
    }

    /// The entries after position 0, if that is empty.
    fn entries(&self, vector: &Sparse) -> Option<Vector> {
        let variables = self.scalars.variables;
        let places =
            Vec::from_iter((0..self.ring.variables).map(|variable| (variable < variables).then_some(variable)));
        let entry = |position: usize| {
            let terms = (0..vector.len()).filter(|&term| vector.exponent(term, position) > 0);
            let terms: Vec<_> = terms.map(|term| (term, vector.coefficients()[term].clone())).collect();
            vector.selection(terms.into_iter()).renumbered(variables, &places)
        };
        (vector.degree(variables) == 0).then(|| (variables + 1..self.ring.variables).map(entry).collect())
    }

    fn tagged(&self, generators: &Ideal) -> Result<Vec<Sparse>> {
        let tag = |position: usize| self.ring.variable(self.scalars.variables + position);
        generators.iter().zip(1..).map(|(f, position)| Ok(self.ring.add(&self.at(f, 0)?, &tag(position)))).collect()
    }

    fn basis(&self, vectors: &[Sparse]) -> Result<Vec<Sparse>> {
        strategy::module_basis(&self.ring, vectors, self.order)
    }

    fn remainders(&self, vectors: &[Sparse], basis: &[Sparse]) -> Result<Vec<Sparse>> {
        normal_forms(&self.ring, vectors, basis, self.order.order)
    }
}

/// Σ hᵢ·fᵢ.
pub fn combination(ring: &PolynomialRing, cofactors: &[Sparse], generators: &Ideal) -> Result<Sparse> {
    Ok(ring.sum(cofactors.iter().zip(generators).map(|(h, f)| ring.product(h, f)).collect::<Result<_>>()?))
}

/// For each of the members, cofactors that give it. `None` if one of them is not in the ideal.
pub fn cofactors(ring: &PolynomialRing, members: &[Sparse], generators: &Ideal) -> Result<Option<Vec<Vector>>> {
    let mut module = Module::new(ring, generators.len())?;
    module.order.tracked = generators.len();
    let basis = module.basis(&module.tagged(generators)?)?;
    let negated = members.iter().map(|f| module.at(&ring.negate(f), 0)).collect::<Result<Vec<_>>>()?;
    Ok(module.remainders(&negated, &basis)?.iter().map(|rest| module.entries(rest)).collect())
}

/// Vectors that generate all the h with Σ hᵢ·fᵢ = 0.
pub fn syzygies(ring: &PolynomialRing, generators: &Ideal) -> Result<Vec<Vector>> {
    let module = Module::new(ring, generators.len())?;
    Ok(module.basis(&module.tagged(generators)?)?.iter().rev().filter_map(|vector| module.entries(vector)).collect())
}

/// The places of some syzygies that generate the same as all, and of which the others generate none, by ascending
/// degree. For homogeneous generators, no fewer would do.
pub fn irredundant(ring: &PolynomialRing, syzygies: &[Vector], generators: &Ideal) -> Result<Vec<usize>> {
    let module = Module::new(ring, generators.len())?;
    let vectors = syzygies.iter().map(|vector| module.packed(vector)).collect::<Result<Vec<_>>>()?;
    let size = |&index: &usize| {
        let products = syzygies[index].iter().zip(generators).filter(|(h, _)| !h.is_zero());
        (products.map(|(h, f)| h.total_degree() + f.total_degree()).max(), vectors[index].len(), index)
    };
    let some = |places: &[usize]| Vec::from_iter(places.iter().map(|&place| vectors[place].clone()));
    let mut open = Vec::from_iter((0..vectors.len()).filter(|&index| !vectors[index].is_zero()));
    open.order_by_key(size);
    let mut kept = Vec::new();
    while !open.is_empty() {
        kept.push(open.remove(0));
        ring.context.report(|| message!("progress-syzygies", count = kept.len(), waiting = open.len()));
        if !open.is_empty() {
            let mut rests = module.remainders(&some(&open), &module.basis(&some(&kept))?)?.into_iter();
            open.retain(|_| rests.next().is_some_and(|rest| !rest.is_zero()));
        }
    }
    if generators.iter().all(super::hilbert::is_homogeneous) {
        return Ok(kept);
    }
    // Without a grading, later ones can give an earlier one.
    for index in (0..kept.len().saturating_sub(1)).rev() {
        let others = [&kept[..index], &kept[index + 1..]].concat();
        if module.remainders(&some(&kept[index..=index]), &module.basis(&some(&others))?)?[0].is_zero() {
            kept = others;
        }
    }
    Ok(kept)
}
