//! The quotient of a ring of polynomials by any ideal. An element is a normal form that remembers its ring.

use std::sync::Arc;

use algebra::domain::Domain;
use algebra::ideal::{self, residues};
use algebra::mpoly::{MonomialOrder, Sparse};
use algebra::symbol::Symbol;
use kernel::{Context, Result};
use rug::Integer;

use super::{Arranged, Form, Space, Structure, Value, coercion};

#[derive(Clone, Debug)]
pub struct QuotientRing {
    pub space: Space,
    pub order: MonomialOrder,
    /// The reduced Gröbner basis of the relations.
    pub basis: Vec<Sparse>,
    /// As they were given, for its name.
    pub relations: Vec<Value>,
}

impl PartialEq for QuotientRing {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || (&self.space, self.order, &self.basis) == (&other.space, other.order, &other.basis)
    }
}

impl QuotientRing {
    /// The coefficients of the space are a field.
    pub fn new(space: Space, order: MonomialOrder, relations: &[Value], context: &Context) -> Result<Arc<Self>> {
        let embedded = relations.iter().map(|f| Ok(space.embed(f, context)?.into_owned()));
        let generators = embedded.collect::<Result<Vec<_>>>()?;
        let basis = ideal::groebner(&space.ring(context), &generators, order)?;
        let relations = generators.into_iter().map(|f| space.value(f)).collect();
        Ok(Arc::new(Self { space, order, basis, relations }))
    }

    /// A tower over the ring under all its generators. With the outermost first, its moduli are a basis in lex.
    pub fn of_tower(domain: &Domain, context: &Context) -> Result<Arc<Self>> {
        let modulus = |level: &algebra::domain::Extension| {
            let space = Space::new(level.ring.base().clone(), [level.generator.clone()]);
            super::lift(&space.dense(level.ring.modulus()), context)
        };
        let ground = if *domain.ground() == Domain::Integers { Domain::Rationals } else { domain.ground().clone() };
        let space = Space::new(ground, Vec::from_iter(coercion::generators(domain).cloned()));
        let relations: Vec<_> = domain.tower().map(modulus).collect();
        let basis = relations.iter().map(|f| Ok(space.embed(f, context)?.into_owned())).collect::<Result<_>>()?;
        Ok(Arc::new(Self { space, order: MonomialOrder::Lex, basis, relations }))
    }

    pub fn name(self: &Arc<Self>) -> Value {
        Structure::Quotient(Arc::clone(self)).into()
    }

    /// The space that holds a polynomial too, with its other letters last, and the basis there.
    fn widened(&self, value: &Value, context: &Context) -> Result<(Space, Vec<Sparse>)> {
        let own = Space::common(&self.space.domain, [value])?;
        let others = own.variables.iter().filter(|name| self.space.index(name).is_none());
        let space = Space::new(
            own.domain.clone(),
            Vec::<Symbol>::from_iter(self.space.variables.iter().chain(others).cloned()),
        );
        let basis =
            self.basis.iter().map(|g| coercion::embed(&self.space, g, &space, context)).collect::<Result<_>>()?;
        Ok((space, basis))
    }

    fn wrapped(self: &Arc<Self>, value: Value) -> Value {
        Arranged { value, form: Form::Residue(Arc::clone(self)) }.into()
    }

    /// The class of a number, a polynomial or a rational function.
    pub fn element(self: &Arc<Self>, value: &Value, context: &Context) -> Result<Value> {
        match value.residue_ring() {
            Some(ring) if ring == self => return Ok(value.clone()),
            Some(ring) => return Err(error!(Argument, "rings-mixed", first = ring.name(), second = self.name())),
            None => {}
        }
        if let Value::Fraction(fraction) = value.plain() {
            let [numerator, denominator] = fraction.parts();
            return self.inverse(denominator, context)?.multiply(numerator, context);
        }
        let (space, basis) = self.widened(value, context)?;
        let f = space.embed(value, context)?.into_owned();
        let leads = ideal::leading_monomials(&basis, self.order);
        if !f.terms().any(|(term, _)| leads.iter().any(|lead| ideal::monomial::divides(lead, &term))) {
            return Ok(self.wrapped(space.value(f)));
        }
        Ok(self.wrapped(space.value(ideal::normal_form(&space.ring(context), &f, &basis, self.order)?)))
    }

    pub fn inverse(self: &Arc<Self>, value: &Value, context: &Context) -> Result<Value> {
        let element = self.element(value, context)?;
        let (space, basis) = self.widened(&element, context)?;
        let inverse = residues::inverse(&space.ring(context), &*space.embed(&element, context)?, &basis, self.order)?;
        let inverse = inverse.ok_or_else(|| {
            error!(Undefined, "no-inverse-in-ring", value = value.plain(), ring = self.name())
                .with_hint(message!("hint-vanishes-at-a-zero"))
        })?;
        Ok(self.wrapped(space.value(inverse)))
    }

    /// An operation of polynomials on two classes.
    pub(super) fn operate(
        self: &Arc<Self>,
        operands: [&Value; 2],
        operation: fn(&Value, &Value, &Context) -> Result<Value>,
        context: &Context,
    ) -> Result<Value> {
        let [a, b] = operands.map(|operand| match operand.residue_ring() {
            Some(_) => self.element(operand, context),
            None => Ok(operand.clone()),
        });
        self.element(&operation(a?.plain(), b?.plain(), context)?, context)
    }

    pub(super) fn power(self: &Arc<Self>, base: &Value, exponent: &Integer, context: &Context) -> Result<Value> {
        let base = if *exponent < 0 { self.inverse(base, context)? } else { base.clone() };
        let (exponent, mut power) = (exponent.as_abs(), self.element(&1.into(), context)?);
        for bit in (0..exponent.significant_bits()).rev() {
            context.poll()?;
            power = power.multiply(&power, context)?;
            if exponent.get_bit(bit) {
                power = power.multiply(&base, context)?;
            }
        }
        Ok(power)
    }
}

impl Value {
    /// The quotient by an ideal that it is an element of.
    pub fn residue_ring(&self) -> Option<&Arc<QuotientRing>> {
        match self {
            Self::Arranged(arranged) => match &arranged.form {
                Form::Residue(ring) => Some(ring),
                _ => None,
            },
            _ => None,
        }
    }

    /// That of the first element inside it that is not constant.
    pub fn inner_residue_ring(&self) -> Option<Arc<QuotientRing>> {
        let mut found = None;
        self.any(&mut |inner| {
            found = inner.residue_ring().filter(|_| inner.has_variable()).cloned();
            found.is_some()
        });
        found
    }

    /// Whether its sums and products are not those of numbers and polynomials.
    pub(super) fn is_ideal_or_residue(&self) -> bool {
        self.as_ideal().is_some() || self.residue_ring().is_some()
    }
}
