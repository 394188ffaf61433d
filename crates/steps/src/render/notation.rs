//! How each notation spells names, exponents and signs.

use crate::spelling::GREEK;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Plain,
    Unicode,
    Latex,
}

/// A sign, and its plain and LaTeX spellings.
const SIGNS: [(char, &str, &str); 33] = [
    ('·', "*", "\\cdot "),
    ('×', "x", "\\times "),
    ('−', "-", "-"),
    ('≡', "=", "\\equiv "),
    ('≢', "!=", "\\not\\equiv "),
    ('≠', "!=", "\\ne "),
    ('≤', "<=", "\\le "),
    ('≥', ">=", "\\ge "),
    ('±', "+/-", "\\pm "),
    ('→', "->", "\\to "),
    ('←', "<-", "\\leftarrow "),
    ('↔', "<->", "\\leftrightarrow "),
    ('↦', "->", "\\mapsto "),
    ('⇒', "=>", "\\Rightarrow "),
    ('∣', "|", "\\mid "),
    ('∤', "does not divide", "\\nmid "),
    ('∈', "in", "\\in "),
    ('∩', "meet", "\\cap "),
    ('∼', "~", "\\sim "),
    ('≈', "~", "\\approx "),
    ('√', "sqrt", "\\surd "),
    ('…', "...", "\\dots "),
    ('⌊', "floor(", "\\lfloor "),
    ('⌋', ")", "\\rfloor "),
    ('⌈', "ceil(", "\\lceil "),
    ('⌉', ")", "\\rceil "),
    ('⟨', "<", "\\langle "),
    ('⟩', ">", "\\rangle "),
    ('‖', "||", "\\Vert "),
    ('∏', "prod", "\\prod "),
    ('∑', "sum", "\\sum "),
    ('∞', "infinity", "\\infty "),
    ('′', "'", "'"),
];

fn translate(text: &str, from: &str, to: &str) -> Option<String> {
    text.chars().map(|letter| to.chars().nth(from.chars().position(|known| known == letter)?)).collect()
}

fn latex_greek(name: &str) -> String {
    match name {
        "omicron" => "o".to_owned(),
        "phi" => "\\varphi ".to_owned(),
        _ => format!("\\{name} "),
    }
}

impl Notation {
    /// A sign or Greek letter of a template. `None` for a letter that stands for itself.
    pub fn sign(self, sign: char) -> Option<String> {
        if sign.is_ascii() || self == Self::Unicode {
            return None;
        }
        if let Some((_, plain, latex)) = SIGNS.iter().find(|(known, ..)| *known == sign) {
            return Some((*if self == Self::Plain { plain } else { latex }).to_owned());
        }
        let (_, name) = GREEK.iter().find(|(letter, _)| *letter == sign)?;
        Some(if self == Self::Plain { (*name).to_owned() } else { latex_greek(name) })
    }

    pub fn superscript(self, exponent: &str, is_atom: bool) -> String {
        match (self, translate(exponent, "0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")) {
            (Self::Latex, _) => format!("^{{{exponent}}}"),
            (Self::Unicode, Some(raised)) => raised,
            _ if is_atom => format!("^{exponent}"),
            _ => format!("^({exponent})"),
        }
    }

    pub fn subscript(self, index: &str) -> String {
        match (self, translate(index, "0123456789ijkn", "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙ")) {
            (Self::Latex, _) => format!("_{{{index}}}"),
            (Self::Plain, _) if index.bytes().all(|byte| byte.is_ascii_digit()) => index.to_owned(),
            (Self::Unicode, Some(lowered)) => lowered,
            _ if index.chars().all(char::is_alphanumeric) => format!("_{index}"),
            _ => format!("_({index})"),
        }
    }

    pub fn name(self, name: &str) -> String {
        let stem = name.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let (stem, index) = name.split_once('_').unwrap_or((stem, &name[stem.len()..]));
        match self {
            Self::Unicode if !index.is_empty() && !name.contains('_') => format!("{stem}{}", self.subscript(index)),
            Self::Plain | Self::Unicode => name.to_owned(),
            Self::Latex => {
                let word = |word: &str| match GREEK
                    .iter()
                    .find(|(letter, greek)| *greek == word || word.chars().eq([*letter]))
                {
                    Some((_, greek)) => latex_greek(greek).trim_end().to_owned(),
                    None if word.is_ascii() && word.len() == 1 || word.bytes().all(|byte| byte.is_ascii_digit()) => {
                        word.to_owned()
                    }
                    None => format!("\\textit{{{}}}", super::latex::escape(word)),
                };
                if index.is_empty() { word(stem) } else { format!("{}_{{{}}}", word(stem), word(index)) }
            }
        }
    }

    pub fn times(self) -> &'static str {
        match self {
            Self::Plain => "*",
            Self::Unicode => "·",
            Self::Latex => " \\cdot ",
        }
    }

    /// Words inside a formula.
    pub fn words(self, words: &str) -> String {
        if self == Self::Latex { format!("\\text{{{}}}", super::latex::escape(words)) } else { words.to_owned() }
    }

    pub fn modulo(self, modulus: &str) -> String {
        if self == Self::Latex { format!(" \\pmod{{{modulus}}}") } else { format!(" (mod {modulus})") }
    }
}
