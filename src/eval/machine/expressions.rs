//! Compiling expressions. What is known is folded on the way.

use algebra::domain::Scalar;
use algebra::symbol::Symbol;

use super::code::{Item, Node, Operation, Program, Relation};
use super::compiler::Compiler;
use super::run::{MOST_ARGUMENTS, MOST_INDICES, Run, item_of};
use crate::builtins::words::Word;
use crate::syntax::{Application, Binary, Expression, Kind, Operator, Unary};

const TRUE: Node = Node::Known(Word::Truth(true));
const FALSE: Node = Node::Known(Word::Truth(false));

fn integer(n: i64) -> Node {
    Node::Known(Word::Integer(n))
}

/// Operations from left to right.
struct Chain(Node, Vec<(Operation, Node)>);

impl Chain {
    #[inline]
    fn then(&mut self, operation: Operation, operand: Node) {
        if let (Node::Known(Word::Integer(left)), Node::Known(Word::Integer(right))) = (&mut self.0, &operand)
            && self.1.is_empty()
            && let Some(result) = operation.apply(*left, *right)
        {
            *left = result;
        } else {
            self.1.push((operation, operand));
        }
    }

    #[inline]
    fn node(self) -> Node {
        if self.1.is_empty() { self.0 } else { Node::Chain(Box::new(self.0), self.1.into()) }
    }
}

pub fn operate(left: Node, operation: Operation, right: Node) -> Node {
    let mut chain = Chain(left, Vec::new());
    chain.then(operation, right);
    chain.node()
}

/// What an operator does after another. `1/2f(3)` is refused as ambiguous.
pub fn operation_of(previous: Operator, operator: Operator) -> Option<Operation> {
    match (previous, operator) {
        (Operator::Divide, Operator::Juxtaposed) => None,
        (_, Operator::Times | Operator::Juxtaposed) => Some(Operation::Multiply),
        (_, Operator::Divide) => Some(Operation::Divide),
        (_, Operator::Quotient) => Some(Operation::Quotient),
        (_, Operator::Remainder) => Some(Operation::Remainder),
    }
}

fn choose(condition: Node, yes: Node, no: Node) -> Node {
    match condition {
        Node::Known(Word::Truth(truth)) => {
            if truth {
                yes
            } else {
                no
            }
        }
        _ => Node::Choice(Box::new([condition, yes, no])),
    }
}

/// Whether reducing it on the way is all that `mod` does to it.
fn is_arithmetic(body: &Expression, depth: u32) -> bool {
    let below = |part| depth > 0 && is_arithmetic(part, depth - 1);
    match &body.kind {
        Kind::Number(_) | Kind::Name(_) => true,
        Kind::Group(inner) | Kind::Unary(Unary::Negate, inner) => below(inner),
        Kind::Binary(Binary::Power, base, exponent) => below(base) && is_whole(exponent),
        Kind::Index(list, indices) => below(list) && indices.iter().all(is_whole),
        Kind::Sum(terms) => terms.iter().all(|(_, term)| below(term)),
        Kind::Product(factors) => factors
            .iter()
            .all(|(operator, factor)| matches!(operator, Operator::Times | Operator::Juxtaposed) && below(factor)),
        _ => false,
    }
}

/// Whether the ring of a `mod` around it has no say in it.
fn is_whole(part: &Expression) -> bool {
    !part.any(&mut |inner| matches!(inner.kind, Kind::Apply(_) | Kind::Choice(..)))
}

impl Compiler<'_, '_> {
    pub fn expression(&mut self, expression: &Expression, depth: u32) -> Option<Node> {
        let below = depth.checked_sub(1);
        Some(match &expression.kind {
            Kind::Number(Scalar::Small(n)) => integer(*n),
            Kind::Name(name) => self.read(name)?,
            Kind::Group(inner) => self.expression(inner, below?)?,
            Kind::Unary(Unary::Negate, inner) => {
                operate(integer(0), Operation::Subtract, self.expression(inner, below?)?)
            }
            Kind::Binary(Binary::Power, base, exponent) => {
                operate(self.expression(base, below?)?, Operation::Power, self.expression(exponent, below?)?)
            }
            Kind::Sum(terms) => {
                let (mut sum, rest) = match &**terms {
                    [(false, first), _, ..] => (Chain(self.expression(first, below?)?, Vec::new()), &terms[1..]),
                    _ => (Chain(integer(0), Vec::new()), &terms[..]),
                };
                for (is_subtracted, term) in rest {
                    let operation = if *is_subtracted { Operation::Subtract } else { Operation::Add };
                    sum.then(operation, self.expression(term, below?)?);
                }
                sum.node()
            }
            Kind::Product(factors) if factors.len() > 1 => {
                let mut product = Chain(self.expression(&factors[0].1, below?)?, Vec::new());
                for pair in factors.windows(2) {
                    let operation = operation_of(pair[0].0, pair[1].0)?;
                    product.then(operation, self.expression(&pair[1].1, below?)?);
                }
                product.node()
            }
            _ if self.is_plain => self.plain_expression(expression, below?)?,
            _ => return None,
        })
    }

    /// The word, if nothing in the node is left to look up.
    #[inline]
    pub fn settled(&self, node: Node) -> Option<Word> {
        if let Node::Known(word) = node {
            return Some(word);
        }
        Run::new(&Program::default(), self.evaluator.context, 0).word(&node)
    }

    fn condition(&mut self, expression: &Expression, depth: u32) -> Option<Node> {
        let node = self.expression(expression, depth)?;
        if self.is_direct { self.settled(node).map(Node::Known) } else { Some(node) }
    }

    pub fn direct_integer(&mut self, expression: &Expression, depth: u32) -> Option<i64> {
        let node = self.expression(expression, depth)?;
        self.settled(node)?.integer()
    }

    /// What means the same as on paper only where no ring is in use.
    fn plain_expression(&mut self, expression: &Expression, depth: u32) -> Option<Node> {
        Some(match &expression.kind {
            Kind::Boolean(truth) => Node::Known(Word::Truth(*truth)),
            Kind::Apply(application) => self.call(application, depth).or_else(|| self.question(expression, depth))?,
            Kind::Index(..) if self.is_direct => {
                let (name, indices) = path(expression)?;
                let mut value = self.present_value(name)?;
                for index in indices.into_iter().flatten() {
                    value = item_of(value, self.direct_integer(index, depth)?)?;
                }
                Node::Known(Word::of(value)?)
            }
            Kind::Index(..) => Node::Item(self.item(expression, false, depth)?),
            Kind::Choice(branches, otherwise) => self.choice(branches, otherwise, depth)?,
            // A sum as a modulus may get a note.
            Kind::Binary(Binary::Modulo, _, modulus) if matches!(modulus.kind, Kind::Sum(_)) => return None,
            Kind::Binary(Binary::Modulo, body, modulus) if is_arithmetic(body, depth) => {
                Node::Residue(Box::new([self.expression(body, depth)?, self.expression(modulus, depth)?]))
            }
            Kind::Binary(Binary::Modulo | Binary::In, ..) => self.question(expression, depth)?,
            Kind::Unary(Unary::Not, inner) => choose(self.condition(inner, depth)?, FALSE, TRUE),
            Kind::Binary(operator @ (Binary::And | Binary::Or), left, right) => {
                let (left, is_or) = (self.condition(left, depth)?, *operator == Binary::Or);
                if matches!(left, Node::Known(Word::Truth(truth)) if truth == is_or) {
                    return Some(left);
                }
                let right = choose(self.condition(right, depth)?, TRUE, FALSE);
                if is_or { choose(left, TRUE, right) } else { choose(left, right, FALSE) }
            }
            Kind::Binary(operator, left, right) => {
                let relation = Relation(match operator {
                    Binary::Equal => [false, true, false],
                    Binary::NotEqual => [true, false, true],
                    Binary::Less => [true, false, false],
                    Binary::LessOrEqual => [true, true, false],
                    Binary::Greater => [false, false, true],
                    Binary::GreaterOrEqual => [false, true, true],
                    _ => return None,
                });
                match [self.expression(left, depth)?, self.expression(right, depth)?] {
                    [Node::Known(a), Node::Known(b)] => {
                        Node::Known(Word::Truth(relation.holds(a.integer()?, b.integer()?)))
                    }
                    sides => Node::Compare(relation, Box::new(sides)),
                }
            }
            _ => return None,
        })
    }

    fn choice(&mut self, branches: &[(Expression, Expression)], otherwise: &Expression, depth: u32) -> Option<Node> {
        let Some(((condition, value), rest)) = branches.split_first() else { return self.expression(otherwise, depth) };
        match self.condition(condition, depth)? {
            Node::Known(Word::Truth(true)) => self.expression(value, depth),
            Node::Known(Word::Truth(false)) => self.choice(rest, otherwise, depth.checked_sub(1)?),
            condition => {
                let yes = self.expression(value, depth)?;
                Some(choose(condition, yes, self.choice(rest, otherwise, depth.checked_sub(1)?)?))
            }
        }
    }

    pub fn expressions<'x>(
        &mut self,
        parts: impl IntoIterator<Item = &'x Expression>,
        depth: u32,
    ) -> Option<Box<[Node]>> {
        parts.into_iter().map(|part| self.expression(part, depth)).collect()
    }

    /// A stored list, or an item of it.
    pub fn item(&mut self, expression: &Expression, is_written: bool, depth: u32) -> Option<Item> {
        let (name, indices) = path(expression)?;
        Some(Item(self.list(name, is_written)?, self.expressions(indices.into_iter().flatten(), depth)?))
    }

    fn call(&mut self, Application { name, arguments, settings, .. }: &Application, depth: u32) -> Option<Node> {
        if !settings.is_empty() {
            return None;
        }
        if let Some(routine) = self.callee(name, arguments.len()) {
            return Some(Node::Call(routine, self.expressions(arguments, depth)?));
        }
        let (builtin, run) = self.builtin(name).filter(|_| arguments.len() <= MOST_ARGUMENTS)?;
        if let ("len", [list], false) = (builtin.name, &**arguments, self.is_direct) {
            return self.item(list, false, depth).map(Node::Length);
        }
        let (run, mut integers) = (run?, [0; MOST_ARGUMENTS]);
        if !self.is_direct {
            return Some(Node::Builtin(run, self.expressions(arguments, depth)?));
        }
        for (integer, argument) in integers.iter_mut().zip(arguments) {
            *integer = self.direct_integer(argument, depth)?;
        }
        run(&integers[..arguments.len()]).map(Node::Known)
    }
}

/// The name and the indices of `L`, `L[i]`, `L[i][j]` or `L[i, j]`.
pub fn path(expression: &Expression) -> Option<(&Symbol, [Option<&Expression>; MOST_INDICES])> {
    let Kind::Index(list, indices) = &expression.kind else { return Some((expression.as_name()?, [None, None])) };
    match (&list.kind, &**indices) {
        (Kind::Name(name), [index]) => Some((name, [Some(index), None])),
        (Kind::Name(name), [row, column]) => Some((name, [Some(row), Some(column)])),
        (Kind::Index(list, rows), [column]) if rows.len() == 1 => Some((list.as_name()?, [rows.first(), Some(column)])),
        _ => None,
    }
}
