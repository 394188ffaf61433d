//! Where a statement goes on to the next line.

const OPERATOR_SIGNS: &str = "+-*/^%=<>,≡≤≥≠−–·⋅×÷";
const OPERATOR_WORDS: [&str; 11] =
    ["mod", "div", "in", "and", "or", "not", "\\cdot", "\\times", "\\equiv", "\\bmod", ".."];

pub(super) fn is_quote(letter: char) -> bool {
    matches!(letter, '"' | '“' | '”' | '„')
}

pub(super) fn ends_in_operator(code: &str) -> bool {
    let code = code.trim_end();
    let ends_in_word = |word: &&str| {
        code.len().checked_sub(word.len()).and_then(|start| code.split_at_checked(start)).is_some_and(
            |(before, last)| {
                let is_part_of_name = word.starts_with(char::is_alphabetic)
                    && before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
                last.eq_ignore_ascii_case(word) && !is_part_of_name
            },
        )
    };
    code.ends_with(|last| OPERATOR_SIGNS.contains(last)) || OPERATOR_WORDS.iter().any(ends_in_word)
}

/// The length of quoted text that starts `rest`, both quotes included. A straight quote is closed
/// only by another, so curly ones inside it stay text.
pub(super) fn quoted_length(rest: &str) -> Option<usize> {
    let mut letters = rest.char_indices();
    let straight = letters.next()?.1 == '"';
    while let Some((at, letter)) = letters.next().filter(|(_, letter)| *letter != '\n') {
        if letter == '\\' {
            letters.next();
        } else if letter == '"' || !straight && is_quote(letter) {
            return Some(at + letter.len_utf8());
        }
    }
    None
}

/// Follows lines as they arrive, so that a long statement is scanned once.
#[derive(Default)]
pub struct Continuation {
    open_brackets: isize,
    after_operator: bool,
    /// The text is wrong whatever follows, so the parser should see it now.
    hopeless: bool,
}

impl Continuation {
    pub fn feed(&mut self, line: &str) {
        let (mut code, mut resume) = (line, 0);
        for (at, letter) in line.char_indices() {
            match letter {
                _ if at < resume => {}
                '(' | '[' | '{' => self.open_brackets += 1,
                ')' | ']' | '}' => {
                    self.open_brackets -= 1;
                    self.hopeless |= self.open_brackets < 0;
                }
                '\u{1B}' => self.hopeless = true,
                '#' => {
                    code = &line[..at];
                    break;
                }
                _ if is_quote(letter) => match quoted_length(&line[at..]) {
                    Some(length) => resume = at + length,
                    None => self.hopeless = true,
                },
                _ => {}
            }
        }
        if !code.trim().is_empty() {
            self.after_operator = !code.ends_with(')') && ends_in_operator(code);
        }
    }

    pub fn is_open(&self) -> bool {
        !self.hopeless && (self.open_brackets > 0 || self.after_operator)
    }
}

/// A place in a text, with both counts starting at 1.
pub struct Position {
    pub line: usize,
    pub column: usize,
}

pub fn position(source: &str, byte: usize) -> Position {
    let before = source.get(..byte).unwrap_or(source);
    let line = before.rsplit('\n').next().unwrap_or_default();
    Position { line: 1 + before.bytes().filter(|&byte| byte == b'\n').count(), column: 1 + line.chars().count() }
}
