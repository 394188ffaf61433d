//! The last resort of a program whose allocation fails although no estimate foresaw it.
//!
//! Neither Rust nor GMP can go on from there, and both would abort. This ends the process as a failed script does.
//! As it sees every block, it also asks for huge pages for the large ones.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::c_void;
use std::io::Write;

/// The system's allocator, which never returns null.
pub struct Allocator;

/// From this size a block asks for huge pages. Faulting small ones in is up to half the time of a linear pass.
const HUGE_BYTES: usize = 4 << 20;

/// # Safety
/// The block is null or comes from `malloc` or its kin.
#[inline]
unsafe fn granted<T>(block: *mut T, size: usize) -> *mut T {
    if block.is_null() {
        give_up()
    }
    if size >= HUGE_BYTES {
        // SAFETY: the caller promises it.
        unsafe { ask_for_huge_pages(block.cast()) };
    }
    block
}

/// It advises on the whole of the block's mapping, since one that is split cannot be grown in place.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[cold]
unsafe fn ask_for_huge_pages(block: *mut c_void) {
    // SAFETY: the block comes from `malloc`, and the advice changes no content, in it or beside it.
    unsafe {
        let lead = block.addr() % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        libc::madvise(block.wrapping_byte_sub(lead), lead + libc::malloc_usable_size(block), libc::MADV_HUGEPAGE);
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
unsafe fn ask_for_huge_pages(_: *mut c_void) {}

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
        // SAFETY: the caller keeps the same contract, and where it matters `System` is `malloc`.
        unsafe { granted(System.alloc(layout), layout.size()) }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract, and where it matters `System` is `malloc`.
        unsafe { granted(System.alloc_zeroed(layout), layout.size()) }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract, and where it matters `System` is `malloc`.
        unsafe { granted(System.realloc(block, layout, size), size) }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}

extern "C" fn allocate(size: usize) -> *mut c_void {
    // SAFETY: any size may be asked for.
    unsafe { granted(libc::malloc(size), size) }
}

unsafe extern "C" fn reallocate(block: *mut c_void, _old_size: usize, size: usize) -> *mut c_void {
    // SAFETY: GMP passes a block from `malloc`.
    unsafe { granted(libc::realloc(block, size), size) }
}

/// Gives GMP the same last resort, and fits `malloc` under the ceiling. It is for the start of a program, before any
/// thread: a library must leave these settings to its host.
pub fn take_charge() {
    // SAFETY: GMP's own functions are `malloc`, `realloc` and `free` too, so older blocks stay valid.
    unsafe { gmp_mpfr_sys::gmp::set_memory_functions(Some(allocate), Some(reallocate), None) };
    // glibc gives each block over 128 KiB fresh pages, until it has seen a larger one freed.
    // SAFETY: the block is not used, and a null one may be freed.
    unsafe { libc::free(std::hint::black_box(libc::malloc(HUGE_BYTES))) };
    // glibc reserves 64 MiB of address space for each thread's arena. They get an eighth of it at most.
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    if let Some((limit, _)) = super::LIMITS.iter().find(|(_, usage)| *usage == "VmSize:") {
        // SAFETY: it only sets a parameter.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, (limit >> 29).clamp(1, 1 << 10) as i32) };
    }
}
