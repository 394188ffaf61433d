//! The user's functions: `f(x) = …` and `k -> …`.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use algebra::symbol::Symbol;
use kernel::message::Message;
use kernel::{Result, Sorting};
use steps::spelling::split_word;

use super::expression::Run;
use super::statement::Builder;
use super::{Application, Binary, Expression, Kind, Operator, Span, Statement, StatementKind, Unary};

/// The functions that divide both integers and polynomials, with results that need not agree at a point.
const DIVISIONS: [&str; 5] = ["divmod", "quo", "rem", "gcd", "lcm"];

#[derive(Debug)]
pub struct Function {
    /// `None` for `k -> …`.
    pub name: Option<Symbol>,
    pub parameters: Vec<Symbol>,
    /// The default values of the last parameters.
    pub defaults: Vec<Expression>,
    pub body: Vec<Statement>,
    has_braces: bool,
    /// The other names in the body, with the letters of each word that may be a product.
    pub free_names: Vec<Symbol>,
    /// The parameters that the body calls, or hands to another call.
    pub called: Vec<Symbol>,
    /// The parameters that the body does not mention.
    pub unused: Vec<Symbol>,
    /// The body is arithmetic on all the parameters, and on nothing else.
    pub is_arithmetic: bool,
    /// In a formula, a division with remainder or a gcd whose operands both hold the first parameter.
    pub division: Option<Span>,
    /// The text that the spans of the body refer to, and the definition's place in it.
    pub source: Arc<str>,
    pub span: Span,
    /// Tells it from every other function; never 0.
    pub serial: u64,
}

impl Function {
    /// The body, if it is one expression, with braces or without.
    pub fn expression(&self) -> Option<&Expression> {
        match &*self.body {
            [Statement { kind: StatementKind::Expression(expression), .. }] => Some(expression),
            _ => None,
        }
    }

    /// The body, if it has no braces.
    pub fn formula(&self) -> Option<&Expression> {
        self.expression().filter(|_| !self.has_braces)
    }

    /// Whether it is a formula that makes no choice, and so cannot be counting a recursion down.
    pub fn is_plain_formula(&self) -> bool {
        self.formula().is_some_and(|formula| !formula.any(&mut |part| matches!(part.kind, Kind::Choice(..))))
    }

    /// Whether the body has `name(…)`.
    pub fn applies(&self, name: &Symbol) -> bool {
        self.any_expression(&mut |whole| {
            whole.any(&mut |part| matches!(&part.kind, Kind::Apply(call) if call.name == *name))
        })
    }

    pub fn any_expression(&self, test: &mut dyn FnMut(&Expression) -> bool) -> bool {
        self.defaults.iter().any(&mut *test) || self.body.iter().any(|statement| statement.any_expression(test))
    }

    fn find_division(&self) -> Option<Span> {
        let (name, mut found) = (self.parameters.first()?, None);
        let holds = |operand: &&Expression| operand.any(&mut |part| part.as_name() == Some(name));
        self.formula()?.any(&mut |part| {
            let operands = match &part.kind {
                Kind::Binary(Binary::Modulo, left, right) => Some([&**left, &**right]),
                Kind::Product(factors) => match &**factors {
                    [(_, left), (Operator::Quotient | Operator::Remainder, right)] => Some([left, right]),
                    _ => None,
                },
                Kind::Apply(call) if DIVISIONS.contains(&call.name.as_str()) => {
                    call.arguments.first_chunk().map(<[Expression; 2]>::each_ref)
                }
                _ => None,
            };
            found = operands.filter(|both| both.iter().rev().all(holds)).map(|_| part.span);
            found.is_some()
        });
        found
    }

    fn find_names(&mut self) {
        let (mut names, mut called, mut has_prime) = (Vec::new(), Vec::new(), false);
        self.any_expression(&mut |whole| {
            whole.each(&mut |part| match &part.kind {
                Kind::Name(name) => names.extend(split_word(name.as_str()).into_iter().flatten().chain([name.clone()])),
                Kind::Apply(application) => {
                    names.push(application.name.clone());
                    called.push(application.name.clone());
                    part.any_child(&mut |argument| {
                        called.extend(argument.as_name().cloned());
                        false
                    });
                }
                kind => has_prime |= matches!(kind, Kind::Unary(Unary::Prime, _)),
            });
            false
        });
        names.order();
        names.dedup();
        let (used, free): (Vec<_>, Vec<_>) = names.into_iter().partition(|name| self.parameters.contains(name));
        self.called = self.parameters.iter().filter(|name| called.contains(name)).cloned().collect();
        self.unused = self.parameters.iter().filter(|name| !used.contains(name)).cloned().collect();
        self.is_arithmetic = free.is_empty() && self.unused.is_empty() && !has_prime;
        self.free_names = free;
    }
}

impl Builder<'_> {
    /// Reads the body that follows `name(parameters) =`.
    pub fn definition(&self, head: Application, run: &mut Run) -> Result<Arc<Function>> {
        let named = head.settings.into_iter().map(|(name, span, value)| Expression {
            span: span.to(value.span),
            kind: Kind::Binary(
                Binary::Equation,
                Box::new(Expression { kind: Kind::Name(name), span }),
                Box::new(value),
            ),
        });
        let hint = message!("hint-definition-form");
        self.function(Some(head.name), head.arguments.into_iter().chain(named).collect(), head.name_span, hint, run)
    }

    /// Reads the body that follows `head ->`.
    pub fn lambda(&self, head: Expression, run: &mut Run) -> Result<Expression> {
        let start = head.span;
        let parameters = match head.kind {
            Kind::Tuple(items) => items,
            Kind::Group(inner) => vec![*inner],
            _ => vec![head],
        };
        let function = self.function(None, parameters, start, message!("hint-lambda-form"), run)?;
        Ok(Expression { span: function.span, kind: Kind::Lambda(function) })
    }

    fn function(
        &self,
        name: Option<Symbol>,
        heads: Vec<Expression>,
        start: Span,
        hint: Message,
        run: &mut Run,
    ) -> Result<Arc<Function>> {
        static SERIAL: AtomicU64 = AtomicU64::new(1);
        let (mut parameters, mut defaults) = (Vec::new(), Vec::new());
        for head in heads {
            let span = head.span;
            let name = match head.kind {
                Kind::Binary(Binary::Equation, name, default) => {
                    defaults.push(*default);
                    name.as_name().cloned()
                }
                Kind::Name(_) if !defaults.is_empty() => {
                    return Err(error!(Syntax, "defaults-come-last").at(span));
                }
                _ => head.as_name().cloned(),
            };
            parameters.push(
                name.filter(|name| !parameters.contains(name))
                    .ok_or_else(|| error!(Syntax, "parameters-not-distinct").at(span).with_hint(hint.clone()))?,
            );
        }
        let (body, has_braces, end) = match run.block() {
            Some(block) => (self.block(block.clone())?, true, self.span(&block)),
            None => {
                let value = run.nested(start, Run::logical)?;
                let span = value.span;
                (vec![Statement { span, kind: StatementKind::Expression(value), silent: false }], false, span)
            }
        };
        let mut function = Function {
            name,
            parameters,
            defaults,
            body,
            has_braces,
            free_names: Vec::new(),
            called: Vec::new(),
            unused: Vec::new(),
            is_arithmetic: false,
            division: None,
            source: self.shared_source(),
            span: start.to(end),
            serial: SERIAL.fetch_add(1, Ordering::Relaxed),
        };
        function.find_names();
        function.division = function.find_division();
        Ok(Arc::new(function))
    }
}
