//! Counting the monomials outside an ideal: Hilbert's function, series and polynomial, and the degree.
//! Source: Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §8.4, §9.2, §9.3 and §10.2.
//! Cost: a graded basis, and the numerator of its leading monomials; the board takes one more for each of them.

use algebra::ideal::hilbert::{HilbertSeries, homogenized};
use algebra::ideal::monomial::{self, Exponents};

use super::Generators;
use super::buchberger::buchberger;
use crate::prelude::*;

/// A board adds at most this many leading monomials one by one, and lists at most this many monomials of a degree.
const MOST_LEADS: usize = 24;
const MOST_MONOMIALS: u32 = 60;
/// A numerator of a higher degree is not written in lowest terms.
const MOST_WRITTEN_DEGREE: u128 = 200;

/// The reduced basis, whose work `depth:` opens.
pub fn reduced_basis(board: &SparseBoard, generators: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let basis = trace.nested(|trace| match trace.is_on() {
        true => buchberger(board, generators, true, trace),
        false => ideal::groebner(&board.ring, generators, board.order),
    })?;
    step!(trace, "G = {}", board.list(basis.clone()); "in-order", order = board.order_in_words());
    Ok(basis)
}

fn monomials(board: &SparseBoard, list: &[Exponents]) -> Value {
    board.list(list.iter().map(|exponents| board.ring.polynomial([(exponents.clone(), Scalar::ONE)])).collect())
}

/// Those of a reduced basis.
pub fn leads(board: &SparseBoard, basis: &[Sparse], trace: &mut Trace) -> Vec<Exponents> {
    let leads = ideal::leading_monomials(basis, board.order);
    step!(trace, "L = {}", ask(monomials(board, &leads)); "its-leading-monomials");
    leads
}

/// The monomials outside an ideal, counted by degree, or up to each degree if it is affine.
pub struct Count<'a> {
    board: &'a SparseBoard<'a>,
    leads: Vec<Exponents>,
    is_affine: bool,
    series: HilbertSeries,
    /// Q\[t\].
    space: Space,
}

impl<'a> Count<'a> {
    /// The basis is reduced, in a graded order.
    pub fn new(board: &'a SparseBoard, basis: &[Sparse], is_affine: bool, trace: &mut Trace) -> Result<Self> {
        let leads = leads(board, basis, trace);
        note!(trace, "count-outside-leads", is_affine);
        let series = HilbertSeries::new(leads.clone(), board.ring.variables + usize::from(is_affine), board.context)?;
        Ok(Self { board, leads, is_affine, series, space: Space::new(Domain::Rationals, [Symbol::new("t")]) })
    }

    fn numerator(&self, series: &HilbertSeries) -> Result<Value> {
        let term = |(power, count): &(u128, Integer)| {
            let power = u64::try_from(*power).ok().filter(|&power| power <= mpoly::MAX_EXPONENT);
            Ok((vec![power.ok_or_else(mpoly::exponent_error)?], count.into()))
        };
        let terms = series.numerator.iter().map(term).collect::<Result<Vec<_>>>()?;
        Ok(self.space.value(self.space.ring(self.board.context).polynomial(terms)))
    }

    /// The numerator, with a row for each leading monomial.
    fn show_numerator(&self, trace: &mut Trace) -> Result<()> {
        let (board, variables) = (self.board, self.series.variables);
        if !trace.is_on() {
            return Ok(());
        }
        heading!(trace, "hilbert-numerator", variables);
        if self.leads.len() > MOST_LEADS {
            beyond_hand(words!("by-pivot-splitting"), trace);
        } else if !self.leads.is_empty() {
            note!(trace, "hilbert-recursion");
            let of =
                |leads: &[Exponents]| self.numerator(&HilbertSeries::new(leads.to_vec(), variables, board.context)?);
            let mut table = table!(trace, "m", "J : m", "N(J : m)", "N(J + m)");
            for (index, lead) in self.leads.iter().enumerate() {
                let colon = |old: &Exponents| monomial::quotient(&monomial::lcm(old, lead), lead);
                let mut colons: Vec<_> = self.leads[..index].iter().map(colon).collect();
                colons.order_by(|a, b| board.order.compare(b, a));
                colons.dedup();
                let all = colons.clone();
                colons.retain(|m| !all.iter().any(|other| other != m && monomial::divides(other, m)));
                let sum = ask(of(&self.leads[..=index])?);
                row!(table, board.monomial(lead), monomials(board, &colons), of(&colons)?, sum);
            }
            trace.show(table);
        }
        step!(trace, "HS(t) = {}/(1 - t)^{}", self.numerator(&self.series)?, variables);
        Ok(())
    }

    /// The series in lowest terms, if that is short enough to write.
    fn show_reduced(&self, trace: &mut Trace) -> Result<Option<(Vec<Integer>, usize)>> {
        self.show_numerator(trace)?;
        if !trace.is_on() || self.series.numerator.last().is_none_or(|(power, _)| *power > MOST_WRITTEN_DEGREE) {
            return Ok(None);
        }
        let (coefficients, dimension) = self.series.reduced(self.board.context)?;
        let numerator = || ask(self.dense(&coefficients));
        match dimension {
            _ if dimension == self.series.variables => {}
            0 => step!(trace, "HS(t) = {}", numerator(); "cancel-one-minus-t"),
            1 => step!(trace, "HS(t) = {}/(1 - t)", numerator(); "cancel-one-minus-t"),
            _ => step!(trace, "HS(t) = {}/(1 - t)^{}", numerator(), dimension; "cancel-one-minus-t"),
        }
        Ok(Some((coefficients, dimension)))
    }

    fn dense(&self, coefficients: &[Integer]) -> Value {
        self.space.owned_dense(self.space.dense_ring().polynomial(coefficients.iter().map(Scalar::from).collect()))
    }

    pub fn series(&self, trace: &mut Trace) -> Result<Value> {
        self.show_reduced(trace)?;
        let context = self.board.context;
        let (coefficients, dimension) = self.series.reduced(context)?;
        self.dense(&coefficients)
            .divide(&self.dense(&[1.into(), (-1).into()]).power(&dimension.into(), context)?, context)
    }

    pub fn polynomial(&self, trace: &mut Trace) -> Result<Value> {
        let (context, reduced) = (self.board.context, self.show_reduced(trace)?);
        let polynomial = self.space.owned_dense(self.series.polynomial(context)?);
        let Some((coefficients, dimension @ 1..)) = reduced else {
            step!(trace, "HP(t) = {}", ask(&polynomial); "coefficient-far-out");
            return Ok(polynomial);
        };
        note!(trace, "coefficient-is-binomial", dimension, bars = dimension - 1);
        let mut terms = Vec::new();
        for (power, count) in coefficients.iter().enumerate().filter(|(_, count)| **count != 0) {
            let top = self.dense(&[Integer::from(dimension - 1) - power, 1.into()]);
            terms.push(formula!("{}·C({}, {})", crate::textbook::after_sign(count.into()), top, dimension - 1));
        }
        step!(trace, "HP(t) = {} = {}", series(&terms, " + ", Line::clone), ask(&polynomial));
        note!(trace, "polynomial-counts-from", first = coefficients.len().saturating_sub(dimension));
        Ok(polynomial)
    }

    pub fn function(&self, degree: &Integer, trace: &mut Trace) -> Result<Integer> {
        let (board, variables) = (self.board, self.series.variables);
        let count = self.series.coefficient(degree, board.context)?;
        if !trace.is_on() {
            return Ok(count);
        }
        let all = HilbertSeries::new(Vec::new(), variables, board.context)?.coefficient(degree, board.context)?;
        let Some(small) = degree.to_u32().filter(|&small| small <= MOST_MONOMIALS && all <= MOST_MONOMIALS) else {
            self.show_numerator(trace)?;
            step!(trace, "HF({}) = {}", degree, ask(&count); "coefficient-in-series", degree);
            return Ok(count);
        };
        let mut listed: Vec<Exponents> = vec![Vec::new()];
        for _ in 0..board.ring.variables {
            let longer = |start: Exponents| {
                (0..=u64::from(small) - monomial::degree(&start) as u64).map(move |next| [&start[..], &[next]].concat())
            };
            listed = listed.into_iter().flat_map(longer).collect();
        }
        listed.retain(|m| self.is_affine || monomial::degree(m) == u128::from(small));
        listed.retain(|m| !self.leads.iter().any(|lead| monomial::divides(lead, m)));
        listed.order_by(|a, b| board.order.compare(b, a));
        step!(trace, "{}", monomials(board, &listed); "those-outside", all);
        step!(trace, "HF({}) = {}", degree, ask(&count); "their-number");
        Ok(count)
    }

    /// 0 for the unit ideal.
    pub fn degree(&self, trace: &mut Trace) -> Result<Integer> {
        self.show_reduced(trace)?;
        let (_, degree) = self.series.codimension_and_degree(self.board.context)?;
        note!(trace, "degree-is-numerator-at-one", degree = ask(&degree));
        Ok(degree)
    }
}

/// Each polynomial in the ring of `wide`, whose last variable is the new one.
pub fn homogenize(board: &SparseBoard, wide: &SparseBoard, list: &[Sparse], trace: &mut Trace) -> Result<Generators> {
    let mut filled = Vec::new();
    for f in list {
        let new = homogenized(&wide.ring, f)?;
        step!(trace, "{} → {}", board.show(f), wide.ask(&new); "filled-to-degree", degree = Integer::from(f.total_degree()));
        filled.push(new);
    }
    Ok(filled)
}
