//! Statements, from the parser's pairs.

use std::sync::{Arc, OnceLock};

use pest::iterators::Pairs;

use super::expression::Run;
use super::normalize::Normalized;
use super::{Expression, Function, Kind, Manner, Pair, Pattern, Rule, Span, Statement, StatementKind, literal};
use crate::error::{Error, Result};

pub struct Builder<'a> {
    pub source: &'a str,
    normalized: &'a Normalized,
    /// One copy of the source for all the functions that it defines.
    shared_source: OnceLock<Arc<str>>,
}

/// The next part of a rule, which the grammar has already seen to be there.
pub fn part<'a>(parts: &mut impl Iterator<Item = Pair<'a>>) -> Pair<'a> {
    parts.next().expect("the grammar supplies this part")
}

impl<'a> Builder<'a> {
    pub fn new(source: &'a str, normalized: &'a Normalized) -> Self {
        Self { source, normalized, shared_source: OnceLock::new() }
    }

    pub fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.normalized.span(span.start(), span.start() + span.as_str().trim_end().len())
    }

    pub fn statements(&self, pairs: Pairs<Rule>) -> Result<Vec<Statement>> {
        let mut statements: Vec<Statement> = Vec::new();
        for pair in pairs {
            match (pair.as_rule(), statements.last_mut()) {
                (Rule::semicolon, Some(last)) => last.silent = true,
                (Rule::EOI, _) => {}
                _ => statements.push(self.statement(pair)?),
            }
        }
        Ok(statements)
    }

    fn statement(&self, pair: Pair) -> Result<Statement> {
        let (span, rule) = (self.span(&pair), pair.as_rule());
        let mut parts = pair.into_inner();
        let kind = match rule {
            Rule::use_ring => {
                let ring = self.expression(part(&mut parts), 0)?;
                let is_default = ring.as_name().is_some_and(|name| name.as_str().eq_ignore_ascii_case("default"));
                StatementKind::Use((!is_default).then_some(ring))
            }
            Rule::variables => StatementKind::Variables(parts.map(|word| literal::name(word.as_str())).collect()),
            Rule::shown => self.shown(parts, span)?,
            Rule::for_loop => {
                let (pattern, source) = self.source(&mut parts, 0)?;
                StatementKind::For(pattern, source, self.statements(part(&mut parts).into_inner())?)
            }
            Rule::while_loop => {
                let condition = self.expression(part(&mut parts), 0)?;
                StatementKind::While(condition, self.statements(part(&mut parts).into_inner())?)
            }
            Rule::conditional => {
                let (mut branches, mut otherwise) = (Vec::new(), None);
                while let Some(first) = parts.next() {
                    match parts.next() {
                        Some(block) => {
                            branches.push((self.expression(first, 0)?, self.statements(block.into_inner())?))
                        }
                        None => otherwise = Some(self.statements(first.into_inner())?),
                    }
                }
                StatementKind::If(branches, otherwise)
            }
            Rule::otherwise => StatementKind::Else(match part(&mut parts) {
                block if block.as_rule() == Rule::block => self.statements(block.into_inner())?,
                conditional => vec![self.statement(conditional)?],
            }),
            Rule::leave => StatementKind::Return(parts.next().map(|value| self.expression(value, 0)).transpose()?),
            Rule::help => StatementKind::Help(parts.next().map(|topic| topic.as_str().to_owned())),
            _ => self.assignment_or_expression(parts, span)?,
        };
        Ok(Statement { kind, span, silent: false })
    }

    fn shown(&self, mut parts: Pairs<Rule>, span: Span) -> Result<StatementKind> {
        let manner = match part(&mut parts).as_str().to_ascii_lowercase().as_str() {
            "walk" => Manner::Walk,
            "quiz" => Manner::Quiz,
            _ => Manner::Steps,
        };
        match self.assignment_or_expression(part(&mut parts).into_inner(), span)? {
            StatementKind::Expression(call) => Ok(StatementKind::Shown(manner, None, call)),
            StatementKind::Assign(target, call) => Ok(StatementKind::Shown(manner, Some(target), call)),
            _ => Err(Error::syntax("a definition has no steps").at(span)),
        }
    }

    fn assignment_or_expression(&self, parts: Pairs<Rule>, span: Span) -> Result<StatementKind> {
        let mut run = Run::new(self, parts, 0);
        let left = run.logical()?;
        if run.take(&["=", ":="]).is_none() {
            return run.finish(left).map(StatementKind::Expression);
        }
        let Kind::Apply(application) = left.kind else {
            let (target, value) = (self.pattern(left, true)?, run.logical()?);
            return Ok(StatementKind::Assign(target, run.finish(value)?));
        };
        let body = match run.block() {
            Some(block) => self.statements(block.into_inner())?,
            None => {
                let value = run.logical()?;
                vec![Statement { span: value.span, kind: StatementKind::Expression(value), silent: false }]
            }
        };
        let mut parameters = Vec::new();
        for argument in application.arguments.iter().chain(application.settings.iter().map(|(_, _, value)| value)) {
            match argument.as_name().filter(|name| !parameters.contains(*name) && application.settings.is_empty()) {
                Some(name) => parameters.push(name.clone()),
                None => {
                    return Err(Error::syntax("the parameters of a function are distinct names")
                        .at(argument.span)
                        .with_hint(
                            "define it as in `f(x) = x^2`; `==` tests equality, and `solve(…)` solves an equation",
                        ));
                }
            }
        }
        let source = self.shared_source.get_or_init(|| self.source.into()).clone();
        run.finish(StatementKind::Define(application.name, Arc::new(Function { parameters, body, source, span })))
    }

    /// The `pattern in expression` of a loop.
    pub fn source(&self, parts: &mut Pairs<Rule>, depth: usize) -> Result<(Pattern, Expression)> {
        let pattern = self.pattern(self.primary(part(parts), None, depth)?, false)?;
        Ok((pattern, self.expression(part(parts), depth)?))
    }

    fn pattern(&self, target: Expression, items_allowed: bool) -> Result<Pattern> {
        let refusal = || {
            Error::syntax("only a name can be given a value")
                .at(target.span)
                .with_hint("`solve(left = right)` solves an equation, and `==` tests one")
        };
        match target.kind {
            Kind::Name(name) => Ok(Pattern::Name(name)),
            Kind::Tuple(items) | Kind::List(items) => {
                let patterns = items.into_iter().map(|item| self.pattern(item, items_allowed));
                Ok(Pattern::Unpack(patterns.collect::<Result<_>>()?, target.span))
            }
            Kind::Index(list, indices) if items_allowed => match self.pattern(*list, true)? {
                Pattern::Name(name) => Ok(Pattern::Item(name, indices, target.span)),
                Pattern::Item(name, outer, _) => {
                    Ok(Pattern::Item(name, outer.into_iter().chain(indices).collect(), target.span))
                }
                Pattern::Unpack(..) => Err(refusal()),
            },
            _ => Err(refusal()),
        }
    }
}
