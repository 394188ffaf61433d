//! The user's names, with the log that undoes a failed statement.

use std::sync::Arc;

use algebra::symbol::Symbol;
use kernel::Sorting;
use rustc_hash::FxHashMap;
use steps::value::Value;

use super::origin::Origin;
use crate::syntax::Function;

#[derive(Clone)]
pub enum Binding {
    Value(Value),
    Function(Arc<Function>),
    /// Declared by `vars`.
    Variable,
}

#[derive(Clone)]
pub struct Entry {
    pub binding: Binding,
    /// The statement that last set it.
    pub stamp: u64,
    pub(super) origin: Origin,
}

#[derive(Clone)]
struct Frame {
    names: Vec<(Symbol, Entry)>,
    /// Declared by `global`.
    shared: Vec<Symbol>,
}

/// A function sees its own names and the global ones, and sets only its own and those declared `global`.
#[derive(Clone, Default)]
pub struct Scope {
    globals: FxHashMap<Symbol, Entry>,
    frames: Vec<Frame>,
    undo: Vec<(Symbol, Option<Entry>)>,
    stamp: u64,
}

impl Scope {
    pub fn stamp(&self) -> u64 {
        self.stamp
    }

    pub fn is_in_function(&self) -> bool {
        !self.frames.is_empty()
    }

    pub fn local(&self, name: &Symbol) -> Option<&Entry> {
        self.frames.last()?.names.iter().find(|(local, _)| local == name).map(|(_, entry)| entry)
    }

    pub fn global(&self, name: &Symbol) -> Option<&Entry> {
        self.globals.get(name)
    }

    pub fn get(&self, name: &Symbol) -> Option<&Entry> {
        self.local(name).or_else(|| self.globals.get(name))
    }

    /// The global names in natural order.
    pub fn globals(&self) -> Vec<(&Symbol, &Entry)> {
        let mut globals: Vec<_> = self.globals.iter().collect();
        globals.order_by_key(|(name, _)| *name);
        globals
    }

    pub fn set(&mut self, name: &Symbol, binding: Binding) {
        self.set_with(name, binding, Origin::Plain);
    }

    pub(super) fn set_with(&mut self, name: &Symbol, binding: Binding, origin: Origin) {
        self.replace(name, Some(Entry { binding, stamp: self.stamp, origin }));
    }

    /// Lets the running function set a global name.
    pub fn share(&mut self, name: &Symbol) {
        self.frames.last_mut().into_iter().for_each(|frame| frame.shared.push(name.clone()));
    }

    /// Whether setting the name would make a copy of a global one.
    pub fn would_copy(&self, name: &Symbol) -> bool {
        self.frames.last().is_some_and(|frame| !frame.shared.contains(name))
            && self.local(name).is_none()
            && self.globals.contains_key(name)
    }

    /// Sets or removes a name in the innermost scope, and returns what it was there.
    pub fn replace(&mut self, name: &Symbol, entry: Option<Entry>) -> Option<Entry> {
        if let Some(Frame { names: frame, .. }) = self.frames.last_mut().filter(|frame| !frame.shared.contains(name)) {
            let old = frame.iter().position(|(local, _)| local == name).map(|index| frame.swap_remove(index).1);
            frame.extend(entry.map(|entry| (name.clone(), entry)));
            return old;
        }
        let old = match (self.globals.get_mut(name), entry) {
            (Some(slot), Some(entry)) => Some(std::mem::replace(slot, entry)),
            (None, Some(entry)) => self.globals.insert(name.clone(), entry),
            (_, None) => self.globals.remove(name),
        };
        if old.as_ref().is_none_or(|old| old.stamp != self.stamp) && self.undo.iter().all(|(logged, _)| logged != name)
        {
            self.undo.push((name.clone(), old.clone()));
        }
        old
    }

    /// Takes a value out, so that it can be changed in place and set again.
    pub fn take_value(&mut self, name: &Symbol) -> Option<Value> {
        let Binding::Value(value) = &self.get(name)?.binding else { return None };
        let value = value.clone();
        self.set(name, Binding::Value(Value::Nothing));
        Some(value)
    }

    pub(super) fn enter(&mut self, names: impl Iterator<Item = (Symbol, Binding, Origin)>) {
        let names = names.map(|(name, binding, origin)| (name, Entry { binding, stamp: self.stamp, origin })).collect();
        self.frames.push(Frame { names, shared: Vec::new() });
    }

    pub fn leave(&mut self) {
        self.frames.pop();
    }

    pub fn begin(&mut self) {
        self.stamp += 1;
    }

    pub fn commit(&mut self) {
        self.undo.clear();
    }

    pub fn roll_back(&mut self) {
        self.frames.clear();
        for (name, entry) in self.undo.drain(..) {
            match entry {
                Some(entry) => self.globals.insert(name, entry),
                None => self.globals.remove(&name),
            };
        }
    }
}
