//! What watches a running statement from another thread: the time limit, the growth of memory, and progress.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use kernel::context::{CancelHandle, LEAST_WORKSPACE};
use kernel::message::Message;
use kernel::{Context, Error, Result, memory};
use steps::language::Language;

const TICK: Duration = Duration::from_millis(25);
/// With less memory to spare, a statement could take it all within a few ticks, so they come faster.
const NEAR_CEILING_BYTES: i64 = 512 << 20;
const FAST_TICK: Duration = Duration::from_millis(2);
const PULSE: Duration = Duration::from_millis(200);
/// A statement that has not stopped this long after it was told to is inside one long GMP call.
pub const GRACE: Duration = Duration::from_millis(700);

/// What a session and its patrol share.
pub struct Watch {
    status: Mutex<Status>,
    alarm: Condvar,
    wants_progress: AtomicBool,
    cancel: CancelHandle,
    language: Mutex<Language>,
}

#[derive(Default)]
struct Status {
    running: Option<Run>,
    /// The patrol is waiting for a statement to start.
    is_asleep: bool,
    is_dismissed: bool,
    progress: Option<Message>,
}

struct Run {
    started: Instant,
    next_pulse: Duration,
    /// The memory in use, and that to spare, at the first look.
    memory_at_start: Option<(u64, Option<i64>)>,
    interrupted: Option<Instant>,
}

/// How a long statement is doing.
pub struct Pulse<'a> {
    pub elapsed: Duration,
    pub text: &'a str,
    /// It has outlasted an interruption by the grace.
    pub is_stuck: bool,
    /// The error that it owes, if it has outlasted the time limit by the grace.
    pub overdue: Option<Error>,
}

/// What an interruption met.
pub enum Interruption {
    Idle,
    First,
    /// The same statement was first interrupted this long ago.
    Again(Duration),
}

#[derive(Clone)]
pub struct Patrol {
    pub(super) watch: Arc<Watch>,
    pub(super) time_limit: Option<Duration>,
    pub(super) memory_bytes: u64,
}

/// Ends a patrol, even if what it watches panics.
struct Dismissal<'a>(&'a Watch);

impl Drop for Dismissal<'_> {
    fn drop(&mut self) {
        self.0.status().is_dismissed = true;
        self.0.alarm.notify_one();
    }
}

impl Watch {
    /// Also points the context's progress reports here.
    pub fn new(context: &mut Context) -> Arc<Self> {
        let (status, alarm, wants_progress, language) = Default::default();
        let watch = Arc::new(Self { status, alarm, wants_progress, language, cancel: context.cancel.clone() });
        let reporter = Arc::clone(&watch);
        context.progress = Some(Arc::new(move |describe| {
            if reporter.wants_progress.load(Ordering::Relaxed) {
                reporter.wants_progress.store(false, Ordering::Relaxed);
                let progress = describe();
                reporter.status().progress = Some(progress);
            }
        }));
        watch
    }

    fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn language(&self) -> Language {
        *self.language.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn set_language(&self, language: Language) {
        *self.language.lock().unwrap_or_else(PoisonError::into_inner) = language;
    }

    pub fn start(&self) {
        let mut status = self.status();
        status.progress = None;
        status.running =
            Some(Run { started: Instant::now(), next_pulse: PULSE, memory_at_start: None, interrupted: None });
        if std::mem::take(&mut status.is_asleep) {
            self.alarm.notify_one();
        }
    }

    /// No pulse comes once this has returned.
    pub fn rest(&self) {
        self.status().running = None;
    }
}

impl Patrol {
    /// Keeps the limits on the statements that `body` runs, and tells `observer` how the long ones are doing.
    pub fn during<T>(&self, observer: &(dyn Fn(Pulse) + Sync), body: impl FnOnce() -> T) -> Result<T> {
        self.watch.status().is_dismissed = false;
        std::thread::scope(|scope| {
            let _dismissal = Dismissal(&self.watch);
            // Where no thread can start, statements still run, unless they were promised a time limit.
            match std::thread::Builder::new().spawn_scoped(scope, || self.go_round(observer)) {
                Err(cause) if self.time_limit.is_some() => Err(Error::io(message!("cannot-start-watch"), &cause)),
                _ => Ok(body()),
            }
        })
    }

    pub fn language(&self) -> Language {
        self.watch.language()
    }

    /// Cancels, as Ctrl-C does.
    pub fn interrupt(&self) -> Interruption {
        self.watch.cancel.cancel();
        match &mut self.watch.status().running {
            None => Interruption::Idle,
            Some(Run { interrupted: Some(first), .. }) => Interruption::Again(first.elapsed()),
            Some(run) => {
                run.interrupted = Some(Instant::now());
                Interruption::First
            }
        }
    }

    fn go_round(&self, observer: &dyn Fn(Pulse)) {
        let is_near_ceiling = memory::ceiling().is_some_and(|ceiling| ceiling < NEAR_CEILING_BYTES as u64);
        let (alarm, mut tick) = (&self.watch.alarm, if is_near_ceiling { FAST_TICK } else { TICK });
        let mut status = self.watch.status();
        while !status.is_dismissed {
            // A tick passes before each sleep, so that a run of short statements need not wake this thread each time.
            status = alarm
                .wait_timeout_while(status, tick, |status| !status.is_dismissed)
                .unwrap_or_else(PoisonError::into_inner)
                .0;
            if let Status { running: Some(run), progress, .. } = &mut *status {
                let spare = memory::spare();
                tick = if spare.is_some_and(|spare| spare < NEAR_CEILING_BYTES) { FAST_TICK } else { TICK };
                self.check_memory(run, spare);
                self.check_time(run, progress.as_ref(), observer);
            } else if !status.is_dismissed {
                status.is_asleep = true;
                status = alarm.wait(status).unwrap_or_else(PoisonError::into_inner);
            }
        }
    }

    /// Catches the growth that no estimate foresaw. A quarter is allowed on top, for the work beside a result.
    /// Memory that earlier statements hold does not count against one that has hardly grown.
    fn check_memory(&self, run: &mut Run, spare: Option<i64>) {
        let Some(used) = memory_stats::memory_stats().map(|usage| usage.physical_mem as u64) else { return };
        let (used_at_start, spare_at_start) = *run.memory_at_start.get_or_insert((used, spare));
        if spare.is_some_and(i64::is_negative) && spare < spare_at_start {
            self.watch.cancel.stop(memory::exhausted());
        }
        if used > self.memory_bytes.saturating_add(self.memory_bytes / 4) && used > used_at_start + LEAST_WORKSPACE {
            self.watch.cancel.stop(memory::over_budget(self.memory_bytes));
        }
    }

    fn check_time(&self, run: &mut Run, progress: Option<&Message>, observer: &dyn Fn(Pulse)) {
        let (elapsed, mut overdue) = (run.started.elapsed(), None);
        if let Some(limit) = self.time_limit.filter(|&limit| elapsed > limit) {
            let error = error!(Limit, "time-limit", seconds = limit.as_secs_f64());
            overdue = (elapsed - limit > GRACE).then(|| error.clone());
            self.watch.cancel.stop(error);
        }
        if progress.is_none() || elapsed >= run.next_pulse {
            self.watch.wants_progress.store(true, Ordering::Relaxed);
        }
        if elapsed >= run.next_pulse {
            run.next_pulse = elapsed + PULSE;
            let is_stuck = run.interrupted.is_some_and(|interrupted| interrupted.elapsed() > GRACE);
            let text = &progress.map(|progress| self.language().text(progress)).unwrap_or_default();
            observer(Pulse { elapsed, text, is_stuck, overdue });
        }
    }
}
