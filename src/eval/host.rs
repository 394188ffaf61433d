//! What a built-in may ask of the evaluator.

use algebra::symbol::Symbol;
use kernel::message::Message;
use kernel::{Random, Result};
use steps::language::Language;
use steps::render::{self, Notation};
use steps::solvers::exercises::Sheet;
use steps::value::{Plot, Structure, Value};

use super::{Binding, Evaluator};
use crate::builtins::Host;
use crate::size::Size;
use crate::syntax::Span;

pub struct Services<'e, 'a> {
    pub evaluator: &'e mut Evaluator<'a>,
    /// Where the call stands.
    pub place: Span,
}

impl Services<'_, '_> {
    fn written(&self, value: &Value, notation: Notation, line_end: &'static str) -> Result<String> {
        let mut size = Size::default();
        size.add(value);
        let (value, ring) = (value.clone(), self.evaluator.state.ring_in_use().clone());
        size.write(self.evaluator.context, move || render::result_lines(&value, notation, &ring).join(line_end))
    }
}

impl Host for Services<'_, '_> {
    fn print(&mut self, values: &[Value]) -> Result<()> {
        if self.evaluator.quotient().is_some() {
            let bare = self.evaluator.without_ring_in_use(Value::list(values))?;
            return self.evaluator.output.print(bare.as_slice(), self.evaluator.state.ring_in_use());
        }
        self.evaluator.output.print(values, self.evaluator.state.ring_in_use())
    }

    fn page(&mut self, text: &str) -> Result<()> {
        self.evaluator.output.page(text)
    }

    fn note(&mut self, note: Message) {
        self.evaluator.note_of_kind(self.place, note.key.name(), |_| note);
    }

    fn language(&self) -> Language {
        self.evaluator.output.language()
    }

    fn random(&mut self) -> &mut Random {
        &mut self.evaluator.state.random
    }

    fn sheet(&mut self) -> (&mut Random, &mut Sheet) {
        let state = &mut *self.evaluator.state;
        (&mut state.random, &mut state.sheet)
    }

    fn note_again(&mut self, note: Message) {
        self.evaluator.output.note(note);
    }

    fn declared_variables(&self) -> Vec<Symbol> {
        let globals = self.evaluator.state.scope.globals().into_iter();
        globals.filter(|(_, entry)| matches!(entry.binding, Binding::Variable)).map(|(name, _)| name.clone()).collect()
    }

    fn datum(&self, text: &str, ring: Option<&Structure>, variables: &[Symbol]) -> Result<(Value, Option<Message>)> {
        super::datum::datum(text, ring, variables, self.language(), self.evaluator.context)
    }

    fn save_plot(&mut self, plot: &Plot, path: &str) -> Result<()> {
        self.evaluator.context.check_files()?;
        crate::files::write_atomically(path.as_ref(), &render::plot::svg(plot))
    }

    fn latex(&self, value: &Value) -> Result<String> {
        self.written(value, Notation::Latex, " \\\\ ")
    }

    fn text(&self, value: &Value) -> Result<String> {
        match value {
            Value::Text(text) => Ok(text.to_string()),
            _ => self.written(value, Notation::Plain, "\n"),
        }
    }

    fn apply(&mut self, function: &Value, argument: &Value) -> Result<Value> {
        self.evaluator.untraced(|evaluator| evaluator.apply(function, argument, self.place)).map(Value::unpacked)
    }
}
