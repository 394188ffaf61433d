//! LaTeX that is more than another spelling of a sign: matrices, fonts, text, and delimiters that have names.
//! PARI's sign for a column is here too.

use kernel::Result;
use steps::render::latex::leading_letter;
use steps::spelling::{GREEK, KEYWORDS};

use super::Scanner;

const SIGNS: [(&str, &str); 7] = [
    ("lt", "<"),
    ("gt", ">"),
    ("ast", "*"),
    ("det", " det"),
    ("thinspace", " "),
    ("displaystyle", " "),
    ("emptyset", "{}"),
];
const SIZES: [&str; 4] = ["big", "Big", "bigg", "Bigg"];
const UPRIGHT: [&str; 4] = ["text", "textrm", "mathrm", "operatorname"];
/// These only frame a formula.
const FRAMES: [&str; 4] = ["center", "equation", "equation*", "displaymath"];
/// Matrices with no delimiters of their own.
const BARE: [&str; 3] = ["matrix", "smallmatrix", "array"];

/// A matrix that has begun.
pub struct Matrix {
    /// How many brackets are open at the level of its entries.
    depth: usize,
    name: String,
    /// The sign that follows `\end`, if one stood before `\begin`.
    delimiter: Option<char>,
}

/// What stands in the braces that start the text, and the rest.
fn group(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('{')?;
    let (mut depth, mut is_escaped) = (0, false);
    let end = inside.find(|letter| {
        let is_active = !std::mem::replace(&mut is_escaped, false);
        is_escaped = is_active && letter == '\\';
        depth += i32::from(is_active && letter == '{') - i32::from(is_active && letter == '}');
        depth < 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// Text as it was before LaTeX's escapes.
fn unescaped(mut source: &str) -> String {
    let mut text = String::new();
    while !source.is_empty() {
        let (letter, rest) = leading_letter(source);
        text += &letter;
        source = rest;
    }
    text
}

fn is_word(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
}

/// The name that an index such as `\textit{max}` or `\alpha` stands for.
fn index_word(index: &str) -> Option<String> {
    let greek =
        GREEK.iter().find(|(_, name)| index.strip_prefix('\\') == Some(name)).map(|(_, name)| (*name).to_owned());
    let set = |font: &str| Some(unescaped(group(index.strip_prefix(font)?).filter(|(_, rest)| rest.is_empty())?.0));
    greek.or_else(|| ["\\textit", "\\text", "\\mathrm"].into_iter().find_map(set)).filter(|word| is_word(word))
}

/// The name of the environment that begins here, and the rest.
fn beginning(text: &str) -> Option<(&str, &str)> {
    group(text.trim_start().strip_prefix("\\begin")?)
}

impl Scanner<'_> {
    /// Deals with such LaTeX if it starts at `at`, and returns its length.
    pub(super) fn typeset(&mut self, at: usize, letter: char) -> Result<Option<usize>> {
        let (source, rest) = (self.source, &self.source[at + letter.len_utf8()..]);
        let up_to = |after: &str| source.len() - after.len() - at;
        let is_in_matrix = self.matrices.last().is_some_and(|matrix| matrix.depth == self.brackets.len());
        let (after, replacement) = match letter {
            '&' if is_in_matrix => (rest, self.after_entry(at, "),(")?),
            // PARI marks a column, which is the transpose of a row.
            '~' if self.result.text.ends_with(']')
                && rest.trim_start_matches(' ').chars().next().is_none_or(|next| ",;)]*\n".contains(next)) =>
            {
                (rest, "'".to_owned())
            }
            '(' | '[' | '|' => {
                let found = beginning(rest).filter(|(name, _)| BARE.contains(name));
                return found.map(|(name, after)| self.begin(at, name, after, Some(letter))).transpose();
            }
            '_' if rest.starts_with("{\\") => {
                match group(rest).and_then(|(index, after)| Some((after, index_word(index)?))) {
                    Some((after, word)) => (after, format!("_{word} ")),
                    None => return Ok(None),
                }
            }
            '\\' if rest.starts_with(['(', ')', '[', ']']) => (&rest[1..], " ".to_owned()),
            '\\' => {
                let length = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
                let (name, after) = rest.split_at(if rest.starts_with('\\') { 1 } else { length });
                let place = at..at + up_to(after);
                match (name, group(after)) {
                    ("\\" | "cr", _) if is_in_matrix => {
                        // `\\[2pt]` asks for more room.
                        let gap = after.strip_prefix('[').and_then(|gap| gap.split_once(']'));
                        let after =
                            gap.filter(|(size, _)| size.ends_with(char::is_alphabetic)).map_or(after, |(_, rest)| rest);
                        (
                            after,
                            if after.trim_start().starts_with("\\end") {
                                " ".to_owned()
                            } else {
                                self.after_entry(at, ");(")?
                            },
                        )
                    }
                    ("begin" | "end", Some((name, after))) if FRAMES.contains(&name) => (after, " ".to_owned()),
                    ("begin", Some((name, after))) => return self.begin(at, name, after, None).map(Some),
                    ("end", Some((name, after))) if is_in_matrix => return self.end(at, name, after).map(Some),
                    ("lbrace", _) => return self.open(place, '{').map(Some),
                    ("rbrace", _) => return self.close(place, '}').map(Some),
                    ("lvert", _) => return self.open(place, '|').map(Some),
                    ("rvert", _) => return self.close(place, '|').map(Some),
                    ("langle", _) => return self.open_as(place, " ideal(", ")").map(Some),
                    ("rangle", _) => return self.close(place, ')').map(Some),
                    // It may stand inside a number.
                    ("allowbreak", _) => (after.strip_prefix(' ').unwrap_or(after), String::new()),
                    _ if SIZES.contains(&name.trim_end_matches(['l', 'r'])) => (after, String::new()),
                    (_, Some((inside, after)))
                        if UPRIGHT.contains(&name) || matches!(name, "textit" | "mathit" | "mathbb") =>
                    {
                        let words = in_font(name, inside, after).map_err(|error| error.at(at..at + up_to(after)))?;
                        (after, words)
                    }
                    _ => match SIGNS.iter().find(|(command, _)| *command == name) {
                        Some((_, sign)) => (after, (*sign).to_owned()),
                        None => return Ok(None),
                    },
                }
            }
            _ => return Ok(None),
        };
        Ok(Some(self.replace(at, up_to(after), &replacement)))
    }

    /// The signs that end an entry of a matrix, which must not be empty.
    fn after_entry(&self, at: usize, signs: &str) -> Result<String> {
        let is_empty = self.result.text.trim_end().ends_with('(');
        if is_empty { Err(error!(Syntax, "operand-missing").at(at..at + 1)) } else { Ok(signs.to_owned()) }
    }

    /// Opens a round bracket that is spelt in another way.
    fn open_as(&mut self, place: std::ops::Range<usize>, opening: &str, closing: &'static str) -> Result<usize> {
        let (length, anchors) = (self.result.text.len(), self.result.anchors.len());
        self.open(place.clone(), '(')?;
        self.result.text.truncate(length);
        self.result.anchors.truncate(anchors);
        if let Some(bracket) = self.brackets.last_mut() {
            bracket.closing = closing;
        }
        Ok(self.replace(place.start, place.len(), opening))
    }

    fn begin(&mut self, at: usize, name: &str, after: &str, delimiter: Option<char>) -> Result<usize> {
        let after = if name == "array" { group(after.trim_start()).map_or(after, |(_, rest)| rest) } else { after };
        let (place, ending) = (at..self.source.len() - after.len(), format!("\\end{{{name}}}"));
        if !BARE.contains(&name) && !matches!(name, "pmatrix" | "bmatrix" | "vmatrix") {
            return Err(error!(Syntax, "latex-unknown-environment", name).at(place));
        }
        if !after.contains(&ending) {
            return Err(error!(Syntax, "latex-environment-never-ends", ending).at(place));
        }
        // In round brackets, so that after another matrix it is a factor and no index. So is each entry, since a space
        // in one is a product.
        let is_determinant = name == "vmatrix" || delimiter == Some('|');
        let length = self.open_as(place, if is_determinant { " DET([(" } else { "([(" }, ");])")?;
        self.result.depth = self.result.depth.max(3 * self.brackets.len());
        self.matrices.push(Matrix { depth: self.brackets.len(), name: name.to_owned(), delimiter });
        Ok(length)
    }

    fn end(&mut self, at: usize, name: &str, after: &str) -> Result<usize> {
        let Some(matrix) = self.matrices.pop() else { return Ok(1) };
        let closing = matrix.delimiter.map(super::closing_sign);
        let beyond =
            closing.map_or(Some(after), |sign| after.trim_start().trim_start_matches("\\right").strip_prefix(sign));
        let Some(beyond) = beyond.filter(|_| matrix.name == name) else {
            let ending = format!("\\end{{{}}}{}", matrix.name, closing.map(String::from).unwrap_or_default());
            return Err(error!(Syntax, "latex-environment-never-ends", ending).at(at..self.source.len() - after.len()));
        };
        self.after_entry(at, "")?;
        self.close(at..self.source.len() - beyond.len(), ')')
    }
}

/// What a group in some font means. Upright words that are no function or keyword may be a unit or a remark.
fn in_font(font: &str, inside: &str, after: &str) -> Result<String> {
    if let Some(text) = inside.strip_prefix("``").and_then(|text| text.strip_suffix("''")) {
        return Ok(format!("\"{}\"", unescaped(text).replace('\\', "\\\\").replace('"', "\\\"")));
    }
    let words = unescaped(inside.trim());
    let is_called = after.trim_start_matches(['{', ' ']).trim_start_matches("\\left").starts_with('(');
    let is_known = match font {
        "mathbb" => ["Z", "Q", "R", "C", "F"].contains(&words.as_str()),
        "textit" | "mathit" => is_word(&words),
        _ if words == "i" => return Ok(" I ".to_owned()),
        _ => words.is_empty() || KEYWORDS.contains(&words.to_lowercase().as_str()) || is_word(&words) && is_called,
    };
    let gap = if after.starts_with(['_', '[', '(']) && !KEYWORDS.contains(&words.as_str()) { "" } else { " " };
    if is_known { Ok(format!(" {words}{gap}")) } else { Err(error!(Syntax, "latex-words", words)) }
}
