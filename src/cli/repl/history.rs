//! The history file: one entry a line, with `\n` for a line break and `\\` for a backslash.
//!
//! It is only ever appended to, an entry in one write, so that two REPLs at once lose nothing and
//! damage costs only the lines that it touches. A REPL that cannot use it runs without.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

pub const RECALLED_ENTRIES: usize = 100_000;
/// Only this much of the file's end is read, so that a huge one does not slow the start.
const RECALLED_BYTES: u64 = 16 << 20;

pub struct History(Option<PathBuf>);

fn unescape(line: &str) -> String {
    line.split("\\\\").map(|part| part.replace("\\n", "\n")).collect::<Vec<_>>().join("\\")
}

/// One that is there already is closed to others too, if it can be.
#[cfg(unix)]
fn make_private_folder(folder: &Path) -> io::Result<()> {
    use std::os::unix::fs::{DirBuilderExt, PermissionsExt};
    fs::DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    let found = folder.symlink_metadata()?;
    if found.is_dir() && found.permissions().mode() & 0o077 != 0 {
        let _ = fs::set_permissions(folder, fs::Permissions::from_mode(found.permissions().mode() & 0o700));
    }
    Ok(())
}

#[cfg(not(unix))]
fn make_private_folder(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)
}

impl History {
    pub fn in_state_directory() -> Self {
        Self(dirs::state_dir().or_else(dirs::data_local_dir).map(|folder| folder.join("ruffini").join("history")))
    }

    pub fn load(&self) -> Vec<String> {
        let (bytes, is_cut) = self.tail().unwrap_or_default();
        let lines = bytes.split(|&byte| byte == b'\n').skip(is_cut.into()).filter_map(|line| str::from_utf8(line).ok());
        lines
            .filter(|line| !line.contains(|letter: char| letter.is_control() && letter != '\t'))
            .map(unescape)
            .collect()
    }

    /// The end of the file, and whether that starts inside it.
    fn tail(&self) -> Option<(Vec<u8>, bool)> {
        let mut file = File::open(self.0.as_ref().filter(|path| path.is_file())?).ok()?;
        let start = file.metadata().ok()?.len().saturating_sub(RECALLED_BYTES);
        let mut bytes = Vec::new();
        file.seek(SeekFrom::Start(start)).and_then(|_| file.read_to_end(&mut bytes)).ok()?;
        Some((bytes, start > 0))
    }

    pub fn append(&self, entry: &str) {
        let _ = self.try_append(entry);
    }

    fn try_append(&self, entry: &str) -> io::Result<()> {
        let Some(path) = &self.0 else { return Ok(()) };
        path.parent().map_or(Ok(()), make_private_folder)?;
        let mut options = OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let mut file = options.read(true).append(true).create(true).open(path)?;
        let mut last = [b'\n'];
        if file.seek(SeekFrom::End(-1)).is_ok() {
            file.read_exact(&mut last)?;
        }
        let opening = if last == [b'\n'] { "" } else { "\n" };
        file.write_all(format!("{opening}{}\n", entry.replace('\\', "\\\\").replace('\n', "\\n")).as_bytes())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entries_survive_damage_and_a_second_writer() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("history");
        fs::write(&path, b"1 + 1\n\xff\xfe\x00\n\x00cut sho").unwrap();
        let entries = ["a \\ne b", "g(n) = {\n  n\n}", "\\\\n"];
        entries.iter().for_each(|entry| History(Some(path.clone())).append(entry));
        assert_eq!(History(Some(path)).load(), [&["1 + 1"], &entries[..], &[""]].concat());
    }
}
