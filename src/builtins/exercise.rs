//! `exercise`.

use steps::solvers::exercises::{LEVELS, find, topics};

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    quoted_from: 0,
    settings: &[Setting::value("level", key!("option-exercise-level"))],
    examples: &[
        ("exercise(crt)", "crt([1, 1, 2], [4, 5, 7])"),
        ("exercise(trinomials, level: 2)", "factor(x^2 - 3*x - 4)"),
    ],
    ..Builtin::new(Topic::General, "exercise", "topic", 1..=1, exercise)
}];

fn exercise(call: &mut Call) -> Result<Value> {
    let name = call.text(0)?;
    let Some(topic) = find(name) else {
        let hint = match super::nearest(&name.to_lowercase(), topics()) {
            Some(near) => message!("hint-near-topic", near),
            None => message!("hint-exercise-topics", topics = "xgcd, crt, fractions, trinomials, quadratic, systems"),
        };
        return Err(call.blame(0, call.usage(message!("no-exercises", topic = name))).with_hint(hint));
    };
    let read = |level: &Value| level.as_integer()?.to_usize().filter(|level| (1..=LEVELS).contains(level));
    let level = call.read_setting("level", message!("an-exercise-level"), read)?;
    let (random, sheet) = call.host.sheet();
    let (problem, is_repeat) = topic.set(level, random, sheet);
    if is_repeat {
        call.host.note(message!("exercises-run-out", topic = topic.name));
    }
    Ok(Arranged { value: problem.into(), form: Form::Exercise }.into())
}
