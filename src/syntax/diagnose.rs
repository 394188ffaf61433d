//! A failed parse in the user's terms.

use kernel::error::Error;
use pest::error::InputLocation;
use steps::spelling::KEYWORDS;

use super::Rule;
use super::lines::ends_in_operator;
use super::normalize::Normalized;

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
        Some(',') if before.ends_with(is_digit) && rest[1..].starts_with(is_digit) => (
            "a comma between digits is ambiguous: it may be a decimal comma, or separate two numbers".to_owned(),
            "write a decimal point as in 1.5, thousands as in 1_000, or a list as [1, 5]",
        ),
        Some('\'' | '‘') => {
            ("a single quote has no meaning here".to_owned(), "`f'` is the derivative; text goes in \"double quotes\"")
        }
        _ if before.ends_with('|') => (
            "an operand is missing after `|`".to_owned(),
            "`a | b` tests divisibility; a factor before `|a|` needs `*`, as in `2*|a|`",
        ),
        Some('&') => ("`&` has no meaning".to_owned(), "use `and`"),
        Some('/') if before.ends_with('/') => {
            ("`//` is no operator".to_owned(), "`div` is the integer quotient, and `#` starts a comment")
        }
        Some('=') if before.ends_with(['^', '%']) => {
            ("this operator cannot be joined with `=`".to_owned(), "write it out, as in `s = s % 7`")
        }
        _ if word == "if" && !statement.is_empty() => (
            "the word `if` cannot stand here".to_owned(),
            "the forms are `[e for k in L if c]` and `if c { a } else { b }`",
        ),
        _ if KEYWORDS.contains(&word.to_ascii_lowercase().as_str()) => (
            format!("the word `{word}` cannot stand here"),
            "it belongs to the language, so it is no name; `help` shows the forms",
        ),
        None | Some('\n' | ';' | ')' | ']' | '}' | ',') if ends_in_operator(before) => {
            ("an operand is missing here".to_owned(), "finish the expression, or remove the operator before this")
        }
        _ if opens_with(&["for", "while", "if", "else"]) && !statement.contains('{') => (
            "this statement is not complete".to_owned(),
            "the forms are `for k in 1..9 { … }`, `while c { … }` and `if c { … } else { … }`",
        ),
        Some(',') => {
            ("a comma stands outside any list".to_owned(), "put the items in brackets, as in `(a, b)` or `[a, b]`")
        }
        Some('{') => ("an operator is missing before `{`".to_owned(), "sets are joined as in `union(A, B)` or `A ∪ B`"),
        None | Some('\n') => ("the statement ends too early".to_owned(), "`help` shows the forms of the language"),
        Some(letter) if letter.is_control() => {
            (format!("unexpected control character U+{:04X}", u32::from(letter)), "is this a text file?")
        }
        Some(_) => (format!("unexpected `{}`", &rest[..length]), "`help` shows the forms of the language"),
    };
    Error::syntax(message).with_hint(hint).at(normalized.span(at, at + length))
}
