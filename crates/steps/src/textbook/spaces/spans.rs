//! Bases of spans, of their sums and intersections, and coordinates in them.
//! Source: schoolbook; Zassenhaus's method for intersections. Over Z and Z/m, Hermite's form stands for the echelon form.
//! Cost: one elimination, of O(m·n·r) ring operations for m vectors of length n and rank r.

use algebra::linear;

use super::VectorBoard;
use super::board::constants;
use crate::prelude::*;
use crate::textbook::polynomials::hermite;

pub struct Spans<'a> {
    pub board: &'a VectorBoard<'a>,
    /// For a ring that is no field: m for Z/m, and 0 for Z.
    modulus: Option<Integer>,
}

impl<'a> Spans<'a> {
    /// Over Z the entries must be integers.
    pub fn new(board: &'a VectorBoard<'a>, is_over_integers: bool) -> Result<Self> {
        let domain = &board.ring.domain;
        let is_module = board.space.variables.is_empty()
            && (is_over_integers || domain.is_residues() && !field::is_field(domain, board.context)?);
        Ok(Self { board, modulus: is_module.then(|| domain.characteristic()) })
    }

    /// The nonzero rows of the echelon form.
    fn reduced(&self, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Matrix<Entry>> {
        let (board, width) = (self.board, linear::width(rows));
        let (Some(modulus), Some(scalars)) = (&self.modulus, constants(rows)) else {
            let mut echelon = board.echelon(rows, trace)?;
            echelon.rows.truncate(echelon.pivots.len());
            return Ok(echelon.rows);
        };
        let mut whole: Matrix<_> =
            scalars.iter().map(|row| row.iter().map(|entry| Integers.typed(entry)).collect()).collect();
        if *modulus != 0 {
            note!(trace, "span-modulo", modulus);
            board.context.check_length(width as f64 * width as f64)?;
            let units = linear::identity(&Integers, width).into_iter();
            whole.extend(units.map(|row| row.into_iter().map(|entry| entry * modulus).collect()));
        }
        let form = match trace.is_on() && hermite::is_short::<Integers>(&whole, trace) {
            true => hermite::hermite(&Board::integers(board.context), whole, width, trace)?,
            false => linear::hermite_basis(&Integers, whole, board.context)?.into_iter().map(|(_, row)| row).collect(),
        };
        let residues = form.iter().map(|row| Vec::from_iter(row.iter().map(|entry| board.ring.integer(entry))));
        Ok(residues.filter(|row| !board.is_null(row)).collect())
    }

    /// Whether these rows of an echelon form only generate their span, since they are not independent modulo m.
    pub fn only_generate(&self, vectors: &[Vec<Entry>]) -> Result<bool> {
        let is_residues = self.modulus.as_ref().is_some_and(|modulus| *modulus != 0);
        Ok(is_residues && !self.is_independent(vectors, &mut Trace::off())?)
    }

    /// The first of the vectors that is not in the span.
    pub fn first_outside(&self, vectors: &[Vec<Entry>], span: &[Vec<Entry>]) -> Result<Option<usize>> {
        let silent = &mut Trace::off();
        let basis = self.reduced(span, silent)?;
        if self.reduced(&[&basis, vectors].concat(), silent)? != basis {
            for (place, vector) in vectors.chunks(1).enumerate() {
                if self.reduced(&[&basis, vector].concat(), silent)? != basis {
                    return Ok(Some(place));
                }
            }
        }
        Ok(None)
    }

    pub fn are_equal(&self, first: &[Vec<Entry>], second: &[Vec<Entry>]) -> Result<bool> {
        Ok(self.reduced(first, &mut Trace::off())? == self.reduced(second, &mut Trace::off())?)
    }

    fn list(&self, vectors: &[Vec<Entry>], trace: &mut Trace) {
        for (vector, place) in vectors.iter().zip(1..) {
            step!(trace, "b_{} = {}", place, ask(self.board.ring.values(vector)));
        }
        note!(trace, "span-count", count = vectors.len());
    }

    pub fn row_space(&self, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Matrix<Entry>> {
        note!(trace, "span-by-rows");
        let basis = self.reduced(rows, trace)?;
        note!(trace, "span-nonzero-rows");
        self.list(&basis, trace);
        Ok(basis)
    }

    /// Over a field, the columns of the pivots.
    pub fn image(&self, rows: &[Vec<Entry>], trace: &mut Trace) -> Result<Matrix<Entry>> {
        let columns = linear::transpose(rows);
        if self.modulus.is_some() {
            note!(trace, "image-by-transpose");
            return self.row_space(&columns, trace);
        }
        note!(trace, "image-by-pivots");
        let pivots = self.board.echelon(rows, trace)?.pivots;
        if !pivots.is_empty() {
            note!(trace, "image-pivot-columns", columns = series(&pivots, ", ", |pivot| ask(pivot + 1)));
        }
        let basis: Matrix<_> = pivots.iter().map(|&pivot| columns[pivot].clone()).collect();
        self.list(&basis, trace);
        Ok(basis)
    }

    /// Of the rows (left | right), the right halves of the combinations whose left half is 0.
    fn with_null_left(&self, rows: &[Vec<Entry>], left: usize, trace: &mut Trace) -> Result<Matrix<Entry>> {
        let kept = self.reduced(rows, trace)?.into_iter().filter(|row| self.board.is_null(&row[..left]));
        Ok(kept.map(|mut row| row.split_off(left)).collect())
    }

    pub fn intersection(
        &self,
        first: &[Vec<Entry>],
        second: &[Vec<Entry>],
        trace: &mut Trace,
    ) -> Result<Matrix<Entry>> {
        let (width, zero) = (linear::width(first).max(linear::width(second)), self.board.ring.zero());
        note!(trace, "zassenhaus-blocks");
        let doubled = first.iter().map(|u| [&u[..], u].concat());
        let padded = second.iter().map(|w| [&w[..], &vec![zero.clone(); width]].concat());
        let basis = self.with_null_left(&Vec::from_iter(doubled.chain(padded)), width, trace)?;
        note!(trace, "zassenhaus-read-off");
        self.list(&basis, trace);
        Ok(basis)
    }

    /// Generators of the weights that combine the vectors to 0, in echelon form.
    fn relations(&self, vectors: &[Vec<Entry>], trace: &mut Trace) -> Result<Matrix<Entry>> {
        self.board.context.check_length(vectors.len() as f64 * vectors.len() as f64)?;
        note!(trace, "relations-by-identity");
        self.with_null_left(&linear::augmented(&self.board.ring, vectors), linear::width(vectors), trace)
    }

    fn combination(&self, weights: &[Entry]) -> Hole {
        let places = Vec::from_iter((0..weights.len()).filter(|&place| !self.board.ring.is_zero(&weights[place])));
        let term = |&place: &usize| {
            formula!("{}·v_{}", crate::textbook::after_sign(self.board.show(&weights[place])), place + 1)
        };
        if places.is_empty() { 0.into() } else { series(&places, " + ", term) }
    }

    pub fn is_independent(&self, vectors: &[Vec<Entry>], trace: &mut Trace) -> Result<bool> {
        let (board, count) = (self.board, vectors.len());
        let relation = if self.modulus.is_some() || linear::width(vectors) == 0 {
            self.relations(vectors, trace)?.into_iter().next()
        } else {
            note!(trace, "independent-by-rank");
            let mut echelon = board.generic_echelon(linear::transpose(vectors), trace)?;
            note!(trace, "rank-against-count", rank = ask(echelon.pivots.len()), count);
            // One relation is enough, and a dependence holds at every value of the letters.
            let free = (0..count).find(|&column| echelon.pivots.get(column) != Some(&column));
            match free {
                None => board.assume_independent(vectors)?,
                Some(free) => {
                    echelon.rows.iter_mut().for_each(|row| row.truncate(free + 1));
                    echelon.pivots.truncate(free);
                }
            }
            echelon.kernel(&board.ring).into_iter().next()
        };
        match &relation {
            Some(weights) => step!(trace, "{} = 0", self.combination(weights); "so-dependent"),
            None => note!(trace, "so-independent"),
        }
        Ok(relation.is_none())
    }

    /// The weights that combine independent vectors to `vector`.
    pub fn coordinates(&self, vector: &[Entry], basis: &[Vec<Entry>], trace: &mut Trace) -> Result<Vec<Entry>> {
        let (board, count) = (self.board, basis.len());
        let (is_independent, weights) = if self.modulus.is_some() {
            let negated = vector.iter().map(|entry| board.ring.negate(entry)).collect();
            note!(trace, "coordinates-by-relation");
            let relations = self.relations(&[&[negated], basis].concat(), trace)?;
            let found = relations.first().filter(|relation| board.ring.is_one(&relation[0]));
            (relations.iter().all(|relation| !board.ring.is_zero(&relation[0])), found.map(|row| row[1..].to_vec()))
        } else {
            note!(trace, "coordinates-by-system");
            let echelon = board.echelon(&linear::transpose(&[basis, &[vector.to_vec()]].concat()), trace)?;
            let rank = echelon.pivots.partition_point(|&pivot| pivot < count);
            let last_column = || echelon.rows[..rank].iter().map(|row| row[count].clone()).collect();
            (rank == count, (rank == echelon.pivots.len()).then(last_column))
        };
        if !is_independent {
            return Err(error!(Undefined, "basis-is-dependent"));
        }
        let weights: Vec<_> = weights.ok_or_else(|| {
            let error = error!(Undefined, "vector-outside-span", vector = board.ring.values(vector));
            if self.modulus == Some(Integer::ZERO) { error.with_hint(message!("hint-over-rationals")) } else { error }
        })?;
        step!(trace, "c = {}", ask(board.ring.values(&weights)); "coordinates-read-off");
        step!(trace, "{} = {}", board.ring.values(vector), self.combination(&weights));
        Ok(weights)
    }
}
