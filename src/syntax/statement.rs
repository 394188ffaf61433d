//! Statements, from the parser's pairs.

use std::sync::{Arc, OnceLock};

use kernel::Result;
use pest::iterators::Pairs;

use super::expression::Run;
use super::normalize::Normalized;
use super::{Expression, Kind, Manner, Operator, Pair, Pattern, Rule, Span, Statement, StatementKind, Update, literal};

const UPDATES: [(&str, Update); 4] =
    [("+=", Update::Add), ("-=", Update::Subtract), ("*=", Update::Multiply), ("/=", Update::Divide)];

pub struct Builder<'a> {
    pub source: &'a str,
    pub(super) normalized: &'a Normalized,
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

    pub fn shared_source(&self) -> Arc<str> {
        self.shared_source.get_or_init(|| self.source.into()).clone()
    }

    pub fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.normalized.span(span.start(), span.start() + span.as_str().trim_end().len())
    }

    pub fn statements(&self, pairs: Pairs<Rule>) -> Result<Vec<Statement>> {
        let mut statements: Vec<Statement> = Vec::new();
        for pair in pairs {
            match (pair.as_rule(), statements.last_mut()) {
                (Rule::semicolon, Some(last)) => last.silence(),
                (Rule::EOI, _) => {}
                _ => statements.push(self.statement(pair)?),
            }
        }
        Ok(statements)
    }

    fn statement(&self, pair: Pair) -> Result<Statement> {
        let (span, rule) = (self.span(&pair), pair.as_rule());
        let mut parts = pair.clone().into_inner();
        let kind = match rule {
            Rule::use_ring => {
                let ring = self.expression(part(&mut parts), 0)?;
                let is_default = ring.as_name().is_some_and(|name| name.as_str().eq_ignore_ascii_case("default"));
                StatementKind::Use((!is_default).then_some(ring))
            }
            Rule::variables => StatementKind::Variables(parts.map(|word| literal::name(word.as_str())).collect()),
            Rule::use_order => {
                let order = literal::name(part(&mut parts).as_str());
                StatementKind::UseOrder(order, parts.map(|word| literal::name(word.as_str())).collect())
            }
            Rule::globals => {
                let word =
                    |word: Pair| Expression { kind: Kind::Name(literal::name(word.as_str())), span: self.span(&word) };
                let factors: Vec<_> = parts.map(|name| (Operator::Times, word(name))).collect();
                let names = factors[1..].iter().filter_map(|(_, name)| name.as_name().cloned()).collect();
                StatementKind::Globals(names, Expression { kind: Kind::Product(factors), span })
            }
            Rule::shown => self.shown(parts, span)?,
            Rule::practice => StatementKind::Practice,
            Rule::for_loop => {
                let (pattern, source) = self.source(&mut parts, 0)?;
                StatementKind::For(pattern, source, self.block(part(&mut parts))?)
            }
            Rule::while_loop => {
                let condition = self.expression(part(&mut parts), 0)?;
                StatementKind::While(condition, self.block(part(&mut parts))?)
            }
            Rule::conditional => {
                let (mut branches, mut otherwise) = (Vec::new(), None);
                while let Some(first) = parts.next() {
                    match parts.next() {
                        Some(block) => branches.push((self.expression(first, 0)?, self.block(block)?)),
                        None => otherwise = Some(self.block(first)?),
                    }
                }
                StatementKind::If(branches, otherwise)
            }
            Rule::otherwise => StatementKind::Else(match part(&mut parts) {
                block if block.as_rule() == Rule::braces => self.block(block)?,
                conditional => vec![self.statement(conditional)?],
            }),
            Rule::leave => StatementKind::Return(parts.next().map(|value| self.expression(value, 0)).transpose()?),
            Rule::claims => StatementKind::Check { is_bare: false },
            Rule::help => StatementKind::Help(parts.next().map(|topic| topic.as_str().trim_end().to_owned())),
            _ => self.twofold(&pair, self.assignment_or_expression(parts))?,
        };
        Ok(Statement { kind, span, silent: false })
    }

    fn shown(&self, mut parts: Pairs<Rule>, span: Span) -> Result<StatementKind> {
        let manner = match part(&mut parts).as_str().to_ascii_lowercase().as_str() {
            "walk" => Manner::Walk,
            "quiz" => Manner::Quiz,
            _ => Manner::Steps,
        };
        let shown = self.assignment_or_expression(part(&mut parts).into_inner())?;
        let settings = parts.map(|setting| self.setting(setting, 0)).collect::<Result<_>>()?;
        match shown {
            StatementKind::Expression(call) => Ok(StatementKind::Shown(manner, None, call, settings)),
            StatementKind::Assign(target, call) => Ok(StatementKind::Shown(manner, Some(target), call, settings)),
            StatementKind::Update(..) => Err(error!(Syntax, "steps-need-assignment").at(span)),
            _ => Err(error!(Syntax, "steps-of-definition").at(span)),
        }
    }

    fn assignment_or_expression(&self, parts: Pairs<Rule>) -> Result<StatementKind> {
        let mut run = Run::new(self, parts, 0);
        let left = run.logical()?;
        let kind = if let Some(index) = run.take(&UPDATES.map(|(sign, _)| sign)) {
            match self.pattern(left, true)? {
                Pattern::Unpack(_, span) => return Err(error!(Syntax, "one-name-at-a-time").at(span)),
                target => StatementKind::Update(target, UPDATES[index].1, run.logical()?),
            }
        } else if run.take(&["=", ":="]).is_none() {
            StatementKind::Expression(left)
        } else if let Kind::Apply(head) = left.kind {
            StatementKind::Define(head.name.clone(), self.definition(*head, &mut run)?)
        } else {
            StatementKind::Assign(self.pattern(left, true)?, run.logical()?)
        };
        run.finish(kind)
    }

    /// The `pattern in expression` of a loop.
    pub fn source(&self, parts: &mut Pairs<Rule>, depth: usize) -> Result<(Pattern, Expression)> {
        let pattern = self.pattern(self.primary(part(parts), None, depth)?, false)?;
        Ok((pattern, self.expression(part(parts), depth)?))
    }

    fn pattern(&self, target: Expression, items_allowed: bool) -> Result<Pattern> {
        let refusal =
            || error!(Syntax, "assignment-to-non-name").at(target.span).with_hint(message!("hint-solve-or-test"));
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
