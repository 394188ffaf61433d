//! A long polynomial that is typed term by term, read without building a value for each term. Any other term gives
//! `None`, with no effect, and takes the general path.

use algebra::domain::{Domain, Scalar};
use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::{Space, Value};

use super::Evaluator;
use super::names::Meaning;
use crate::syntax::{Binary, Expression, Kind, Operator};

/// Terms in more variables are left to the general path, since each holds an exponent for all of them.
const MAX_VARIABLES: usize = 32;

/// The terms of a sum that are a number times powers of variables.
#[derive(Default)]
pub struct Terms {
    variables: Vec<Symbol>,
    /// The variables and exponents of all terms in a row, and where each term ends.
    powers: Vec<(usize, u64)>,
    ends: Vec<usize>,
    coefficients: Vec<Scalar>,
}

impl Terms {
    fn push(&mut self, coefficient: Scalar) {
        self.ends.push(self.powers.len());
        self.coefficients.push(coefficient);
    }

    /// Takes an integer as the constant term, if there are other terms.
    pub fn take_constant(&mut self, value: &Value) -> bool {
        let constant = value.as_number().filter(|number| number.is_integer() && !self.ends.is_empty());
        constant.map(|number| self.push(number.clone())).is_some()
    }
}

impl Evaluator<'_> {
    /// Takes the term if it is a written integer times written powers of variables.
    pub(super) fn take_term(&self, terms: &mut Terms, is_subtracted: bool, term: &Expression) -> Option<()> {
        let (start, mut coefficient) = (terms.powers.len(), Scalar::Small(if is_subtracted { -1 } else { 1 }));
        let mut take = |factor: &Expression| {
            let (name, exponent) = match &factor.kind {
                Kind::Number(number) if number.is_integer() => {
                    coefficient = coefficient.times(number);
                    return Some(());
                }
                Kind::Binary(Binary::Power, base, exponent) => match exponent.kind {
                    Kind::Number(Scalar::Small(exponent)) => (base.as_name()?, u32::try_from(exponent).ok()?),
                    _ => return None,
                },
                _ => (factor.as_name()?, 1),
            };
            let place = self.place_of(name, &mut terms.variables)?;
            match terms.powers[start..].iter_mut().find(|(variable, _)| *variable == place) {
                Some((_, earlier)) => *earlier += u64::from(exponent),
                None => terms.powers.push((place, exponent.into())),
            }
            Some(())
        };
        let taken = match &term.kind {
            Kind::Product(factors) => factors.iter().try_for_each(|(operator, factor)| {
                matches!(operator, Operator::Times | Operator::Juxtaposed).then(|| take(factor))?
            }),
            _ => take(term),
        };
        // A whole number stays whole unless it meets a variable.
        if taken.is_none() || terms.powers.len() == start {
            terms.powers.truncate(start);
            return None;
        }
        terms.push(coefficient);
        Some(())
    }

    fn place_of(&self, name: &Symbol, variables: &mut Vec<Symbol>) -> Option<usize> {
        variables.iter().position(|known| known == name).or_else(|| {
            let is_new_variable = variables.len() < MAX_VARIABLES && matches!(self.meaning(name), Meaning::Variable);
            is_new_variable.then(|| variables.push(name.clone())).map(|()| variables.len() - 1)
        })
    }

    /// Their sum in the ring at hand, if there are any.
    pub(super) fn sum_of_terms(&self, Terms { variables, powers, ends, coefficients }: Terms) -> Result<Option<Value>> {
        if ends.is_empty() {
            return Ok(None);
        }
        let space = Space::new(Domain::Rationals, variables);
        let sum = space.value(space.ring(self.context).of_powers(&powers, &ends, coefficients));
        if *self.domain() == Domain::Rationals {
            Ok(Some(sum))
        } else {
            sum.mapped_into(self.domain(), self.context).map(Some)
        }
    }
}
