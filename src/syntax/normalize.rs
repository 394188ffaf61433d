//! The pass before the grammar: comments go, continued lines join, pasted signs get one spelling, and
//! brackets are matched, which also bounds the parser's recursion.

mod latex;

use std::ops::Range;

use kernel::Result;
use steps::spelling::GREEK;
use unicode_normalization::char::decompose_compatible;

use super::lines::{ends_in_operand, ends_in_operator, half_width, is_quote, quoted_length};
use super::{MAX_NESTING, Span, claims};

const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐᵖ", "0123456789+-()nikmp");
const COMMANDS: [(&str, &str); 32] = [
    ("mid", "|"),
    ("nmid", "∤"),
    ("notin", " not in "),
    ("cup", "∪"),
    ("cap", "∩"),
    ("setminus", "∖"),
    ("mapsto", "->"),
    ("prime", "'"),
    ("cdot", "*"),
    ("times", "*"),
    ("div", "/"),
    ("equiv", "≡"),
    ("le", "<="),
    ("leq", "<="),
    ("ge", ">="),
    ("geq", ">="),
    ("ne", "!="),
    ("neq", "!="),
    ("mod", " mod "),
    ("bmod", " mod "),
    ("in", " in "),
    ("gcd", " gcd"),
    ("sqrt", "√"),
    ("left", ""),
    ("right", ""),
    ("quad", " "),
    ("qquad", " "),
    ("varphi", " φ"),
    ("pmod", "\\pmod"),
    ("frac", "\\frac"),
    ("dfrac", "\\frac"),
    ("tfrac", "\\frac"),
];

pub struct Normalized {
    pub text: String,
    /// The deepest nesting of brackets.
    pub depth: usize,
    /// Pairs of places in `text` and in the source. Between two of them, both advance alike.
    anchors: Vec<(usize, usize)>,
}

impl Normalized {
    /// A stretch of `text` as a span of the source.
    pub fn span(&self, start: usize, end: usize) -> Span {
        let place = |at: usize| {
            let next = self.anchors.partition_point(|(normal, _)| *normal <= at);
            let (normal, source) = next.checked_sub(1).map_or((0, 0), |index| self.anchors[index]);
            // Inside a replacement, the place is the start of what was replaced.
            let replaced = next % 2 == 1;
            if replaced { source } else { source + at - normal }
        };
        Span { start: place(start), end: place(end) }
    }
}

struct Bracket {
    sign: char,
    place: Range<usize>,
    /// What the closing sign becomes: LaTeX's braces turn into round brackets.
    closing: &'static str,
    /// It is the first group of `\frac`.
    is_numerator: bool,
}

struct Scanner<'a> {
    source: &'a str,
    result: Normalized,
    brackets: Vec<Bracket>,
    /// The length of the text when a numerator last closed.
    numerator_end: usize,
    matrices: Vec<latex::Matrix>,
}

pub fn normalize(source: &str, has_claims: bool) -> Result<Normalized> {
    let result = Normalized { text: String::with_capacity(source.len()), depth: 0, anchors: Vec::new() };
    let mut scanner = Scanner { source, result, brackets: Vec::new(), numerator_end: usize::MAX, matrices: Vec::new() };
    let mut at = 0;
    while let Some(letter) = source[at..].chars().next() {
        if has_claims && let Some(length) = scanner.claims(at) {
            at += length;
            continue;
        }
        let is_ordinary = |byte: &u8| byte.is_ascii_alphanumeric() || b" +-*/^,=".contains(byte);
        at += match source.as_bytes()[at..].iter().take_while(|byte| is_ordinary(byte)).count() {
            0 => scanner.special(at, letter)?,
            length => scanner.keep(at, length),
        };
    }
    match scanner.brackets.last() {
        Some(open) if open.sign == '|' && source[..open.place.start].ends_with('|') => {
            Err(error!(Syntax, "double-bar")
                .at(open.place.start - 1..open.place.end)
                .with_hint(message!("hint-use-or")))
        }
        Some(open) => Err(error!(Syntax, "never-closed", sign = open.sign)
            .at(open.place.clone())
            .with_hint(message!("hint-add-closing", sign = closing_sign(open.sign)))),
        None => Ok(scanner.result),
    }
}

/// One sign for a fraction, as word processors make of 1/2.
pub(super) fn is_vulgar_fraction(letter: char) -> bool {
    matches!(letter, '¼'..='¾' | '⅐'..='⅞')
}

fn closing_sign(opening: char) -> char {
    match opening {
        '(' => ')',
        '[' => ']',
        '|' => '|',
        _ => '}',
    }
}

impl Scanner<'_> {
    fn keep(&mut self, at: usize, length: usize) -> usize {
        self.result.text.push_str(&self.source[at..at + length]);
        length
    }

    fn replace(&mut self, at: usize, length: usize, replacement: &str) -> usize {
        if replacement == &self.source[at..at + length] {
            return self.keep(at, length);
        }
        let start = self.result.text.len();
        self.result.text.push_str(replacement);
        self.result.anchors.extend([(start, at), (self.result.text.len(), at + length)]);
        length
    }

    /// Sets aside a `check` statement that starts after any spaces at `at`, and returns its length.
    fn claims(&mut self, at: usize) -> Option<usize> {
        let before = self.result.text.trim_end_matches(' ').chars().next_back();
        let is_in_block = self.brackets.iter().all(|bracket| bracket.closing == "}");
        let rest = self.source[at..].trim_start_matches(' ');
        claims::word_length(rest).filter(|_| is_in_block && before.is_none_or(|last| "\n;{".contains(last)))?;
        let (statement, start) = (&rest[..claims::extent(rest)], self.source.len() - rest.len());
        claims::is_command(statement, !self.brackets.is_empty())
            .then(|| self.keep(at, start - at) + self.replace(start, statement.len(), "\\check"))
    }

    /// Deals with what starts at `at`, and returns its length.
    fn special(&mut self, at: usize, letter: char) -> Result<usize> {
        if let Some(length) = self.typeset(at, letter)? {
            return Ok(length);
        }
        let rest = &self.source[at..];
        let (sign, place) = (half_width(letter), at..at + letter.len_utf8());
        let replacement = match sign {
            '(' | '[' | '{' => return self.open(place, sign),
            ')' | ']' | '}' => return self.close(place, sign),
            '|' if !ends_in_operand(&self.result.text) => return self.open(place, sign),
            '|' if super::twofold::opens_bars(&self.result.text, rest) => return self.open(place, sign),
            '|' if self.brackets.last().is_some_and(|open| open.sign == '|') => return self.close(place, sign),
            '|' if self.result.text.ends_with(|last: char| last.is_ascii_digit()) && encloses(rest) => {
                return self.open(place, sign);
            }
            _ if sign != letter => return Ok(self.replace(at, place.len(), &sign.to_string())),
            // The prompt of a line pasted from the manual.
            '>' if self.result.text.trim_end_matches(' ').chars().next_back().is_none_or(|last| last == '\n') => "",
            '\\' => return self.command(at),
            '#' => return Ok(self.replace(at, rest.find(['\n', '\r']).unwrap_or(rest.len()), "")),
            '\n' | '\r' => {
                let in_brackets = self.brackets.last().is_some_and(|bracket| bracket.closing != "}");
                if in_brackets || ends_in_operator(&self.result.text) { " " } else { "\n" }
            }
            '−' | '–' | '‐' | '‑' | '‒' | '—' => "-",
            '·' | '⋅' | '×' | '∗' | '∙' => "*",
            '÷' | '∕' | '⁄' => "/",
            '≤' | '⩽' | '⊆' => "<=",
            '≥' | '⩾' | '⊇' => ">=",
            '≠' => "!=",
            '≔' => ":=",
            '∈' => " in ",
            '∉' => " not in ",
            '∣' => "|",
            '↦' | '→' => "->",
            '∛' => "\\root3√",
            '∜' => "\\root4√",
            '∅' => "{}",
            '′' | '’' => "'",
            '″' => "''",
            '‴' => "'''",
            'ˆ' => "^",
            '$' => " ",
            '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{2061}' | '\u{FEFF}' | '\u{AD}' => "",
            '\u{2062}' => " ",
            _ if letter.is_whitespace() => " ",
            _ if is_quote(letter) => return self.text(at, letter),
            _ if SUPERSCRIPTS.0.contains(letter) => {
                let lower =
                    |raised| SUPERSCRIPTS.1.chars().nth(SUPERSCRIPTS.0.chars().position(|known| known == raised)?);
                let exponent: String = rest.chars().map_while(lower).collect();
                let length = rest.chars().take(exponent.len()).map(char::len_utf8).sum();
                return Ok(self.replace(at, length, &format!("^({exponent})")));
            }
            // Mathematical italics, blackboard letters, ligatures and variant Greek letters.
            '\u{1D400}'..='\u{1D7FF}' | 'ℂ' | 'ℎ' | 'ℚ' | 'ℝ' | 'ℤ' | 'µ' | 'ϕ' | 'ϵ' | 'ﬀ'..='ﬄ' => {
                let mut plain = String::new();
                decompose_compatible(letter, |part| plain.push(part));
                return Ok(self.replace(at, letter.len_utf8(), &plain));
            }
            _ if is_vulgar_fraction(letter) => {
                let mut parts = String::new();
                decompose_compatible(letter, |part| parts.push(part));
                return Ok(self.replace(at, letter.len_utf8(), &format!("\\frac({})", parts.replace('⁄', ")("))));
            }
            '\u{1B}' => {
                return Err(error!(Syntax, "escape-code").at(at..at + 1).with_hint(message!("hint-plain-text")));
            }
            // As a letter it would join the name before it.
            _ if ('ʰ'..='˿').contains(&letter) || ('ᴬ'..='ᶿ').contains(&letter) || "ºª".contains(letter) => {
                return Err(error!(Syntax, "meaningless-sign", sign = letter)
                    .at(at..at + letter.len_utf8())
                    .with_hint(message!("hint-scripts")));
            }
            _ => return Ok(self.keep(at, letter.len_utf8())),
        };
        Ok(self.replace(at, letter.len_utf8(), replacement))
    }

    fn open(&mut self, place: Range<usize>, sign: char) -> Result<usize> {
        let before = if sign == '{' { self.result.text.trim_end() } else { "" };
        let is_numerator = before.ends_with("\\frac");
        let (opening, closing) = match sign {
            '(' => ("(", ")"),
            '[' => ("[", "]"),
            '|' => ("\\abs(", ")"),
            _ if before.ends_with('_') => ("", ""),
            _ if is_numerator || before.len() == self.numerator_end => ("(", ")"),
            _ if before.ends_with(['^', '√']) || before.ends_with("\\pmod") => ("(", ")"),
            _ => ("{", "}"),
        };
        if opening.is_empty() && !self.source[place.end..].trim_start_matches(char::is_alphanumeric).starts_with('}') {
            return Err(error!(Syntax, "bad-subscript").at(place));
        }
        self.brackets.push(Bracket { sign, place: place.clone(), closing, is_numerator });
        self.result.depth = self.result.depth.max(self.brackets.len());
        if self.brackets.len() > MAX_NESTING {
            return Err(error!(Limit, "bracket-nesting-limit", limit = MAX_NESTING).at(place));
        }
        Ok(self.replace(place.start, place.len(), opening))
    }

    fn close(&mut self, place: Range<usize>, sign: char) -> Result<usize> {
        let open = self.brackets.pop().ok_or_else(|| {
            error!(Syntax, "closes-nothing", sign).at(place.clone()).with_hint(message!("hint-remove-or-open"))
        })?;
        if closing_sign(open.sign) != sign {
            let error = error!(Syntax, "brackets-mismatched", closing = sign, opening = open.sign);
            return Err(error.at(place).with_hint(message!("hint-close-first", sign = closing_sign(open.sign))));
        }
        // What follows a subscript in braces is no part of it.
        let runs_on = open.closing.is_empty() && self.source[place.end..].starts_with(char::is_alphanumeric);
        let length = self.replace(place.start, place.len(), if runs_on { " " } else { open.closing });
        if open.is_numerator {
            self.numerator_end = self.result.text.len();
        }
        Ok(length)
    }

    fn text(&mut self, at: usize, opening: char) -> Result<usize> {
        let unclosed =
            || error!(Syntax, "text-never-closed").at(at..at + opening.len_utf8()).with_hint(message!("hint-end-text"));
        let length = quoted_length(&self.source[at..]).ok_or_else(unclosed)?;
        let mut inside = self.source[at + opening.len_utf8()..at + length].chars();
        inside.next_back();
        Ok(self.replace(at, length, &format!("\"{}\"", inside.as_str())))
    }

    fn command(&mut self, at: usize) -> Result<usize> {
        let rest = &self.source[at + 1..];
        if rest.starts_with([',', ';', ':', '!', ' ']) {
            return Ok(self.replace(at, 2, " "));
        }
        if rest.starts_with(['{', '}']) {
            return Ok(self.replace(at, 1, ""));
        }
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let greek = GREEK.iter().find(|(_, greek)| *greek == name).map(|(_, greek)| format!(" {greek}"));
        let known = COMMANDS.iter().find(|(command, _)| *command == name).map(|(_, plain)| (*plain).to_owned());
        let replacement = known.or(greek).ok_or_else(|| {
            error!(Syntax, "unknown-latex-command", name)
                .at(at..at + 1 + name.len())
                .with_hint(message!("hint-latex-commands"))
        })?;
        if let Some(index) = rest.strip_prefix("sqrt[") {
            let read = |(digits, _): (&str, &str)| Some((digits.len(), digits.trim().parse::<u32>().ok()?));
            let found = index.split_once(']').and_then(read).filter(|(_, degree)| *degree > 1);
            let (length, degree) = found.ok_or_else(|| error!(Syntax, "bad-root-index").at(at..at + 6))?;
            return Ok(self.replace(at, length + 7, &format!("\\root{degree}√")));
        }
        Ok(self.replace(at, 1 + name.len(), &replacement))
    }
}

/// Whether the bar that starts `rest` is closed by the next, as in `2|x - 1|`. Read as "divides", it would leave a second
/// bar in the same relation, which is never allowed.
fn encloses(rest: &str) -> bool {
    let Some(rest) = rest.strip_prefix('|') else { return false };
    let is_arithmetic = |letter: char| letter.is_ascii_alphanumeric() || " +-*/^.()".contains(letter);
    let (inside, after) = rest.split_at(rest.find(|letter| !is_arithmetic(letter)).unwrap_or(rest.len()));
    let is_balanced = inside
        .bytes()
        .try_fold(0usize, |open, byte| (open + usize::from(byte == b'(')).checked_sub(usize::from(byte == b')')));
    let has_word = inside.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    after.starts_with('|')
        && inside.ends_with(|last: char| last.is_ascii_alphanumeric() || last == ')')
        && is_balanced == Some(0)
        && !has_word
}
