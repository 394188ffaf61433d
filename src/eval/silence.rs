//! An output for statements that run behind the scenes.

use algebra::domain::Domain;
use kernel::Result;
use kernel::message::Message;
use steps::language::Language;
use steps::trace::Step;
use steps::value::Value;

use super::{Output, Work};

/// Shows nothing, and keeps the steps of the last statement that had any.
#[derive(Default)]
pub struct Silence {
    language: Language,
    pub steps: Vec<Step>,
    pub first_note: Option<Message>,
}

impl Silence {
    pub fn in_language(language: Language) -> Self {
        Self { language, ..Self::default() }
    }
}

impl Output for Silence {
    fn result(&mut self, _: &Value, _: &Domain) -> Result<()> {
        Ok(())
    }

    fn work(&mut self, mut work: Work) -> Result<()> {
        work.shorten();
        self.steps = work.steps;
        Ok(())
    }

    fn print(&mut self, _: &[Value], _: &Domain) -> Result<()> {
        Ok(())
    }

    fn page(&mut self, _: &str) -> Result<()> {
        Ok(())
    }

    fn note(&mut self, note: Message) {
        self.first_note.get_or_insert(note);
    }

    fn language(&self) -> Language {
        self.language
    }
}
