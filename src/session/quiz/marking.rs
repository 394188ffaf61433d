//! Judging an answer, saying what is wrong with it, and the hints that describe a value.

use std::cmp::Ordering;

use algebra::domain::Scalar;
use algebra::mpoly::MonomialOrder;
use kernel::message::Message;
use kernel::{Context, Error, Result, Sorting};
use steps::check::{AnswerForm, Expected, Mark};
use steps::language::Language;
use steps::render::{LinePrinter, Notation, Printer};
use steps::trace::{Line, Template, words};
use steps::value::{Polynomial, Value};

use super::questions::Question;
use crate::eval::mark_answer;

pub enum Verdict {
    Right {
        is_reduced: bool,
    },
    /// It is equal, but it only repeats the board.
    Copied,
    /// It is equal, but not in the form, for this reason.
    OtherForm(Line),
    Wrong(Message),
    Undecided(Line),
    Unreadable(Error),
}

/// The same for two spellings of a formula that differ in order, spaces and brackets.
pub fn letters(text: &str) -> Vec<char> {
    let mut letters = Vec::from_iter(text.chars().filter(|letter| !" *·()=≡".contains(*letter)));
    letters.order();
    letters
}

pub fn plain_text(line: &Line) -> String {
    LinePrinter::new(Notation::Plain, Language::ENGLISH, true).line(line)
}

/// A question holds to a form where that form is its point.
fn expected(question: &Question, text: &str, language: Language, context: &Context) -> Expected {
    let value = &question.value;
    let plain = Expected { modulus: question.modulus.clone(), ..Expected::new(value.clone()) };
    let in_form = |form| Expected { form: Some(form), ..plain.clone() };
    match value {
        Value::Factorization(_) if !value.has_variable() => in_form(AnswerForm::Factored),
        Value::Solutions(_) => in_form(AnswerForm::Solved),
        Value::Factorization(_) => Expected { is_worked_out: true, ..plain },
        _ if value.as_tree().is_none() => plain,
        _ => {
            let is_residue = value.space().is_some_and(|space| space.domain.is_finite());
            let forms: &[_] = match (value.has_variable(), question.is_carried && !is_residue) {
                (true, _) => &[AnswerForm::Expanded, AnswerForm::Factored],
                (false, true) => &[AnswerForm::Lowest],
                (false, false) => &[],
            };
            let has_it = |own: &Expected| mark_answer(text, own, language, context).is_ok_and(|mark| mark.is_right());
            forms.iter().map(|form| in_form(*form)).find(has_it).unwrap_or_else(|| plain.clone())
        }
    }
}

pub fn mark(typed: &str, question: &Question, language: Language, context: &Context) -> Verdict {
    let (wanted, text) = (&question.value, Printer::new(Notation::Plain).value(&question.value).text);
    let is_word = |word: &str| typed.trim_matches('"').replace('−', "-").eq_ignore_ascii_case(word);
    match wanted.plain() {
        _ if typed == text => return Verdict::Right { is_reduced: true },
        Value::Text(word) if is_word(word) => return Verdict::Right { is_reduced: true },
        Value::Text(sign) if sign.len() == 1 => return Verdict::Wrong(message!("quiz-other-value")),
        Value::Text(_) => return Verdict::Wrong(message!("quiz-written-differently")),
        Value::Boolean(truth) if language.truth(typed) == Some(*truth) => return Verdict::Right { is_reduced: true },
        Value::Boolean(_) if language.truth(typed).is_some() => return Verdict::Wrong(message!("quiz-other-value")),
        _ => {}
    }
    // `q = 3` answers the question for q, but `x = 3` may be the answer itself.
    let is_relation = matches!(wanted, Value::Equation(_) | Value::Solution(_) | Value::Solutions(_));
    let answer = typed.rsplit(['=', '≡']).next().filter(|_| !is_relation).unwrap_or(typed).trim();
    let own = letters(answer);
    let is_like_key = own == letters(&text);
    let is_copied = question.given.iter().any(|line| letters(&plain_text(line)) == own)
        || question.is_inverse && question.modulus.is_some() && answer.contains(['/', '⁻']) | answer.contains("^-");
    match mark_answer(answer, &expected(question, &text, language, context), language, context) {
        Err(error) => Verdict::Unreadable(error),
        Ok(Mark::Right { .. } | Mark::OtherForm(_)) if is_copied && !is_like_key => Verdict::Copied,
        Ok(Mark::Right { is_reduced }) => {
            Verdict::Right { is_reduced: is_reduced || is_like_key || wanted.as_tree().is_some() }
        }
        Ok(Mark::OtherForm(reason)) => Verdict::OtherForm(match reason.template {
            Template::Words(key) if key.name() == "form-not-as-asked" => words!("quiz-not-factored"),
            _ => reason,
        }),
        Ok(Mark::Undecided(reason)) => Verdict::Undecided(reason),
        Ok(Mark::Wrong(given)) => {
            Verdict::Wrong(what_is_wrong(given.as_ref(), wanted, question.modulus.as_ref(), context))
        }
    }
}

pub fn what_is_wrong(given: Option<&Value>, wanted: &Value, modulus: Option<&Value>, context: &Context) -> Message {
    match (given, modulus) {
        (Some(_), Some(modulus)) if !wanted.has_variable() => message!("quiz-other-residue", modulus),
        (Some(given), _) => {
            fault(given, &wanted.plain().points_as_pairs(), context).unwrap_or_else(|_| message!("quiz-other-value"))
        }
        (None, _) => message!("quiz-other-value"),
    }
}

fn fault(given: &Value, wanted: &Value, context: &Context) -> Result<Message> {
    if let (Some(given), Some(wanted)) = (given.as_list(), wanted.as_list()) {
        if given.len() != wanted.len() {
            return Ok(message!("quiz-item-count", wanted = wanted.len(), given = given.len()));
        }
        let differs = |(_, (a, b)): &(usize, (&Value, &Value))| a.equals(b, context) != Ok(true);
        return Ok(match given.iter().zip(wanted).enumerate().find(differs) {
            Some((index, (a, b))) => message!("quiz-in-item", index = index + 1, fault = fault(a, b, context)?),
            None => message!("quiz-other-value"),
        });
    }
    let ratio = given.divide(wanted, context).ok();
    let ratio = ratio.as_ref().filter(|ratio| ratio.as_constant().is_some() && !ratio.is_zero());
    Ok(match (given.as_polynomial(), wanted.as_polynomial().filter(|f| f.as_constant().is_none())) {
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
            _ if given.kind() == wanted.kind() || wanted.as_constant().and(given.as_constant()).is_some() => {
                message!("quiz-other-value")
            }
            _ => message!("quiz-wrong-kind", wanted = wanted.kind(), given = given.kind()),
        },
    })
}

/// The first term as it prints, or only its monomial.
fn leading_term(f: &Polynomial, is_monomial: bool) -> Value {
    let term = f.terms().terms().max_by(|(a, _), (b, _)| MonomialOrder::GradedLex.compare(a, b));
    let term =
        term.map(|(exponents, coefficient)| (exponents, if is_monomial { Scalar::ONE } else { coefficient.clone() }));
    f.space().value(f.space().ring(&Context::default()).polynomial(term))
}

/// What the value looks like, for when the moves have not helped. Each gives more away than the one before.
pub fn descriptions(wanted: &Value) -> Vec<Message> {
    let text = wanted.to_string();
    let start = message!("quiz-hint-start", start = String::from_iter(text.chars().take(text.chars().count() / 2)));
    match (wanted.as_polynomial().filter(|f| f.as_constant().is_none()), wanted.as_list()) {
        _ if wanted.as_rational().is_some() && wanted.as_tree().is_none() || text.chars().count() < 4 => Vec::new(),
        _ if wanted.as_tree().is_some() || matches!(wanted, Value::Factorization(_)) => vec![start],
        (Some(f), _) => vec![
            message!("quiz-hint-polynomial", degree = f.terms().total_degree(), terms = f.terms().len()),
            message!("quiz-hint-leading-term", term = leading_term(f, false)),
        ],
        (_, Some(items)) => vec![message!("quiz-hint-list", count = items.len()), start],
        _ => vec![message!("quiz-hint-kind", kind = wanted.kind()), start],
    }
}
