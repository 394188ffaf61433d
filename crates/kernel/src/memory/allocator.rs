//! The last resort of a program whose allocation fails although no estimate foresaw it.
//!
//! Neither Rust nor GMP can go on from there, and both would abort. This ends the process as a failed script does.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::io::Write;

/// The system's allocator, which never returns null.
pub struct Allocator;

#[inline]
fn granted<T>(block: *mut T) -> *mut T {
    if block.is_null() { give_up() } else { block }
}

#[cold]
fn give_up() -> ! {
    let _ = std::io::stderr().write_all(b"error: the work went over this process's memory limit\n");
    // SAFETY: it has no precondition. Unlike `exit` it runs no handler, which might allocate.
    unsafe { libc::_exit(1) }
}

// SAFETY: every request goes unchanged to `System`, and nothing unwinds.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        granted(unsafe { System.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

extern "C" fn allocate(size: usize) -> *mut c_void {
    // SAFETY: any size may be asked for.
    granted(unsafe { libc::malloc(size) })
}

unsafe extern "C" fn reallocate(block: *mut c_void, _old_size: usize, size: usize) -> *mut c_void {
    // SAFETY: GMP passes a block from `malloc`.
    granted(unsafe { libc::realloc(block, size) })
}

/// Gives GMP the same last resort, and fits `malloc` under the ceiling. It is for the start of a program, before any
/// thread: a library must leave these settings to its host.
pub fn take_charge() {
    // SAFETY: GMP's own functions are `malloc`, `realloc` and `free` too, so older blocks stay valid.
    unsafe { gmp_mpfr_sys::gmp::set_memory_functions(Some(allocate), Some(reallocate), None) };
    // glibc reserves 64 MiB of address space for each thread's arena. They get an eighth of it at most.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    if let Some((limit, _)) = super::LIMITS.iter().find(|(_, usage)| *usage == "VmSize:") {
        // SAFETY: it only sets a parameter.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, (limit >> 29).clamp(1, 1 << 10) as i32) };
    }
}
