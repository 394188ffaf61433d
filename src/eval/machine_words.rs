//! Arithmetic, tests and the user's functions on integers that fit a machine word, with no value built on the way.
//! It changes nothing, so that at an overflow or anything else it gives `None` and the general path starts afresh.

use std::sync::Arc;

use algebra::domain::Scalar;
use algebra::symbol::Symbol;
use steps::value::Value;

use super::functions::{Arguments, Callee, MAX_CALL_DEPTH};
use super::origin::Origin;
use super::scope::Entry;
use super::{Binding, Evaluator};
use crate::builtins::words::{Word, power_modulo};
use crate::syntax::{Application, Binary, Expression, Function, Kind, Operator, Pattern};
use crate::syntax::{Statement, StatementKind, Unary, Update};

/// Bounds how often a part of an expression is tried in vain.
const TRIAL_DEPTH: u32 = 6;
/// Bounds the stack that one call takes, which must be left before it starts.
const BODY_DEPTH: u32 = 32;
const CALL_STACK_BYTES: usize = 256 << 10;
const MOST_ARGUMENTS: usize = 4;

enum Flow {
    Next(Option<Word>),
    Return(Word),
    Break,
    Continue,
}

struct Run<'e, 'a> {
    evaluator: &'e Evaluator<'a>,
    /// Those of the innermost call start at `first_local`. A loop's name hides an earlier one.
    locals: Vec<(Symbol, Word)>,
    first_local: usize,
    calls: usize,
}

impl<'a> Evaluator<'a> {
    fn run_in_words(&self) -> Run<'_, 'a> {
        Run { evaluator: self, locals: Vec::new(), first_local: 0, calls: 0 }
    }

    /// No ring gives a comparison or a call another meaning, and nobody watches them.
    fn is_plain(&self) -> bool {
        self.ring().is_none()
            && self.work.is_none()
            && self.memory.is_none()
            && self.deferred.is_empty()
            && !self.is_checking
    }

    pub(super) fn in_words(&self, expression: &Expression) -> Option<i64> {
        self.run_in_words().integer(expression, TRIAL_DEPTH)
    }

    pub(super) fn truth_in_words(&self, condition: &Expression) -> Option<bool> {
        self.is_plain().then(|| self.run_in_words().truth(condition, TRIAL_DEPTH))?
    }

    /// A function that has failed once is not tried again in this statement, so at most one run of each is wasted.
    pub(super) fn call_in_words(&mut self, callee: Callee, arguments: &Arguments) -> Option<Value> {
        if !self.is_plain() || self.beyond_words.contains(&callee.function.serial) {
            return None;
        }
        let mut run = self.run_in_words();
        for (name, value) in callee.captured {
            run.locals.push((name.clone(), Word::of(value)?));
        }
        for (name, argument) in callee.function.parameters.iter().zip(arguments) {
            let Some((Binding::Value(value), Origin::Plain)) = argument else { return None };
            run.locals.push((name.clone(), Word::of(value)?));
        }
        let result = run.body(callee.function, 0);
        if result.is_none() {
            self.beyond_words.insert(callee.function.serial);
        }
        result.map(Word::value)
    }
}

impl<'e> Run<'e, '_> {
    fn local(&mut self, name: &Symbol) -> Option<&mut Word> {
        self.locals[self.first_local..].iter_mut().rev().find(|(local, _)| local == name).map(|(_, word)| word)
    }

    fn entry(&self, name: &Symbol) -> Option<&'e Entry> {
        let scope = &self.evaluator.state.scope;
        if self.calls == 0 { scope.get(name) } else { scope.global(name) }
    }

    fn stored(&self, name: &Symbol) -> Option<&'e Value> {
        // A ring's generator or variable may hide the name.
        if !self.evaluator.ambient.is_empty() || self.evaluator.domain().extension().is_some() {
            return None;
        }
        match self.entry(name)? {
            Entry { binding: Binding::Value(value), origin: Origin::Plain | Origin::Written, .. } => Some(value),
            _ => None,
        }
    }

    fn integer(&mut self, expression: &Expression, depth: u32) -> Option<i64> {
        if let Kind::Number(Scalar::Small(n)) = expression.kind {
            return Some(n);
        }
        if let Word::Integer(n) = self.word(expression, depth)? { Some(n) } else { None }
    }

    fn truth(&mut self, expression: &Expression, depth: u32) -> Option<bool> {
        if let Word::Truth(truth) = self.word(expression, depth)? { Some(truth) } else { None }
    }

    fn word(&mut self, expression: &Expression, depth: u32) -> Option<Word> {
        let below = depth.checked_sub(1);
        Some(Word::Integer(match &expression.kind {
            Kind::Number(Scalar::Small(n)) => *n,
            Kind::Name(name) => return self.local(name).copied().or_else(|| Word::of(self.stored(name)?)),
            Kind::Group(inner) => return self.word(inner, below?),
            Kind::Unary(Unary::Negate, inner) => self.integer(inner, below?)?.checked_neg()?,
            Kind::Binary(Binary::Power, base, exponent) => {
                self.integer(base, below?)?.checked_pow(self.integer(exponent, below?)?.try_into().ok()?)?
            }
            Kind::Sum(terms) => {
                let mut sum = 0_i64;
                for (is_subtracted, term) in terms {
                    let term = self.integer(term, below?)?;
                    sum = if *is_subtracted { sum.checked_sub(term) } else { sum.checked_add(term) }?;
                }
                sum
            }
            Kind::Product(factors) => {
                let (mut product, mut previous) = (1_i64, Operator::Times);
                for (operator, factor) in factors {
                    // `1/2f(3)` is refused as ambiguous.
                    if (previous, *operator) == (Operator::Divide, Operator::Juxtaposed) {
                        return None;
                    }
                    (product, previous) = (combine(product, *operator, self.integer(factor, below?)?)?, *operator);
                }
                product
            }
            kind if self.calls > 0 || self.evaluator.is_plain() => return self.plain_word(kind, below?),
            _ => return None,
        }))
    }

    /// What means the same as on paper only where no ring is in use.
    fn plain_word(&mut self, kind: &Kind, depth: u32) -> Option<Word> {
        Some(Word::Truth(match kind {
            Kind::Boolean(truth) => *truth,
            Kind::Apply(application) => return self.call(application, depth),
            Kind::Index(list, indices) => return self.item(list.as_name()?, indices, depth),
            Kind::Choice(branches, otherwise) => {
                for (condition, value) in branches {
                    if self.truth(condition, depth)? {
                        return self.word(value, depth);
                    }
                }
                return self.word(otherwise, depth);
            }
            // A sum as a modulus may get a note.
            Kind::Binary(Binary::Modulo, body, modulus) if !matches!(modulus.kind, Kind::Sum(_)) => {
                let modulus = self.integer(modulus, depth).filter(|&modulus| modulus > 1)?;
                return self.residue(body, modulus, depth).map(Word::Integer);
            }
            Kind::Unary(Unary::Not, inner) => !self.truth(inner, depth)?,
            Kind::Binary(Binary::And, left, right) => self.truth(left, depth)? && self.truth(right, depth)?,
            Kind::Binary(Binary::Or, left, right) => self.truth(left, depth)? || self.truth(right, depth)?,
            Kind::Binary(operator, left, right) => {
                let holds: fn(&i64, &i64) -> bool = match operator {
                    Binary::Equal => i64::eq,
                    Binary::NotEqual => i64::ne,
                    Binary::Less => i64::lt,
                    Binary::LessOrEqual => i64::le,
                    Binary::Greater => i64::gt,
                    Binary::GreaterOrEqual => i64::ge,
                    _ => return None,
                };
                holds(&self.integer(left, depth)?, &self.integer(right, depth)?)
            }
            _ => return None,
        }))
    }

    fn residue(&mut self, body: &Expression, modulus: i64, depth: u32) -> Option<i64> {
        let (depth, wide) = (depth.checked_sub(1)?, i128::from(modulus));
        let whole = match &body.kind {
            Kind::Number(_) | Kind::Name(_) => self.integer(body, depth)?.into(),
            Kind::Group(inner) => return self.residue(inner, modulus, depth),
            Kind::Binary(Binary::Power, base, exponent)
                if !exponent.any(&mut |part| matches!(part.kind, Kind::Apply(_))) =>
            {
                return power_modulo(self.residue(base, modulus, depth)?, self.integer(exponent, depth)?, modulus);
            }
            Kind::Sum(terms) => terms.iter().try_fold(0, |sum, (is_subtracted, term)| {
                Some(sum + i128::from(self.residue(term, modulus, depth)?) * if *is_subtracted { -1 } else { 1 })
            })?,
            Kind::Product(factors) => factors.iter().try_fold(1, |product, (operator, factor)| {
                matches!(operator, Operator::Times | Operator::Juxtaposed).then_some(())?;
                Some(product * i128::from(self.residue(factor, modulus, depth)?) % wide)
            })?,
            _ => return None,
        };
        Some(whole.rem_euclid(wide) as i64)
    }

    fn item(&mut self, list: &Symbol, indices: &[Expression], depth: u32) -> Option<Word> {
        let (None, [index]) = (self.local(list), indices) else { return None };
        let Value::List(items) = self.stored(list)? else { return None };
        Word::of(items.get(usize::try_from(self.integer(index, depth)?).ok()?.checked_sub(1)?)?)
    }

    fn call(&mut self, Application { name, arguments, settings, .. }: &Application, depth: u32) -> Option<Word> {
        if self.local(name).is_some() || !settings.is_empty() || arguments.len() > MOST_ARGUMENTS {
            return None;
        }
        match self.entry(name).map(|entry| &entry.binding) {
            // Outside a function the rest of the expression may fail, and a long call would be wasted at each try.
            Some(Binding::Function(function)) if self.calls > 0 && function.parameters.len() == arguments.len() => {
                let mut words = [Word::Integer(0); MOST_ARGUMENTS];
                for (word, argument) in words.iter_mut().zip(arguments) {
                    *word = self.word(argument, depth)?;
                }
                let first = self.locals.len();
                function.parameters.iter().zip(words).for_each(|(name, word)| self.locals.push((name.clone(), word)));
                self.body(function, first)
            }
            Some(_) => None,
            None => {
                let (run, mut integers) = (self.evaluator.known_builtin(name)?.1?, [0; MOST_ARGUMENTS]);
                for (integer, argument) in integers.iter_mut().zip(arguments) {
                    *integer = self.integer(argument, depth)?;
                }
                run(&integers[..arguments.len()])
            }
        }
    }

    fn body(&mut self, function: &Arc<Function>, first_local: usize) -> Option<Word> {
        let has_room = self.calls + self.evaluator.calls.len() < MAX_CALL_DEPTH
            && stacker::remaining_stack().is_some_and(|bytes| bytes >= CALL_STACK_BYTES);
        if !has_room
            || self.evaluator.context.cancel.is_stopped()
            || super::symbolic::divides_letter(function).is_some()
        {
            return None;
        }
        let outer = std::mem::replace(&mut self.first_local, first_local);
        self.calls += 1;
        let flow = self.block(&function.body, &function.source, BODY_DEPTH)?;
        (self.calls, self.first_local) = (self.calls - 1, outer);
        self.locals.truncate(first_local);
        if let Flow::Next(Some(word)) | Flow::Return(word) = flow { Some(word) } else { None }
    }

    fn block(&mut self, statements: &[Statement], source: &str, depth: u32) -> Option<Flow> {
        let (depth, mut last) = (depth.checked_sub(1)?, Flow::Next(None));
        for (index, statement) in statements.iter().enumerate() {
            // After an assignment such a line gets a note.
            if index > 0 && statement.span.of(source).starts_with(['+', '-', '−']) {
                return None;
            }
            last = self.statement(statement, source, depth)?;
            if !matches!(last, Flow::Next(_)) {
                break;
            }
        }
        Some(last)
    }

    fn set(&mut self, target: &Pattern, word: Word) -> Option<()> {
        let Pattern::Name(name) = target else { return None };
        match self.local(name) {
            Some(slot) => *slot = word,
            None => self.locals.push((name.clone(), word)),
        }
        Some(())
    }

    fn statement(&mut self, statement: &Statement, source: &str, depth: u32) -> Option<Flow> {
        match &statement.kind {
            StatementKind::Expression(expression) => {
                return self
                    .word(expression, depth)
                    .map(|word| Flow::Next(Some(word)))
                    .or_else(|| self.jump(expression));
            }
            StatementKind::Return(value) => return self.word(value.as_ref()?, depth).map(Flow::Return),
            StatementKind::If(branches, otherwise) => {
                for (condition, body) in branches {
                    if self.truth(condition, depth)? {
                        return self.block(body, source, depth);
                    }
                }
                return otherwise.as_ref().map_or(Some(Flow::Next(None)), |body| self.block(body, source, depth));
            }
            StatementKind::Assign(Pattern::Unpack(targets, _), Expression { kind: Kind::Tuple(items), .. }) => {
                let ([first, second], [a, b]) = (&**targets, &**items) else { return None };
                let (a, b) = (self.word(a, depth)?, self.word(b, depth)?);
                self.set(first, a).and(self.set(second, b))?
            }
            StatementKind::Assign(target, value) => self.word(value, depth).and_then(|word| self.set(target, word))?,
            StatementKind::Update(Pattern::Name(name), update, operand) => {
                let operand = self.integer(operand, depth)?;
                let Word::Integer(slot) = self.local(name)? else { return None };
                *slot = match update {
                    Update::Add => slot.checked_add(operand),
                    Update::Subtract => slot.checked_sub(operand),
                    Update::Multiply => slot.checked_mul(operand),
                    Update::Divide => combine(*slot, Operator::Divide, operand),
                }?;
            }
            StatementKind::While(condition, body) => {
                while self.truth(condition, depth)? {
                    if let Some(flow) = self.pass(body, source, depth)? {
                        return Some(flow);
                    }
                }
            }
            StatementKind::For(Pattern::Name(name), range, body) => {
                let Kind::Binary(Binary::Range, low, high) = &range.ungrouped().kind else { return None };
                let (low, high, place) = (self.integer(low, depth)?, self.integer(high, depth)?, self.locals.len());
                if high as f64 - low as f64 >= super::lists::MAX_LOOP_STEPS {
                    return None;
                }
                self.locals.push((name.clone(), Word::Integer(low)));
                let mut ending = None;
                for step in low..=high {
                    self.locals[place].1 = Word::Integer(step);
                    ending = self.pass(body, source, depth)?;
                    if ending.is_some() {
                        break;
                    }
                }
                self.locals.remove(place);
                return ending.or(Some(Flow::Next(None)));
            }
            _ => return None,
        }
        Some(Flow::Next(None))
    }

    fn jump(&mut self, word: &Expression) -> Option<Flow> {
        match word.as_name().filter(|name| self.local(name).is_none() && self.entry(name).is_none())?.as_str() {
            "break" => Some(Flow::Break),
            "continue" => Some(Flow::Continue),
            _ => None,
        }
    }

    /// One pass of a loop, and what the loop ends with if it ends.
    fn pass(&mut self, body: &[Statement], source: &str, depth: u32) -> Option<Option<Flow>> {
        self.evaluator.context.poll().ok()?;
        Some(match self.block(body, source, depth)? {
            Flow::Next(_) | Flow::Continue => None,
            Flow::Break => Some(Flow::Next(None)),
            flow @ Flow::Return(_) => Some(flow),
        })
    }
}

fn combine(left: i64, operator: Operator, right: i64) -> Option<i64> {
    match operator {
        Operator::Times | Operator::Juxtaposed => left.checked_mul(right),
        Operator::Quotient => left.checked_div_euclid(right),
        Operator::Remainder => left.checked_rem_euclid(right),
        Operator::Divide => (left.checked_rem(right)? == 0).then(|| left / right),
    }
}
