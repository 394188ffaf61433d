//! Arithmetic functions, continued fractions and quadratic equations in integers: results, boards and refusals.

use insta::assert_snapshot;
use ruffini::Format;

use crate::support::{fail, program, run, run_as, sessions};

#[test]
fn known_values_and_edge_cases() {
    for (script, expected) in [
        ("[valuation(-48, 2), valuation(7, 2), valuation(-5/18, 3), valuation(10^400, 100)]", "[4, 0, -2, 200]"),
        ("[valuation(0!, 2), valuation(100!, 12), valuation((10^18)!, 10)]", "[0, 48, 249999999999999995]"),
        ("a = 4; b = 6; [valuation(ab!, 2), valuation(2*6!, 2)]", "[6, 5]"),
        ("[primepi(-3), primepi(1), primepi(2), primepi(23/2), primepi(sqrt(1000))]", "[0, 0, 1, 5, 11]"),
        ("primepi(10^10)", "455052511"),
        ("[carmichael(n) for n in [1, 2, 4, 8, 9, 24, 65520]]", "[1, 1, 2, 2, 6, 2, 12]"),
        ("[partitions(-1), partitions(0), partitions(1000)]", "[0, 1, 24061467864032622473692149727991]"),
        ("partitions(10^6) % 10^9", "104673818"),
        ("[bernoulli(n) for n in [0, 1, 2, 3, 10^30 + 1]]", "[1, -1/2, 1/6, 0, 0]"),
        ("(den(bernoulli(1000)), num(bernoulli(1000)) % 10^9)", "(342999030, 950421099)"),
        ("[quadraticresidues(m) for m in [1, 2, -7, 15]]", "[[0], [1], [1, 2, 4], [1, 4]]"),
        ("[primitiveroots(m) for m in [1, 2, 4, 12, 18]]", "[[0], [1], [3], [], [5, 11]]"),
        ("[period(3), period(-22/7), period(1/7, 60)]", "[([], []), ([], [1, 4, 2, 8, 5, 7]), ([], [8, 34, 17])]"),
        ("[rootofunity(1, Q), rootofunity(2, R), rootofunity(4), rootofunity(4, 13)]", "[1, -1, I, 5]"),
        ("[rootofunity(6, Q(sqrt(-3))) == -rootofunity(3)^2, rootofunity(5)^5 == 1]", "[true, true]"),
        ("use GF(9); order(rootofunity(8))", "8"),
        ("order(rootofunity(2^23, GF(998244353)), 998244353)", "8388608"),
        ("rootofunity(10, Q[w]/(cyclotomic(5, w)))", "-w in Q[w]/(w^4 + w^3 + w^2 + w + 1)"),
        ("[contfrac((1 + sqrt(5))/2), contfrac(-sqrt(2))]", "[([], [1]), ([-2, 1, 1], [2])]"),
        ("contfrac(root(2, 3), 8)", "[1, 3, 1, 5, 1, 1, 4, 1]"),
        ("contfrac(root(20 + 14sqrt(2), 3))", "([3], [2])"),
        ("[fromcontfrac([-3]), fromcontfrac([], [2]), fromcontfrac(([1, 2], []))]", "[-3, 1 + sqrt(2), 3/2]"),
        ("[convergents(7/3, 9), convergents(sqrt(2), 0), convergents(([], [1]), 3)]", "[[2, 7/3], [], [1, 2, 3/2]]"),
        ("[pell(61), pell(2, -1), pell(5, 4), pell(3, -3)]", "[(1766319049, 226153980), (1, 1), (3, 1), (3, 2)]"),
        ("pell(10^40 + 1, -1) == (10^20, 1)", "true"),
        ("[twosquares(n) for n in [-1, 0, 1, 2, 25]]", "[[], [(0, 0)], [(0, 1)], [(1, 1)], [(0, 5), (3, 4)]]"),
        ("[foursquares(0), foursquares(7), foursquares(2^101)[1]]", "[(0, 0, 0, 0), (1, 1, 1, 2), 0]"),
        ("len(solve(x^2 + 10^20*y^2 = 10^40) in Z)", "84"),
        ("period = 3; pell(d) = d + period; pell(1)", "4"),
    ] {
        assert_eq!(run(script), expected, "{script}");
    }
}

#[test]
fn boards_of_arithmetic() {
    assert_snapshot!(sessions(
        "steps valuation(40/3, 2)
        steps valuation(30!, 12)
        steps primepi(30)
        steps primepi(1200)
        steps primepi(48, method: legendre)
        steps carmichael(360)
        steps legendre(-42, 61)
        steps legendre(3, 11, method: euler)
        steps legendre(3, 11, method: gauss)
        steps quadraticresidues(11)
        steps primitiveroots(14)
        steps rootofunity(8, GF(17))
        steps rootofunity(6)
        steps partitions(7)
        steps bernoulli(6)
        steps period(49/44)
        steps contfrac((1 + sqrt(3))/3)
        steps fromcontfrac([1], [1, 2])
        steps convergents(43/30)
        steps pell(7)
        steps pell(3, -1)
        steps twosquares(50)
        steps twosquares(5850)
        steps foursquares(71)"
    ));
}

#[test]
fn boards_of_each_kind_of_conic() {
    assert_snapshot!(sessions(
        "use Z
        steps solve(2x^2 + y^2 = 16)
        steps solve(x^2 + x*y + y^2 = 3x)
        steps solve(x^2 + y^2 = -1)
        steps solve(1/x + 1/y = 1/2)
        steps solve(x^2 = 4y^2)
        steps solve(x^2 + 2x*y + y^2 = 4)
        steps solve(x^2 = 5y + 4)
        steps solve((x - y)^2 = x + y)
        steps solve(x^2 - 3y^2 = 2)
        steps solve(x^2 - 2y^2 = -1)
        steps solve(x^2 - 2y^2 = 7)
        steps solve(x^2 - x*y - y^2 = 1)
        steps solve(n(n + 1)/2 = m^2)
        steps solve(x^2 = 2y^2)"
    ));
}

#[test]
fn refusals_name_their_cause() {
    let scripts = [
        "valuation(0, 2)",
        "valuation(8, 1)",
        "valuation(1/2, 6)",
        "valuation(x^2, x)",
        "valuation((-1)!, 2)",
        "primepi(10^16)",
        "partitions(10^13)",
        "bernoulli(-2)",
        "bernoulli(10^7)",
        "legendre(2, 15)",
        "legendre(3, 2)",
        "quadraticresidues(10^9 + 7)",
        "primitiveroots(10^9 + 7)",
        "rootofunity(5, GF(7))",
        "rootofunity(3, Q(I))",
        "rootofunity(4, 9)",
        "rootofunity(1000)",
        "period(sqrt(2))",
        "contfrac(sqrt(2) + sqrt(3))",
        "contfrac(sqrt(-2))",
        "convergents(sqrt(2))",
        "fromcontfrac([])",
        "fromcontfrac([1, 0, 2])",
        "fromcontfrac([], [0])",
        "pell(9)",
        "pell(34, -1)",
        "pell(3, 2)",
        "foursquares(-1)",
        "solve(x^3 + y^3 = 9) in Z",
        "solve(x^2 + y^2 = z^2) in Z",
        "solve(x^2 + y^2 = z, x = y) in Z",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}

#[test]
fn a_recurrence_in_every_format() {
    let formats = [Format::Plain, Format::Latex, Format::Json];
    assert_snapshot!(formats.map(|format| run_as("solve(x^2 - 3y^2 = 1) in Z", format)).join("\n\n"));
    assert!(fail("len(solve(x^2 - 3y^2 = 1) in Z)").contains("infinitely many"));
}

#[test]
fn written_solutions_in_integers_are_checked() {
    let verdict = |answer: &str| run(&format!("use Z\ncheck {{ x^2 + 3y^2 = 4; {answer} }}"));
    let some = "(x, y) = (1, 1) or (1, -1) or (-1, 1) or (-1, -1) or (2, 0)";
    assert!(verdict(&format!("{some} or (-2, 0)")).ends_with("true"));
    assert!(verdict(some).contains("x = -2, y = 0"), "{}", verdict(some));
}

#[test]
fn a_family_says_where_its_equation_has_no_value() {
    for call in ["solve(x/y = 4y/x) in Z", "solve((x^2 - y^2)/(x - y) = 4) in Z"] {
        let errors = program(&["-e", call], "").errors;
        assert!(errors.starts_with("note:") && errors.contains("!= 0"), "{call}: {errors}");
    }
}

#[test]
fn practice_takes_any_answer_that_the_question_allows() {
    for (topic, question, right, wrong) in [
        ("foursquares", "foursquares(66)", "(7, 4, 1, 0)", "(7, 4, 1, 1)"),
        ("rootofunity", "rootofunity(6, GF(7))", "5", "2"),
        ("diophantineellipse", "x^2 + 4*y^2 = 4", "(x, y) = (2, 0) or (-2, 0) or (0, 1) or (0, -1)", "x = 2, y = 0"),
    ] {
        let dialogue = |answer: &str| program(&[], format!("practice {topic}, count: 1\n{answer}\nq\n")).output;
        assert!(dialogue(right).contains(question) && dialogue(right).contains("1 of 1 right"), "{}", dialogue(right));
        assert!(!dialogue(wrong).contains("Correct"), "{}", dialogue(wrong));
    }
}

#[test]
fn long_work_obeys_the_time_limit() {
    let calls = [
        "primepi(10^14)",
        "partitions(10^11)",
        "bernoulli(200000)",
        "pell(10^17 + 3)",
        "foursquares(3^40001)",
        "solve(x^2 - (10^17 + 3)*y^2 = 4) in Z",
    ];
    for call in calls {
        let errors = program(&["--timeout", "0.2", "-e", call], "").errors;
        assert!(errors.contains("time limit"), "{call}: {errors}");
    }
}
