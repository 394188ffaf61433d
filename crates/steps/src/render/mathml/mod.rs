//! LaTeX formulas as MathML Core, by recursive descent in one pass.
//!
//! It takes only what compiles with amsmath and amssymb, and nothing that defines, reads or writes. So it also decides
//! whether a formula that a user wrote may go into a LaTeX document, which a general converter could not.

pub(super) mod symbols;

use symbols::Symbol;

use super::html::escape;

const MAX_DEPTH: usize = 100;
/// Each environment, its fences, and the most columns that amsmath gives it.
const ENVIRONMENTS: [(&str, &str, &str, usize); 7] = [
    ("matrix", "", "", 10),
    ("pmatrix", "(", ")", 10),
    ("bmatrix", "[", "]", 10),
    ("vmatrix", "|", "|", 10),
    ("cases", "{", "", 2),
    ("aligned", "", "", 10),
    ("array", "", "", 0),
];

/// `None` if it has an unknown command, or is not well formed.
pub fn convert(formula: &str) -> Option<String> {
    Parser::whole(formula, 0).map(|row| format!("<math>{row}</math>"))
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
}

fn element(name: &str, content: impl ToString) -> String {
    format!("<{name}>{}</{name}>", escape(&content.to_string()))
}

fn fence(sign: char) -> String {
    format!("<mo stretchy=\"false\">{sign}</mo>")
}

fn space(ems: f32) -> String {
    format!("<mspace width=\"{ems}em\"></mspace>")
}

fn upright(word: &str) -> String {
    format!("<mi mathvariant=\"normal\">{}</mi>", escape(word))
}

impl<'a> Parser<'a> {
    fn whole(formula: &'a str, depth: usize) -> Option<String> {
        let mut parser = Self { rest: formula, depth };
        parser.row().filter(|_| parser.rest.is_empty())
    }

    /// A character, or a backslash and the name of a command.
    fn raw_token(&self) -> &'a str {
        let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        let length = match self.rest.strip_prefix('\\') {
            Some(name) => 1 + name.bytes().take_while(u8::is_ascii_alphabetic).count().max(first(name)),
            None => first(self.rest),
        };
        &self.rest[..length]
    }

    fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start_matches(' ');
        self.raw_token()
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    fn take(&mut self, token: &str) -> bool {
        self.peek() == token && !self.next().is_empty()
    }

    /// What stands between a sign and the next `closing`.
    fn enclosed(&mut self, opening: &str, closing: char) -> Option<&'a str> {
        let (inside, rest) = self.rest.trim_start().strip_prefix(opening)?.split_once(closing)?;
        self.rest = rest;
        Some(inside)
    }

    fn row(&mut self) -> Option<String> {
        let mut row = String::new();
        while !["", "}", "&", "\\\\", "\\right", "\\end"].contains(&self.peek()) {
            row += &self.scripted()?;
        }
        Some(format!("<mrow>{row}</mrow>"))
    }

    fn scripted(&mut self) -> Option<String> {
        let base = match self.peek() {
            "^" | "_" | "'" => "<mrow></mrow>".to_owned(),
            _ => self.number().or_else(|| self.atom())?,
        };
        let (mut below, mut above) = (None, None);
        loop {
            match self.peek() {
                "_" if below.is_none() && self.take("_") => below = Some(self.argument()?),
                "^" if above.is_none() && self.take("^") => above = Some(self.argument()?),
                "'" if above.is_none() => {
                    let primes: String = std::iter::from_fn(|| self.take("'").then_some('′')).collect();
                    let exponent =
                        if self.rest.starts_with('^') && self.take("^") { self.argument()? } else { String::new() };
                    above = Some(format!("<mrow><mo>{primes}</mo>{exponent}</mrow>"));
                }
                "_" | "^" | "'" => return None,
                _ => break,
            }
        }
        Some(match (below, above) {
            (None, None) => base,
            (Some(below), None) => format!("<msub>{base}{below}</msub>"),
            (None, Some(above)) => format!("<msup>{base}{above}</msup>"),
            (Some(below), Some(above)) => format!("<msubsup>{base}{below}{above}</msubsup>"),
        })
    }

    fn number(&mut self) -> Option<String> {
        let length = self.rest.bytes().take_while(|byte| byte.is_ascii_digit() || *byte == b'.').count();
        let digits = Some(self.rest[..length].trim_end_matches('.')).filter(|digits| !digits.is_empty())?;
        self.rest = &self.rest[digits.len()..];
        Some(element("mn", digits))
    }

    /// A group, or one token that takes no arguments of its own.
    fn argument(&mut self) -> Option<String> {
        let is_symbol = |name| matches!(symbols::symbol(name), Some(Symbol::Operator(_) | Symbol::Letter(_)));
        let is_lone = self
            .peek()
            .strip_prefix('\\')
            .is_none_or(|name| is_symbol(name) || ["mathbb", "mathrm", "text"].contains(&name));
        is_lone.then(|| self.atom())?
    }

    fn atom(&mut self) -> Option<String> {
        self.depth += 1;
        let token = Some(self.next()).filter(|_| self.depth < MAX_DEPTH)?;
        let atom = match token.chars().next()? {
            '\\' => self.command(&token[1..]),
            '{' => self.row().filter(|_| self.take("}")),
            '0'..='9' => Some(element("mn", token)),
            'a'..='z' | 'A'..='Z' => Some(element("mi", token)),
            sign @ ('(' | ')' | '[' | ']' | '|' | '/') => Some(fence(sign)),
            '-' => Some(element("mo", '−')),
            '+' | '=' | '<' | '>' | '*' | ',' | ';' | ':' | '!' | '?' | '.' => Some(element("mo", token)),
            '~' => Some(space(0.33)),
            _ => None,
        };
        self.depth -= 1;
        atom
    }

    fn command(&mut self, name: &str) -> Option<String> {
        Some(match name {
            "frac" | "dfrac" | "tfrac" => format!("<mfrac>{}{}</mfrac>", self.argument()?, self.argument()?),
            "binom" => {
                let (top, bottom) = (self.argument()?, self.argument()?);
                format!("<mrow><mo>(</mo><mfrac linethickness=\"0\">{top}{bottom}</mfrac><mo>)</mo></mrow>")
            }
            "sqrt" => match self.enclosed("[", ']') {
                Some(degree) => format!("<mroot>{}{}</mroot>", self.argument()?, Self::whole(degree, self.depth)?),
                None => format!("<msqrt>{}</msqrt>", self.argument()?),
            },
            "left" => {
                let (opening, row) = (self.stretched()?, self.row()?);
                self.take("\\right").then_some(())?;
                format!("<mrow>{opening}{row}{}</mrow>", self.stretched()?)
            }
            "pmod" => {
                let inside = upright("mod") + &space(0.33) + &self.argument()?;
                format!("<mrow>{}{}{inside}{}</mrow>", space(0.5), fence('('), fence(')'))
            }
            "bmod" => element("mo", "mod"),
            "mod" => format!("<mrow><mo>mod</mo>{}</mrow>", self.argument()?),
            "not" => self.argument()?.strip_suffix("</mo>")?.to_owned() + "\u{338}</mo>",
            "overline" | "bar" => format!("<mover accent=\"true\">{}<mo>¯</mo></mover>", self.argument()?),
            "hat" => format!("<mover accent=\"true\">{}<mo>^</mo></mover>", self.argument()?),
            "tilde" => format!("<mover accent=\"true\">{}<mo>~</mo></mover>", self.argument()?),
            "vec" => format!("<mover accent=\"true\">{}<mo>→</mo></mover>", self.argument()?),
            "mathbb" => {
                let letters = self.enclosed("{", '}').unwrap_or_else(|| self.next());
                element(
                    "mi",
                    letters
                        .chars()
                        .map(symbols::blackboard)
                        .collect::<Option<String>>()
                        .filter(|all| !all.is_empty())?,
                )
            }
            "mathrm" | "operatorname" => {
                let word = self.enclosed("{", '}')?;
                upright(word.bytes().all(|byte| byte.is_ascii_alphanumeric()).then_some(word)?)
            }
            "mathbf" | "mathit" | "ensuremath" => self.argument()?,
            "text" | "textrm" | "textit" | "textbf" | "texttt" | "mbox" => self.take("{").then(|| self.text())??,
            "begin" => self.environment()?,
            "," => space(0.17),
            " " | ";" | ":" => space(0.28),
            "quad" => space(1.0),
            "qquad" => space(2.0),
            "!" | "displaystyle" | "allowbreak" => "<mrow></mrow>".to_owned(),
            _ => match symbols::symbol(name)? {
                Symbol::Operator(sign) => element("mo", sign),
                Symbol::Fence(sign) => fence(sign),
                Symbol::Letter(letter) => element("mi", letter),
                Symbol::Word => format!("<mo lspace=\"0\" rspace=\"0.17em\">{name}</mo>"),
            },
        })
    }

    /// What follows `\left` or `\right`.
    fn stretched(&mut self) -> Option<String> {
        match self.next() {
            "." => Some(String::new()),
            sign @ ("(" | ")" | "[" | "]" | "|") => Some(element("mo", sign)),
            command => match symbols::symbol(command.strip_prefix('\\')?)? {
                Symbol::Fence(sign) => Some(element("mo", sign)),
                _ => None,
            },
        }
    }

    /// Up to the brace that closes it.
    fn text(&mut self) -> Option<String> {
        let (mut row, mut words) = (String::new(), String::new());
        loop {
            let token = self.raw_token();
            self.rest = &self.rest[token.len()..];
            let inner = match (token, token.strip_prefix('\\')) {
                ("}", _) => return Some(format!("<mrow>{row}{}</mrow>", element("mtext", words))),
                ("$", _) => Self::whole(self.enclosed("", '$').filter(|inner| !inner.is_empty())?, self.depth + 1)?,
                (_, Some("ensuremath")) => self.argument()?,
                ("{", _) if self.take("}") => continue,
                ("" | "{" | "^" | "_" | "&" | "#" | "%", _) => return None,
                (_, command) => {
                    words.push(match (token, command) {
                        // A browser trims ordinary spaces from the ends.
                        (" " | "~", _) => '\u{A0}',
                        (_, Some(name)) => symbols::in_text(name)?,
                        _ => token
                            .chars()
                            .next()
                            .filter(|letter| letter.is_ascii_graphic() || super::latex::escape(token) == token)?,
                    });
                    continue;
                }
            };
            row += &(element("mtext", std::mem::take(&mut words)) + &inner);
        }
    }

    fn environment(&mut self) -> Option<String> {
        let name = self.enclosed("{", '}')?;
        let &(_, opening, closing, mut columns) = ENVIRONMENTS.iter().find(|(known, ..)| *known == name)?;
        if name == "array" {
            let layout = self.enclosed("{", '}').filter(|layout| layout.chars().all(|sign| "lcr| ".contains(sign)))?;
            columns = layout.matches(['l', 'c', 'r']).count();
        }
        let mut table = String::new();
        loop {
            let style = if self.take("\\hline") { " style=\"border-top: 1px solid\"" } else { "" };
            // LaTeX would take these for options of the line break.
            (!["[", "*"].contains(&self.peek()) || table.is_empty() && name != "aligned").then_some(())?;
            let mut cells = vec![self.row()?];
            while self.take("&") {
                cells.push(self.row()?);
            }
            (cells.len() <= columns).then_some(())?;
            table += &format!("<mtr{style}><mtd>{}</mtd></mtr>", cells.join("</mtd><mtd>"));
            if !self.take("\\\\") {
                break;
            }
        }
        (self.take("\\end") && self.enclosed("{", '}')? == name).then_some(())?;
        let [opening, closing] =
            [opening, closing].map(|sign| if sign.is_empty() { String::new() } else { element("mo", sign) });
        Some(format!("<mrow>{opening}<mtable>{table}</mtable>{closing}</mrow>"))
    }
}
