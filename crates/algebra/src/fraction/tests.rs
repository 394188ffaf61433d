use kernel::{Context, Error, Random};

use super::FunctionField;
use crate::domain::Domain;
use crate::ring::{Ring, axioms};
use crate::symbol::Symbol;

#[test]
fn rational_functions_obey_the_axioms() {
    for domain in [Domain::Rationals, Domain::modular(&7.into())] {
        let (variables, context) = (["t", "u"].map(Symbol::new).into(), &Context::default());
        let field = FunctionField { domain, variables, context, no_inverse: |_, _| Error::division_by_zero() };
        let polynomial = |random: &mut Random| {
            let term = |_| (vec![random.u64(..2), random.u64(..2)], field.domain.small(random.i64(-2..3)));
            field.polynomial(field.polynomials().polynomial((0..2).map(term)))
        };
        axioms::check(&field, |random| {
            let (above, below) = (polynomial(random), polynomial(random));
            if field.is_zero(&below) { above } else { field.quotient(&above, &below).unwrap() }
        });
    }
}
