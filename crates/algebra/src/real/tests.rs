use kernel::{Context, Random};
use rug::Integer;

use super::isolate::isolate;
use super::*;
use crate::ring::{Integers, Ring};
use crate::upoly::{Dense, DenseRing};

fn polynomial(coefficients: &[i64]) -> Dense<Integer> {
    DenseRing::new(Integers).polynomial(coefficients.iter().map(|&c| c.into()).collect())
}

/// The roots of `f`, after checking that they multiply back to it.
fn checked_roots(f: &Dense<Integer>, bits: i64) -> Vec<Root> {
    let context = Context::default();
    let mut roots = isolate(f, &context).unwrap();
    assert_eq!(roots.len(), f.degree());
    let mut product = vec![Ball::integer(f.leading().unwrap().clone())];
    for root in &mut roots {
        let ball = root.refine(bits, &context).unwrap();
        product.insert(0, Ball::default());
        for k in 0..product.len() - 1 {
            product[k] = product[k].subtract(&product[k + 1].multiply(ball));
        }
    }
    for (ball, coefficient) in product.iter().zip(f.coefficients()) {
        assert!(ball.radius == 0 || ball.radius_log() < -2);
        assert_eq!(ball.integer_inside().as_ref(), Some(coefficient));
    }
    roots
}

fn real_count(roots: &[Root]) -> usize {
    roots.iter().filter(|root| root.is_real()).count()
}

#[test]
fn random_polynomials_are_the_products_of_their_roots() {
    let mut random = Random::with_seed(1);
    for degree in 1..40 {
        let coefficients = (0..=degree).map(|_| Integer::from(random.i64(-999..999) | 1) << random.u32(..10 * degree));
        checked_roots(&DenseRing::new(Integers).polynomial(coefficients.collect()), 700);
    }
}

#[test]
fn wilkinson_has_its_integer_roots_in_order() {
    let ring = DenseRing::new(Integers);
    let f =
        (1..=60).fold(ring.one(), |f, k| ring.try_multiply(&f, &polynomial(&[-k, 1]), &Context::default()).unwrap());
    let roots: Vec<_> = checked_roots(&f, 400).iter().map(|root| root.ball().integer_inside().unwrap()).collect();
    assert_eq!(roots, (1..=60).collect::<Vec<_>>());
}

#[test]
fn mignotte_clusters_are_told_apart_on_and_off_the_axis() {
    let ring = DenseRing::new(Integers);
    let square = ring.try_power(&polynomial(&[-1, 1 << 20]), &2.into(), &Context::default()).unwrap();
    for (factor, real) in [(-2, 4), (2, 0)] {
        let f = ring.add(&ring.monomial(1.into(), 50), &ring.scale(&square, &factor.into()));
        assert_eq!(real_count(&checked_roots(&f, 200)), real);
    }
}

#[test]
fn a_cluster_far_from_zero_is_resolved() {
    let ring = DenseRing::new(Integers);
    let shift = ring.polynomial(vec![-(Integer::from(3) << 400u32), 1.into()]);
    let f = ring.subtract(&ring.try_power(&shift, &7.into(), &Context::default()).unwrap(), &ring.small(2));
    assert_eq!(real_count(&checked_roots(&f, 3000)), 1);
}
