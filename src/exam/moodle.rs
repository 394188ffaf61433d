//! A question bank in the Moodle XML format: a category for each exercise of the sheet, with a question for each
//! distinct version of it, from which a quiz can draw at random.

use steps::render::html::{Formulas, Html, escape};
use steps::render::prose::{Prose, Run};
use steps::value::Value;

use super::documents::{Exam, answer, passage, statement};
use super::pages::{Block, html_fragment};
use super::sheet::{Item, Solved, Version};
use crate::builtins;
use crate::syntax::{self, Binary, Kind, StatementKind};

/// Moodle compares numbers as doubles, with a little tolerance.
const EXACT_BITS: u32 = 40;
/// Of the title. The name of a category holds 255 letters.
const CATEGORY_LETTERS: usize = 100;

/// Whether any number of its class would be right, where Moodle takes only the least.
fn is_residue(problem: &str) -> bool {
    let Some(StatementKind::Expression(whole)) =
        syntax::parse(problem).ok().and_then(|mut all| all.pop()).map(|last| last.kind)
    else {
        return false;
    };
    let mut core = whole.ungrouped();
    let mut is_reduced = false;
    while let Kind::Binary(Binary::Modulo | Binary::In, body, _) = &core.kind {
        (core, is_reduced) = (body.ungrouped(), true);
    }
    let builtin = if let Kind::Apply(call) = &core.kind { builtins::find(call.name.as_str()) } else { None };
    builtin.map_or(is_reduced, |builtin| ["inverse", "powmod"].contains(&builtin.name))
}

fn field(name: &str, html: &str) -> String {
    format!("    <{name} format=\"html\"><text>{}</text></{name}>\n", escape(html))
}

fn question(exam: &Exam, name: &str, before: &[Item], solved: &Solved) -> (String, String) {
    let (language, writer) = (exam.language, Html { formulas: Formulas::MathJax, language: exam.language });
    let (sentence, rest) = statement(solved, language);
    let mut blocks: Vec<_> =
        before.iter().filter_map(passage).chain([Block::Paragraph(sentence), Block::Steps(rest)]).collect();
    let choice = |text: &str, is_right: bool, extra: &str| {
        format!("    <answer fraction=\"{}\"><text>{text}</text>{extra}</answer>\n", if is_right { 100 } else { 0 })
    };
    let integer = solved.result.as_integer().filter(|n| n.significant_bits() <= EXACT_BITS);
    let (kind, own) = match (&solved.result, integer) {
        (Value::Boolean(truth), _) => ("truefalse", choice("true", *truth, "") + &choice("false", !truth, "")),
        // A factorization acts as its value too, but is no answer of that kind.
        (Value::Number(_) | Value::Polynomial(_), Some(integer)) => {
            blocks.extend(
                is_residue(&solved.problem)
                    .then(|| Block::Paragraph(Prose::text(language.phrase(key!("exam-least-residue"))))),
            );
            ("numerical", choice(&integer.to_string(), true, "<tolerance>0</tolerance>"))
        }
        // Moodle cannot tell that two formulas are equal, so the teacher marks these, with the answer at hand.
        _ => {
            let layout = "    <responseformat>plain</responseformat>\n    <responserequired>1</responserequired>\n    \
                <responsefieldlines>10</responsefieldlines>\n    <attachments>0</attachments>\n    <attachmentsrequired>0</attachmentsrequired>\n";
            (
                "essay",
                layout.to_owned()
                    + &field("graderinfo", &html_fragment(&[answer(solved, language)], writer))
                    + &field("responsetemplate", ""),
            )
        }
    };
    let text = field("questiontext", &html_fragment(&blocks, writer));
    let feedback = field(
        "generalfeedback",
        &html_fragment(&[Block::Steps(solved.steps.clone()), answer(solved, language)], writer),
    );
    let (name, points) = (escape(name), solved.points);
    let whole = format!(
        "  <question type=\"{kind}\">\n    <name><text>{name}</text></name>\n{text}{feedback}    \
         <defaultgrade>{points}</defaultgrade>\n    <penalty>0</penalty>\n    <hidden>0</hidden>\n{own}  </question>\n"
    );
    (text, whole)
}

/// An exercise of a version, and what stands between it and the one before.
fn exercise<'a>(exam: &Exam<'a>, version: &'a Version, index: usize) -> Option<(&'a [Item], &'a Solved)> {
    match exam.titled(version).1.split_inclusive(|item| matches!(item, Item::Exercise(_))).nth(index)? {
        [before @ .., Item::Exercise(solved)] => Some((before, solved)),
        _ => None,
    }
}

pub fn bank(exam: &Exam) -> String {
    let title = exam.versions.first().map(|first| exam.titled(first).0).unwrap_or_default();
    let title: String =
        title.0.iter().flat_map(|(Run::Text(text) | Run::Formula(text))| text.chars()).take(CATEGORY_LETTERS).collect();
    // In the path of a category, a slash that is doubled is part of a name.
    let title = escape(&title.trim_matches(['/', ' ']).replace('/', "//"));
    let mut text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n".to_owned();
    for index in 0..exam.versions.iter().map(|version| version.exercises().count()).max().unwrap_or(0) {
        let label = exam.language.text(&message!("exam-exercise", number = index + 1));
        text += &format!(
            "  <question type=\"category\">\n    <category><text>$course$/{title}/{label}</text></category>\n  </question>\n"
        );
        let mut seen = rustc_hash::FxHashSet::default();
        for version in exam.versions {
            let Some((before, solved)) = exercise(exam, version, index) else { continue };
            let (wording, whole) = question(exam, &format!("{label}.{}", exam.number(version)), before, solved);
            text.extend(seen.insert(wording).then_some(whole));
        }
    }
    text + "</quiz>\n"
}
