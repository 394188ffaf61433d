use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::{Domain, Scalar, Surd, SurdField};
use crate::extension::FiniteField;
use crate::ring::{Ring, axioms};
use crate::symbol::Symbol;
use crate::upoly::DenseRing;

fn rational(random: &mut Random) -> Rational {
    let numerator = if random.bool() { random.i64(..) } else { random.i64(-3..4) };
    Rational::from((numerator, random.u8(1..4)))
}

#[test]
fn numbers_obey_the_axioms() {
    axioms::check_direct(&Domain::Rationals, |random| rational(random).into());
    let domain = Domain::Surds(SurdField::default().into());
    axioms::check_direct(&domain, |random| {
        let terms = [1, 6, 10, -15, -1, 7].map(|radicand| (Integer::from(radicand), rational(random)));
        let surd: Scalar = Surd::new(terms.into_iter().filter(|_| random.bool()).collect()).into();
        assert_eq!(domain.try_inverse(&surd, &kernel::Context::default()).unwrap().is_none(), surd.is_zero());
        surd
    });
}

#[test]
fn a_tower_of_finite_rings_obeys_the_axioms() {
    for modulus in [Integer::from(2), (Integer::from(1) << 89) - 1] {
        let mut domain = Domain::modular(&modulus);
        let mut constant = Scalar::ONE;
        for name in ["a", "b"].map(Symbol::new) {
            let modulus = DenseRing::new(domain.clone()).polynomial(vec![constant, Scalar::ONE, Scalar::ONE]);
            domain = domain.extend(name.clone(), &modulus, &Context::default()).unwrap();
            constant = domain.generator(&name).unwrap();
            axioms::check_direct(&domain, |random| domain.random(random));
        }
    }
}

#[test]
fn a_field_holds_the_products_of_its_roots() {
    let mut field = SurdField::default();
    [6, -10, -15, 7].iter().for_each(|&radicand| field.adjoin_root(&radicand.into()));
    assert_eq!(field.radicands().len(), 3);
    assert!([1, 42, -105].iter().all(|&radicand| field.contains_root(&radicand.into())));
    assert!([2, -1, 15, -7].iter().all(|&radicand| !field.contains_root(&radicand.into())));
}

#[test]
fn echelon_forms_by_blocks_agree_with_elimination() {
    use crate::linear;
    use crate::mpoly::tests::{extension, galois, random_scalar};
    let (context, random) = (Context::default(), &mut Random::with_seed(1));
    let (surds, cubic) =
        (Domain::Surds(SurdField::default().into()), extension(&Domain::Rationals, "a", &[-1, -1, 0, 1]));
    let (tower, split) = (extension(&cubic, "b", &[1, 0, 1]), extension(&galois(5), "a", &[-1, 0, 1]));
    for domain in [surds, cubic, tower, extension(&galois(2), "a", &[1, 1, 0, 1]), split] {
        for (height, inner, width) in [(8, 8, 9), (9, 3, 8), (8, 1, 8)] {
            let mut entry = || match domain.surds() {
                Some(_) => {
                    Surd::new([1, -6, 10].map(|radicand| (radicand.into(), random.i8(-1..2).into())).into()).into()
                }
                None => random_scalar(&domain, 1, random),
            };
            let mut draw = |height, width| linear::from_entries((0..height * width).map(|_| entry()).collect(), width);
            let rows = linear::product(&domain, &draw(height, inner), &draw(inner, width), &context).unwrap();
            let found = super::restriction::rref(&domain, &rows, &context).unwrap();
            assert!(found.is_some() || !crate::field::is_field(&domain, &context).unwrap());
            if let (Some(found), Ok(expected)) = (found, linear::rref(&domain, rows, &context)) {
                assert_eq!((found.rows, found.pivots), (expected.rows, expected.pivots), "{domain:?}");
            }
        }
    }
}
