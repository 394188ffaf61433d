//! `exercise`.

use steps::solvers::exercises::{generator, topics};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    quoted_from: 0,
    examples: &[("exercise(crt)", "crt([1, 1, 2], [4, 5, 7])")],
    ..Builtin::new(Topic::General, "exercise", "topic", 1..=1, exercise)
}];

fn exercise(call: &mut Call) -> Result<Value> {
    let Some(generate) = generator(call.text(0)?) else {
        let error = call.blame(0, call.usage(message!("no-exercises", topic = call.text(0)?)));
        return Err(error.with_hint(message!("hint-exercise-topics", topics = topics().join(", "))));
    };
    Ok(Arranged { value: generate(call.host.random()).into(), form: Form::Exercise }.into())
}
