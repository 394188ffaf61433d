//! On the sheet of an exam, an expression is set as an exercise: its text, with the sheet's names and random numbers
//! replaced by their values, so that it stands on its own in a paper and when it is marked.

use kernel::Result;
use steps::render::{self, Notation, Printer};
use steps::spelling::split_word;
use steps::value::{Arranged, Form, Value};

use super::modulo::Mode;
use super::names::Meaning;
use super::{Evaluator, State, with_stack};
use crate::syntax::{self, Binary, Expression, Kind, Operator, Span, StatementKind, Unary};

/// The options whose values are words, and no products of the sheet's letters.
const WORD_OPTIONS: [&str; 4] = ["method", "order", "unknowns", "vars"];

/// What becomes of arithmetic on the sheet's names.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Arithmetic {
    /// It is what the student is to do.
    Kept,
    /// It builds an argument, as in `factor((x - a)*(x - b))`.
    Done,
    /// It builds a side of an equation, whose brackets, fractions and roots are part of the problem.
    DoneIfFlat,
}

type Edits = Vec<(Span, String)>;

/// The call that an exercise stands for.
pub fn exercise_text(value: &Value) -> Option<&str> {
    let Value::Arranged(arranged) = value else { return None };
    if let (Form::Exercise, Value::Text(problem)) = (&arranged.form, &arranged.value) { Some(problem) } else { None }
}

fn bare(text: &str) -> String {
    text.replace([' ', '(', ')', '*'], "")
}

impl Evaluator<'_> {
    pub(super) fn is_posing(&self) -> bool {
        self.calls.is_empty() && self.output.is_posing()
    }

    /// Shows the exercise in the place of the value, which it gives. What is its own answer is shown as it is.
    pub(super) fn pose(&mut self, expression: &Expression) -> Result<Value> {
        let before = self.state.random.clone();
        let value = self.printed(expression)?;
        let shown = match value.as_list() {
            _ if matches!(value, Value::Nothing) => return Ok(value),
            _ if matches!(value, Value::Plot(_)) || exercise_text(&value).is_some() => vec![value.clone()],
            Some(items) if items.iter().any(|item| exercise_text(item).is_some()) => items.to_vec(),
            _ => {
                // The same numbers are drawn again, in the same order.
                let after = std::mem::replace(&mut self.state.random, before);
                let exercise = self.as_exercise(expression, &value);
                self.state.random = after;
                vec![exercise?]
            }
        };
        shown.iter().try_for_each(|one| self.output.result(one, self.state.ring_in_use()))?;
        self.answer = Some(value.clone());
        Ok(value)
    }

    fn as_exercise(&mut self, expression: &Expression, value: &Value) -> Result<Value> {
        let mut edits = Edits::new();
        self.spell(expression, Arithmetic::Kept, &mut edits)?;
        let (mut text, mut at) = (String::new(), expression.span.start);
        for (span, replacement) in edits {
            text += &(self.source().get(at..span.start).unwrap_or_default().to_owned() + &replacement);
            at = span.end;
        }
        text += self.source().get(at..expression.span.end).unwrap_or_default();
        if bare(&text) == bare(&self.source_of(value)) {
            return Ok(value.clone());
        }
        if let Some(ring) = &self.state.ring {
            text = format!("({text}) in {}", Printer::new(Notation::Plain).structure(ring));
        }
        let written = |value: &Value| render::result_lines(value, Notation::Plain, self.state.ring_in_use());
        let wanted = written(value);
        let alone = self.alone(&text);
        self.context.poll()?;
        match alone.map(|own| render::result_lines(&own, Notation::Plain, self.state.ring_in_use())) {
            Ok(own) if own == wanted => Ok(Arranged { value: text.into(), form: Form::Exercise }.into()),
            _ => Err(error!(Argument, "exam-not-self-contained", text)),
        }
    }

    /// The value of a text where no name is defined.
    fn alone(&mut self, text: &str) -> Result<Value> {
        let mut state = State::new(self.context.seed);
        match syntax::parse(text)?.first().map(|statement| &statement.kind) {
            Some(StatementKind::Expression(whole)) => {
                Evaluator::new(&mut state, text, self.context, self.output).printed(whole)
            }
            _ => Ok(Value::Nothing),
        }
    }

    fn source_of(&self, value: &Value) -> String {
        render::result_lines(value, Notation::Plain, self.state.ring_in_use()).join("; ")
    }

    /// Whether it is itself a name of the sheet's, a call of one, or a random number.
    fn is_own(&self, expression: &Expression) -> bool {
        let is_set = |name: &algebra::symbol::Symbol| match self.meaning(name) {
            Meaning::Value(_) => self.state.scope.get(name).is_some() || name.as_str().eq_ignore_ascii_case("ans"),
            meaning => matches!(meaning, Meaning::Function(_)),
        };
        match &expression.kind {
            Kind::Name(name) if matches!(self.meaning(name), Meaning::Unknown) => {
                split_word(name.as_str()).is_some_and(|parts| parts.iter().any(is_set))
            }
            Kind::Name(name) => is_set(name),
            Kind::Apply(application) => is_set(&application.name) || self.builtin_called(application) == Some("random"),
            _ => false,
        }
    }

    fn replace(&mut self, expression: &Expression, edits: &mut Edits) -> Result<()> {
        let value = self.evaluate(expression, Mode::WHOLE)?;
        let text = self.source_of(value.plain());
        let is_closed = text.starts_with('[') && text.ends_with(']') || text.starts_with('"');
        edits.push((expression.span, if is_closed { text } else { format!("({text})") }));
        Ok(())
    }

    /// Gathers the edits from left to right.
    fn spell(&mut self, expression: &Expression, arithmetic: Arithmetic, edits: &mut Edits) -> Result<()> {
        if !expression.any(&mut |part| self.is_own(part)) {
            return Ok(());
        }
        let is_flat = || {
            !expression.any(&mut |part| match &part.kind {
                Kind::Product(factors) => factors.iter().any(|(operator, _)| *operator == Operator::Divide),
                Kind::Apply(application) => {
                    self.builtin_called(application) != Some("random") && !self.is_callable(&application.name)
                        || !self.is_own(part)
                }
                Kind::Binary(_, _, exponent) => !self.is_own(exponent) && !matches!(exponent.kind, Kind::Number(_)),
                kind => matches!(kind, Kind::Group(_) | Kind::Unary(Unary::Root(_) | Unary::Absolute, _)),
            })
        };
        let is_done = arithmetic == Arithmetic::Done || arithmetic == Arithmetic::DoneIfFlat && is_flat();
        match &expression.kind {
            Kind::Sum(_) | Kind::Product(_) | Kind::Unary(Unary::Negate, _) | Kind::Binary(Binary::Power, ..)
                if is_done =>
            {
                self.replace(expression, edits)
            }
            Kind::Name(name) if matches!(self.meaning(name), Meaning::Unknown) => {
                let mut letters = Vec::new();
                for part in split_word(name.as_str()).unwrap_or_default() {
                    let value = self.word(&part, expression.span, Mode::WHOLE)?.last;
                    letters.push(format!("({})", self.source_of(&value)));
                }
                edits.push((expression.span, letters.join("*")));
                Ok(())
            }
            Kind::Apply(application) if self.is_own(expression) && !self.is_callable(&application.name) => {
                let factor = self.word(&application.name, application.name_span, Mode::WHOLE)?.last;
                edits.push((application.name_span, format!("({})*", self.source_of(&factor))));
                application.arguments.iter().try_for_each(|part| with_stack(|| self.spell(part, arithmetic, edits)))
            }
            Kind::Apply(application) if !self.is_own(expression) => {
                let inner = match self.builtin_called(application) {
                    None | Some("sqrt" | "abs" | "root") => arithmetic,
                    Some("expand") => Arithmetic::Kept,
                    Some("solve") => Arithmetic::DoneIfFlat,
                    Some(_) => Arithmetic::Done,
                };
                let options = application.settings.iter().filter(|(name, ..)| !WORD_OPTIONS.contains(&name.as_str()));
                let mut parts = application.arguments.iter().chain(options.map(|(_, _, value)| value));
                parts.try_for_each(|part| with_stack(|| self.spell(part, inner, edits)))
            }
            Kind::Product(factors) => factors.iter().try_for_each(|(operator, factor)| {
                let start = factor.span.start;
                edits.extend((*operator == Operator::Juxtaposed).then(|| (Span { start, end: start }, "*".to_owned())));
                with_stack(|| self.spell(factor, arithmetic, edits))
            }),
            Kind::Binary(Binary::Modulo | Binary::In, body, ring) => {
                with_stack(|| self.spell(body, arithmetic, edits))?;
                if ring.any(&mut |part| self.is_own(part)) { self.replace(ring, edits) } else { Ok(()) }
            }
            Kind::Sum(_) | Kind::Group(_) | Kind::List(_) | Kind::Tuple(_) | Kind::Binary(..) | Kind::Unary(..) => {
                let mut outcome = Ok(());
                expression.any_child(&mut |part| {
                    outcome = with_stack(|| self.spell(part, arithmetic, edits));
                    outcome.is_err()
                });
                outcome
            }
            _ => self.replace(expression, edits),
        }
    }
}
