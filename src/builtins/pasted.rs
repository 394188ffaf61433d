//! The constructors in the output of PARI/GP and SymPy. They are found only by their exact spelling, in a call of a
//! name that has no other meaning, so they take nothing from a script.

use crate::builtins::prelude::*;

const FUNCTIONS: &[Builtin] = &[
    Builtin::new(Topic::General, "Mod", "a, m", 2..=2, residue),
    // PARI prints a matrix of one row so.
    Builtin::new(Topic::General, "Mat", "row", 1..=1, |call| {
        let row = &call.arguments[0];
        let matrix = if row.matrix_size().is_some() { row.clone() } else { Value::list([Value::list(row.as_slice())]) };
        matrix.shape().map(|_| matrix)
    }),
    Builtin::new(Topic::General, "Integer", "n", 1..=1, |call| Ok(call.integer(0)?.into())),
    Builtin::new(Topic::General, "Rational", "p, q", 1..=2, |call| {
        let below = call.optional(1, Call::rational)?.unwrap_or_else(|| 1.into());
        Value::from(call.rational(0)?).divide(&below.into(), call.context)
    }),
];

pub fn find(name: &str) -> Option<&'static Builtin> {
    FUNCTIONS.iter().find(|builtin| builtin.name == name)
}

/// An element of Z/m or of K\[a\]/(m).
fn residue(call: &mut Call) -> Result<Value> {
    let (value, modulus) = (&call.arguments[0], &call.arguments[1]);
    let ring = match (modulus.as_integer(), modulus.as_polynomial().map(|f| &*f.space().variables)) {
        (Some(size), _) if size.significant_bits() > 1 => Domain::modular(&size.into_owned().abs()),
        (_, Some([generator])) => {
            // PARI leaves the coefficients of a modulus whole where those of the element are residues.
            let base = value.space().map(|space| &space.domain).filter(|domain| domain.is_residues());
            let modulus = modulus.mapped_into(base.unwrap_or(&Domain::Rationals), call.context)?;
            let (space, dense) = call.univariate(&[modulus])?;
            if dense[0].len() < 2 {
                return Err(call.blame(1, error!(Argument, "pasted-bad-modulus")));
            }
            space.domain.extend(generator.clone(), &dense[0], call.context)?
        }
        _ => return Err(call.blame(1, error!(Argument, "pasted-bad-modulus"))),
    };
    value.map_leaves(&|leaf| leaf.mapped_into(&ring, call.context), call.context).and_then(|image| {
        let is_mapped = image.holds_polynomial();
        if is_mapped { Ok(image) } else { Err(call.expected(0, message!("an-integer-or-polynomial"))) }
    })
}
