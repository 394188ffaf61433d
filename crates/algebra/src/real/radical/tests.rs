use kernel::{Context, Random};
use rug::{Integer, Rational};

use super::*;
use crate::upoly::DenseRing;

fn number(n: i32) -> Radical {
    Radical::plain(Sum::integer(n))
}

fn value(f: &Dense<Integer>, ball: &Ball) -> Ball {
    f.coefficients().iter().rev().fold(Ball::default(), |value, c| value.multiply(ball).add(&Ball::integer(c.clone())))
}

#[test]
fn the_ball_of_a_root_holds_it() {
    let context = &Context::default();
    for (base, degree, bits) in [(2, 3, 64), (3, 2, 2000), (7, 11, 300), (1_000_003, 97, 128)] {
        let [(low, high), _] = number(base).root(degree, context).unwrap().enclose(bits, context).unwrap();
        let power = |end: &Rational| (0..degree).map(|_| end).product::<Rational>();
        assert!(power(&low) < base && power(&high) > base);
        assert!((high - low) << (bits - 8) < 1);
    }
}

#[test]
fn each_formula_gives_the_zeros_of_its_polynomial() {
    let (context, mut random) = (&Context::default(), Random::with_seed(1));
    for round in 0..24 {
        let (degree, stride) = [(3, 1), (4, 1), (2, 2), (1, 5), (2, 3), (1, 7)][round % 6];
        let coefficient =
            |k: usize| if k.is_multiple_of(stride) { random.i32(-4..=4) + i32::from(k == 0) * 9 } else { 0 };
        let mut coefficients: Vec<_> = (0..degree * stride).map(coefficient).map(Integer::from).collect();
        coefficients.push(random.i32(1..=2).into());
        let f = Integers.scalar_dense(DenseRing::new(Integers).polynomial(coefficients));
        for (factor, _) in rational_factors(&f, context).unwrap() {
            let roots = roots_in_radicals(&factor, context).unwrap().unwrap();
            assert_eq!(roots.len(), factor.degree());
            for (index, root) in roots.iter().enumerate() {
                let at_form = value(&factor, &root.form.ball(200, context).unwrap());
                assert!(at_form.may_be_zero() && (at_form.radius == 0 || at_form.radius_log() < -150), "{factor:?}");
                assert_eq!(*root.minimal_polynomial(context).unwrap(), factor);
                for earlier in &roots[..index] {
                    assert!(earlier != root && (!root.is_real() || earlier.compare(root, context).unwrap().is_lt()));
                }
            }
        }
    }
}
