//! Source text to a tree with spans.

mod ambiguity;
mod ast;
mod braces;
pub mod claims;
mod decode;
mod diagnose;
mod expression;
mod function;
mod lines;
mod literal;
mod matrices;
mod normalize;
mod primary;
mod statement;
mod twofold;

pub use ambiguity::{ambiguous_divisor, head};
pub use ast::*;
pub use braces::set_builder;
pub use decode::SourceReader;
pub use function::Function;
use kernel::Result;
pub use lines::{Continuation, Position, position};
use pest::Parser;
pub use twofold::{WORDS_FOR_STEPS, is_word_for_steps};

/// The depth of brackets, and of operators that nest as `^` does.
pub const MAX_NESTING: usize = 2000;
/// What parsing one level of brackets can take, in an unoptimised build.
const STACK_PER_LEVEL: usize = 32 << 10;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/ruffini.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

/// A text that reads without the `check` command keeps that reading, so the word stays free as a name.
pub fn parse(source: &str) -> Result<Vec<Statement>> {
    match parse_program(source, false) {
        Err(_) if claims::may_hold_command(source) => parse_program(source, true),
        result => result,
    }
}

fn parse_program(source: &str, has_claims: bool) -> Result<Vec<Statement>> {
    let normalized = normalize::normalize(source, has_claims)?;
    let stack = (normalized.depth + 8) * STACK_PER_LEVEL;
    stacker::maybe_grow(stack, stack, || {
        let pairs =
            Grammar::parse(Rule::program, &normalized.text).map_err(|error| diagnose::explain(&error, &normalized))?;
        statement::Builder::new(source, &normalized).statements(pairs)
    })
}
