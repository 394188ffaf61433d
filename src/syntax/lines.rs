//! Where a statement goes on to the next line.

const OPERATOR_SIGNS: &str = "+-*/^%=<>,≡≤≥≠−–·⋅×÷∪∩∖↦→，";
const OPERATOR_WORDS: [&str; 12] =
    ["mod", "mód", "div", "in", "and", "or", "not", "\\cdot", "\\times", "\\equiv", "\\bmod", ".."];

pub(super) fn is_quote(letter: char) -> bool {
    matches!(letter, '"' | '“' | '”' | '„')
}

/// The ASCII sign for one typed on an East Asian keyboard. Letters are folded with the name that they are in.
pub(super) fn half_width(letter: char) -> char {
    match letter {
        '＂' | '＃' | '＼' => letter,
        '！'..='～' if !letter.is_alphabetic() => char::from((u32::from(letter) - 0xFEE0) as u8),
        '、' => ',',
        '【' => '[',
        '】' => ']',
        _ => letter,
    }
}

/// What stands before `word`, if the code ends in it.
fn before_word<'a>(code: &'a str, word: &str) -> Option<&'a str> {
    let (before, last) = code.split_at_checked(code.len().checked_sub(word.len())?)?;
    let is_part_of_name =
        word.starts_with(char::is_alphabetic) && before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
    (last.eq_ignore_ascii_case(word) && !is_part_of_name).then_some(before)
}

pub(super) fn ends_in_operator(code: &str) -> bool {
    let code = code.trim_end();
    let before = match code.ends_with(|last| OPERATOR_SIGNS.contains(last)) {
        true => Some(code.trim_end_matches(|last| OPERATOR_SIGNS.contains(last))),
        false => OPERATOR_WORDS.iter().find_map(|word| before_word(code, word)),
    };
    let asks_for_help = |before: &str| {
        let line = before_word(before, "help").map(|rest| rest.trim_end_matches([' ', '>']));
        before.ends_with('?')
            || line.is_some_and(|rest| rest.is_empty() || rest.ends_with('\n')) && !code.ends_with('=')
    };
    before.is_some_and(|before| !asks_for_help(before.trim_end()))
}

/// Whether a `|` after this closes an absolute value or means "divides", and so opens nothing.
pub(super) fn ends_in_operand(code: &str) -> bool {
    let code = code.trim_end_matches(' ');
    let words = OPERATOR_WORDS.iter().chain(&["if", "while", "return", "steps", "walk", "quiz"]);
    let is_command =
        |before: &str| before.trim_end_matches(' ').chars().next_back().is_none_or(|last| "\n;{".contains(last));
    // The last three are also names.
    let mut leads = words.filter_map(|word| Some((word, before_word(code, word)?)));
    code.ends_with(|last: char| last.is_alphanumeric() || ")]}!'\"?".contains(last))
        && !leads.any(|(word, before)| !["steps", "walk", "quiz"].contains(word) || is_command(before))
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
    /// The brackets that were open before a `check` block, inside which only braces count.
    before_claims: Option<isize>,
}

impl Continuation {
    pub fn feed(&mut self, line: &str) {
        let (mut code, mut resume) = (line, 0);
        if self.before_claims.is_none() && super::claims::opens_block(line) {
            self.before_claims = Some(self.open_brackets);
        }
        for (at, letter) in line.char_indices() {
            match half_width(letter) {
                _ if at < resume => {}
                _ if self.before_claims.is_some() && !"{}#".contains(letter) => {}
                '(' | '[' | '{' => self.open_brackets += 1,
                ')' | ']' | '}' => {
                    self.open_brackets -= 1;
                    self.hopeless |= self.open_brackets < 0;
                    self.before_claims.take_if(|before| *before == self.open_brackets);
                }
                '\\' if line[at..].starts_with("\\begin{") => self.open_brackets += 1,
                '\\' if line[at..].starts_with("\\end{") => self.open_brackets -= 1,
                '\\' if line[at..].starts_with("\\#") => resume = at + 2,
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
