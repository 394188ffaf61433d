//! One line of work. Loosest first: `=>`, `or`, commas, `and`, and the signs of a chain.

use std::ops::Range;

use kernel::Result;
use steps::check::{Lead, Relation};

use super::signs::{Token, tokens};
use crate::syntax::lines::ends_in_operand;
use crate::syntax::{Expression, StatementKind, parse_program};

/// `±e` reaches the grammar as this variable times e.
pub const EITHER: &str = "ω_pm";
/// Of brackets around claims.
const MAX_DEPTH: usize = 20;

const NOTHING: [&str; 18] = [
    "no solution",
    "no solutions",
    "no real solution",
    "no real solutions",
    "none",
    "impossible",
    "∅",
    "{}",
    "\\emptyset",
    "sin solución",
    "sin solucion",
    "no tiene solución",
    "no hay solución",
    "sin solución real",
    "sem solução",
    "sem solucao",
    "não tem solução",
    "sem solução real",
];
const EVERYTHING: [&str; 11] = [
    "all real numbers",
    "all reals",
    "all numbers",
    "all integers",
    "any real number",
    "every real number",
    "todos los números reales",
    "todos los reales",
    "todos los enteros",
    "todos os números reais",
    "todos os reais",
];

/// A line, or what stands between two arrows in it.
pub struct Piece {
    pub typed: String,
    pub lead: Lead,
    pub body: Body,
    /// It has a `∓`, so all its double signs go together.
    pub links_signs: bool,
}

pub enum Body {
    /// As many signs as sides if it carries the line before on, and else one fewer.
    Chain {
        sides: Vec<Side>,
        signs: Vec<Relation>,
    },
    All(Vec<Body>),
    Any(Vec<Body>),
    /// Between commas, which may mean either.
    List(Vec<Body>),
    /// `no solution` or `all real numbers`.
    Phrase(bool),
}

pub struct Side {
    pub expression: Expression,
    /// What the spans of the expression refer to.
    pub source: String,
    /// In the line.
    pub place: Range<usize>,
    pub typed: String,
}

impl Side {
    /// Gives an error in the expression its place in the line.
    pub fn placed(&self, error: kernel::Error) -> kernel::Error {
        placed(error, &self.place, self.source == self.typed)
    }
}

fn placed(error: kernel::Error, place: &Range<usize>, is_as_typed: bool) -> kernel::Error {
    let inner = error.span().filter(|_| is_as_typed).map(|span| place.start + span.start..place.start + span.end);
    error.without_place().at(inner.unwrap_or(place.clone()))
}

struct Parser<'a> {
    line: &'a str,
    language: &'a str,
}

type Join = fn(Vec<Body>) -> Body;
type Tokens = [(Token, Range<usize>)];

/// `language` is a tag.
pub fn pieces(line: &str, language: &str) -> Result<Vec<Piece>> {
    let parser = Parser { line, language };
    let whole = parser.unwrapped(0..line.len(), "(").unwrap_or(0..line.len());
    let mut arrows = parser.tokens(&whole);
    arrows.retain(|(token, _)| matches!(token, Token::Implies | Token::Equivalent));
    let starts = [(Token::Equivalent, whole.start..whole.start)].into_iter().chain(arrows.iter().cloned());
    let ends = arrows.iter().map(|(_, place)| place.start).chain([whole.end]);
    let mut pieces = Vec::new();
    for ((arrow, place), end) in starts.zip(ends) {
        let text = line[place.end..end].trim_matches([',', ' ']);
        if text.is_empty() && place.is_empty() && !arrows.is_empty() {
            continue;
        }
        let start = place.end + line[place.end..end].find(text).unwrap_or(0);
        let body = parser.body(start..start + text.len(), 0)?;
        let lead = match &body {
            Body::Chain { sides, signs } if sides.len() == signs.len() => Lead::Carried,
            _ if arrow == Token::Implies => Lead::Implied,
            _ => Lead::Equivalent,
        };
        let typed = line[place.start..start + text.len()].trim().to_owned();
        pieces.push(Piece { typed, lead, body, links_signs: text.contains('∓') || text.contains("\\mp") });
    }
    Ok(pieces)
}

impl Parser<'_> {
    fn tokens(&self, range: &Range<usize>) -> Vec<(Token, Range<usize>)> {
        let shifted =
            |(token, place): (Token, Range<usize>)| (token, range.start + place.start..range.start + place.end);
        tokens(&self.line[range.clone()], self.language).into_iter().map(shifted).collect()
    }

    fn trimmed(&self, range: Range<usize>) -> Range<usize> {
        let text = &self.line[range.clone()];
        let start = range.end - text.trim_start().len();
        start..start + text.trim().len()
    }

    /// The inside of a bracket that encloses the whole range and holds a claim.
    fn unwrapped(&self, range: Range<usize>, openings: &str) -> Option<Range<usize>> {
        let range = self.trimmed(range);
        let text = &self.line[range.clone()];
        let inner = text.strip_prefix(|first| openings.contains(first))?.strip_suffix([')', ']', '}'])?;
        let mut depth = 0;
        let closes_early = inner.chars().any(|letter| {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            depth < 0
        });
        let inner = range.start + 1..range.end - 1;
        let has_claim = || self.tokens(&inner).iter().any(|(token, _)| matches!(token, Token::Relation(_)));
        (!closes_early && has_claim()).then_some(inner)
    }

    /// The stretches between the tokens that `is_cut` picks.
    fn split(range: &Range<usize>, tokens: &Tokens, is_cut: impl Fn(Token) -> bool) -> Vec<Range<usize>> {
        let cuts: Vec<_> = tokens.iter().filter(|(token, _)| is_cut(*token)).map(|(_, place)| place).collect();
        let starts = [range.start].into_iter().chain(cuts.iter().map(|cut| cut.end));
        starts.zip(cuts.iter().map(|cut| cut.start).chain([range.end])).map(|(start, end)| start..end).collect()
    }

    fn body(&self, range: Range<usize>, depth: usize) -> Result<Body> {
        let range = self.trimmed(range);
        let text = &self.line[range.clone()];
        if depth > MAX_DEPTH {
            return Err(error!(Limit, "bracket-nesting-limit", limit = MAX_DEPTH).at(range));
        }
        let lower = text.to_lowercase();
        if NOTHING.contains(&lower.as_str()) || EVERYTHING.contains(&lower.as_str()) {
            return Ok(Body::Phrase(EVERYTHING.contains(&lower.as_str())));
        }
        if let Some(claim) = intervals(text) {
            let body = Parser { line: &claim, language: "" }.body(0..claim.len(), depth + 1);
            return body.map_err(|error| error.without_place().at(range));
        }
        let tokens = self.tokens(&range);
        let joins: [(Token, Join); 3] = [(Token::Or, Body::Any), (Token::Comma, Body::List), (Token::And, Body::All)];
        for (joiner, join) in joins {
            let mut parts = Self::split(&range, &tokens, |token| token == joiner);
            if parts.len() == 1 {
                continue;
            }
            let is_digit = |letter: char| letter.is_ascii_digit();
            for pair in parts.windows(2).filter(|_| joiner == Token::Comma) {
                if self.line[pair[0].clone()].ends_with(is_digit) && self.line[pair[1].clone()].starts_with(is_digit) {
                    let error = error!(Syntax, "ambiguous-comma").at(pair[0].end..pair[1].start);
                    return Err(error.with_hint(message!("hint-decimal-point")));
                }
            }
            // `x = 2, or x = 3`.
            for part in &mut parts {
                part.end = part.start + self.line[part.clone()].trim_end_matches([' ', ',']).len();
                let rest = self.line[part.clone()].trim_start();
                part.start =
                    part.end - rest.strip_prefix("and ").filter(|_| joiner == Token::Comma).unwrap_or(rest).len();
            }
            return parts.into_iter().map(|part| self.body(part, depth + 1)).collect::<Result<_>>().map(join);
        }
        if let Some(inner) = self.unwrapped(range.clone(), "([{") {
            return self.body(inner, depth + 1);
        }
        let relation = |(token, _): &(Token, _)| if let Token::Relation(sign) = token { Some(*sign) } else { None };
        let signs: Vec<_> = tokens.iter().filter_map(relation).collect();
        let mut parts = Self::split(&range, &tokens, |token| matches!(token, Token::Relation(_)));
        if depth == 0 && parts.len() > 1 && parts[0].is_empty() {
            parts.remove(0);
        }
        Ok(Body::Chain { sides: parts.into_iter().map(|part| self.side(part, &tokens)).collect::<Result<_>>()?, signs })
    }

    fn side(&self, range: Range<usize>, tokens: &Tokens) -> Result<Side> {
        let place = self.trimmed(range);
        let (mut source, mut at) = (String::new(), place.start);
        while let Some(letter) = self.line[at..place.end].chars().next() {
            let rest = &self.line[at..place.end];
            let is_loose =
                rest.starts_with("+- ") || source.trim_end().chars().next_back().is_none_or(|last| last == '(');
            let spellings = [("±", '+'), ("+/-", '+'), ("+-", '+'), ("\\pm", '+'), ("∓", '-'), ("\\mp", '-')];
            let is_sign = |(spelling, _): &(&str, char)| {
                rest.starts_with(spelling) && !rest.starts_with("\\pmod") && (*spelling != "+-" || is_loose)
            };
            if let Some((spelling, sign)) = spellings.into_iter().find(is_sign) {
                if source.trim_end().ends_with(['^', '/', '√']) {
                    return Err(error!(Syntax, "check-double-sign-misplaced").at(at..at + spelling.len()));
                }
                let gap = if ends_in_operand(&source) || sign == '-' { sign } else { ' ' };
                source += &format!("{gap}{EITHER}*");
                at += spelling.len();
                continue;
            }
            if letter == '|' && tokens.contains(&(Token::FactorBar, at..at)) {
                source.push('*');
            }
            source.push(letter);
            at += letter.len_utf8();
        }
        let typed = self.line[place.clone()].to_owned();
        let mut statements = parse_program(&source, false).map_err(|error| placed(error, &place, source == typed))?;
        match statements.pop().map(|statement| statement.kind).filter(|_| statements.is_empty()) {
            Some(StatementKind::Expression(expression)) => Ok(Side { expression, source, place, typed }),
            _ if typed.is_empty() => Err(error!(Syntax, "check-side-missing").at(place)),
            _ => Err(error!(Syntax, "check-not-expression", text = typed).at(place)),
        }
    }
}

/// `x ∈ (-∞, 1) ∪ [2, 3)` as inequalities, and `x ∈ ∅` in words.
fn intervals(text: &str) -> Option<String> {
    let (name, rest) = ["∈", " in ", "\\in "].into_iter().find_map(|sign| text.split_once(sign))?;
    let name = Some(name.trim()).filter(|name| steps::spelling::is_variable_name(name))?;
    if NOTHING.contains(&rest.trim()) {
        return Some(NOTHING[0].to_owned());
    }
    let interval = |part: &str| {
        let part = part.trim();
        let inner = part.strip_prefix(['(', '[', ']'])?.strip_suffix([')', ']', '['])?;
        let mut depth = 0;
        let mut ends = inner.split(|letter| {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            depth == 0 && matches!(letter, ',' | ';')
        });
        let (low, high) = ends.next().zip(ends.next()).filter(|_| ends.next().is_none())?;
        let is_infinite = |end: &str, signs: &[&str]| {
            let words = ["∞", "infinity", "inf", "oo", "\\infty"];
            signs.iter().any(|sign| end.trim().strip_prefix(sign).is_some_and(|word| words.contains(&word)))
        };
        let sign = |is_closed| if is_closed { "<=" } else { "<" };
        let low = (!is_infinite(low, &["-", "−"])).then(|| format!("{low} {} ", sign(part.starts_with('['))));
        let high = (!is_infinite(high, &["", "+"])).then(|| format!(" {} {high}", sign(part.ends_with(']'))));
        Some(match (low, high) {
            (None, None) => EVERYTHING[0].to_owned(),
            (low, high) => format!("{}{name}{}", low.unwrap_or_default(), high.unwrap_or_default()),
        })
    };
    let rest = rest.replace("\\cup", "∪").replace(" U ", "∪");
    Some(rest.split('∪').map(interval).collect::<Option<Vec<_>>>()?.join(" or "))
}
