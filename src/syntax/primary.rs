//! Operands: literals, names, applications and brackets.

use kernel::Result;

use super::expression::Run;
use super::statement::{Builder, part};
use super::{Application, Clause, Expression, Kind, Operator, Pair, Rule, Setting, Unary, literal};

impl Builder<'_> {
    pub fn expression(&self, pair: Pair, depth: usize) -> Result<Expression> {
        let mut parts = pair.into_inner();
        if parts.len() == 1 {
            return self.primary(part(&mut parts), None, depth);
        }
        let mut run = Run::new(self, parts, depth);
        let expression = run.equation()?;
        run.finish(expression)
    }

    pub fn primary(&self, pair: Pair, arguments: Option<Pair>, depth: usize) -> Result<Expression> {
        let span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::number => Kind::Number(literal::number(pair.as_str()).map_err(|error| error.at(span))?),
            Rule::numeral => Kind::Number(literal::numeral(pair.as_str()).map_err(|error| error.at(span))?),
            Rule::text => Kind::Text(literal::text(pair.as_str()).into()),
            Rule::truth => Kind::Boolean(pair.as_str().eq_ignore_ascii_case("true")),
            Rule::word => match arguments {
                Some(arguments) => return self.application(&pair, arguments, depth),
                None => Kind::Name(literal::name(pair.as_str())),
            },
            Rule::fraction => {
                let parts = pair.into_inner().zip([Operator::Times, Operator::Divide]).map(|(part, operator)| {
                    let inner = self.expression(part, depth)?;
                    Ok((operator, Expression { span: inner.span, kind: Kind::Group(Box::new(inner)) }))
                });
                Kind::Group(Box::new(Expression { kind: Kind::Product(parts.collect::<Result<_>>()?), span }))
            }
            Rule::absolute => {
                Kind::Unary(Unary::Absolute, self.expression(part(&mut pair.into_inner()), depth)?.into())
            }
            Rule::integers => self.integers(&pair)?,
            Rule::braces => self.collection(pair, depth)?,
            Rule::conditional => stacker::maybe_grow(1 << 20, 8 << 20, || self.choice(pair, depth))?,
            Rule::square if pair.clone().into_inner().any(|inner| inner.as_rule() == Rule::semicolon) => {
                self.rows(pair, depth)?
            }
            _ => self.bracket(pair, depth)?,
        };
        Ok(Expression { kind, span })
    }

    fn application(&self, name: &Pair, brackets: Pair, depth: usize) -> Result<Expression> {
        let name_span = self.span(name);
        let span = name_span.to(self.span(&brackets));
        let (mut arguments, mut settings) = (Vec::new(), Vec::new());
        let has_clauses = brackets
            .clone()
            .into_inner()
            .next_back()
            .is_some_and(|last| matches!(last.as_rule(), Rule::for_clause | Rule::if_clause));
        if has_clauses {
            // `sum(k^2 for k in L)` needs no square brackets.
            arguments.push(Expression { span: self.span(&brackets), kind: self.bracket(brackets.clone(), depth)? });
        }
        for argument in brackets.into_inner().take_while(|_| !has_clauses) {
            if argument.as_rule() != Rule::setting {
                arguments.push(self.expression(argument, depth)?);
                continue;
            }
            settings.push(self.setting(argument, depth)?);
        }
        let application = Application { name: literal::name(name.as_str()), name_span, arguments, settings };
        Ok(Expression { kind: Kind::Apply(Box::new(application)), span })
    }

    pub fn setting(&self, pair: Pair, depth: usize) -> Result<Setting> {
        let mut parts = pair.into_inner();
        let word = part(&mut parts);
        Ok((literal::name(word.as_str()), self.span(&word), self.expression(part(&mut parts), depth)?))
    }

    pub fn clause(&self, pair: Pair, depth: usize) -> Result<Clause> {
        if pair.as_rule() == Rule::if_clause {
            return self.expression(part(&mut pair.into_inner()), depth).map(Clause::If);
        }
        self.source(&mut pair.into_inner(), depth).map(|(pattern, source)| Clause::For(pattern, source))
    }

    fn bracket(&self, pair: Pair, depth: usize) -> Result<Kind> {
        let (is_round, span) = (pair.as_rule() == Rule::round, self.span(&pair));
        let (mut items, mut clauses, mut ends_in_comma) = (Vec::new(), Vec::new(), false);
        for inner in pair.into_inner() {
            match inner.as_rule() {
                Rule::comma | Rule::setting => ends_in_comma = true,
                Rule::if_clause | Rule::for_clause => clauses.push(self.clause(inner, depth)?),
                _ => items.push(self.expression(inner, depth)?),
            }
        }
        let is_single = items.len() == 1 && !ends_in_comma;
        match clauses.first() {
            None if is_round && is_single => Ok(Kind::Group(Box::new(items.remove(0)))),
            None if is_round => Ok(Kind::Tuple(items)),
            None => Ok(Kind::List(items)),
            Some(Clause::For(..)) if is_single => Ok(Kind::Comprehension(Box::new(items.remove(0)), clauses)),
            Some(_) => Err(error!(Syntax, "bad-list-builder").at(span).with_hint(message!("hint-list-builder"))),
        }
    }
}
