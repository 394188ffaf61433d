//! One value, however it is reached.

use fastrand::Rng;

use crate::support::{program, run};

/// Each ring, with an element that is no integer if it has one.
const RINGS: [(&str, &str); 12] = [
    ("Z", "3"),
    ("Q", "1/2"),
    ("R", "sqrt(2)"),
    ("C", "I"),
    ("Z/12", "5"),
    ("GF(7)", "1/2"),
    ("GF(2^89 - 1)", "-1"),
    ("GF(16)", "a"),
    ("Z_5[x]", "2"),
    ("Q(sqrt(2))", "sqrt(2)"),
    ("Z[a]/(a^2 + 1)", "a"),
    ("Q[a, b]/(a^2 - 2, b^2 - a)", "b"),
];

fn polynomial(random: &mut Rng, element: &str) -> String {
    let mut term = |power| format!("({})*{}*x^{power}", random.i32(-20..20), ["1", element][random.usize(..2)]);
    (0..4).map(&mut term).collect::<Vec<_>>().join(" + ")
}

#[test]
fn a_formula_a_named_polynomial_and_subs_agree() {
    let mut random = Rng::with_seed(1);
    for (ring, element) in RINGS.iter().cycle().take(8 * RINGS.len()) {
        let (body, point) = (polynomial(&mut random, element), random.i32(-30..30));
        let start = format!("use {ring}\np(x) = {body}\nf = {body}\nd(x) = diff({body}, x)\nL = [f]\n");
        for point in [point.to_string(), format!("{point} + {element}")] {
            let values = run(&format!("{start}p({point})\nf({point})\nsubs(f, x = {point})\nL[1]({point})"));
            let slopes = run(&format!("{start}d({point})\np'({point})\ndiff(f)({point})"));
            for lines in [&values, &slopes] {
                assert!(lines.lines().all(|line| Some(line) == lines.lines().next()), "{start}{point}\n{lines}");
            }
            let value = values.lines().next().unwrap();
            run(&format!("{start}assert(p({point}) == f({point}))\nassert(not p({point}) != {value})"));
        }
    }
}

#[test]
fn printed_assigned_and_tested_agree_or_a_note_says_why() {
    let mut random = Rng::with_seed(2);
    for (ring, element) in RINGS.iter().cycle().take(10 * RINGS.len()) {
        let mut operand = || match random.usize(..6) {
            0 => "n".to_owned(),
            1 => format!("p({})", random.i32(-9..9)),
            2 => (*element).to_owned(),
            _ => random.i32(0..30).to_string(),
        };
        let expression = format!("{}*{} - {}^2", operand(), operand(), operand());
        let start = format!("use {ring}\nn = 11\np(t) = t^2 + 3\n");
        let printed = run(&format!("{start}{expression}"));
        for (script, wanted) in [
            (format!("v = {expression}\nv"), printed.as_str()),
            (format!("print({expression})"), &printed),
            (format!("if {expression} == {printed} {{ 1 }} else {{ 0 }}"), "1"),
        ] {
            let finished = program(&[], format!("{start}{script}"));
            assert_eq!(finished.status, Some(0), "{start}{script}\n{}", finished.errors);
            assert!(
                finished.output.trim() == wanted || finished.errors.contains("note:"),
                "{start}{script}\n{}",
                finished.output
            );
        }
    }
}

#[test]
fn sets_agree_with_lists() {
    let mut random = Rng::with_seed(3);
    for _ in 0..50 {
        let [a, b] =
            [(); 2].map(|()| format!("{:?}", (0..random.usize(..7)).map(|_| random.i32(-3..4)).collect::<Vec<_>>()));
        let checks = "[union(set(L), set(M)) == set(concat(L, M)), intersect(set(L), set(M)) == {k for k in L if k in M},
            minus(set(L), set(M)) == {k for k in L if k not in M}, sort(set(L)) == sort(unique(L)),
            len(subsets(set(L))) == 2^len(set(L)), len(permutations(L))*prod([count(L, k)! for k in set(L)]) == len(L)!]";
        assert_eq!(run(&format!("L = {a}\nM = {b}\nall({checks})")), "true", "{a} {b}");
    }
}
