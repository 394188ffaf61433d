//! The variants that courses teach: their boards, their refusals, and their agreement with the fast path.

use fastrand::Rng;
use insta::assert_snapshot;

use crate::boards::boards;
use crate::support::{fail, run, sessions};

/// Runs each variant with and without `steps`, and holds its result equal to that of the plain call.
fn agree(plain: &str, variants: &[String]) {
    let expected = run(plain);
    for call in variants {
        assert_eq!(run(call), expected, "{call}");
        let board = run(&format!("steps {call}"));
        assert!(board == expected || board.ends_with(&format!("\n{expected}")), "{call}\n{board}");
    }
}

/// Its leading coefficient is in `1..=leading`.
fn polynomial(random: &mut Rng, degrees: std::ops::RangeInclusive<u32>, leading: u32) -> String {
    let degree = random.u32(degrees);
    let lower: String = (0..degree).map(|power| format!(" + ({})*x^{power}", random.i32(-9..=9))).collect();
    format!("({}x^{degree}{lower})", random.u32(1..=leading))
}

#[test]
fn products_of_integers() {
    assert_snapshot!(boards(&[
        "multiply(1234, 5678, method: differences)",
        "multiply(0xA1F3, 0x3B7C, base: 16, method: differences)",
        "multiply(1234, 567, moduli: [99, 100, 101])",
        "multiply(123, 45, moduli: 41, root: 9)",
        "multiply(123, 45, moduli: 29, method: ntt)",
        "multiply(1234, 5678, method: negacyclic)",
        "multiply(1234, 5678, base: 10, method: negacyclic) mod 10001",
    ]));
}

#[test]
fn products_of_polynomials() {
    assert_snapshot!(boards(&[
        "multiply(x^3 + 2x^2 + 3x + 5, 5x^3 + 6x^2 + 7x + 9, method: differences)",
        "multiply(3x^2 - 2x + 1, x - 4, moduli: [7, 9])",
        "multiply(x + 1, x - 2, moduli: 17, root: 13)",
        "multiply(x + 1, x - 2, root: I)",
        "multiply(x^4 + 2x + 3, 2x^3 + x^2 + 4x + 2, method: negacyclic) mod 5",
    ]));
}

#[test]
fn powers_and_congruences() {
    assert_snapshot!(boards(&[
        "powmod(3, 22, 35, method: lefttoright)",
        "powmod(14, 3637, 360, method: crt)",
        "powmod(x, 100, x^3 + x, method: crt) mod 2",
        "crt([1, 2, 3, 4], [2, 5, 7, 9], method: garnertable)",
        "solve(105x + 465y = 195, method: congruence) in Z",
        "solve(6x + 10y - 15z = 23, method: congruence) in Z",
        "solve(3x - y = 5, method: congruence) in Z",
        "solve(8x - 20y = 135, method: congruence) in Z",
    ]));
}

#[test]
fn factors() {
    assert_snapshot!(boards(&[
        "sqfree(x^8 - 2x^6 + 2x^2 - 1, method: musser)",
        "sqfree(x^11 + 2x^9 + 2x^8 + x^6 + x^5 + 2x^3 + 2x^2 + 1, method: musser) mod 3",
        "hensel(12x^3 + 10x^2 - 36x + 35, [2x, x^2 + 2], 5)",
        "hensel(12x^3 + 10x^2 - 36x + 35, [2x, x^2 + 2], 5, method: quadratic)",
        "hensel(x^3 + 10x^2 - 432x + 5040, [x, x^2 - 2], 5)",
        "isirreducible(x^4 - 2x^3 + 3x^2 + x - 1, primes: [2, 3])",
        "isirreducible(x^5 + x^2 + 1, method: trial) mod 2",
        "isirreducible(x^4 + 1, method: trial) mod 3",
        "groebner([2x + 2y^2, y^2 - 1, x*y + y], order: lex, basis: minimal)",
    ]));
}

#[test]
fn a_method_that_cannot_finish_shows_how_far_it_came() {
    assert_snapshot!(sessions(
        "steps hensel(x^4 + 9, [x^2 + 1, x^2 - 1], 5, method: leading)
        steps isirreducible(x^4 + 1, primes: [2, 3])"
    ));
}

#[test]
fn choices_that_do_not_suit() {
    let scripts = [
        "multiply(1234, 567, moduli: [3, 5, 7])",
        "multiply(12, 5, moduli: [6, 35, 9])",
        "multiply(12, 5, moduli: [])",
        "multiply(12, 5, moduli: [1, 101])",
        "multiply(12, 5, moduli: 101, method: karatsuba)",
        "multiply(12, 5, moduli: 101, root: 10, method: modular)",
        "multiply(123, 45, root: 9)",
        "multiply(123, 45, moduli: [5, 13], root: 2)",
        "multiply(123, 45, moduli: [5, 13], root: [2, 2])",
        "multiply(123, 45, moduli: 41, root: 40)",
        "multiply(123, 45, moduli: 41, root: 0)",
        "multiply(123, 45, moduli: 15, root: 2)",
        "multiply(123, 45, moduli: 43, method: ntt)",
        "multiply(123, 45, moduli: 65, method: ntt)",
        "multiply(123, 45, moduli: 17, method: ntt)",
        "multiply(123, 45, moduli: [17, 41], method: negacyclic)",
        "multiply(123, 45, moduli: 41, root: 10, method: negacyclic)",
        "multiply(123, 45, base: 10, moduli: 41, root: 9, method: negacyclic)",
        "multiply(9x + 9, 9x - 9, moduli: [3, 5])",
        "multiply(x + y, x, moduli: 17)",
        "multiply(x + 1, x - 2, root: 4)",
        "multiply(x + 1, x - 2, root: x)",
        "multiply(x + 1, x, moduli: 17, method: negacyclic)",
        "multiply(x + 1, x, method: negacyclic) mod 2",
        "crt([1, 3], [4, 6], method: garnertable)",
        "powmod(x, 5, x^2 + 1, method: crt)",
        "solve(x + y = 1, x - z = 2, method: congruence) in Z",
        "isirreducible(x^4 + 1, method: trial)",
        "isirreducible(x^4 + 1, primes: [2]) mod 3",
        "isirreducible(x^4 + 1, primes: [4])",
        "isirreducible(x^4 + 1, primes: [2], method: criteria)",
        "isirreducible(6x^4 + 1, primes: [5, 3])",
        "isirreducible(7, primes: [2])",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}

#[test]
fn integer_products_agree() {
    let mut random = Rng::with_seed(1);
    for _ in 0..40 {
        let [a, b] = [(); 2].map(|()| random.i64(..) >> random.u32(20..64));
        let options = [
            "method: differences".to_owned(),
            format!("method: differences, base: {}", random.u32(2..50)),
            "moduli: [2^31 - 1, 2^32, 3^20]".to_owned(),
            "moduli: [97, 193], method: ntt".to_owned(),
            "moduli: [2^16 + 1], root: 2".to_owned(),
            "moduli: 1201, root: 11^40 mod 1201".to_owned(),
            "method: negacyclic".to_owned(),
            format!("method: negacyclic, base: {}", random.u32(2..2000)),
            "method: negacyclic, base: 10, moduli: 7681".to_owned(),
            "method: negacyclic, moduli: 2^32 + 1, root: 4".to_owned(),
        ];
        agree(&format!("multiply({a}, {b})"), &options.map(|option| format!("multiply({a}, {b}, {option})")));
        let bits = random.u32(1..40);
        let [a, b] = [a, b].map(|n| if random.u8(..4) == 0 { 1 << bits } else { n });
        for (base, modulus) in [("", format!("2^{bits} + 1")), (", base: 10", "10001".to_owned())] {
            let call = format!("multiply({a}, {b}{base}, method: negacyclic) mod ({modulus})");
            agree(&format!("multiply({a}, {b}) mod ({modulus})"), &[call]);
        }
    }
}

#[test]
fn polynomial_products_agree() {
    let mut random = Rng::with_seed(2);
    for round in 0..32 {
        let ring = ["", "", " mod 17", " mod 15"][round % 4];
        let [f, g] = [(); 2].map(|()| polynomial(&mut random, 1..=if round < 4 { 20 } else { 7 }, 2));
        let f = if round % 4 == 1 { format!("{f}/6") } else { f };
        let options = [
            "method: differences",
            "method: modular",
            "moduli: [64, 81, 25]",
            "moduli: [193, 257], method: fft",
            "moduli: 2^32 + 1, root: 2",
            "method: negacyclic",
            "method: schonhage",
        ];
        agree(
            &format!("multiply({f}, {g}){ring}"),
            &options.map(|option| format!("multiply({f}, {g}, {option}){ring}")),
        );
        let modulus = format!("(x^{} + 1)", 1 << random.u32(1..5));
        let wrapped = format!("multiply({f}, {g}*x + y, method: negacyclic) mod {modulus}");
        agree(&format!("multiply({f}, {g}*x + y) mod {modulus}"), &[wrapped]);
    }
}

#[test]
fn powers_and_remainders_agree() {
    let mut random = Rng::with_seed(3);
    for _ in 0..60 {
        let exponent = random.u128(..) >> (127 - random.u32(0..8).pow(3).min(127));
        let whole = format!("{}, {exponent}, {}", random.i32(-60..60), random.u32(1..30) * random.u32(1..30));
        let [f, g, h] = [(); 3].map(|()| polynomial(&mut random, 1..=2, 1));
        for (arguments, ring) in [(whole, ""), (format!("{f}, {exponent}, {g}^2*{h}"), " mod 3")] {
            let calls = ["lefttoright", "crt"].map(|name| format!("powmod({arguments}, method: {name}){ring}"));
            agree(&format!("powmod({arguments}){ring}"), &calls);
        }
        let mut moduli = ["8", "27", "25", "7", "11", "1", "2^61 - 1"];
        random.shuffle(&mut moduli);
        let moduli = &moduli[..random.usize(1..=5)];
        let residues = Vec::from_iter(moduli.iter().map(|_| random.i32(-99..99)));
        for lists in
            [format!("{residues:?}, [{}]", moduli.join(", ")), format!("[{f}, {g}, {h}], [x, x^2 + 1, 2x - 1]")]
        {
            agree(&format!("crt({lists})"), &[format!("crt({lists}, method: garnertable)")]);
        }
    }
}

#[test]
fn diophantine_equations_agree() {
    let mut random = Rng::with_seed(4);
    for _ in 0..60 {
        let mut coefficient = || random.i32(1..12) * random.choice([1, -1, 2, -3, 6]).unwrap();
        let [a, b, c, d, value] = [(); 5].map(|()| coefficient());
        let [f, g, h] = [(); 3].map(|()| polynomial(&mut random, 1..=3, 2));
        for (equation, ring) in [
            (format!("({a})*x + ({b})*y = {value}"), "Z"),
            (format!("({a})*w + ({b})*x + ({c})*y + ({d})*z = {value}"), "Z"),
            (format!("({a})*x + ({b})*z = {value}, unknowns: [x, y, z]"), "Z"),
            (format!("{f}*u + {g}*v = {h}"), "GF(3)[x]"),
        ] {
            agree(
                &format!("solve({equation}) in {ring}"),
                &[format!("solve({equation}, method: congruence) in {ring}")],
            );
        }
    }
}

#[test]
fn square_free_parts_and_irreducibility_agree() {
    let mut random = Rng::with_seed(5);
    for round in 0..60 {
        let ring = ["Q", "GF(2)", "GF(3)", "GF(2)[a]/(a^2 + a + 1)", "GF(5)"][round % 5];
        let powers = [(); 3].map(|()| format!("{}^{}", polynomial(&mut random, 1..=2, 1), random.u32(1..=6)));
        let f = format!("{}*(x + {})^2", powers.join("*"), if round % 5 == 3 { "a" } else { "1" });
        agree(&format!("sqfree(7*{f}) in {ring}"), &[format!("sqfree(7*{f}, method: musser) in {ring}")]);
        let f = polynomial(&mut random, 1..=7, 1);
        let (plain, method) = (format!("isirreducible({f}) in {ring}"), if ring == "Q" { "degrees" } else { "trial" });
        let call = format!("isirreducible({f}, method: {method}) in {ring}");
        if ring == "Q" && run(&plain) == "false" {
            assert!(fail(&call).contains("do not decide"), "{call}");
        } else {
            agree(&plain, &[call]);
        }
    }
}

#[test]
fn lifts_agree() {
    let (mut random, mut lifted) = (Rng::with_seed(6), 0);
    for _ in 0..120 {
        let (prime, content) = (random.choice([2, 3, 5, 13]).unwrap(), random.choice(["1", "-7", "1/11"]).unwrap());
        let factors = Vec::from_iter((0..random.usize(2..=3)).map(|_| polynomial(&mut random, 1..=3, 7)));
        let f = format!("({content})*{}", factors.join("*"));
        if run(&format!("f = 11*{f}\nlc(f) % {prime} != 0 and discriminant(f) % {prime} != 0")) == "false" {
            continue;
        }
        lifted += 1;
        let exact = format!("{f}, [{}], {prime}", factors.join(", "));
        for arguments in [format!("{exact}, {}", random.u32(1..6)), exact] {
            let calls = ["leading", "linear", "quadratic"].map(|name| format!("hensel({arguments}, method: {name})"));
            agree(&format!("hensel({arguments})"), &calls);
        }
    }
    assert!(lifted > 20);
}

#[test]
fn unreduced_and_minimal_bases_are_bases_of_the_same_ideal() {
    let mut random = Rng::with_seed(7);
    for round in 0..24 {
        let mut term = || format!("{}*x^{}*y^{}", random.u32(1..5), random.u32(..3), random.u32(..3));
        let generators = [(); 3].map(|()| format!("{} - {}*x*y + {}*x", term(), term(), term())).join(", ");
        let (order, method) = (["lex", "grevlex", "grlex"][round % 3], ["buchberger", "f4"][round % 2]);
        let script = format!(
            "use {order}
            F = [{generators}]
            G = groebner(F)
            M = groebner(F, basis: minimal, method: {method})
            U = groebner(F, basis: unreduced, method: {method})
            [isgroebner(M), isgroebner(U), groebner(M) == G, groebner(U) == G, [lt(g) for g in M] == [lt(g) for g in G]]"
        );
        assert_eq!(run(&script), "[true, true, true, true, true]", "{script}");
    }
}
