//! An expression as it was written, with the brackets that it needs.

use super::Notation;
use super::value::{Printer, Shape, Written, join_terms};
use crate::value::{Application, Tree};

impl Printer<'_> {
    pub(super) fn tree(&self, tree: &Tree) -> Written {
        match tree {
            Tree::Leaf(value) => self.value(value),
            Tree::Sum(terms) => {
                let join = |sum: Written, term: &Tree| match term {
                    Tree::Either(_) => {
                        Written { text: format!("{} {}", sum.text, self.either(term, " ")), shape: Shape::Sum }
                    }
                    _ => join_terms(sum, self.term_of_sum(term)),
                };
                terms
                    .split_first()
                    .map_or(Written::atom("0"), |(first, rest)| rest.iter().fold(self.term_of_sum(first), join))
            }
            Tree::Negative(part) => {
                let part = self.tree(part);
                let shape =
                    if part.shape == Shape::Quotient && !part.is_negative() { part.shape } else { Shape::Product };
                Written { text: format!("-{}", self.enclosed(part, Shape::Quotient, false)), shape }
            }
            Tree::Either(_) => Written { text: self.either(tree, ""), shape: Shape::Sum },
            Tree::Product(factors) => self.tree_product(factors),
            Tree::Quotient(above, below) => self.quotient(self.tree(above), self.tree(below)),
            Tree::Power(base, exponent) => {
                let (mut base, exponent) = (self.tree(base), self.tree(exponent));
                if base.text.starts_with(['√', '∛', '∜']) || base.text.starts_with("\\sqrt") {
                    base.shape = Shape::Power;
                }
                let raised = self.notation.superscript(&exponent.text, exponent.shape == Shape::Atom);
                Written { text: self.enclosed(base, Shape::Atom, false) + &raised, shape: Shape::Power }
            }
            Tree::Root(radicand, degree) => Written::atom(self.root_sign(self.tree(radicand), *degree)),
            Tree::Absolute(part) => Written::atom(match (self.notation, self.tree(part).text) {
                (Notation::Latex, inner) => format!("\\left|{inner}\\right|"),
                (_, inner) if inner.contains('|') => format!("abs({inner})"),
                (_, inner) => format!("|{inner}|"),
            }),
            Tree::Call(call) => self.application(call),
        }
    }

    /// As [`Written::within`], with brackets as tall as a fraction.
    fn enclosed(&self, written: Written, loosest: Shape, signed: bool) -> String {
        let (is_tall, length) = (written.text.contains("\\frac"), written.text.len());
        match written.within(loosest, signed) {
            text if is_tall && text.len() > length => format!("\\left({}\\right)", &text[1..=length]),
            text => text,
        }
    }

    fn term_of_sum(&self, term: &Tree) -> Written {
        let written = self.tree(term);
        match term {
            Tree::Either(_) => written,
            _ => Written {
                shape: written.shape.min(Shape::Quotient),
                text: self.enclosed(written, Shape::Quotient, true),
            },
        }
    }

    fn either(&self, tree: &Tree, gap: &str) -> String {
        let sign = self.notation.sign('±').unwrap_or_else(|| "±".to_owned());
        let parts = tree.parts().into_iter().map(|part| self.enclosed(self.tree(part), Shape::Quotient, false));
        sign + gap + &parts.collect::<String>()
    }

    fn tree_product(&self, factors: &[Tree]) -> Written {
        let loosest = if self.notation == Notation::Latex { Shape::Quotient } else { Shape::Product };
        let mut text = String::new();
        for (index, factor) in factors.iter().enumerate() {
            let next = self.enclosed(self.tree(factor), loosest, index == 0);
            let opens = |start: &str| next.strip_prefix(start).is_some_and(|rest| !rest.starts_with('-'));
            let is_bracket = (opens("(") || opens("\\left(")) && self.tree(factor).shape != Shape::Quotient;
            let is_letter =
                next.starts_with(char::is_alphabetic) || next.starts_with('√') || next.starts_with("\\sqrt");
            let follows_number = index == 1 && factors[0].as_leaf().is_some_and(|value| value.as_rational().is_some());
            let follows_call = index > 0 && matches!(factors[index - 1], Tree::Call(_) | Tree::Root(..));
            text += match self.notation {
                _ if index == 0 => "",
                Notation::Unicode | Notation::Latex if is_bracket && !follows_call || is_letter && follows_number => "",
                notation => notation.times(),
            };
            text += &next;
        }
        Written { text, shape: Shape::Product }
    }

    fn application(&self, call: &Application) -> Written {
        let arguments = call.arguments.iter().map(|argument| self.tree(argument));
        if call.name.as_str() == "!" {
            let operand: String = arguments.map(|operand| self.enclosed(operand, Shape::Atom, false)).collect();
            return Written { text: operand + "!", shape: Shape::Power };
        }
        let arguments: Vec<_> = arguments.map(|argument| argument.text).collect();
        if call.name.as_str() == "mod" {
            let word = if self.notation == Notation::Latex { " \\bmod " } else { " mod " };
            return Written::atom(format!("({})", arguments.join(word)));
        }
        let name = self.notation.name(call.name.as_str()).replace("\\textit", "\\textrm");
        Written::atom(format!("{name}({})", arguments.join(", ")))
    }
}
