//! `[1, 2; 3, 4]`, and the colons of `A[:, 2]` and `A[1:2, 2:3]`.

use kernel::Result;

use super::statement::Builder;
use super::{Binary, Expression, Kind, Pair, Rule, Unary, literal};

/// Where a space alone parts two operands, or a sign clings to the second, as between the entries of a row in MATLAB.
fn gap(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.char_indices().find_map(|(at, sign)| {
        depth += i32::from("([{".contains(sign)) - i32::from(")]}".contains(sign));
        let after = text[at..].trim_start();
        let starts = |text: &str| text.starts_with(|first: char| first.is_alphanumeric() || "(√.".contains(first));
        let is_gap = text[..at].ends_with(|last: char| last.is_alphanumeric() || ")]!'".contains(last))
            && (starts(after) || after.strip_prefix(['-', '+']).is_some_and(starts));
        (sign == ' ' && depth == 0 && is_gap).then_some(at)
    })
}

impl Builder<'_> {
    /// Square brackets with a semicolon in them.
    pub(super) fn rows(&self, pair: Pair, depth: usize) -> Result<Kind> {
        let mut rows = vec![Vec::new()];
        for inner in pair.into_inner() {
            match (inner.as_rule(), rows.last_mut()) {
                (Rule::expression, Some(row)) => row.push((inner.as_str(), self.expression(inner, depth)?)),
                (Rule::semicolon, Some(row)) if row.is_empty() => {
                    return Err(error!(Syntax, "empty-row").at(self.span(&inner)));
                }
                (Rule::semicolon, _) => rows.push(Vec::new()),
                _ => {}
            }
        }
        rows.retain(|row| !row.is_empty());
        let span = |row: &[(&str, Expression)]| row[0].1.span.to(row[row.len() - 1].1.span);
        for (row, place) in rows.iter().zip(1usize..) {
            if let [(text, Expression { kind: Kind::Sum(_) | Kind::Product(_), span })] = row[..]
                && let Some((first, rest)) = gap(text).map(|at| text.split_at(at))
            {
                return Err(error!(Syntax, "ambiguous-row", text, first, rest = rest.trim()).at(span));
            }
            if row.len() != rows[0].len() {
                return Err(
                    error!(Syntax, "ragged-rows", first = rows[0].len(), place, length = row.len()).at(span(row))
                );
            }
        }
        let row = |row: Vec<(&str, Expression)>| Expression {
            span: span(&row),
            kind: Kind::List(row.into_iter().map(|entry| entry.1).collect()),
        };
        Ok(Kind::List(rows.into_iter().map(row).collect()))
    }

    /// The same tree as that of any other list.
    pub(super) fn integers(&self, pair: &Pair) -> Result<Kind> {
        let (text, mut start) = (pair.as_str(), pair.as_span().start() + 1);
        let entries = text[1..text.len() - 1].split(',').map(|item| {
            let (signed, end) = (item.trim_start(), start + item.len());
            let digits = signed.trim_start_matches('-');
            start = end + 1;
            let span = self.normalized.span(end - digits.len(), end);
            let number =
                Expression { kind: Kind::Number(literal::number(digits).map_err(|error| error.at(span))?), span };
            Ok(match digits.len() < signed.len() {
                true => Expression {
                    kind: Kind::Unary(Unary::Negate, number.into()),
                    span: self.normalized.span(end - signed.len(), end),
                },
                false => number,
            })
        });
        entries.collect::<Result<_>>().map(Kind::List)
    }

    /// A colon makes a [`Unary::Slice`]: of a range, or alone of an empty list.
    pub(super) fn indices(&self, pair: Pair, depth: usize) -> Result<Vec<Expression>> {
        let mut indices = Vec::new();
        for place in pair.into_inner().filter(|inner| inner.as_rule() == Rule::place) {
            let (span, parts) = (self.span(&place), place.into_inner());
            let ends = parts.filter(|part| part.as_rule() == Rule::expression).map(|end| self.expression(end, depth));
            let mut ends = ends.collect::<Result<Vec<_>>>()?.into_iter();
            let kind = match (ends.next(), ends.next()) {
                (Some(index), None) => {
                    indices.push(index);
                    continue;
                }
                (Some(low), Some(high)) => Kind::Binary(Binary::Range, low.into(), high.into()),
                (None, _) => Kind::List(Vec::new()),
            };
            indices.push(Expression { span, kind: Kind::Unary(Unary::Slice, Expression { kind, span }.into()) });
        }
        Ok(indices)
    }
}
