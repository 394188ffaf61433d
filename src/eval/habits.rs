//! Notes on habits from paper and from other systems, which mean something else here.

use algebra::domain::{Domain, Scalar};
use algebra::symbol::Symbol;
use kernel::message::Message;
use steps::value::{Polynomial, Structure, Value};

use super::Evaluator;
use super::names::Meaning;
use crate::builtins::{Builtin, Topic};
use crate::syntax::{Binary, Expression, Kind, Operator, Span};

#[rustfmt::skip]
const FOR_GAUSSIAN_INTEGERS: &[&str] = &[
    "gcd", "lcm", "xgcd", "divmod", "quo", "rem", "divides", "divisors", "factor", "isprime", "isirreducible", "isunit",
    "norm", "trace", "minpoly", "conj", "abs", "re", "im",
];

/// The digits and the base of `1A_16` or `FF₁₆`.
fn lettered_numeral(text: &str) -> Option<(&str, u32)> {
    let (digits, index) = text.split_at(text.find(|sign: char| !sign.is_ascii_alphanumeric())?);
    let digit = |sign: char| sign.to_digit(10).or(u32::from(sign).checked_sub('₀'.into()).filter(|value| *value < 10));
    let mut base = index.strip_prefix('_').unwrap_or(index).chars().map(digit);
    let base = base.try_fold(0, |base, digit| Some(10 * base + digit?).filter(|base| *base <= 36))?;
    let is_digit = |sign: char| !sign.is_ascii_lowercase() && sign.to_digit(36).is_some_and(|value| value < base);
    (digits.len() > 1 && digits.chars().all(is_digit)).then_some((digits, base))
}

impl Evaluator<'_> {
    /// Looks over an expression before it is worked out.
    pub(super) fn note_habits(&mut self, expression: &Expression) {
        let mut notes = Vec::from_iter(self.inverse_function(expression).map(|note| (expression.span, note)));
        expression.each(&mut |part| notes.extend(self.habit(part).map(|note| (part.span, note))));
        for (span, note) in notes {
            self.note_at(span, |_| note);
        }
    }

    fn habit(&self, part: &Expression) -> Option<Message> {
        let source = self.source();
        match &part.kind {
            Kind::Binary(Binary::NotEqual, left, right)
                if source.get(left.span.end..)?.starts_with("!=")
                    && !left.any(&mut |inner| matches!(inner.kind, Kind::Name(_) | Kind::Apply(_))) =>
            {
                Some(message!("factorial-or-unequal", left = self.quoted(left.span), right = self.quoted(right.span)))
            }
            Kind::Name(name) if name.as_str().len() > 2 && self.state.scope.get(name).is_none() => {
                let before = source.get(..part.span.start)?.trim_end_matches(|sign: char| sign.is_ascii_digit());
                let text = source.get(before.len()..part.span.end)?;
                let (digits, base) = lettered_numeral(text)?;
                Some(message!("numeral-without-brackets", text, digits, base))
            }
            Kind::Product(factors) => {
                let [(_, size), (Operator::Juxtaposed, letter)] = &**factors else { return None };
                let name = letter.as_name().filter(|_| matches!(size.kind, Kind::Number(_)))?;
                let exponent = name.as_str().strip_prefix(['e', 'E']).filter(|rest| rest.parse::<u32>().is_ok())?;
                let size = size.span.of(source);
                (size.contains('.') && self.state.scope.get(name).is_none())
                    .then(|| message!("scientific-notation", letter = name, size, sign = "", exponent))
            }
            Kind::Apply(call) if call.name.as_str() == "solve" && self.state.scope.get(&call.name).is_none() => {
                let is_test = |argument: &Expression| matches!(argument.kind, Kind::Binary(Binary::Equal, ..));
                call.arguments.iter().any(is_test).then(|| message!("test-in-solve"))
            }
            _ => None,
        }
    }

    /// On paper `f^-1` is the inverse function.
    fn inverse_function(&self, expression: &Expression) -> Option<Message> {
        let Kind::Binary(Binary::Power, base, exponent) = &expression.kind else { return None };
        let name = base.as_name().filter(|name| matches!(self.meaning(name), Meaning::Function(_)))?;
        (self.in_words(exponent) == Some(-1)).then(|| message!("reciprocal-of-function", name))
    }

    /// Programming languages read `c mod 26 + 65` as `(c mod 26) + 65`. Nobody writes a modulus as such a sum.
    pub(super) fn note_sum_as_modulus(&mut self, modulus: &Expression, value: &Value) {
        if let (Kind::Sum(terms), Value::Number(_)) = (&modulus.kind, value)
            && matches!(terms[0].1.kind, Kind::Number(_))
        {
            self.note_at(modulus.span, |evaluator| {
                let (sum, first) = (evaluator.quoted(modulus.span), evaluator.quoted(terms[0].1.span));
                message!("sum-as-modulus", sum, first)
            });
        }
    }

    /// Looks at a result that is about to be printed.
    pub(super) fn note_result(&mut self, value: &Value) {
        if matches!(value, Value::Number(Scalar::Surd(_))) && self.domain().is_finite() {
            self.output.note(message!("root-outside-ring", root = value, ring = self.ring_name()));
        }
        // In a run of letters, `i` is only the next one. Below its square, both readings print alike.
        let squares_i = &mut |part: &Value| {
            let place = |letter: &str| part.space()?.variables.iter().position(|name| name.as_str() == letter);
            let is_squared = |at| part.as_polynomial().is_none_or(|f| f.terms().degree(at) > 1);
            place("i").is_some_and(is_squared) && place("h").or(place("j")).is_none()
        };
        if value.any(squares_i) {
            self.note_letter_i();
        }
    }

    fn note_letter_i(&mut self) {
        if self.state.scope.get(&Symbol::new("i")).is_none() && self.state.warned.insert(Symbol::new("i")) {
            self.output.note(message!("letter-i"));
        }
    }

    /// `gcd(3 + 4i, 5)` is meant in the Gaussian integers, and its result does not show that it was not.
    pub(super) fn note_gaussian_arguments(&mut self, builtin: &Builtin, arguments: &[Value]) {
        let is_gaussian = |value: &Value| {
            let is_in_i = |f: &&Polynomial| matches!(&*f.space().variables, [name] if name.as_str() == "i");
            value.as_polynomial().filter(is_in_i).is_some_and(|f| f.terms().degree(0) == 1)
        };
        if arguments.iter().any(is_gaussian) && FOR_GAUSSIAN_INTEGERS.contains(&builtin.name) {
            self.note_letter_i();
        }
    }

    /// On paper `Z[i]` is the Gaussian integers.
    pub(super) fn note_ring_in_i(&mut self, ring: &Structure, span: Span) {
        if let Structure::Polynomials { base, variables } = ring
            && matches!(**base, Structure::Integers | Structure::Domain(Domain::Rationals))
            && matches!(&**variables, [name] if name.as_str() == "i")
        {
            self.state.warned.insert(Symbol::new("i"));
            self.note_at(span, |_| message!("polynomials-in-i", ring = Value::from(ring.clone())));
        }
    }

    /// A first course has the ideals of Z and Z\[x\], while the default ring is Q.
    pub(super) fn note_number_as_generator(&mut self, builtin: &Builtin, arguments: &[Value], span: Span) {
        if builtin.topic != Topic::Ideals || self.ring().is_some() {
            return;
        }
        let generators = match builtin.name {
            "ideal" => arguments,
            "divide" | "reduce" | "member" => &arguments[1..],
            _ => &[],
        };
        let is_proper = |item: &&Value| item.as_integer().is_some_and(|n| n.significant_bits() > 1);
        if let Some(number) = generators.iter().flat_map(Value::as_slice).find(is_proper) {
            self.note_at(span, |_| message!("number-as-generator", function = builtin.name, number));
        }
    }
}
