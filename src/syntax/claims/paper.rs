//! A page of work as rows: comments and labels go, and a line that was broken for room is joined.

use super::command::{opens_block, word_length};
use super::signs::{Token, tokens};
use crate::syntax::lines::{ends_in_operator, half_width};

const ANSWER_WORDS: [&str; 7] = ["answer", "respuesta", "resposta", "solution", "solución", "solucion", "solução"];

const TITLE_WORDS: [&str; 10] =
    ["exercise", "problem", "question", "part", "task", "ejercicio", "problema", "pregunta", "exercício", "questão"];

#[derive(Clone)]
pub struct Row {
    /// Its line, from 1.
    pub number: usize,
    pub entry: Entry,
}

#[derive(Clone)]
pub enum Entry {
    Claim(String),
    /// A blank line or a label, after which a finished problem gives way to the next.
    Gap,
    /// `---`, which ends a problem in any state.
    Rule,
    /// `answer: factored`.
    Form(String),
    /// `use K`, whole.
    Use(String),
}

fn after_answer_word(text: &str) -> Option<&str> {
    let (word, rest) = text.split_once(':')?;
    ANSWER_WORDS.contains(&word.trim().to_lowercase().as_str()).then(|| rest.trim())
}

/// The word of `answer: word`. One too short for a form is an answer, as in `answer: xy`.
pub fn form_option(text: &str) -> Option<&str> {
    let word = after_answer_word(text)?.trim_matches('"');
    let is_answer = ["true", "false"].contains(&word) || word.chars().count() < 5;
    (!is_answer && word.chars().all(char::is_alphabetic)).then_some(word)
}

/// Whether a line that cannot be read is a title: words that open the page, or `Exercise 2` anywhere.
pub fn is_title(line: &str, opens_page: bool) -> bool {
    let word = line.split(|letter: char| !letter.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let is_words = word.chars().count() > 2 && !line.contains(['=', '<', '>', '≡', '≤', '≥', '≠', '^', '+', '*', '|']);
    is_words && (opens_page && !line.contains('(') || TITLE_WORDS.contains(&word.as_str()))
}

/// The line without the words in its margin, as in `2x = 4    divide by 3`. Three spaces set them apart,
/// or a bracket that holds only words.
pub fn before_reason(line: &str) -> Option<&str> {
    let is_reason = |rest: &str| {
        let word = rest.trim_start_matches([' ', '(']).split([' ', ',', ':', ')']).next().unwrap_or_default();
        let is_word = word.chars().count() > 2 && word.chars().all(char::is_alphabetic);
        is_word && !steps::spelling::KEYWORDS.contains(&word) && !["mód", "sqrt", "abs"].contains(&word)
    };
    let bracketed = line.strip_suffix(')').and_then(|rest| rest.rsplit_once(" (")).filter(|(_, words)| {
        words.chars().all(|letter| letter.is_alphabetic() || letter == ' ') && words.len() > 4 && is_reason(words)
    });
    let margin = line.match_indices("   ").find(|(at, _)| is_reason(&line[*at..])).map(|(at, _)| &line[..at]);
    margin.or(bracketed.map(|(claim, _)| claim)).map(str::trim_end)
}

/// The line without the row operations that are named after its matrix, as in `~ [1, 2; 0, 1]  R2 <- R2 - 3R1`.
pub fn before_row_operations(line: &str) -> &str {
    let is_operation = |rest: &str| {
        let rest = rest.trim_start_matches([' ', '(']);
        let names_row = rest.strip_prefix(['R', 'F', 'L']).map(|index| index.trim_start_matches('_'));
        names_row.is_some_and(|index| index.starts_with(char::is_numeric))
            && ["<-", "->", "←", "→", "↔", ":="].iter().any(|arrow| rest.contains(arrow))
    };
    let start = line.rfind(']').filter(|_| line.contains(['~', '∼'])).unwrap_or(line.len());
    line[start..]
        .match_indices(' ')
        .map(|(at, _)| start + at)
        .find(|&at| is_operation(&line[at..]))
        .map_or(line, |at| &line[..at])
}

/// What follows a label such as `a)`, `2.` or `3:`, or a bullet.
fn after_label(line: &str) -> Option<&str> {
    let digits = line.trim_start_matches(|letter: char| letter.is_ascii_digit());
    let rest = match line.len() - digits.len() {
        0 => line.strip_prefix(|letter: char| letter.is_ascii_alphabetic())?.strip_prefix(')'),
        _ => digits.strip_prefix(')').or_else(|| digits.strip_prefix(". ")).or_else(|| digits.strip_prefix(": ")),
    };
    rest.map(str::trim_start)
}

/// Without the marks of LaTeX's layout, and without what only punctuates.
fn cleaned(line: &str) -> String {
    let is_invisible = |letter: &char| matches!(letter, '\u{200B}'..='\u{200F}' | '\u{FEFF}' | '\u{1A}' | '\0');
    let letters = line.split('#').next().unwrap_or_default().chars().filter(|letter| !is_invisible(letter));
    let mut line: String =
        letters.map(|letter| if letter.is_whitespace() { ' ' } else { half_width(letter) }).collect();
    if line.contains(['\\', '$', '&']) {
        for mark in ["\\\\", "\\[", "\\]", "\\(", "\\)", "$"] {
            line = line.replace(mark, "");
        }
        line = line.replace("&&", " and ").replace('&', "");
    }
    let line = line.trim_start_matches([' ', '•']).trim_end_matches([' ', '.', ';', '✓', '✔']);
    let is_environment = line.starts_with("\\begin{") || line.starts_with("\\end{") || line.starts_with("```");
    // A spreadsheet quotes a cell that holds a comma.
    let unquoted = line.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).filter(|rest| !rest.contains('"'));
    if is_environment { String::new() } else { unquoted.unwrap_or(line).to_owned() }
}

/// The claims of a line. Among other lines, `x = 2; x = 3` is one claim, as many schools write it.
fn claims(line: &str, is_alone: bool) -> Vec<String> {
    let mut depth = 0;
    let parts = line.split(|letter| {
        depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
        letter == ';' && depth <= 0
    });
    let parts: Vec<_> = parts.map(str::trim).filter(|part| !part.is_empty()).collect();
    let is_value = |part: &&str| {
        let name = part.split(['=', '≡']).next().unwrap_or_default().trim();
        name.len() < part.len() && steps::spelling::is_variable_name(name)
    };
    match !is_alone && parts.len() > 1 && parts.iter().all(is_value) {
        true => vec![parts.join(", ")],
        false => parts.into_iter().map(str::to_owned).collect(),
    }
}

/// The place of a sign such as `=` that ends the line.
fn final_relation(line: &str) -> Option<usize> {
    let (token, place) = tokens(line, "").pop()?;
    (matches!(token, Token::Relation(_) | Token::Implies | Token::Equivalent) && place.end == line.len())
        .then_some(place.start)
}

pub fn rows(text: &str, first_number: usize) -> Vec<Row> {
    let lines: Vec<_> = text.replace("\r\n", "\n").split(['\n', '\r']).map(cleaned).collect();
    let is_alone = lines.iter().filter(|line| !line.is_empty()).count() == 1;
    let has_prompts = lines.iter().find(|line| !line.is_empty()).is_some_and(|first| first.starts_with("> "));
    let (mut rows, mut is_open) = (Vec::<Row>::new(), false);
    for (line, number) in lines.iter().zip(first_number..) {
        let mut line = line.strip_prefix("> ").filter(|_| has_prompts).unwrap_or(line);
        let mut push = |entry| rows.push(Row { number, entry });
        if let Some(rest) = after_label(line).filter(|_| !is_open) {
            push(Entry::Gap);
            line = rest;
        }
        if line.is_empty() {
            rows.extend((!is_open).then_some(Row { number, entry: Entry::Gap }));
            continue;
        }
        // A script of `check` statements reads as its work.
        let is_wrapper = line == "}" || opens_block(line) && line.ends_with('{');
        if is_wrapper || line.len() > 2 && line.chars().all(|letter| "-_*".contains(letter)) {
            push(Entry::Rule);
            rows.extend(super::Command::of_statement(&format!("{line}}}")).ok().and_then(|command| {
                command.form.filter(|_| line != "}").map(|form| Row { number, entry: Entry::Form(form.to_owned()) })
            }));
            is_open = false;
            continue;
        }
        if let Some(length) = word_length(line) {
            push(Entry::Gap);
            line = line[length..].trim_start_matches([':', ' ']);
        }
        for claim in claims(line, is_alone) {
            add(&mut rows, claim, number, &mut is_open);
        }
    }
    rows
}

/// The letter and the index of a line such as `x1 = 2`. With `x2 = 3` under it, the two are one answer.
fn indexed(line: &str) -> Option<(char, String)> {
    let mut name = line.split_once('=')?.0.trim().chars().filter(|letter| !"_{}".contains(*letter));
    let (letter, index) = (name.next().filter(|letter| letter.is_alphabetic())?, name.collect::<String>());
    let is_alone = line.split([',', '=']).skip(1).step_by(2).all(|value| !value.contains(letter));
    (is_alone && !line.contains(" and ") && index.chars().count() == 1 && index.chars().all(char::is_numeric))
        .then_some((letter, index))
}

fn add(rows: &mut Vec<Row>, mut claim: String, number: usize, is_open: &mut bool) {
    if let Some(Row { entry: Entry::Claim(before), .. }) = rows.last_mut().filter(|_| std::mem::take(is_open)) {
        // One equation, broken at its sign.
        let is_one = |at: usize| {
            let has_sign = |text: &str| tokens(text, "").iter().any(|(token, _)| matches!(token, Token::Relation(_)));
            !has_sign(&before[..at]) && !has_sign(&claim) && has_sign(&before[at..])
        };
        let Some(at) = final_relation(before).filter(|&at| at > 0 && !is_one(at)) else {
            *is_open = ends_in_operator(&claim);
            return *before = format!("{before} {claim}");
        };
        // A sign at the end of a line belongs to the next, which may repeat it.
        let sign = before.split_off(at);
        before.truncate(before.trim_end().len());
        if !claim.starts_with(&sign) {
            claim = format!("{sign} {claim}");
        }
    }
    if let Some(Row { entry: Entry::Claim(before), .. }) = rows.last_mut()
        && let Some(((stem, index), (next_stem, next))) = indexed(before).zip(indexed(&claim))
        && stem == next_stem
        && next > index
    {
        return *before = format!("{before}, {claim}");
    }
    let entry = match (form_option(&claim), after_answer_word(&claim)) {
        (Some(form), _) => Entry::Form(form.to_owned()),
        (None, Some("")) => Entry::Gap,
        _ if claim.get(..4).is_some_and(|word| word.eq_ignore_ascii_case("use ")) => Entry::Use(claim),
        (None, answer) => {
            *is_open = ends_in_operator(&claim) || final_relation(&claim).is_some();
            Entry::Claim(answer.unwrap_or(&claim).to_owned())
        }
    };
    rows.push(Row { number, entry });
}
