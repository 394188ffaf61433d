//! `isprime`: the fast test, a test to chosen bases, or a proof.

use algebra::integer::{is_word_prime, proof};
use steps::textbook::integers::primality::{self, FERMAT, MILLER_RABIN, POCKLINGTON, PROOFS, SOLOVAY};

use crate::builtins::prelude::*;

pub const SETTINGS: &[Setting] =
    &[Setting::value("proof", key!("option-proof")), Setting::value("bases", key!("option-bases"))];

pub fn is_prime(call: &mut Call) -> Result<Value> {
    if crate::builtins::ideals::is_ideal(&call.arguments[0]) {
        return crate::builtins::ideals::is_prime(call, false);
    }
    if let Some(is_prime) = crate::builtins::divisibility::is_prime_element(call)? {
        return Ok(is_prime.into());
    }
    if let Some([n]) = call.bare_words() {
        return Ok(u64::try_from(n).is_ok_and(is_word_prime).into());
    }
    call.with_method_for(&[("bases", &[MILLER_RABIN.name, FERMAT.name, SOLOVAY.name, POCKLINGTON.name])], test)
}

fn test(call: &mut Call) -> Result<Value> {
    let (n, wants_proof, context) = (call.integer(0)?, call.flag("proof", false)?, call.context);
    let read_bases = |value: &Value| {
        let bases = value.as_slice().iter().map(|base| base.as_integer().map(Cow::into_owned));
        bases.collect::<Option<Vec<_>>>().filter(|bases| !bases.is_empty())
    };
    let bases = call.read_setting("bases", message!("a-list-of-bases"), read_bases)?.unwrap_or_default();
    let asked = call.choice().asked;
    let methods = match asked {
        None if call.trace.is_on() => primality::methods(&n, wants_proof, context)?,
        _ => primality::METHODS.to_vec(),
    };
    let name = asked.unwrap_or(methods[0].name);
    if asked.is_none() && name == MILLER_RABIN.name {
        beyond_hand(words!("by-miller-rabin"), &mut call.trace);
    }
    let method = call.method(&methods)?;
    if n < 2 {
        note!(call.trace, "prime-is-above-one");
        return Ok(false.into());
    }
    let Some(method) = method else {
        return if wants_proof { proof::prove(&n, context) } else { integer::is_prime(&n, context) }.map(Value::from);
    };
    let passes = method(&n, &bases, context, &mut call.trace)?;
    // With no chosen bases, every method is exact on a word.
    let is_settled = !passes || PROOFS.contains(&name) || bases.is_empty() && n.to_u64().is_some();
    if !is_settled && wants_proof {
        let is_prime = proof::prove(&n, context)?;
        note!(call.trace, "settled-by-proof", n, is_prime);
        return Ok(is_prime.into());
    }
    if !is_settled && !bases.is_empty() && !integer::is_prime(&n, context)? {
        call.host.note(message!("pseudoprime-passes", n = &call.arguments[0]));
    }
    Ok(passes.into())
}
