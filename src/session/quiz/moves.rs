//! What the formula around a value says about it: its modulus, and the move that finds it.

use std::ops::Range;

use steps::trace::{Content, Hole, Line, Template, formula, words};
use steps::value::Value;

const RELATIONS: [&str; 7] = ["= ", "≡ ", "≈ ", "< ", "> ", "≤ ", "≥ "];
const MODULUS: &str = " (mod {})";

/// One hole of a line.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub line: &'a Line,
    pub index: usize,
}

/// A stretch of a formula's template.
#[derive(Clone)]
struct Piece<'a> {
    line: &'a Line,
    template: &'static str,
    range: Range<usize>,
}

impl<'a> Piece<'a> {
    /// All of it but its modulus.
    fn whole(line: &'a Line) -> Option<Self> {
        let Template::Signs(template) = line.template else { return None };
        Some(Self { line, template, range: 0..template.find(" (mod ").unwrap_or(template.len()) })
    }

    fn text(&self) -> &'static str {
        &self.template[self.range.clone()]
    }

    fn holes(&self) -> Range<usize> {
        let count = |end: usize| self.template[..end].matches("{}").count();
        count(self.range.start)..count(self.range.end)
    }

    fn line(&self) -> Line {
        Line::formula(self.text(), self.line.holes[self.holes()].to_vec())
    }

    /// The parts between these signs, where they stand outside brackets.
    fn split(&self, signs: &[&str]) -> Vec<Self> {
        let (mut parts, mut start, mut depth) = (Vec::new(), self.range.start, 0);
        for (at, letter) in self.text().char_indices().map(|(at, letter)| (self.range.start + at, letter)) {
            depth += i32::from(letter == '(') - i32::from(letter == ')');
            if let Some(sign) = signs.iter().find(|sign| depth == 0 && self.template[at..].starts_with(**sign)) {
                parts.push(start..start + self.template[start..at].trim_end().len());
                start = (at + sign.len()).min(self.range.end);
            }
        }
        parts.push(start..self.range.end);
        parts.into_iter().filter(|range| !range.is_empty()).map(|range| Self { range, ..*self }).collect()
    }
}

fn value_of(hole: &Hole) -> Option<Value> {
    if let Content::Value(value) = &hole.content { Some(value.clone()) } else { None }
}

/// The one line that fills a line which is nothing else.
fn opened(line: &Line) -> &Line {
    match line.holes.first().map(|hole| &hole.content) {
        Some(Content::Lines(inner, _)) if line.is_bare() && inner.len() == 1 => opened(&inner[0]),
        _ => line,
    }
}

/// The sides of a formula, without its modulus.
pub fn sides(line: &Line) -> Vec<Line> {
    Piece::whole(opened(line)).map_or(Vec::new(), |whole| whole.split(&RELATIONS).iter().map(Piece::line).collect())
}

/// A formula without the sign that it starts with.
pub fn bare(line: &Line) -> Line {
    match &*sides(line) {
        [only] => only.clone(),
        _ => line.clone(),
    }
}

/// That of a header such as `3^k mod 7`.
pub fn column_modulus(header: &Line) -> Option<Value> {
    let Template::Signs(template) = header.template else { return None };
    value_of(header.holes.last().filter(|_| template.ends_with(" mod {}") || template.ends_with(" mod ({})"))?)
}

impl<'a> Place<'a> {
    pub fn hole(&self) -> &'a Hole {
        &self.line.holes[self.index]
    }

    /// The sides before its own, and its own.
    fn sides(&self) -> Option<(Vec<Piece<'a>>, Piece<'a>)> {
        let mut sides = Piece::whole(self.line)?.split(&RELATIONS);
        sides.truncate(sides.iter().position(|side| side.holes().contains(&self.index))? + 1);
        sides.pop().map(|own| (sides, own))
    }

    pub fn sides_before(&self) -> Vec<Line> {
        self.sides().map_or(Vec::new(), |(before, _)| before.iter().map(Piece::line).collect())
    }

    /// That of a congruence in which it is a side or a coefficient.
    pub fn modulus(&self) -> Option<Value> {
        let (_, own) = self.sides().filter(|(_, own)| own.template.ends_with(MODULUS) && !own.text().contains('^'))?;
        value_of(own.line.holes.last()?)
    }

    /// The element whose inverse it is.
    pub fn inverted(&self) -> Option<Line> {
        let (before, _) = self.sides().filter(|(_, own)| own.text() == "{}")?;
        let power = before.last()?;
        let base = power.text().strip_suffix("^-1")?;
        Some(Piece { range: power.range.start..power.range.start + base.len(), ..*power }.line())
    }

    /// The formula, solved for it.
    pub fn hint(&self, modulus: Option<&Value>) -> Option<Line> {
        if let Some(element) = self.inverted() {
            return Some(match modulus {
                Some(modulus) => words!("move-invert-modulo", element, modulus),
                None => words!("move-invert", element),
            });
        }
        let (before, own) = self.sides()?;
        let other = before.last()?;
        if own.text() == "{}" {
            return match (modulus, other.text().contains(['·', '+', '-', '/', '^', '(']) && !other.holes().is_empty())
            {
                (Some(modulus), true) => Some(words!("move-work-out-modulo", work = other.line(), modulus)),
                (None, true) => Some(words!("move-work-out", work = other.line())),
                (Some(modulus), false) if other.text() == "{}" => {
                    Some(words!("move-remainder", dividend = other.line(), divisor = modulus))
                }
                _ => None,
            };
        }
        let terms = own.split(&["+ "]);
        let is_last = |piece: &Piece| piece.holes().end == self.index + 1;
        let (product, rest) = terms.split_first().filter(|_| !own.text().contains(" - "))?;
        match (rest, &*product.split(&["·"])) {
            ([last], _) if last.text() == "{}" && is_last(last) => {
                Some(words!("move-work-out", work = formula!("{} - {}", other.line(), product.line())))
            }
            _ if rest.iter().any(|term| term.text() != "{}") => None,
            (_, [factor, divisor] | [divisor, factor]) if factor.text() == "{}" && is_last(factor) => {
                let is_known = self.line.holes[divisor.holes()].iter().all(|hole| !hole.asked)
                    || divisor.range.start < factor.range.start;
                is_known.then(|| words!("move-quotient", dividend = other.line(), divisor = divisor.line()))
            }
            _ => None,
        }
    }
}
