//! Every factorization multiplies back, and every method gives the same one.

use fastrand::Rng;

use crate::support::run;

const FINITE: &[&str] = &["berlekamp", "cantorzassenhaus", "trial"];
const WHOLE: &[&str] = &["zassenhaus", "lll", "vanhoeij", "kronecker", "hausmann"];

struct Ring {
    name: &'static str,
    /// Coefficients are small sums of these.
    basis: &'static [&'static str],
    /// Exponents to draw from, with multiples of the characteristic among them.
    exponents: &'static [u32],
    methods: &'static [&'static str],
}

impl Ring {
    /// Never zero, since each factor has a monic term of top degree.
    fn product(&self, variables: &[&str], random: &mut Rng) -> String {
        let mut product = String::from("-11");
        for _ in 0..random.usize(1..=3) {
            let degree = random.u32(1..=3);
            let mut factor = format!("{}x^{degree}", [1, 1, 13][random.usize(..3)]);
            for power in 0..degree {
                for unit in self.basis {
                    factor +=
                        &format!(" + ({})*{unit}*x^{power}*{}", random.i32(-2..=2), random.choice(variables).unwrap());
                }
            }
            product += &format!("*({factor})^{}", random.choice(self.exponents).unwrap());
        }
        product
    }

    fn check(&self, rounds: usize) {
        let mut random = Rng::with_seed(self.name.len() as u64);
        for round in 0..rounds {
            let is_univariate = round % 5 != 0;
            let f = self.product(if is_univariate { &["1"] } else { &["1", "y", "y^2"] }, &mut random);
            let script = format!(
                "use {}
                f = {f}
                for F in [factor(f), sqfree(f)] {{
                    assert(prod([g^e for (g, e) in F])*lc(f) == f*prod([lc(g)^e for (g, e) in F]))
                    assert(all_true([issquarefree(g) for (g, e) in F]))
                }}
                assert(all_true([isirreducible(g) for (g, e) in factor(f)]))
                assert(issquarefree(f) == all_true([e == 1 for (g, e) in factor(f)]))
                factor(f)
                sqfree(f)",
                self.name
            );
            let printed = run(&format!("all_true(L) = len([1 for v in L if not v]) == 0\n{script}"));
            let within = |call: &str| run(&format!("use {}\nf = {f}\n{call}", self.name));
            let (factors, parts) = printed.split_once('\n').unwrap();
            assert_eq!(within(&format!("({factors}) == f and ({parts}) == f")), "true", "{f}");
            if !is_univariate {
                continue;
            }
            for method in self.methods {
                assert_eq!(within(&format!("factor(f, method: {method})")), factors, "{f} by {method}");
            }
            assert_eq!(within("sqfree(f, method: yun)"), parts, "{f}");
            for call in ["factor(f)", "roots(f)", "issquarefree(f)", "isirreducible(monic(f))", "isirreducible(f + 1)"]
            {
                assert_eq!(within(&format!("steps {call}")).lines().last(), Some(&*within(call)), "{call} for {f}");
            }
        }
    }
}

#[test]
fn over_the_rationals() {
    Ring { name: "default", basis: &["1"], exponents: &[1, 1, 2, 3], methods: WHOLE }.check(40);
    Ring { name: "Q", basis: &["1/3", "2"], exponents: &[1, 1, 2], methods: &WHOLE[..3] }.check(15);
}

#[test]
fn over_prime_fields() {
    Ring { name: "GF(2)", basis: &["1"], exponents: &[1, 2, 3, 4, 6], methods: FINITE }.check(15);
    Ring { name: "GF(3)", basis: &["1"], exponents: &[1, 2, 3, 4, 9], methods: FINITE }.check(15);
    Ring { name: "GF(101)", basis: &["1", "7"], exponents: &[1, 2], methods: &FINITE[..2] }.check(10);
    Ring { name: "GF(2^89 - 1)", basis: &["1", "3^50"], exponents: &[1, 2], methods: &FINITE[..2] }.check(5);
}

#[test]
fn over_extensions_of_prime_fields() {
    Ring { name: "GF(4)", basis: &["1", "a"], exponents: &[1, 2, 3, 4], methods: FINITE }.check(10);
    Ring { name: "GF(9)", basis: &["1", "a"], exponents: &[1, 2, 3, 4], methods: FINITE }.check(10);
    Ring { name: "GF(2^10)", basis: &["1", "a^77"], exponents: &[1, 2], methods: &FINITE[..2] }.check(5);
}

#[test]
fn over_number_fields() {
    let field = |name, basis| Ring { name, basis, exponents: &[1, 1, 2], methods: &["trager"] };
    field("Q[a]/(3a^3 - 2)", &["1", "a"]).check(8);
    field("Q(sqrt(2), I)", &["1", "I*sqrt(2)"]).check(8);
    field("Q(I)", &["1"]).check(10);
}

#[test]
fn lifts_agree_and_multiply_back() {
    run("for n in 1..60 {
        f = poly([random(1, 9)*7 + 1, random(-99, 99), random(-99, 99), 0, random(-99, 99), random(-99, 99), n])
        k = random(1, 30)
        for p in [7, 10007] {
            lifted = hensel(f, factor(f) mod p, p, k)
            assert(lifted == hensel(f, factor(f) mod p, p, k, method: linear))
            assert(lifted == hensel(f, factor(f) mod p, p, k, method: quadratic))
            assert(lc(f)*prod(lifted) == f mod p^k)
        }
    }");
}

#[test]
fn roots_modulo_any_number_are_those_of_a_search() {
    run("for m in 2..70 {
        f = (x - random(0, 9))^random(1, 3)*(random(1, 6)*x^2 + random(0, 9))
        found = roots(f) mod m
        assert(found == [r for r in 0..m - 1 if f(r) % m == 0])
    }");
}
