//! `check` against ruffini's own boards: it accepts them, and finds the line that was corrupted.

use fastrand::Rng;
use ruffini::Format;
use serde_json::Value as Json;

use crate::support::run_as;

fn statement(script: &str) -> Json {
    serde_json::from_str(run_as(script, Format::Json).lines().last().unwrap()).unwrap()
}

/// The formulas of a board. One that may bring in false solutions gets its arrow, and a side calculation is left out.
fn board(request: &str) -> Vec<String> {
    let (record, mut is_aside) = (statement(&format!("steps {request}")), false);
    let mut lines = Vec::new();
    for step in record["steps"].as_array().unwrap() {
        let text = step["text"].as_str().unwrap_or_default();
        match step["type"].as_str().unwrap() {
            "heading" => is_aside = text.starts_with("Factor"),
            "equation" if !is_aside => {
                let may_gain = step["reason"].as_str().unwrap().contains("false solutions");
                lines.push(format!("{}{text}", if may_gain { "=> " } else { "" }));
            }
            _ => {}
        }
    }
    lines
}

fn verdicts(lines: &[String], suffix: &str) -> Vec<String> {
    let record = statement(&format!("check {{\n{}\n}} {suffix}", lines.join("\n")));
    let steps = record["steps"].as_array().unwrap().iter();
    steps.filter_map(|step| step["verdict"].as_str().map(str::to_owned)).collect()
}

/// A request, and what follows the block.
fn request(random: &mut Rng, kind: usize) -> (String, String) {
    let [a, b, c, d] = [(); 4].map(|()| random.i32(2..10));
    let request = match kind {
        0 => format!("({a}x + {b})(x - {c}) - (x - {d})^2"),
        1 => format!("{a}/{} - {b}/{}*{c}", a + d, b + c),
        2 => format!("{a}/x + {b}/(x + {c})"),
        3 => format!("factor({a}x^3 - {}x)", a * b * b),
        4 => format!("sqrt({}) + {c}sqrt({a})", a * b * b),
        5 => format!("solve({}(x - {b}) = x/{c} + {d})", a + 1),
        6 => format!("solve(x^2 - {}x + {} = 0)", a + b + c, a * (b + c)),
        7 => format!("solve(x^2 + {a}x = {b}, method: square)"),
        8 => format!("solve(x^2 + {a}x - {b} = 0, method: formula)"),
        9 => format!("solve(-{a}x + {b} < {c})"),
        10 => format!("solve(sqrt(x + {}) = x)", a * a - a),
        11 => format!("gcd({}, {})", 211 * a + b, 37 * c + d),
        _ => return (format!("{a}*{b} + {c}^{d} mod 11"), "mod 11".to_owned()),
    };
    (request, String::new())
}

#[test]
fn it_accepts_its_own_boards_and_finds_a_corrupted_line() {
    let mut random = Rng::with_seed(15);
    for round in 0..78 {
        let (request, suffix) = request(&mut random, round % 13);
        let mut lines = board(&request);
        let found = verdicts(&lines, &suffix);
        assert!(lines.len() > 1 && found.len() == lines.len(), "{request}: {lines:#?}");
        assert!(
            found.iter().all(|verdict| verdict == "right" || verdict == "given"),
            "{request}: {lines:#?} {found:?}"
        );

        let judged: Vec<_> = (0..lines.len()).filter(|&place| found[place] == "right").collect();
        let place = judged[random.usize(..judged.len())];
        lines[place] += " + 100";
        let found = verdicts(&lines, &suffix);
        assert_eq!(found.iter().position(|verdict| verdict == "wrong"), Some(place), "{request}: {lines:#?}");
    }
}

#[test]
fn congruences_have_the_same_solutions_just_when_trying_every_residue_says_so() {
    let mut random = Rng::with_seed(16);
    for _ in 0..300 {
        let mut congruence = || {
            let ([a, b, c], modulus) = ([0; 3].map(|_| random.i64(0..4)), [2, 3, 4, 6, 12][random.usize(..5)]);
            let roots: Vec<_> = (0..12).filter(|x| (a * x * x + (b + 1) * x - c) % modulus == 0).collect();
            (format!("{a}x^2 + {}x ≡ {c} (mod {modulus})", b + 1), roots)
        };
        let ((first, roots), (second, others)) = (congruence(), congruence());
        if roots.len() < 12 {
            let found = verdicts(&[first.clone(), second.clone()], "");
            assert_eq!(found[1], if roots == others { "right" } else { "wrong" }, "{first}; {second}");
        }
    }
}
