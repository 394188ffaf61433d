//! Reading polynomials together with their main variable.

use std::borrow::Cow;

use algebra::domain::{Domain, Scalar};
use algebra::mpoly::Sparse;
use algebra::symbol::Symbol;
use algebra::upoly::Dense;
use kernel::context::Context;
use kernel::error::{Error, Result};
use steps::textbook::polynomials::{Board, Polynomial};
use steps::value::{self, Space, Structure, Value};

use crate::builtins::Call;

pub struct Operands<'a> {
    /// It holds the values and the main variable.
    pub space: Space,
    pub main: usize,
    pub values: Cow<'a, [Value]>,
    pub context: &'a Context,
}

impl<'a> Operands<'a> {
    /// The first `count` arguments. A further one names the main variable, and must if there are several.
    pub fn read(call: &Call<'a>, count: usize) -> Result<Self> {
        if call.arguments.len() > count {
            return Self::in_variable(call, &call.arguments[..count], &call.variable(count)?);
        }
        Self::only(call, call.arguments)
    }

    /// For values that may have one variable at most.
    pub fn only(call: &Call<'a>, values: &'a [Value]) -> Result<Self> {
        let operands = Self::of(call, values)?;
        if let [first, second, ..] = &*operands.space.variables {
            let (name, main) = (call.builtin.name, operands.variable());
            return Err(Error::argument(format!(
                "`{name}` cannot tell whether {first} or {second} is the main variable"
            ))
            .with_hint(format!("name it last, as in `{name}(..., {main})`")));
        }
        Ok(operands)
    }

    /// For a result that does not depend on the main variable, which is x if that occurs, and else the first.
    pub fn of(call: &Call<'a>, values: &'a [Value]) -> Result<Self> {
        let mut space = call.space(values)?;
        if space.variables.is_empty() {
            space.variables = [free_name(&space.domain, "x")].into();
        }
        let main = space.variables.iter().position(|name| name.as_str() == "x").unwrap_or(0);
        Ok(Self { space, main, values: values.into(), context: call.context })
    }

    /// Where the name is that of the outermost generator, the values are read as polynomials in it.
    pub fn in_variable(call: &Call<'a>, values: &'a [Value], name: &Symbol) -> Result<Self> {
        let (mut domain, mut values) = (call.space(values)?.domain, Cow::Borrowed(values));
        if let Some(extension) = domain.extension().filter(|extension| extension.generator == *name) {
            let open = |value: &Value| {
                let space = Space::common(&domain, [value])?;
                let terms = space.embed(value, call.context)?;
                Ok(value::open_generator(&space, &terms, call.context).unwrap_or_else(|| value.clone()))
            };
            values = values.iter().map(open).collect::<Result<_>>()?;
            domain = Some(extension.ring.base().clone())
                .filter(|base| *base != Domain::Integers)
                .unwrap_or(Domain::Rationals);
        }
        let space = Space::common(&domain, values.iter().chain([&name.into()]))?;
        let main = space.index(name).ok_or_else(|| {
            Error::argument(format!("{name} is a constant of this ring, so it cannot be the main variable"))
        })?;
        Ok(Self { space, main, values, context: call.context })
    }

    pub fn variable(&self) -> &Symbol {
        &self.space.variables[self.main]
    }

    pub fn sparse(&self, index: usize) -> Result<Cow<'_, Sparse<Scalar>>> {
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

    pub fn board(&self) -> Board<'a> {
        Board::new(&self.space, self.variable().clone(), self.context)
    }

    /// The values as polynomials in the main variable.
    pub fn split<const N: usize>(&self, board: &Board) -> Result<[Polynomial; N]> {
        let mut polynomials = [const { Dense::ZERO }; N];
        for (f, value) in polynomials.iter_mut().zip(&*self.values) {
            *f = board.read(value)?;
        }
        Ok(polynomials)
    }
}

/// The preferred name, or the first of y, z, t, x1, x2, … that is no generator of the ring.
pub fn free_name(domain: &Domain, preferred: &str) -> Symbol {
    let names = [preferred, "y", "z", "t"].into_iter().map(Symbol::new);
    let mut names = names.chain((1..).map(|index| Symbol::new(&format!("x{index}"))));
    names.find(|name| domain.generator(name).is_none()).expect("a tower has finitely many generators")
}

/// Whether the user asked for Z itself, where the default ring would let fractions in.
pub fn is_in_integers(call: &Call) -> bool {
    matches!(call.ring.map(Structure::base), Some(Structure::Integers))
}

/// Refuses a result that leaves Z where the user asked for Z.
pub fn within_ring(call: &Call, result: Value, hint: &str) -> Result<Value> {
    let has_fraction = &mut |value: &Value| match value.plain() {
        Value::Polynomial(f) => f.terms().coefficients().iter().any(|c| matches!(c, Scalar::Fraction(_))),
        other => matches!(other, Value::Fraction(_) | Value::Number(Scalar::Fraction(_))),
    };
    if is_in_integers(call) && result.any(has_fraction) {
        return Err(Error::undefined("the result needs fractions, so it does not exist over Z").with_hint(hint));
    }
    Ok(result)
}
