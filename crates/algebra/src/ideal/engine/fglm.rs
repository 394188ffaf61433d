//! The change of order of Faugère, Gianni, Lazard and Mora, for an ideal with finitely many zeros.
//! Source: Faugère, Gianni, Lazard and Mora (1993).
//! Cost: O(n·D) row reductions for D zeros in n variables, each O(D² + w) field operations for w entries of reducers.

use std::collections::BTreeMap;
use std::sync::Arc;

use kernel::{Context, Sorting};

use super::arithmetic::Arithmetic;
use super::dense_rows::Row;
use super::layout::{Layout, Supports};
use super::leads::Leads;
use super::matrix::Matrix;
use super::packing::{BlockOrder, Packing};
use super::pivots::Pivots;
use super::preprocessing::Builder;
use super::shape::{Shape, Shaped};
use super::store::Store;
use super::{Outcome, Stop};
use crate::ideal::monomial::Exponents;

const REPORT_INTERVAL: usize = 64;

/// A monomial other than 1, as a variable and the index of the standard monomial that it multiplies.
type Origin = Option<(usize, usize)>;

/// What the change needs to know of the old basis, whatever its coefficients.
pub struct Conversion {
    /// Row i holds the standard monomials times variable i of those that remain.
    /// The columns without a reducer are the standard monomials.
    matrix: Matrix,
    dimension: usize,
    /// The new order, with room for any exponent up to the dimension.
    packing: Arc<Packing>,
    /// The variables that remain, packed.
    variables: Vec<Vec<u64>>,
}

impl Conversion {
    /// `standard` lists the monomials under a reduced basis, of which there is at least one.
    pub fn new(basis: &Shape, standard: &[Exponents], target: BlockOrder, context: &Context) -> Outcome<Self> {
        let (old, packing) = (basis.table.packing.clone(), Arc::new(Packing::new(target, u32::BITS)));
        let variables = |packing: &Packing| {
            let unit = |variable| Vec::from_iter((0..target.variables()).map(|other| u64::from(other == variable)));
            let units = (target.dropped()..target.variables()).map(unit);
            units.map(|unit| packing.pack(&unit).ok_or(Stop::Overflow)).collect::<Outcome<Vec<_>>>()
        };
        let mut monomials = standard.iter().map(|m| old.pack(m).ok_or(Stop::Overflow)).collect::<Outcome<Vec<_>>>()?;
        monomials.order_by(|a, b| old.compare(b, a));
        let mut supports = Supports::new(basis);
        let all = supports.len();
        let support = monomials.iter().map(|monomial| supports.table.insert(monomial)).collect();
        supports.layout.append(Layout::separate([&support].into_iter()));

        let mut builder = Builder::new(&supports, usize::MAX, context);
        for variable in variables(&old)? {
            let lead: Vec<u64> = variable.iter().zip(&monomials[0]).map(|(a, b)| a + b).collect();
            builder.add_multiple(all, &lead, false)?;
        }
        builder.add_row(all)?;
        let (matrix, _) = builder.preprocess(&Leads::minimal(&supports, (0..all).collect()))?;
        Ok(Self { matrix, dimension: standard.len(), variables: variables(&packing)?, packing })
    }

    /// A normal form times a variable, in the columns of the matrix.
    fn multiple<E: Clone>(&self, form: &Row<E>, variable: usize) -> Row<E> {
        let (row, tail) = (&self.matrix.rows[variable], self.matrix.tail(&self.matrix.rows[variable]));
        let column = |&place: &u32| place.checked_sub(1).map_or(row.lead, |place| tail[place as usize]);
        Row { columns: form.columns.iter().map(column).collect(), coefficients: form.coefficients.clone() }
    }

    /// As `Matrix::work`.
    pub fn work(&self) -> usize {
        self.matrix.work().saturating_add(self.dimension.saturating_pow(3))
    }

    pub fn run<A: Arithmetic>(&self, store: Store<A>) -> Outcome<Shaped<A::Element>> {
        let Store { ref arithmetic, mut coefficients, mut workers, context, .. } = store;
        coefficients.iter_mut().try_for_each(|polynomial| arithmetic.make_monic(polynomial, context))?;
        let reducers = Pivots::new(arithmetic, &self.matrix, &coefficients, context);
        // A normal form on the left, and on the right the combination of new standard monomials that has it.
        let frame = Matrix::empty(2 * self.dimension + 1);
        let mut independent = Pivots::new(arithmetic, &frame, &[], context);
        let (mut relations, mut forms) = (Vec::new(), Vec::<Row<A::Element>>::new());
        let shape = self.walk(context, &mut |origin| {
            let mut form = Row { columns: vec![self.dimension as u32 - 1], coefficients: vec![A::one()] };
            if let Some((variable, factor)) = origin {
                form = reducers.reduce(self.multiple(&forms[factor], variable), workers.first())?;
                form.columns.iter_mut().for_each(|column| *column -= self.matrix.reducers.len() as u32);
            }
            let columns = [&form.columns[..], &[(self.dimension + forms.len()) as u32]].concat();
            let row = Row { columns, coefficients: [&form.coefficients[..], &[A::one()]].concat() };
            let mut row = independent.reduce(row, workers.first())?;
            if (row.columns[0] as usize) < self.dimension {
                forms.push(form);
                return independent.push(row).map(|()| None);
            }
            row.coefficients.reverse();
            relations.push(row.coefficients);
            Ok(Some(row.columns))
        })?;
        relations.reverse();
        Ok((shape, relations))
    }

    /// Walks up the monomials of the new order. Each is standard, or `relation` gives the columns by which its normal
    /// form depends on those before it.
    fn walk(&self, context: &Context, relation: &mut dyn FnMut(Origin) -> Outcome<Option<Vec<u32>>>) -> Outcome<Shape> {
        let (mut shape, mut leads, mut standard) = (Shape::new(self.packing.clone()), Leads::default(), Vec::new());
        let mut candidates = BTreeMap::new();
        candidates.insert(Vec::from_iter(self.packing.key(&vec![0; self.packing.words()])), None);
        while let Some((key, origin)) = candidates.pop_first() {
            context.poll()?;
            let monomial = Vec::from_iter(self.packing.key(&key));
            if leads.divisor(&self.packing, &monomial).is_some() {
                continue;
            }
            standard.push(shape.table.insert(&monomial));
            if let Some(columns) = relation(origin)? {
                leads.insert(&self.packing, shape.supports.len() as u32, &monomial);
                shape
                    .supports
                    .push(columns.iter().rev().map(|&column| standard[column as usize - self.dimension]).collect());
                standard.pop();
                continue;
            }
            for (variable, packed) in self.variables.iter().enumerate() {
                let multiple: Vec<u64> = monomial.iter().zip(packed).map(|(a, b)| a + b).collect();
                // The last variable is the cheapest to multiply by.
                let origin = candidates.entry(self.packing.key(&multiple).collect()).or_default();
                *origin = (*origin).max(Some((variable, standard.len() - 1)));
            }
            if standard.len().is_multiple_of(REPORT_INTERVAL) {
                context.report(|| message!("progress-fglm", count = standard.len(), dimension = self.dimension));
            }
        }
        shape.supports.reverse();
        Ok(shape)
    }
}
