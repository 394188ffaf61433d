//! `GF`, the one ring that is written as a call.

use crate::builtins::prelude::*;

pub const FUNCTIONS: &[Builtin] = &[Builtin {
    quoted_from: 1,
    examples: &[("GF(9)", "GF(3)[a]/(a^2 + 1)"), ("b^3 in GF(8, b)", "b + 1 in GF(2)[b]/(b^3 + b + 1)")],
    is_set_by_hand: false,
    ..Builtin::new(Topic::FiniteRings, "GF", "q, generator", 1..=2, galois_field)
}];

fn galois_field(call: &mut Call) -> Result<Value> {
    let generator = if call.arguments.len() > 1 { call.text(1)? } else { "a" };
    if !generator.starts_with(char::is_alphabetic)
        || !generator.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
    {
        return Err(call
            .blame(1, call.usage(message!("field-generator-name")))
            .with_hint(message!("hint-prime-power-field")));
    }
    let domain = field::finite_field(&call.integer(0)?, Symbol::new(generator), call.context)
        .map_err(|error| call.blame(0, error))?;
    Ok(Structure::Domain(domain).into())
}
