//! Lists of polynomials, and the options `order:` and `vars:`.

use algebra::field::is_field;

use crate::builtins::prelude::*;

pub const ORDER: Setting = Setting::word("order", &["grevlex", "grlex", "lex"], key!("option-generators-order"));

pub const VARS: Setting = Setting::value("vars", key!("option-generators-vars"));

fn items(value: &Value) -> &[Value] {
    match value {
        Value::Ideal(generators) => generators,
        _ => value.as_slice(),
    }
}

/// A list of variables, or a lone one. A generator of the coefficient ring is none.
pub fn variables(value: &Value) -> Option<Vec<Symbol>> {
    items(value).iter().map(|item| item.as_variable().filter(|_| item.as_constant().is_none())).collect()
}

impl<'a> Call<'a> {
    pub fn order(&self) -> MonomialOrder {
        self.monomial_order().unwrap_or(MonomialOrder::GradedReverseLex)
    }

    /// A polynomial as it is, and an equation as the difference of its sides.
    pub fn expression(&self, index: usize, value: &Value) -> Result<Value> {
        let value = match value {
            Value::Equation(equation) if equation.modulus.is_none() => {
                equation.left.subtract(&equation.right, self.context)?
            }
            _ => value.clone(),
        };
        if value.coefficients().is_none() {
            let message = message!("needs-polynomial", function = self.builtin.name, kind = value.kind());
            return Err(self.blame(index, self.usage(message)));
        }
        Ok(value)
    }

    /// An argument that is one polynomial, as a list of it.
    pub fn single(&self, index: usize) -> Result<Vec<Value>> {
        Ok(vec![self.expression(index, &self.arguments[index])?])
    }

    /// An argument that is a list of polynomials, or one that stands for the list of it.
    pub fn generators(&self, index: usize) -> Result<Vec<Value>> {
        items(&self.arguments[index]).iter().map(|item| self.expression(index, item)).collect()
    }

    /// The generators of a function whose arguments are all one list, with or without its brackets.
    pub fn all_generators(&self) -> Result<Vec<Value>> {
        match self.arguments.len() {
            1 => self.generators(0),
            count => {
                let opened = |index: usize| {
                    let argument = &self.arguments[index];
                    argument
                        .as_ideal()
                        .unwrap_or(std::slice::from_ref(argument))
                        .iter()
                        .map(move |f| self.expression(index, f))
                };
                (0..count).flat_map(opened).collect()
            }
        }
    }

    /// The ring of some polynomials, with the variables in `first` and then the others as `vars:` has them.
    pub fn ordered_space(&self, values: &[Value], first: &[Symbol]) -> Result<Space> {
        let own = self.space(values)?;
        let others = self.listed_variables()?.unwrap_or_else(|| self.ranked_variables(&own));
        self.check_variables(&own, first)?;
        self.check_variables(&own, &others)?;
        let all: Vec<_> = first.iter().chain(others.iter().filter(|name| !first.contains(name))).cloned().collect();
        if let Some(name) = own.variables.iter().find(|name| !all.contains(name)) {
            return Err(error!(Argument, "vars-leaves-out", name));
        }
        Ok(Space::new(own.domain, all))
    }

    pub fn require_field(&self, space: &Space) -> Result<()> {
        let is_over_integers = self.is_in_integers() && !space.domain.is_finite();
        if !is_over_integers && is_field(&space.domain, self.context)? {
            return Ok(());
        }
        let (ring, hint) = if is_over_integers {
            (Structure::Integers, message!("hint-work-in-rationals"))
        } else {
            (Structure::Domain(space.domain.clone()), message!("hint-prime-modulus"))
        };
        let (name, ring) = (self.builtin.name, Value::from(ring));
        Err(error!(Argument, "needs-field", function = name, ring).with_hint(hint))
    }

    pub fn embed(&self, space: &Space, values: &[Value]) -> Result<Vec<Sparse>> {
        values.iter().map(|value| space.embed(value, self.context).map(Cow::into_owned)).collect()
    }

    /// Some lists of polynomials in their common ring, which must be over a field.
    pub fn ideals<const N: usize>(&self, lists: [Vec<Value>; N]) -> Result<(SparseBoard<'a>, [Vec<Sparse>; N])> {
        let space = self.ordered_space(&lists.concat(), &[])?;
        self.require_field(&space)?;
        let mut embedded = [const { Vec::new() }; N];
        for (polynomials, values) in embedded.iter_mut().zip(&lists) {
            *polynomials = self.embed(&space, values)?;
        }
        let order = self.order_on(&space.variables, self.order())?;
        Ok((Board::sparse(space, order, self.context), embedded))
    }
}
