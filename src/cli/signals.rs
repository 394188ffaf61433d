//! A long statement at the terminal: Ctrl-C, the progress line, and ending a process that will not stop.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use steps::language::Language;

use super::console::tell;
use super::flags::{Flags, has_escape_codes};
use super::{FAILED, INTERRUPTED, diagnostic};
use crate::session::{GRACE, Interruption, Patrol, Pulse};

const PROGRESS_DELAY: Duration = Duration::from_secs(1);

#[derive(Default)]
pub struct Status {
    is_interactive: bool,
    is_progress_drawn: bool,
}

pub struct Signals {
    status: Mutex<Status>,
    shows_progress: bool,
    keeps_going: bool,
    patrol: Patrol,
}

/// A shell stops a loop only if its command died of the signal. It reports that as the status 130.
pub fn die_interrupted() -> ! {
    #[cfg(unix)]
    let _ = signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGINT);
    std::process::exit(INTERRUPTED.into())
}

impl Status {
    fn erase_progress(&mut self) {
        if std::mem::take(&mut self.is_progress_drawn) {
            let _ = io::stderr().write_all(b"\r\x1b[K");
        }
    }

    /// Ends the process. The terminal is in its usual mode while a statement runs, and the history is on disk.
    fn abandon(&mut self, message: &str, status: u8) -> ! {
        self.erase_progress();
        tell(message);
        if status == INTERRUPTED && !self.is_interactive {
            die_interrupted();
        }
        std::process::exit(status.into())
    }
}

impl Signals {
    /// Also takes over Ctrl-C.
    pub fn new(flags: &Flags, patrol: Patrol) -> Arc<Self> {
        let shows_progress = io::stderr().is_terminal() && has_escape_codes();
        let signals =
            Arc::new(Self { status: Mutex::default(), shows_progress, keeps_going: flags.keep_going, patrol });
        let listener = Arc::clone(&signals);
        // Where no thread can start, Ctrl-C ends the process.
        let _ = ctrlc::set_handler(move || listener.follow(listener.patrol.interrupt()));
        signals
    }

    fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn language(&self) -> Language {
        self.patrol.language()
    }

    pub fn set_interactive(&self) {
        self.status().is_interactive = true;
    }

    /// The progress line stays away while the guard lives.
    pub fn hide_progress(&self) -> MutexGuard<'_, Status> {
        let mut status = self.status();
        status.erase_progress();
        status
    }

    fn follow(&self, interruption: Interruption) {
        let mut status = self.status();
        match interruption {
            Interruption::First => {}
            // A key that bounces or repeats must not cost the user's variables.
            Interruption::Again(delay) if status.is_interactive && delay < GRACE / 3 => {}
            Interruption::Idle if status.is_interactive => {}
            _ => status.abandon(&self.language().phrase(key!("interrupted")), INTERRUPTED),
        }
    }

    pub fn observe(&self, Pulse { elapsed, text, is_stuck, overdue }: Pulse) {
        let mut status = self.status();
        if is_stuck && !status.is_interactive {
            status.abandon(&self.language().phrase(key!("interrupted")), INTERRUPTED);
        }
        if let Some(error) = overdue.filter(|_| !status.is_interactive && !self.keeps_going) {
            status.abandon(&diagnostic::describe(&error, None, self.language(), false, None), FAILED);
        }
        if self.shows_progress && (elapsed > PROGRESS_DELAY || is_stuck) {
            let text = if is_stuck { &self.language().phrase(key!("progress-stuck")) } else { text };
            let width = terminal_size::terminal_size().map_or(80, |(width, _)| usize::from(width.0));
            let line: String =
                format!("[{} s] {text}", elapsed.as_secs()).chars().take(width.saturating_sub(1)).collect();
            let _ = io::stderr().write_all(format!("\r{line}\x1b[K").as_bytes());
            status.is_progress_drawn = true;
        }
    }
}
