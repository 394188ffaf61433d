//! The boards of the functions that follow a definition or a short rule, and the method that `steps` picks.

use insta::assert_snapshot;
use kernel::Random;

use crate::support::{run, sessions};

fn boards(calls: &str) -> String {
    sessions(&calls.trim().lines().map(|call| format!("steps {}\n", call.trim())).collect::<String>())
}

#[test]
fn numbers() {
    assert_snapshot!(boards(
        "
        nextprime(113)
        prevprime(100)
        primes(30)
        prime(8)
        isqrt(54756)
        isqrt(50)
        binomial(10, 7)
        binomial(x, 2)
        fib(10)
        fib(-50)
        contfrac(sqrt(7), 5)
        floor(-7/2)
        max(3, 1/2, sqrt(10))
        xor(12, 10)
        lcm(12, 18)
        factor(1022117)
        isprime(1000003)
        sqfree(360)
        order(2, 7)
        dlog(3, 13, 17)
        ratrecon(7148, 10007)
        symmetric(14, 5)
        union({1,2},{2,3})
        subsets({1,2,3})
        sum([1,-2,3])
        fib(10^6) mod 7
        binomial(1000, 500) mod 7
        "
    ));
}

#[test]
fn rings() {
    assert_snapshot!(boards(
        "
        isunit(5, Z/12)
        units(Z/8)
        zerodivisors(Z/6)
        zerodivisors(GF(2)[a]/(a^2+1))
        zerodivisors(Z/7)
        isfield(Z/9)
        isfield(GF(2)[a]/(a^3+a+1))
        size(GF(9))
        table(GF(4), \"*\")
        irreducibles(2,3)
        primitiveelement(Q(sqrt(2),sqrt(3)))
        norm(3+sqrt(2))
        trace(a+1) in GF(9)
        norm(x-a) in Q[a]/(a^2-2)
        "
    ));
}

#[test]
fn terms_and_derivatives() {
    assert_snapshot!(boards(
        "
        terms(4x*y^2*z + 4z^2 - 5x^3 + 7x^2*z^2, order: grevlex)
        multidegree(4x*y^2*z - 5x^3, order: lex)
        lc(3x^2+5)
        lt(x^2*y+2x^2+y^5, x)
        degree(x^2*y+x+1)
        coeffs(2x^3-x)
        coeff((x+y)^2, x*y)
        poly([1,0,-2])
        content(x/2+1/3)
        primitive(6x^2-9)
        primitive(2x^2*y+4y^2, x)
        monic(2x^2+3) mod 5
        monic(2x^2+3)
        diff(x^3-4x^2+5x-7)
        diff((x+1)/(x^2-4))
        diff(x^3*y^2+y, x, y)
        cyclotomic(6)
        subs(x^2 - 3x*y, x = -2, y = 1/2)
        subs(x^2 + 1, x = 3) mod 5
        add(1/2, 1/3)
        "
    ));
}

#[test]
fn divisors_and_fractions() {
    assert_snapshot!(boards(
        "
        lcm(2x^2-2, 3x^2+3x)
        gcd(6x^2*y, 9x*y^3)
        divmod(x^3+2, x-1)
        divmod(x^2*y + x*y^2 + y^2, x*y - 1)
        apart((x^3+1)/(x^2-4))
        apart((3x+5)/((x-1)^2*(x^2+1)))
        apart(1/(4x^2-2x))
        sqfree(x^2*y + 2x*y + y)
        isirreducible(x^2 + y^2) mod 2
        "
    ));
}

#[test]
fn formulas_and_matrices() {
    assert_snapshot!(boards(
        "
        discriminant(2x^2-3x-5)
        discriminant(x^3-2x+1)
        det([[1,-2,3],[4,5,-6],[-7,8,9]])
        inverse([[1,2],[3,4]])
        hnf([[2,4],[3,5]])
        kernel([[2,3]]) in Z
        transpose([[1,2],[3,4]])
        norm2(x^2-2x+1)
        bombieri(x^2-2x+1)
        mahler(x^2-x-1)
        fourierprime(3)
        gcd(x^2+1,x) in Q[a]/(cyclotomic(3,a))
        "
    ));
}

#[test]
fn the_default_method_goes_by_the_size_of_the_input() {
    for (call, method) in [
        ("factor(2^32 + 1)", "trial"),
        ("factor(10007*10009)", "fermat"),
        ("factor(10007*1000003)", "rho"),
        ("isprime(10007)", "trial"),
        ("isprime(10^30 + 5)", "trial"),
        ("isprime(10^9 + 7)", "millerrabin"),
        ("gcd(12, 18)", "euclid"),
        ("gcd(12, 18, 30)", "factors"),
        ("lcm(10007, 10009)", "euclid"),
        ("order(10, 37)", "powers"),
        ("order(2, 101)", "divisors"),
        ("dlog(2, 3, 101)", "babygiant"),
        ("rem(x^4 - 1, x + 2)", "ruffini"),
        ("rem(x^4 - 1, 2x + 1)", "school"),
        ("det([[1, 2], [3, 4]])", "cofactors"),
        ("det([[1, 2, 0, 1], [3, 4, 1, 1], [0, 1, 1, 2], [1, 0, 0, 5]])", "gauss"),
        ("inverse([[1, 2, 0], [3, 4, 1], [0, 1, 1]])", "gauss"),
        ("discriminant(x^4 + x + 1)", "sylvester"),
        ("apart(1/(x^2 + 1)^2/(x^2 + 2)^2)", "inverses"),
    ] {
        let board = run(&format!("steps {call}"));
        assert!(board.contains(&format!("Method: {method}.")), "{call}\n{board}");
    }
}

#[test]
fn only_the_whole_call_names_its_methods_and_only_if_it_had_the_choice() {
    for script in ["steps gcd(4, 6, method: euclid)", "steps gcd(4, 6) + 1", "f(n) = { gcd(n, 6) }\nsteps f(4)"] {
        assert!(!run(script).contains("Method:"), "{script}");
    }
    assert!(!run("steps crt([1, 3], [4, 6])").contains("garner"));
    assert_eq!(run("steps gcd(lcm(4, 6), 8, depth: 3)").matches("Method:").count(), 1);
}

fn polynomial(random: &mut Random, monomials: &[&str]) -> String {
    let terms: Vec<_> = monomials.iter().map(|monomial| format!("({})*{monomial}", random.i64(-6..=6))).collect();
    format!("({})", terms.join(" + "))
}

#[test]
fn the_board_arrives_at_the_result_of_the_fast_path() {
    let random = &mut Random::with_seed(14);
    for round in 0..12 {
        let [n, k, m] = [100_000, 12, 60].map(|most| random.i64(2..=most));
        let [f, g] = [(); 2].map(|()| polynomial(random, &["x^3", "x^2", "x", "1"]));
        let h = polynomial(random, &["x^2*z", "x*y^2", "y*z^2", "x*y", "z^3", "1"]);
        let rows = |random: &mut Random, height: usize, width: usize| {
            format!("{:?}", Vec::from_iter((0..height).map(|_| Vec::from_iter((0..width).map(|_| random.i64(-9..=9))))))
        };
        let (square, wide, ring) = (rows(random, 3, 3), rows(random, 2, 4), ["", "mod 7", "in GF(9)"][round % 3]);
        let order = ["lex", "grlex", "grevlex"][round / 4];
        let calls = [
            format!("isqrt({n}^3)"),
            format!("nextprime({n})"),
            format!("prevprime({n} + 1)"),
            format!("primes({n}, {n} + {m})"),
            format!("prime({m})"),
            format!("binomial({m} - 20, {k})"),
            format!("fib({m} - 40)"),
            format!("fib({n}) mod {m}"),
            format!("contfrac({k}/3 - sqrt({m}^2 + 1), 6)"),
            format!("ratrecon({k}/{m} mod 10007, 10007)"),
            format!("order({k}, 13)"),
            format!("dlog({k}, {k}^5, {m})"),
            format!("zerodivisors(Z/{m})"),
            format!("units(GF(3)[a]/(a^2 + {k}*a + {m}))"),
            format!("cyclotomic({m})"),
            format!("norm({k} + sqrt({m}) - sqrt(-{k}))"),
            format!("hnf({square})"),
            format!("hnf([[{f}, x], [{g}, 1]]) mod 7"),
            format!("kernel({wide}) in Z"),
            format!("det({square}) {ring}"),
            format!("discriminant(2x^3 + {k}*x^2 - {m}*x + {n}) {ring}"),
            format!("divmod({f}, x - {k}) {ring}"),
            format!("divmod({h}, x*y - z) {ring}"),
            format!("lcm({f}*(2x + 2), 4x^2 - 4) {ring}"),
            format!("apart({f}/((x - {k})*(2x + 1)*x)) {ring}"),
            format!("apart({f}/((x - {k})^2*(x^2 + 2))) {ring}"),
            format!("diff({f}/(x^2 + {k}), 2) {ring}"),
            format!("diff({h}, z, x) {ring}"),
            format!("lt({h}, order: {order}) {ring}"),
            format!("degree({h}) {ring}"),
            format!("sqfree((x + {k}*y)^2*(2x - y)*(y + 1)) {ring}"),
        ];
        for call in calls {
            let board = run(&format!("steps {call}"));
            assert!(board.ends_with(&format!("\n{}", run(&call))), "{call}\n{board}");
        }
    }
}
