//! Numbers, texts and names as they are written.

use algebra::domain::Scalar;
use algebra::symbol::Symbol;
use kernel::{Context, Result};
use rug::ops::Pow;
use rug::{Integer, Rational};
use unicode_normalization::UnicodeNormalization;

pub fn number(written: &str) -> Result<Scalar> {
    if let Ok(small) = written.parse() {
        return Ok(Scalar::Small(small));
    }
    let text = written.replace('_', "").to_ascii_lowercase();
    let parse = |digits: &str, radix: i32| {
        Context::default().check_bits(digits.len() as f64 * f64::from(radix).log2())?;
        Integer::from_str_radix(digits, radix).map_err(|_| error!(Syntax, "not-a-numeral", written, radix))
    };
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(digits) = text.strip_prefix(prefix) {
            return Ok(parse(digits, radix)?.into());
        }
    }
    if let Some((digits, base)) = written.rsplit_once('_')
        && base.len() < 3
        && !written.contains(['.', 'e', 'E'])
    {
        let numeral = format!("({})_{}", digits.replace('_', ""), base.trim_start_matches('0'));
        return Err(match self::numeral(&numeral) {
            Ok(_) => error!(Syntax, "ambiguous-base-or-group", digits, base, text, numeral),
            Err(_) => error!(Syntax, "ambiguous-short-group", base, text),
        });
    }
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    if let Some(sign) = exponent.chars().next().filter(|sign| !sign.is_ascii_digit()) {
        let (size, letter) = (&exponent[1..], if written.contains('E') { 'E' } else { 'e' });
        let power = exponent.trim_start_matches('+');
        return Err(error!(Syntax, "ambiguous-numeral", written, mantissa, power, letter, sign, size));
    }
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = parse(&[whole, fraction].concat(), 10)?;
    let shift = exponent.parse::<f64>().unwrap_or(f64::INFINITY) - fraction.len() as f64;
    if shift == 0.0 {
        return Ok(digits.into());
    }
    Context::default().check_bits(shift.abs() * std::f64::consts::LOG2_10)?;
    Ok((Rational::from(10).pow(shift as i32) * digits).into())
}

/// `(23143)_6` or `23143₆`.
pub fn numeral(written: &str) -> Result<Scalar> {
    let end = written.rfind(')').map_or_else(|| written.find(|sign: char| !sign.is_ascii()).unwrap_or(0), |at| at + 1);
    let (digits, base) = (written[..end].trim_matches(['(', ')', ' ']), written[end..].nfkc().collect::<String>());
    let base = base
        .trim_start_matches('_')
        .parse()
        .ok()
        .filter(|base| (2..=36).contains(base))
        .ok_or_else(|| error!(Syntax, "numeral-base-range"))?;
    if let Some(digit) = digits.chars().find(|digit| *digit != '.' && !digit.is_digit(base)) {
        return Err(error!(Syntax, "digit-outside-base", base, digit));
    }
    Context::default().check_bits(digits.len() as f64 * f64::from(base).log2())?;
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let value = Integer::from_str_radix(&[whole, fraction].concat(), base as i32).expect("the digits were checked");
    Ok(Rational::from((value, Integer::from(base).pow(fraction.len() as u32))).into())
}

/// `\"`, `\\` and `\n` are escapes; any other backslash is itself.
pub fn text(quoted: &str) -> String {
    let mut text = String::new();
    let mut letters = quoted[1..quoted.len() - 1].chars().peekable();
    while let Some(letter) = letters.next() {
        text.push(match letters.next_if(|next| letter == '\\' && matches!(next, '"' | '\\' | 'n')) {
            Some('n') => '\n',
            escaped => escaped.unwrap_or(letter),
        });
    }
    text
}

/// `x₁` is `x1`, and an accent is the same however it was typed.
pub fn name(written: &str) -> Symbol {
    if written.is_ascii() { Symbol::new(written) } else { Symbol::new(&written.nfkc().collect::<String>()) }
}
