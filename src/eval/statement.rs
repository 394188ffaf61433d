//! Statements and control flow.

use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::Result;
use steps::value::Value;

use super::lists::Pass;
use super::modulo::Mode;
use super::{Binding, Evaluator, with_stack};
use crate::builtins;
use crate::syntax::{self, Expression, Span, Statement, StatementKind};

pub enum Flow {
    /// The statement is done. Inside a function, this is its value.
    Next(Value),
    Return(Value),
    /// `break` or `continue`, on its way to the loop.
    Jump {
        leaves_loop: bool,
        place: Span,
    },
}

impl Flow {
    /// The value of a function's body or of a statement, outside any loop.
    pub fn into_value(self) -> Result<Value> {
        match self {
            Self::Next(value) | Self::Return(value) => Ok(value),
            Self::Jump { place, .. } => Err(error!(Syntax, "outside-loop").at(place)),
        }
    }

    /// What a loop ends with after one pass of its body, if it ends.
    pub(super) fn after_pass(self) -> Option<Self> {
        match self {
            Self::Return(_) => Some(self),
            Self::Jump { leaves_loop: true, .. } => Some(Self::Next(Value::Nothing)),
            Self::Next(_) | Self::Jump { .. } => None,
        }
    }
}

const DONE: Result<Flow> = Ok(Flow::Next(Value::Nothing));

impl Evaluator<'_> {
    pub(super) fn block(&mut self, statements: &[Statement]) -> Result<Flow> {
        with_stack(|| {
            let mut last = Flow::Next(Value::Nothing);
            for statement in statements {
                last = self.statement(statement)?;
                if !matches!(last, Flow::Next(_)) {
                    break;
                }
            }
            self.state.follows_assignment = false;
            Ok(last)
        })
    }

    pub(super) fn statement(&mut self, statement: &Statement) -> Result<Flow> {
        let statement = self.reading(statement);
        let awaits_else = self.state.awaits_else.take();
        if std::mem::take(&mut self.state.follows_assignment) {
            self.note_leading_sign(statement);
        }
        self.from_polynomial.set(false);
        let flow = self.perform(statement, awaits_else).map_err(|error| error.at(statement.span));
        let is_assignment =
            matches!(statement.kind, StatementKind::Assign(..) | StatementKind::Update(..) | StatementKind::Define(..));
        self.state.follows_assignment = is_assignment && !statement.silent;
        flow
    }

    pub(super) fn reading<'s>(&self, statement: &'s Statement) -> &'s Statement {
        statement.reading(|word| !matches!(self.meaning(word), super::names::Meaning::Unknown))
    }

    fn perform(&mut self, statement: &Statement, awaits_else: Option<bool>) -> Result<Flow> {
        if let Some(request) = self.practice_request(statement) {
            return self.practice(&request).and(DONE);
        }
        match &statement.kind {
            StatementKind::Check { is_bare } => self.check(statement, *is_bare),
            _ if self.is_check(statement) => self.check(statement, false),
            StatementKind::Expression(word) if self.is_unbound(word, &["break", "continue"]) => {
                Ok(Flow::Jump { leaves_loop: self.is_unbound(word, &["break"]), place: word.span })
            }
            StatementKind::Expression(word) if self.calls.is_empty() && self.is_unbound(word, &["quit", "exit"]) => {
                self.state.has_quit = true;
                Ok(Flow::Return(Value::Nothing))
            }
            StatementKind::Expression(problem) if self.is_posing() && !statement.silent => {
                self.pose(problem).map(Flow::Next)
            }
            StatementKind::Shown(_, target, problem, _) if self.is_posing() => {
                let (value, origin) = self.with_origin(|evaluator| evaluator.pose(problem))?;
                target.as_ref().map_or(Ok(()), |target| self.assign(target, value, origin)).and(DONE)
            }
            StatementKind::Expression(expression) => self.expression_statement(expression, statement.silent),
            StatementKind::Twofold(..) => self.perform(self.reading(statement), awaits_else),
            StatementKind::Assign(target, expression) => self.assignment(target, expression).and(DONE),
            StatementKind::Update(target, update, expression) => {
                self.update(target, *update, expression, statement.span).and(DONE)
            }
            StatementKind::Globals(names, product)
                if names.len() == 1 && self.state.scope.get(&Symbol::new("global")).is_some() =>
            {
                self.expression_statement(product, statement.silent)
            }
            StatementKind::Globals(names, _) => self.share(names).and(DONE),
            StatementKind::UseOrder(word, variables) => self.use_order(word, variables, statement.span).and(DONE),
            StatementKind::Define(..) if !self.calls.is_empty() => Err(error!(Syntax, "nested-definition")),
            StatementKind::Define(name, function) => {
                self.state.scope.set(name, Binding::Function(Arc::clone(function)));
                DONE
            }
            StatementKind::Use(ring) => self.use_ring(ring.as_ref()).and(DONE),
            StatementKind::Variables(names) => {
                if let Some(word) = names
                    .iter()
                    .find(|name| steps::spelling::KEYWORDS.contains(&name.as_str().to_ascii_lowercase().as_str()))
                {
                    return Err(error!(Syntax, "keyword-as-name", word));
                }
                names.iter().for_each(|name| self.state.scope.set(name, Binding::Variable));
                DONE
            }
            StatementKind::Shown(manner, target, call, settings) => {
                let (value, origin) = self.with_origin(|evaluator| evaluator.shown(*manner, call, settings))?;
                if let Some(target) = target {
                    self.assign(target, value.clone(), origin)?;
                }
                self.show(value, statement.silent)
            }
            StatementKind::For(pattern, source, body) => {
                let flow = self.iterate(pattern, source, Pass::Block(body))?;
                self.state.awaits_else = None;
                flow.map_or(DONE, Ok)
            }
            StatementKind::While(condition, body) => {
                self.loops += 1;
                let flow = self.repeat(condition, body);
                self.loops -= 1;
                self.state.awaits_else = None;
                flow
            }
            StatementKind::If(branches, otherwise) => {
                for (condition, body) in branches {
                    if self.truth(condition)? {
                        let flow = self.block(body);
                        self.state.awaits_else = otherwise.is_none().then_some(false);
                        return flow;
                    }
                }
                self.state.awaits_else = otherwise.is_none().then_some(true);
                otherwise.as_ref().map_or(DONE, |body| self.block(body))
            }
            StatementKind::Else(body) => match awaits_else {
                Some(true) => self.block(body),
                Some(false) => {
                    self.state.awaits_else = Some(false);
                    DONE
                }
                None => Err(error!(Syntax, "stray-else")),
            },
            StatementKind::Return(_) if self.calls.is_empty() => Err(error!(Syntax, "return-outside-function")),
            StatementKind::Return(value) => Ok(Flow::Return(
                value.as_ref().map_or(Ok(Value::Nothing), |value| self.value_or_function(value, Mode::WHOLE))?,
            )),
            StatementKind::Practice => Err(error!(Syntax, "practice-usage")),
            StatementKind::Help(topic) => {
                self.output.page(&builtins::help::page(topic.as_deref(), self.output.language())?).and(DONE)
            }
        }
    }

    fn expression_statement(&mut self, expression: &Expression, silent: bool) -> Result<Flow> {
        if !self.calls.is_empty() {
            return self.value_or_function(expression, Mode::WHOLE).map(Flow::Next);
        }
        let value = self.printed(expression).or_else(|error| self.shown_with_sign(expression.span, error))?;
        self.show(value, silent)
    }

    fn repeat(&mut self, condition: &Expression, body: &[Statement]) -> Result<Flow> {
        while self.truth(condition)? {
            self.context.poll()?;
            if let Some(flow) = self.block(body)?.after_pass() {
                return Ok(flow);
            }
            self.repeat_in_words(condition, body);
        }
        DONE
    }

    /// Whether it is one of these words, which act only while no name of the user's hides them.
    fn is_unbound(&self, expression: &Expression, words: &[&str]) -> bool {
        let name = match &expression.kind {
            syntax::Kind::Apply(application) if application.arguments.is_empty() => Some(&application.name),
            _ => expression.as_name(),
        };
        name.is_some_and(|name| {
            words.iter().any(|word| word.eq_ignore_ascii_case(name.as_str())) && self.state.scope.get(name).is_none()
        })
    }

    pub(super) fn show(&mut self, value: Value, silent: bool) -> Result<Flow> {
        self.context.poll()?;
        if !matches!(value, Value::Nothing) {
            if !silent {
                self.note_result(&value);
                self.output.result(&value, self.state.ring_in_use())?;
            }
            self.answer = Some(value.clone());
        }
        Ok(Flow::Next(value))
    }
}
