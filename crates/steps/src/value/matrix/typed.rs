//! A matrix in the fastest form that its ring has, and the silent algorithms on it.

use std::sync::Arc;

use algebra::domain::matrix;
use algebra::linear::{self, Echelon, residues};
use algebra::ring::WordRing;

use crate::prelude::*;

pub enum Entries {
    Words(WordRing, Arc<Matrix<u64>>),
    Scalars(Matrix<Scalar>),
    /// Some entry holds a letter.
    Functions(Matrix<Entry>),
}

impl Entries {
    /// Its rows and its columns.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Self::Words(_, rows) => (rows.len(), linear::width(rows)),
            Self::Scalars(rows) => (rows.len(), linear::width(rows)),
            Self::Functions(rows) => (rows.len(), linear::width(rows)),
        }
    }

    pub fn transposed(&self) -> Self {
        match self {
            Self::Words(ring, rows) => Self::Words(*ring, linear::transpose(rows).into()),
            Self::Scalars(rows) => Self::Scalars(linear::transpose(rows)),
            Self::Functions(rows) => Self::Functions(linear::transpose(rows)),
        }
    }

    /// For a board.
    pub fn functions(&self) -> Matrix<Entry> {
        match self {
            Self::Words(ring, rows) => linear::map(rows, |&residue| Entry::Constant(ring.scalar(residue))),
            Self::Scalars(rows) => linear::map(rows, |scalar| Entry::Constant(scalar.clone())),
            Self::Functions(rows) => rows.clone(),
        }
    }

    fn constants(&self) -> Option<Cow<'_, Matrix<Scalar>>> {
        match self {
            Self::Words(ring, rows) => Some(Cow::Owned(linear::map(rows, |&residue| ring.scalar(residue)))),
            Self::Scalars(rows) => Some(Cow::Borrowed(rows)),
            Self::Functions(_) => None,
        }
    }
}

/// The matrices over one ring.
pub struct Matrices<'a> {
    pub board: EntryBoard<'a>,
}

impl<'a> Matrices<'a> {
    pub fn over(space: &Space, context: &'a Context) -> Self {
        Self { board: Board::entries(space, context) }
    }

    /// Over the smallest ring that holds `domain` and the entries.
    pub fn common(domain: &Domain, matrices: &[&Value], context: &'a Context) -> Result<Self> {
        let entries: Vec<_> = matrices.iter().flat_map(|matrix| matrix.telling_entries()).collect();
        Ok(Self::over(&Space::common(domain, &entries)?, context))
    }

    fn parts(&self) -> (&FunctionField<'a>, &Domain, &'a Context) {
        (&self.board.ring, &self.board.ring.domain, self.board.context)
    }

    /// A vector is one row, and an empty list has none.
    pub fn read(&self, value: &Value) -> Result<Entries> {
        let (field, domain, context) = self.parts();
        let word = domain.word().filter(|_| field.variables.is_empty());
        if let Some(packed) = value.as_packed().filter(|packed| Some(&packed.ring) == word) {
            return Ok(Entries::Words(packed.ring, packed.rows.clone()));
        }
        let rows = value.rows().into_iter().filter(|_| !value.as_slice().is_empty());
        let rows = rows.map(|row| context.poll().and_then(|()| field.entries(row)));
        if !field.variables.is_empty() {
            return rows.collect::<Result<_>>().map(Entries::Functions);
        }
        let rows = rows.map(|row| Ok(Entry::constants(&row?).expect("the ring has no variable")));
        match word {
            Some(ring) => {
                let words = |row: Result<Vec<Scalar>>| Ok(row?.iter().map(|scalar| ring.typed(scalar)).collect());
                Ok(Entries::Words(*ring, Arc::new(rows.map(words).collect::<Result<_>>()?)))
            }
            None => rows.collect::<Result<_>>().map(Entries::Scalars),
        }
    }

    pub fn write(&self, entries: Entries) -> Value {
        let (field, domain, _) = self.parts();
        match entries {
            Entries::Words(ring, rows) => Value::residues(ring, rows),
            Entries::Scalars(rows) if domain.is_numeric() => {
                Value::list(rows.into_iter().map(|row| Value::list(row.into_iter().map(Value::Number))))
            }
            Entries::Scalars(rows) => Value::matrix(linear::map(&rows, |entry| Value::element(domain, entry.clone()))),
            Entries::Functions(rows) => field.matrix(&rows),
        }
    }

    pub fn product(&self, left: &Entries, right: &Entries) -> Result<Entries> {
        let (field, domain, context) = self.parts();
        context.check_length(left.size().0 as f64 * right.size().1 as f64)?;
        Ok(match (left, right) {
            (Entries::Words(ring, left), Entries::Words(_, right)) => {
                Entries::Words(*ring, residues::product(ring, left, right, context)?.into())
            }
            (Entries::Scalars(left), Entries::Scalars(right)) => {
                Entries::Scalars(matrix::product(domain, left, right, context)?)
            }
            _ => Entries::Functions(linear::product(field, &left.functions(), &right.functions(), context)?),
        })
    }

    pub fn determinant(&self, entries: &Entries) -> Result<Entry> {
        let (field, domain, context) = self.parts();
        match entries {
            Entries::Words(ring, rows) => Ok(Entry::Constant(ring.scalar(residues::determinant(ring, rows, context)?))),
            Entries::Scalars(rows) => field::determinant(domain, rows, context).map(Entry::Constant),
            Entries::Functions(rows) => field.determinant(rows),
        }
    }

    pub fn rank(&self, entries: &Entries) -> Result<usize> {
        let (_, domain, context) = self.parts();
        match entries {
            Entries::Words(ring, rows) => residues::rank(ring, rows, context),
            Entries::Scalars(rows) => matrix::rank(domain, rows.clone(), context),
            Entries::Functions(_) => Ok(self.rref(entries)?.1.len()),
        }
    }

    /// The columns of the pivots, as rows. `None` unless the entries are constants of a field.
    pub fn image(&self, entries: &Entries) -> Result<Option<Entries>> {
        let (_, domain, context) = self.parts();
        Ok(match entries {
            Entries::Functions(_) => None,
            _ if !field::is_field(domain, context)? => None,
            Entries::Words(ring, rows) => {
                let columns = linear::columns(rows, &residues::pivots(ring, rows, context)?);
                Some(Entries::Words(*ring, linear::transpose(&columns).into()))
            }
            Entries::Scalars(rows) => Some(Entries::Scalars(linear::transpose(&linear::columns(
                rows,
                &matrix::pivots(domain, rows, context)?,
            )))),
        })
    }

    /// The form, and the columns of its pivots.
    pub fn rref(&self, entries: &Entries) -> Result<(Entries, Vec<usize>)> {
        let (field, domain, context) = self.parts();
        Ok(match entries {
            Entries::Words(ring, rows) => {
                let Echelon { rows, pivots } = residues::rref(ring, rows.to_vec(), context)?;
                (Entries::Words(*ring, rows.into()), pivots)
            }
            Entries::Scalars(rows) => {
                let Echelon { rows, pivots } = matrix::rref(domain, rows.clone(), context)?;
                (Entries::Scalars(rows), pivots)
            }
            Entries::Functions(rows) => {
                let Echelon { rows, pivots } = linear::rref(field, rows.clone(), context)?;
                (Entries::Functions(rows), pivots)
            }
        })
    }

    pub fn inverse(&self, entries: &Entries) -> Result<Entries> {
        let (field, domain, context) = self.parts();
        let inverse = match entries {
            Entries::Words(ring, rows) => {
                residues::inverse(ring, rows, context)?.map(|rows| Entries::Words(*ring, rows.into()))
            }
            Entries::Scalars(rows) => matrix::inverse(domain, rows, context)?.map(Entries::Scalars),
            // In more letters a product of two minors has far more terms than either.
            Entries::Functions(rows) if field.variables.len() == 1 && field::is_field(domain, context)? => {
                linear::inverse_by_minors(field, rows, context)?.map(Entries::Functions)
            }
            Entries::Functions(rows) => linear::inverse_by_adjugate(field, rows, context)?.map(Entries::Functions),
        };
        inverse.map_or_else(|| Err(self.why_singular(entries)?), Ok)
    }

    /// The error for a square matrix that has no inverse.
    pub fn why_singular(&self, entries: &Entries) -> Result<Error> {
        let (_, domain, context) = self.parts();
        if field::is_field(domain, context)? {
            return Ok(error!(Undefined, "singular-matrix", rank = self.rank(entries)?, size = entries.size().0));
        }
        let determinant = self.board.show(&self.determinant(entries)?);
        let Some(residue) = determinant.as_constant().and_then(Scalar::to_integer).filter(|_| domain.is_residues())
        else {
            return Ok(error!(Undefined, "determinant-no-unit", determinant));
        };
        let modulus = domain.characteristic();
        let factor = Value::from(Integer::from(modulus.gcd_ref(&residue)));
        Ok(error!(
            Undefined,
            "determinant-shares-factor",
            determinant = Value::from(&*residue),
            factor,
            modulus = Value::from(modulus)
        ))
    }

    pub fn adjugate(&self, entries: &Entries) -> Result<Entries> {
        let (field, domain, context) = self.parts();
        match entries.constants() {
            Some(rows) => matrix::adjugate(domain, &rows, context).map(Entries::Scalars),
            None => linear::adjugate(field, &entries.functions(), context).map(Entries::Functions),
        }
    }

    /// det(x·I − A).
    pub fn characteristic_polynomial(&self, entries: &Entries) -> Result<Parametric> {
        let (field, domain, context) = self.parts();
        let Some(rows) = entries.constants() else {
            return linear::characteristic_polynomial(field, &entries.functions(), context);
        };
        let f = field::characteristic_polynomial(domain, &rows, context)?;
        Ok(DenseRing::new(field.clone()).polynomial(f.into_coefficients().into_iter().map(Entry::Constant).collect()))
    }
}
