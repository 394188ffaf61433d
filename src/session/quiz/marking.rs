//! Judging an answer, saying what is wrong with it, and hints.

use std::cmp::Ordering;
use std::sync::Arc;

use algebra::domain::{Domain, Scalar};
use algebra::mpoly::MonomialOrder;
use kernel::message::Message;
use kernel::{Context, Error, Result};
use steps::value::{Polynomial, Structure, Value};

use crate::eval::{Binding, State};
use crate::session::Event;
use crate::session::relay::Relay;
use crate::session::watch::Watch;

pub enum Verdict {
    Right,
    Wrong(Message),
    Unreadable(Error),
}

pub fn mark(typed: &str, wanted: &Value, context: &Context, watch: &Watch) -> Verdict {
    let is_word = |word: &str| typed.trim_matches('"').eq_ignore_ascii_case(word);
    match wanted.plain() {
        _ if is_word(&wanted.to_string()) => Verdict::Right,
        Value::Text(text) if is_word(text) => Verdict::Right,
        Value::Text(_) => Verdict::Wrong(message!("quiz-written-differently")),
        Value::Boolean(truth) if watch.language().truth(typed) == Some(*truth) => Verdict::Right,
        Value::Boolean(_) if watch.language().truth(typed).is_some() => Verdict::Wrong(message!("quiz-other-value")),
        _ => {
            let fault = read(typed, wanted, context, watch).and_then(|given| fault(&given, wanted, context));
            fault.map_or_else(Verdict::Unreadable, |fault| fault.map_or(Verdict::Right, Verdict::Wrong))
        }
    }
}

/// The answer is read in the ring and variables of the question, whatever the user's own names hold.
fn read(typed: &str, wanted: &Value, context: &Context, watch: &Watch) -> Result<Value> {
    let mut state = State::new(context.seed);
    wanted.any(&mut |part| {
        if let Some(space) = part.space() {
            space.variables.iter().for_each(|name| state.scope.set(name, Binding::Variable));
            if space.domain != Domain::Rationals {
                state.ring = Some(Arc::new(Structure::Domain(space.domain.clone())));
            }
        }
        false
    });
    // `q = 3` answers the question for q, but `x = 3` may be the answer itself.
    let is_relation = matches!(wanted, Value::Equation(_) | Value::Solution(_) | Value::Solutions(_));
    let expression = typed.rsplit_once('=').filter(|_| !is_relation).map_or(typed, |(_, value)| value);
    let is_bare_list = wanted.as_list().is_some() && !expression.trim_start().starts_with(['[', '(']);
    let source = if is_bare_list { format!("[{expression}];") } else { format!("({expression});") };
    state.run(&source, context, &mut Relay::new(&mut |_: Event<'_>| {}, context, watch))?;
    state.answer.ok_or_else(|| error!(Argument, "quiz-no-value"))
}

/// What is wrong with `given`, if anything.
fn fault(given: &Value, wanted: &Value, context: &Context) -> Result<Option<Message>> {
    if let (Some(given), Some(wanted)) = (given.as_list(), wanted.as_list()) {
        if given.len() != wanted.len() {
            return Ok(Some(message!("quiz-item-count", wanted = wanted.len(), given = given.len())));
        }
        for (index, (given, wanted)) in given.iter().zip(wanted).enumerate() {
            if let Some(fault) = fault(given, wanted, context)? {
                return Ok(Some(message!("quiz-in-item", index = index + 1, fault)));
            }
        }
        return Ok(None);
    }
    if given.equals(wanted, context).unwrap_or(false) || is_close(given, wanted, context) {
        return Ok(None);
    }
    let ratio = given.divide(wanted, context).ok();
    let ratio = ratio.as_ref().filter(|ratio| ratio.as_constant().is_some() && !ratio.is_zero());
    Ok(Some(match (given.as_polynomial(), wanted.as_polynomial().filter(|f| f.as_constant().is_none())) {
        _ if given.add(wanted, context).is_ok_and(|sum| sum.is_zero()) => message!("quiz-check-sign"),
        (Some(_), Some(_)) if ratio.is_some() => message!("quiz-constant-factor"),
        (Some(f), Some(g)) if f.terms().total_degree() != g.terms().total_degree() => {
            message!("quiz-wrong-degree", wanted = g.terms().total_degree(), given = f.terms().total_degree())
        }
        (Some(_), Some(_)) => {
            match given.subtract(wanted, context)?.as_polynomial().map(|error| leading_term(error, true)) {
                Some(monomial) if monomial.as_constant().is_none() => message!("quiz-check-coefficient", monomial),
                _ => message!("quiz-check-constant"),
            }
        }
        _ => match given.compare(wanted) {
            Ok(Ordering::Less) if wanted.space().is_none() => message!("quiz-too-small"),
            Ok(Ordering::Greater) if wanted.space().is_none() => message!("quiz-too-large"),
            _ if given.kind() == wanted.kind() => message!("quiz-other-value"),
            _ => message!("quiz-wrong-kind", wanted = wanted.kind(), given = given.kind()),
        },
    }))
}

/// Nobody types ten digits: a decimal is right to within one part in a thousand.
fn is_close(given: &Value, wanted: &Value, context: &Context) -> bool {
    let Some(decimal) = wanted.as_decimal() else { return false };
    let ratio = given.divide(&decimal.real.middle().into(), context);
    ratio.is_ok_and(|ratio| ratio.as_rational().is_some_and(|ratio| (ratio.to_f64() - 1.0).abs() < 1e-3))
}

/// The first term as it prints, or only its monomial.
fn leading_term(f: &Polynomial, is_monomial: bool) -> Value {
    let term = f.terms().terms().max_by(|(a, _), (b, _)| MonomialOrder::GradedLex.compare(a, b));
    let term =
        term.map(|(exponents, coefficient)| (exponents, if is_monomial { Scalar::ONE } else { coefficient.clone() }));
    f.space().value(f.space().ring(&Context::default()).polynomial(term))
}

/// Each further hint gives more away.
pub fn hint(wanted: &Value, given_before: usize) -> Message {
    let text = wanted.to_string();
    match (wanted.as_polynomial().filter(|f| f.as_constant().is_none()), wanted.as_integer(), wanted.as_list()) {
        (Some(f), ..) if given_before == 0 => {
            message!("quiz-hint-polynomial", degree = f.terms().total_degree(), terms = f.terms().len())
        }
        (Some(f), ..) => message!("quiz-hint-leading-term", term = leading_term(f, false)),
        (_, Some(n), _) if n.significant_bits() < 20 => {
            let (n, width) =
                (n.to_i64_wrapping(), [10, 5, 2][given_before.min(2)] * (1 + n.to_i64_wrapping().abs() / 100));
            let low = n - n.rem_euclid(width);
            message!("quiz-hint-range", low, high = low + width - 1)
        }
        (_, _, Some(items)) if given_before == 0 => message!("quiz-hint-list", count = items.len()),
        _ if given_before == 0 => message!("quiz-hint-kind", kind = wanted.kind()),
        _ => {
            message!("quiz-hint-start", start = text.chars().take(text.chars().count().div_ceil(2)).collect::<String>())
        }
    }
}
