//! `ruffini-kernel install`: the kernelspec.

use std::path::PathBuf;
use std::{env, fs};

use clap::Args;
use serde_json::json;

use crate::Settings;

#[derive(Args)]
pub struct Flags {
    /// Install for yourself, which is the default
    #[arg(long, group = "place")]
    user: bool,
    /// Install under DIR/share/jupyter, as for /usr/local or a virtual environment
    #[arg(long, value_name = "DIR", group = "place")]
    prefix: Option<PathBuf>,
    /// Install into the active virtual or conda environment
    #[arg(long, group = "place")]
    sys_prefix: bool,
    /// The name by which notebooks ask for it
    #[arg(long, default_value = "ruffini", value_parser = name)]
    name: String,
    /// The name that Jupyter shows [default: the same]
    #[arg(long, value_name = "NAME")]
    display_name: Option<String>,
    #[command(flatten)]
    settings: Settings,
}

/// Jupyter's rule, which also keeps it to one folder.
fn name(text: &str) -> Result<String, &'static str> {
    let is_valid = text.starts_with(|first: char| first.is_ascii_alphanumeric())
        && text.chars().all(|letter| letter.is_ascii_alphanumeric() || "._-".contains(letter));
    is_valid.then(|| text.to_ascii_lowercase()).ok_or("give ASCII letters and digits, with any `.`, `_` or `-` between")
}

fn variable(name: &str) -> Option<PathBuf> {
    env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from)
}

impl Flags {
    /// Jupyter's data folder.
    fn folder(&self) -> Result<PathBuf, &'static str> {
        let under = |prefix: PathBuf| prefix.join("share").join("jupyter");
        let usual = || match cfg!(target_os = "macos") {
            true => Some(dirs::home_dir()?.join("Library/Jupyter")),
            false => Some(dirs::data_dir()?.join("jupyter")),
        };
        match self.prefix.clone() {
            Some(prefix) => Ok(under(prefix)),
            None if self.sys_prefix => variable("VIRTUAL_ENV")
                .or_else(|| variable("CONDA_PREFIX"))
                .map(under)
                .ok_or("no environment is active; give --prefix"),
            None => variable("JUPYTER_DATA_DIR").or_else(usual).ok_or("there is no home folder; give --prefix"),
        }
    }

    pub fn run(&self) -> Result<(), String> {
        let program = env::current_exe().map_err(|cause| format!("cannot find this program's path: {cause}"))?;
        let program = program.to_str().ok_or("this program's path is not UTF-8, which Jupyter needs")?.to_owned();
        let arguments =
            [vec![program], self.settings.arguments(), vec!["-f".into(), "{connection_file}".into()]].concat();
        let specification = json!({
            "argv": arguments,
            "display_name": self.display_name.as_ref().unwrap_or(&self.name),
            "language": "ruffini",
            "interrupt_mode": "message",
        });
        let folder = self.folder()?.join("kernels").join(&self.name);
        fs::create_dir_all(&folder)
            .and_then(|()| fs::write(folder.join("kernel.json"), format!("{specification:#}\n")))
            .map_err(|cause| format!("cannot write in {}: {cause}", folder.display()))?;
        eprintln!("Installed the kernel `{}` in {}", self.name, folder.display());
        Ok(())
    }
}
