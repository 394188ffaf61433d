//! A failed parse in the user's terms.

use kernel::{Error, ErrorKind};
use pest::error::InputLocation;
use steps::spelling::KEYWORDS;

use super::Rule;
use super::lines::ends_in_operator;
use super::normalize::Normalized;

/// The keyword that a word is one slip away from.
pub fn near_keyword(word: &str) -> Option<&'static str> {
    let is_near =
        |known: &&str| known.len() > 2 && word.starts_with(&known[..1]) && strsim::osa_distance(known, word) == 1;
    KEYWORDS.into_iter().find(is_near).filter(|_| word.len() > 2)
}

pub fn explain(error: &pest::error::Error<Rule>, normalized: &Normalized) -> Error {
    let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
    let (before, rest) = normalized.text.split_at(at);
    let (before, skipped) = (before.trim_end_matches(' '), rest.len() - rest.trim_start_matches(' ').len());
    let (at, rest) = (at + skipped, &rest[skipped..]);
    let word = &rest[..rest.find(|letter: char| !letter.is_alphanumeric()).unwrap_or(rest.len())];
    let first = rest.chars().next();
    let length = word.len().max(first.map_or(0, char::len_utf8));
    let statement = before.rsplit(['\n', ';']).next().unwrap_or_default().trim_start().to_ascii_lowercase();
    let opens_with =
        |keywords: &[&str]| keywords.iter().any(|keyword| statement.split([' ', '(']).next() == Some(keyword));
    let is_digit = |letter: char| letter.is_ascii_digit();
    let (message, hint) = match first {
        Some(',') if before.ends_with(is_digit) && rest[1..].starts_with(is_digit) => {
            (message!("ambiguous-comma"), message!("hint-decimal-point"))
        }
        Some('\'' | '‘') => (message!("stray-quote"), message!("hint-quotes")),
        _ if before.ends_with('|') => (message!("operand-missing-after-bar"), message!("hint-bars")),
        Some('&') => (message!("stray-ampersand"), message!("hint-use-and")),
        Some('/') if before.ends_with('/') => (message!("double-slash"), message!("hint-div-or-comment")),
        Some('=') if before.ends_with(['^', '%']) => (message!("bad-compound-assignment"), message!("hint-write-out")),
        _ if word == "if" && !statement.is_empty() => (message!("stray-if"), message!("hint-if-forms")),
        _ if KEYWORDS.contains(&word.to_ascii_lowercase().as_str()) => {
            (message!("stray-keyword", word), message!("hint-keyword"))
        }
        None | Some('\n' | ';' | ')' | ']' | '}' | ',') if ends_in_operator(before) => {
            (message!("operand-missing"), message!("hint-finish-expression"))
        }
        _ if opens_with(&["for", "while", "if", "else"]) && !statement.contains('{') => {
            (message!("incomplete-statement"), message!("hint-statement-forms"))
        }
        Some(',') => (message!("stray-comma"), message!("hint-bracket-items")),
        Some('{') => {
            let hint = match statement.split([' ', '(']).next().and_then(near_keyword) {
                Some(near) => message!("did-you-mean", near),
                None if before.ends_with(is_digit) => message!("hint-round-brackets"),
                None if opens_with(&["def", "function", "fn", "func", "proc"]) => message!("hint-statements-in-braces"),
                None => message!("hint-join-sets"),
            };
            (message!("operator-missing-before-brace"), hint)
        }
        None | Some('\n') => (message!("ends-too-early"), message!("hint-language-forms")),
        Some(letter) if letter.is_control() => {
            (message!("control-character", code = format!("{:04X}", u32::from(letter))), message!("hint-text-file"))
        }
        Some(_) => (message!("unexpected", text = &rest[..length]), message!("hint-language-forms")),
    };
    Error::new(ErrorKind::Syntax, message).with_hint(hint).at(normalized.span(at, at + length))
}
