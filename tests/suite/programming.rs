//! Functions as values, lists, sets, dictionaries and text.

use insta::assert_snapshot;
use ruffini::Format;

use crate::support::{program, run, run_as, sessions};

#[test]
fn functions_are_values() {
    assert_snapshot!(sessions(
        r#"adder(n) = k -> k + n
        (adder(3), adder(3)(4), [k -> k + i for i in 1..2][2](10))
        power(a, n = 2) = a^n
        (power(3), power(3, n: 3), power(2, n = 5))
        collatz(n) = if 2 | n { n/2 } else { 3n + 1 }
        twice(f, t) = f(f(t))
        (twice(collatz, 3), twice(phi, 100), twice(x^2, 3))
        map((a, b) -> a*b, zip([1, 2], [3, 4]))
        sort(["bb", "a"], key: len)
        T(n) = n(n + 1)/2
        T(T)"#
    ));
}

#[test]
fn collections() {
    assert_snapshot!(sessions(
        r#"S = {3, 1, 2}
        (S ∪ {7}, S ∩ {2, 9}, S ∖ {2}, 5 not in S, {1} < S, |S|, {1..3} == S, {1, 8} mod 7)
        D = {}
        D["a"] = [1]
        D["a"][1] += 2
        (D, "a" in D, keys(D), values(D))
        L = 1..4
        (L[-1], L[2..-1], "añb"[-2], count("banana", "a"), position(L, 9), unique([x, 1/x, x, Q, Q]))
        (subsets([1, 1, 2], 2), permutations({1, 2, 3}, 2), range(1, 2, 1/2))

        tally = [0, 0]
        throw() = { global tally; tally[random(1, 2)] += 1 }
        for k in 1..50 { throw() }
        sum(tally)"#
    ));
}

#[test]
fn bad_use_is_an_error_at_its_place_and_changes_nothing() {
    assert_snapshot!(sessions(
        r#"D = {1: 2}
        D[3] += 1
        D[3][4] = 1
        grow() = { global D; D[5] = 6; 1/0 }
        grow()
        D
        map([1], k -> k)
        map((a, b) -> a, [1])
        filter(k -> k, [1])
        zip([1], [1, 2])
        range(5)
        {Q}
        {1} == [1]
        {1: 2, 3}
        "a" + 1
        fromcodes([27])
        t += 1
        n = if true { 1 }
        f(a = 1, b) = a
        global n
        subsets(1..30)
        f = k -> k
        for i in 1..1000 { f = (g -> k -> g(k))(f) }"#
    ));
}

const VALUES: [&str; 8] = [
    "{3/2*x, 1, \"a\", (1, 2), {}, 1/x}",
    "{2: {1: [x^2]}, \"k\": {:}}",
    "{x + 1, 2} in GF(4)",
    "k -> |k| + 1",
    "(n -> k -> k + n)(x^2 mod 5)",
    "[isprime, (a, b) -> a]",
    "ideal(x^2 - y, 2)",
    "fromcodes([34, 92, 10, 233])",
];

#[test]
fn printed_values_read_back() {
    for (value, format) in VALUES.iter().flat_map(|value| [(value, Format::Plain), (value, Format::Unicode)]) {
        let printed = run_as(value, format);
        assert_eq!(run(&printed), run(value), "{printed}");
    }
}

#[test]
fn every_format_shows_the_new_values() {
    let script = "{1, x}\n{\"a_b\": 2}\nk -> k^2 % 3\nideal(x)";
    assert_snapshot!([Format::Latex, Format::Markdown, Format::Json].map(|format| run_as(script, format)).join("\n"));
}

#[test]
fn new_words_take_no_name_from_a_script() {
    assert_eq!(run("map = 2; global = 3; count = 4\nglobal map\nmap + count\n2rem"), "6\n6\n2*e*m*r");
}

#[test]
fn a_saved_session_replays_calls_that_set_global_names() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.ruf").display().to_string();
    let script = format!(
        "n = 0\nnext() = {{ global n; n += 1; n }}\nnext();\nnext();\n7;\n:save {path}\n:reset\n:load {path}\nn"
    );
    assert_eq!(program(&[], script).output.lines().last(), Some("2"));
}
