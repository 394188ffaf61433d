//! What every long computation carries: cancellation, limits, randomness and progress.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use crate::error::{Error, Result};
use crate::memory;
use crate::message::Message;
pub use crate::random::Random;

/// The size of one number. GMP aborts when memory runs out, so sizes are estimated first.
pub const MAX_NUMBER_BITS: u64 = 1 << 30;
/// The length of a range, of the elements of a ring, or of any other list made to order.
pub const MAX_ENUMERATION: u64 = 10_000_000;
/// Making or printing a number takes GMP up to this many times its size, for the operands and their transforms.
pub const NUMBER_WORKSPACE: f64 = 8.0;
/// However small the budget for a result, the work towards it may take this much.
pub const LEAST_WORKSPACE: u64 = 64 << 20;

/// GMP makes a smaller number within a twentieth of a second.
const DETACHED_BITS: f64 = 4e6;
/// A value in a list, without what it points to.
const ITEM_BYTES: f64 = 24.0;
const POLL_INTERVAL: Duration = Duration::from_millis(10);

pub type ProgressSink = Arc<dyn Fn(&dyn Fn() -> Message) + Send + Sync>;

/// Stops a running statement from another thread.
#[derive(Clone, Debug, Default)]
pub struct CancelHandle(Arc<Stop>);

#[derive(Debug, Default)]
struct Stop {
    raised: AtomicBool,
    reason: Mutex<Option<Error>>,
    /// One detached call runs at a time, lest abandoned ones fill the memory.
    is_detached: AtomicBool,
}

struct Turn(Arc<Stop>);

impl Drop for Turn {
    fn drop(&mut self) {
        self.0.is_detached.store(false, Ordering::Release);
    }
}

impl CancelHandle {
    /// Makes the running statement fail with [`ErrorKind::Interrupted`].
    pub fn cancel(&self) {
        self.stop(error!(Interrupted, "interrupted"));
    }

    /// The first reason stands until `reset`.
    pub fn stop(&self, reason: Error) {
        self.reason().get_or_insert(reason);
        self.0.raised.store(true, Ordering::Release);
    }

    pub fn is_stopped(&self) -> bool {
        self.0.raised.load(Ordering::Acquire)
    }

    pub fn reset(&self) {
        if self.is_stopped() {
            self.0.raised.store(false, Ordering::Release);
            *self.reason() = None;
        }
    }

    fn reason(&self) -> std::sync::MutexGuard<'_, Option<Error>> {
        self.0.reason.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone)]
pub struct Context {
    pub cancel: CancelHandle,
    pub memory_bytes: u64,
    pub seed: u64,
    pub progress: Option<ProgressSink>,
    pub files: FileAccess,
}

/// What statements may do with files.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileAccess {
    Allowed,
    /// They have run before, and their files are written.
    Replayed,
    Refused,
}

impl Default for Context {
    fn default() -> Self {
        Self {
            cancel: CancelHandle::default(),
            memory_bytes: memory::default_budget(),
            seed: 0,
            progress: None,
            files: FileAccess::Allowed,
        }
    }
}

impl Context {
    /// Fails after Ctrl-C, a timeout or unforeseen growth. It costs one atomic load.
    #[inline]
    pub fn poll(&self) -> Result<()> {
        if self.cancel.is_stopped() { self.stopped() } else { Ok(()) }
    }

    #[cold]
    fn stopped(&self) -> Result<()> {
        self.cancel.reason().clone().map_or(Ok(()), Err)
    }

    /// Refuses a number whose estimated size is over the limit, or that there is no memory to work out.
    #[inline]
    pub fn check_bits(&self, bits: f64) -> Result<()> {
        if bits < DETACHED_BITS { Ok(()) } else { self.check_many_bits(bits) }
    }

    #[cold]
    fn check_many_bits(&self, bits: f64) -> Result<()> {
        if bits <= MAX_NUMBER_BITS as f64 {
            let bytes = bits / 8.0 * NUMBER_WORKSPACE;
            return self.check_workspace(bytes).and_then(|()| self.check_spare(bytes));
        }
        Err(error!(Limit, "number-size-limit"))
    }

    /// Makes a number of about this size by GMP calls, which cannot poll, if the size is within the limits.
    pub fn large_number<T: Send + 'static>(&self, bits: f64, make: impl FnOnce() -> T + Send + 'static) -> Result<T> {
        self.check_bits(bits)?;
        self.detached(bits, make)
    }

    /// Runs work that cannot poll, on numbers of about this size. Long work gets its own thread, and after a stop
    /// runs to its end unseen.
    pub fn detached<T: Send + 'static>(&self, bits: f64, make: impl FnOnce() -> T + Send + 'static) -> Result<T> {
        if bits < DETACHED_BITS {
            return Ok(make());
        }
        let (stop, (sender, receiver)) = (Arc::clone(&self.cancel.0), mpsc::channel());
        while stop.is_detached.swap(true, Ordering::Acquire) {
            self.poll()?;
            std::thread::sleep(POLL_INTERVAL);
        }
        let turn = Turn(stop);
        let work = move || {
            let number = make();
            drop(turn);
            sender.send(number)
        };
        std::thread::Builder::new().spawn(work).map_err(|cause| Error::io(message!("cannot-start-thread"), &cause))?;
        loop {
            match receiver.recv_timeout(POLL_INTERVAL) {
                Err(RecvTimeoutError::Timeout) => self.poll()?,
                number => return number.map_err(|_| error!(Internal, "internal-fault")),
            }
        }
    }

    pub fn check_files(&self) -> Result<()> {
        if self.files == FileAccess::Refused { Err(error!(Io, "files-refused")) } else { Ok(()) }
    }

    /// Refuses a result or workspace whose estimated size is over the budget.
    pub fn check_bytes(&self, bytes: f64) -> Result<()> {
        if bytes <= self.memory_bytes as f64 { Ok(()) } else { Err(memory::over_budget(self.memory_bytes)) }
    }

    /// A context with no budget, as that of [`indivisible`], must not fail.
    fn check_spare(&self, bytes: f64) -> Result<()> {
        if self.memory_bytes == u64::MAX { Ok(()) } else { memory::check_spare(bytes) }
    }

    fn check_workspace(&self, bytes: f64) -> Result<()> {
        let is_small = || bytes <= LEAST_WORKSPACE.min(memory::default_budget()) as f64;
        if bytes <= self.memory_bytes as f64 || is_small() { Ok(()) } else { self.check_bytes(bytes) }
    }

    /// Refuses to list more than [`MAX_ENUMERATION`] items, or more than there is memory for.
    pub fn check_length(&self, length: f64) -> Result<()> {
        if length <= MAX_ENUMERATION as f64 {
            // A list that grows an item at a time doubles its room at each power of two.
            let doubling = if (length as u64).is_power_of_two() { length * ITEM_BYTES } else { 0.0 };
            return self.check_workspace(length * ITEM_BYTES).and_then(|()| self.check_spare(doubling));
        }
        Err(error!(Limit, "list-length-limit"))
    }

    /// A fresh generator. Parallel tasks take one `stream` each, so results ignore the thread count.
    pub fn random(&self, stream: u64) -> Random {
        let mut mixer = Random::with_seed(self.seed);
        Random::with_seed(mixer.u64(..) ^ stream.wrapping_mul(0x9E37_79B9_7F4A_7C15))
    }

    /// Says how far the work is. `describe` runs only when someone is watching.
    pub fn report(&self, describe: impl Fn() -> Message) {
        if let Some(sink) = &self.progress {
            sink(&describe);
        }
    }
}

/// Runs a statement. A panic is a bug, and becomes an internal fault so that the user's variables survive it.
pub fn catching<T>(_: &Context, statement: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(statement)).unwrap_or_else(|_| Err(error!(Internal, "internal-fault")))
}

/// Runs one operation on coefficients as an indivisible step. The work must fail only by a stop or by the budget,
/// and this context has neither.
pub fn indivisible<T>(work: impl FnOnce(&Context) -> Result<T>) -> T {
    static BOUNDLESS: std::sync::LazyLock<Context> =
        std::sync::LazyLock::new(|| Context { memory_bytes: u64::MAX, ..Context::default() });
    work(&BOUNDLESS).expect("nothing stops this context")
}
