//! Gaussian and other quadratic integers, step by step.

mod euclid;
mod factoring;

use std::sync::Arc;

use algebra::quadratic::{Element, Order};

use crate::prelude::*;

/// A quadratic order as the user wrote it: with square roots, or as Z\[a\]/(m).
#[derive(Clone)]
pub struct QuadraticBoard<'a> {
    pub order: Arc<Order>,
    /// Z\[a\]/(m), and the integer ω − a.
    quotient: Option<(Domain, Integer)>,
    pub context: &'a Context,
}

impl<'a> QuadraticBoard<'a> {
    pub fn new(order: Arc<Order>, context: &'a Context) -> Self {
        Self { order, quotient: None, context }
    }

    /// `None` unless the domain is Z\[a\]/(m) for an irreducible quadratic m.
    pub fn of_quotient(domain: &Domain, context: &'a Context) -> Result<Option<Self>> {
        let extension = domain.extension().filter(|extension| *extension.ring.base() == Domain::Integers);
        let Some([constant, linear, _]) = extension.map(|extension| extension.ring.modulus().coefficients()) else {
            return Ok(None);
        };
        let [constant, linear] = [constant, linear].map(|coefficient| Integers.typed(coefficient));
        let order = Order::with_discriminant(&(linear.clone().square() - constant * 4u8), context)?;
        Ok(order.map(|order| Self {
            order: order.into(),
            quotient: Some((domain.clone(), (linear + 1u8) >> 1)),
            context,
        }))
    }

    pub fn name(&self) -> Value {
        match &self.quotient {
            Some((domain, _)) => Structure::Domain(domain.clone()).into(),
            None => Structure::Quadratic(Arc::clone(&self.order)).into(),
        }
    }

    pub fn read(&self, value: &Value) -> Result<Element> {
        let element = match (&self.quotient, value.as_constant()) {
            (Some((domain, shift)), Some(Scalar::Vector(vector)))
                if value.space().is_some_and(|own| own.domain == *domain) =>
            {
                let whole = |index: usize| vector.coefficients().get(index)?.to_integer().map(Cow::into_owned);
                whole(0).zip(whole(1)).map(|(a, b)| [a - &b * shift, b])
            }
            (Some(_), Some(Scalar::Surd(_))) => None,
            (Some((domain, _)), Some(number)) if value.space().is_some_and(|own| own.domain == *domain) => {
                self.order.element(number)
            }
            _ => value.as_number().and_then(|number| self.order.element(number)),
        };
        element.ok_or_else(|| error!(Undefined, "outside-quadratic-ring", value, ring = self.name()))
    }

    pub fn show(&self, element: &Element) -> Value {
        let Some((domain, shift)) = &self.quotient else { return Value::Number(self.order.number(element)) };
        let coefficients = vec![(element[1].clone() * shift + &element[0]).into(), (&element[1]).into()];
        Value::element(domain, Scalar::from_vector(DenseRing::new(Domain::Integers).polynomial(coefficients)))
    }

    fn ask(&self, element: &Element) -> Hole {
        ask(self.show(element))
    }

    /// Writes the norm as the product of the element and its conjugate.
    pub fn norm(&self, element: &Element, trace: &mut Trace) -> Integer {
        let (norm, conjugate) = (self.order.norm(element), self.order.conjugate(element));
        step!(trace, "N({}) = {}·{} = {}", self.show(element), self.show(element), self.show(&conjugate), ask(&norm);
            "norm-by-conjugate");
        norm
    }

    pub fn is_unit(&self, element: &Element, trace: &mut Trace) -> bool {
        let is_unit = self.norm(element, trace).abs() == 1;
        note!(trace, "unit-by-norm", is_unit);
        is_unit
    }

    /// The refusal of a ring without unique factorization, with the proof of that.
    pub fn not_unique(&self, what: Message) -> Result<Error> {
        let Some(witness) = self.order.witness(self.context)? else { return Ok(Error::undefined(what)) };
        let (prime, element) = (&witness.prime, &witness.element);
        let [first, second] = [element, &self.order.conjugate(element)].map(|factor| self.show(factor));
        let (ring, product) = (self.name(), self.order.norm(element));
        let error = error!(Undefined, "irreducible-is-not-prime", what, ring, prime, first, second, product);
        Ok(match self.larger_ring()? {
            Some(ring) => error.with_hint(message!("hint-ring-of-integers", ring)),
            None => error,
        })
    }

    /// All the integers of the field, if they are more, and factor uniquely.
    fn larger_ring(&self) -> Result<Option<Value>> {
        let Some(maximal) = Order::maximal(&self.order.generator()) else { return Ok(None) };
        let helps = maximal != *self.order && maximal.witness(self.context)?.is_none();
        Ok(helps.then(|| Structure::Quadratic(maximal.into()).into()))
    }
}
