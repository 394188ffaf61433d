//! Multiplication by a variable in the quotient by an ideal with finitely many zeros.
//! Source: Wiedemann (1986), on the multiplication matrix of Faugère and Mou's sparse FGLM (2017).
//! Cost: up to D + n normal forms for D zeros in n variables; then O(D·(w + D)) word operations a prime, for w entries.

use std::ops::Range;

use kernel::{Context, Random, Result};
use rug::Integer;
use rustc_hash::FxHashMap;

use super::ORDER;
use crate::domain::{Scalar, clear_denominators};
use crate::ideal::{self, PolynomialRing};
use crate::mpoly::Sparse;
use crate::real::check_degree;
use crate::ring::{Direct, WordRing};

/// A row is stored whole when at least one entry in this many is nonzero.
const DENSE_ROW: usize = 8;

/// A normal form, by its coordinates on the standard monomials.
enum Row {
    Standard(usize),
    /// The numerators stand in `numbers` at `entries`, and their denominator comes next.
    Combination {
        columns: Option<Vec<usize>>,
        entries: Range<usize>,
    },
}

pub struct Multiplication {
    /// The dimension of the quotient: the number of zeros, counted with multiplicity.
    pub size: usize,
    /// The variable times each standard monomial, and then each variable whose coordinate is wanted.
    rows: Vec<Row>,
    pub numbers: Vec<Integer>,
}

impl Multiplication {
    /// For the last variable, most often the basis holds every row, and nothing need be reduced.
    pub fn new(ring: &PolynomialRing, basis: &[Sparse], variable: usize, coordinates: usize) -> Result<Self> {
        let standard = ideal::standard_monomials(ring, basis, ORDER)?.expect("the zeros are finitely many");
        check_degree(standard.len()).map_err(|_| error!(Limit, "system-solutions-limit"))?;
        let columns: FxHashMap<_, _> = standard.iter().zip(0..).collect();
        let by_lead: FxHashMap<_, _> = ideal::leading_monomials(basis, ORDER).into_iter().zip(basis).collect();
        let times = |monomial: &Vec<u64>, variable: usize| {
            let mut multiple = monomial.clone();
            multiple[variable] += 1;
            multiple
        };
        let products = standard.iter().map(|monomial| times(monomial, variable));
        let wanted: Vec<_> = products.chain((0..coordinates).map(|other| times(&standard[0], other))).collect();
        let hard = wanted.iter().filter(|monomial| !columns.contains_key(monomial) && !by_lead.contains_key(*monomial));
        let hard: Vec<_> = hard.map(|monomial| ring.polynomial([(monomial.clone(), Scalar::ONE)])).collect();
        let reduced = if hard.is_empty() { hard } else { ideal::normal_forms(ring, &hard, basis, ORDER)? };
        let (mut reduced, mut rows, mut numbers) = (reduced.iter(), Vec::new(), Vec::new());
        for monomial in &wanted {
            ring.context.poll()?;
            if let Some(&column) = columns.get(monomial) {
                rows.push(Row::Standard(column));
                continue;
            }
            let (form, sign) = match by_lead.get(monomial) {
                Some(&relation) => (relation, -1),
                None => (reduced.next().expect("one for each hard monomial"), 1),
            };
            let (numerators, denominator) = clear_denominators(form.coefficients());
            let terms = form.terms().zip(numerators).filter_map(|((term, _), n)| Some((*columns.get(&term)?, n)));
            let (start, mut places) = (numbers.len(), None);
            if form.len() * DENSE_ROW >= standard.len() {
                numbers.resize(start + standard.len(), Integer::new());
                terms.for_each(|(column, n)| numbers[start + column] = n);
            } else {
                let (columns, entries): (Vec<_>, Vec<_>) = terms.unzip();
                places = Some(columns);
                numbers.extend(entries);
            }
            rows.push(Row::Combination { columns: places, entries: start..numbers.len() });
            numbers.push(denominator * sign);
        }
        Ok(Self { size: standard.len(), rows, numbers })
    }

    /// About how many products [`Multiplication::sequences`] takes.
    pub fn cost(&self) -> usize {
        2 * self.size * (self.numbers.len() + self.size)
    }

    /// For a random linear form r and the variable t: 2·size terms of r(t^k), and then size terms of r(x·t^k)
    /// for each such x. `None` if the prime divides a denominator. The residues are those of `numbers`.
    pub fn sequences(&self, field: &WordRing, residues: &[u64], context: &Context) -> Result<Option<Vec<Vec<u64>>>> {
        let scale = |row: &Row| match row {
            Row::Standard(_) => Some(1),
            Row::Combination { entries, .. } => field.inverse(&residues[entries.end]),
        };
        let Some(scales) = self.rows.iter().map(scale).collect::<Option<Vec<_>>>() else { return Ok(None) };
        let (mut values, mut gathered) = (random_form(field, self.size), Vec::new());
        let mut sequences = vec![Vec::new(); 1 + self.rows.len() - self.size];
        for power in 0..2 * self.size {
            context.poll()?;
            let apply = |(row, scale): (&Row, &u64)| match row {
                Row::Standard(column) => values[*column],
                Row::Combination { columns, entries } => {
                    gathered.clear();
                    gathered.extend(columns.iter().flatten().map(|&column| values[column]));
                    let values = if columns.is_some() { &gathered } else { &values };
                    field.multiply(&field.dot(&residues[entries.clone()], values), scale)
                }
            };
            let count = if power < self.size { self.rows.len() } else { self.size };
            let mut next: Vec<u64> = self.rows[..count].iter().zip(&scales).map(apply).collect();
            sequences[0].push(values[0]);
            sequences[1..].iter_mut().zip(next.drain(self.size..)).for_each(|(sequence, term)| sequence.push(term));
            values = next;
        }
        Ok(Some(sequences))
    }
}

/// The values of a random linear form on a basis. It hides a factor with a chance of about `size`/p.
pub fn random_form(field: &WordRing, size: usize) -> Vec<u64> {
    let mut random = Random::with_seed(field.modulus());
    (0..size).map(|_| random.u64(..field.modulus())).collect()
}
