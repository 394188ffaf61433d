//! The prompt.

mod completion;
mod highlight;
mod history;

use std::collections::VecDeque;
use std::io::{self, IsTerminal, Write};

use completion::Assistant;
use history::History;
use kernel::{Error, ErrorKind, Result};
use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{Behavior, ColorMode, CompletionType, Config, Editor};

use super::flags::{Script, is_basic_terminal};
use super::input::{Chunk, Respondent, ScriptInput, gather};
use super::runner::{Ending, Runner};

/// A longer name of the ring is cut, to leave room for typing.
const PROMPT_RING_LENGTH: usize = 32;

pub struct Prompt {
    history: History,
    editor: Editor<Assistant, MemHistory>,
    /// The rest of a paste of several lines.
    pending: VecDeque<String>,
}

impl Prompt {
    pub fn new(color: bool) -> Result<Self> {
        Self::with_history(History::in_state_directory(), color).map_err(|cause| terminal_error(&cause))
    }

    fn with_history(history: History, color: bool) -> rustyline::Result<Self> {
        let config = Config::builder()
            // With `ruffini > log`, the prompt and what is typed stay on the terminal.
            .behavior(if io::stdout().is_terminal() { Behavior::Stdio } else { Behavior::PreferTerm })
            .completion_type(CompletionType::List)
            .completion_show_all_if_ambiguous(true)
            .color_mode(if color { ColorMode::Forced } else { ColorMode::Disabled })
            .max_history_size(history::RECALLED_ENTRIES)?
            .build();
        let entries = MemHistory::with_config(&config);
        let mut editor = Editor::with_history(config, entries)?;
        editor.set_helper(Some(Assistant::new(color)));
        for entry in history.load() {
            editor.add_history_entry(entry)?;
        }
        Ok(Self { history, editor, pending: VecDeque::new() })
    }

    /// `None` at Ctrl-D.
    fn line(&mut self, mut prompt: &str) -> Result<Option<String>> {
        if self.pending.is_empty() {
            if is_basic_terminal() && !io::stdout().is_terminal() {
                let _ = io::stderr().write_all(std::mem::take(&mut prompt).as_bytes());
            }
            match self.editor.readline(prompt) {
                Ok(text) => self.pending.extend(text.replace("\r\n", "\n").split(['\n', '\r']).map(str::to_owned)),
                Err(ReadlineError::Eof) => {}
                Err(ReadlineError::Interrupted) => return Err(error!(Interrupted, "interrupted")),
                Err(ReadlineError::Io(cause)) if cause.kind() == io::ErrorKind::InvalidData => {
                    return Err(error!(Syntax, "terminal-not-utf8"));
                }
                Err(cause) => return Err(terminal_error(&cause)),
            }
        }
        Ok(self.pending.pop_front())
    }
}

impl Respondent for Prompt {
    fn is_person(&self) -> bool {
        true
    }

    fn reply(&mut self, prompt: &str) -> Option<String> {
        self.line(prompt).ok()?
    }
}

fn terminal_error(cause: &ReadlineError) -> Error {
    error!(Io, "cannot-read-terminal", cause)
}

fn prompt_text(runner: &Runner) -> String {
    match runner.session.ring_name(runner.console.transcript.style.format) {
        Some(ring) if ring.chars().count() > PROMPT_RING_LENGTH => {
            format!("{}...> ", ring.chars().take(PROMPT_RING_LENGTH - 3).collect::<String>())
        }
        ring => format!("{}> ", ring.unwrap_or_default()),
    }
}

pub fn run(runner: &mut Runner, prompt: Option<Prompt>, has_banner: bool) -> Ending {
    let outcome = match prompt {
        Some(prompt) => converse(runner, prompt, has_banner),
        None => read_pipe(runner),
    };
    outcome.unwrap_or_else(|error| {
        runner.console.report(&error, None);
        Ending::Unreadable
    })
}

/// `-i` with no terminal: there is no prompt, and as at a prompt an error ends nothing.
fn read_pipe(runner: &mut Runner) -> Result<Ending> {
    let mut input = ScriptInput::open(Script::StandardInput)?;
    while !runner.is_over()
        && let Some(chunk) = input.chunk()?
    {
        if runner.run_chunk(&chunk, &mut input) == Ending::Interrupted {
            return Ok(Ending::Interrupted);
        }
    }
    Ok(Ending::Done)
}

fn converse(runner: &mut Runner, mut prompt: Prompt, has_banner: bool) -> Result<Ending> {
    runner.console.is_interactive = true;
    runner.console.signals.set_interactive();
    if has_banner {
        runner.console.aside(message!("banner", version = env!("CARGO_PKG_VERSION")));
    }
    while !runner.is_over() {
        if let Some(assistant) = prompt.editor.helper_mut() {
            assistant.vocabulary = runner.session.vocabulary();
        }
        let first = prompt_text(runner);
        let further = format!("{:>1$}", "... ", first.chars().count());
        let text = match gather(|is_continuation| prompt.line(if is_continuation { &further } else { &first })) {
            Ok(Some(text)) => text,
            Ok(None) => break,
            Err(error) if error.kind() == ErrorKind::Io => return Err(error),
            Err(error) => {
                if error.kind() != ErrorKind::Interrupted {
                    runner.console.report(&error, None);
                }
                continue;
            }
        };
        if !text.trim().is_empty() && prompt.editor.add_history_entry(&text).unwrap_or(false) {
            prompt.history.append(&text);
        }
        let ending = runner.run_chunk(&Chunk { text, first_line: 1, origin: None }, &mut prompt);
        if !runner.goes_on(ending) && prompt.pending.drain(..).any(|line| !line.trim().is_empty()) {
            runner.console.note(message!("paste-dropped"));
        }
    }
    Ok(Ending::Done)
}
