//! Polynomials together with their main variable.

use crate::prelude::*;
use crate::value::CompactPair;

pub struct Operands<'a> {
    /// It holds the values and the main variable.
    pub space: Space,
    pub main: usize,
    pub values: Cow<'a, [Value]>,
    pub context: &'a Context,
}

impl<'a> Operands<'a> {
    pub fn variable(&self) -> &Symbol {
        &self.space.variables[self.main]
    }

    pub fn sparse(&self, index: usize) -> Result<Cow<'_, Sparse>> {
        self.space.embed(&self.values[index], self.context)
    }

    /// `None` where there are parameters.
    pub fn dense<const N: usize>(&self) -> Result<Option<[Dense<Scalar>; N]>> {
        if self.space.variables.len() > 1 {
            return Ok(None);
        }
        let dense = (0..N).map(|index| self.space.ring(self.context).dense(&*self.sparse(index)?, 0));
        Ok(dense.collect::<Result<Vec<_>>>()?.try_into().ok())
    }

    /// See [`Value::compact_pair`]. `None` also unless they are two, over a field that is their own.
    pub fn compact_pair(&self) -> Result<Option<CompactPair<'_>>> {
        let [f, g] = &*self.values else { return Ok(None) };
        let pair = f.compact_pair(g, self.context)?.filter(|pair| *pair.space == self.space);
        Ok(if pair.is_some() && field::is_field(&self.space.domain, self.context)? { pair } else { None })
    }

    pub fn board(&self) -> ParametricBoard<'a> {
        Board::parametric(&self.space, self.variable().clone(), self.context)
    }

    /// The values as polynomials in the main variable.
    pub fn on_board<const N: usize>(&self) -> Result<(ParametricBoard<'a>, [Parametric; N])> {
        let (board, mut polynomials) = (self.board(), [const { Dense::ZERO }; N]);
        for (f, value) in polynomials.iter_mut().zip(&*self.values) {
            *f = board.read(value)?;
        }
        Ok((board, polynomials))
    }
}
