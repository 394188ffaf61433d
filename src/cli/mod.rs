//! The `ruffini` program: flags, scripts and the REPL.

mod commands;
mod console;
mod diagnostic;
mod flags;
mod input;
mod journal;
mod quiz;
mod repl;
mod session;
mod walk;
mod watch;

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};
use flags::{Flags, Script};
use input::ScriptInput;
use kernel::error::{Error, ErrorKind, Result};
use repl::Prompt;
use session::{Ending, Session};

const FAILED: u8 = 1;
const BAD_USAGE: u8 = 2;
const INTERRUPTED: u8 = 130;
/// Deeply nested polynomials recurse on the pool's threads too. It is address space, not memory.
const WORKER_STACK_BYTES: usize = 16 << 20;

pub fn main() -> ExitCode {
    let matches = Flags::command().get_matches();
    let flags = Flags::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    if flags.print_documentation() {
        return ExitCode::SUCCESS;
    }
    let mut scripts = flags.scripts(&matches);
    let is_interactive = flags.interactive || scripts.is_empty() && io::stdin().is_terminal();
    if scripts.is_empty() && !is_interactive {
        scripts.push(Script::StandardInput);
    }
    let has_scripts = !scripts.is_empty();
    // Every file is opened first, so that a misspelt name is not found after an hour's work.
    let inputs = scripts.into_iter().map(ScriptInput::open).collect::<Result<Vec<_>>>();
    // The line editor takes over SIGINT when it is made, so it comes before the session's own handler.
    let prompt = (is_interactive && io::stdin().is_terminal()).then(|| Prompt::new(flags.colors(&io::stdout())));
    let mut session = Session::new(&flags, is_interactive);
    let (inputs, prompt) = match start_threads(flags.threads).and_then(|()| Ok((inputs?, prompt.transpose()?))) {
        Ok(opened) => opened,
        Err(error) => {
            session.console.report(&error, None);
            return BAD_USAGE.into();
        }
    };
    let mut ending = session.run_scripts(inputs);
    if is_interactive && !session.is_over() {
        ending = repl::run(&mut session, prompt, !has_scripts);
    }
    session.close();
    ExitCode::from(match ending {
        _ if session.console.is_closed() => 0,
        Ending::Done => 0,
        Ending::Failed => FAILED,
        Ending::Unreadable => BAD_USAGE,
        Ending::Interrupted => INTERRUPTED,
    })
}

/// Without a count, the pool starts when it is first needed.
fn start_threads(count: Option<u16>) -> Result<()> {
    let Some(count) = count else { return Ok(()) };
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(count.into()).stack_size(WORKER_STACK_BYTES).use_current_thread();
    pool.build_global().map_err(|cause| Error::new(ErrorKind::Io, format!("cannot start {count} threads: {cause}")))
}
