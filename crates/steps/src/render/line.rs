//! Filling the templates of a trace.

use std::borrow::Cow;

use kernel::message::Key;

use super::value::{Printer, Shape, Written};
use super::{Notation, latex, markdown, shorten_text};
use crate::language::{Language, Part};
use crate::trace::{Content, Hole, Line, Template};
use crate::value::Value;

/// The longest value that a step shows whole, unless `full: true`.
const STEP_VALUE_LENGTH: usize = 1000;

/// The operators of formulas that a language has its own names for.
const OPERATORS: [(&str, Key); 3] =
    [("gcd", key!("operator-gcd")), ("lcm", key!("operator-lcm")), ("deg", key!("operator-degree"))];

/// The signs that plain text spells as words.
const SPOKEN_SIGNS: [(char, Key); 4] = [
    ('∤', key!("sign-does-not-divide")),
    ('∈', key!("sign-in")),
    ('∩', key!("sign-intersection")),
    ('∞', key!("sign-infinity")),
];

#[derive(Clone, Copy)]
enum Piece<'a> {
    Letter(char),
    Hole(&'a Hole),
}

#[derive(Clone, Copy)]
pub struct LinePrinter<'a> {
    pub notation: Notation,
    pub language: Language,
    /// Words around LaTeX formulas are escaped for Markdown.
    pub markdown: bool,
    pub full: bool,
    /// What shows in the place of a value that `quiz` has yet to ask for.
    pub mask: &'a dyn Fn(&Hole) -> Option<&'static str>,
}

/// What a selector sees of a hole.
fn choice(hole: &Hole) -> String {
    match &hole.content {
        Content::Value(Value::Text(text)) => text.to_string(),
        Content::Value(value) => value.to_string(),
        Content::Lines(lines, _) => match **lines {
            [Line { template: Template::Words(key), .. }] => key.name().to_owned(),
            _ => lines.len().to_string(),
        },
    }
}

/// Letters of words, as against Greek ones and signs.
fn is_latin(letter: char) -> bool {
    letter.is_alphabetic() && letter <= 'ſ'
}

/// The nearest sign on one side, past spaces.
fn neighbour<'a>(mut side: impl Iterator<Item = &'a Piece<'a>>) -> Option<char> {
    match side.find(|piece| !matches!(piece, Piece::Letter(' ')))? {
        Piece::Letter(letter) => Some(*letter),
        Piece::Hole(_) => None,
    }
}

/// How many pieces the exponent or index at the start of `rest` takes.
fn script_length(rest: &[Piece]) -> usize {
    let is = |piece: &Piece, test: fn(char) -> bool| matches!(piece, Piece::Letter(letter) if test(*letter));
    match rest.first() {
        Some(Piece::Hole(_)) => 1,
        Some(Piece::Letter('(')) => {
            let mut depth = 0;
            let closes = |piece: &Piece| {
                depth += i32::from(is(piece, |c| c == '(')) - i32::from(is(piece, |c| c == ')'));
                depth == 0
            };
            rest.iter().position(closes).map_or(rest.len(), |last| last + 1)
        }
        Some(Piece::Letter('-')) => 1 + script_length(&rest[1..]),
        Some(Piece::Letter('*')) => 1,
        _ => rest.iter().take_while(|piece| is(piece, char::is_alphanumeric)).count(),
    }
}

impl LinePrinter<'_> {
    pub fn new(notation: Notation, language: Language, full: bool) -> Self {
        Self { notation, language, markdown: false, full, mask: &|_| None }
    }

    fn pieces<'a>(&self, line: &'a Line) -> Vec<Piece<'a>> {
        let mut pieces = Vec::new();
        match line.template {
            Template::Signs(signs) => {
                let operators = OPERATORS.iter().filter(|(name, _)| signs.contains(name));
                let signs = operators.fold(Cow::from(signs), |signs, (name, key)| {
                    signs.replace(name, &self.language.phrase(*key)).into()
                });
                let mut holes = line.holes.iter();
                for part in signs.split("{}") {
                    pieces.extend(part.chars().map(Piece::Letter).chain(holes.next().map(Piece::Hole)));
                }
            }
            Template::Words(key) => {
                for part in self.language.parts(key, &|place| choice(&line.holes[place])) {
                    match part {
                        Part::Text(text) => pieces.extend(text.chars().map(Piece::Letter)),
                        Part::Argument(place) => pieces.push(Piece::Hole(&line.holes[place])),
                    }
                }
            }
        }
        pieces
    }

    /// As running text: in LaTeX, formulas come with their `$`.
    pub fn line(&self, line: &Line) -> String {
        let pieces = self.pieces(line);
        if line.is_formula {
            return self.inline(&pieces);
        }
        let segments = pieces.split(|piece| matches!(piece, Piece::Letter('$'))).enumerate();
        segments
            .map(|(index, segment)| if index % 2 == 1 { self.inline(segment) } else { self.words(segment) })
            .collect()
    }

    /// As mathematics, with no `$` around it.
    pub fn formula(&self, line: &Line) -> String {
        match (line.is_formula, self.notation) {
            (true, _) => self.mathematics(&self.pieces(line)),
            (false, Notation::Latex) => format!("\\text{{{}}}", Self { markdown: false, ..*self }.line(line)),
            (false, _) => self.line(line),
        }
    }

    fn inline(&self, pieces: &[Piece]) -> String {
        let formula = self.mathematics(pieces);
        match formula.trim() {
            formula if self.notation != Notation::Latex || formula.is_empty() => formula.to_owned(),
            formula if self.markdown => format!("${formula}$"),
            formula => format!("${}$", latex::breakable(formula)),
        }
    }

    fn sign(&self, letter: char) -> String {
        match SPOKEN_SIGNS.iter().find(|(sign, _)| *sign == letter && self.notation == Notation::Plain) {
            Some((_, key)) => self.language.phrase(*key),
            None => self.notation.sign(letter).unwrap_or_else(|| letter.to_string()),
        }
    }

    fn escape(&self, text: &str) -> String {
        match self.notation {
            Notation::Latex if self.markdown => markdown::escape(text),
            Notation::Latex => latex::escape(text),
            Notation::Plain | Notation::Unicode => text.to_owned(),
        }
    }

    fn words(&self, pieces: &[Piece]) -> String {
        let word = |piece: &Piece| match piece {
            Piece::Letter(letter) if self.notation == Notation::Plain => self.sign(*letter),
            Piece::Letter(letter) => self.escape(&letter.to_string()),
            Piece::Hole(hole) => match &hole.content {
                _ if (self.mask)(hole).is_some() => self.inline(&[*piece]),
                Content::Value(Value::Text(text)) => self.escape(text),
                Content::Lines(lines, separator) if lines.iter().any(|line| !line.is_formula) => {
                    lines.iter().map(|line| self.line(line)).collect::<Vec<_>>().join(&self.escape(separator))
                }
                _ => self.inline(&[*piece]),
            },
        };
        pieces.iter().map(word).collect()
    }

    fn mathematics(&self, pieces: &[Piece]) -> String {
        let mut text = String::new();
        let mut at = 0;
        while let Some(piece) = pieces.get(at) {
            let rest = &pieces[at + 1..];
            at += 1 + match piece {
                Piece::Hole(hole) => {
                    text += &self.placed(hole, neighbour(pieces[..at].iter().rev()), neighbour(rest.iter()));
                    0
                }
                Piece::Letter(sign @ ('^' | '_')) => {
                    let length = script_length(rest);
                    text += &self.script(*sign, &rest[..length]);
                    length
                }
                Piece::Letter('√') if self.notation != Notation::Unicode => {
                    let length = script_length(rest);
                    let radicand = match &rest[..length] {
                        [Piece::Letter('('), inner @ .., Piece::Letter(')')] => self.mathematics(inner),
                        bare => self.mathematics(bare),
                    };
                    text += &if self.notation == Notation::Latex {
                        format!("\\sqrt{{{radicand}}}")
                    } else {
                        format!("sqrt({radicand})")
                    };
                    length
                }
                Piece::Letter(letter) if self.notation == Notation::Latex && is_latin(*letter) => {
                    let letters = pieces[at..].iter().map_while(|piece| match piece {
                        Piece::Letter(letter) if is_latin(*letter) => Some(*letter),
                        _ => None,
                    });
                    let word: String = letters.collect();
                    let length = word.chars().count();
                    let joins_values = matches!(pieces[..at], [.., Piece::Hole(_), Piece::Letter(' ')])
                        && matches!(rest, [Piece::Letter(' '), Piece::Hole(_), ..]);
                    latex::push_word(
                        &mut text,
                        &word,
                        matches!(pieces.get(at + length), Some(Piece::Letter(' '))),
                        joins_values,
                    );
                    length - 1
                }
                Piece::Letter(letter @ ('{' | '}' | '%' | '#' | '&')) if self.notation == Notation::Latex => {
                    text.extend(['\\', *letter]);
                    0
                }
                Piece::Letter(letter) => {
                    text += &self.sign(*letter);
                    0
                }
            };
        }
        text
    }

    fn script(&self, sign: char, script: &[Piece]) -> String {
        let (text, is_atom) = match script {
            [Piece::Letter('('), inner @ .., Piece::Letter(')')] => (self.mathematics(inner), false),
            [Piece::Hole(hole)] => {
                let written = self.hole(hole);
                (written.text, written.shape == Shape::Atom)
            }
            _ => (self.mathematics(script), true),
        };
        if sign == '^' { self.notation.superscript(&text, is_atom) } else { self.notation.subscript(&text) }
    }

    /// A hole, with the brackets that the signs beside it call for.
    fn placed(&self, hole: &Hole, before: Option<char>, after: Option<char>) -> String {
        let (loosest, signed) = match (before, after) {
            (_, Some('^' | '!')) | (Some('√'), _) => (Shape::Atom, false),
            (Some('/'), _) => (Shape::Power, false),
            (Some('·' | '×'), _) => (Shape::Product, false),
            (Some('+' | '-' | '−' | '±'), Some('·' | '/' | '×')) => (Shape::Product, false),
            (_, Some('·' | '/' | '×')) => (Shape::Product, true),
            (Some('-' | '−' | '±'), _) => (Shape::Quotient, false),
            (Some('+'), _) => (Shape::Sum, false),
            _ => (Shape::Sum, true),
        };
        self.hole(hole).within(loosest, signed)
    }

    fn hole(&self, hole: &Hole) -> Written {
        if let Some(mask) = (self.mask)(hole) {
            return Written::atom(mask);
        }
        match &hole.content {
            Content::Value(Value::Text(sign)) if self.notation == Notation::Latex && matches!(&**sign, "+" | "-") => {
                Written::atom(format!("{{{sign}}}"))
            }
            Content::Value(Value::Text(text)) => Written::atom(self.notation.words(text)),
            Content::Value(value) => {
                let mut written = Printer::new(self.notation).value(value);
                if !self.full && self.notation != Notation::Latex {
                    written.text =
                        shorten_text(&written.text, STEP_VALUE_LENGTH, self.notation, self.language).into_owned();
                }
                written
            }
            Content::Lines(lines, separator) => self.joined(lines, separator),
        }
    }

    fn joined(&self, lines: &[Line], separator: &str) -> Written {
        let sign = separator.trim().chars().next();
        let parts = lines.iter().enumerate().map(|(index, line)| match &*line.holes {
            [hole] if line.is_bare() && lines.len() > 1 => self.placed(hole, sign.filter(|_| index > 0), sign),
            _ => self.formula(line),
        });
        let letters: Vec<_> = separator.chars().map(Piece::Letter).collect();
        let text = parts.collect::<Vec<_>>().join(&self.mathematics(&letters));
        let mut depth = 0;
        let outside = |letter: &char| {
            depth += i32::from("([{".contains(*letter)) - i32::from(")]}".contains(*letter));
            depth == 0
        };
        let outer: String = text.chars().filter(outside).collect();
        let shape = match () {
            () if outer.contains(" + ") || outer.contains(" - ") => Shape::Sum,
            () if outer.contains(['*', '·', '/']) || outer.contains("\\cdot") => Shape::Product,
            () => Shape::Atom,
        };
        Written { text, shape }
    }
}
