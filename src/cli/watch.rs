//! What watches a running statement from outside: Ctrl-C, the time and memory limits, and progress.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use kernel::context::{CancelHandle, Context};
use kernel::error::Error;

use super::console::tell;
use super::flags::{Flags, has_escape_codes};
use super::{FAILED, INTERRUPTED};

const TICK: Duration = Duration::from_millis(25);
const PROGRESS_DELAY: Duration = Duration::from_secs(1);
const TICKS_PER_REDRAW: u64 = 8;
/// A statement that has not stopped this long after it was told to is inside one long GMP call.
const GRACE: Duration = Duration::from_millis(700);
/// Memory that earlier statements hold does not count against one that has grown by less than this.
const LEAST_GROWTH: u64 = 64 << 20;

#[derive(Default)]
pub struct Status {
    running: Option<Run>,
    /// The watching thread is waiting for a statement to start.
    is_asleep: bool,
    is_interactive: bool,
    is_progress_drawn: bool,
    progress: String,
}

struct Run {
    started: Instant,
    ticks: u64,
    memory_at_start: Option<u64>,
    interrupted: Option<Instant>,
}

struct Shared {
    status: Mutex<Status>,
    alarm: Condvar,
    wants_progress: AtomicBool,
    cancel: CancelHandle,
    timeout: Option<Duration>,
    memory_bytes: u64,
    shows_progress: bool,
    keeps_going: bool,
}

pub struct Watch(Arc<Shared>);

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
        std::process::exit(status.into())
    }
}

impl Watch {
    /// Also points the context's progress reports here.
    pub fn new(flags: &Flags, context: &mut Context) -> Self {
        let shared = Arc::new(Shared {
            status: Mutex::default(),
            alarm: Condvar::new(),
            wants_progress: AtomicBool::new(false),
            cancel: context.cancel.clone(),
            timeout: flags.timeout,
            memory_bytes: context.memory_bytes,
            shows_progress: io::stderr().is_terminal() && has_escape_codes(),
            keeps_going: flags.keep_going,
        });
        let [listener, watcher, reporter] = [(); 3].map(|()| Arc::clone(&shared));
        // Where no thread can start, statements still run, and Ctrl-C ends the process.
        let _ = ctrlc::set_handler(move || listener.interrupt());
        let _ = std::thread::Builder::new().spawn(move || watcher.patrol());
        if shared.shows_progress {
            context.progress = Some(Arc::new(move |describe| {
                if reporter.wants_progress.load(Ordering::Relaxed) {
                    reporter.wants_progress.store(false, Ordering::Relaxed);
                    let text = describe();
                    reporter.status().progress = text;
                }
            }));
        }
        Self(shared)
    }

    pub fn set_interactive(&self) {
        self.0.status().is_interactive = true;
    }

    pub fn start(&self) {
        let mut status = self.0.status();
        self.0.cancel.reset();
        status.progress.clear();
        self.0.wants_progress.store(true, Ordering::Relaxed);
        status.running = Some(Run { started: Instant::now(), ticks: 0, memory_at_start: None, interrupted: None });
        if std::mem::take(&mut status.is_asleep) {
            self.0.alarm.notify_one();
        }
    }

    pub fn rest(&self) {
        self.hide_progress().running = None;
    }

    /// The progress line stays away while the guard lives.
    pub fn hide_progress(&self) -> MutexGuard<'_, Status> {
        let mut status = self.0.status();
        status.erase_progress();
        status
    }
}

impl Shared {
    fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn interrupt(&self) {
        self.cancel.cancel();
        let mut status = self.status();
        let is_interactive = status.is_interactive;
        match &mut status.running {
            Some(Run { interrupted: first @ None, .. }) => *first = Some(Instant::now()),
            // A key that bounces or repeats must not cost the user's variables.
            Some(Run { interrupted: Some(first), .. }) if is_interactive && first.elapsed() < GRACE / 3 => {}
            None if is_interactive => {}
            _ => status.abandon("interrupted", INTERRUPTED),
        }
    }

    fn patrol(&self) {
        loop {
            std::thread::sleep(TICK);
            let mut status = self.status();
            match status.running {
                Some(_) => self.inspect(&mut status),
                None => {
                    status.is_asleep = true;
                    drop(self.alarm.wait(status));
                }
            }
        }
    }

    fn inspect(&self, status: &mut Status) {
        let Some(run) = &mut status.running else { return };
        run.ticks += 1;
        self.check_memory(run);
        let elapsed = run.started.elapsed();
        let is_stuck = run.interrupted.is_some_and(|interrupted| interrupted.elapsed() > GRACE);
        let is_redraw_due = run.ticks % TICKS_PER_REDRAW == 0;
        if is_stuck && !status.is_interactive {
            status.abandon("interrupted", INTERRUPTED);
        }
        if let Some(timeout) = self.timeout.filter(|&timeout| elapsed > timeout) {
            let error = Error::limit(format!("the statement ran past the time limit of {} s", timeout.as_secs_f64()));
            if elapsed - timeout > GRACE && !status.is_interactive && !self.keeps_going {
                status.abandon(&format!("error: {error}\nhint: `--timeout` sets the limit"), FAILED);
            }
            self.cancel.stop(error.with_hint("`--timeout` sets the limit"));
        }
        if self.shows_progress && is_redraw_due && (elapsed > PROGRESS_DELAY || is_stuck) {
            let text =
                if is_stuck { "inside one long operation; Ctrl-C again quits ruffini" } else { &status.progress };
            let width = terminal_size::terminal_size().map_or(80, |(width, _)| usize::from(width.0));
            let line: String =
                format!("[{} s] {text}", elapsed.as_secs()).chars().take(width.saturating_sub(1)).collect();
            let _ = io::stderr().write_all(format!("\r{line}\x1b[K").as_bytes());
            status.is_progress_drawn = true;
            self.wants_progress.store(true, Ordering::Relaxed);
        }
    }

    /// Catches the growth that no estimate foresaw. A quarter is allowed on top, for the work beside a result.
    fn check_memory(&self, run: &mut Run) {
        let Some(used) = memory_stats::memory_stats().map(|usage| usage.physical_mem as u64) else { return };
        let at_start = *run.memory_at_start.get_or_insert(used);
        if used > self.memory_bytes.saturating_add(self.memory_bytes / 4) && used > at_start + LEAST_GROWTH {
            self.cancel.stop(kernel::memory::over_budget(self.memory_bytes));
        }
    }
}
