//! Data files as people save them. What has two readings is refused with its line, and what is left out gets a note.

mod cells;
mod heading;
mod msolve;
mod numerals;
mod split;
mod table;
mod terms;

use std::path::Path;

pub use numerals::Mark;
use steps::prelude::*;

/// The largest file, in MiB.
const MOST_MEBIBYTES: u64 = 64;
/// A file may have a doubt in every cell.
const MOST_NOTES: usize = 8;
const QUOTED_CHARACTERS: usize = 60;

/// Works out the text of a cell as mathematics, with a note if it is doubtful.
pub type Formulas<'a> = &'a dyn Fn(&str, Option<&Structure>, &[Symbol]) -> Result<(Value, Option<Message>)>;

/// What the caller settles, where the file would otherwise speak for itself.
pub struct Options<'a> {
    pub has_header: Option<bool>,
    pub decimal: Option<Mark>,
    pub separator: Option<u8>,
    /// The value of an empty cell.
    pub filler: Option<&'a Value>,
    pub is_ragged: bool,
    pub keeps_text: bool,
}

pub struct Reader<'a> {
    pub path: &'a Path,
    pub options: Options<'a>,
    pub ring: Option<Structure>,
    /// The names that are variables by declaration.
    pub variables: Vec<Symbol>,
    pub formulas: Formulas<'a>,
    pub context: &'a Context,
    pub notes: Vec<Message>,
}

/// Short enough for a message, and on one line.
fn quoted(text: &str) -> String {
    let mut letters = text.trim().chars().map(|letter| if letter.is_control() { ' ' } else { letter });
    let start: String = letters.by_ref().take(QUOTED_CHARACTERS).collect();
    if letters.next().is_some() { start + "..." } else { start }
}

impl Reader<'_> {
    pub fn read(&mut self) -> Result<Value> {
        self.context.check_files()?;
        // A pipe or a terminal could keep the statement waiting past Ctrl-C.
        if self.path.metadata().is_ok_and(|found| !found.is_file()) {
            return Err(error!(Io, "data-not-a-file", name = self.path.display()));
        }
        let text = crate::files::read_text(self.path, MOST_MEBIBYTES)?;
        match super::extension(self.path).as_str() {
            "ms" => self.system(&text),
            extension => self.table(&text, matches!(extension, "csv" | "tsv")),
        }
    }

    fn on_line(&self, line: usize, error: Error) -> Error {
        error.inside(|| message!("data-place", line, name = self.path.display()))
    }

    fn note(&mut self, line: usize, cause: Message) {
        if self.notes.len() < MOST_NOTES {
            self.notes.push(message!("data-on-line", line, name = self.path.display(), cause));
        }
    }
}
