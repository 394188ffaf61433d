//! Naming a file, reading one as people save it, and writing one so that a failure leaves the old one whole.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use kernel::{Error, Result};
use tempfile::NamedTempFile;

use crate::syntax::SourceReader;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;
/// How PDF, the office formats, RTF and pictures start.
const SIGNATURES: [&[u8]; 6] = [b"%PDF", b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"{\\rtf", b"\x89PNG", b"\xFF\xD8\xFF"];

/// `~/` stands for the home folder.
pub fn path(name: &str) -> PathBuf {
    name.strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest))).unwrap_or_else(|| name.into())
}

fn unwritable(path: &Path, cause: &io::Error) -> Error {
    Error::io(message!("cannot-write-file", path = path.display()), cause)
}

pub fn write_atomically(path: &Path, contents: &str) -> Result<()> {
    replace(path, contents).map_err(|cause| unwritable(path, &cause))
}

/// Gives `false`, and writes nothing, if anything has that name.
pub fn create_atomically(path: &Path, contents: &str) -> Result<bool> {
    if path.symlink_metadata().is_ok() {
        return Ok(false);
    }
    match draft(path, contents).and_then(|file| Ok(file.persist_noclobber(path)?)) {
        Ok(_) => Ok(true),
        Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => Ok(false),
        Err(cause) => Err(unwritable(path, &cause)),
    }
}

/// Where a chain of links ends, whether or not there is a file yet.
fn destination(path: &Path) -> io::Result<PathBuf> {
    let mut end = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(next) = fs::read_link(&end) else { return Ok(end) };
        end.pop();
        end.push(next);
    }
    fs::canonicalize(path)
}

/// The contents, in a file beside the target.
fn draft(target: &Path, contents: &str) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // `make_in` leaves the permissions of a new file to the umask.
    let mut file = tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))?;
    file.write_all(contents.as_bytes())?;
    file.as_file().sync_all()?;
    Ok(file)
}

fn replace(path: &Path, contents: &str) -> io::Result<()> {
    // A link keeps pointing at its file, and a device or pipe is written to, not replaced.
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, contents);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let target = destination(path)?;
    let file = draft(&target, contents)?;
    old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
    file.persist(target).map(drop).map_err(|failure| failure.error)
}

/// Its lines end in `\n` alone.
pub fn read_text(path: &Path, most_mebibytes: u64) -> Result<String> {
    let (name, mut bytes) = (path.display(), Vec::new());
    let unreadable = |cause: std::io::Error| Error::io(message!("cannot-read-file", name), &cause);
    fs::File::open(path)
        .and_then(|file| file.take((most_mebibytes << 20) + 1).read_to_end(&mut bytes))
        .map_err(unreadable)?;
    let not_text = || error!(Io, "exam-not-text", name);
    if SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(not_text());
    }
    if bytes.len() as u64 > most_mebibytes << 20 {
        return Err(error!(Limit, "exam-file-limit", name, limit = most_mebibytes));
    }
    let (mut reader, mut text) = (SourceReader::new(&bytes[..]), String::new());
    while let Some(line) = reader.line().map_err(unreadable)? {
        text += line.trim_matches(['\0', '\u{1A}', '\u{FEFF}']);
        text.push('\n');
    }
    if text.contains('\0') { Err(not_text()) } else { Ok(text) }
}
