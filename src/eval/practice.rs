//! `practice TOPIC`: reading the request, and making its exercises with their solutions.

use algebra::symbol::Symbol;
use kernel::{Context, Error, Result};
use steps::trace::Step;
use steps::value::Value;

use super::silence::Silence;
use super::{Evaluator, State};
use crate::syntax::{Statement, StatementKind};

const WORDS: [&str; 4] = ["practice", "practise", "practicar", "praticar"];

pub struct Problem {
    pub text: String,
    pub steps: Vec<Step>,
    pub result: Value,
}

/// The exercises of one request. They are drawn from the user's stream, in a state with none of the user's names.
pub struct Problems {
    /// The call of `exercise`.
    call: String,
    /// How many are still to come, if a count was given.
    left: Option<usize>,
    state: State,
}

impl Problems {
    /// From what follows the word: a topic, and then `level: n` and `count: n`, with or without commas and brackets.
    fn new(request: &str, state: State) -> Result<Self> {
        let usage = || error!(Syntax, "practice-usage");
        let spaced = request.replace(['(', ')', ',', '"'], " ").replace(':', " : ");
        let words: Vec<_> = spaced.split_whitespace().collect();
        let (topic, options) =
            words.split_at(words.iter().position(|word| *word == ":").map_or(words.len(), |at| at.max(1) - 1));
        let is_plain = |word: &&str| word.chars().all(|letter| letter.is_alphanumeric() || "_-".contains(letter));
        if topic.is_empty() || !topic.iter().all(is_plain) {
            return Err(usage());
        }
        let (mut level, mut count) = (String::new(), None);
        for option in options.chunks(3) {
            let [name, ":", value] = option else { return Err(usage()) };
            let value = value.parse::<usize>().ok().filter(|value| *value > 0).ok_or_else(usage)?;
            match *name {
                "level" => level = format!(", level: {value}"),
                "count" => count = Some(value),
                _ => return Err(usage()),
            }
        }
        Ok(Self { call: format!("exercise(\"{}\"{level})", topic.join(" ")), left: count, state })
    }

    /// `None` once there have been as many as were asked for.
    pub fn next(&mut self, context: &Context) -> Result<Option<Problem>> {
        if self.left == Some(0) {
            return Ok(None);
        }
        self.left = self.left.map(|left| left - 1);
        self.state.run(&self.call, context, &mut Silence::default()).map_err(Error::without_place)?;
        let Some(Value::Text(text)) = self.state.answer.as_ref().map(Value::plain) else { return Ok(None) };
        let text = text.to_string();
        let (mut state, mut silence) = (State::new(context.seed), Silence::default());
        state.run(&format!("steps ({text})"), context, &mut silence).map_err(Error::without_place)?;
        Ok(Some(Problem { text, steps: silence.steps, result: state.answer.unwrap_or(Value::Nothing) }))
    }
}

impl Evaluator<'_> {
    /// What follows the word, if the statement is the command. An expression is, while the word names nothing.
    pub(super) fn practice_request(&self, statement: &Statement) -> Option<String> {
        let text = statement.span.of(self.source());
        if !text.starts_with(['p', 'P']) {
            return None;
        }
        let (word, rest) = text.split_at(text.find([' ', '(']).unwrap_or(text.len()));
        let is_command = WORDS.iter().any(|known| known.eq_ignore_ascii_case(word))
            && match statement.kind {
                StatementKind::Practice => true,
                StatementKind::Expression(_) => self.state.scope.get(&Symbol::new(word)).is_none(),
                _ => false,
            };
        is_command.then(|| rest.to_owned())
    }

    pub(super) fn practice(&mut self, request: &str) -> Result<()> {
        let mut problems =
            Problems::new(request, State { random: self.state.random.clone(), ..State::new(self.context.seed) })?;
        let outcome = self.output.practice(&mut problems);
        self.state.random = problems.state.random;
        outcome
    }
}
