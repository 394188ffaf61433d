//! One equation, and inequalities, with their steps.

use insta::assert_snapshot;
use kernel::Random;
use ruffini::Format;

use crate::support::{fail, formulas, program, run, run_as, sessions};

fn boards(arguments: &[&str]) -> String {
    sessions(&arguments.iter().map(|argument| format!("steps solve({argument})\n\n")).collect::<String>())
}

#[test]
fn linear_equations() {
    let equations = ["6(x - 1) = 4x", "(x + 1)/2 - x/3 = 4", "7 = 3 - 2x", "2(x + 1) = 2x + 2", "x + 1 = x + 2"];
    assert_snapshot!(
        boards(&equations) + &sessions("steps solve(3x + 1 = 2) in GF(7)\n\nsteps solve(2x + 3 = 8) in Z")
    );
}

#[test]
fn quadratics() {
    let simplest =
        ["x^2 - 10x + 24 = 0", "2x^2 + 3x = 7", "x^2 + 2x + 5 = 0", "3x^2 - 12 = 0", "(x - 1)^2 = 9", "x(2x - 3) = 0"];
    let named = ["x^2 + 6x + 2 = 0, method: square", "x^2 + 9 = 6x, method: formula", "x^2 = 4, method: factoring"];
    let fields = "steps solve(x^2 + x + 1 = 0) in R\n\nsteps solve(x^2 = 2) in Q\n\nsteps solve(x^2 = 4) in GF(5)";
    assert_snapshot!(boards(&[&simplest[..], &named].concat()) + &sessions(fields));
}

#[test]
fn higher_degrees_and_fractions() {
    let higher =
        ["x^4 - 5x^2 + 4 = 0", "x^3 - 2x^2 - x + 2 = 0", "x^3 = 8", "x^3 = 2", "x^3 - x - 1 = 0", "x^4 - 2x^2 - 1 = 0"];
    let fractions = ["x/(x - 2) = 2/(x - 2) + 3", "1/x + 1/(x + 1) = 5/6", "(x^2 - 1)/(x - 1) = 2"];
    assert_snapshot!(boards(&[&higher[..], &fractions].concat()));
}

#[test]
fn roots_and_absolute_values_of_the_unknown() {
    let roots = [
        "sqrt(x + 2) = x",
        "sqrt(x + 5) - sqrt(x) = 1",
        "sqrt(x) = -1",
        "root(x - 1, 3) = -2",
        "x^(2/3) - 5x^(1/3) + 6 = 0",
    ];
    assert_snapshot!(boards(&[&roots[..], &["|2x - 1| = x + 4", "2|x| + 1 = 7", "|x| = x"]].concat()));
}

#[test]
fn letters() {
    let equations = [
        "a*x^2 + b*x + c = 0",
        "a*x + b = c*x",
        "x^2 - 2a*x + a^2 - b^2 = 0",
        "x^2 = 4a",
        "a/x = x + 2",
        "x^3 + a*x + 1 = 0",
    ];
    assert_snapshot!(boards(
        &equations.map(|equation| format!("{equation}, unknowns: [x]")).each_ref().map(String::as_str)
    ));
    let formula = "S = solve(a*x^2 + b*x + c = 0, unknowns: [x]); subs(S[2][1], a = 1, b = -5, c = 6)";
    assert_eq!(run(formula), "3");
}

#[test]
fn inequalities() {
    let linear = ["3 - 2x < 7", "-1 < 3 - 2x <= 7", "x + 1 > x", "2x > 1 and 3x <= 6", "x < 0 or 2x = 8"];
    let tables =
        ["(x - 4)/(x - 6) <= 0", "x^2 > 2x + 1", "1/x < 2", "(x - 4)^2*(x - 6) >= 0", "x^2 + 4 < 0", "x^3 >= 2"];
    let others = ["|x - 4| >= 6", "|2x + 1| < 5", "sqrt(x + 2) > x", "|x - 1| + |x + 2| <= 5"];
    assert_snapshot!(boards(&[&linear[..], &tables, &others].concat()));
}

#[test]
fn sets_of_solutions() {
    for (condition, set) in [
        ("solve(sqrt(x + 2sqrt(x - 1)) + sqrt(x - 2sqrt(x - 1)) = 2)", "1 <= x <= 2"),
        ("solve(1/(|x| + x) > 0)", "x > 0"),
        ("solve((x^2 - 1)/(x - 1) > 0)", "-1 < x < 1\nx > 1"),
        ("solve(2|x - 1| + 1 = 7)", "x = -2\nx = 4"),
        ("(2|6 and 3|6, 2|-3|)", "(true, 6)"),
        ("solve(2x = 2^(1/3))", "x = 1/2*root(2, 3)"),
        ("solve(x^2 != 4)", "x < -2\n-2 < x < 2\nx > 2"),
        ("solve(x^2 = 4 and x > 0)", "x = 2"),
        ("solve(x = 2 or x = 3)", "x = 2\nx = 3"),
        ("solve(x + y = 3 and x - y = 1)", "x = 2, y = 1"),
        ("solve(sqrt(2)*x > 1, x < 2^(1/3))", "1/2*sqrt(2) < x < root(2, 3)"),
        ("solve(x^5 - x - 1 > 0)", "x > 1.167303978"),
        ("approx(solve(x^2 <= 2), digits: 3)", "-1.41 <= x <= 1.41"),
        ("f(x) = sqrt(x + 12); solve(f(x) = x)", "x = 4"),
        ("solve(x^2 < 3) in Z", "x = -1\nx = 0\nx = 1"),
        ("solve(x^2 > 5) in Z", "x <= -3\nx >= 3"),
        ("solve(x^2 != 2) in Z", "all integers"),
        ("S = solve(1 < x <= 3); [k in S for k in 1..4]", "[false, true, true, false]"),
        ("(1 < 2 <= 2, 3 > 2 > 2)", "(true, false)"),
    ] {
        assert_eq!(run(condition), set, "{condition}");
    }
    let script = "solve((x - 4)^2*(x - 6)/(x + 1) >= 0)";
    assert_snapshot!([Format::Unicode, Format::Latex, Format::Json].map(|format| run_as(script, format)).join("\n\n"));
}

#[test]
fn what_cannot_be_solved_is_refused_by_cause() {
    for (script, cause) in [
        ("solve(2^x = x + 3)", "exponent"),
        ("solve(x^x > 1)", "exponent"),
        ("solve(x + y < 1)", "one letter"),
        ("solve(sqrt(x + a) = 1, unknowns: [x])", "one letter"),
        ("solve(x < 3) in GF(7)", "real numbers"),
        ("solve(|x| = 1) in C", "real numbers"),
        ("solve(x < I)", "real numbers"),
        ("solve(x^2 > 4, x)", "unknowns"),
        ("solve(1 < x > 0)", "chain"),
        ("solve(x^2 > 4, method: formula)", "signs"),
    ] {
        assert!(fail(script).contains(cause), "{script}: {}", fail(script));
    }
}

/// A product of small linear factors, or a small quadratic, or a line.
fn side(random: &mut Random) -> String {
    let mut linear = || format!("({}*x + {})", [1, 1, 2, -3][random.usize(..4)], random.i64(-5..6));
    let [a, b, c] = [(); 3].map(|()| linear());
    match random.usize(..7) {
        0 => format!("{a}*{b}"),
        1 => format!("{a}/{} + {b}/3", random.i64(2..5)),
        2 => format!("{a}^2 - {b}"),
        3 => format!("{a}/{b}"),
        4 => format!("{a}*{b}*{c}"),
        5 => random.i64(-3..4).to_string(),
        _ => a,
    }
}

fn attempt(script: &str) -> Option<String> {
    ruffini::Interpreter::new().run(script, Format::Plain).ok().map(|output| output.trim_end().to_owned())
}

#[test]
fn each_line_of_an_equation_has_the_same_solutions_and_each_method_the_fast_answer() {
    let (mut random, mut compared) = (Random::with_seed(14), 0);
    for round in 0..150 {
        let equation = format!("{} = {}", side(&mut random), side(&mut random));
        if !equation.contains('x') {
            continue;
        }
        let ring = ["", "", " in R", " in Q", " in GF(11)"][round % 5];
        let Some(answer) = attempt(&format!("solve({equation}){ring}")) else { continue };
        assert!(run(&format!("steps solve({equation}){ring}")).ends_with(&answer), "{equation}{ring}");
        for method in ["balance", "factoring", "formula", "square"] {
            let named = attempt(&format!("solve({equation}, method: {method}){ring}"));
            assert!(named.is_none_or(|named| named == answer), "{equation}{ring} by {method}");
        }
        // Under the denominators of the first line, which the board excludes in words.
        let defined = equation.split(" = ").map(|side| format!("{side} = {side}")).collect::<Vec<_>>().join(" and ");
        let real = |line: &str| attempt(&format!("solve(({line}) and {defined} and x <= x)"));
        let lines = formulas(&format!("steps solve({equation}) in R")).into_iter();
        let lines = lines
            .take_while(|line| line.contains(" = ") && !line.contains(['~', 'u', 'D', 'b']) && !line.contains("+/-"));
        for line in lines.filter(|_| ring.is_empty()) {
            assert_eq!(real(&line), real(&equation), "{equation}: {line}");
            compared += 1;
        }
    }
    assert!(compared > 150, "{compared}");
}

#[test]
fn the_set_of_an_inequality_is_that_of_its_board_and_holds_just_where_it_is_true() {
    let (mut random, mut compared) = (Random::with_seed(15), 0);
    for round in 0..120 {
        let inner = side(&mut random);
        let left = [inner.clone(), inner.clone(), format!("abs({inner})"), format!("sqrt({inner})")][round % 4].clone();
        let condition = format!("{left} {} {}", ["<", "<=", ">", ">=", "="][random.usize(..5)], side(&mut random));
        let Some(answer) = attempt(&format!("solve({condition}) in R")).filter(|answer| answer != "x = x") else {
            continue;
        };
        assert!(run(&format!("steps solve({condition}) in R")).ends_with(&answer), "{condition}");
        let points = ["-4", "-1", "0", "1/2", "2", "5"];
        let members = run(&format!("S = solve({condition}) in R; for p in [{}] {{ p in S }}", points.join(", ")));
        for (point, is_in) in points.iter().zip(members.lines()) {
            let is_real = round % 4 < 3 || attempt(&format!("x = {point}; {inner} >= 0")).as_deref() == Some("true");
            let truth = attempt(&format!("x = {point}; {}", condition.replace(" = ", " == "))).filter(|_| is_real);
            assert_eq!(is_in, truth.unwrap_or("false".to_owned()), "{condition} at {point}");
            compared += 1;
        }
    }
    assert!(compared > 500, "{compared}");
}

#[test]
fn a_conjunction_of_one_letter_is_no_variable_in_latex() {
    let board = program(&["--lang", "es", "--format", "latex"], "steps solve(x(x - 1) = 0)").output;
    assert!(board.contains("\\ \\mathrm{o}\\ "), "{board}");
}

#[test]
fn steps_change_no_outcome_where_rings_meet() {
    for script in ["solve((x mod 7) = 3) in Z", "solve(abs(I) = x) in GF(4)", "solve(x % 7 = 1) in GF(7)"] {
        let last = |script: &str| attempt(script).map(|output| output.lines().last().unwrap().to_owned());
        assert_eq!(last(&format!("steps {script}")), last(script), "{script}");
    }
    assert!(fail("x % (1/2) mod 1").contains("division by zero"));
}
