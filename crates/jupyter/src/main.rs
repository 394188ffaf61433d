//! A Jupyter kernel for ruffini, after version 5.3 of the messaging specification.
//!
//! The session runs on the main thread (`server`). The sockets have a thread of their own (`sockets`), which also
//! answers heartbeats, interrupts and shutdowns while a cell runs.

#![forbid(unsafe_code)]

mod connection;
mod display;
mod history;
mod install;
mod message;
mod server;
mod sockets;

use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand, value_parser};
use ruffini::{Session, cells};

#[global_allocator]
static ALLOCATOR: kernel::memory::Allocator = kernel::memory::Allocator;

const FAILED: u8 = 2;

/// The Jupyter kernel of ruffini. Run `ruffini-kernel install` once, and Jupyter will offer it.
#[derive(Parser)]
#[command(name = "ruffini-kernel", version, args_conflicts_with_subcommands = true, arg_required_else_help = true)]
#[command(subcommand_negates_reqs = true)]
struct Flags {
    #[command(subcommand)]
    command: Option<Command>,
    /// Serve on the addresses in this file, which Jupyter writes
    #[arg(short = 'f', long, value_name = "FILE", required = true)]
    connection_file: Option<PathBuf>,
    #[command(flatten)]
    settings: Settings,
    /// Ignored. Some clients add arguments of their own
    #[arg(hide = true, trailing_var_arg = true, allow_hyphen_values = true)]
    others: Vec<String>,
}

#[derive(Subcommand)]
enum Command {
    /// Write the kernelspec that tells Jupyter of this program
    Install(install::Flags),
}

/// Each is checked and kept as it was typed, since `install` writes it into the kernelspec.
#[derive(Args)]
struct Settings {
    /// The language of steps, notes, errors and help: en, es or pt [default: RUFFINI_LANG, else en]
    #[arg(long, value_name = "LANGUAGE", value_parser = cells::parse_language)]
    lang: Option<String>,
    /// Let no cell read or write a file
    #[arg(long)]
    no_files: bool,
    /// Stop any statement that runs longer than this
    #[arg(long, value_name = "SECONDS", value_parser = |text: &str| cells::parse_seconds(text).map(|_| text.to_owned()))]
    timeout: Option<String>,
    /// The limit on one result, such as 512M or 8G
    #[arg(long, value_name = "SIZE", value_parser = |text: &str| cells::parse_bytes(text).map(|_| text.to_owned()))]
    max_memory: Option<String>,
    /// Threads to compute with [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// The seed of `random` and `exercise` [default: a fresh one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
}

impl Settings {
    fn arguments(&self) -> Vec<String> {
        let values = [
            ("lang", self.lang.clone()),
            ("timeout", self.timeout.clone()),
            ("max-memory", self.max_memory.clone()),
            ("threads", self.threads.map(|count| count.to_string())),
            ("seed", self.seed.map(|seed| seed.to_string())),
        ];
        let given = values.into_iter().filter_map(|(name, value)| Some(format!("--{name}={}", value?)));
        given.chain(self.no_files.then(|| "--no-files".to_owned())).collect()
    }

    fn session(&self) -> Result<Session, String> {
        let language = self.lang.clone().or_else(|| std::env::var("RUFFINI_LANG").ok()).unwrap_or_default();
        let mut session = Session::new().with_language(&language).with_seed(self.seed.unwrap_or(0));
        if self.seed.is_none() {
            cells::reseed(&mut session, RandomState::new().hash_one(()));
        }
        if let Some(seconds) = &self.timeout {
            session = session.with_time_limit(cells::parse_seconds(seconds)?);
        }
        if let Some(size) = &self.max_memory {
            session = session.with_memory_limit(cells::parse_bytes(size)?);
        }
        Ok(if self.no_files { session.without_files() } else { session })
    }
}

fn serve(connection_file: &Path, settings: &Settings) -> Result<(), String> {
    let (connection, session) = (connection::Connection::read(connection_file)?, settings.session()?);
    cells::start_threads(settings.threads).map_err(|error| error.to_string())?;
    let link = sockets::open(connection, session.cancel_handle())?;
    server::Server::new(session, link).run();
    Ok(())
}

fn main() -> ExitCode {
    kernel::memory::take_charge();
    let flags = Flags::parse();
    let outcome = match flags.command {
        Some(Command::Install(install)) => install.run(),
        None => serve(&flags.connection_file.unwrap_or_default(), &flags.settings),
    };
    outcome.map_or_else(
        |cause| {
            eprintln!("error: {cause}");
            ExitCode::from(FAILED)
        },
        |()| ExitCode::SUCCESS,
    )
}
