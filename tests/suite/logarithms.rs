//! Discrete logarithms: the board of each method, and each against the fast path in every kind of group.

use fastrand::Rng;
use insta::assert_snapshot;
use ruffini::{Format, Interpreter};

use crate::support::{run, sessions};

const GENERIC: [&str; 3] = ["babygiant", "pohlighellman", "rho"];

/// They also agree on when there is no logarithm.
fn assert_agree(before: &str, arguments: &str, methods: &[&str]) {
    let answer = |option: &str| {
        let script = format!("{before}\ndlog({arguments}{option})");
        Interpreter::new().run(&script, Format::Plain).map_err(|error| error.to_string())
    };
    for method in methods {
        assert_eq!(answer(&format!(", method: {method}")), answer(""), "{before}; {arguments} by {method}");
    }
}

#[test]
fn boards() {
    assert_snapshot!(sessions(
        "steps dlog(7, 166, 433, method: pohlighellman)
        steps dlog(2, 228, 383, method: rho)
        steps dlog(6, 13, 229, method: indexcalculus)
        steps dlog(4, 9, 23, method: indexcalculus)
        steps dlog(a, a^4 + a^3 + 1, method: indexcalculus) in GF(32)
        steps dlog(4, 5, 23, method: rho)
        steps dlog(2, 8, 15, method: indexcalculus)

        P = (1, 4) in curve(237, 69, GF(97))
        steps dlog(P, 19P, method: pohlighellman)
        steps dlog(P, 19P, method: rho)"
    ));
}

#[test]
fn the_methods_agree_on_residues() {
    let mut random = Rng::with_seed(2);
    let cyclic = [2, 3, 4, 5, 7, 9, 17, 50, 243, 257, 433, 1019, 2 * 2209, 65537, 242_689, 1_000_003];
    let others = [1, 8, 15, 64, 91, 360, 1001, 8911];
    for modulus in cyclic.into_iter().chain(others) {
        for _ in 0..6 {
            let units = (0..).map(|_| random.u64(..=modulus));
            let base = { units }.find(|&base| algebra::integer::word_gcd(base, modulus) == 1).unwrap();
            let exponent = random.u64(..modulus);
            for target in [format!("powmod({base}, {exponent}, {modulus})"), exponent.to_string()] {
                let arguments = format!("{base}, {target}, {modulus}");
                assert_agree("", &arguments, &GENERIC);
                assert_agree("", &arguments, if cyclic.contains(&modulus) { &["indexcalculus"] } else { &[] });
            }
        }
    }
}

#[test]
fn the_methods_agree_in_finite_fields() {
    let mut random = Rng::with_seed(3);
    let fields = ["GF(4)", "GF(9)", "GF(128)", "GF(3^5)", "GF(49)", "GF(5^3)", "GF(2^8)", "GF(4)[b]/(b^2 + b + a)"];
    for field in fields {
        for _ in 0..4 {
            let [base, target] = [(); 2].map(|()| random.u32(..));
            let before =
                format!("K = {field}\nuse K\nL = units(K); g = L[{base} % len(L) + 1]; h = L[{target} % len(L) + 1]");
            assert_agree(&before, "g, h", &[&GENERIC[..], &["indexcalculus"]].concat());
        }
    }
}

#[test]
fn the_methods_agree_on_curves() {
    let mut random = Rng::with_seed(4);
    for curve in ["3, 8, GF(13)", "-1, 0, GF(257)", "14, 19, GF(3623)", "[1, a, 0, 0, 1], GF(64)", "a, 1, GF(81)"] {
        for _ in 0..5 {
            let [base, target] = [(); 2].map(|()| random.u32(..));
            let before =
                format!("L = elements(curve({curve})); P = L[{base} % len(L) + 1]; T = L[{target} % len(L) + 1]");
            for arguments in ["P, T".to_owned(), format!("P, {target}*P")] {
                assert_agree(&before, &arguments, &[&GENERIC[..], &["powers"]].concat());
            }
        }
    }
}

#[test]
fn steps_take_the_method_with_the_shortest_board() {
    for (arguments, method) in [("7, 166, 433", "babygiant"), ("11, 237, 242689", "pohlighellman")] {
        assert!(run(&format!("steps dlog({arguments})")).contains(&format!("Method: {method}")), "{arguments}");
    }
}

#[test]
fn the_sieve_finds_logarithms_at_each_size() {
    for bits in [40, 47, 56, 63, 64, 65, 72] {
        run(&format!(
            "q = 2^{bits} div 3; while not (isprime(q) and isprime(2q + 1)) {{ q += 1 }}
            p = 2q + 1; x = q div 7; assert(dlog(9, powmod(9, x, p), p) == x)"
        ));
    }
}
