//! The command line.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgMatches, ColorChoice, CommandFactory, Parser, ValueHint, value_parser};
use kernel::Sorting;
use steps::language::Language;

use crate::format::Format;

const EXAMPLES: &str = "\
Examples:
  ruffini                                  the REPL; type `help` there
  ruffini -e 'factor(x^4 - 1)'             one answer
  ruffini -e 'steps xgcd(1005, 450)'       the answer with its work
  echo 'solve(6x = 16 mod 17)' | ruffini   a script from a pipe
  ruffini --echo --format latex sheet.ruf  a worked solution sheet
  ruffini --lang es -e 'pasos mcd(12, 18)' the work in Spanish
  ruffini check homework.txt               which line of some work is wrong
  ruffini exam sheet.ruf --out exam        papers and keys; see `exam --help`
  ruffini mark exam answers                marks as CSV; see `mark --help`
  ruffini -i definitions.ruf               a script, then the REPL

Exit status: 0 fine, 1 an error in a statement or a wrong line in checked work,
2 bad usage or an unreadable file, 3 undecided work, 130 interrupted.";

/// An exact-algebra REPL that shows its work.
#[derive(Parser)]
#[command(name = "ruffini", version, after_help = EXAMPLES)]
pub struct Flags {
    /// Scripts to run, in order; `-` is standard input
    #[arg(value_name = "FILE", value_hint = ValueHint::FilePath)]
    files: Vec<PathBuf>,
    /// Run CODE; may be repeated
    #[arg(short = 'e', long = "eval", value_name = "CODE", allow_hyphen_values = true)]
    code: Vec<String>,
    /// Check the FILEs as written work, a claim a line; `ruffini check FILE` says the same
    #[arg(long)]
    pub check: bool,
    /// With `check`, the form that the last line must have
    #[arg(long, value_name = "FORM", value_parser = ["factored", "expanded", "lowest", "solved"])]
    pub answer: Option<String>,
    /// Stay in the REPL after the scripts
    #[arg(short, long)]
    pub interactive: bool,
    /// How to write results [default: unicode on a UTF-8 terminal, else plain]
    #[arg(long, ignore_case = true, value_parser = PossibleValuesParser::new(Format::NAMES.map(|(name, _)| name)).try_map(format))]
    format: Option<Format>,
    /// The language of steps, notes, errors and help: en, es or pt [default: RUFFINI_LANG, else on a terminal the locale's, else en]
    #[arg(long, value_name = "LANGUAGE", value_parser = language)]
    pub lang: Option<Language>,
    /// Show each statement before its result; in LaTeX, write a whole document
    #[arg(long)]
    pub echo: bool,
    /// Show the time that each statement takes
    #[arg(long)]
    pub time: bool,
    /// Go on after an error; the exit status is still 1
    #[arg(long)]
    pub keep_going: bool,
    /// Let no statement or command read or write a file, for scripts that you do not trust
    #[arg(long)]
    pub no_files: bool,
    /// Stop any statement that runs longer than this
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// The limit on one result, such as 512M or 8G; a bare number is GiB [default: 2G, or half of what the system allows]
    #[arg(long, value_name = "SIZE", value_parser = bytes)]
    pub max_memory: Option<u64>,
    /// Threads to compute with [default: one for each core]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    pub threads: Option<u16>,
    /// The seed of `random` and `exercise` [default: 0, and in the REPL a fresh one]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// When to use colour; `auto` respects NO_COLOR, CLICOLOR and CLICOLOR_FORCE
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
    /// Print the completion script for a shell
    #[arg(long, value_name = "SHELL", exclusive = true)]
    completions: Option<clap_complete::Shell>,
    /// Print the man page
    #[arg(long, exclusive = true)]
    man: bool,
}

pub enum Script {
    File(PathBuf),
    Code(String),
    StandardInput,
    /// Bare lines to check.
    Work(Box<Script>, super::work::Work),
}

fn format(name: String) -> Result<Format, &'static str> {
    Format::named(&name).ok_or("there is no such format")
}

pub fn language(tag: &str) -> Result<Language, String> {
    Language::named(tag).ok_or_else(|| Language::ENGLISH.text(&message!("hint-languages", tags = Language::tags())))
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("give a positive number of seconds")
}

/// A bare number this large can only mean bytes.
const LEAST_BYTES: f64 = (1 << 20) as f64;

pub fn bytes(text: &str) -> Result<u64, &'static str> {
    let wrong = "give a size of at least 1M, such as 512M or 8G";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let number: f64 = number.trim().parse().map_err(|_| wrong)?;
    let shift = match unit.to_ascii_lowercase().as_str() {
        "" if number >= LEAST_BYTES => 0,
        "b" => 0,
        "k" | "kb" | "kib" => 10,
        "m" | "mb" | "mib" => 20,
        "" | "g" | "gb" | "gib" => 30,
        "t" | "tb" | "tib" => 40,
        _ => return Err(wrong),
    };
    Some(number * (1_u64 << shift) as f64).filter(|&size| size >= LEAST_BYTES).map(|size| size as u64).ok_or(wrong)
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

fn is_utf8_locale() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    locale.map_or(cfg!(windows), |locale| locale.to_ascii_lowercase().replace('-', "").contains("utf8"))
}

/// As gettext chooses: by the list in `LANGUAGE` unless the locale is C, and then by the locale.
fn language_of_locale() -> Option<Language> {
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(variable)?;
    let is_plain = matches!(locale.split('.').next(), Some("C" | "POSIX"));
    let preferred = variable("LANGUAGE").filter(|_| !is_plain).unwrap_or_default();
    preferred.split(':').chain([locale.as_str()]).find_map(Language::named)
}

/// The locale counts only on a terminal, so that a script's output is the same on every machine.
pub fn chosen_language(flag: Option<Language>) -> Result<Language, clap::Error> {
    match (flag, variable("RUFFINI_LANG")) {
        (Some(language), _) => Ok(language),
        (None, Some(tag)) => language(&tag).map_err(|cause| {
            let text = format!("invalid value '{}' for RUFFINI_LANG: {cause}\n", tag.escape_debug());
            clap::Error::raw(clap::error::ErrorKind::InvalidValue, text)
        }),
        (None, None) => Ok(io::stdout().is_terminal().then(language_of_locale).flatten().unwrap_or_default()),
    }
}

/// Whether the terminal takes the codes that colour text and redraw a line.
pub fn has_escape_codes() -> bool {
    variable("TERM").as_deref() != Some("dumb")
}

/// By the environment, where `NO_COLOR` goes before `CLICOLOR_FORCE`, and that before `CLICOLOR`.
pub fn wants_color(stream: &impl IsTerminal) -> bool {
    let switch = |name: &str| variable(name).map(|value| value != "0");
    let is_usual = stream.is_terminal() && has_escape_codes() && switch("CLICOLOR") != Some(false);
    variable("NO_COLOR").is_none() && (is_usual || switch("CLICOLOR_FORCE") == Some(true))
}

/// Whether the line editor would write its prompt to standard output, whatever that is.
pub fn is_basic_terminal() -> bool {
    variable("TERM")
        .is_some_and(|name| ["dumb", "cons25", "emacs"].iter().any(|basic| basic.eq_ignore_ascii_case(&name)))
}

impl Flags {
    /// Files and `-e` code, in the order in which they were given.
    pub fn scripts(&self, matches: &ArgMatches) -> Vec<Script> {
        let places = |name| matches.indices_of(name).into_iter().flatten();
        let file =
            |path: &PathBuf| if path.as_os_str() == "-" { Script::StandardInput } else { Script::File(path.clone()) };
        let code = places("code").zip(self.code.iter().cloned().map(Script::Code));
        let mut scripts: Vec<_> = places("files").zip(self.files.iter().map(file)).chain(code).collect();
        scripts.order_by_key(|(place, _)| *place);
        scripts.into_iter().map(|(_, script)| script).collect()
    }

    pub fn format(&self) -> Format {
        self.format.unwrap_or_else(|| {
            if io::stdout().is_terminal() && is_utf8_locale() { Format::Unicode } else { Format::Plain }
        })
    }

    pub fn colors(&self, stream: &impl IsTerminal) -> bool {
        match self.color {
            ColorChoice::Auto => wants_color(stream),
            choice => choice == ColorChoice::Always,
        }
    }

    /// Whether a flag asked for documentation in the place of a run.
    pub fn print_documentation(&self) -> bool {
        let mut text = Vec::new();
        if let Some(shell) = self.completions {
            clap_complete::generate(shell, &mut Self::command(), "ruffini", &mut text);
        }
        // Writing to a vector cannot fail, and a reader that has closed the pipe needs no message.
        if self.man {
            let _ = clap_mangen::Man::new(Self::command()).render(&mut text);
        }
        let _ = io::stdout().write_all(&text);
        !text.is_empty()
    }
}
