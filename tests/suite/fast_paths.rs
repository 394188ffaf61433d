//! The paths for small and for structured input, each against the general one on seeded input.

use fastrand::Rng;

use crate::support::{fail, program, run};

fn holds(script: &str) {
    let output = run(script);
    assert!(output.contains("true") && !output.contains("false"), "{script}\n{output}");
}

fn list(random: &mut Rng, length: usize, mut item: impl FnMut(&mut Rng) -> String) -> String {
    format!("[{}]", Vec::from_iter((0..length).map(|_| item(random))).join(", "))
}

fn dense(random: &mut Rng, degree: usize, bits: u32) -> String {
    let rest = list(random, degree, |random| random.i64(-(1 << bits)..1 << bits).to_string());
    format!("poly(concat([{}], {rest}))", random.i64(1..1 << bits))
}

fn expression(random: &mut Rng, depth: u32, names: &[&str]) -> String {
    if depth == 0 {
        let edges = ["0", "1", "2", "7", "(-3)", "3037000500", "9223372036854775807"];
        let leaves = if random.bool() { names } else { &edges };
        return (*random.choice(leaves).unwrap()).to_owned();
    }
    let [a, b] = [1, random.u32(1..3)].map(|lower| expression(random, depth.saturating_sub(lower), names));
    match random.usize(..if names.contains(&"x") { 5 } else { 14 }) {
        0 => format!("({a} + {b})"),
        1 => format!("({a} - {b})"),
        2 => format!("({a})*({b})"),
        3 => format!("({a})^{}", random.u8(..4)),
        4 => format!("(-({a}))"),
        5 => format!("(({a}) % (abs({b}) + 1))"),
        6 => format!("(({a}) div (-abs({b}) - 1))"),
        7 => format!("(({a})*({b}) - 5 mod 1000003)"),
        8 => format!("gcd({a}, {b})"),
        9 => format!("lcm({a}, {b})"),
        10 => format!("max({a}, min({b}, 5))"),
        11 => format!("(if {a} < {b} or isprime({a}) {{ {b} }} else {{ isqrt(abs({a})) }})"),
        12 => format!("powmod({a}, abs({b}), 97)"),
        _ => format!("(if not {a} == {b} and {a} >= 0 {{ 1 }} else {{ {b} }})"),
    }
}

/// With a ring in use, only sums and products of whole numbers take the short way.
#[test]
fn functions_on_words_agree_with_those_on_values() {
    let mut random = Rng::with_seed(19);
    for _ in 0..150 {
        let [first, second, third] = [(); 3].map(|()| expression(&mut random, 2, &["m", "n", "s"]));
        let script = format!(
            "s = 4\nh(m, n) = {{ {third} }}\ng(m, n) = {{\n s = {first}\n for n in 1..3 {{\n if n == m {{ continue }}\n\
             (m, s) = (s % 1000, {second})\n if s < -9 {{ break }}\n s += h(n, 2)\n}}\n\
             while m > 1 {{ m = m div 2; if m == 3 {{ return n }} }}\n s + n - m\n}}\n[g(m, n) for m in -1..2 for n in [0, 5]]"
        );
        assert_eq!(run(&script), run(&format!("use Q\n{script}")), "{script}");
    }
}

#[test]
fn a_function_that_leaves_the_words_starts_afresh() {
    assert_eq!(run("f(n) = if n == 0 { 1 } else { n*f(n - 1) }\nf(25) == 25! and f(5) == 120"), "true");
    assert_eq!(run("f(n) = if n == 0 { 0 } else { 1 + f(n - 1) }\nf(9000)"), "9000");
    assert!(fail("f(n) = f(n + 1)\nf(1)").contains("10000"));
    assert!(fail("f(n) = { n div 0 }\nf(1)").contains("zero"));
    let endless = program(&["--timeout", "0.2"], "f(n) = { while n > 0 { n = 1 }; n }\nf(1)");
    assert!(endless.errors.contains("time limit"), "{}", endless.errors);
}

/// A name that holds the variable takes the general path.
#[test]
fn short_polynomials_agree_with_general_ones() {
    let mut random = Rng::with_seed(20);
    for ring in ["Q", "Z", "GF(7)", "Z/12", "GF(9)", "Q(I)"].iter().cycle().take(240) {
        let f = expression(&mut random, 3, &["x", "x", "k"]);
        let [short, general] = [f.clone(), f.replace('x', "u")].map(|f| run(&format!("use {ring}\nk = 5\nu = x\n{f}")));
        assert_eq!(short, general, "{f} in {ring}");
    }
}

#[test]
fn short_factorizations_agree_with_the_methods() {
    let mut random = Rng::with_seed(21);
    for round in 0..200 {
        let (bits, count) = (random.choice([1, 2, 6, 14]).unwrap(), random.usize(1..5));
        let mut factors =
            Vec::from_iter((0..count).map(|_| dense(&mut random.fork(), random.usize(1..=8 / count), bits)));
        factors.extend((round % 5 == 0).then(|| factors[0].clone()));
        let (f, prime) = (factors.join("*"), random.choice([2, 3, 7, 101, (1_u64 << 59) - 55]).unwrap());
        holds(&format!(
            "f = {f}\ntext(factor(f)) == text(factor(f, method: zassenhaus))\nuse GF({prime})\ng = x*f + 1\n\
             degree(g) < 1 or text(factor(g)) == text(factor(g, method: cantorzassenhaus))\n\
             degree(f + x) < 1 or prod(p^e for (p, e) in factor((f + x)^2)) == monic(f + x)^2"
        ));
    }
}

#[test]
fn minors_agree_with_elimination() {
    let mut random = Rng::with_seed(22);
    let entry = |random: &mut Rng| format!("{}*{} + {}", random.i8(-2..3), random.char('a'..='d'), random.i8(-1..2));
    for ring in ["Q", "GF(3)", "Q(I)"].iter().cycle().take(12) {
        let (size, degrees) = (random.usize(1..5), [random.usize(4..6), random.usize(4..6)]);
        let rows = list(&mut random, size, |random| list(random, size, entry));
        let [f, g] = degrees.map(|length| list(&mut random, length, entry));
        holds(&format!(
            "use {ring}\nA = {rows}\ndet(A) == det(A, method: bareiss)\n\
             (f, g) = [x^len(L) + sum(L[k]*x^(k - 1) for k in 1..len(L)) for L in [{f}[2..-1], {g}[2..-1]]]\n\
             at(h) = subs(h, a = 1, b = 2, c = 5, d = -1)\nat(resultant((a + 1)*f, g, x)) == resultant(2*at(f), at(g))"
        ));
    }
}

#[test]
fn work_over_number_fields_agrees_with_the_definitions() {
    let mut random = Rng::with_seed(23);
    for (ring, root) in
        [("Q(I)", "I"), ("Q(sqrt(2), sqrt(-3))", "(sqrt(2) + sqrt(-3))"), ("Q[a]/(2a^3 - a - 7)", "a"), ("GF(27)", "a")]
    {
        let entry = |random: &mut Rng| format!("{}/{}*{root} + {}", random.i8(1..9), random.i8(1..3), random.i8(-9..9));
        let [f, g] = [7, 6].map(|length| list(&mut random, length, entry));
        let rows = list(&mut random, 12, |random| list(random, 12, entry));
        holds(&format!(
            "use {ring}\nf = poly({f})\ng = poly({g})\nresultant(f, g) == resultant(f, g, method: euclid)\n\
             resultant(f*(x - {root}), g*(x - {root})) == 0\nh = f^5*g^7\nh(2) == f(2)^5*g(2)^7\n\
             all(xgcd(p, q) == xgcd(p, q, method: euclid) for (p, q) in [(f, g), (g*(x - 1), f*(x - 1)), (f*g, g), (0, g)])\n\
             A = {rows}\nB = A*A\nall(B[k] == A[k]*A for k in 1..12)"
        ));
    }
}

#[test]
fn polynomials_split_in_large_fields() {
    for (modulus, f, degrees) in [
        ("a^16 - 2", "x^16 - 2", "[1, 1, 2, 2, 2, 4, 4]"),
        ("a^12 - 2", "x^12 - 2", "[1, 1, 2, 2, 2, 4]"),
        ("a^12 - 2", "x^8 + 4*a^4", "[4, 4]"),
        ("a^36 - 2", "x^36 - 2", "[1, 1, 2, 2, 2, 4, 6, 6, 12]"),
        ("a^36 - a - 1", "(x^3 + a*x + 1)*(x^3 - a^2)", "[3, 3]"),
    ] {
        let script = format!(
            "use Q[a]/({modulus})\nF = factor({f})\nassert(prod(p for (p, e) in F) == {f})\n[degree(p) for (p, e) in F]"
        );
        assert_eq!(run(&script), degrees, "{f}");
    }
}

#[test]
fn orders_modulo_prime_powers_agree_with_the_powers() {
    holds(
        "all(order(a, m) == order(a, m, method: powers) for m in [1, 2, 4, 8, 64, 81, 250, 1089, 720] for a in 1..130 if gcd(a, m) == 1)",
    );
    holds("order(2, 3^2000) == 2*3^1999 and primitiveroot(40487^3) == 10 and primitiveroot(2*7^500) == 3");
}

#[test]
fn poles_with_parameters_agree_with_inverses() {
    for r in ["(x^2 + b)/(3(x - a)^3*(2x + b)^2*a)", "x^7/((a*x + 1)^2*(x^2 + b)*x)"] {
        assert_eq!(
            run(&format!("apart({r}, x)")),
            run(&format!("steps apart({r}, x, method: inverses)")).lines().last().unwrap()
        );
    }
}

#[test]
fn an_item_grows_in_place_and_its_copies_do_not() {
    let script =
        "B = [[], [[1]]]\nC = B\nfor i in 1..3 { B[1] = append(B[1], i); B[2][1] = append(B[2][1], i, 0) }\n(B, C)";
    assert_eq!(run(script), "([[1, 2, 3], [[1, 1, 0, 2, 0, 3, 0]]], [[], [[1]]])");
}

#[test]
fn a_long_list_of_integers_reads_as_any_other() {
    let items = list(&mut Rng::with_seed(24), 30, |random| (random.i128(..) >> random.u8(..127)).to_string());
    assert_eq!(run(&items), items);
    assert_eq!(run(&format!("{items}[3..5]")), run(&format!("{}[3..5]", items.replace(',', " ,"))));
    assert!(run(&items.replace(']', ", 1/2 - x]")).ends_with("-x + 1/2]"));
}

#[test]
fn sturm_counts_agree_with_isolated_roots() {
    let mut random = Rng::with_seed(25);
    for round in 0..60 {
        let [f, g] = [1 + round % 9, 1 + round % 2].map(|degree| dense(&mut random, degree, 3));
        let scale = ["1", "-2/3", "(1 - sqrt(2))"][round % 3];
        holds(&format!(
            "f = {f}*{g}^2*(x^7 - 3x + 1)\nsturm({scale}*f, -1000, 1000) == len(solve(f = 0) in R)\n\
             sturm({scale}*f, -1, 1/2) == sturm(f, -1000, 1/2) - sturm(f, -1000, -1)"
        ));
    }
}
