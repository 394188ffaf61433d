//! Numbers written in other bases, and as complements.

use algebra::integer::radix::{self, Complement};
use rug::ops::RemRounding;
use steps::textbook::integers::{Radix, complement, conversion};

use crate::builtins::prelude::*;

pub const WIDTH: Setting = Setting::value("width", key!("option-width"));
pub const DIMINISHED: Setting = Setting::value("diminished", key!("option-diminished"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        methods: &[&conversion::METHODS],
        examples: &[("base(446, 5)", "\"3241\""), ("base(-255, 16)", "\"-FF\"")],
        ..Builtin::new(Topic::Numerals, "base", "n, b", 2..=2, base)
    },
    Builtin {
        methods: &[&conversion::METHODS],
        examples: &[("frombase(\"3241\", 5)", "446"), ("frombase([1, 30, 0], 60)", "5400")],
        ..Builtin::new(Topic::Numerals, "frombase", "s, b", 2..=2, from_base)
    },
    Builtin {
        methods: &[&conversion::METHODS],
        examples: &[("digits(2024)", "[2, 0, 2, 4]"), ("digits(5400, 60)", "[1, 30, 0]")],
        ..Builtin::new(Topic::Numerals, "digits", "n, b", 1..=2, digits)
    },
    Builtin {
        settings: &[WIDTH, DIMINISHED],
        methods: &[&complement::NEGATIONS],
        examples: &[
            ("complement(-21, 2, width: 8)", "\"11101011\""),
            ("complement(-528, 10, diminished: true)", "\"9471\""),
        ],
        ..Builtin::new(Topic::Numerals, "complement", "n, b", 2..=2, to_complement)
    },
    Builtin {
        settings: &[Setting::value("width", key!("option-ninescomplement-width"))],
        examples: &[("ninescomplement(528)", "471"), ("ninescomplement(528, width: 5)", "99471")],
        ..Builtin::new(Topic::Numerals, "ninescomplement", "n, b", 1..=2, nines_complement)
    },
    Builtin {
        settings: &[DIMINISHED],
        examples: &[("fromcomplement(\"10111100\", 2)", "-68")],
        ..Builtin::new(Topic::Numerals, "fromcomplement", "s, b", 2..=2, from_complement)
    },
];

fn lettered_base(call: &Call) -> Result<Radix> {
    let read = |value: &Value| value.as_integer()?.to_u32().filter(|base| (2..=Radix::LAST_LETTERED).contains(base));
    call.read(1, message!("a-letter-base"), read).map(Radix).map_err(|error| match call.integer(1) {
        Ok(base) if base > 2 => error.with_hint(message!("hint-any-base")),
        _ => error,
    })
}

fn any_base(call: &Call) -> Result<Integer> {
    call.read(1, message!("a-base"), |value| Some(value.as_integer().filter(|base| **base >= 2)?.into_owned()))
}

/// The method to run, with the base in the form that it takes.
fn conversion_method(call: &Call, base: &Integer) -> Result<Option<(conversion::Conversion, Radix)>> {
    let radix = base.to_u32().map(Radix);
    Ok(call.method(if radix.is_some() { &conversion::METHODS } else { &[] })?.zip(radix))
}

/// The digits of |n|, lowest first, if a teaching method is asked for.
fn taught_digits(call: &mut Call, n: &Integer, base: &Integer) -> Result<Option<Vec<u32>>> {
    let Some((method, radix)) = conversion_method(call, base)? else { return Ok(None) };
    if *n < 0 {
        note!(call.trace, "sign-not-in-digits");
    }
    (method.to_digits)(&n.as_abs(), radix, call.context, &mut call.trace).map(Some)
}

fn base(call: &mut Call) -> Result<Value> {
    let (n, radix) = (call.integer(0)?, lettered_base(call)?);
    let text = match taught_digits(call, &n, &radix.0.into())? {
        Some(digits) => format!("{}{}", if n < 0 { "-" } else { "" }, radix.letters(&digits)),
        None => {
            call.context.check_bytes(3.0 * f64::from(n.significant_bits()) / f64::from(radix.0).log2())?;
            n.to_string_radix(radix.0 as i32).to_ascii_uppercase()
        }
    };
    Ok(text.into())
}

fn digits(call: &mut Call) -> Result<Value> {
    let (n, base) = (call.integer(0)?, if call.arguments.len() > 1 { any_base(call)? } else { 10.into() });
    Ok(match taught_digits(call, &n, &base)? {
        Some(digits) => Value::list(digits.into_iter().rev()),
        None => Value::list(radix::digits(&n, &base, call.context)?),
    })
}

/// Lowest first. Spaces and underscores may group them.
fn read_digits(call: &Call, text: &str, radix: Radix) -> Result<Vec<u32>> {
    let read = |letter: char| {
        letter.to_digit(radix.0).ok_or_else(|| {
            let error = error!(Argument, "letter-not-digit", letter, radix = radix.0);
            call.blame(0, error.with_hint(message!("hint-digit-range", last = radix.letters(&[radix.0 - 1]))))
        })
    };
    let letters = text.chars().filter(|letter| !letter.is_whitespace() && *letter != '_');
    let mut digits = letters.map(read).collect::<Result<Vec<_>>>()?;
    if digits.is_empty() {
        return Err(call.blame(0, call.usage(message!("no-digits"))));
    }
    digits.reverse();
    Ok(digits)
}

fn from_base(call: &mut Call) -> Result<Value> {
    let (base, mut is_negative) = (any_base(call)?, false);
    let digits: Vec<Integer> = if call.arguments[0].as_list().is_some() {
        call.integer_list(0)?
    } else {
        let text = call.text(0).map_err(|error| error.with_hint(message!("hint-quote-digits")))?.trim();
        let unsigned = text.strip_prefix(['-', '−']);
        is_negative = unsigned.is_some();
        read_digits(call, unsigned.unwrap_or(text), lettered_base(call)?)?
            .into_iter()
            .rev()
            .map(Integer::from)
            .collect()
    };
    if let Some(digit) = digits.iter().find(|digit| **digit < 0 || **digit >= base) {
        let error = error!(Argument, "number-not-digit", digit = Value::from(digit), base = Value::from(base));
        return Err(call.blame(0, error));
    }
    let magnitude = match conversion_method(call, &base)?.filter(|_| !digits.is_empty()) {
        Some((method, radix)) => {
            let digits: Vec<u32> = digits.iter().rev().map(Integer::to_u32_wrapping).collect();
            (method.from_digits)(&digits, radix, call.context, &mut call.trace)?
        }
        None => radix::from_digits(&digits, &base, call.context)?,
    };
    Ok(if is_negative { -magnitude } else { magnitude }.into())
}

/// The form that the options ask for, which must hold all these numbers.
pub fn complement_form(call: &Call, numbers: &[&Integer], radix: Radix, is_diminished: bool) -> Result<Complement> {
    let is_diminished = call.flag("diminished", false)? || is_diminished;
    let asked = call.read_setting("width", message!("a-positive-integer"), |value| {
        value.as_integer().filter(|width| **width > 0)
    })?;
    call.context.check_length(asked.as_ref().map_or(0.0, |width| width.to_f64()))?;
    let mut form =
        Complement { base: radix.0, width: asked.as_ref().map_or(1, |width| width.to_u32_wrapping()), is_diminished };
    for &n in numbers {
        call.context.check_length(f64::from(n.significant_bits()) / f64::from(radix.0).log2())?;
        let needed = Complement::narrowest(n, radix.0, is_diminished).width;
        if asked.is_some() && needed > form.width {
            let error = error!(Undefined, "width-overflow", n = Value::from(n), width = form.width);
            return Err(error.with_hint(message!("hint-width-needed", needed)));
        }
        form.width = form.width.max(needed);
    }
    Ok(form)
}

fn to_complement(call: &mut Call) -> Result<Value> {
    let (n, radix) = (call.integer(0)?, lettered_base(call)?);
    let form = complement_form(call, &[&n], radix, false)?;
    if let Some(method) = call.method(&complement::NEGATIONS)? {
        return Ok(radix.numeral(&complement::encode(&n, form, method, call.context, &mut call.trace)?));
    }
    let digits = n.rem_euc(form.modulus()).to_string_radix(radix.0 as i32).to_ascii_uppercase();
    Ok(("0".repeat(form.width as usize - digits.len()) + &digits).into())
}

fn nines_complement(call: &mut Call) -> Result<Value> {
    let n = call.natural(0);
    let n = n.map_err(|error| error.with_hint(message!("hint-diminished-complement")))?;
    let radix = if call.arguments.len() > 1 { lettered_base(call)? } else { Radix::DECIMAL };
    let length = n.to_string_radix(radix.0 as i32).len();
    let read = |value: &Value| value.as_integer()?.to_u32().filter(|width| *width as usize >= length);
    let width = call.read_setting("width", message!("enough-digits"), read)?.unwrap_or(length as u32);
    call.context.check_length(width.into())?;
    let nines = Integer::from(Integer::u_pow_u(radix.0, width)) - 1;
    Ok(match call.trace.is_on() {
        true => {
            steps::textbook::integers::columns::add(&nines, &-n.into_owned(), radix, call.context, &mut call.trace)?
        }
        false => nines - &*n,
    }
    .into())
}

fn from_complement(call: &mut Call) -> Result<Value> {
    let radix = lettered_base(call)?;
    let digits = read_digits(call, call.text(0)?, radix)?;
    if digits.last().is_some_and(|&sign| sign != 0 && sign != radix.0 - 1) {
        let message = message!("bad-sign-digit", last = radix.letters(&[radix.0 - 1]));
        return Err(call.blame(0, Error::argument(message).with_hint(message!("hint-positive-starts-with-zero"))));
    }
    let form = Complement { base: radix.0, width: digits.len() as u32, is_diminished: call.flag("diminished", false)? };
    Ok(complement::decode(&digits, form, call.context, &mut call.trace)?.into())
}
