//! A method that `method:` can name. Its help, the check of the name and the dispatch all come from one declaration.

use kernel::message::Key;

use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Method<Run> {
    pub name: &'static str,
    /// What help says of it.
    pub summary: Key,
    /// A function, or the rule that sets it apart from the others of its family.
    pub run: Run,
}

impl<Run: Copy> Method<Run> {
    pub const fn new(name: &'static str, summary: Key, run: Run) -> Self {
        Self { name, summary, run }
    }

    /// The same method for another problem.
    pub const fn running<Other>(self, run: Other) -> Method<Other> {
        Method { name: self.name, summary: self.summary, run }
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

/// What the user has said about the method.
#[derive(Clone, Copy)]
pub struct Choice<'a> {
    pub asked: Option<&'a str>,
    pub shows_steps: bool,
}

impl Choice<'_> {
    /// What to run, out of the methods that suit the arguments: the one asked for, else the first under `steps`.
    /// `None` means the fast path.
    pub fn among<Run: Copy>(self, suitable: &[Method<Run>]) -> Result<Option<Run>> {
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
