//! Matrices, in the typed form of their ring.

use steps::value::{Entries, Matrices, Shape};

use crate::builtins::prelude::*;

impl<'a> Call<'a> {
    /// The rows and columns of a matrix argument.
    pub fn matrix_size(&self, index: usize) -> Result<(usize, usize)> {
        let matrix = self.read(index, message!("a-matrix"), |value| {
            (value.is_array() || value.as_list().is_some()).then_some(value)
        })?;
        match matrix.shape().map_err(|error| self.blame(index, error))? {
            Shape::Matrix(rows, columns) => Ok((rows, columns)),
            Shape::Vector(0) => Ok((0, 0)),
            Shape::Vector(_) => {
                Err(self.blame(index, error!(Argument, "row-not-list").with_hint(message!("hint-matrix-form"))))
            }
        }
    }

    /// The first argument, over the ring in use unless it has another of its own.
    pub fn typed_matrix(&self) -> Result<(Matrices<'a>, Entries)> {
        self.matrix_size(0)?;
        let space = self.space(&self.arguments[0].telling_entries()).map_err(|error| self.blame(0, error))?;
        let matrices = Matrices::over(&space, self.context);
        let entries = matrices.read(&self.arguments[0])?;
        Ok((matrices, entries))
    }

    pub fn typed_square_matrix(&self) -> Result<(Matrices<'a>, Entries)> {
        match self.matrix_size(0)? {
            (rows, columns) if rows == columns => self.typed_matrix(),
            (rows, columns) => {
                Err(self.blame(0, error!(Argument, "needs-square-matrix", function = self.builtin.name, rows, columns)))
            }
        }
    }
}
