//! Notes on input that has a meaning, but was likely meant another way.

use algebra::symbol::Symbol;
use kernel::Sorting;
use steps::spelling::split_word;

use super::Evaluator;
use super::names::Meaning;
use crate::builtins::{self, Topic};
use crate::syntax::{Binary, Expression, Kind, Operator, Statement, StatementKind, Unary};

/// The letters that are taken for variables even before they have served as such.
const UNKNOWNS: [&str; 3] = ["x", "y", "z"];

impl Evaluator<'_> {
    /// Looks over a statement before it runs.
    pub(super) fn review(&mut self, statement: &Statement) {
        let (StatementKind::Expression(value) | StatementKind::Assign(_, value) | StatementKind::Shown(_, _, value, _)) =
            &statement.kind
        else {
            return;
        };
        if self.is_check(statement) || self.practice_request(statement).is_some() {
            return;
        }
        self.note_lost_exponent(value);
        self.note_habits(value);
        if self.output.is_prompt() {
            self.note_spent_variable(statement, value);
        }
    }

    /// The variables that a word is or multiplies.
    fn variables_in(&self, word: &Symbol) -> Vec<Symbol> {
        let is_variable = |name: &Symbol| matches!(self.meaning(name), Meaning::Variable);
        match self.meaning(word) {
            Meaning::Variable => vec![word.clone()],
            Meaning::Unknown => split_word(word.as_str()).into_iter().flatten().filter(is_variable).collect(),
            _ => Vec::new(),
        }
    }

    /// Singular writes x^2 as `x2`. It shows in a bare x or a y2 beside it, with no x1.
    fn note_lost_exponent(&mut self, value: &Expression) {
        let has_index = |pair: &[u8]| pair[0].is_ascii_alphabetic() && pair[1].is_ascii_digit();
        if !value.span.of(self.source()).as_bytes().windows(2).any(has_index) {
            return;
        }
        let mut words = rustc_hash::FxHashSet::default();
        value.each(&mut |part| words.extend(part.as_name().cloned()));
        let mut names: Vec<_> = words.iter().flat_map(|word| self.variables_in(word)).collect();
        names.order();
        let occurs = |name: &str| names.binary_search(&Symbol::new(name)).is_ok();
        let is_power = |name: &&Symbol| {
            let (stem, digits) = name.split_index();
            let is_first = |index: &str| occurs(&format!("{stem}{index}"));
            let is_square = |other: &Symbol| other != *name && matches!(other.split_index(), ("x" | "y" | "z", "2"));
            let is_twin = matches!((stem, digits), ("x" | "y" | "z", "2")) && names.iter().any(is_square);
            !digits.is_empty()
                && (occurs(stem) || is_twin && !is_first("3"))
                && !is_first("0")
                && !is_first("1")
                && self.state.scope.get(name).is_none()
        };
        if let Some(name) = names.iter().find(is_power) {
            let (stem, digits) = name.split_index();
            self.output.note(message!("numbered-variable", name, stem, digits));
        }
    }

    fn note_spent_variable(&mut self, statement: &Statement, value: &Expression) {
        let (mut served, mut looped, mut raised) = (Vec::new(), Vec::new(), Vec::new());
        value.each(&mut |part| match &part.kind {
            Kind::Name(word) => served.extend(self.variables_in(word)),
            Kind::Lambda(function) => looped.extend(function.parameters.iter().cloned()),
            Kind::Comprehension(_, clauses) => looped.extend(clauses.iter().flat_map(|clause| clause.names()).cloned()),
            Kind::Apply(call)
                if builtins::find(call.name.as_str())
                    .is_some_and(|builtin| !matches!(builtin.topic, Topic::General | Topic::Lists)) =>
            {
                part.each(&mut |inner| {
                    if let Kind::Binary(Binary::Power, base, _) = &inner.kind {
                        raised.extend(base.as_name().filter(|name| UNKNOWNS.contains(&name.as_str())).cloned());
                    }
                });
            }
            _ => {}
        });
        self.state.served.extend(served.into_iter().filter(|name| !looped.contains(name)));
        for name in raised.into_iter().filter(|name| !looped.contains(name)) {
            if let Meaning::Value(value) = self.meaning(&name)
                && value.as_constant().is_some()
                && self.state.warned.insert(name.clone())
            {
                self.output.note(message!("variable-has-value", name));
            }
        }
        if let StatementKind::Assign(target, _) | StatementKind::Shown(_, Some(target), ..) = &statement.kind {
            for name in target.names() {
                if self.state.served.contains(name) && self.state.warned.insert(name.clone()) {
                    self.output.note(message!("variable-now-value", name));
                }
            }
        }
    }

    /// In a script, a line that starts with a sign looks like the rest of the one before.
    pub(super) fn note_leading_sign(&mut self, statement: &Statement) {
        let StatementKind::Expression(_) = statement.kind else { return };
        if statement.span.of(self.source()).starts_with(['+', '-', '−']) && !self.output.is_prompt() {
            self.note_at(statement.span, |evaluator| {
                let line = evaluator.quoted(statement.span);
                message!("stray-continuation", line)
            });
        }
    }

    /// On paper `(f + g)(3)` is a value.
    pub(super) fn note_point_after_bracket(&mut self, bracket: &Expression, point: &Expression) {
        let (Kind::Group(sum), Kind::Group(inside)) = (&bracket.kind, &point.kind) else { return };
        let is_function = |name: &Symbol| match self.meaning(name) {
            Meaning::Value(value) => value.has_variable(),
            meaning => matches!(meaning, Meaning::Function(_)),
        };
        if sum.any(&mut |part| {
            part.as_name().is_some_and(|name| self.state.scope.local(name).is_none() && is_function(name))
        }) {
            self.note_at(point.span, |evaluator| {
                let [sum, inside] = [sum, inside].map(|part| evaluator.quoted(part.span));
                message!("sum-applied", sum, inside)
            });
        }
    }

    /// A number or a variable, or a power of one.
    fn is_monomial_factor(&self, factor: &Expression) -> bool {
        match &factor.kind {
            Kind::Number(_) => true,
            Kind::Name(word) => !self.variables_in(word).is_empty(),
            Kind::Binary(Binary::Power, inner, _) | Kind::Unary(Unary::Negate, inner) => self.is_monomial_factor(inner),
            _ => false,
        }
    }

    /// Looks at a sum that is a polynomial.
    pub(super) fn note_doubtful_terms(&mut self, terms: &[(bool, Expression)]) {
        for (index, (_, term)) in terms.iter().enumerate() {
            let Kind::Product(factors) = &term.kind else { continue };
            let next = terms.get(index + 1).map(|(_, next)| next);
            if let ([(_, Expression { kind: Kind::Number(_), .. }), (Operator::Juxtaposed, letter)], Some(next)) =
                (&**factors, next)
                && letter.as_name().is_some_and(|name| {
                    name.as_str().eq_ignore_ascii_case("e") && matches!(self.meaning(name), Meaning::Variable)
                })
                && matches!(next.kind, Kind::Number(_))
                && next.span.start == letter.span.end + 1
            {
                self.note_at(term.span, |evaluator| {
                    let [size, exponent] = [factors[0].1.span, next.span].map(|span| evaluator.quoted(span));
                    let (letter, sign) = (evaluator.quoted(letter.span), if terms[index + 1].0 { "-" } else { "" });
                    message!("scientific-notation", letter, size, sign, exponent)
                });
            }
            let is_division =
                |(operator, _): &(Operator, Expression)| matches!(operator, Operator::Quotient | Operator::Remainder);
            let Some(at) = factors.iter().position(is_division) else { continue };
            let is_monomial =
                |part: &[(Operator, Expression)]| part.iter().all(|(_, factor)| self.is_monomial_factor(factor));
            let has_variable = |part: &[(Operator, Expression)]| {
                part.iter().any(|(_, factor)| factor.any(&mut |inner| inner.as_name().is_some()))
            };
            let (dividend, divisor) = factors.split_at(at);
            if index > 0 && is_monomial(dividend) || next.is_some() && is_monomial(divisor) && has_variable(divisor) {
                self.note_at(term.span, |evaluator| {
                    let sign = if divisor[0].0 == Operator::Quotient { "div" } else { "%" };
                    let [dividend, divisor] = [dividend, divisor]
                        .map(|part| evaluator.quoted(part[0].1.span.to(part[part.len() - 1].1.span)));
                    message!("division-precedence", dividend, divisor, sign)
                });
            }
        }
    }
}
