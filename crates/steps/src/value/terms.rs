//! The terms of a polynomial as a list. Each takes ten times more as a value than in the polynomial, so a
//! long list is made only when something other than its length is asked for.

use std::cmp::Reverse;
use std::sync::OnceLock;

use kernel::Context;
use kernel::parallel::map_items;

use super::{Arranged, Form, Polynomial, Value};

/// From this many terms the list is put off.
const LONG: usize = 1 << 14;
/// Terms in one parallel task, and what each costs in products of words.
const RUN: usize = 1024;
const TERM_COST: usize = 100;

/// The list, once it has been made.
#[derive(Clone, Debug, Default)]
pub struct Terms(OnceLock<Value>);

/// The list follows from its polynomial, which is compared beside it.
impl PartialEq for Terms {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Terms {
    pub(super) fn of(&self, polynomial: &Value) -> &Value {
        self.0.get_or_init(|| list(polynomial))
    }
}

impl Value {
    /// The nonzero terms of a number or a polynomial, in printing order.
    pub fn terms(&self) -> Self {
        match self.as_polynomial() {
            Some(f) if f.terms().len() >= LONG => {
                Arranged { value: self.plain().clone(), form: Form::Terms(Terms::default()) }.into()
            }
            _ => list(self.plain()),
        }
    }

    /// The length of a list of terms that has been put off.
    pub fn term_count(&self) -> Option<usize> {
        let Self::Arranged(arranged) = self else { return None };
        let Form::Terms(_) = arranged.form else { return None };
        Some(arranged.value.as_polynomial()?.terms().len())
    }
}

fn list(value: &Value) -> Value {
    let Some(polynomial) = value.as_polynomial() else { return Value::list((!value.is_zero()).then_some(value)) };
    let (f, context) = (polynomial.terms(), Context::default());
    let mut order: Vec<usize> = (0..f.len()).collect();
    order.sort_by_cached_key(|&term| Reverse(f.term_degree(term)));
    let make = |run: &[usize]| Ok(Vec::from_iter(run.iter().map(|&index| term(polynomial, index, &context))));
    let runs = map_items(order.chunks(RUN).collect(), RUN * TERM_COST, &make).expect("making a term cannot fail");
    let terms: Vec<_> = runs.into_iter().flatten().collect();
    Value::List(terms.into())
}

fn term(polynomial: &Polynomial, index: usize, context: &Context) -> Value {
    let (space, f) = (polynomial.space(), polynomial.terms());
    let powers: Vec<_> = (0..f.variables()).map(|variable| (variable, f.exponent(index, variable))).collect();
    space.value(space.ring(context).monomial(f.coefficients()[index].clone(), &powers))
}
