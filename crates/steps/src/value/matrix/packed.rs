//! A large matrix of residues, held as words. An entry takes twenty times more as a value, so the list of rows is made
//! only when something other than matrix arithmetic asks for it.

use std::sync::{Arc, OnceLock};

use algebra::domain::{Domain, Scalar};
use algebra::linear::{self, Matrix};
use algebra::ring::WordRing;

use crate::value::{Arranged, Form, Value};

/// From this many entries the list is put off.
const MANY_ENTRIES: usize = 256;

#[derive(Clone, Debug)]
pub struct Packed {
    pub ring: WordRing,
    pub rows: Arc<Matrix<u64>>,
    list: OnceLock<Value>,
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.rows == other.rows
    }
}

fn element(ring: WordRing, residue: u64) -> Value {
    Value::element(&Domain::Word(ring), Scalar::Small(residue as i64))
}

fn list(ring: WordRing, rows: &[Vec<u64>]) -> Value {
    // Where there are fewer residues than entries, the entries share them.
    let shared = (ring.modulus() <= (rows.len() * linear::width(rows)) as u64).then_some(ring.modulus());
    let shared: Vec<_> = (0..shared.unwrap_or(0)).map(|residue| element(ring, residue)).collect();
    Value::matrix(linear::map(rows, |&residue| {
        shared.get(residue as usize).cloned().unwrap_or_else(|| element(ring, residue))
    }))
}

impl Packed {
    pub(in crate::value) fn list(&self) -> &Value {
        self.list.get_or_init(|| list(self.ring, &self.rows))
    }

    /// An element of its ring.
    pub fn sample(&self) -> Value {
        element(self.ring, self.rows[0][0])
    }

    pub fn row(&self, index: usize) -> Value {
        Value::list(self.rows[index].iter().map(|&residue| element(self.ring, residue)))
    }
}

impl Value {
    pub fn residues(ring: WordRing, rows: Arc<Matrix<u64>>) -> Self {
        if rows.len() * linear::width(&rows) < MANY_ENTRIES {
            return list(ring, &rows);
        }
        let packed = Packed { ring, rows, list: OnceLock::new() };
        Arranged { value: packed.sample(), form: Form::Packed(packed) }.into()
    }

    #[inline]
    pub fn as_packed(&self) -> Option<&Packed> {
        let Self::Arranged(arranged) = self else { return None };
        if let Form::Packed(packed) = &arranged.form { Some(packed) } else { None }
    }

    /// What may be printed, or put inside another value.
    #[inline]
    pub fn unpacked(self) -> Self {
        self.as_packed().map(|packed| packed.list().clone()).unwrap_or(self)
    }

    /// A large list of lists of residues, as a matrix over their ring.
    pub fn packed_in(&self, domain: &Domain) -> Option<Self> {
        let (ring, Self::List(rows)) = (*domain.word()?, self) else { return None };
        let length = rows.first()?.as_list().filter(|row| row.len() * rows.len() >= MANY_ENTRIES)?.len();
        let residue = |entry: &Self| match entry {
            Self::Number(Scalar::Small(n)) => Some(ring.small(*n)),
            _ => None,
        };
        let row = |row: &Self| match row {
            Self::List(entries) if entries.len() == length => entries.iter().map(residue).collect(),
            _ => None,
        };
        Some(Self::residues(ring, Arc::new(rows.iter().map(row).collect::<Option<_>>()?)))
    }
}
