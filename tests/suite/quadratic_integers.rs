//! Gaussian and other quadratic integers.

use algebra::quadratic::{Element, Order};
use algebra::ring::{Direct, Euclidean, Ring};
use fastrand::Rng;
use insta::assert_snapshot;
use kernel::Context;

use crate::support::{fail, run, sessions};

fn order(discriminant: i32) -> Option<Order> {
    let is_discriminant = discriminant.rem_euclid(4) < 2;
    is_discriminant.then(|| Order::with_discriminant(&discriminant.into(), &Context::default()).unwrap()).flatten()
}

fn orders() -> impl Iterator<Item = Order> {
    (-70..80).filter_map(order)
}

fn element(random: &mut Rng, size: i64) -> Element {
    [random.i64(-size..=size).into(), (random.i64(1..=size) * random.choice([1, -1]).unwrap()).into()]
}

#[test]
fn steps_of_division() {
    assert_snapshot!(sessions(
        "steps divmod(27 - 23I, 8 + I)
        steps gcd(11 + 3I, 1 + 8I)
        steps xgcd(11 + 3I, 1 + 8I)
        steps lcm(3 + I, 2)
        steps divmod(1 + sqrt(6), 2) in Z[sqrt(6)]
        steps divides(1 + I, 3)
        steps inverse(1 + I, 3 + 2I)
        steps powmod(1 + I, 11, 7) in Z[I]
        steps (7 + 2I) mod (2 + I)
        steps gcd(7, 2 + sqrt(-19)) in Z[(1 + sqrt(-19))/2]"
    ));
}

#[test]
fn steps_of_factoring() {
    assert_snapshot!(sessions(
        "steps factor(9 + 3I)
        steps factor(14) in Z[sqrt(2)]
        steps isprime(13) in Z[I]
        steps isprime(7I)
        steps isprime(3 + I)
        steps isunit(3 + 2sqrt(2)) in Z[sqrt(2)]
        steps conjugate(2 - 3I)
        steps isirreducible(1 + sqrt(-5)) in Z[sqrt(-5)]
        steps isirreducible(29) in Z[sqrt(-5)]
        steps divisors(6) in Z[sqrt(-5)]"
    ));
}

#[test]
fn rings_and_residues() {
    assert_snapshot!(sessions(
        "(Z[I], Z[sqrt(8)], Z[(-1 + sqrt(-3))/2], Z[I][x])
        units(Z[(1 + sqrt(-3))/2])
        (norm(3) in Z[I], isunit(2 + I, Z[I]), isunit(1 + I, 3) in Z[I], isfield(Z[I]))
        ((7 + 2I) div (2 + I), (7 + 2I) % (2 + I), (3 + 4I)^(10^30) mod (2 + 3I), 1/(1 + I) mod (3 + 2I))
        7 + 2I ≡ 3 (mod 2 + I)
        gcd([4 + 2I, 10, 3 + 4I])
        gcd(2, 1 + sqrt(-3))
        isunit(2 + I)
        conjugate([x + I, sqrt(2)])

        use Z[I]
        (18 mod 5, -7 % 3, divmod(18, 5), (7 + 5I) mod 3, gcd(4, 6), factor(2))
        factor(x^2 + 1)
        roots((2x - 1)*(x^2 + 4))

        use Z[i]/(i^2 + 1)
        (factor(5), gcd(3 + i, 2), divmod(7 + 2i, 2 + i), (7 + 2i) mod (2 + i), conjugate(2 + i))

        use Z[w]/(w^2 + w + 1)
        (factor(7), isirreducible(2))"
    ));
}

#[test]
fn what_may_not_exist_is_refused_with_its_cause() {
    assert_snapshot!(sessions(
        "factor(6) in Z[sqrt(-5)]
        gcd(6, 2 + 2sqrt(-5))
        factor(29) in Z[sqrt(-5)]
        factor(4) in Z[sqrt(-3)]
        divmod(3, 1 + sqrt(-5))
        units(Z[sqrt(7)])
        factor(1/2) in Z[I]
        sqrt(2) in Z[I]
        gcd(1 + I, sqrt(2))
        divmod(1 + I, 0)
        1/2 mod (1 + I)
        (7 + 2I) mod 3
        factor(4x^2 + 1) in Z[I]
        solve(2x = 1) in Z[I]
        Z[sqrt(2), I]
        Z[I/2]
        conjugate(sqrt(2) + sqrt(3))
        w = (1 + sqrt(5))/2
        Z[w]"
    ));
}

#[test]
fn a_remainder_is_small_and_depends_only_on_the_class() {
    let (mut random, context) = (Rng::with_seed(1), Context::default());
    let euclidean: Vec<_> = orders().filter(Order::is_euclidean).collect();
    assert_eq!(euclidean.len(), 21);
    for order in euclidean {
        for size in [3, 12, 1000].repeat(60) {
            let [a, b, c] = [(); 3].map(|()| element(&mut random, size));
            let b = if random.u8(..4) == 0 { order.integer(&b[1]) } else { b };
            let (quotient, remainder) = order.divide_with_remainder(&a, &b, &context).unwrap();
            assert_eq!(order.add(&order.multiply(&quotient, &b), &remainder), a);
            assert!(order.norm(&remainder).abs() < order.norm(&b).abs(), "{a:?} by {b:?} in {order:?}");
            assert_eq!(order.remainder(&order.add(&a, &order.multiply(&b, &c)), &b, &context).unwrap(), remainder);
        }
    }
}

#[test]
fn ideals_give_the_gcd_of_euclid_and_associates_give_one_answer() {
    let (mut random, context) = (Rng::with_seed(2), Context::default());
    for order in orders() {
        let unit = if order.is_real() { order.fundamental_unit(&context).unwrap() } else { &order.roots_of_unity()[1] };
        assert!(order.is_unit(unit));
        for _ in 0..15 {
            let common = element(&mut random, 9);
            let [a, b] = [(); 2].map(|()| order.multiply(&common, &element(&mut random, 30)));
            let associate = order.multiply(&a, &order.power(unit, random.u64(..40)));
            assert_eq!(order.associate(&associate, &context), order.associate(&a, &context));
            let Some(found) = order.bezout(&a, &b, &context).unwrap() else {
                assert!(order.witness(&context).unwrap().is_some());
                continue;
            };
            assert_eq!(order.add(&order.multiply(&found.u, &a), &order.multiply(&found.v, &b)), found.gcd);
            assert!([&a, &b].iter().all(|multiple| order.exact_quotient(multiple, &found.gcd).is_some()));
            if order.is_euclidean() {
                assert_eq!(algebra::euclid::gcd(&order, &a, &b, &context), Ok(found.gcd));
            }
        }
    }
}

#[test]
fn unique_factorization_holds_in_the_known_rings() {
    let is_unique =
        |discriminant: &i32| order(*discriminant).map(|order| order.witness(&Context::default()).unwrap().is_none());
    let imaginary: Vec<_> = (-400..0).filter(|discriminant| is_unique(discriminant) == Some(true)).collect();
    assert_eq!(imaginary, [-163, -67, -43, -19, -11, -8, -7, -4, -3]);
    let real: Vec<_> = (1..70).filter(|discriminant| is_unique(discriminant) == Some(false)).collect();
    assert_eq!(real, [20, 32, 40, 45, 48, 52, 60, 65, 68]);
}

#[test]
fn divisors_agree_with_a_search() {
    let (mut random, context) = (Rng::with_seed(3), Context::default());
    for order in orders().filter(|order| !order.is_real()) {
        for _ in 0..4 {
            let a = order.multiply(&element(&mut random, 2), &order.small(random.i64(1..5)));
            let box_around = (-50..=50).flat_map(|x| (-20..=20).map(move |y| [x.into(), y.into()]));
            let count = box_around.filter(|divisor| order.exact_quotient(&a, divisor).is_some()).count();
            let divisors = order.divisors(&a, &context).unwrap();
            assert_eq!(divisors.len() * order.roots_of_unity().len(), count, "{a:?} in {order:?}");
            assert_eq!(order.is_irreducible(&a, &context), Ok(divisors.len() == 2));
        }
    }
}

#[test]
fn the_steps_end_with_the_fast_answer_which_reads_back() {
    let mut random = Rng::with_seed(4);
    for root in ["I", "sqrt(-2)", "sqrt(2)", "sqrt(19)", "(1 + sqrt(-3))/2", "(1 + sqrt(5))/2", "(1 + sqrt(-43))/2"] {
        for _ in 0..8 {
            let [a, b] = [(); 2].map(|()| element(&mut random, 60)).map(|[x, y]| format!("{x} + ({y})*({root})"));
            let start = format!("use Z[{root}]\na = {a}\nb = {b}\n");
            let calls = "gcd(a, b); lcm(a, b); xgcd(a, b); factor(a); divisors(a); isirreducible(a); powmod(a, 77, b)";
            for call in calls.split("; ") {
                let key = run(&format!("{start}{call}"));
                assert!(run(&format!("{start}steps {call}")).ends_with(&format!("\n{key}")), "{start}{call}");
            }
            let factors = run(&format!("{start}factor(a)"));
            let claims =
                "all([isprime(p) for (p, e) in factor(a)]), (a^77 mod b) == powmod(a, 77, b), b | a - (a mod b)";
            assert_eq!(run(&format!("{start}all([{factors} == a, {claims}])")), "true", "{start}");
        }
    }
}

#[test]
fn a_number_outside_a_quotient_of_integers_is_refused() {
    for call in ["isprime(1 + sqrt(-3))", "isprime(I)", "isunit(sqrt(2))"] {
        for modulus in ["a^2 + 1", "a^3 + 2"] {
            let error = fail(&format!("{call} in Z[a]/({modulus})"));
            assert!(error.contains("cannot mix the ring"), "{call}: {error}");
        }
    }
}
