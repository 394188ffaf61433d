//! Running compiled code. `None` stands for anything that words cannot do, an overflow or an error alike.

use std::sync::Arc;

use kernel::Context;
use steps::value::Value;

use super::code::{Action, Item, Node, Operation, Place, Program, Source, Target};
use crate::builtins::words::{Word, power_modulo};
use crate::eval::functions::MAX_CALL_DEPTH;
use crate::eval::lists::MAX_LOOP_STEPS;

pub const MOST_ARGUMENTS: usize = 4;
pub const MOST_INDICES: usize = 2;
/// The stack that must be left before a call starts.
const CALL_STACK_BYTES: usize = 256 << 10;
/// A pass that changes more items is left to the general path, where its inner loops get programs of their own.
const MOST_CHANGES: usize = 1 << 18;

enum Flow {
    Next(Option<Word>),
    Return(Word),
    Break,
    Continue,
}

/// A list, and indices from 1 into it; 0 where there is none.
type Address = (usize, [i64; MOST_INDICES]);

pub struct Run<'r> {
    program: &'r Program,
    pub context: &'r Context,
    /// The outer words, and then the slots of each call. One that holds no word is `None`.
    pub slots: Vec<Option<Word>>,
    pub lists: Vec<Value>,
    pub emitted: Vec<Value>,
    first_local: usize,
    calls: usize,
    /// What this pass has done to the lists: the item that was there, or `None` for one appended.
    changes: Vec<(Address, Option<Word>)>,
    before: Vec<Option<Word>>,
}

#[inline]
pub fn item_of(list: &Value, index: i64) -> Option<&Value> {
    let Value::List(items) = list else { return None };
    items.get(usize::try_from(index).ok()?.checked_sub(1)?)
}

impl<'r> Run<'r> {
    /// Inside so many calls of the general path.
    pub fn new(program: &'r Program, context: &'r Context, calls: usize) -> Self {
        let (slots, lists, emitted, changes, before) = Default::default();
        Self { program, context, slots, lists, emitted, first_local: 0, calls, changes, before }
    }

    /// One pass of the program's loop, with its name at this word. One that fails leaves no trace.
    pub fn pass(&mut self, word: Option<Word>) -> bool {
        let (program, emitted, calls) = (self.program, self.emitted.len(), self.calls);
        self.before.clone_from(&self.slots);
        self.changes.clear();
        if word.is_some() {
            self.slots[0] = word;
        }
        if let Some(None) = self.iteration(&program.routines[0].body) {
            return true;
        }
        std::mem::swap(&mut self.slots, &mut self.before);
        self.emitted.truncate(emitted);
        (self.first_local, self.calls) = (0, calls);
        while let Some((address, old)) = self.changes.pop() {
            match (self.changeable(address), old) {
                (Some(item), Some(old)) => *item = old.value(),
                (Some(Value::List(items)), None) => drop(Arc::make_mut(items).pop()),
                _ => unreachable!("the change was made there"),
            }
        }
        false
    }

    /// Runs a routine whose arguments are the slots from `first` on.
    pub fn call(&mut self, routine: usize, first: usize) -> Option<Word> {
        let has_room = stacker::remaining_stack().is_some_and(|bytes| bytes >= CALL_STACK_BYTES);
        if !has_room || self.calls >= MAX_CALL_DEPTH || self.context.cancel.is_stopped() {
            return None;
        }
        let routine = &self.program.routines[routine];
        while self.slots.len() < first + routine.slots {
            self.slots.push(None);
        }
        let outer = std::mem::replace(&mut self.first_local, first);
        self.calls += 1;
        let flow = self.block(&routine.body)?;
        (self.calls, self.first_local) = (self.calls - 1, outer);
        self.slots.truncate(first);
        if let Flow::Next(Some(word)) | Flow::Return(word) = flow { Some(word) } else { None }
    }

    #[inline(always)]
    fn slot(&mut self, place: Place) -> &mut Option<Word> {
        match place {
            Place::Local(index) => &mut self.slots[self.first_local + index],
            Place::Outer(index) => &mut self.slots[index],
        }
    }

    #[inline(always)]
    pub fn integer(&mut self, node: &Node) -> Option<i64> {
        match node {
            Node::Known(word) => word.integer(),
            Node::Read(place) => (*self.slot(*place))?.integer(),
            Node::Chain(first, rest) => self.chain(first, rest),
            _ => self.word(node)?.integer(),
        }
    }

    #[inline(never)]
    fn chain(&mut self, first: &Node, rest: &[(Operation, Node)]) -> Option<i64> {
        let mut result = self.integer(first)?;
        for (operation, operand) in rest {
            result = operation.apply(result, self.integer(operand)?)?;
        }
        Some(result)
    }

    fn truth(&mut self, node: &Node) -> Option<bool> {
        match node {
            Node::Compare(relation, sides) => Some(relation.holds(self.integer(&sides[0])?, self.integer(&sides[1])?)),
            _ => self.word(node)?.truth(),
        }
    }

    pub fn word(&mut self, node: &Node) -> Option<Word> {
        match node {
            Node::Known(word) => Some(*word),
            Node::Read(place) => *self.slot(*place),
            Node::Chain(first, rest) => self.chain(first, rest).map(Word::Integer),
            Node::Compare(..) => self.truth(node).map(Word::Truth),
            Node::Choice(parts) => {
                let chosen = if self.truth(&parts[0])? { &parts[1] } else { &parts[2] };
                self.word(chosen)
            }
            Node::Residue(parts) => {
                let modulus = self.integer(&parts[1]).filter(|&modulus| modulus > 1)?;
                self.residue(&parts[0], modulus).map(Word::Integer)
            }
            Node::Item(item) => Word::of(self.item(item)?),
            Node::Length(item) => match self.item(item)? {
                Value::List(items) => Some(Word::Integer(items.len() as i64)),
                _ => None,
            },
            Node::Builtin(run, arguments) => {
                let mut integers = [0; MOST_ARGUMENTS];
                for (place, argument) in arguments.iter().enumerate() {
                    integers[place] = self.integer(argument)?;
                }
                run(&integers[..arguments.len()])
            }
            Node::Call(routine, arguments) => {
                let first = self.slots.len();
                for argument in arguments {
                    let word = self.word(argument)?;
                    self.slots.push(Some(word));
                }
                self.call(*routine, first)
            }
            Node::Question(question) => self.answer(question),
        }
    }

    fn residue(&mut self, body: &Node, modulus: i64) -> Option<i64> {
        let Node::Chain(first, rest) = body else { return Some(self.integer(body)?.rem_euclid(modulus)) };
        let mut result = self.residue(first, modulus)?;
        for (operation, operand) in rest {
            let left = i128::from(result);
            let whole = match operation {
                Operation::Power => power_modulo(result, self.integer(operand)?, modulus)?.into(),
                Operation::Add => left + i128::from(self.residue(operand, modulus)?),
                Operation::Subtract => left - i128::from(self.residue(operand, modulus)?),
                Operation::Multiply => left * i128::from(self.residue(operand, modulus)?),
                Operation::Divide | Operation::Quotient | Operation::Remainder => return None,
            };
            result = whole.rem_euclid(modulus.into()) as i64;
        }
        Some(result)
    }

    fn address(&mut self, Item(list, indices): &Item) -> Option<Address> {
        let mut path = [0; MOST_INDICES];
        for (place, index) in indices.iter().enumerate() {
            path[place] = self.integer(index).filter(|&index| index > 0)?;
        }
        Some((*list, path))
    }

    fn item(&mut self, item: &Item) -> Option<&Value> {
        let (list, path) = self.address(item)?;
        path[..item.1.len()].iter().try_fold(&self.lists[list], |list, &index| item_of(list, index))
    }

    fn changeable(&mut self, (list, path): Address) -> Option<&mut Value> {
        path.into_iter().take_while(|&index| index > 0).try_fold(&mut self.lists[list], |list, index| match list {
            Value::List(items) => Arc::make_mut(items).get_mut(index as usize - 1),
            _ => None,
        })
    }

    fn change(&mut self, item: &Item, word: Word, is_appended: bool) -> Option<()> {
        let (context, address) = (self.context, self.address(item).filter(|_| self.changes.len() < MOST_CHANGES)?);
        let old = match self.changeable(address)? {
            Value::List(items) if is_appended => {
                context.check_length(items.len() as f64 + 1.0).ok()?;
                Arc::make_mut(items).push(word.value());
                None
            }
            slot => {
                let old = Word::of(slot).filter(|_| !is_appended)?;
                *slot = word.value();
                Some(old)
            }
        };
        self.changes.push((address, old));
        Some(())
    }

    /// The general path gives an outer name its first word, which may get a note.
    #[inline]
    fn set(&mut self, place: Place, word: Word) -> Option<()> {
        let old = self.slot(place).replace(word);
        (old.is_some() || matches!(place, Place::Local(_))).then_some(())
    }

    fn block(&mut self, actions: &[Action]) -> Option<Flow> {
        let mut last = None;
        for action in actions {
            let flow = match action {
                Action::Value(node) => Flow::Next(Some(self.word(node)?)),
                Action::Return(node) => Flow::Return(self.word(node)?),
                Action::If(condition, yes, no) => match if self.truth(condition)? { yes } else { no } {
                    body if body.is_empty() => Flow::Next(None),
                    body => self.block(body)?,
                },
                Action::Set(Target::Word(place), node) => {
                    let word = self.word(node)?;
                    self.set(*place, word).map(|()| Flow::Next(None))?
                }
                other => self.perform(other)?,
            };
            let Flow::Next(word) = flow else { return Some(flow) };
            last = word;
        }
        Some(Flow::Next(last))
    }

    /// The actions that [`Self::block`] leaves out, to keep the frame of a recursion small.
    #[inline(never)]
    fn perform(&mut self, action: &Action) -> Option<Flow> {
        match action {
            Action::Set(Target::Item(item), node) | Action::Append(item, node) => {
                let word = self.word(node)?;
                self.change(item, word, matches!(action, Action::Append(..)))?;
            }
            Action::SetBoth(targets, nodes) => {
                for (target, word) in targets.iter().zip([self.word(&nodes[0])?, self.word(&nodes[1])?]) {
                    match target {
                        Target::Word(place) => self.set(*place, word)?,
                        Target::Item(item) => self.change(item, word, false)?,
                    }
                }
            }
            Action::Emit(node) => {
                let word = self.word(node)?;
                self.emitted.push(word.value());
                self.context.check_length(self.emitted.len() as f64).ok()?;
            }
            Action::While(condition, body) => {
                while self.truth(condition)? {
                    if let Some(ending) = self.iteration(body)? {
                        return Some(ending);
                    }
                }
            }
            Action::For(place, Source::Range(low, high), body) => {
                let (low, high) = (self.integer(low)?, self.integer(high)?);
                (high as f64 - (low as f64) < MAX_LOOP_STEPS).then_some(())?;
                return self.each(*place, (low..=high).map(|step| Some(Word::Integer(step))), body);
            }
            Action::For(place, Source::List(item), body) => {
                let Value::List(items) = self.item(item)?.clone() else { return None };
                return self.each(*place, items.iter().map(Word::of), body);
            }
            Action::Break => return Some(Flow::Break),
            Action::Continue => return Some(Flow::Continue),
            Action::GiveUp => return None,
            Action::Value(_) | Action::Return(_) | Action::If(..) | Action::Set(Target::Word(_), _) => {
                return self.block(std::slice::from_ref(action));
            }
        }
        Some(Flow::Next(None))
    }

    /// The loop's name gets its old meaning back.
    fn each(&mut self, place: Place, words: impl Iterator<Item = Option<Word>>, body: &[Action]) -> Option<Flow> {
        let (hidden, mut ending) = (*self.slot(place), None);
        for word in words {
            *self.slot(place) = Some(word?);
            ending = self.iteration(body)?;
            if ending.is_some() {
                break;
            }
        }
        *self.slot(place) = hidden;
        ending.or(Some(Flow::Next(None)))
    }

    /// One pass of a loop, and what the loop ends with if it ends.
    #[inline]
    fn iteration(&mut self, body: &[Action]) -> Option<Option<Flow>> {
        if self.context.cancel.is_stopped() {
            return None;
        }
        Some(match self.block(body)? {
            Flow::Next(_) | Flow::Continue => None,
            Flow::Break => Some(Flow::Next(None)),
            flow @ Flow::Return(_) => Some(flow),
        })
    }
}
