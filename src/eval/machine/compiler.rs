//! Resolving names, for a whole program or for one expression that is worked out at once.

use std::sync::Arc;

use algebra::symbol::Symbol;
use steps::value::Value;

use super::code::{Block, Node, Outer, Place, Program, Routine};
use crate::builtins::words::Word;
use crate::eval::application::Known;
use crate::eval::origin::Origin;
use crate::eval::scope::{Entry, Scope};
use crate::eval::symbolic::divides_letter;
use crate::eval::{Binding, Evaluator};
use crate::syntax::Function;

/// Bounds the stack that the code of one call takes.
pub const BODY_DEPTH: u32 = 32;

/// The names of the function that is being compiled.
struct Frame {
    locals: Vec<Symbol>,
    /// Those that were taken to be global.
    foreign: Vec<Symbol>,
}

pub struct Compiler<'e, 'a> {
    pub evaluator: &'e Evaluator<'a>,
    /// Names stand for their present values, so that everything folds to a constant and nothing is allocated.
    pub is_direct: bool,
    /// No ring gives a comparison or a call another meaning, and nobody watches them.
    pub is_plain: bool,
    /// Functions share the names of the first routine, which is a loop outside any function.
    is_top_level: bool,
    program: Program,
    /// The routines after the first. Each is compiled once the one that calls it is done.
    callees: Vec<Arc<Function>>,
    frame: Option<Frame>,
}

impl Outer {
    pub fn entry<'s>(&self, scope: &'s Scope) -> Option<&'s Entry> {
        if self.is_global { scope.global(&self.name) } else { scope.get(&self.name) }
    }

    /// Its value, unless that has come from a polynomial.
    pub fn value<'s>(&self, scope: &'s Scope) -> Option<&'s Value> {
        match self.entry(scope)? {
            Entry { binding: Binding::Value(value), origin: Origin::Plain | Origin::Written, .. } => Some(value),
            _ => None,
        }
    }
}

fn register(known: &mut Vec<Outer>, outer: Outer) -> usize {
    let Some(index) = known.iter().position(|other| other.name == outer.name && other.is_global == outer.is_global)
    else {
        known.push(outer);
        return known.len() - 1;
    };
    known[index].is_written |= outer.is_written;
    index
}

impl<'e, 'a> Compiler<'e, 'a> {
    #[inline]
    pub fn new(evaluator: &'e Evaluator<'a>, is_direct: bool) -> Self {
        let (is_plain, program, callees) = (evaluator.is_plain(), Program::default(), Vec::new());
        Self { evaluator, is_direct, is_plain, is_top_level: false, program, callees, frame: None }
    }

    /// The name of a `for` loop gets the first slot.
    pub fn of_loop(mut self, name: Option<&Symbol>, pass: &dyn Fn(&mut Self) -> Option<Block>) -> Option<Program> {
        self.is_top_level = !self.scope().is_in_function();
        name.map(|name| self.target(name));
        let body = pass(&mut self)?;
        self.finish(Routine { slots: 0, body })
    }

    pub fn of_function(mut self, function: &Function, locals: Vec<Symbol>) -> Option<Program> {
        let first = self.routine(function, locals)?;
        self.finish(first)
    }

    fn routine(&mut self, function: &Function, locals: Vec<Symbol>) -> Option<Routine> {
        self.frame = Some(Frame { locals, foreign: Vec::new() });
        let body = self.block(&function.body, &function.source, BODY_DEPTH);
        let Frame { locals, foreign } = self.frame.take()?;
        // A name that is read before it is set is global on the first pass of a loop only.
        let is_fixed = !foreign.iter().any(|name| locals.contains(name)) && divides_letter(function).is_none();
        is_fixed.then_some(Routine { slots: locals.len(), body })
    }

    fn finish(mut self, first: Routine) -> Option<Program> {
        self.program.routines.push(first);
        while let Some(function) = self.callees.get(self.program.routines.len() - 1).cloned() {
            let routine = self.routine(&function, function.parameters.clone());
            self.program.routines.push(routine.unwrap_or_default());
        }
        let Program { words, lists, assumed, .. } = &self.program;
        let all = || words.iter().chain(lists).chain(assumed.iter().map(|(outer, _)| outer));
        let has_one_role = |outer: &Outer| all().filter(|other| other.name == outer.name).count() == 1;
        all().filter(|outer| outer.is_written).all(has_one_role).then_some(self.program)
    }

    fn scope(&self) -> &'e Scope {
        &self.evaluator.state.scope
    }

    pub fn is_in_callee(&self) -> bool {
        self.frame.is_some()
    }

    fn local(&self, name: &Symbol) -> Option<usize> {
        self.frame.as_ref()?.locals.iter().rposition(|local| local == name)
    }

    fn outer(&mut self, name: &Symbol) -> Option<Outer> {
        if self.local(name).is_some() {
            return None;
        }
        self.frame.iter_mut().for_each(|frame| frame.foreign.push(name.clone()));
        Some(Outer { name: name.clone(), is_global: self.is_in_callee() && !self.is_top_level, is_written: false })
    }

    #[inline]
    pub fn present_value(&self, name: &Symbol) -> Option<&'e Value> {
        // A ring's generator or variable may hide the name.
        let is_clear =
            self.is_plain || self.evaluator.ambient.is_empty() && self.evaluator.domain().extension().is_none();
        Outer { name: name.clone(), is_global: false, is_written: false }.value(self.scope()).filter(|_| is_clear)
    }

    pub fn read(&mut self, name: &Symbol) -> Option<Node> {
        if self.is_direct {
            return Word::of(self.present_value(name)?).map(Node::Known);
        }
        if let Some(slot) = self.local(name) {
            return Some(Node::Read(Place::Local(slot)));
        }
        let outer = self.outer(name)?;
        let is_word = outer.value(self.scope()).and_then(Word::of).is_some()
            || self.program.words.iter().any(|known| known.name == *name);
        is_word.then(|| Node::Read(Place::Outer(register(&mut self.program.words, outer))))
    }

    pub fn target(&mut self, name: &Symbol) -> Place {
        match (self.local(name), &mut self.frame) {
            (Some(slot), _) => Place::Local(slot),
            (None, Some(Frame { locals, .. })) => {
                locals.push(name.clone());
                Place::Local(locals.len() - 1)
            }
            (None, None) => {
                let outer = Outer { name: name.clone(), is_global: false, is_written: true };
                Place::Outer(register(&mut self.program.words, outer))
            }
        }
    }

    /// A function that changed a list would change a copy of its own.
    pub fn list(&mut self, name: &Symbol, is_written: bool) -> Option<usize> {
        let outer = Outer { is_written, ..self.outer(name)? };
        let suits = matches!(outer.value(self.scope())?, Value::List(_)) && !(is_written && self.is_in_callee());
        suits.then(|| register(&mut self.program.lists, outer))
    }

    /// Whether the name stands for nothing of the user's.
    pub fn is_free(&mut self, name: &Symbol) -> bool {
        let outer = self.outer(name).filter(|outer| outer.entry(self.scope()).is_none());
        outer.map(|outer| self.assume(outer, None)).is_some()
    }

    fn assume(&mut self, outer: Outer, serial: Option<u64>) {
        let is_same = |(known, _): &(Outer, _)| known.name == outer.name && known.is_global == outer.is_global;
        if !self.is_direct && !self.program.assumed.iter().any(is_same) {
            self.program.assumed.push((outer, serial));
        }
    }

    pub fn builtin(&mut self, name: &Symbol) -> Option<Known> {
        self.evaluator.known_builtin(name).filter(|_| self.is_free(name))
    }

    /// The routine of a function of the user's with so many parameters. Where it is worked out at once, the rest of
    /// an expression may fail, and a long call would be wasted at each try.
    pub fn callee(&mut self, name: &Symbol, arguments: usize) -> Option<usize> {
        let outer = self.outer(name).filter(|_| !self.is_direct)?;
        let Binding::Function(function) = &outer.entry(self.scope())?.binding else { return None };
        self.assume(outer, Some(function.serial));
        if !self.callees.iter().any(|known| known.serial == function.serial) {
            self.callees.push(Arc::clone(function));
        }
        let index = self.callees.iter().position(|known| known.serial == function.serial)?;
        (function.parameters.len() == arguments).then_some(index + 1)
    }
}
