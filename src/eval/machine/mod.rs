//! Loops, functions and expressions on machine words and short polynomials, with no value built on the way.
//!
//! A call, or a pass of a loop, either succeeds or leaves no trace. After an overflow, an error or anything that the
//! machine does not know, the general path does that one afresh.

mod code;
mod compiler;
mod expressions;
mod integers;
mod polynomials;
mod questions;
mod run;
mod statements;

use std::iter::Peekable;
use std::rc::Rc;

use algebra::domain::Scalar;
use algebra::symbol::Symbol;
use rustc_hash::FxHashMap;
use steps::value::Value;

use self::code::{Action, Block, Outer, Program};
use self::compiler::{BODY_DEPTH, Compiler};
use self::run::Run;
use super::functions::{Arguments, Callee};
use super::lists::{Pass, Sequence};
use super::origin::Origin;
use super::{Binding, Evaluator};
use crate::builtins::words::Word;
use crate::syntax::{Expression, Pattern, Statement};

/// Bounds how often a part of an expression is tried in vain.
const TRIAL_DEPTH: u32 = 6;
/// Compiling costs about as much as so many passes. They also give the loop's names their values.
const FIRST_PASSES: u32 = 4;

/// The serial number of a function, and the place in it of a loop's head.
type Key = (Option<u64>, Option<usize>);

/// The programs of the running statement.
#[derive(Default)]
pub struct Programs(FxHashMap<Key, Attempt>);

#[derive(Default)]
struct Attempt {
    program: Option<Rc<Program>>,
    /// The names that a lambda had captured when it was compiled.
    captured: Vec<Symbol>,
    /// The passes or calls that go to the general path before the next try. It doubles with each failure in a row.
    waiting: u32,
    failures: u32,
}

impl Programs {
    /// `None` while it waits.
    fn due(&mut self, key: Key, first_wait: u32) -> Option<&mut Attempt> {
        let attempt = self.0.entry(key).or_insert_with(|| Attempt { waiting: first_wait, ..Attempt::default() });
        let is_due = attempt.waiting == 0;
        attempt.waiting = attempt.waiting.saturating_sub(1);
        is_due.then_some(attempt)
    }

    /// After several failures the names may hold other things, so it is compiled again.
    fn record(&mut self, key: Key, program: Option<Rc<Program>>, has_served: bool) {
        let attempt = self.0.entry(key).or_default();
        attempt.failures = if has_served { 0 } else { attempt.failures + 1 };
        attempt.waiting = 2_u32.saturating_pow(attempt.failures) - 1;
        attempt.program = program.filter(|_| attempt.failures < 4);
    }
}

impl<'a> Evaluator<'a> {
    /// No ring gives a comparison or a call another meaning, and nobody watches them.
    fn is_plain(&self) -> bool {
        self.ring().is_none()
            && self.work.is_none()
            && self.memory.is_none()
            && self.deferred.is_empty()
            && self.curve.is_none()
            && !self.is_checking
    }

    fn word_of(&self, expression: &Expression) -> Option<Word> {
        let mut compiler = Compiler::new(self, true);
        let node = compiler.expression(expression, TRIAL_DEPTH)?;
        compiler.settled(node)
    }

    pub(super) fn in_words(&self, expression: &Expression) -> Option<i64> {
        self.word_of(expression)?.integer()
    }

    pub(super) fn in_integers(&self, expression: &Expression) -> Option<Scalar> {
        Compiler::new(self, true).whole(expression, TRIAL_DEPTH)
    }

    pub(super) fn truth_in_words(&self, condition: &Expression) -> Option<bool> {
        self.word_of(condition)?.truth().filter(|_| self.is_plain())
    }

    pub(super) fn call_in_words(&mut self, callee: Callee, arguments: &Arguments) -> Option<Value> {
        let given = arguments.iter().map(|argument| match argument {
            Some((Binding::Value(value), Origin::Plain)) => Word::of(value),
            _ => None,
        });
        let words = callee.captured.iter().map(|(_, value)| Word::of(value)).chain(given);
        if !self.is_plain() || words.clone().any(|word| word.is_none()) {
            return None;
        }
        let (key, captured) = ((Some(callee.function.serial), None), || callee.captured.iter().map(|(name, _)| name));
        let attempt = self.programs.due(key, 0)?;
        if !attempt.captured.iter().eq(captured()) {
            (attempt.program, attempt.captured) = (None, captured().cloned().collect());
        }
        let program = attempt.program.take().or_else(|| {
            let locals = captured().chain(&callee.function.parameters).cloned().collect();
            Compiler::new(self, false).of_function(callee.function, locals).map(Rc::new)
        });
        let result = program.as_ref().and_then(|program| {
            let mut run = self.link(program)?;
            run.slots.extend(words);
            run.call(0, program.words.len())
        });
        self.programs.record(key, program, result.is_some());
        result.map(Word::value)
    }

    /// Takes the next passes of a `for` loop, as far as they stay in words.
    pub(super) fn loop_in_words(
        &mut self,
        (pattern, head): (&Pattern, &Expression),
        items: &mut Peekable<Sequence>,
        pass: &mut Pass,
    ) {
        let Pattern::Name(name) = pattern else { return };
        let mut next = |run: &mut Run| items.next_if(|item| Word::of(item).is_some_and(|word| run.pass(Some(word))));
        let next = &mut |run: &mut Run| next(run).is_some();
        match pass {
            Pass::Block(body) => {
                let compile = |compiler: &mut Compiler| loop_body(compiler, body);
                self.passes(head, Some(name), &compile, next, &mut Vec::new());
            }
            Pass::Collect { item, clauses, mode, items } if mode.is_whole() => {
                self.passes(head, Some(name), &|compiler| compiler.clauses(item, clauses, BODY_DEPTH), next, items);
            }
            Pass::Collect { .. } => {}
        }
    }

    /// The same for a `while` loop. The general path makes the test that ends it.
    pub(super) fn repeat_in_words(&mut self, condition: &Expression, body: &[Statement]) {
        let compile = |compiler: &mut Compiler| {
            let condition = compiler.expression(condition, BODY_DEPTH)?;
            Some([Action::If(condition, loop_body(compiler, body)?, [Action::GiveUp].into())].into())
        };
        self.passes(condition, None, &compile, &mut |run| run.pass(None), &mut Vec::new());
    }

    fn passes(
        &mut self,
        head: &Expression,
        name: Option<&Symbol>,
        compile: &dyn Fn(&mut Compiler) -> Option<Block>,
        next: &mut dyn FnMut(&mut Run) -> bool,
        emitted: &mut Vec<Value>,
    ) {
        let key = (self.calls.last().map(|function| function.serial), Some(std::ptr::from_ref(head).addr()));
        let Some(attempt) = self.is_plain().then(|| self.programs.due(key, FIRST_PASSES)).flatten() else { return };
        let program =
            attempt.program.take().or_else(|| Compiler::new(self, false).of_loop(name, &compile).map(Rc::new));
        let mut has_served = false;
        if let Some((program, mut run)) = program.as_ref().and_then(|program| Some((program, self.link(program)?))) {
            std::mem::swap(&mut run.emitted, emitted);
            while next(&mut run) {
                has_served = true;
            }
            *emitted = run.emitted;
            let words = run.slots.into_iter().map(|word| word.map(Word::value));
            let values =
                program.words.iter().zip(words).chain(program.lists.iter().zip(run.lists.into_iter().map(Some)));
            for (outer, value) in values.filter_map(|(outer, value)| Some((outer, value.filter(|_| outer.is_written)?)))
            {
                self.state.scope.set(&outer.name, Binding::Value(value));
            }
        }
        self.programs.record(key, program, has_served);
    }

    /// A run with the present values of the outer names. The lists that it writes are taken out of the scope, so that
    /// they change in place.
    fn link<'r>(&mut self, program: &'r Program) -> Option<Run<'r>>
    where
        'a: 'r,
    {
        let scope = &mut self.state.scope;
        let holds = |(outer, serial): &(Outer, Option<u64>)| match outer.entry(scope).map(|entry| &entry.binding) {
            Some(Binding::Function(function)) => Some(function.serial) == *serial,
            other => other.is_none() && serial.is_none(),
        };
        let value = |outer: &Outer| outer.value(scope).filter(|_| !outer.is_written || !scope.would_copy(&outer.name));
        program.assumed.iter().all(holds).then_some(())?;
        let mut run = Run::new(program, self.context, self.calls.len());
        run.slots = program.words.iter().map(|outer| value(outer).and_then(Word::of)).collect();
        let list = |outer| value(outer).filter(|value| matches!(value, Value::List(_))).cloned();
        run.lists = program.lists.iter().map(list).collect::<Option<_>>()?;
        program.lists.iter().filter(|outer| outer.is_written).for_each(|outer| drop(scope.take_value(&outer.name)));
        Some(run)
    }
}

/// `None` if every pass would give up.
fn loop_body(compiler: &mut Compiler, body: &[Statement]) -> Option<Block> {
    let block = compiler.block(body, compiler.evaluator.source(), BODY_DEPTH);
    (!block.iter().any(|action| matches!(action, Action::GiveUp))).then_some(block)
}
