//! What stands in braces: a block of statements, a set, a dictionary, or the value of a branch.

use kernel::{Error, Result};

use super::statement::{Builder, part};
use super::{Binary, Expression, Kind, MAX_NESTING, Pair, Rule, Statement};

/// The first sign in these braces that no block holds.
pub fn collection_sign<'a>(braces: &Pair<'a>) -> Option<Pair<'a>> {
    braces.clone().into_inner().find(|inner| matches!(inner.as_rule(), Rule::comma | Rule::colon | Rule::for_clause))
}

/// The error for `{k | k in L}` and the like.
pub fn set_builder() -> Error {
    error!(Syntax, "built-with-for")
}

impl Builder<'_> {
    pub fn block(&self, braces: Pair) -> Result<Vec<Statement>> {
        match collection_sign(&braces) {
            None => self.statements(braces.into_inner()),
            Some(sign) => Err(error!(Syntax, "sign-among-statements", sign = sign.as_str())
                .at(self.span(&sign))
                .with_hint(message!("hint-set-among-statements"))),
        }
    }

    /// `{1, 2}`, `{1: 2}`, or either with `for`.
    pub fn collection(&self, braces: Pair, depth: usize) -> Result<Kind> {
        let span = self.span(&braces);
        let is_dictionary = braces.clone().into_inner().any(|inner| inner.as_rule() == Rule::colon);
        let refusal = |place| error!(Syntax, "braces-hold-set").at(place).with_hint(message!("hint-set-forms"));
        let (mut items, mut clauses, mut before) = (Vec::<Expression>::new(), Vec::new(), Rule::comma);
        let (count, mut key) = (braces.clone().into_inner().len(), None);
        for inner in braces.into_inner() {
            let rule = inner.as_rule();
            match (before, rule) {
                (Rule::comma | Rule::colon, Rule::expression | Rule::conditional) => {
                    let value = self.value(inner, depth)?;
                    match key.take() {
                        None if is_dictionary => key = Some(value),
                        None => items.push(value),
                        Some(key) => items
                            .push(Expression { span: key.span.to(value.span), kind: Kind::Tuple(vec![key, value]) }),
                    }
                }
                (_, Rule::colon) if key.is_some() || count == 1 => {}
                (_, Rule::comma) if key.is_none() && clauses.is_empty() => {}
                (_, Rule::for_clause | Rule::if_clause) if items.len() == 1 => clauses.push(self.clause(inner, depth)?),
                _ => return Err(refusal(self.span(&inner))),
            }
            before = rule;
        }
        if let Some(key) = key {
            return Err(refusal(key.span));
        }
        if is_dictionary
            && items.iter().any(|pair| matches!(pair.bracketed()[0].kind, Kind::Binary(Binary::In, ..)))
            && clauses.is_empty()
            && items.len() == 1
        {
            return Err(set_builder().at(span));
        }
        let is_range = |item: &Expression| matches!(item.kind, Kind::Binary(Binary::Range, ..));
        if clauses.is_empty() && items.iter().any(is_range) {
            let several = error!(Syntax, "ambiguous-range-in-set").at(span);
            let only = items.pop().filter(|_| items.is_empty());
            return only
                .map(|range| Kind::Set(range.into()))
                .ok_or_else(|| several.with_hint(message!("hint-range-in-set")));
        }
        let kind =
            if clauses.is_empty() { Kind::List(items) } else { Kind::Comprehension(items.remove(0).into(), clauses) };
        let list = Box::new(Expression { kind, span });
        Ok(if is_dictionary { Kind::Dictionary(list) } else { Kind::Set(list) })
    }

    fn value(&self, pair: Pair, depth: usize) -> Result<Expression> {
        match pair.as_rule() {
            Rule::conditional => self.primary(pair, None, depth),
            _ => self.expression(pair, depth),
        }
    }

    /// `if c { a } else { b }` as an expression.
    pub fn choice(&self, conditional: Pair, depth: usize) -> Result<Kind> {
        let (span, depth) = (self.span(&conditional), depth + 1);
        if depth > MAX_NESTING {
            return Err(error!(Limit, "choice-nesting-limit", limit = MAX_NESTING).at(span));
        }
        let branch = |braces: Pair| {
            let (place, mut inside) = (self.span(&braces), braces.into_inner());
            let first = inside.next().filter(|first| matches!(first.as_rule(), Rule::expression | Rule::conditional));
            match first.filter(|_| inside.all(|rest| rest.as_rule() == Rule::semicolon)) {
                Some(value) => self.value(value, depth),
                None => Err(error!(Syntax, "branch-not-expression")
                    .at(place)
                    .with_hint(message!("hint-statements-in-braces"))),
            }
        };
        let (mut parts, mut branches) = (conditional.into_inner(), Vec::new());
        while parts.len() > 1 {
            branches.push((self.expression(part(&mut parts), depth)?, branch(part(&mut parts))?));
        }
        let otherwise =
            parts.next().ok_or_else(|| error!(Syntax, "if-needs-else").at(span).with_hint(message!("hint-if-else")))?;
        Ok(Kind::Choice(branches, Box::new(branch(otherwise)?)))
    }
}
