//! The `ruffini` program: flags, scripts and the REPL.

pub mod cells;
mod commands;
mod console;
mod diagnostic;
mod flags;
mod input;
mod journal;
mod notebook;
mod repl;
mod runner;
mod signals;
mod teaching;
mod work;

use std::io::{self, IsTerminal};
use std::process::ExitCode;
use std::sync::Arc;

use clap::{CommandFactory, FromArgMatches};
use flags::{Flags, Script};
use input::ScriptInput;
use kernel::Result;
use kernel::parallel::WORKER_STACK_BYTES;
use repl::Prompt;
use runner::{Ending, Runner};
use steps::check::Verdict;

const FAILED: u8 = 1;
const BAD_USAGE: u8 = 2;
const UNDECIDED: u8 = 3;
const INTERRUPTED: u8 = 130;
/// Under a ceiling on memory, the stacks get an eighth of it.
const BYTES_PER_THREAD: u64 = 8 * WORKER_STACK_BYTES as u64;

pub fn main() -> ExitCode {
    if let Some(status) = teaching::run() {
        return status;
    }
    let matches = Flags::command().get_matches();
    let flags = Flags::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    if flags.print_documentation() {
        return ExitCode::SUCCESS;
    }
    let language = flags::chosen_language(flags.lang).unwrap_or_else(|error| error.exit());
    let mut scripts = flags.scripts(&matches);
    let is_shadowed = work::find_work(&mut scripts, flags.check, flags.answer.as_deref(), io::stdin().is_terminal());
    let is_interactive = flags.interactive || scripts.is_empty() && io::stdin().is_terminal();
    if scripts.is_empty() && !is_interactive {
        scripts.push(Script::StandardInput);
    }
    let has_scripts = !scripts.is_empty();
    // Every file is opened first, so that a misspelt name is not found after an hour's work.
    let inputs = scripts.into_iter().map(ScriptInput::open).collect::<Result<Vec<_>>>();
    let colors_prompt =
        if io::stdout().is_terminal() { flags.colors(&io::stdout()) } else { flags.colors(&io::stderr()) };
    let prompt = (is_interactive && io::stdin().is_terminal()).then(|| Prompt::new(colors_prompt));
    let mut runner = Runner::new(&flags, language, is_interactive);
    if is_shadowed {
        runner.console.note(message!("check-is-script"));
    }
    let (patrol, signals) = (runner.session.patrol(), Arc::clone(&runner.console.signals));
    let ending = start_threads(flags.threads).and_then(|()| {
        let (inputs, prompt) = (inputs?, prompt.transpose()?);
        patrol.during(&|pulse| signals.observe(pulse), || {
            let mut ending = runner.run_scripts(inputs);
            if is_interactive && !runner.is_over() {
                ending = repl::run(&mut runner, prompt, !has_scripts);
            }
            runner.close();
            ending
        })
    });
    let ending = ending.unwrap_or_else(|error| {
        runner.console.report(&error, None);
        Ending::Unreadable
    });
    ExitCode::from(match ending {
        _ if runner.console.is_closed() => 0,
        Ending::Done if runner.verdict == Verdict::Wrong => FAILED,
        Ending::Done if runner.verdict == Verdict::Undecided => UNDECIDED,
        Ending::Done => 0,
        Ending::Failed => FAILED,
        Ending::Unreadable => BAD_USAGE,
        Ending::Interrupted => signals::die_interrupted(),
    })
}

/// Without a count, the pool starts when it is first needed, unless memory is too short for a thread on each core.
fn start_threads(count: Option<u16>) -> Result<()> {
    let affordable = || {
        let count = (kernel::memory::ceiling()? / BYTES_PER_THREAD).max(1) as usize;
        (count < std::thread::available_parallelism().ok()?.get()).then_some(count)
    };
    let Some(count) = count.map(usize::from).or_else(affordable) else { return Ok(()) };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count).stack_size(WORKER_STACK_BYTES).use_current_thread();
    pool.build_global().map_err(|cause| error!(Io, "cannot-start-threads", count, cause))
}
