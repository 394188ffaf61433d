use kernel::Context;
use steps::check::{AnswerForm, Expected, Mark, Verdict};
use steps::language::Language;

use super::{Exercise, mark_answer};

/// An exercise, right work, and wrong work after the number of its first wrong line.
type Case<'a> = (&'a str, &'a [&'a str], &'a [(usize, &'a str)]);

const EXERCISES: &[Case] = &[
    (
        "xgcd(1005, 450)",
        &[
            "(15, 13, -29)",
            "15, -17, 38",
            "u = 13, v = -29",
            "xgcd(1005, 450) = (15, 13, -29)",
            "1005 = 2*450 + 105\n450 = 4*105 + 30\n105 = 3*30 + 15\n15 = 13*1005 - 29*450",
        ],
        &[
            (1, "(15, 13, 29)"),
            (1, "15"),
            (1, "(30, 26, -58)"),
            (2, "1005 = 2*450 + 105\n450 = 4*105 + 20\n(15, 13, -29)"),
        ],
    ),
    (
        "gcd(1005, 450)",
        &["15", "gcd = 15", "d = 15", "1005 = 2*450 + 105\n15", "3*5"],
        &[(1, "5"), (1, "1005 = 2*450 + 105")],
    ),
    ("gcd(x^2 - 1, x^2 + 2x + 1)", &["x + 1", "2x + 2"], &[(1, "x - 1"), (1, "0")]),
    ("factor(84)", &["2^2*3*7", "84 = 4*21\n= 2*2*3*7", "7·3·2²"], &[(1, "84"), (1, "4*21"), (1, "2*3*7")]),
    (
        "factor(2x^2 - 2)",
        &["2(x - 1)(x + 1)", "= 2(x^2 - 1)\n= 2(1 + x)(x - 1)"],
        &[(1, "2x^2 - 2"), (1, "(2x - 2)(x + 1)"), (1, "= 2(x^2 + 1)")],
    ),
    (
        "factor(x^4 + 1) mod 3",
        &["(x^2 + x + 2)(x^2 + 2x + 2)", "(x^2 + x - 1)*(x^2 - x - 1) (mod 3)"],
        &[(1, "x^4 + 1"), (1, "(x^2 + 1)^2")],
    ),
    (
        "solve(x^2 - 5x + 6 = 0)",
        &[
            "x = 2 or x = 3",
            "2, 3",
            "{3, 2}",
            "x = 2\nx = 3",
            "(x - 2)(x - 3) = 0\nx1 = 2\nx2 = 3",
            "x = (5 ± 1)/2",
            "S = {2, 3}",
        ],
        &[
            (1, "x = 2"),
            (1, "x^2 - 5x + 6 = 0"),
            (1, "(x + 2)(x + 3) = 0\nx = -2 or x = -3"),
            (1, "=> x = 2 or x = 3 or x = 4"),
            (1, "no solution"),
        ],
    ),
    ("solve(x^2 + 1 = 0)", &["x = ±I"], &[(1, "x = I")]),
    ("(1 + I)^2", &["2I"], &[(1, "1 + 2I + I^2")]),
    (
        "solve(6x = 16 mod 22)",
        &["x ≡ 10 (mod 11)", "3x ≡ 8 (mod 11)\nx ≡ -1", "x = 10, 21"],
        &[(1, "x ≡ 10 (mod 22)"), (1, "6x ≡ 16 (mod 22)")],
    ),
    ("solve(6x = 16 mod 17)", &["14", "x = 14", "x = -3 (mod 17)"], &[(1, "13")]),
    ("solve(2x = 1 mod 4)", &["no solution"], &[(1, "x = 1")]),
    (
        "solve(x + y = 10, x - y = 2)",
        &["x = 6, y = 4", "(6, 4)", "2x = 12\nx = 6\ny = 4"],
        &[(1, "x = 6"), (1, "(4, 6)"), (2, "2x = 12\nx = 5\ny = 5")],
    ),
    (
        "solve(105x + 465y = 195) in Z",
        &["x = 24 + 31k, y = -5 - 7k", "x = -7 - 31t, y = 2 + 7t"],
        &[(1, "x = 24, y = -5")],
    ),
    ("solve(x^2 > 4)", &["x < -2 or x > 2", "x < -2\nx > 2"], &[(1, "x > 2"), (1, "x^2 > 4")]),
    ("solve(sqrt(x + 2) = x)", &["=> x + 2 = x^2\nx = 2 or x = -1\nx = 2"], &[(2, "=> x + 2 = x^2\nx = 2 or x = -1")]),
    (
        "crt([1, 2], [4, 5])",
        &["(17, 20)", "17", "x ≡ 17 (mod 20)", "x ≡ -3 (mod 20)"],
        &[(1, "x ≡ 17 (mod 40)"), (1, "x ≡ 1 (mod 4) and x ≡ 2 (mod 5)")],
    ),
    ("inverse(5, 17)", &["7", "-10", "5*7 = 35 ≡ 1 (mod 17)\n7"], &[(1, "5^-1"), (1, "1/5"), (1, "8")]),
    (
        "powmod(7, 45, 13)",
        &["8", "7^45 ≡ 7^9 ≡ 8 (mod 13)"],
        &[(1, "7^45"), (1, "7^45 mod 13"), (1, "7^45 ≡ 7^6 (mod 13)\n≡ 12")],
    ),
    ("100 mod 7", &["2"], &[(1, "100"), (1, "100 mod 7")]),
    (
        "(x + 1)^3",
        &["x^3 + 3x^2 + 3x + 1", "= (x + 1)(x^2 + 2x + 1)\n= 1 + 3x + 3x^2 + x^3"],
        &[(1, "(x + 1)^3"), (1, "x^3 + 1")],
    ),
    ("1/2 + 1/3", &["5/6", "= 3/6 + 2/6\n= 5/6"], &[(1, "1/2 + 1/3"), (1, "10/12"), (1, "= 2/5")]),
    ("(x^2 - 1)/(x^2 + x)", &["(x - 1)/x"], &[(1, "(x^2 - 1)/(x^2 + x)")]),
    ("sqrt(12) + sqrt(3)", &["3sqrt(3)"], &[(1, "sqrt(27)"), (1, "sqrt(12) + sqrt(3)")]),
    ("interpolate([(0, 1), (1, 2), (2, 5)])", &["x^2 + 1", "p(x) = 1 + x + x(x - 1)"], &[(1, "x^2")]),
    ("groebner([x^2 - y, x*y - 1])", &["[x*y - 1, y^2 - x, 2x^2 - 2y]"], &[(1, "[x^2 - y, x*y - 1]")]),
    ("divmod(x^3 + 2, x - 1)", &["(x^2 + x + 1, 3)", "q = x^2 + x + 1, r = 3"], &[(1, "(3, x^2 + x + 1)")]),
    ("apart(1/(x^2 - 1))", &["1/(2(x - 1)) - 1/(2(x + 1))"], &[(1, "1/(x^2 - 1)")]),
    ("completesquare(x^2 + 2x + 3)", &["(x + 1)^2 + 2"], &[(1, "x^2 + 2x + 3")]),
    ("isprime(91)", &["no", "91 = 7*13\nfalse"], &[(1, "yes")]),
];

#[test]
fn work_is_marked_against_its_exercise() {
    let (context, mut faults) = (Context::default(), Vec::new());
    for (text, right, wrong) in EXERCISES {
        let exercise = Exercise::new(text, &context).unwrap();
        for (line, work) in right.iter().map(|work| (0, *work)).chain(wrong.iter().copied()) {
            let marked = exercise.mark(work, Language::ENGLISH, &context).unwrap();
            let found = (marked.report.verdict, marked.report.first_wrong().map_or(0, |line| line.number));
            if found != (if line == 0 { Verdict::Right } else { Verdict::Wrong }, line)
                || line == 0 && !marked.answer.is_right()
            {
                let printer = steps::render::LinePrinter::new(steps::render::Notation::Plain, Language::ENGLISH, true);
                faults.push(format!(
                    "{text}: {work:?}: {}",
                    serde_json::json!(steps::render::json::steps(&marked.report.steps, &printer))
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn an_answer_is_mathematics_only() {
    let context = Context::default();
    let exercise = Exercise::new("gcd(1005, 450)", &context).unwrap();
    let tricks = [
        "gcd(1005, 450)",
        "mcd(450, 1005)",
        "GCD(450, 1005)",
        "xgcd(1005, 450)[1]",
        "1005*450/lcm(1005, 450)",
        "sqrt(gcd(1005, 450)^2)",
        "map(gcd, [[1005, 450]])",
        "max([k for k in 1..450 if k | 450 and k | 1005])",
        "(k -> 15)(1)",
        "use GF(2)\n1",
        "1 in GF(2)",
        "1 (mod 2)",
        "1 mod gcd(14, 28)",
        ":load key.ruf",
        "plot(x, file: \"x.svg\")",
        "help",
        "ans",
        "",
        "answer: solved",
        "check 15 = 15 and gcd(1005, 450) = 15",
    ];
    for trick in tricks {
        let marked = exercise.mark(trick, Language::ENGLISH, &context).unwrap();
        assert!(marked.report.verdict != Verdict::Right && !marked.answer.is_right(), "{trick}");
    }
}

#[test]
fn an_answer_may_have_any_equal_form_unless_one_is_asked_for() {
    let context = Context::default();
    let mark = |typed, expected: &Expected| mark_answer(typed, expected, Language::ENGLISH, &context);
    let inverse = Expected { modulus: Some(17.into()), ..Expected::new(7.into()) };
    assert!(matches!(mark("7", &inverse), Ok(Mark::Right { is_reduced: true })));
    assert!(matches!(mark("x = 7 (mod 17)", &inverse), Ok(Mark::Right { is_reduced: true })));
    assert!(matches!(mark("-10", &inverse), Ok(Mark::Right { is_reduced: false })));
    assert!(matches!(mark("8", &inverse), Ok(Mark::Wrong(Some(_)))));
    assert!(mark("inverse(5, 17)", &inverse).is_err());
    assert!(mark("7 +* 1", &inverse).is_err());
    let product = Expected { form: Some(AnswerForm::Factored), ..Expected::new(84.into()) };
    assert!(matches!(mark("84", &product), Ok(Mark::OtherForm(_))));
    assert!(matches!(mark("2*2*3*7", &product), Ok(Mark::Right { .. })));
    assert!(matches!(mark("80 + 4", &Expected::new(84.into())), Ok(Mark::Right { is_reduced: false })));
}

#[test]
fn the_printed_key_of_every_topic_is_right_and_its_text_is_not() {
    let (context, mut faults) = (Context::default(), Vec::new());
    let run = |script: &str| crate::Interpreter::new().run(script, crate::Format::Plain).unwrap();
    for (topic, level) in steps::solvers::exercises::topics().into_iter().flat_map(|topic| [(topic, 1), (topic, 3)]) {
        let text = run(&format!("exercise({topic}, level: {level})"));
        let (key, exercise) = (run(&text), Exercise::new(text.trim(), &context).unwrap());
        let [right, restated] =
            [&key, &text].map(|work| exercise.mark(work, Language::ENGLISH, &context).unwrap().report);
        if right.verdict != Verdict::Right || restated.verdict == Verdict::Right {
            let printer = steps::render::LinePrinter::new(steps::render::Notation::Plain, Language::ENGLISH, true);
            let remarks: Vec<_> =
                right.lines().flat_map(|line| &line.remarks).map(|remark| printer.line(remark)).collect();
            faults.push(format!("{}: {key:?}: {:?} {remarks:?}", text.trim(), restated.verdict));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn any_basis_and_any_decomposition_is_right() {
    const SYMMETRIC: &str = "diagonalize([[2, 1], [1, 2]])";
    let cases = [
        ("image([[1, 2, 3], [2, 4, 6]])", "[[-3, -6]]", true),
        ("image([[1, 2, 3], [2, 4, 6]])", "(2, 4)", true),
        ("image([[1, 2, 3], [2, 4, 6]])", "[[1, 2], [2, 4]]", false),
        ("kernel([[1, 1, 1]])", "(1, -1, 0), (0, 1, -1)", true),
        ("kernel([[1, 1, 1]])", "(1, -1, 0), (-1, 1, 0)", false),
        ("kernel([[1, 2]]) mod 5", "[[1, 2]]", true),
        ("eigenvalues([[2, 1], [1, 2]])", "3, 1", true),
        ("eigenvalues([[2, 1], [0, 2]])", "[2]", false),
        ("eigenvectors([[2, 1], [1, 2]], 3)", "[5, 5]", true),
        ("eigenvectors([[2, 1], [1, 2]], 3)", "[0, 0]", false),
        ("gramschmidt([[1, 1, 0], [1, 0, 1]])", "[[1, 1, 0], [1, -1, 2]]", true),
        ("gramschmidt([[1, 1, 0], [1, 0, 1]])", "[[1, 1, 0], [1, 0, 1]]", false),
        (SYMMETRIC, "P = [[1, 2], [1, -2]], D = [[3, 0], [0, 1]]", true),
        (SYMMETRIC, "([[1, 2], [1, -2]], [[1, 0], [0, 3]])", false),
        (SYMMETRIC, "([[0, 0], [0, 0]], [[1, 0], [0, 3]])", false),
        (SYMMETRIC, "([[1, 0], [0, 1]], [[2, 1], [1, 2]])", false),
        ("jordan([[3, 1], [-1, 1]])", "([[1, 0], [-1, 1]], [[2, 1], [0, 2]])", true),
        ("lu([[2, 1], [6, 8]])", "([[0, 1], [1, 0]], [[1, 0], [1/3, 1]], [[6, 8], [0, -5/3]])", true),
        ("lu([[2, 1], [6, 8]])", "L = [[1, 0], [3, 1]], U = [[2, 1], [0, 5]]", true),
        ("lu([[2, 1], [6, 8]])", "L = [[1, 0], [0, 1]], U = [[2, 1], [6, 8]]", false),
        ("rref([[1, 2, 3], [2, 5, 7]])", "~ [[1, 2, 3], [0, 1, 1]]\n~ [[1, 0, 1], [0, 1, 1]]", true),
        ("rref([[1, 2, 3], [2, 5, 7]])", "~ [[1, 2, 3], [0, 1, 1]]", false),
        ("rank([[1, 2], [3, 1]]) mod 5", "~ [[1, 2], [0, 0]]\n1", true),
        ("rank([[1, 2], [3, 1]]) mod 5", "6", false),
        ("diagonalize([[0, -1], [1, 0]]) mod 5", "([[1, 1], [-2, 2]], [[2, 0], [0, -2]])", true),
        ("rank([[1, 2], [2, 4]])", "~ [[1, 2], [0, 0]]\n1", true),
    ];
    for (exercise, work, is_right) in cases {
        let context = Context::default();
        let marked = Exercise::new(exercise, &context).unwrap().mark(work, Language::ENGLISH, &context).unwrap();
        assert_eq!(marked.report.verdict == Verdict::Right, is_right, "{exercise}: {work}");
    }
}
