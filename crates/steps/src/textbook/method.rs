//! A method that `method:` can name. Its help, the check of the name and the dispatch all come from one declaration.

use std::cell::OnceCell;

use kernel::message::Key;

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Method<Run> {
    pub name: &'static str,
    /// What help says of it.
    pub summary: Key,
    /// A function, or the rule that sets it apart from the others of its family.
    pub run: Run,
    /// It is far beyond school algebra, so a board by a lighter method does not name it.
    pub is_heavy: bool,
}

impl<Run: Copy> Method<Run> {
    pub const fn new(name: &'static str, summary: Key, run: Run) -> Self {
        Self { name, summary, run, is_heavy: false }
    }

    pub const fn heavy(self) -> Self {
        Self { is_heavy: true, ..self }
    }

    /// The same method for another problem.
    pub const fn running<Other>(self, run: Other) -> Method<Other> {
        Method { name: self.name, summary: self.summary, run, is_heavy: self.is_heavy }
    }

    /// The same method in the words of another function's help.
    pub const fn described(self, summary: Key) -> Self {
        Self { summary, ..self }
    }
}

/// One method or a family, whatever they run.
pub trait Listed: Sync {
    /// Each name with its summary.
    fn entries(&self) -> Vec<(&'static str, Key)>;
}

impl<Run: Sync> Listed for Method<Run> {
    fn entries(&self) -> Vec<(&'static str, Key)> {
        vec![(self.name, self.summary)]
    }
}

impl<Run: Sync, const N: usize> Listed for [Method<Run>; N] {
    fn entries(&self) -> Vec<(&'static str, Key)> {
        self.each_ref().map(|method| (method.name, method.summary)).into()
    }
}

/// The same methods, with the one of this name first, where `steps` takes it.
pub fn preferring<Run: Copy>(name: &str, methods: &[Method<Run>]) -> Vec<Method<Run>> {
    let mut methods = methods.to_vec();
    let place = methods.iter().position(|method| method.name == name);
    methods[..place.map_or(0, |place| place + 1)].rotate_right(usize::from(place.is_some()));
    methods
}

/// The methods that suit the arguments of a call, and whether each is heavy. `steps` took the first.
#[derive(Default)]
pub struct Offer(OnceCell<Vec<(&'static str, bool)>>);

impl Offer {
    /// The line that ends a board, if there was a choice.
    pub fn closing_line(&self, function: &str, declared: &[(&str, Key)]) -> Option<Line> {
        let (&(taken, is_heavy), others) = self.0.get()?.split_first()?;
        let others: Vec<_> = others.iter().filter(|other| declared.iter().any(|(name, _)| *name == other.0)).collect();
        let named: Vec<_> = others.iter().filter(|other| is_heavy || !other.1).map(|other| other.0).collect();
        match (named.is_empty(), named.len() < others.len()) {
            (true, false) => None,
            (true, true) => Some(words!("other-methods-in-help", taken, function)),
            (false, false) => Some(words!("other-methods", taken, others = named.join(", "))),
            (false, true) => Some(words!("other-methods-and-help", taken, others = named.join(", "), function)),
        }
    }
}

/// What the user has said about the method.
#[derive(Clone, Copy)]
pub struct Choice<'a> {
    pub asked: Option<&'a str>,
    pub shows_steps: bool,
    /// It keeps the first list of methods that `steps` chooses from.
    pub offer: Option<&'a Offer>,
}

impl Choice<'_> {
    /// For a part of the work, which `method:` does not speak of.
    pub fn of_part(self) -> Self {
        Self { asked: None, offer: None, ..self }
    }

    /// What to run, out of the methods that suit the arguments: the one asked for, else the first under `steps`.
    /// `None` means the fast path.
    pub fn among<Run: Copy>(self, suitable: &[Method<Run>]) -> Result<Option<Run>> {
        if let Some(offer) = self.offer.filter(|_| self.shows_steps && self.asked.is_none() && !suitable.is_empty()) {
            offer.0.get_or_init(|| suitable.iter().map(|method| (method.name, method.is_heavy)).collect());
        }
        Ok(self.place(suitable.len(), &|place| suitable[place].name)?.map(|place| suitable[place].run))
    }

    /// Refuses `method:` where none suits the arguments.
    pub fn none(self) -> Result<()> {
        self.among::<()>(&[]).map(|_| ())
    }

    /// Whether some other method is asked for.
    pub fn is_outside(self, methods: &dyn Listed) -> bool {
        self.asked.is_some_and(|asked| methods.entries().iter().all(|(name, _)| *name != asked))
    }

    fn place(self, count: usize, name: &dyn Fn(usize) -> &'static str) -> Result<Option<usize>> {
        let Some(asked) = self.asked else { return Ok((self.shows_steps && count > 0).then_some(0)) };
        (0..count).find(|&place| name(place) == asked).map(Some).ok_or_else(|| {
            let error = error!(Argument, "method-does-not-apply", method = asked);
            error.with_hint(match count {
                0 => message!("hint-leave-method-out"),
                _ => message!("hint-suitable-methods", methods = Vec::from_iter((0..count).map(name)).join(", ")),
            })
        })
    }
}
