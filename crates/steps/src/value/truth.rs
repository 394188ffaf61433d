//! What may stand as a condition.

use algebra::domain::Domain;
use kernel::{Context, Result};

use super::{Equation, Space, Value};

impl Equation {
    /// Whether a congruence with no unknown holds.
    pub fn truth(&self, context: &Context) -> Result<Option<bool>> {
        let Some(modulus) = &self.modulus else {
            return self.is_test.then(|| self.left.equals(&self.right, context)).transpose();
        };
        let Some(integer) = modulus.as_integer() else {
            let variables = Space::common(&Domain::Rationals, [&self.left, &self.right, modulus])?.variables;
            if modulus.space().is_none_or(|own| own.variables.len() < variables.len()) {
                return Ok(None);
            }
            return Ok(Some(
                self.left.subtract(&self.right, context)?.power_modulo(&1.into(), modulus, context)?.is_zero(),
            ));
        };
        if self.left.as_number().is_none() || self.right.as_number().is_none() {
            return Ok(None);
        }
        let difference = self.left.subtract(&self.right, context)?;
        Ok(Some(match difference.as_integer() {
            Some(difference) => difference.is_divisible(&integer),
            None => difference.mapped_into(&Domain::modular(&integer), context)?.is_zero(),
        }))
    }
}

impl Value {
    pub fn truth(&self, context: &Context) -> Result<bool> {
        match self {
            Self::Boolean(truth) => Ok(*truth),
            Self::Equation(equation) => {
                equation.truth(context)?.ok_or_else(|| error!(Argument, "equation-as-condition"))
            }
            other => Err(error!(Argument, "not-a-condition", kind = other.kind())),
        }
    }
}
