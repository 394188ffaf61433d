//! Compiling statements, and the clauses of a comprehension.

use algebra::symbol::Symbol;

use super::code::{Action, Block, Item, Node, Operation, Place, Source, Target};
use super::compiler::Compiler;
use super::expressions::{operate, path};
use super::run::MOST_INDICES;
use crate::syntax::{Binary, Clause, Expression, Kind, Pattern, Statement, StatementKind, Update};

impl Compiler<'_, '_> {
    pub fn block(&mut self, statements: &[Statement], source: &str, depth: u32) -> Block {
        let action = |(index, statement): (usize, &Statement)| {
            // After an assignment such a line gets a note.
            let is_doubtful = index > 0 && statement.span.of(source).starts_with(['+', '-', '−']);
            self.statement(statement, source, depth.checked_sub(1).filter(|_| !is_doubtful)?)
        };
        statements.iter().enumerate().map(action).map(|action| action.unwrap_or(Action::GiveUp)).collect()
    }

    fn statement(&mut self, statement: &Statement, source: &str, depth: u32) -> Option<Action> {
        Some(match &statement.kind {
            StatementKind::Expression(expression) => match expression.as_name().map(|name| (name, name.as_str())) {
                Some((name, "break")) if self.is_free(name) => Action::Break,
                Some((name, "continue")) if self.is_free(name) => Action::Continue,
                // Outside a function it would print.
                _ if !self.is_in_callee() => return None,
                _ => Action::Value(self.expression(expression, depth)?),
            },
            StatementKind::Return(value) if self.is_in_callee() => {
                Action::Return(self.expression(value.as_ref()?, depth)?)
            }
            StatementKind::If(branches, otherwise) => self.branches(branches, otherwise.as_deref(), source, depth)?,
            StatementKind::Assign(Pattern::Unpack(targets, _), Expression { kind: Kind::Tuple(items), .. }) => {
                let ([first, second], [a, b]) = (&**targets, &**items) else { return None };
                let values = [self.expression(a, depth)?, self.expression(b, depth)?];
                Action::SetBoth([self.assigned(first, depth)?, self.assigned(second, depth)?], values)
            }
            StatementKind::Assign(target, value) => match self.appending(target, value, source, depth) {
                Some(action) => action,
                None => {
                    let value = self.expression(value, depth)?;
                    Action::Set(self.assigned(target, depth)?, value)
                }
            },
            StatementKind::Update(target, update, operand) => {
                let old = match target {
                    Pattern::Name(name) => self.read(name)?,
                    _ => Node::Item(self.written_item(target, depth)?),
                };
                let operation = match update {
                    Update::Add => Operation::Add,
                    Update::Subtract => Operation::Subtract,
                    Update::Multiply => Operation::Multiply,
                    Update::Divide => Operation::Divide,
                };
                let new = operate(old, operation, self.expression(operand, depth)?);
                Action::Set(self.assigned(target, depth)?, new)
            }
            StatementKind::While(condition, body) => {
                Action::While(self.expression(condition, depth)?, self.block(body, source, depth))
            }
            StatementKind::For(pattern, items, body) => {
                let (place, items) = self.header(pattern, items, depth)?;
                Action::For(place, items, self.block(body, source, depth))
            }
            _ => return None,
        })
    }

    fn branches(
        &mut self,
        branches: &[(Expression, Vec<Statement>)],
        otherwise: Option<&[Statement]>,
        source: &str,
        depth: u32,
    ) -> Option<Action> {
        let ((condition, body), rest) = branches.split_first()?;
        let (condition, yes) = (self.expression(condition, depth)?, self.block(body, source, depth));
        let no = match rest {
            [] => self.block(otherwise.unwrap_or_default(), source, depth),
            _ => [self.branches(rest, otherwise, source, depth.checked_sub(1)?).unwrap_or(Action::GiveUp)].into(),
        };
        Some(Action::If(condition, yes, no))
    }

    fn header(&mut self, pattern: &Pattern, items: &Expression, depth: u32) -> Option<(Place, Source)> {
        let Pattern::Name(name) = pattern else { return None };
        let source = match &items.ungrouped().kind {
            Kind::Binary(Binary::Range, low, high) => {
                Source::Range(self.expression(low, depth)?, self.expression(high, depth)?)
            }
            _ => Source::List(self.item(items, false, depth)?),
        };
        Some((self.target(name), source))
    }

    fn assigned(&mut self, target: &Pattern, depth: u32) -> Option<Target> {
        match target {
            Pattern::Name(name) => Some(Target::Word(self.target(name))),
            _ => self.written_item(target, depth).map(Target::Item),
        }
    }

    fn written_item(&mut self, target: &Pattern, depth: u32) -> Option<Item> {
        let (name, indices) = parts(target).filter(|(_, indices)| indices.len() <= MOST_INDICES)?;
        Some(Item(self.list(name, true)?, self.expressions(indices, depth)?))
    }

    /// `L = append(L, e)`, or the same on an item.
    fn appending(&mut self, target: &Pattern, value: &Expression, source: &str, depth: u32) -> Option<Action> {
        let Kind::Apply(call) = &value.kind else { return None };
        let ([list, added], [], "append") = (&*call.arguments, &*call.settings, call.name.as_str()) else {
            return None;
        };
        let ((name, indices), (own_name, own_indices)) = (parts(target)?, path(list)?);
        let text = |index: &Expression| index.span.of(source);
        let is_same = name == own_name && indices.iter().map(text).eq(own_indices.into_iter().flatten().map(text));
        (is_same && self.is_free(&call.name)).then_some(())?;
        Some(Action::Append(self.written_item(target, depth)?, self.expression(added, depth)?))
    }

    pub fn clauses(&mut self, item: &Expression, clauses: &[Clause], depth: u32) -> Option<Block> {
        let depth = depth.checked_sub(1)?;
        let action = match clauses.split_first() {
            None => Action::Emit(self.expression(item, depth)?),
            Some((Clause::If(condition), rest)) => {
                let condition = self.expression(condition, depth)?;
                let yes = self.clauses(item, rest, depth).unwrap_or_else(|| [Action::GiveUp].into());
                Action::If(condition, yes, Block::default())
            }
            Some((Clause::For(pattern, items), rest)) => {
                let (place, items) = self.header(pattern, items, depth)?;
                Action::For(place, items, self.clauses(item, rest, depth)?)
            }
        };
        Some([action].into())
    }
}

fn parts(target: &Pattern) -> Option<(&Symbol, &[Expression])> {
    match target {
        Pattern::Name(name) => Some((name, &[])),
        Pattern::Item(name, indices, _) => Some((name, indices)),
        Pattern::Unpack(..) => None,
    }
}
