//! Spanish and Portuguese: how a language is chosen, what it changes, and the names that it must not take.

use std::process::Command;

use insta::assert_snapshot;
use ruffini::Session;
use serde_json::Value as Json;

use crate::support::{PROGRAM, fail, merged_output, program, run, sessions};

fn with_variables(variables: &[(&str, &str)], arguments: &[&str]) -> String {
    let mut command = Command::new(PROGRAM);
    command.envs(variables.iter().copied()).args(arguments);
    merged_output(command)
}

#[test]
fn steps_notes_errors_and_help_are_translated() {
    let script = "steps gcd(-12, 18)
        x2 + x
        1/2 mod 4
        gcd([1], true)
        :load absent.ruf
        :lang
        :lang klingon
        ?determinante
        ?bézout
        ?giant
        2 + pasos";
    assert_snapshot!(sessions(&format!(
        ":lang es\n{script}\nresolvr(x)\npaso\n\n:lang PT-br\n{script}\nfatorr(6)\npasso"
    )));
}

#[test]
fn the_flag_comes_before_the_variable_and_a_pipe_ignores_the_locale() {
    let divided = |variables, flags: &[&str]| with_variables(variables, &[flags, &["-e", "1/0"]].concat());
    assert!(divided(&[("LC_ALL", "es_ES.UTF-8"), ("LANGUAGE", "es")], &[]).contains("by zero"));
    assert!(divided(&[("RUFFINI_LANG", "es_MX.UTF-8")], &[]).contains("entre cero"));
    assert!(divided(&[("RUFFINI_LANG", "fr")], &["--lang", "pt"]).contains("por zero"));
    assert!(divided(&[("RUFFINI_LANG", "fr")], &[]).contains("'fr' for RUFFINI_LANG: the languages are en, es, pt"));
    let refused = program(&["--lang", "fr", "-e", "1"], "");
    assert!(refused.status == Some(2) && refused.errors.contains("the languages are en, es, pt"));
    let message = |tag| Session::new().with_language(tag).run("1/0", |_| {}).unwrap_err().to_string();
    assert_eq!([message("es"), message("tlh")], ["división entre cero", "division by zero"]);
}

#[test]
fn results_and_json_keys_are_the_same_in_every_language() {
    fn skeleton(json: &Json) -> Json {
        match json {
            Json::Object(fields) => fields.iter().map(|(key, value)| (key.clone(), skeleton(value))).collect(),
            Json::Array(items) => items.iter().map(skeleton).collect(),
            _ => Json::Null,
        }
    }
    let script = "steps xgcd(1005, 450)\nsolve(x = x + 1)\nisprime(7)\napprox(1/3)\n1/0";
    let read = |tag| {
        let output = program(&["--format", "json", "--lang", tag], script).output;
        let objects = output.lines().map(|line| serde_json::from_str::<Json>(line).unwrap());
        objects.map(|object| (skeleton(&object), object.get("result").cloned())).collect::<Vec<_>>()
    };
    assert!(read("en").len() == 5 && read("es") == read("en") && read("pt") == read("en"));
}

#[test]
fn pasos_and_passos_mean_steps() {
    for call in [
        "gcd(12, 18)",
        "-(x + 1)^2",
        "1 + gcd(4, 6), depth: 2",
        "gcd(4, 6, depth: 2)",
        "(x + 1)^3",
        "1/2 + 1/3",
        "d = gcd(4, 6); d",
        "|-3| + |2|",
        "[1, 2]",
        "gcd(4, 6);",
    ] {
        for word in ["pasos", "Passos"] {
            assert_eq!(run(&format!("1; {word} {call}")), run(&format!("1; steps {call}")), "{word} {call}");
        }
    }
    assert_eq!(run("for k in 4..5 { pasos mcd(k, 6) }"), run("for k in 4..5 { steps gcd(k, 6) }"));
    assert_eq!(fail("pasos 2 x/2y"), fail("steps 2 x/2y"));
}

#[test]
fn a_script_keeps_its_own_names() {
    let cases = [
        ("pasos = 4; pasos + 1", "5"),
        ("pasos = 4; pasos (x + 1)", "4*x + 4"),
        ("pasos = 4; pasos x", "4*x"),
        ("pasos = 4; pasos -1", "3"),
        ("pasos = 4; pasos |12", "true"),
        ("pasos = 4; pasos |12 and 2|6", "true"),
        ("passos = [5, 6]; passos[1] = 7; passos[1]", "7"),
        ("pasos (n) = n + 1; pasos (2)", "3"),
        ("f(pasos) = { pasos x }; f(2)", "2*x"),
        ("vars pasos; pasos x", "pasos*x"),
        ("pasos_1 = 2; pasos_1 x", "2*x"),
        ("resolver(n) = n + 1; resolver(2)", "3"),
        ("grado = 3; grado + 1", "4"),
        ("vars g, r, a, u; print(grau)", "a*g*r*u"),
        ("print(SUMA)", "A*M*S*U"),
        ("PASO", "A*O*P*S"),
    ];
    for (script, result) in cases {
        assert_eq!(run(script), result, "{script}");
    }
}

#[test]
fn a_translated_name_is_the_function() {
    assert_eq!(run("raíces(x^2 - 1); raizes(x^2 - 4)"), "[-2, 2]");
    assert_eq!(run("map(grau, [x, x^2])"), "[1, 2]");
    assert_eq!(run("fatorar(x^2 + 1) mod 5"), run("factor(x^2 + 1) mod 5"));
    assert_eq!(run("ayuda"), run("help"));
}

#[test]
fn a_saved_script_leaves_the_steps_out() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved.ruf");
    program(&[], format!("pasos d = mcd(4, 6)\npassos mdc(9, 6)\n:save {}", path.display()));
    assert_eq!(program(&[path.to_str().unwrap(), "-e", "d + ans"], "").output, "5\n");
}

#[test]
fn a_truth_value_may_be_given_in_words() {
    let truth = |tag, reply| steps::language::Language::named(tag).unwrap().truth(reply);
    assert_eq!(
        ["Sí", "si", "yes", "falso", "x"].map(|reply| truth("es", reply)),
        [Some(true), Some(true), Some(true), Some(false), None]
    );
    assert_eq!(["sim", "NÃO", "nao"].map(|reply| truth("pt", reply)), [Some(true), Some(false), Some(false)]);
}

#[test]
fn an_accent_in_a_formula_is_text_in_latex() {
    let steps = program(&["--lang", "es", "--format", "latex"], "steps base(446, 5)").output;
    assert!(steps.contains("$\\text{número}$") && steps.contains("$\\mathrm{resto}$"), "{steps}");
}
