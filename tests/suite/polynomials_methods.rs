//! Every method of a function gives what the bare call gives, with steps and without.

use fastrand::Rng;
use ruffini::{Format, Interpreter};

const SEQUENCES: [&str; 5] = ["euclid", "monic", "pseudo", "primitive", "subresultant"];

/// A ring to use, and the elements that coefficients are combinations of.
type Ring = (&'static str, &'static [&'static str]);

const INTEGERS: Ring = ("default", &["1", "17"]);
const FIELDS: [Ring; 6] = [
    INTEGERS,
    ("Q", &["1/2", "5/3"]),
    ("GF(2)", &["1"]),
    ("GF(17)", &["1"]),
    ("GF(9)", &["1", "a"]),
    ("Q[a]/(a^3 - 2)", &["1", "a", "a^2"]),
];
const PARAMETERS: Ring = ("default", &["1", "t"]);
const RESIDUES: Ring = ("Z/12", &["1", "2"]);

struct Trial {
    interpreter: Interpreter,
    random: Rng,
    basis: &'static [&'static str],
}

impl Trial {
    fn each(rings: &[Ring], rounds: usize, round: impl Fn(&mut Self)) {
        for (seed, (ring, basis)) in (0..).zip(rings) {
            let mut trial = Self { interpreter: Interpreter::new(), random: Rng::with_seed(seed), basis };
            trial.result(&format!("use {ring}"));
            (0..rounds).for_each(|_| round(&mut trial));
        }
    }

    #[track_caller]
    fn result(&mut self, line: &str) -> String {
        let output = self.interpreter.run(line, Format::Plain).unwrap_or_else(|error| panic!("{line}: {error}"));
        output.lines().last().unwrap_or_default().to_owned()
    }

    fn coefficient(&mut self) -> String {
        let terms = self.basis.iter().map(|element| format!("({})*({element})", self.random.i8(-2..3)));
        format!("({})", terms.collect::<Vec<_>>().join(" + "))
    }

    fn coefficients(&mut self, count: usize) -> String {
        format!("[{}]", (0..count).map(|_| self.coefficient()).collect::<Vec<_>>().join(", "))
    }

    /// Of a degree below `length`. Zero and constants are among them.
    fn polynomial(&mut self, length: usize) -> String {
        let count = self.random.usize(..=length);
        format!("poly({})", self.coefficients(count))
    }

    fn with_common_factor(&mut self) -> String {
        let common = format!("(x*{} + {})", self.polynomial(2), self.coefficient());
        format!("{common}*{}, {common}*{}", self.polynomial(4), self.polynomial(3))
    }

    #[track_caller]
    fn agree(&mut self, function: &str, arguments: &str, methods: &[&str]) {
        let wanted = self.result(&format!("{function}({arguments})"));
        for method in methods {
            let steps = if self.random.bool() { "steps " } else { "" };
            let line = format!("{steps}{function}({arguments}, method: {method})");
            assert_eq!(self.result(&line), wanted, "{line}");
        }
    }
}

#[test]
fn remainder_sequences() {
    Trial::each(&[&FIELDS[..], &[PARAMETERS]].concat(), 12, |trial| {
        let pair = trial.with_common_factor();
        // Two integers have the gcd of integers in every ring.
        if trial.result(&format!("max([degree(f) for f in [{pair}]]) > 0")) == "true" {
            trial.agree("gcd", &pair, &SEQUENCES);
            trial.agree("lcm", &pair, &["euclid"]);
        }
        trial.agree("xgcd", &format!("{pair}, x"), &SEQUENCES);
    });
}

#[test]
fn modular_gcds_over_the_integers() {
    Trial::each(&[INTEGERS], 60, |trial| {
        let pair = trial.with_common_factor();
        trial.agree("gcd", &pair, &["bigprime", "modular", "early", "early, primes: [7, 2]", "bigprime, bound: 1"]);
    });
}

#[test]
fn modular_gcds_over_number_fields() {
    let fields: [Ring; 4] = [
        ("Q[a]/(a^4 - 34a^2 + 9)", &["1", "a", "a^3/6"]),
        ("Q[a]/(3a^2 - 2)", &["1", "a"]),
        ("Q(sqrt(7), sqrt(10))", &["1", "sqrt(7)", "sqrt(10)"]),
        ("Q[a, b]/(a^2 - 2, b^2 - a)", &["1", "a", "b"]),
    ];
    Trial::each(&fields, 6, |trial| {
        let pair = format!("x*{}*(x^2 + 1)", trial.with_common_factor());
        trial.agree("gcd", &pair, &["euclid", "modular", "encarnacion"]);
    });
}

#[test]
fn long_fractions_in_a_number_field() {
    Trial::each(&[("Q[a]/(2a^3 - a - 7)", &["10^20", "a/7^30", "a^2*3^40"])], 3, |trial| {
        let pair = format!("(x^3 + {})*(x + a), (x^3 + {})*(x + a), x", trial.polynomial(3), trial.polynomial(3));
        trial.agree("xgcd", &pair, &["euclid", "monic", "pseudo"]);
    });
}

#[test]
fn divisions_and_products() {
    Trial::each(&[&FIELDS[..], &[PARAMETERS, RESIDUES]].concat(), 8, |trial| {
        let (f, g) = (format!("{}*x + x^7", trial.polynomial(6)), format!("x^3 + {}", trial.polynomial(3)));
        trial.agree("divmod", &format!("{f}, {g}, x"), &["school"]);
        let factor = trial.polynomial(4);
        trial.agree("multiply", &format!("{g}, {factor}"), &["school", "karatsuba", "fft"]);
        let point = trial.coefficient();
        let identity = format!("(q, r) = ruffini({f}, {point}, x); q*(x - {point}) + r == {f}");
        assert_eq!(trial.result(&identity), "true");
    });
}

#[test]
fn resultants() {
    Trial::each(&[&FIELDS[..], &[PARAMETERS]].concat(), 8, |trial| {
        let [f, g] = [4, 3].map(|length| format!("1 + x*{}", trial.polynomial(length)));
        trial.agree("resultant", &format!("{f}, {g}, x"), &["sylvester", "euclid"]);
        trial.agree("subresultants", &format!("{g}, {f}, x"), &["sylvester", "euclid"]);
        trial.agree("discriminant", &format!("{f} - x^6, x"), &["sylvester", "euclid"]);
    });
}

#[test]
fn interpolation_and_transforms() {
    Trial::each(&[FIELDS[1], FIELDS[3], FIELDS[5], PARAMETERS], 6, |trial| {
        let count = trial.random.usize(1..7);
        let points = format!("[k^2 - 9 for k in 1..{count}], {}", trial.coefficients(count));
        trial.agree("interpolate", &points, &["newton", "lagrange", "crt"]);
    });
    Trial::each(&[("GF(13)", &["1", "5"])], 4, |trial| {
        for (length, root) in [(1, 1), (3, 3), (4, 5), (12, 2)] {
            let arguments = format!("{}, {root}", trial.coefficients(length));
            trial.agree("fft", &arguments, &["fft", "school"]);
            trial.agree("ifft", &arguments, &["fft", "school"]);
        }
    });
}

#[test]
fn row_operations() {
    Trial::each(&[&FIELDS[..], &[PARAMETERS, RESIDUES]].concat(), 8, |trial| {
        let size = trial.random.usize(1..5);
        let matrix = format!("[{}]", (0..size).map(|_| trial.coefficients(size)).collect::<Vec<_>>().join(", "));
        trial.agree("det", &matrix, &["gauss", "laplace"]);
        if trial.interpreter.run(&format!("inverse({matrix})"), Format::Plain).is_ok() {
            trial.agree("inverse", &matrix, &["gauss"]);
        }
        if trial.basis != RESIDUES.1 {
            ["rank", "rref", "kernel"].iter().for_each(|function| trial.agree(function, &matrix, &["gauss"]));
        }
    });
}

/// Where 2 is a zero divisor, a principal root of order n need not have -1 as its power n/2.
#[test]
fn every_transform_agrees_at_every_principal_root() {
    let (mut interpreter, mut roots) = (Interpreter::new(), 0);
    for (modulus, length) in [(4, 4), (8, 4), (8, 8), (12, 4), (12, 6), (17, 4), (20, 4), (6, 2)] {
        let values: Vec<_> = (0..length).map(|index| index * index + index % 2 + 2 * (index / 3) + 1).collect();
        let unit: Vec<_> = (0..length).map(|index| i32::from(index == 1)).collect();
        for (root, list) in (1..modulus).flat_map(|root| [(root, &values), (root, &unit)]) {
            let mut run = |steps, method| {
                interpreter.run(&format!("{steps}fft({list:?}, {root}{method}) mod {modulus}"), Format::Plain)
            };
            let Ok(expected) = run("", ", method: school") else { continue };
            roots += 1;
            for (steps, method) in [("", ""), ("", ", method: fft"), ("steps ", "")] {
                let found = run(steps, method).unwrap();
                assert_eq!(found.lines().last(), expected.lines().last(), "{list:?} at {root} mod {modulus}");
            }
        }
    }
    assert!(roots > 16, "{roots}");
    assert_eq!(crate::support::run("fft([0, 1, 0, 0], 1, method: fft) mod 4").trim(), "[1, 1, 1, 1]");
}
