//! How much memory the system gives this process, and how much of it is left.
//!
//! Linux tells both in `/proc` and `/sys`. Elsewhere no limit is known.

mod allocator;

use std::fs::read_to_string;
use std::path::Path;
use std::sync::LazyLock;

pub use allocator::{Allocator, take_charge};

use crate::error::{Error, Result};

/// The estimated size of one result, unless the system or `--max-memory` says otherwise.
const DEFAULT_BUDGET: u64 = 2 << 30;
/// A smaller request is not worth a look at `/proc`, and fits in the reserve.
const LEAST_CHECKED: f64 = (1 << 20) as f64;
/// A control group of the first version writes "no limit" as a number near 2^63.
const UNLIMITED: u64 = 1 << 60;

/// Each limit in bytes, with the line of `/proc/self/status` that counts against it.
static LIMITS: LazyLock<Vec<(u64, &str)>> = LazyLock::new(|| {
    let table = read_to_string("/proc/self/limits").unwrap_or_default();
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    let limits = [
        (number_after(&table, "Max address space"), "VmSize:"),
        (number_after(&table, "Max data size"), "VmData:"),
        (group_limit(&groups, Path::new("/sys/fs/cgroup")), "VmRSS:"),
    ];
    limits.into_iter().filter_map(|(limit, usage)| Some((limit.filter(|&bytes| bytes < UNLIMITED)?, usage))).collect()
});

fn number_after(table: &str, label: &str) -> Option<u64> {
    table.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}

/// The least limit of the process's control group and of those above it.
fn group_limit(groups: &str, mount: &Path) -> Option<u64> {
    let named = |label: &str| groups.lines().find_map(|line| Some(Path::new(line.split_once(label)?.1)));
    let (mount, group, file) = match named(":memory:/") {
        Some(group) => (mount.join("memory"), group, "memory.limit_in_bytes"),
        None => (mount.to_owned(), named("0::/")?, "memory.max"),
    };
    group.ancestors().filter_map(|group| read_to_string(mount.join(group).join(file)).ok()?.trim().parse().ok()).min()
}

/// The tightest of `ulimit -v`, `ulimit -d` and the limit of a container.
pub fn ceiling() -> Option<u64> {
    LIMITS.iter().map(|(limit, _)| *limit).min()
}

/// Half of the ceiling is left for the program, its stacks and the user's variables.
pub fn default_budget() -> u64 {
    ceiling().map_or(DEFAULT_BUDGET, |ceiling| DEFAULT_BUDGET.min(ceiling / 2))
}

/// The bytes that may still be taken, if there is a ceiling. An eighth of it is a reserve for work that has been told
/// to stop, and the count is negative once that is in use.
pub fn spare() -> Option<i64> {
    ceiling()?;
    let status = read_to_string("/proc/self/status").ok()?;
    let left =
        |&(limit, usage): &(u64, &str)| Some((limit - limit / 8) as i64 - (number_after(&status, usage)? << 10) as i64);
    LIMITS.iter().filter_map(left).min()
}

/// Refuses to take more memory than the process has left.
pub fn check_spare(bytes: f64) -> Result<()> {
    if bytes < LEAST_CHECKED || spare().is_none_or(|spare| bytes <= spare as f64) { Ok(()) } else { Err(exhausted()) }
}

/// The error for work that would pass the ceiling.
pub fn exhausted() -> Error {
    let ceiling = ceiling().unwrap_or_default() >> 20;
    error!(Limit, "process-memory-limit", ceiling)
}

/// The error for a result over `budget`, which names the ceiling where that is the cause.
pub fn over_budget(budget: u64) -> Error {
    if ceiling().is_some_and(|ceiling| ceiling / 2 <= budget) {
        return exhausted();
    }
    error!(Limit, "memory-limit", budget = budget >> 20)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_control_group_is_bound_by_those_above_it() {
        let mount = tempfile::tempdir().unwrap();
        for (file, limit) in [
            ("a/memory.max", "3000\n"),
            ("a/b/memory.max", "max\n"),
            ("memory/memory.limit_in_bytes", "9000\n"),
            ("memory/c/memory.limit_in_bytes", "5000\n"),
        ] {
            let path = mount.path().join(file);
            std::fs::create_dir_all(path.parent().unwrap()).and_then(|()| std::fs::write(path, limit)).unwrap();
        }
        let groups = ["0::/a/b\n", "5:cpu:/\n4:memory:/c\n0::/\n", "4:memory:/outside\n", "0::/\n", ""];
        let limits = groups.map(|groups| group_limit(groups, mount.path()));
        assert_eq!(limits, [Some(3000), Some(5000), Some(9000), None, None]);
    }
}
