//! Polynomials: in their common ring, in one variable, or with a main variable.

use algebra::real;
use steps::language::Language;
use steps::solvers::Operands;
use steps::solvers::factoring::check_degree;
use steps::solvers::real::require_numbers;
use steps::value;

use crate::builtins::prelude::*;

impl<'a> Call<'a> {
    /// The smallest space that holds the values, over the ring in use unless they have another of their own.
    pub fn space(&self, values: &[Value]) -> Result<Space> {
        let own = Space::common(&Domain::Rationals, values).map_err(|error| match Language::ENGLISH.hint(&error) {
            Some(_) => error,
            None => self.usage(error.message()),
        })?;
        Ok(Space::common(self.domain(), values).unwrap_or(own))
    }

    /// Numbers and polynomials in their common space.
    pub fn polynomials(&self, values: &[Value]) -> Result<(Space, Vec<Sparse>)> {
        let space = self.space(values)?;
        let terms = values.iter().map(|value| space.embed(value, self.context).map(Cow::into_owned));
        let terms = terms.collect::<Result<_>>()?;
        Ok((space, terms))
    }

    /// Polynomials in one and the same variable. The space has exactly one: `x` if all are constant.
    pub fn univariate(&self, values: &[Value]) -> Result<(Space, Vec<Dense<Scalar>>)> {
        let mut space = self.space(values)?;
        match &*space.variables {
            [] => space.variables = [Symbol::new("x")].into(),
            [_] => {}
            [first, second, ..] => {
                let name = self.builtin.name;
                return Err(self.usage(message!("needs-one-variable", function = name, first, second)));
            }
        }
        let ring = space.ring(self.context);
        let dense = values.iter().map(|value| ring.dense(&*space.embed(value, self.context)?, 0));
        let dense = dense.collect::<Result<_>>()?;
        Ok((space, dense))
    }

    /// Constants in their common ring.
    pub fn scalars(&self, values: &[Value]) -> Result<(Domain, Vec<Scalar>)> {
        let (space, terms) = self.polynomials(values)?;
        if let Some(name) = space.variables.first() {
            return Err(self.usage(message!("needs-constants", function = self.builtin.name, name)));
        }
        Ok((space.domain, terms.iter().map(|f| f.coefficients().first().cloned().unwrap_or(Scalar::ZERO)).collect()))
    }

    /// The first argument, a number or a polynomial in any variables.
    pub fn polynomial(&self) -> Result<(Space, Sparse)> {
        self.read(0, message!("a-polynomial"), Value::coefficients)?;
        let (space, mut terms) = self.polynomials(&self.arguments[..1])?;
        Ok((space, terms.swap_remove(0)))
    }

    /// The first argument, a polynomial in one variable.
    pub fn dense_polynomial(&self) -> Result<(Space, Dense<Scalar>)> {
        check_degree(self.polynomial()?.1.total_degree())?;
        let (space, mut dense) = self.univariate(&self.arguments[..1])?;
        Ok((space, dense.swap_remove(0)))
    }

    /// The first argument, as a polynomial in one variable whose coefficients are numbers.
    pub fn numeric_polynomial(&self) -> Result<(Space, Dense<Scalar>)> {
        self.no_method()?;
        let (space, mut list) = self.univariate(&self.arguments[..1])?;
        require_numbers(&space.domain).map_err(|error| self.blame(0, error))?;
        Ok((space.over(real::any_roots()), list.remove(0)))
    }

    /// The first `count` arguments. A further one names the main variable, and must if there are several.
    pub fn operands(&self, count: usize) -> Result<Operands<'a>> {
        if self.arguments.len() > count {
            return self.in_variable(&self.arguments[..count], &self.variable(count)?);
        }
        self.in_one_variable(self.arguments)
    }

    /// For values that may have one variable at most.
    pub fn in_one_variable(&self, values: &'a [Value]) -> Result<Operands<'a>> {
        let operands = self.in_any_variable(values)?;
        if let [first, second, ..] = &*operands.space.variables {
            let (name, main) = (self.builtin.name, operands.variable());
            return Err(error!(Argument, "main-variable-unclear", function = name, first, second, main));
        }
        Ok(operands)
    }

    /// For a result that does not depend on the main variable, which is x if that occurs, and else the first.
    pub fn in_any_variable(&self, values: &'a [Value]) -> Result<Operands<'a>> {
        let mut space = self.space(values)?;
        if space.variables.is_empty() {
            space.variables = [self.new_variable(MANY, &space.domain)?].into();
        }
        let main = space.variables.iter().position(|name| name.as_str() == "x").unwrap_or(0);
        Ok(Operands { space, main, values: values.into(), context: self.context })
    }

    /// Where the name is that of the outermost generator, the values are read as polynomials in it.
    pub fn in_variable(&self, values: &'a [Value], name: &Symbol) -> Result<Operands<'a>> {
        let (mut domain, mut values) = (self.space(values)?.domain, Cow::Borrowed(values));
        if let Some(extension) = domain.extension().filter(|extension| extension.generator == *name) {
            let open = |value: &Value| {
                let space = Space::common(&domain, [value])?;
                let terms = space.embed(value, self.context)?;
                Ok(value::open_generator(&space, &terms, self.context).unwrap_or_else(|| value.clone()))
            };
            values = values.iter().map(open).collect::<Result<_>>()?;
            domain = Some(extension.ring.base().clone())
                .filter(|base| *base != Domain::Integers)
                .unwrap_or(Domain::Rationals);
        }
        let space = Space::common(&domain, values.iter().chain([&name.into()]))?;
        let main = space.index(name).ok_or_else(|| error!(Argument, "constant-as-main-variable", name))?;
        Ok(Operands { space, main, values, context: self.context })
    }

    /// The first `count` arguments, in the main variable if a further one names it.
    pub fn operands_or_any(&self, count: usize) -> Result<Operands<'a>> {
        if self.arguments.len() > count { self.operands(count) } else { self.in_any_variable(self.arguments) }
    }

    /// The first `N` arguments as polynomials in the main variable.
    pub fn on_board<const N: usize>(&self) -> Result<(ParametricBoard<'a>, [Parametric; N])> {
        self.operands(N)?.on_board()
    }
}
