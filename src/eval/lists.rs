//! Lists: building, indexing, and looping over them.

use std::sync::Arc;

use rug::Integer;

use super::modulo::Mode;
use super::names::Meaning;
use super::statement::Flow;
use super::{Binding, Evaluator, name_error, with_stack};
use crate::algebra::domain::Scalar;
use crate::algebra::ring::FiniteField;
use crate::error::{Error, Result};
use crate::symbol::Symbol;
use crate::syntax::{Binary, Clause, Expression, Kind, Pattern};
use crate::value::Value;

/// A loop over a range builds no list, so it may be longer than one; this many steps take half an hour.
const MAX_LOOP_STEPS: f64 = 1e10;

type Body<'b, 'a> = &'b mut dyn FnMut(&mut Evaluator<'a>) -> Result<Option<Flow>>;

/// The place in a list of an index that starts at 1.
fn position(index: &Value, length: usize) -> Result<usize> {
    let whole = index.as_number().filter(|number| number.is_integer());
    match whole.ok_or_else(|| Error::argument(format!("an index is an integer, not {}", index.kind())))? {
        Scalar::Small(index) if (1..=length as i64).contains(index) => Ok(*index as usize - 1),
        _ => Err(Error::undefined(format!("there is no item {index} in a list of {length}"))
            .with_hint("indices run from 1 to `len(L)`")),
    }
}

fn names_of<'p>(pattern: &'p Pattern, names: &mut Vec<&'p Symbol>) {
    match pattern {
        Pattern::Name(name) | Pattern::Item(name, ..) => names.push(name),
        Pattern::Unpack(patterns, _) => patterns.iter().for_each(|inner| names_of(inner, names)),
    }
}

impl<'a> Evaluator<'a> {
    pub(super) fn items(&mut self, items: &[Expression], mode: Mode) -> Result<Vec<Value>> {
        let values = items.iter().map(|item| self.item(item, mode)).collect::<Result<Vec<_>>>()?;
        Value::check_items(&values, self.context)?;
        Ok(values)
    }

    fn item(&mut self, item: &Expression, mode: Mode) -> Result<Value> {
        match self.evaluate(item, mode)? {
            Value::Nothing => Err(Error::argument("this has no value").at(item.span)),
            value => Ok(value),
        }
    }

    /// The first integer of a range, and how many there are.
    fn bounds(&mut self, low: &Expression, high: &Expression) -> Result<(Scalar, f64)> {
        let mut end = |end: &Expression| {
            let value = self.evaluate(end, Mode::WHOLE)?;
            let refusal =
                || Error::argument(format!("the end of a range is an integer, not {}", value.kind())).at(end.span);
            value
                .as_number()
                .filter(|number| number.is_integer())
                .cloned()
                .ok_or_else(|| refusal().with_hint("`floor`, `div` and `isqrt` give integers"))
        };
        let (low, high) = (end(low)?, end(high)?);
        let count = high.minus(&low).to_integer().map_or(0.0, |difference| difference.to_f64() + 1.0);
        Ok((low, count.max(0.0)))
    }

    pub(super) fn range(&mut self, low: &Expression, high: &Expression) -> Result<Value> {
        let (low, count) = self.bounds(low, high)?;
        self.context.check_length(count)?;
        self.context.check_bytes(count * low.bits() as f64 / 8.0)?;
        Ok(Value::list((0..count as i64).map(|step| Value::Number(low.plus(&step.into())))))
    }

    /// Runs `body` for each item until it says how the loop ends. The loop's names get their old meaning back.
    pub(super) fn iterate(
        &mut self,
        pattern: &Pattern,
        source: &Expression,
        body: Body<'_, 'a>,
    ) -> Result<Option<Flow>> {
        let items = self.sequence(source).map_err(|error| error.at(source.span))?;
        let mut names = Vec::new();
        names_of(pattern, &mut names);
        let hidden: Vec<_> = names.iter().map(|name| self.state.scope.replace(name, None)).collect();
        let mut result = Ok(None);
        for item in items {
            result = self.context.poll().and_then(|()| self.assign(pattern, item)).and_then(|()| body(self));
            if !matches!(result, Ok(None)) {
                break;
            }
        }
        for (name, entry) in names.into_iter().zip(hidden).rev() {
            self.state.scope.replace(name, entry);
        }
        result
    }

    fn sequence(&mut self, source: &Expression) -> Result<Box<dyn Iterator<Item = Value>>> {
        if let Kind::Binary(Binary::Range, low, high) = &source.ungrouped().kind {
            let (low, count) = self.bounds(low, high)?;
            if count > MAX_LOOP_STEPS {
                return Err(Error::limit("this loop is over the limit of 10^10 steps"));
            }
            return Ok(Box::new((0..count as i64).map(move |step| Value::Number(low.plus(&step.into())))));
        }
        match self.evaluate(source, Mode::WHOLE)? {
            Value::Ring(ring) if ring.domain().is_finite() && ring.base() == &*ring => {
                let domain = ring.domain().clone();
                let size = domain.size().to_f64();
                self.context.check_length(size)?;
                Ok(Box::new(
                    (0..size as u64).map(move |index| Value::element(&domain, domain.element(&Integer::from(index)))),
                ))
            }
            value => match value.items() {
                Some(items) => Ok(Box::new(items.into_owned().into_iter())),
                None => Err(Error::argument(format!("cannot loop over {}", value.kind()))
                    .with_hint("use a list, or a range such as `1..10`")),
            },
        }
    }

    pub(super) fn comprehension(&mut self, item: &Expression, clauses: &[Clause], mode: Mode) -> Result<Value> {
        let mut items = Vec::new();
        self.collect(item, clauses, mode, &mut items)?;
        Value::check_items(&items, self.context)?;
        Ok(Value::List(Arc::new(items)))
    }

    fn collect(&mut self, item: &Expression, clauses: &[Clause], mode: Mode, items: &mut Vec<Value>) -> Result<()> {
        match clauses.split_first() {
            None => {
                items.push(self.item(item, mode)?);
                self.context.check_length(items.len() as f64)
            }
            Some((Clause::If(condition), rest)) if self.truth(condition)? => {
                with_stack(|| self.collect(item, rest, mode, items))
            }
            Some((Clause::If(_), _)) => Ok(()),
            Some((Clause::For(pattern, source), rest)) => with_stack(|| {
                self.iterate(pattern, source, &mut |evaluator| {
                    evaluator.collect(item, rest, mode, items).map(|()| None)
                })
                .map(drop)
            }),
        }
    }

    pub(super) fn index(&mut self, list: &Expression, indices: &[Expression], mode: Mode) -> Result<Value> {
        // A stored list is not brought into the ring whole, only the item.
        let mut value = match list.as_name().map(|name| (name, self.meaning(name))) {
            Some((_, Meaning::Value(value))) if value.items().is_some() => value,
            Some((name, Meaning::Variable)) => {
                return Err(name_error(format!("`{name}` is a variable, not a list"))
                    .with_hint(format!("a numbered variable is `{name}1` or `{name}_1`")));
            }
            _ => self.ring_or_value(list)?,
        };
        if let Value::Ring(ring) = &value {
            return self.polynomial_ring(ring, indices).map(Value::from);
        }
        if indices.is_empty() {
            return Err(Error::syntax("an index is missing between the brackets"));
        }
        let is_count =
            !mode.is_whole() && matches!(list.kind, Kind::Apply(_) | Kind::Index(..)) && value.holds_polynomial();
        for expression in indices {
            let index = self.evaluate(expression, Mode::WHOLE)?;
            let items =
                value.items().ok_or_else(|| Error::argument(format!("{} has no items", value.kind())).at(list.span))?;
            let pick = |index: &Value| {
                position(index, items.len()).map(|at| items[at].clone()).map_err(|error| error.at(expression.span))
            };
            value = match index.as_list() {
                Some(several) => Value::list(several.iter().map(pick).collect::<Result<Vec<_>>>()?),
                None => pick(&index)?,
            };
        }
        self.reduce(self.brought_in(value)?, if is_count { Mode { integer: None, ..mode } } else { mode })
    }

    pub(super) fn assign_item(&mut self, name: &Symbol, indices: &[Expression], item: Value) -> Result<()> {
        let indices = self.items(indices, Mode::WHOLE)?;
        Value::check_items(&[indices.iter().fold(item.clone(), |inner, _| Value::list([inner]))], self.context)?;
        let unknown = || {
            name_error(format!("`{name}` is no list yet")).with_hint(format!("start with `{name} = [0 for k in 1..n]`"))
        };
        let mut whole = self.state.scope.take_value(name).ok_or_else(unknown)?;
        let mut slot = &mut whole;
        for index in &indices {
            *slot = slot.plain().clone();
            let kind = slot.kind();
            let (Value::List(items) | Value::Tuple(items)) = slot else {
                return Err(Error::argument(format!("{kind} has no items to set")));
            };
            let at = position(index, items.len())?;
            slot = &mut Arc::make_mut(items)[at];
        }
        *slot = item;
        self.state.scope.set(name, Binding::Value(whole));
        Ok(())
    }

    /// `L = append(L, …)` without a copy of L, so that building a list takes linear time.
    pub(super) fn append_in_place(&mut self, target: &Pattern, expression: &Expression) -> Result<bool> {
        let (Pattern::Name(name), Kind::Apply(call)) = (target, &expression.kind) else { return Ok(false) };
        let [list, added @ ..] = &*call.arguments else { return Ok(false) };
        let is_append =
            call.name.as_str() == "append" && self.state.scope.get(&call.name).is_none() && call.settings.is_empty();
        if !is_append
            || added.is_empty()
            || list.as_name() != Some(name)
            || !matches!(self.meaning(name), Meaning::Value(Value::List(_)))
        {
            return Ok(false);
        }
        let added = self.items(added, Mode::WHOLE)?;
        if let Some(Value::List(mut items)) = self.state.scope.take_value(name) {
            self.context.check_length((items.len() + added.len()) as f64)?;
            Arc::make_mut(&mut items).extend(added);
            self.state.scope.set(name, Binding::Value(Value::List(items)));
        }
        Ok(true)
    }
}
