//! Random problems of a size fit for paper. Each is built backwards from a clean answer, and is the text of an
//! expression that `steps` runs.
//!
//! Saved scripts and exams replay these from their seeds: add a topic, but change no draw of one that is released.

mod arithmetic;
mod curves;
mod decomposition;
mod draw;
mod equations;
mod expressions;
mod factoring;
mod ideals;
mod integers;
mod matrices;
mod numerals;
mod original;
mod polynomials;
mod primes;
mod spaces;
mod varieties;

use std::collections::BTreeSet;

use draw::Draw;
use kernel::Random;
use kernel::message::Key;

pub const LEVELS: usize = 3;
/// After this many draws that have all been set before, one is set again.
const MOST_DRAWS: usize = 300;

pub struct Topic {
    pub name: &'static str,
    aliases: &'static [&'static str],
    /// What the call gets as `method:`.
    method: Option<&'static str>,
    generate: fn(&mut Draw) -> String,
}

/// The topics under the titles that help gives them.
pub const AREAS: &[(Key, &[Topic])] = &[
    (key!("exercises-expressions"), expressions::TOPICS),
    (key!("exercises-school-factoring"), expressions::FACTORING),
    (key!("exercises-equations"), equations::TOPICS),
    (key!("exercises-systems"), matrices::SYSTEMS),
    (key!("topic-numerals"), numerals::TOPICS),
    (key!("topic-integers"), integers::TOPICS),
    (key!("exercises-arithmetic"), arithmetic::TOPICS),
    (key!("exercises-curves"), curves::TOPICS),
    (key!("exercises-primes"), primes::TOPICS),
    (key!("exercises-quadratic-integers"), primes::QUADRATIC),
    (key!("topic-polynomials"), polynomials::TOPICS),
    (key!("topic-factoring"), factoring::TOPICS),
    (key!("topic-matrices"), matrices::TOPICS),
    (key!("exercises-spaces"), spaces::SPACES),
    (key!("exercises-forms"), spaces::FORMS),
    (key!("topic-ideals"), ideals::TOPICS),
    (key!("exercises-varieties"), varieties::TOPICS),
    (key!("exercises-series"), varieties::SERIES),
    (key!("exercises-decomposition"), decomposition::TOPICS),
];

fn all() -> impl Iterator<Item = &'static Topic> {
    AREAS.iter().flat_map(|(_, topics)| *topics)
}

pub fn topics() -> Vec<&'static str> {
    all().map(|topic| topic.name).collect()
}

/// Case, spaces and hyphens do not matter.
pub fn find(name: &str) -> Option<&'static Topic> {
    let name = name.to_lowercase().replace([' ', '_', '-'], "");
    all().find(|topic| topic.name == name || topic.aliases.contains(&name.as_str()))
}

/// The exercises that have been set since the seed was.
pub type Sheet = BTreeSet<String>;

impl Topic {
    const fn new(name: &'static str, generate: fn(&mut Draw) -> String) -> Self {
        Self { name, aliases: &[], method: None, generate }
    }

    const fn also(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    const fn by(self, method: &'static str) -> Self {
        Self { method: Some(method), ..self }
    }

    /// An exercise at a level from 1 to [`LEVELS`], and whether the topic has run out of new ones.
    pub fn set(&self, level: Option<usize>, random: &mut Random, sheet: &mut Sheet) -> (String, bool) {
        if let Some(generate) = original::generator(self.name).filter(|_| level.is_none()) {
            return (generate(random), false);
        }
        let mut draw = Draw::new(random, level.unwrap_or(1));
        for _ in 0..MOST_DRAWS {
            let problem = (self.generate)(&mut draw);
            if sheet.insert(problem.clone()) {
                return (self.with_method(problem), false);
            }
        }
        (self.with_method((self.generate)(&mut draw)), true)
    }

    /// The option goes before the bracket that closes the call.
    fn with_method(&self, mut problem: String) -> String {
        let mut depth = 0;
        let end = problem.find(|sign| {
            depth += i32::from(sign == '(') - i32::from(sign == ')');
            sign == ')' && depth == 0
        });
        if let Some((end, method)) = end.zip(self.method) {
            problem.insert_str(end, &format!(", method: {method}"));
        }
        problem
    }
}
