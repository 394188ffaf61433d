//! Giving values to names and to their items.

use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::{Dictionary, Value};

use super::lists::{missing_key, position};
use super::modulo::Mode;
use super::names::Meaning;
use super::origin::Origin;
use super::{Binding, Evaluator};
use crate::syntax::{Binary, Expression, Kind, Pattern, Span, Update};

impl Evaluator<'_> {
    /// `target = expression`.
    pub(super) fn assignment(&mut self, target: &Pattern, expression: &Expression) -> Result<()> {
        if self.append_in_place(target, expression)? || self.unite_in_place(target, expression)? {
            return Ok(());
        }
        let (value, origin) = self.with_origin(|evaluator| evaluator.value_or_function(expression, Mode::WHOLE))?;
        self.note_whole(expression, &value, None);
        self.assign(target, value, origin)
    }

    pub(super) fn assign(&mut self, target: &Pattern, value: Value, origin: Origin) -> Result<()> {
        match target {
            Pattern::Name(name) | Pattern::Item(name, ..) if matches!(value, Value::Nothing) => {
                Err(error!(Name, "nothing-to-assign", name))
            }
            Pattern::Name(name) => {
                self.state.scope.set_with(name, Binding::Value(value), origin);
                Ok(())
            }
            Pattern::Unpack(targets, span) => match value.items() {
                Some(items) if items.len() == targets.len() => targets
                    .iter()
                    .zip(items.iter())
                    .try_for_each(|(target, item)| self.assign(target, item.clone(), origin)),
                items => {
                    let found = items
                        .map_or(value.kind().to_owned(), |items| message!("a-list-of-length", count = items.len()));
                    Err(error!(Argument, "cannot-unpack", found, count = targets.len()).at(*span))
                }
            },
            Pattern::Item(name, indices, span) => {
                let value = value.unpacked();
                Value::check_items(
                    &[indices.iter().fold(value.clone(), |inner, _| Value::list([inner]))],
                    self.context,
                )?;
                self.change_item(name, indices, *span, origin, |_, _| Ok(value))
            }
        }
    }

    /// `s += e`. An index is worked out once, since it may be random.
    pub(super) fn update(
        &mut self,
        target: &Pattern,
        update: Update,
        expression: &Expression,
        span: Span,
    ) -> Result<()> {
        let (operand, origin) = self.with_origin(|evaluator| evaluator.evaluate(expression, Mode::WHOLE))?;
        if matches!((update, &operand), (Update::Add, Value::List(_))) {
            super::matrices::refuse_lone_item(expression, &operand)?;
        }
        let combine = |evaluator: &Self, old: Value| {
            let old = evaluator.brought_in(old)?;
            match update {
                Update::Add => old.add(&operand, evaluator.context),
                Update::Subtract => old.subtract(&operand, evaluator.context),
                Update::Multiply => old.multiply(&operand, evaluator.context),
                Update::Divide => old.divide(&operand, evaluator.context),
            }
        };
        match target {
            Pattern::Item(name, indices, span) => {
                self.change_item(name, indices, *span, origin, |evaluator, old| match old {
                    Value::Nothing => Err(error!(Undefined, "no-such-key-yet")),
                    old => combine(evaluator, old).map(Value::unpacked),
                })
            }
            _ => target.names().into_iter().try_for_each(|name| {
                let Meaning::Value(old) = self.meaning(name) else {
                    return Err(error!(Name, "no-value-yet", name).with_hint(message!("hint-start-with-zero", name)));
                };
                self.note_copy(name, span);
                let origin = if origin == Origin::Polynomial { origin } else { self.origin_of(name) };
                self.assign(target, combine(self, old)?, origin)
            }),
        }
    }

    fn note_copy(&mut self, name: &Symbol, span: Span) {
        if self.state.scope.would_copy(name) {
            self.note_at(span, |_| message!("changes-own-copy", name));
        }
    }

    /// Changes `name[i][j]` in place. `change` gets the old item, which is `Nothing` for a new key.
    fn change_item(
        &mut self,
        name: &Symbol,
        indices: &[Expression],
        span: Span,
        origin: Origin,
        change: impl FnOnce(&Self, Value) -> Result<Value>,
    ) -> Result<()> {
        let indices = self.apart(|evaluator| evaluator.items(indices, Mode::WHOLE))?;
        let origin = if origin == Origin::Polynomial { origin } else { self.origin_of(name) };
        self.note_copy(name, span);
        let mut whole = self.state.scope.take_value(name).ok_or_else(|| {
            let hint = message!("hint-start-with-list", name);
            error!(Name, "no-list-yet", name).with_hint(hint).at(span)
        })?;
        let mut slot = &mut whole;
        for (count, index) in indices.iter().enumerate() {
            *slot = match slot.plain() {
                Value::Set(items) if items.is_empty() => Dictionary::default().into(),
                Value::Nothing if count > 0 => return Err(missing_key(&indices[count - 1]).at(span)),
                plain => plain.clone(),
            };
            slot = match slot {
                Value::List(items) | Value::Tuple(items) => {
                    position(index, items.len()).map(|at| &mut Arc::make_mut(items)[at])
                }
                Value::Dictionary(dictionary) => Arc::make_mut(dictionary).slot(index, self.context),
                other => Err(error!(Argument, "no-items-to-set", kind = other.kind())),
            }
            .map_err(|error| error.at(span))?;
        }
        *slot = change(self, std::mem::replace(slot, Value::Nothing)).map_err(|error| error.at(span))?;
        self.state.scope.set_with(name, Binding::Value(whole), origin);
        Ok(())
    }

    /// Whether the expression is the target itself, with indices that are the same each time they are worked out.
    fn is_target(&self, mut expression: &Expression, name: &Symbol, mut indices: &[Expression]) -> bool {
        while let (Kind::Index(list, own), [earlier @ .., last]) = (&expression.kind, indices) {
            let is_same = |index: &Expression| index.span.of(self.source()) == last.span.of(self.source());
            if !matches!(&**own, [index] if is_same(index)) || self.in_words(last).is_none() {
                return false;
            }
            (expression, indices) = (list, earlier);
        }
        indices.is_empty() && expression.as_name() == Some(name)
    }

    /// `L = append(L, …)`, `L = concat(L, […])` or `B[i] = append(B[i], …)` without a copy, so that building a
    /// list takes linear time.
    fn append_in_place(&mut self, target: &Pattern, expression: &Expression) -> Result<bool> {
        let (name, indices, call) = match (target, &expression.kind) {
            (Pattern::Name(name), Kind::Apply(call)) => (name, &[][..], call),
            (Pattern::Item(name, indices, _), Kind::Apply(call)) if self.ring().is_none() => (name, &indices[..], call),
            _ => return Ok(false),
        };
        let (list, added) = match (call.name.as_str(), &*call.arguments) {
            ("append", [list, added @ ..]) => (list, added),
            ("concat", [list, Expression { kind: Kind::List(added), .. }]) if self.ring().is_none() => {
                (list, &added[..])
            }
            _ => return Ok(false),
        };
        let is_append = self.state.scope.get(&call.name).is_none() && call.settings.is_empty();
        if !is_append || added.is_empty() || !self.is_target(list, name, indices) {
            return Ok(false);
        }
        let is_list = match indices {
            [] => matches!(self.meaning(name), Meaning::Value(Value::List(_))),
            _ => matches!(self.apart(|evaluator| evaluator.evaluate(list, Mode::WHOLE)), Ok(Value::List(_))),
        };
        if !is_list {
            return Ok(false);
        }
        let (added, origin) = self.with_origin(|evaluator| evaluator.items(added, Mode::WHOLE))?;
        if let Pattern::Item(_, _, span) = target {
            Value::check_items(
                &[indices.iter().fold(Value::list(&added), |inner, _| Value::list([inner]))],
                self.context,
            )?;
            self.change_item(name, indices, *span, origin, |evaluator, old| {
                let Value::List(mut items) = old else { return Err(error!(Argument, "no-items", kind = old.kind())) };
                evaluator.context.check_length((items.len() + added.len()) as f64)?;
                Arc::make_mut(&mut items).extend(added);
                Ok(Value::List(items))
            })?;
            return Ok(true);
        }
        let origin = if origin == Origin::Polynomial { origin } else { self.origin_of(name) };
        if let Some(Value::List(mut items)) = self.state.scope.take_value(name) {
            self.context.check_length((items.len() + added.len()) as f64)?;
            Arc::make_mut(&mut items).extend(added);
            self.state.scope.set_with(name, Binding::Value(Value::List(items)), origin);
        }
        Ok(true)
    }

    /// `S = union(S, {…})` or `S = S ∪ {…}`, for integers, without a copy.
    fn unite_in_place(&mut self, target: &Pattern, expression: &Expression) -> Result<bool> {
        let (set, added) = match &expression.kind {
            Kind::Binary(Binary::Union, set, added) => (&**set, &**added),
            Kind::Apply(call) if call.name.as_str() == "union" && self.state.scope.get(&call.name).is_none() => {
                let ([set, added], []) = (&*call.arguments, &*call.settings) else { return Ok(false) };
                (set, added)
            }
            _ => return Ok(false),
        };
        let (Pattern::Name(name), Kind::Set(added)) = (target, &added.kind) else { return Ok(false) };
        let Kind::List(added) = &added.kind else { return Ok(false) };
        // Where the first item is a number, the set has no ring that the new ones would have to join.
        let is_of_numbers = |items: &[Value]| matches!(items.first(), Some(Value::Number(_)));
        let suits = set.as_name() == Some(name)
            && self.ring().is_none()
            && matches!(self.meaning(name), Meaning::Value(Value::Set(items)) if is_of_numbers(&items));
        let added = suits.then(|| added.iter().map(|item| self.in_integers(item)).collect::<Option<Vec<_>>>());
        let (Some(added), origin) = (added.flatten(), self.origin_of(name)) else { return Ok(false) };
        if let Some(Value::Set(mut items)) = self.state.scope.take_value(name) {
            self.context.check_length((items.len() + added.len()) as f64)?;
            for item in added.into_iter().map(Value::Number) {
                if let Err(place) = items.binary_search_by(|known| known.canonical_order(&item)) {
                    Arc::make_mut(&mut items).insert(place, item);
                }
            }
            self.state.scope.set_with(name, Binding::Value(Value::Set(items)), origin);
        }
        Ok(true)
    }

    /// `global a, b`.
    pub(super) fn share(&mut self, names: &[Symbol]) -> Result<()> {
        if self.calls.is_empty() {
            return Err(error!(Syntax, "global-outside-function"));
        }
        for name in names {
            if self.state.scope.local(name).is_some() {
                return Err(error!(Name, "global-after-local", name).with_hint(message!("hint-global-first")));
            }
            self.state.scope.share(name);
            self.has_shared = true;
        }
        Ok(())
    }
}
