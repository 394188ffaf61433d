//! The signs and words that stand between the expressions of a line.

use std::ops::Range;

use steps::check::Relation;
use steps::school::Sign;

use crate::syntax::lines::ends_in_operand;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Relation(Relation),
    Implies,
    Equivalent,
    Or,
    And,
    Comma,
    /// The bar that opens `|x|` in `2|x|`, at any depth.
    FactorBar,
}

const fn compare(sign: Sign) -> Token {
    Token::Relation(Relation::Compare(sign))
}

/// A spelling comes before those that it starts with.
const SIGNS: [(Token, &[&str]); 17] = [
    (
        Token::Equivalent,
        &["<==>", "<=>", "<->", "⇔", "⟺", "↔", "\\iff", "\\Leftrightarrow", "\\Longleftrightarrow", "iff"],
    ),
    (
        Token::Implies,
        &[
            "==>",
            "=>",
            "->",
            "⇒",
            "⟹",
            "→",
            "∴",
            "\\Rightarrow",
            "\\Longrightarrow",
            "\\implies",
            "\\therefore",
            "\\to",
            "so",
            "therefore",
            "hence",
            "thus",
            "luego",
            "entonces",
            "logo",
            "portanto",
            "então",
        ],
    ),
    (Token::Relation(Relation::NotCongruent), &["≢", "\\not\\equiv", "!≡"]),
    (Token::Relation(Relation::Congruent), &["≡", "===", "\\equiv"]),
    (Token::Relation(Relation::Near), &["≈", "≃", "~=", "\\approx"]),
    // Between numbers, the reader takes it for `≈`.
    (Token::Relation(Relation::RowEquivalent), &["~", "∼", "\\sim"]),
    (Token::Relation(Relation::NotDivides), &["∤", "\\nmid"]),
    (Token::Relation(Relation::Divides), &["∣", "\\mid"]),
    (compare(Sign::NotEqual), &["≠", "!=", "<>", "=/=", "\\neq", "\\ne"]),
    (compare(Sign::LessOrEqual), &["<=", "=<", "≤", "⩽", "\\leq", "\\le"]),
    (compare(Sign::GreaterOrEqual), &[">=", "≥", "⩾", "\\geq", "\\ge"]),
    (compare(Sign::Less), &["<", "\\lt"]),
    (compare(Sign::Greater), &[">", "\\gt"]),
    (compare(Sign::Equal), &["==", ":=", "="]),
    (Token::Or, &["or", "∨", "\\lor", "\\vee", "\\text{ or }", "\\text{or}", "ou", "ó", "o"]),
    (Token::And, &["and", "∧", "\\land", "\\wedge", "\\text{ and }", "\\text{and}", "y", "e"]),
    (Token::Comma, &[","]),
];

fn is_word_letter(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// The sign that starts `rest`, and its length.
fn sign_at(before: &str, rest: &str, language: &str) -> Option<(Token, usize)> {
    if rest.starts_with(|first: char| first.is_ascii_digit() || " +*/^".contains(first))
        || rest.starts_with(char::is_alphabetic) && before.ends_with(is_word_letter)
    {
        return None;
    }
    let fits = |token: Token, spelling: &str| {
        let Some((start, after)) = rest.split_at_checked(spelling.len()) else { return false };
        if !start.eq_ignore_ascii_case(spelling) {
            return false;
        }
        // A word that could be a variable or a product stands between two claims, or before one.
        let joins = || {
            before.ends_with(' ')
                && ends_in_operand(before)
                && before.contains(['=', '<', '>', '≡', '≤', '≥'])
                && after.starts_with(' ')
                && after.trim_start().starts_with(|first: char| first.is_alphanumeric() || "(-|".contains(first))
                && !after.trim_start().starts_with("- ")
        };
        match spelling {
            "o" | "ou" | "ó" => joins(),
            "y" => language == "es" && joins() && after.contains(['=', '<', '>', '≡', '≤', '≥']),
            "e" => language == "pt" && joins() && after.contains(['=', '<', '>', '≡', '≤', '≥']),
            _ if spelling.starts_with('\\') => {
                !(spelling.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic))
            }
            _ if !spelling.starts_with(char::is_alphabetic) => true,
            _ if token == Token::Implies => {
                after.starts_with([' ', ',']) && !after.trim_start().starts_with(['=', '+', '*', '/', '^', '<', '>'])
            }
            _ => !after.starts_with(is_word_letter),
        }
    };
    SIGNS.iter().find_map(|(token, spellings)| {
        spellings.iter().find(|spelling| fits(*token, spelling)).map(|spelling| (*token, spelling.len()))
    })
}

/// Whether a bar after an operand opens an absolute value, as in `2|x - 1|`, and does not say "divides".
fn opens_factor(after: &str) -> bool {
    let stretch = after.split(['=', '<', '>', '≡', '≤', '≥', '≠', ',']).next().unwrap_or_default();
    let Some((inner, rest)) = stretch.split_once('|') else { return false };
    let hugs = !inner.is_empty() && inner.trim() == inner;
    hugs && stretch.matches('|').count() % 2 == 1
        && !rest.starts_with(|next: char| next.is_alphanumeric() || next == '(')
}

/// Those outside all brackets. `language` is a tag, which says whether `y` or `e` is a word.
pub fn tokens(line: &str, language: &str) -> Vec<(Token, Range<usize>)> {
    let (mut found, mut open, mut resume, mut operand_start) = (Vec::new(), Vec::new(), 0, 0);
    let mut has_closed_bar = false;
    for (at, letter) in line.char_indices() {
        let (before, rest) = line.split_at(at);
        if at < resume {
            continue;
        }
        let follows_bar = std::mem::replace(&mut has_closed_bar, false);
        match letter {
            ' ' => has_closed_bar = follows_bar,
            '(' | '[' | '{' => open.push(letter),
            ')' | ']' | '}' => drop(open.pop()),
            '"' => resume = rest[1..].find('"').map_or(0, |length| at + length + 2),
            '|' if before.ends_with("\\left") => open.push(letter),
            '|' if !follows_bar && !ends_in_operand(&before[operand_start..]) => open.push(letter),
            '|' if open.last() == Some(&'|') => has_closed_bar = open.pop().is_some(),
            '|' if opens_factor(&rest[1..]) => {
                open.push(letter);
                found.push((Token::FactorBar, at..at));
            }
            '|' if open.is_empty() => {
                found.push((Token::Relation(Relation::Divides), at..at + 1));
                operand_start = at + 1;
            }
            _ if open.is_empty() => {
                if let Some((token, length)) = sign_at(before, rest, language) {
                    (resume, operand_start) = (at + length, at + length);
                    found.push((token, at..resume));
                }
            }
            _ => {}
        }
    }
    found
}
