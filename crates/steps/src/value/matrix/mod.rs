//! Matrices and vectors. To the user they are lists, and an operation reads them into a typed form.

mod arithmetic;
mod packed;
mod typed;

use algebra::linear::Matrix;
use kernel::Result;
use kernel::message::Message;
pub use packed::Packed;
pub use typed::{Entries, Matrices};

use super::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Vector(usize),
    /// Its rows and its columns.
    Matrix(usize, usize),
}

impl Shape {
    pub fn described(self) -> Message {
        match self {
            Self::Vector(length) => message!("a-vector-of-length", length),
            Self::Matrix(rows, columns) => message!("a-matrix-of-size", rows, columns),
        }
    }
}

impl Value {
    /// Whether it is a list, which arithmetic takes for a vector or a matrix.
    #[inline]
    pub fn is_array(&self) -> bool {
        match self {
            Self::Arranged(_) => self.as_packed().is_some() || matches!(self.plain(), Self::List(_)),
            _ => matches!(self, Self::List(_)),
        }
    }

    /// Whether it can be an entry.
    pub fn is_scalar(&self) -> bool {
        self.as_packed().is_none()
            && matches!(
                self.plain(),
                Self::Number(_) | Self::Radical(_) | Self::Polynomial(_) | Self::Fraction(_) | Self::Decimal(_)
            )
    }

    /// That of a list. A tuple may stand for a row.
    pub fn shape(&self) -> Result<Shape> {
        if let Some(packed) = self.as_packed() {
            return Ok(Shape::Matrix(packed.rows.len(), packed.rows[0].len()));
        }
        let check = |entries: &[Self]| match entries.iter().find(|entry| !entry.is_scalar()) {
            Some(entry) => Err(error!(Argument, "bad-matrix-entry", kind = entry.kind())),
            None => Ok(entries.len()),
        };
        let row = |row: &'_ Self| match row.plain() {
            Self::List(entries) | Self::Tuple(entries) => check(entries),
            _ => Err(error!(Argument, "row-not-list").with_hint(message!("hint-matrix-form"))),
        };
        let items = self.as_slice();
        let Some(first) = items.first().filter(|first| matches!(first.plain(), Self::List(_) | Self::Tuple(_))) else {
            return check(items).map(Shape::Vector);
        };
        let first = row(first)?;
        for (item, place) in items.iter().zip(1usize..).skip(1) {
            let length = row(item)?;
            if length != first {
                return Err(error!(Argument, "ragged-rows", first, place, length));
            }
        }
        Ok(Shape::Matrix(items.len(), first))
    }

    /// The rows and columns of a matrix that has entries.
    pub fn matrix_size(&self) -> Option<(usize, usize)> {
        let has_rows =
            || self.as_packed().is_some() || self.as_slice().first().is_some_and(|row| row.as_list().is_some());
        match (self.is_array() && has_rows()).then(|| self.shape()) {
            Some(Ok(Shape::Matrix(rows, columns @ 1..))) => Some((rows, columns)),
            _ => None,
        }
    }

    /// The rows of a matrix, or a vector as the only one.
    pub fn rows(&self) -> Vec<&[Self]> {
        let items = self.as_slice();
        let rows: Option<Vec<_>> = items.iter().map(Self::as_list).collect();
        rows.filter(|rows| !rows.is_empty()).unwrap_or_else(|| vec![items])
    }

    pub fn matrix<T: Into<Self>>(rows: Matrix<T>) -> Self {
        Self::list(rows.into_iter().map(Self::list))
    }

    /// Entries that between them have every ring and variable of the matrix, and any that has none.
    pub fn telling_entries(&self) -> Vec<Self> {
        if let Some(packed) = self.as_packed() {
            return vec![packed.sample()];
        }
        let entries = self.rows().into_iter().flatten();
        let mut telling: Vec<_> = entries.filter(|entry| !entry.as_number().is_some_and(|n| n.is_rational())).collect();
        telling.dedup_by(|a, b| a.space().is_some() && a.space() == b.space());
        telling.into_iter().cloned().collect()
    }
}
