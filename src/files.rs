//! Writing a file so that a failure leaves the old one whole.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use kernel::{Error, Result};

pub fn write_atomically(path: &Path, contents: &str) -> Result<()> {
    replace(path, contents).map_err(|cause| Error::io(message!("cannot-write-file", path = path.display()), &cause))
}

fn replace(path: &Path, contents: &str) -> io::Result<()> {
    // A link keeps pointing at its file, and a device or pipe is written to, not replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let old = fs::metadata(&target).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(target, contents);
    }
    if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // `make_in` leaves the permissions of a new file to the umask.
    let mut file = tempfile::Builder::new().make_in(folder, |name| fs::File::create_new(name))?;
    file.write_all(contents.as_bytes())?;
    old.map_or(Ok(()), |old| file.as_file().set_permissions(old.permissions()))?;
    file.as_file().sync_all()?;
    file.persist(target).map(drop).map_err(|failure| failure.error)
}
