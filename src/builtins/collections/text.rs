//! Text, its codes, and bits.

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        examples: &[("\"n = \" + text(2^10)", "\"n = 1024\"")],
        ..Builtin::new(Topic::Text, "text", "v", 1..=1, |call| Ok(call.host.text(&call.arguments[0])?.into()))
    },
    Builtin {
        examples: &[("codes(\"abc\")", "[97, 98, 99]")],
        ..Builtin::new(Topic::Text, "codes", "text", 1..=1, |call| {
            Ok(Value::list(call.text(0)?.chars().map(u32::from)))
        })
    },
    Builtin {
        examples: &[("fromcodes([72, 105])", "\"Hi\"")],
        ..Builtin::new(Topic::Text, "fromcodes", "L", 1..=MANY, from_codes)
    },
    Builtin {
        examples: &[("xor(12, 10)", "6"), ("xor([1, 0, 1], [1, 1, 0])", "[0, 1, 1]")],
        ..Builtin::new(Topic::Numerals, "xor", "a, b, ...", 2..=MANY, |call| {
            let mut others = call.arguments.iter().enumerate().skip(1);
            let sum = others.try_fold(call.arguments[0].clone(), |sum, (index, next)| {
                xor(&sum, next).map_err(|error| call.blame(index, error))
            })?;
            explain_xor(call.arguments, &sum, &mut call.trace);
            Ok(sum)
        })
    },
];

fn from_codes(call: &mut Call) -> Result<Value> {
    let letter = |code: &Value| {
        // Another control character would act on the terminal, and would not read back.
        let letter = code.as_constant().and_then(|code| char::from_u32(code.to_integer()?.to_u32()?));
        letter.filter(|letter| !letter.is_control() || matches!(letter, '\n' | '\t')).ok_or_else(|| {
            let error = error!(Argument, "unprintable-code", code);
            call.blame(0, error.with_hint(message!("hint-letter-codes")))
        })
    };
    call.spread().iter().map(letter).collect::<Result<String>>().map(Value::from)
}

fn xor(a: &Value, b: &Value) -> Result<Value> {
    match (a, b, a.as_list().zip(b.as_list()), a.as_integer().zip(b.as_integer())) {
        (Value::Boolean(a), Value::Boolean(b), ..) => Ok((a != b).into()),
        (_, _, _, Some((a, b))) => Ok(Integer::from(&*a ^ &*b).into()),
        (Value::List(_), Value::List(_), Some((a, b)), _) if a.len() == b.len() => {
            a.iter().zip(b).map(|(a, b)| xor(a, b)).collect::<Result<Vec<_>>>().map(Value::list)
        }
        _ => Err(error!(Argument, "xor-kinds", first = a.kind(), second = b.kind())),
    }
}

/// Wider numbers are not written in bits.
const MAX_WRITTEN_BITS: u32 = 64;

fn explain_xor(terms: &[Value], sum: &Value, trace: &mut Trace) {
    if !trace.is_on() {
        return;
    }
    note!(trace, "xor-rule");
    let numbers: Option<Vec<_>> =
        terms.iter().chain([sum]).map(|term| term.as_integer().filter(|n| **n >= 0)).collect();
    let width = numbers.iter().flatten().map(|n| n.significant_bits().max(1)).max();
    let cells = |value: &Value| match (value.as_integer(), width) {
        (Some(n), Some(width @ ..=MAX_WRITTEN_BITS)) => {
            (0..width).rev().map(|bit| u32::from(n.get_bit(bit)).into()).collect()
        }
        _ => value.as_slice().to_vec(),
    };
    let mut table = trace.labelled_rows();
    terms.iter().for_each(|term| table.labelled(term, cells(term)));
    table.rule(0);
    table.labelled(Line::blank(), cells(sum).into_iter().map(ask));
    trace.show(table);
}
