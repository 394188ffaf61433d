//! What a session holds and knows, in words.

use algebra::symbol::Symbol;
use kernel::Result;
use steps::render::{self, Notation, Printer};

use super::Session;
use crate::builtins;
use crate::eval::Binding;
use crate::format::Format;

/// Each name gets about one line.
const LISTED_CHARACTERS: usize = 72;

/// These are laid out as text in every format.
fn notation(format: Format) -> Notation {
    if format == Format::Unicode { Notation::Unicode } else { Notation::Plain }
}

impl Session {
    /// The ring of `use`.
    pub(crate) fn ring_name(&self, format: Format) -> Option<String> {
        self.state.ring.as_ref().map(|ring| Printer::new(notation(format)).structure(ring))
    }

    /// On one line of at most so many characters.
    pub(super) fn definition(&self, name: &Symbol, binding: &Binding, notation: Notation, most: usize) -> String {
        let text = match binding {
            Binding::Value(value) => {
                format!("{name} = {}", render::result_lines(value, notation, self.state.ring_in_use()).join("; "))
            }
            Binding::Function(function) => {
                function.span.of(&function.source).split_whitespace().collect::<Vec<_>>().join(" ")
            }
            Binding::Variable => format!("vars {name}"),
        };
        render::shorten_text(&text, most, notation, self.language()).into_owned()
    }

    /// The ring, the monomial order and the names, a line for each.
    pub(crate) fn definitions(&self, format: Format) -> Vec<String> {
        let notation = notation(format);
        let names = self.state.scope.globals().into_iter();
        let names = names.map(|(name, entry)| self.definition(name, &entry.binding, notation, LISTED_CHARACTERS));
        let order = self.state.ranking.iter().map(|ranking| {
            let variables: Vec<_> = ranking.variables.iter().map(ToString::to_string).collect();
            format!("use {} {}", ranking.order.name(), variables.join(", ")).trim_end().to_owned()
        });
        self.ring_name(format).map(|ring| format!("use {ring}")).into_iter().chain(order).chain(names).collect()
    }

    /// The page on a function or topic, or the tour.
    pub(crate) fn help(&self, topic: Option<&str>) -> Result<String> {
        builtins::help::page(topic, self.language())
    }
}
