//! Lists: building, indexing, and looping over them.

use std::ops::RangeInclusive;
use std::sync::Arc;

use algebra::domain::Scalar;
use algebra::extension::FiniteField;
use kernel::{Error, Result};
use rug::Integer;
use steps::value::{Value, named_ring};

use super::modulo::Mode;
use super::names::Meaning;
use super::origin::Origin;
use super::statement::Flow;
use super::{Evaluator, with_stack};
use crate::syntax::{Binary, Clause, Expression, Kind, Pattern, Statement, Unary};

/// A loop over a range builds no list, so it may be longer than one; this many steps take half an hour.
pub(super) const MAX_LOOP_STEPS: f64 = 1e10;

pub(super) type Sequence = Box<dyn Iterator<Item = Value>>;

/// What a loop does with each item.
pub(super) enum Pass<'p> {
    Block(&'p [Statement]),
    /// The rest of a comprehension.
    Collect {
        item: &'p Expression,
        clauses: &'p [Clause],
        mode: Mode<'p>,
        items: &'p mut Vec<Value>,
    },
}

/// The place in a list of an index that starts at 1, or at -1 from the end.
pub(super) fn position(index: &Value, length: usize) -> Result<usize> {
    let whole = index.as_number().filter(|number| number.is_integer());
    match whole.ok_or_else(|| error!(Argument, "index-not-integer", kind = index.kind()))? {
        Scalar::Small(index) if (1..=length as i64).contains(index) => Ok(*index as usize - 1),
        Scalar::Small(index) if (-(length as i64)..0).contains(index) => Ok((length as i64 + index) as usize),
        _ => Err(error!(Undefined, "index-out-of-range", index, length)),
    }
}

pub(super) fn missing_key(key: &Value) -> Error {
    error!(Undefined, "no-such-key", key)
}

impl Evaluator<'_> {
    pub(super) fn items(&mut self, items: &[Expression], mode: Mode) -> Result<Vec<Value>> {
        let values = items.iter().map(|item| self.item(item, mode)).collect::<Result<Vec<_>>>()?;
        Value::check_items(&values, self.context)?;
        Ok(values)
    }

    pub(super) fn item(&mut self, item: &Expression, mode: Mode) -> Result<Value> {
        self.operand_item(item, mode).map(Value::unpacked)
    }

    /// For a name to hold, and not a list.
    pub(super) fn operand_item(&mut self, item: &Expression, mode: Mode) -> Result<Value> {
        self.context.poll()?;
        match self.value_or_function(item, mode)? {
            Value::Nothing => Err(error!(Argument, "no-value").at(item.span)),
            value => Ok(value),
        }
    }

    /// The first integer of a range, and how many there are.
    fn bounds(&mut self, low: &Expression, high: &Expression) -> Result<(Scalar, f64)> {
        let mut end = |end: &Expression| {
            let value = self.apart(|evaluator| evaluator.evaluate(end, Mode::WHOLE))?;
            let refusal = || error!(Argument, "range-end-not-integer", kind = value.kind()).at(end.span);
            value
                .as_number()
                .filter(|number| number.is_integer())
                .cloned()
                .ok_or_else(|| refusal().with_hint(message!("hint-make-integer")))
        };
        let (low, high) = (end(low)?, end(high)?);
        let count = high.minus(&low).to_integer().map_or(0.0, |difference| difference.to_f64() + 1.0);
        Ok((low, count.max(0.0)))
    }

    pub(super) fn range(&mut self, low: &Expression, high: &Expression) -> Result<Value> {
        let (low, count) = self.bounds(low, high)?;
        self.context.check_length(count)?;
        self.context.check_bytes(count * low.bits() as f64 / 8.0)?;
        kernel::memory::check_spare(count * size_of::<Value>() as f64)?;
        Ok(Value::list((0..count as i64).map(|step| Value::Number(low.plus(&step.into())))))
    }

    /// Runs the pass for each item until it says how the loop ends. The loop's names get their old meaning back.
    pub(super) fn iterate(&mut self, pattern: &Pattern, source: &Expression, mut pass: Pass) -> Result<Option<Flow>> {
        let (items, origin) =
            self.with_origin(|evaluator| evaluator.sequence(source)).map_err(|error| error.at(source.span))?;
        let names = pattern.names();
        let hidden: Vec<_> = names.iter().map(|name| self.state.scope.replace(name, None)).collect();
        let outer = (self.loops, self.loop_names.len());
        self.loops += 1;
        if self.calls.is_empty() {
            self.loop_names.extend(names.iter().copied().cloned());
        }
        let (mut result, mut items) = (Ok(None), items.peekable());
        while let Some(item) = items.next() {
            let assigned = self.context.poll().and_then(|()| self.assign(pattern, item, origin));
            result = assigned.and_then(|()| match &mut pass {
                Pass::Block(body) => self.block(body).map(Flow::after_pass),
                Pass::Collect { item, clauses, mode, items } => {
                    self.collect(item, clauses, *mode, items).map(|()| None)
                }
            });
            if !matches!(result, Ok(None)) {
                break;
            }
            if origin == Origin::Plain && items.peek().is_some() {
                self.loop_in_words((pattern, source), &mut items, &mut pass);
            }
        }
        self.loops = outer.0;
        self.loop_names.truncate(outer.1);
        for (name, entry) in names.into_iter().zip(hidden).rev() {
            self.state.scope.replace(name, entry);
        }
        result
    }

    fn sequence(&mut self, source: &Expression) -> Result<Sequence> {
        if let Kind::Binary(Binary::Range, low, high) = &source.ungrouped().kind {
            let (low, count) = self.bounds(low, high)?;
            if count > MAX_LOOP_STEPS {
                return Err(error!(Limit, "loop-limit"));
            }
            return Ok(Box::new((0..count as i64).map(move |step| Value::Number(low.plus(&step.into())))));
        }
        let value = self.evaluate(source, Mode::WHOLE)?;
        if let Value::Curve(curve) = &value {
            return Ok(Box::new(crate::builtins::curves::items(curve, self.context)?.into_iter()));
        }
        match value.as_ring(self.context)? {
            Some(ring) if ring.domain().is_finite() && *ring.base() == ring => {
                self.from_polynomial.set(false);
                let domain = ring.domain().clone();
                let size = domain.size().to_f64();
                self.context.check_length(size)?;
                Ok(Box::new(
                    (0..size as u64).map(move |index| Value::element(&domain, domain.element(&Integer::from(index)))),
                ))
            }
            _ => match value.items() {
                Some(items) => Ok(Box::new(items.into_owned().into_iter())),
                None => Err(error!(Argument, "cannot-loop", kind = value.kind())),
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
            Some((Clause::For(pattern, source), clauses)) => {
                with_stack(|| self.iterate(pattern, source, Pass::Collect { item, clauses, mode, items }).map(drop))
            }
        }
    }

    pub(super) fn index(&mut self, list: &Expression, indices: &[Expression], mode: Mode) -> Result<Value> {
        let uses = self.ring_uses;
        // A stored list is not brought into the ring whole, only the item.
        let mut value = match list.as_name().map(|name| (name, self.meaning(name))) {
            Some((name, Meaning::Value(value)))
                if matches!(value, Value::Dictionary(_) | Value::Text(_))
                    || value.is_array()
                    || value.as_list().is_some() =>
            {
                self.pass_on(self.origin_of(name));
                value
            }
            Some((_, Meaning::Value(value))) if value.items().is_some() => value,
            Some((name, Meaning::Variable)) => {
                named_ring(&self.subscripted_ring(name).unwrap_or_else(|| name.clone()), self.context)?
                    .map(Value::from)
                    .ok_or_else(|| {
                        error!(Name, "variable-indexed", name).with_hint(message!("hint-numbered-variable", name))
                    })?
            }
            _ => self.ring_or_value(list)?,
        };
        if !value.is_array()
            && let Some(ring) = value.as_ring(self.context)?
        {
            return self.polynomial_ring(&ring, indices).map(Value::from);
        }
        if indices.is_empty() {
            return Err(error!(Syntax, "index-missing"));
        }
        // Under a ring its elements are no plain numbers, so those in the result of a call are exponents and the like.
        let is_count = self.ring_uses != uses;
        let part = self.matrix_part(&value, indices)?;
        for index in indices.iter().filter(|_| part.is_none()) {
            if !matches!(value, Value::Dictionary(_) | Value::Text(_))
                && value.as_list().is_none()
                && value.items().is_none()
            {
                let error = error!(Argument, "no-items", kind = value.kind()).at(list.span);
                let is_factor = matches!(list.kind, Kind::Number(_) | Kind::Group(_));
                return Err(if is_factor { error.with_hint(message!("hint-round-brackets")) } else { error });
            }
            value = self.apart(|evaluator| evaluator.pick(&value, index)).map_err(|error| error.at(index.span))?;
        }
        let value = part.unwrap_or(value);
        if value.has_variable() {
            self.pass_on(Origin::Polynomial);
        }
        let value = self.brought_in(value)?;
        if is_count {
            let span = list.span.to(indices[indices.len() - 1].span);
            return self.counted(value, mode, |evaluator| evaluator.quoted(span) + "]");
        }
        self.reduce(value, mode)
    }

    /// The value of an index into so many items. `L[2..-1]` runs to the last.
    pub(super) fn key(&mut self, index: &Expression, length: usize) -> Result<Value> {
        match self.range_in_words(index, length) {
            Some((range, true)) => Ok(Value::list(range)),
            _ => self.evaluate(index, Mode::WHOLE),
        }
    }

    /// The indices of a range that starts at 1 or later, and whether its end was counted from the last.
    fn range_in_words(&self, index: &Expression, length: usize) -> Option<(RangeInclusive<i64>, bool)> {
        let Kind::Binary(Binary::Range, low, high) = &index.kind else { return None };
        let is_negated = matches!(&high.kind, Kind::Unary(Unary::Negate, end) if matches!(end.kind, Kind::Number(_)));
        let (low, high) = (self.in_words(low).filter(|&low| low >= 1)?, self.in_words(high)?);
        Some(if is_negated && high < 0 { (low..=length as i64 + 1 + high, true) } else { (low..=high, false) })
    }

    fn pick(&mut self, collection: &Value, index: &Expression) -> Result<Value> {
        let items = match collection {
            Value::Dictionary(dictionary) => {
                let key = self.evaluate(index, Mode::WHOLE)?;
                return dictionary.get(&key, self.context)?.cloned().ok_or_else(|| missing_key(&key));
            }
            Value::Text(text) if text.is_ascii() => None,
            _ => collection.items(),
        };
        let length = if let (Value::Text(text), None) = (collection, &items) {
            text.len()
        } else {
            items.as_deref().map_or(0, <[_]>::len)
        };
        if let Some((range, _)) = self.range_in_words(index, length).filter(|(range, _)| !range.is_empty())
            && let Some(run) =
                items.as_deref().and_then(|items| items.get(*range.start() as usize - 1..*range.end() as usize))
        {
            return Ok(Value::List(Arc::new(run.to_vec())));
        }
        let key = self.key(index, length)?;
        if let (Value::Text(text), None, None) = (collection, &items, key.as_list()) {
            return position(&key, length).map(|at| text[at..=at].into());
        }
        let items = items.or_else(|| collection.items()).unwrap_or_default();
        let pick = |index: &Value| position(index, items.len()).map(|at| items[at].clone());
        match key.as_list() {
            Some(several) => several.iter().map(pick).collect::<Result<Vec<_>>>().map(Value::list),
            None => pick(&key),
        }
    }
}
