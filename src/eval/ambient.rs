//! `use K` and `e in K`: the ring that variables get.

use std::sync::Arc;

use algebra::domain::{Domain, Scalar};
use algebra::mpoly::MonomialOrder;
use algebra::ring::Ring;
use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::{self, Ranking, Space, Structure, Value};

use super::Evaluator;
use super::modulo::{Mode, no_residue};
use super::names::Meaning;
use super::product::has_euclidean_division;
use crate::syntax::{Binary, Expression, Function, Kind, Span, Unary};

pub struct Ambient {
    pub ring: Arc<Structure>,
    /// How many functions were running when it began.
    pub calls: usize,
    /// It comes from `mod`, which also reduces polynomials of a ring that maps onto it.
    pub is_modulo: bool,
}

impl Evaluator<'_> {
    pub(super) fn ring(&self) -> Option<&Structure> {
        self.ambient.last().map(|ambient| &*ambient.ring).or(self.state.ring.as_deref())
    }

    pub(super) fn domain(&self) -> &Domain {
        self.ring().map_or(&Domain::Rationals, Structure::domain)
    }

    pub(super) fn under<T>(
        &mut self,
        ring: impl Into<Arc<Structure>>,
        is_modulo: bool,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.ambient.push(Ambient { ring: ring.into(), is_modulo, calls: self.calls.len() });
        let result = work(self);
        self.ambient.pop();
        result
    }

    pub(super) fn use_ring(&mut self, ring: Option<&Expression>) -> Result<()> {
        if ring.is_none() {
            self.state.ranking = None;
        }
        self.state.ring = ring.map(|ring| self.ring_of(ring)).transpose()?.map(Arc::new);
        if let (Some(written), Some(ring)) = (ring, self.state.ring.clone()) {
            self.note_ring_in_i(&ring, written.span);
        }
        self.state.ring_stamp = self.state.scope.stamp();
        if let Some(extension) = self.state.ring_in_use().extension()
            && self
                .state
                .scope
                .get(&extension.generator)
                .is_some_and(|entry| !matches!(entry.binding, super::Binding::Variable))
        {
            self.output.note(message!("generator-hides-value", generator = extension.generator));
        }
        Ok(())
    }

    /// `use lex [x, y]`, unless the script has a ring of that name.
    pub(super) fn use_order(&mut self, word: &Symbol, variables: &[Symbol], span: Span) -> Result<()> {
        if variables.is_empty() && matches!(self.meaning(word), Meaning::Value(Value::Ring(_))) {
            return self.use_ring(Some(&Expression { kind: Kind::Name(word.clone()), span }));
        }
        for (index, name) in variables.iter().enumerate() {
            if variables[..index].contains(name) {
                return Err(error!(Argument, "variable-listed-twice", name));
            }
            if !matches!(self.meaning(name), Meaning::Variable) {
                return Err(error!(Argument, "not-a-variable", name));
            }
        }
        let order = MonomialOrder::named(&word.as_str().to_ascii_lowercase());
        self.state.ranking = order.map(|order| Ranking { order, variables: variables.into() });
        Ok(())
    }

    /// A stored value with its polynomials over the ring at hand. Those of an unrelated ring keep theirs.
    pub(super) fn brought_in(&self, value: Value) -> Result<Value> {
        let value =
            if self.quotient().is_some() { self.leaves(&value, |leaf| self.in_quotient(leaf.clone()))? } else { value };
        let domain = self.domain();
        if *domain == Domain::Rationals
            || !value.any(&mut |inner| inner.space().is_some_and(|space| space.domain != *domain))
        {
            return Ok(value);
        }
        self.leaves(&value, |leaf| match leaf.space() {
            Some(_) if Space::common(domain, [leaf]).is_ok() => leaf.mapped_into(domain, self.context),
            Some(space)
                if self.ambient.last().is_some_and(|ambient| ambient.is_modulo) && leaf.as_polynomial().is_some() =>
            {
                match value::reduce_domain(&space.domain, &domain.characteristic()) {
                    Some(image) => value::lift(leaf, self.context).mapped_into(&image, self.context),
                    None => Ok(leaf.clone()),
                }
            }
            _ => Ok(leaf.clone()),
        })
    }

    pub(super) fn leaves(&self, value: &Value, leaf: impl Fn(&Value) -> Result<Value>) -> Result<Value> {
        value.map_leaves(&leaf, self.context)
    }

    pub(super) fn is_over_integers(&self) -> bool {
        self.ring().map(Structure::base) == Some(&Structure::Integers)
    }

    /// Refuses a residue of polynomials that has left Z, where Z was asked for.
    pub(super) fn check_over_integers(&self, residue: &Value) -> Result<()> {
        let has_fraction =
            &mut |part: &Value| (part.as_number().is_some() || part.as_polynomial().is_some()) && !part.is_integral();
        if self.is_over_integers() && residue.any(has_fraction) {
            return Err(error!(Undefined, "result-needs-fractions").with_hint(message!("hint-pseudodiv-or-rationals")));
        }
        Ok(())
    }

    pub(super) fn check_belongs(&self, leaf: &Value) -> Result<()> {
        leaf.space().map_or(Ok(()), |_| Space::common(self.domain(), [leaf]).map(drop))
    }

    /// `e in K`; with a list on the right, whether `e` is an item of it.
    pub(super) fn within(&mut self, body: &Expression, ring: &Expression, outer: Mode) -> Result<Value> {
        let right = self.apart(|evaluator| evaluator.untraced(|evaluator| evaluator.ring_or_value(ring)))?;
        if let Value::Curve(curve) = &right {
            return self.within_curve(body, curve).and_then(|value| self.reduce(value, outer));
        }
        let Some(ring) = right.as_ring(self.context).map_err(|error| error.at(ring.span))? else {
            return self.apart(|evaluator| evaluator.membership(body, &right, ring)).map(Value::from);
        };
        self.note_ring_in_i(&ring, body.span);
        let is_integers = *ring.base() == Structure::Integers;
        let (ring, uses) = (Arc::new(ring), self.ring_uses);
        let has_call = self.under(Arc::clone(&ring), false, |evaluator| Ok(evaluator.has_call(body)))?;
        let result = self.under(Arc::clone(&ring), false, |evaluator| {
            if has_call {
                return match evaluator.evaluate(body, Mode::WHOLE)? {
                    root @ (Value::Number(Scalar::Surd(_)) | Value::Radical(_)) if evaluator.domain().is_finite() => {
                        Err(no_residue(&root))
                    }
                    value => Ok(value),
                };
            }
            let value = evaluator.worked_in_ring(body)?;
            if value.as_packed().is_some_and(|packed| evaluator.domain().word() == Some(&packed.ring)) {
                return Ok(value);
            }
            evaluator.leaves(&value, |leaf| {
                evaluator.check_belongs(leaf)?;
                let is_residue = leaf.space().is_some_and(|space| space.domain.is_finite());
                if is_residue && !evaluator.domain().is_finite() {
                    return Err(error!(Argument, "residues-do-not-map"));
                }
                if is_integers && !leaf.coefficients().is_some_and(|all| all.iter().all(Scalar::is_integer)) {
                    return Err(error!(Undefined, "outside-integers", value = leaf));
                }
                if ring.quadratic().is_some_and(|order| !crate::builtins::quadratic::lies_in(order, leaf)) {
                    let ring = Value::Ring(Arc::clone(&ring));
                    return Err(error!(Undefined, "outside-quadratic-ring", value = leaf, ring));
                }
                if let Some(ring) = evaluator.quotient() {
                    return ring.element(leaf, evaluator.context);
                }
                // The norm of 2 depends on its field.
                match leaf.as_rational().and(evaluator.domain().extension()) {
                    Some(_) => leaf.mapped_into(evaluator.domain(), evaluator.context),
                    None => Ok(leaf.clone()),
                }
            })
        })?;
        let result = result.curves_over(ring.domain(), self.context)?;
        let is_quotient =
            ring.domain().is_finite() || ring.domain().extension().is_some() || ring.quadratic().is_some();
        if std::mem::replace(&mut self.ring_uses, uses) == uses && has_call && is_quotient && !result.holds_polynomial()
        {
            self.note_at(body.span, |evaluator| {
                let name = Value::Ring(Arc::clone(&ring));
                message!("ring-had-no-part", text = evaluator.quoted(body.span), ring = name)
            });
        }
        if matches!(result, Value::Number(Scalar::Surd(_)) | Value::Radical(_))
            && (matches!(*ring, Structure::Integers | Structure::Domain(Domain::Rationals))
                || *ring == Structure::Reals && !result.is_exact_real())
        {
            self.note_at(body.span, |_| message!("outside-ring", result, ring = Value::Ring(Arc::clone(&ring))));
        }
        self.asked_ring = (!has_call).then_some(ring);
        self.reduce(result, outer)
    }

    /// Evaluates with the numbers, too, as elements of the ring at hand.
    pub(super) fn worked_in_ring(&mut self, body: &Expression) -> Result<Value> {
        let domain = self.domain().clone();
        if !domain.is_finite() {
            return self.evaluate(body, Mode::WHOLE);
        }
        let characteristic = Value::from(domain.characteristic());
        let value = self.evaluate_reducing(body, Mode { integer: Some(&characteristic), polynomial: None })?;
        if let Some(packed) = value.as_packed().map(|_| value.clone()).or_else(|| value.packed_in(&domain)) {
            return Ok(packed);
        }
        self.leaves(&value, |leaf| {
            if leaf.space().is_some() { Ok(leaf.clone()) } else { leaf.mapped_into(&domain, self.context) }
        })
    }

    /// The value of an expression that is about to be printed.
    pub(super) fn printed(&mut self, expression: &Expression) -> Result<Value> {
        let is_lone_name = expression.as_name().is_some();
        let in_ring = self.domain().is_finite() && !is_lone_name && !self.has_call(expression);
        let value = if in_ring { self.worked_in_ring(expression)? } else { self.evaluate(expression, Mode::WHOLE)? };
        match &value {
            Value::Equation(equation) if !is_lone_name => {
                Ok(equation.truth(self.context)?.map_or(value.clone(), Value::from))
            }
            _ => self.without_ring_in_use(value.unpacked()),
        }
    }

    /// The formula that this part calls, itself or through `map`.
    pub(super) fn formula_called(&self, part: &Expression) -> Option<Arc<Function>> {
        let meant = |name: &Symbol| match self.meaning(name) {
            Meaning::Function(function) => Some(function),
            Meaning::Value(Value::Function(callable)) => super::functions::definition(&callable).cloned(),
            _ => None,
        };
        let written = |function: &Expression| match &function.ungrouped().kind {
            Kind::Lambda(function) => Some(Arc::clone(function)),
            Kind::Name(name) => meant(name),
            _ => None,
        };
        let function = match &part.kind {
            Kind::Apply(call) if call.name.as_str() == "map" && self.state.scope.get(&call.name).is_none() => {
                written(call.arguments.first()?)
            }
            Kind::Apply(call) => meant(&call.name),
            Kind::Call(callee, _) if callee.ungrouped().as_name().is_none() => written(callee),
            _ => None,
        };
        function.filter(|function| function.formula().is_some())
    }

    /// Whether it calls a function, or has an operator that speaks of whole numbers or of another ring.
    /// A formula counts as its body.
    pub(super) fn has_call(&self, expression: &Expression) -> bool {
        self.has_call_within(expression, &[], &mut Vec::new())
    }

    fn has_call_within(&self, part: &Expression, parameters: &[Symbol], seen: &mut Vec<u64>) -> bool {
        let is_parameter =
            |part: &Expression| matches!(&part.kind, Kind::Apply(call) if parameters.contains(&call.name));
        if let Some(function) = self.formula_called(part).filter(|_| !is_parameter(part)) {
            if seen.contains(&function.serial) {
                return false;
            }
            seen.push(function.serial);
            let mut calls = |part: &Expression| {
                stacker::maybe_grow(64 << 10, 1 << 20, || self.has_call_within(part, &function.parameters, seen))
            };
            // The arguments are worked whole, so only a function among them has a say.
            return function.formula().is_some_and(&mut calls)
                || part.any_child(&mut |argument| match (
                    &argument.kind,
                    argument.as_name().map(|name| self.meaning(name)),
                ) {
                    (Kind::Lambda(lambda), _) => lambda.formula().is_none_or(&mut calls),
                    (_, Some(Meaning::Function(given))) => given.formula().is_none_or(&mut calls),
                    (_, Some(Meaning::Value(Value::Function(given)))) => {
                        super::functions::definition(&given).and_then(|given| given.formula()).is_none_or(&mut calls)
                    }
                    (Kind::Name(name), Some(Meaning::Unknown)) => crate::builtins::find(name.as_str()).is_some(),
                    _ => false,
                });
        }
        let is_call = match &part.kind {
            Kind::Apply(application) => !is_parameter(part) && self.is_callable(&application.name),
            Kind::Binary(operator, ..) => matches!(operator, Binary::Modulo | Binary::In | Binary::Divides),
            Kind::Unary(operator, _) => *operator == Unary::Absolute,
            Kind::Dictionary(_) => true,
            Kind::Product(factors) => has_euclidean_division(factors),
            _ => false,
        };
        is_call
            || part.any_child(&mut |child| {
                stacker::maybe_grow(64 << 10, 1 << 20, || self.has_call_within(child, parameters, seen))
            })
    }
}
