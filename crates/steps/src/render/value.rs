//! Any value, in canonical form.

use algebra::domain::Domain;
use algebra::mpoly::MonomialOrder;
use algebra::symbol::Symbol;

use super::grid::Grid;
use super::ring::rings_shown;
use super::{Notation, latex};
use crate::value::{Decimal, End, Factorization, Form, Interval, Rounded, Solution, Solutions, Span, Value};

/// The loosest operator in a piece of text, which decides where it needs brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Atom,
    Power,
    Product,
    Quotient,
    Sum,
}

pub struct Written {
    pub text: String,
    pub shape: Shape,
}

impl Written {
    pub fn atom(text: impl Into<String>) -> Self {
        Self { text: text.into(), shape: Shape::Atom }
    }

    pub fn is_negative(&self) -> bool {
        self.text.starts_with('-')
    }

    /// In brackets if it is looser than `loosest`, or negative where no sign may stand.
    pub fn within(self, loosest: Shape, signed: bool) -> String {
        if self.shape > loosest || self.is_negative() && !signed { format!("({})", self.text) } else { self.text }
    }
}

#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub notation: Notation,
    pub(super) order: Option<(MonomialOrder, &'a [Symbol])>,
}

/// A result with its ring, a line of text or of mathematics at a time.
pub fn result_lines(value: &Value, notation: Notation, ring_in_use: &Domain) -> Vec<String> {
    let printer = Printer::new(notation);
    let rings = rings_shown(value);
    let mut lines = match value {
        Value::Dictionary(dictionary) if rings.len() > 1 => {
            let line = |item: &Value| result_lines(item, notation, ring_in_use).join("; ");
            return vec![printer.dictionary(dictionary, line)];
        }
        Value::List(items) | Value::Tuple(items) if rings.len() > 1 => {
            let items = items.iter().map(|item| result_lines(item, notation, ring_in_use).join("; "));
            return vec![enclose(value, items.collect())];
        }
        Value::Solutions(solutions) => printer.solutions(solutions),
        Value::Plot(plot) if notation != Notation::Latex => super::plot::lines(plot, notation),
        Value::Arranged(arranged) => match &arranged.form {
            Form::Packed(_) => return result_lines(value.plain(), notation, ring_in_use),
            Form::Cases => {
                let part = |part: &Value| result_lines(part, notation, ring_in_use).join("; ");
                let case = |case: &Value| {
                    format!("{}: {}", printer.value(&case.as_slice()[0]).text, part(&case.as_slice()[1]))
                };
                return arranged.value.as_slice().iter().map(case).collect();
            }
            Form::OperationTable { operator, elements } => {
                printer.operation_table(*operator, elements, &arranged.value)
            }
            _ => vec![printer.value(value).text],
        },
        _ => vec![printer.value(value).text],
    };
    if let Some((ring, last)) = value.inner_residue_ring().zip(lines.last_mut()) {
        *last += &(notation.words(" in ") + &printer.value(&ring.name()).text);
    } else if let Some((ring, last)) =
        rings.iter().find(|ring| **ring != Domain::Rationals && *ring != ring_in_use).zip(lines.last_mut())
    {
        *last += &printer.suffix(ring);
    }
    lines
}

fn enclose(list: &Value, items: Vec<String>) -> String {
    match (list, items.join(", ")) {
        (Value::Tuple(_), only) if items.len() == 1 => format!("({only},)"),
        (Value::Tuple(_), items) => format!("({items})"),
        (_, items) => format!("[{items}]"),
    }
}

impl Printer<'_> {
    pub fn new(notation: Notation) -> Self {
        Self { notation, order: None }
    }

    /// On one line, and without its ring.
    pub fn value(&self, value: &Value) -> Written {
        let loose = |text: String| Written { text, shape: Shape::Sum };
        match value {
            Value::Nothing => Written::atom(self.notation.words("nothing")),
            Value::Boolean(truth) => Written::atom(self.notation.words(&truth.to_string())),
            Value::Number(number) => self.scalar(number, &Domain::Rationals),
            Value::Radical(radical) => self.radical(radical.form()),
            Value::Polynomial(polynomial) => self.polynomial(polynomial),
            Value::Fraction(fraction) => {
                let [numerator, denominator] = fraction.parts().map(|part| self.value(part));
                self.quotient(numerator, denominator)
            }
            Value::Decimal(decimal) => self.decimal(decimal),
            Value::Text(text) if self.notation == Notation::Latex => {
                Written::atom(format!("\\text{{``{}''}}", latex::escape(text)))
            }
            Value::Text(text) => {
                Written::atom(format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n")))
            }
            Value::List(items) | Value::Tuple(items) => Written::atom(
                self.typeset_matrix(value)
                    .unwrap_or_else(|| enclose(value, items.iter().map(|item| self.value(item).text).collect())),
            ),
            Value::Set(items) => Written::atom(self.braces(&self.joined(items))),
            Value::Dictionary(dictionary) => Written::atom(self.dictionary(dictionary, |item| self.value(item).text)),
            Value::Function(function) => self.function(function),
            Value::Ideal(generators) if self.notation == Notation::Latex => {
                Written::atom(format!("\\langle {} \\rangle", self.joined(generators)))
            }
            Value::Ideal(generators) => Written::atom(format!("ideal({})", self.joined(generators))),
            Value::Ring(ring) => Written::atom(self.structure(ring)),
            Value::Curve(curve) => self.curve(curve),
            Value::Point(point) => self.point(point.as_deref()),
            Value::Factorization(factorization) => self.factorization(factorization),
            Value::Arranged(arranged) => match &arranged.form {
                Form::Ordered(ranking) => {
                    Printer { order: Some((ranking.order, &ranking.variables)), ..*self }.value(&arranged.value)
                }
                Form::Powers(terms) => self.powers(terms),
                Form::Tree(tree) => self.tree(tree),
                Form::Factorial(n) => Written::atom(format!("{n}!")),
                Form::Terms(_) | Form::Packed(_) => self.value(value.plain()),
                Form::Exercise | Form::Word => match &arranged.value {
                    Value::Text(call) => Written::atom(self.notation.words(call)),
                    other => self.value(other),
                },
                Form::OperationTable { .. } | Form::Member(_) | Form::Cases | Form::Residue(_) => {
                    self.value(&arranged.value)
                }
            },
            Value::Equation(equation) => {
                let [left, right] = [&equation.left, &equation.right].map(|side| self.value(side).text);
                loose(self.relations([(left, right)], equation.modulus.as_ref()))
            }
            Value::Solution(solution) => loose(self.solution(solution)),
            Value::Solutions(solutions) => loose(self.solutions(solutions).join("; ")),
            Value::Plot(plot) => {
                let curves: Vec<_> = plot.curves.iter().map(|(equation, _)| self.value(equation).text).collect();
                loose(self.notation.words("plot of ") + &curves.join(", "))
            }
        }
    }

    pub(super) fn quotient(&self, numerator: Written, denominator: Written) -> Written {
        let text = match (self.notation, numerator.text.strip_prefix('-').filter(|_| numerator.shape < Shape::Sum)) {
            (Notation::Latex, Some(size)) => format!("-\\frac{{{size}}}{{{}}}", denominator.text),
            (Notation::Latex, None) => format!("\\frac{{{}}}{{{}}}", numerator.text, denominator.text),
            _ => format!("{}/{}", numerator.within(Shape::Product, true), denominator.within(Shape::Power, false)),
        };
        Written { text, shape: Shape::Quotient }
    }

    fn power(&self, base: &Value, exponent: i64) -> Written {
        let base = self.value(base);
        if exponent == 1 {
            return base;
        }
        let text = base.within(Shape::Atom, false) + &self.notation.superscript(&exponent.to_string(), true);
        Written { text, shape: Shape::Power }
    }

    /// `unit` times the factors, with a unit of 1 or -1 as a bare sign.
    fn product(&self, unit: Written, mut factors: Vec<Written>) -> Written {
        let bare_sign = unit.text == "1" || unit.text == "-1";
        if factors.is_empty() {
            return unit;
        }
        if unit.text == "1" && factors.len() == 1 {
            return factors.remove(0);
        }
        let is_integer = unit.text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
        let mut text = if bare_sign { unit.text.replace('1', "") } else { unit.within(Shape::Quotient, true) };
        for (index, factor) in factors.into_iter().enumerate() {
            let factor = factor.within(Shape::Product, false);
            let starts_with_digit = factor.starts_with(|first: char| first.is_ascii_digit());
            let after_bracket = text.trim_end_matches(|last| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(last)).ends_with(')');
            text += match self.notation {
                _ if index == 0 && bare_sign => "",
                Notation::Latex if !starts_with_digit => " ",
                Notation::Unicode if !starts_with_digit && (after_bracket || index == 0 && is_integer) => "",
                notation => notation.times(),
            };
            text += &factor;
        }
        Written { text, shape: Shape::Product }
    }

    /// A rational number has negative exponents; a rational function, a fraction bar.
    fn factorization(&self, factorization: &Factorization) -> Written {
        let Factorization { value, unit, factors } = factorization;
        let side = |unit: &Value, sign: i64| {
            let factors = factors.iter().filter(|(_, exponent)| exponent.signum() == sign);
            self.product(self.value(unit), factors.map(|(base, exponent)| self.power(base, exponent * sign)).collect())
        };
        match (value, unit.as_rational()) {
            (Value::Fraction(_), Some(unit)) => {
                self.quotient(side(&unit.numer().into(), 1), side(&unit.denom().into(), -1))
            }
            (Value::Fraction(_), None) => self.quotient(side(unit, 1), side(&1.into(), -1)),
            _ => self.product(
                self.value(unit),
                factors.iter().map(|(base, exponent)| self.power(base, *exponent)).collect(),
            ),
        }
    }

    fn powers(&self, terms: &[(Value, Value, i64)]) -> Written {
        let terms = terms.iter().map(|(coefficient, base, exponent)| match *exponent {
            0 => self.value(coefficient),
            1.. => self.product(self.value(coefficient), vec![self.power(base, *exponent)]),
            _ => match coefficient.as_rational().filter(|rational| *rational.denom() != 1) {
                Some(rational) => {
                    let below = self.product(self.value(&rational.denom().into()), vec![self.power(base, -exponent)]);
                    self.quotient(self.value(&rational.numer().into()), below)
                }
                None => self.quotient(self.value(coefficient), self.power(base, -exponent)),
            },
        });
        terms.reduce(join_terms).unwrap_or_else(|| Written::atom("0"))
    }

    fn decimal(&self, decimal: &Decimal) -> Written {
        let real = self.real_decimal(&decimal.real, decimal.digits);
        if decimal.imaginary.is_zero() {
            return real;
        }
        let size = self.real_decimal(&decimal.imaginary, decimal.digits);
        let imaginary = self.product(size, vec![Written::atom(self.imaginary_unit())]);
        if decimal.real.is_zero() { imaginary } else { join_terms(real, imaginary) }
    }

    fn real_decimal(&self, interval: &Interval, digits: u32) -> Written {
        let coarse = || Rounded::of(&Interval::exact(interval.middle()), 1).filter(|_| !interval.contains_zero());
        let Some(Rounded { negative, digits, exponent }) = Rounded::of(interval, digits).or_else(coarse) else {
            return Written::atom("0.0");
        };
        let sign = if negative { "-" } else { "" };
        match exponent {
            -5..0 => Written::atom(format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize))),
            0.. if exponent == 0 || exponent + 1 < digits.len() as i64 => {
                let (whole, fraction) = digits.split_at(exponent as usize + 1);
                Written::atom(format!("{sign}{whole}.{fraction}"))
            }
            _ => {
                let (times, power) = (self.notation.times(), self.notation.superscript(&exponent.to_string(), true));
                Written {
                    text: format!("{sign}{}.{}{times}10{power}", &digits[..1], &digits[1..]),
                    shape: Shape::Product,
                }
            }
        }
    }

    fn relations(&self, sides: impl IntoIterator<Item = (String, String)>, modulus: Option<&Value>) -> String {
        let sign = match (self.notation, modulus) {
            (Notation::Unicode, Some(_)) => "≡",
            (Notation::Latex, Some(_)) => "\\equiv",
            _ => "=",
        };
        let relations: Vec<_> = sides.into_iter().map(|(left, right)| format!("{left} {sign} {right}")).collect();
        let modulo = modulus.map(|modulus| self.notation.modulo(&self.value(modulus).text));
        relations.join(if self.notation == Notation::Latex { ",\\quad " } else { ", " }) + &modulo.unwrap_or_default()
    }

    fn solution(&self, solution: &Solution) -> String {
        let sides = solution
            .assignments
            .iter()
            .map(|(name, value)| (self.notation.name(name.as_str()), self.value(value).text));
        self.relations(sides, solution.modulus.as_ref())
    }

    /// `(x, y) -> (x + y, x)`.
    fn map(&self, images: &Solution) -> String {
        let sides =
            images.assignments.iter().map(|(name, value)| (self.notation.name(name.as_str()), self.value(value).text));
        let (names, values): (Vec<_>, Vec<_>) = sides.unzip();
        let arrow = self.notation.sign('↦').unwrap_or_else(|| '↦'.to_string());
        format!("({}) {} ({})", names.join(", "), arrow.trim_end(), values.join(", "))
    }

    fn part(&self, part: &crate::value::Part) -> String {
        let solved = part
            .solution
            .assignments
            .iter()
            .map(|(name, value)| (self.notation.name(name.as_str()), self.value(value).text));
        let conditions = part.conditions.iter().map(|f| (self.value(f).text, "0".to_owned()));
        let multiplicity = part.multiplicity.map(|count| self.notation.words(&format!(" (multiplicity {count})")));
        self.relations(solved.chain(conditions), None) + &multiplicity.unwrap_or_default()
    }

    fn solutions(&self, solutions: &Solutions) -> Vec<String> {
        let words = |words: &str| self.notation.words(words);
        match solutions {
            Solutions::Listed(list) if list.is_empty() => vec![words("no solution")],
            Solutions::Listed(list) => list.iter().map(|solution| self.solution(solution)).collect(),
            Solutions::Parts(parts) => parts.iter().map(|part| self.part(part)).collect(),
            Solutions::Spans { unknown, spans, are_whole } => {
                spans.iter().map(|span| self.span(unknown, span, *are_whole)).collect()
            }
            Solutions::Recurrence { starts, next, previous } => {
                let starts = starts.iter().map(|start| words("from ") + &self.solution(start));
                let maps = [words("by repeating ") + &self.map(next), words("or its inverse ") + &self.map(previous)];
                std::iter::once(words("infinitely many solutions")).chain(starts).chain(maps).collect()
            }
            Solutions::Infinite { dimension, basis, over_complex } => vec![
                words(if *over_complex { "infinitely many solutions over C" } else { "infinitely many solutions" }),
                words(&format!("dimension {dimension}")),
                words("basis ") + &self.value(basis).text,
            ],
        }
    }

    fn span(&self, unknown: &Symbol, span: &Span, are_whole: bool) -> String {
        let name = self.notation.name(unknown.as_str());
        let sign = |end: &End, signs: [char; 2]| {
            let sign = signs[usize::from(end.is_closed)];
            self.notation.sign(sign).map_or_else(|| sign.to_string(), |spelt| spelt.trim_end().to_owned())
        };
        let [below, above] = [['<', '≤'], ['>', '≥']];
        let text = |end: &End| self.value(&end.value).text;
        match (&span.low, &span.high) {
            (None, None) => self.notation.words(if are_whole { "all integers" } else { "all real numbers" }),
            (Some(point), _) if span.as_point().is_some() => format!("{name} = {}", text(point)),
            (Some(low), None) => format!("{name} {} {}", sign(low, above), text(low)),
            (None, Some(high)) => format!("{name} {} {}", sign(high, below), text(high)),
            (Some(low), Some(high)) => {
                format!("{} {} {name} {} {}", text(low), sign(low, below), sign(high, below), text(high))
            }
        }
    }

    fn operation_table(&self, operator: char, elements: &[Value], rows: &Value) -> Vec<String> {
        let cells = |first: String, rest: &[Value]| {
            [first].into_iter().chain(rest.iter().map(|cell| self.value(cell).text)).collect()
        };
        let sign = if operator == '*' { self.notation.times().trim().to_owned() } else { operator.to_string() };
        let header: Vec<String> = cells(sign, elements);
        let rows = elements.iter().zip(rows.as_list().unwrap_or_default());
        let rows: Vec<Vec<String>> =
            rows.map(|(label, row)| cells(self.value(label).text, row.as_list().unwrap_or_default())).collect();
        if self.notation != Notation::Latex {
            return Grid::with_row_labels(header, rows).lines(self.notation, None);
        }
        let body: Vec<_> = rows.iter().map(|row| row.join(" & ")).collect();
        let columns = "r".repeat(elements.len());
        vec![format!(
            "\\begin{{array}}{{r|{columns}}} {} \\\\ \\hline {} \\end{{array}}",
            header.join(" & "),
            body.join(" \\\\ ")
        )]
    }
}

pub(super) fn join_terms(sum: Written, term: Written) -> Written {
    let (sign, size) = term.text.strip_prefix('-').map_or(('+', &*term.text), |size| ('-', size));
    Written { text: format!("{} {sign} {size}", sum.text), shape: Shape::Sum }
}
