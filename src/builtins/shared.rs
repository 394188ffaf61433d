//! The functions that span areas: each looks at its arguments and hands over.

use algebra::field::is_field;
use steps::school;
use steps::solvers::{equations, linear};
use steps::textbook::factoring::methods;
use steps::textbook::integers::divisibility::METHODS as COMMON;
use steps::textbook::integers::euclid::EUCLID;
use steps::textbook::integers::factoring::{BY_SMOOTHNESS, FERMAT, RHO, TRIAL};
use steps::textbook::integers::lifting::HENSEL;
use steps::textbook::integers::products::{METHODS as PRODUCTS, MODULAR, NEGACYCLIC, NTT};
use steps::textbook::integers::remainders;
use steps::textbook::polynomials::fourier::FFT;
use steps::textbook::polynomials::{LONG_DIVISION, RUFFINI, SEQUENCES, matrices, modular, products};

use super::{factoring, integers, polynomials, solving};
use crate::builtins::prelude::*;

pub const BASE: Setting = Setting::value("base", key!("option-base"));

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        aliases: &["mcd", "mdc"],
        settings: &[
            Setting::value("primes", key!("option-gcd-primes")),
            Setting::value("bound", key!("option-gcd-bound")),
        ],
        methods: &[&COMMON, &SEQUENCES, &modular::OVER_RATIONALS, &modular::OVER_NUMBER_FIELDS],
        examples: &[
            ("gcd(1005, 450)", "15"),
            ("gcd(11 + 3I, 1 + 8I)", "2 + I"),
            ("gcd(2x^2 - 2, 4x + 4)", "2*x + 2"),
            ("gcd(2x^2 - 2, 4x + 4) in Q", "x + 1"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Integers, "gcd", "a, b, ...", 1..=MANY, |call| {
            by_kind(call, Some(&COMMON), integers::gcd, polynomials::gcd)
        })
    },
    Builtin {
        aliases: &["mcm", "mmc"],
        methods: &[&COMMON],
        examples: &[("lcm(4, 6, 10)", "60"), ("lcm(x^2 - 1, x^2 + x)", "x^3 - x")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Integers, "lcm", "a, b, ...", 1..=MANY, |call| {
            by_kind(call, None, integers::lcm, polynomials::lcm)
        })
    },
    Builtin {
        aliases: &["bezout"],
        methods: &[&SEQUENCES],
        examples: &[("xgcd(1005, 450)", "(15, 13, -29)"), ("xgcd(x^2 + 1, x)", "(1, 1, -x)")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Integers, "xgcd", "a, b", 2..=3, |call| {
            by_kind(call, Some(&EUCLID), integers::xgcd, polynomials::xgcd)
        })
    },
    Builtin {
        settings: &[BASE],
        methods: &[&LONG_DIVISION, &RUFFINI],
        examples: &[("divmod(-86, 15)", "(-6, 4)"), ("divmod(x^3 + 2, x - 1)", "(x^2 + x + 1, 3)")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Integers, "divmod", "a, b", 2..=3, divmod)
    },
    Builtin {
        settings: &[BASE, Setting::value("moduli", key!("option-moduli")), Setting::value("root", key!("option-root"))],
        methods: &[&PRODUCTS, &products::METHODS],
        examples: &[
            ("multiply(1234, 5678, method: karatsuba)", "7006652"),
            ("multiply(1234, 567, moduli: [99, 100, 101])", "699678"),
            ("multiply(x + 1, x - 2, moduli: 17, root: 4)", "x^2 - x - 2"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Numerals, "multiply", "a, b", 2..=2, multiply)
    },
    Builtin {
        settings: &[Setting::DIGITS, Setting::value("bound", key!("option-smoothness-bound"))],
        methods: &[
            &TRIAL.described(key!("method-factor-trial")),
            &RHO.described(key!("method-factor-rho")),
            &FERMAT.described(key!("method-factor-fermat")),
            &BY_SMOOTHNESS,
            &school::factoring::SCHOOL,
            &methods::OVER_FINITE_FIELDS,
            &methods::OVER_RATIONALS,
            &methods::TRAGER,
        ],
        examples: &[
            ("factor(6120)", "2^3*3^2*5*17"),
            ("factor(x^4 - 1)", "(x - 1)*(x + 1)*(x^2 + 1)"),
            ("factor(x^2 + 1) mod 5", "(x + 2)*(x + 3) (mod 5)"),
        ],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Factoring, "factor", "f", 1..=1, |call| {
            let bounded = [("bound", &BY_SMOOTHNESS.map(|method| method.name)[..])];
            call.with_method_for(&bounded, |call| by_kind(call, None, integers::factor, factoring::factor))
        })
    },
    Builtin {
        settings: &[super::matrices::CASES],
        takes_packed: true,
        methods: &[&EUCLID, &matrices::INVERSES],
        examples: &[("inverse(391, 1542)", "631"), ("inverse([[1, 1], [0, 1]])", "[[1, -1], [0, 1]]")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Residues, "inverse", "a, m", 1..=2, inverse)
    },
    Builtin {
        methods: &[&remainders::methods::<Integers>()],
        examples: &[("crt([1, 2, 3], [2, 5, 7])", "(17, 70)"), ("crt([x + 1, 2x + 3], [3, 5])", "(7*x + 13, 15)")],
        gives: Gives::Polynomials,
        ..Builtin::new(Topic::Residues, "crt", "residues, moduli", 2..=2, integers::crt)
    },
    Builtin {
        settings: &[
            Setting::value("unknowns", key!("option-solve-unknowns")),
            Setting::DIGITS,
            Setting::EXACT,
            super::matrices::CASES,
            solving::COMPONENTS,
            solving::MULTIPLICITIES,
        ],
        methods: &[
            &school::equations::METHODS,
            &equations::SIGN_TABLE,
            &school::systems::METHODS,
            &school::systems::GROEBNER,
            &linear::methods::<Integers>(),
            &remainders::methods::<Integers>(),
            &HENSEL,
        ],
        examples: &[
            ("solve(6x = 16 mod 17)", "x = 14 (mod 17)"),
            ("solve(105x + 465y = 195) in Z", "x = 31*k + 24, y = -7*k - 5"),
            ("solve(2x^2 + y^2 = 16) in Z", "x = 0, y = -4\nx = 0, y = 4"),
            ("solve(x^2 + y^2 = 25, x + y = 7)", "x = 3, y = 4\nx = 4, y = 3"),
            ("solve([[1, 2], [3, 4]], [5, 6])", "x1 = -4, x2 = 9/2"),
            ("solve(x*y = 0, x*z = 0, components: true)", "x = 0, y = y, z = z\nx = x, y = 0, z = 0"),
            ("solve(y = x^2, y = 0, multiplicities: true)", "x = 0, y = 0 (multiplicity 2)"),
        ],
        variables_from: 1,
        takes_conditions: true,
        ..Builtin::new(Topic::Solving, "solve", "equations...", 1..=MANY, solve)
    },
];

type Run = fn(&mut Call) -> Result<Value>;

/// Any method but those `for_numbers` asks for polynomials: one that has turned out constant is a number by now.
fn by_kind(call: &mut Call, for_numbers: Option<&dyn Listed>, numbers: Run, polynomials: Run) -> Result<Value> {
    let is_polynomial = |value: &Value| value.space().is_some() || value.as_number().is_some_and(|n| !n.is_rational());

    if call.ring.is_none()
        && call.builtin.name != "multiply"
        && call.spread().iter().all(|value| value.as_number().is_some())
        && call.spread().iter().any(is_polynomial)
    {
        return Err(error!(Argument, "needs-no-irrationals", function = call.builtin.name));
    }
    let has_polynomial_method = for_numbers.is_some_and(|methods| call.choice().is_outside(methods));
    if has_polynomial_method || call.spread().iter().any(is_polynomial) { polynomials(call) } else { numbers(call) }
}

fn multiply(call: &mut Call) -> Result<Value> {
    let are_numbers = call.arguments.iter().all(|value| value.as_rational().is_some());
    let asked = call.word("method").filter(|name| [NTT.name, FFT.name].contains(name));
    let transform = asked.unwrap_or(if are_numbers { NTT.name } else { FFT.name });
    let rooted = [transform, NEGACYCLIC.name];
    let options = [("root", &rooted[..]), ("moduli", &[MODULAR.name, transform, NEGACYCLIC.name])];
    call.with_method_for(&options, |call| by_kind(call, Some(&PRODUCTS), integers::multiply, polynomials::multiply))
}

pub fn divmod(call: &mut Call) -> Result<Value> {
    by_kind(call, None, integers::divmod, polynomials::divmod)
}

fn inverse(call: &mut Call) -> Result<Value> {
    let is_matrix = call.arguments[0].is_array() || call.arguments[0].as_list().is_some();
    if !is_matrix && call.flag(super::matrices::CASES.name, false)? {
        return Err(call.expected(0, message!("a-matrix")));
    }
    if is_matrix { super::matrices::inverse(call) } else { integers::inverse(call) }
}

fn solve(call: &mut Call) -> Result<Value> {
    if solving::wants_parts(call)? {
        return solving::solve(call);
    }
    if let Some(condition) = call.condition.filter(|_| call.arguments.contains(&Value::Nothing)) {
        return solving::solve_on_real_line(call, condition);
    }
    if let Some(found) = super::matrices::solve(call)? {
        return Ok(found);
    }
    if let Some((equations, unknowns)) = super::matrices::linear_system(call)? {
        let settings: Vec<_> = call.settings.iter().cloned().chain([(Symbol::new("unknowns"), unknowns)]).collect();
        return call.with_settings(&[equations], &settings, solve_by_kind);
    }
    let found = solve_by_kind(call)?;
    let has_variable = |value: &Value| value.space().is_some_and(|space| !space.variables.is_empty());
    let has_unknown = |value: &Value| match value {
        Value::Equation(equation) => has_variable(&equation.left) || has_variable(&equation.right),
        _ => has_variable(value),
    };
    if !call.arguments.iter().any(|argument| argument.any(&mut |value| has_unknown(value))) {
        call.host.note(message!("no-unknown-left"));
    }
    Ok(found)
}

fn solve_by_kind(call: &mut Call) -> Result<Value> {
    let is_congruence = |value: &Value| matches!(value, Value::Equation(equation) if equation.modulus.is_some());
    if call.arguments.iter().any(|argument| argument.any(&mut |value| is_congruence(value))) {
        return integers::solve_congruences(call);
    }
    if matches!(call.ring, Some(Structure::Integers | Structure::Polynomials { .. })) {
        return integers::solve_linear(call);
    }
    let is_residues = |domain: &&Domain| domain.is_residues();
    let mut residues = call.ring.map(Structure::domain).filter(is_residues).cloned();
    for argument in call.arguments {
        argument.any(&mut |value| {
            residues =
                residues.take().or_else(|| value.space().map(|space| &space.domain).filter(is_residues).cloned());
            residues.is_some()
        });
    }
    match residues {
        Some(ring) if !is_field(&ring, call.context)? => integers::solve_congruences(call),
        _ => solving::solve(call),
    }
}
