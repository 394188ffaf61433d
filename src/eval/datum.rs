//! The text of a data file as a value. It is worked out in a state of its own, and can run no code.

use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::message::Message;
use kernel::{Context, Result};
use steps::language::Language;
use steps::value::{Structure, Value};

use super::modulo::Mode;
use super::silence::Silence;
use super::{Binding, Evaluator, State};
use crate::builtins;
use crate::syntax::{self, Expression, Kind, StatementKind};

/// The functions in which values are printed.
const CONSTRUCTORS: [&str; 6] = ["sqrt", "root", "abs", "GF", "ideal", "matrix"];

fn is_code(part: &Expression) -> bool {
    match &part.kind {
        Kind::Lambda(_) | Kind::Comprehension(..) | Kind::Choice(..) => true,
        Kind::Apply(call) => {
            builtins::find(call.name.as_str()).is_some_and(|found| !CONSTRUCTORS.contains(&found.name))
        }
        _ => false,
    }
}

pub fn datum(
    text: &str,
    ring: Option<&Structure>,
    variables: &[Symbol],
    language: Language,
    context: &Context,
) -> Result<(Value, Option<Message>)> {
    // In brackets, `y = 2x` is an equation and no assignment.
    let source = format!("({text}\n)");
    let statements = syntax::parse(&source)?;
    let expression = match statements.first().map(|statement| &statement.kind).filter(|_| statements.len() == 1) {
        Some(StatementKind::Expression(Expression { kind: Kind::Group(inner), .. })) => inner,
        Some(StatementKind::Expression(Expression { kind: Kind::Tuple(_), .. })) => {
            return Err(error!(Syntax, "stray-comma"));
        }
        _ => return Err(error!(Syntax, "data-holds-code")),
    };
    let (mut state, mut output) = (State::new(context.seed), Silence::in_language(language));
    variables.iter().for_each(|name| state.scope.set(name, Binding::Variable));
    if expression.any(&mut is_code) {
        return Err(error!(Syntax, "data-holds-code"));
    }
    state.scope.begin();
    (state.ring, state.ring_stamp) = (ring.cloned().map(Arc::new), state.scope.stamp());
    let value = Evaluator::new(&mut state, &source, context, &mut output).evaluate(expression, Mode::WHOLE)?;
    if value.any(&mut |part| matches!(part, Value::Nothing | Value::Function(_))) {
        return Err(error!(Syntax, "data-holds-code"));
    }
    Ok((value, output.first_note))
}
