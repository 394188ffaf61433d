//! Values to and from other programs: data files, and the input languages of other systems.

pub mod export;
pub mod read;
pub mod write;

use std::path::Path;

/// In lower case, and empty if there is none.
fn extension(path: &Path) -> String {
    path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).unwrap_or_default()
}
