//! Colours for the line being typed.

use std::borrow::Cow;

use colored::{ColoredString, Colorize};
use rustyline::highlight::{CmdKind, Highlighter};
use steps::spelling::KEYWORDS;

use super::completion::Assistant;
use crate::builtins;
use crate::session::{SOFT_KEYWORDS, is_word_letter};
use crate::syntax::is_word_for_steps;

/// The token that starts `rest`, in its colour.
fn token(rest: &str) -> ColoredString {
    let run = |test: fn(char) -> bool| &rest[..rest.len() - rest.trim_start_matches(test).len()];
    match rest.chars().next().unwrap_or_default() {
        '#' => run(|letter| letter != '\n').dimmed(),
        '"' => rest[..rest[1..].find('"').map_or(rest.len(), |end| end + 2)].green(),
        '0'..='9' => run(|letter| letter.is_ascii_digit() || letter == '_').yellow(),
        first if is_word_letter(first) => match run(is_word_letter) {
            word if KEYWORDS.iter().chain(&SOFT_KEYWORDS).any(|known| known.eq_ignore_ascii_case(word)) => {
                word.magenta()
            }
            word if is_word_for_steps(word) => word.magenta(),
            word if builtins::find(word).is_some() => word.cyan(),
            word => word.normal(),
        },
        first => rest[..first.len_utf8()].normal(),
    }
}

/// The places of the bracket at or just before the cursor and of its partner.
fn bracket_pair(tokens: &[(usize, ColoredString)], cursor: usize) -> Option<[usize; 2]> {
    let mut open = Vec::new();
    let mut pairs = tokens.iter().filter_map(|(at, token)| {
        if ["(", "[", "{"].contains(&&**token) {
            open.push(*at);
        }
        [")", "]", "}"].contains(&&**token).then(|| open.pop()).flatten().map(|start| [start, *at])
    });
    pairs.find(|pair| pair.iter().any(|&at| at == cursor || at + 1 == cursor))
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        let (mut tokens, mut at) = (Vec::new(), 0);
        while at < line.len() {
            let token = token(&line[at..]);
            at += token.len();
            tokens.push((at - token.len(), token));
        }
        let pair = bracket_pair(&tokens, cursor).filter(|_| self.is_editing.get());
        let paint = |(at, token): (usize, ColoredString)| {
            if pair.is_some_and(|pair| pair.contains(&at)) { token.bold().underline() } else { token }.to_string()
        };
        Cow::Owned(tokens.into_iter().map(paint).collect())
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _is_default: bool) -> Cow<'b, str> {
        Cow::Owned(prompt.bold().to_string())
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        Cow::Owned(hint.dimmed().to_string())
    }

    /// Every key redraws the line. The last, forced drawing leaves no bracket marked.
    fn highlight_char(&self, _line: &str, _cursor: usize, kind: CmdKind) -> bool {
        self.is_editing.set(kind != CmdKind::ForcedRefresh);
        true
    }
}
