//! The formulas and rings of an exercise, as they are written.

use algebra::symbol::Symbol;
use steps::spelling::{is_variable_name, split_word};
use steps::trace::{Hole, Line, formula, words};
use steps::value::{self, Arranged, Form, Structure, Tree, Value};

use super::{Writer, items};
use crate::builtins;
use crate::eval::standard_ring;
use crate::syntax::{Binary, Expression, Kind, Operator, Unary};

fn call(name: &str, arguments: Vec<Tree>) -> Tree {
    Tree::Call(
        value::Application { name: Symbol::new(name), arguments, meaning: Tree::leaf(0), work: Vec::new() }.into(),
    )
}

impl Writer<'_> {
    pub(super) fn ring(&self, expression: &Expression) -> Option<Line> {
        let is_ring = expression.any(&mut |part| match &part.kind {
            Kind::Apply(application) => {
                application.name.as_str().eq_ignore_ascii_case("GF") || application.name.as_str() == "Q"
            }
            _ => part.as_name().is_some_and(|name| standard_ring(name.as_str()).is_some()),
        });
        is_ring.then(|| self.ring_name(expression))
    }

    fn ring_name(&self, expression: &Expression) -> Line {
        let all = |parts: &[Expression]| Hole::joined(parts.iter().map(|part| self.line(part)), ", ");
        match &expression.kind {
            Kind::Name(name) => {
                standard_ring(name.as_str()).map_or(self.line(expression), |ring: Structure| ring.into())
            }
            Kind::Group(inner) if items(inner).is_none() => formula!("({})", self.ring_name(inner)),
            Kind::Index(base, variables) => formula!("{}[{}]", self.ring_name(base), all(variables)),
            Kind::Product(parts) if parts.len() == 2 && parts[1].0 == Operator::Divide => {
                let modulus = parts[1].1.bracketed();
                match parts[1].1.ungrouped().kind {
                    Kind::Number(_) => formula!("{}/{}", self.ring_name(&parts[0].1), all(modulus)),
                    _ => formula!("{}/({})", self.ring_name(&parts[0].1), all(modulus)),
                }
            }
            Kind::Apply(application) if application.name.as_str() == "Q" => {
                formula!("{}({})", Structure::Domain(algebra::domain::Domain::Rationals), all(&application.arguments))
            }
            _ => self.line(expression),
        }
    }

    pub(super) fn line(&self, expression: &Expression) -> Line {
        let expression = expression.ungrouped();
        let all = |parts: &[Expression]| Hole::joined(parts.iter().map(|part| self.line(part)), ", ");
        let (operator, left, right) = match &expression.kind {
            Kind::List(items) => return formula!("[{}]", all(items)),
            Kind::Tuple(items) => return formula!("({})", all(items)),
            Kind::Number(_) => {
                let typed = expression.span.of(self.problem);
                let numeral = [("0b", 2), ("0o", 8), ("0x", 16)]
                    .into_iter()
                    .find_map(|(prefix, base)| Some((typed.strip_prefix(prefix)?, base)));
                return numeral
                    .map_or_else(|| self.tree(expression).into(), |(digits, base)| formula!("({})_{}", digits, base));
            }
            Kind::Text(text) => return Value::Text(text.clone()).into(),
            Kind::Binary(operator, left, right) => (*operator, left, right),
            _ => return self.tree(expression).into(),
        };
        let is_relation = |operator: &Binary| matches!(operator, Binary::Equation | Binary::Congruence | Binary::Equal);
        let signs = match (operator, &left.ungrouped().kind, &right.kind) {
            (Binary::Modulo, Kind::Binary(inner, a, b), _) if is_relation(inner) => {
                return formula!("{} ≡ {} (mod {})", self.line(a), self.line(b), self.line(right));
            }
            (_, _, Kind::Binary(Binary::Modulo, b, modulus)) if is_relation(&operator) => {
                return formula!("{} ≡ {} (mod {})", self.line(left), self.line(b), self.line(modulus));
            }
            (Binary::Equation | Binary::Equal, ..) => "{} = {}",
            (Binary::Congruence, ..) => "{} ≡ {}",
            (Binary::NotEqual, ..) => "{} ≠ {}",
            (Binary::Less, ..) => "{} < {}",
            (Binary::LessOrEqual, ..) => "{} ≤ {}",
            (Binary::Greater, ..) => "{} > {}",
            (Binary::GreaterOrEqual, ..) => "{} ≥ {}",
            (Binary::Divides, ..) => "{} ∣ {}",
            (Binary::And | Binary::Or, ..) => {
                let side = |side: &Expression| match &side.kind {
                    Kind::Group(_) => formula!("({})", self.line(side)),
                    _ => self.line(side),
                };
                let (first, second) = (side(left), side(right));
                return if operator == Binary::And {
                    words!("school-and", first, second)
                } else {
                    words!("school-or", first, second)
                };
            }
            _ => return self.tree(expression).into(),
        };
        formula!(signs, self.line(left), self.line(right))
    }

    /// What has no form on paper stays as it was typed.
    pub(super) fn tree(&self, expression: &Expression) -> Tree {
        self.arithmetic(expression).unwrap_or_else(|| {
            let typed = expression.span.of(self.problem);
            let is_atom = !typed.contains(' ') || matches!(expression.kind, Kind::Apply(_));
            let typed = if is_atom { typed.to_owned() } else { format!("({typed})") };
            Tree::leaf(Arranged { value: typed.into(), form: Form::Exercise })
        })
    }

    fn arithmetic(&self, expression: &Expression) -> Option<Tree> {
        let boxed = |part: &Expression| Box::new(self.tree(part));
        // `xy^2` is x·y², which only the evaluator makes of a word.
        let is_word = |part: &Expression| match &part.kind {
            Kind::Apply(application) => builtins::find(application.name.as_str()).is_none(),
            _ => part.as_name().is_some_and(|name| !is_variable_name(name.as_str())),
        };
        Some(match &expression.kind {
            Kind::Number(number) if !expression.span.of(self.problem).contains(|sign: char| !sign.is_ascii_digit()) => {
                Tree::Leaf(Value::Number(number.clone()))
            }
            Kind::Name(name) if is_word(expression) => {
                Tree::product(split_word(name.as_str())?.into_iter().map(Tree::leaf))
            }
            Kind::Name(name) => Tree::leaf(name),
            Kind::Group(inner) => self.tree(inner),
            Kind::Sum(terms) => Tree::Sum(
                terms
                    .iter()
                    .map(
                        |(is_subtracted, term)| {
                            if *is_subtracted { Tree::Negative(boxed(term)) } else { self.tree(term) }
                        },
                    )
                    .collect(),
            ),
            Kind::Product(factors) => {
                let mut trees = Vec::new();
                for (operator, factor) in factors {
                    match operator {
                        Operator::Times | Operator::Juxtaposed => trees.push(self.tree(factor)),
                        Operator::Divide if !is_word(factor) => {
                            // 1/2*3/4 is a product of two fractions.
                            let last = trees.iter().rposition(|tree| matches!(tree, Tree::Quotient(..)));
                            let above = trees.split_off(last.map_or(0, |at| (at + 1).min(trees.len() - 1)));
                            trees.push(Tree::Quotient(Tree::product(above).into(), boxed(factor)));
                        }
                        _ => return None,
                    }
                }
                monomial(trees)
            }
            Kind::Binary(Binary::Power, base, exponent) if !is_word(base) && !is_word(exponent) => {
                Tree::Power(boxed(base), boxed(exponent))
            }
            Kind::Unary(Unary::Negate, operand) => Tree::Negative(boxed(operand)),
            Kind::Unary(Unary::Root(degree), operand) if !is_word(operand) => Tree::Root(boxed(operand), *degree),
            Kind::Unary(Unary::Absolute, operand) => Tree::Absolute(boxed(operand)),
            Kind::Unary(Unary::Factorial, operand) if !is_word(operand) => call("!", vec![self.tree(operand)]),
            Kind::Apply(application) if application.settings.is_empty() => {
                match (builtins::find(application.name.as_str()).map(|builtin| builtin.name), &*application.arguments) {
                    (Some("sqrt"), [radicand]) => Tree::Root(boxed(radicand), 2),
                    (Some("root"), [radicand, degree]) => {
                        Tree::Root(boxed(radicand), degree.span.of(self.problem).trim_matches(['(', ')']).parse().ok()?)
                    }
                    (Some("abs"), [operand]) => Tree::Absolute(boxed(operand)),
                    (Some(name), arguments) => {
                        call(name, arguments.iter().map(|argument| self.tree(argument)).collect())
                    }
                    (None, [bracket]) => Tree::Product(vec![Tree::leaf(&application.name), self.tree(bracket)]),
                    (None, _) => return None,
                }
            }
            _ => return None,
        })
    }
}

/// A product, and as one value if it is a number times powers of distinct letters, which then needs no dots.
fn monomial(factors: Vec<Tree>) -> Tree {
    let is_above_one =
        |tree: &Tree| tree.as_leaf().and_then(Value::as_integer).is_some_and(|n| *n > 1 && *n < 1_000_000);
    let letter = |tree: &Tree| match tree {
        Tree::Power(base, exponent) if is_above_one(exponent) => base.as_leaf()?.as_variable(),
        _ => tree.as_leaf()?.as_variable(),
    };
    let first = factors.first().map(|first| if let Tree::Negative(size) = first { &**size } else { first });
    let powers = first.filter(|first| !is_above_one(first)).into_iter().chain(factors.iter().skip(1));
    let is_monomial =
        powers.map(letter).collect::<Option<Vec<_>>>().is_some_and(|letters| letters.is_sorted_by(|a, b| a < b));
    let product = Tree::product(factors);
    is_monomial.then(|| product.value(&kernel::Context::default()).ok()).flatten().map_or(product, Tree::Leaf)
}
