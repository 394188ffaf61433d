//! A matrix with letters: what the answer assumes of them, or with `cases: true` the answer at each special value.

use steps::solvers::matrices::{Question, note_assumptions, special_values};

use crate::builtins::prelude::*;

pub const CASES: Setting = Setting::value("cases", key!("option-cases"));

fn word(word: &str) -> Value {
    Arranged { value: word.into(), form: Form::Word }.into()
}

/// `run` answers for the first argument, whatever matrix that is.
pub fn with_letters(call: &mut Call, question: Question, run: &dyn Fn(&mut Call) -> Result<Value>) -> Result<Value> {
    let (matrix, wants_cases) = (&call.arguments[0], call.flag(CASES.name, false)?);
    call.matrix_size(0)?;
    if !matrix.telling_entries().iter().any(Value::has_variable) {
        return run(call);
    }
    let (matrices, _) = call.typed_matrix()?;
    if !wants_cases || matrices.board.ring.variables.is_empty() {
        let answer = run(call)?;
        return note_assumptions(&mut call.job(), &matrices, matrix, question).map(|()| answer);
    }
    if let [first, second, ..] = &*matrices.board.ring.variables {
        return Err(error!(Argument, "cases-need-one-letter", first, second));
    }
    if call.is_in_integers() || !field::is_field(&matrices.board.ring.domain, call.context)? {
        return Err(error!(Argument, "cases-need-field"));
    }
    let answer = |call: &mut Call, matrix: &Value| match call.on(std::slice::from_ref(matrix), run) {
        Err(error) if error.cause().key.name() == "singular-matrix" => Ok(word("singular")),
        answer => answer.map(Value::unpacked),
    };
    heading!(call.trace, "the-general-case");
    let (general, mut cases) = (answer(call, matrix)?, Vec::new());
    for special in special_values(&matrices, matrix, question)? {
        if call.is_real() && special.is_complex
            || special.lies_beyond && call.ring.is_some() && !call.is_real_or_complex()
        {
            continue;
        }
        heading!(call.trace, "the-special-case", condition = &special.condition);
        let found = special.matrix.as_ref().map_or_else(|| Ok(word("undefined")), |matrix| answer(call, matrix))?;
        cases.push(Value::tuple([special.condition, found]));
    }
    cases.push(Value::tuple([word(if cases.is_empty() { "always" } else { "otherwise" }), general]));
    Ok(Arranged { value: Value::list(cases), form: Form::Cases }.into())
}
