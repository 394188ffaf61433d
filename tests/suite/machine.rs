//! Loops, functions and short polynomials in machine words, each against the general path on seeded input.

use fastrand::Rng;

use crate::support::{fail, program, run};

/// With a ring in use, only sums and products of whole numbers take the short way.
fn agrees(script: &str) {
    let [short, general] = ["", "use Q"].map(|ring| program(&[], format!("{ring}\n{script}")));
    assert_eq!((short.output, short.errors), (general.output, general.errors), "{script}");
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
        agrees(&script);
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
fn loops_on_words_agree_with_those_on_values() {
    let mut random = Rng::with_seed(31);
    for round in 0..120 {
        let [first, second, third] =
            [(); 3].map(|()| expression(&mut random, 2, &["k", "s", "L[k % 3 + 1]", "len(M)"]));
        let body = format!(
            "for k in -9..30 {{\n L[k % 3 + 1] += 1\n M = append(M, k)\n for j in 1..3 {{\n A[j][2] = A[4 - j, 1] + k\n\
             if j == k {{ break }}\n t = j }}\n if k % 7 == 0 {{ continue }}\n s = ({first}) % 1000\n\
             if k == 20 {{ print(s, t); u = k }} else if k > 25 {{ u += g(2) }}\n n = 5\n\
             while n > 0 {{ n -= 1; L[2] = ({second}) % 99 }}\n for c in L {{ (s, t) = (t + c, s) }}\n}}\n\
             print(s, t, u, j, k, L, M, A, B)\n[{third} for k in -3..12 if k != 9 for j in 1..2]"
        );
        let body = if round % 2 == 0 { body } else { format!("main() = {{\n{body}\n}}\nmain()") };
        agrees(&format!(
            "k = 4\ng(n) = n*k\ns = 1\nL = [1, 2, 3]\nM = []\nA = [[1, 2], [3, 4], [5, 6]]\nB = A\n{body}"
        ));
    }
}

#[test]
fn a_loop_sees_what_changes_under_it() {
    for script in [
        "f(n) = n\ns = 0\nfor i in 1..3 { for k in 1..20 { s += f(k) }; f(n) = 2n }\ns",
        "s = 0\nfor i in 1..2 { for k in 1..20 { s += abs(-k) }; abs(n) = n }\ns",
        "s = 0\nfor c in [1, x, 1/2, 2] { for k in 1..20 { s += c } }\ns",
        "s = 1\nfor k in 1..40 { s *= k }\ns",
        "s = 7\nf(n) = { t = 0; for k in 1..n { t += s; s = k }; t }\n(f(20), s)",
        "s = 0\ng(n) = s\nf(n) = { global s; for k in 1..n { s += g(k) + 1 } }\nf(20)\ns",
        "s = 0\ng(n) = s\nf(n) = { s = 5; for k in 1..n { s += g(k) + 1 }; s }\nf(20)",
        "f(n) = { for k in 1..n { if k^2 > n { return k } }; 0 }\nf(500)",
        "L = [0 for k in 1..20]\nfor k in 1..21 { L[k] = k }\nL",
        "L = [1..20]\ns = 0\nfor k in 1..20 { s += L[1][-k] }\ns",
        "s = 0\nfor k in 1..20 { s = s + 60 div (15 - k) }\ns",
        "c = diff(3x)\ns = 0\nfor k in 1..20 { s += c(k) }\ns",
        "h(c) = [(k -> k + c)(j) for j in 1..9]\n(h(1), h(x), h(2))",
        "[(-k)^3*5 - 2^k mod 1009 for k in 1..70]",
        "b = true\nfor k in 1..21 { b = not b or k == 20 }\nb",
    ] {
        agrees(script);
    }
    let endless = program(&["--timeout", "0.2"], "n = 1\nwhile n > 0 { n = 1 }");
    assert!(endless.errors.contains("time limit"), "{}", endless.errors);
    assert!(fail("for k in 1..2 { if k == 5 { 1 } }\nelse { 7 }").contains("else"));
}

/// A name that holds the variable takes the general path.
#[test]
fn questions_on_short_polynomials_agree_with_general_ones() {
    let mut random = Rng::with_seed(32);
    let rings = ["", " mod 2", " mod p", " in GF(p)", " in GF(9)", " mod 12", " in GF(2^61 - 1)"];
    for (round, ring) in rings.iter().cycle().take(210).enumerate() {
        let [f, g] = [(); 2].map(|()| expression(&mut random, 2, &["x", "x", "k"]));
        let f = format!("(k*x^2 + {f})*(x + k)");
        let question = [
            format!("degree({f}{ring})"),
            format!("degree(gcd({f}, (x^2 + {g})*(2x + 6)){ring})"),
            format!("len(factor({f} + x^7){ring})"),
            format!("len(roots({f} + x^7){ring})"),
            format!("isirreducible({f} + x^7 + 1){ring}"),
            format!("issquarefree({f}){ring}"),
        ];
        let [short, general] = ["x", "u"].map(|name| {
            let question = question[round % 6].replace('x', name);
            let outcome = program(&[], format!("p = 7\nu = x\n[{question} for k in -13..13]"));
            (outcome.output, outcome.errors.lines().filter(|line| line.starts_with(['n', 'e'])).count())
        });
        assert_eq!(short, general, "{}", question[round % 6]);
    }
}

/// An item of a list takes the general path unless it is a word.
#[test]
fn long_integers_agree_with_general_ones() {
    let mut random = Rng::with_seed(34);
    for _ in 0..200 {
        let formula = expression(&mut random, 3, &["B", "-B^2/B"]).replace("abs(", "(").replace("isqrt", "abs");
        let [short, general] = ["B", "L[1]"].map(|name| {
            program(&[], format!("B = 3^50\nL = [B]\n{}", formula.replace("-B^2/B", "(-B^2/B)").replace('B', name)))
                .output
        });
        assert_eq!(short, general, "{formula}");
    }
    agrees("[(jacobi(a, n) + 0, inverse(a, 101) + 0) for a in [-9, -2, 1, 6, 100] for n in [1, 3, 15, 49]]");
}

#[test]
fn a_pair_of_items_is_set_from_the_left() {
    let start = "L = [k^3 % 31 + 1 for k in 1..40]\ni = 1\n";
    for body in [
        "(L[j], L[k]) = (L[k], L[j])",
        "(i, L[i]) = (L[j], k)",
        "(L[j], L[L[j]]) = (k, j)",
        "(L[j], L[k + j]) = (0, k)",
    ] {
        agrees(&format!("{start}for k in 1..30 {{ for j in 1..k {{ {body} }} }}\nL"));
    }
}
