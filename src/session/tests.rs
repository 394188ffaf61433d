//! A session in a second language, which has only a few messages of its own.

use steps::language::Language;

use super::{Event, Session};
use crate::{Error, Format};

fn spanish() -> Session {
    let session = Session::new();
    session.watch.set_language(Language::SAMPLE);
    session
}

fn run(mut session: Session, source: &str, format: Format) -> Result<String, Error> {
    let mut shown = Vec::new();
    session.run(source, |event| match event {
        Event::Steps(output) | Event::Page(output) => shown.extend(output.render(format)),
        Event::Note(note) => shown.push(note.to_owned()),
        _ => {}
    })?;
    Ok(shown.join("\n"))
}

fn shown(source: &str) -> String {
    run(spanish(), source, Format::Plain).unwrap()
}

fn failure(source: &str) -> Error {
    run(spanish(), source, Format::Plain).unwrap_err()
}

#[test]
fn steps_notes_and_help_are_translated_and_the_rest_is_english() {
    let steps = shown("steps gcd(-12, 18)");
    assert!(steps.contains("mcd(-12, 18) = mcd(12, 18)") && steps.contains("signs do not matter"), "{steps}");
    assert!(steps.ends_with("6 es el mcd, pues el resto es 0."), "{steps}");
    assert_eq!(shown("x2 + x"), "la potencia es `x^2`, no `x2`");
    let help = shown("?gcd");
    assert!(help.contains("El máximo común divisor.") && help.contains("Euclid's algorithm"), "{help}");
}

#[test]
fn errors_reorder_their_arguments_and_agree_with_them() {
    let error = failure("1/2 mod 4");
    assert_eq!((error.message(), error.hint()), ("módulo 4, 2 no tiene inverso", Some("both are divisible by 2")));
    let error = failure("[1] < 2");
    assert_eq!((error.message(), error.hint()), ("una lista no puede ser comparada", Some("compara números")));
    assert_eq!(failure("true < 2").message(), "a truth value no puede ser comparado");
    assert!(failure("f(n) = { 1/n }\nf(0)").message().starts_with("división por cero, at `"));
}

#[test]
fn a_selector_tells_one_from_many() {
    let texts = [1, 7].map(|count| Language::SAMPLE.text(&message!("steps-omitted", count)));
    assert_eq!(texts, ["falta un paso", "faltan 7 pasos"]);
}

#[test]
fn an_accent_in_a_header_is_text_in_latex() {
    let steps = run(spanish(), "steps base(446, 5)", Format::Latex).unwrap();
    assert!(steps.contains("$\\text{división}$") && steps.contains("$\\mathrm{remainder}$"), "{steps}");
}

#[test]
fn a_language_is_found_by_its_tag_and_one_that_is_lacking_gives_english() {
    assert_eq!(Language::named("EN_gb.UTF-8").map(Language::tag), Some("en"));
    assert_eq!(run(spanish().with_language("tlh"), "1/0", Format::Plain).unwrap_err().message(), "division by zero");
}
