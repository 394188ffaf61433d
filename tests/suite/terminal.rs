//! The REPL, driven through a pseudo-terminal.

use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::Command;

use rexpect::process::signal::{Signal, kill};
use rexpect::process::wait::WaitStatus;
use rexpect::session::{Options, PtySession, spawn_with_options};
use tempfile::TempDir;

use crate::support::PROGRAM;

/// Only a hang reaches it.
const PATIENCE_MILLISECONDS: u64 = 30_000;
/// The line editor turns bracketed paste on as it starts to read.
const READY: &str = "\x1b[?2004h";

struct Terminal {
    session: PtySession,
    home: TempDir,
}

impl Terminal {
    fn start() -> Self {
        Self::with(None, &[])
    }

    fn with(state: Option<&Path>, variables: &[(&str, &str)]) -> Self {
        Self::running(Command::new(PROGRAM), state, variables)
    }

    /// In the script, `$0` is the program.
    fn shell(script: &str) -> Self {
        let mut command = Command::new("/bin/sh");
        command.args(["-c", script, PROGRAM]);
        Self::running(command, None, &[])
    }

    fn running(mut command: Command, state: Option<&Path>, variables: &[(&str, &str)]) -> Self {
        let home = tempfile::tempdir().unwrap();
        let state = state.unwrap_or(home.path());
        command.current_dir(&home).env_clear().envs([("HOME", state), ("XDG_STATE_HOME", state)]);
        command.envs([("TERM", "xterm"), ("NO_COLOR", "1")]).envs(variables.iter().copied());
        let options = Options { timeout_ms: Some(PATIENCE_MILLISECONDS), strip_ansi_escape_codes: false };
        Self { session: spawn_with_options(command, options).unwrap(), home }
    }

    /// Types at the next prompt.
    fn keys(&mut self, keys: &str) -> &mut Self {
        self.sees(READY).press(keys)
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        self.session.send(keys).and_then(|_| self.session.flush()).unwrap();
        self
    }

    #[track_caller]
    fn sees(&mut self, text: &str) -> &mut Self {
        self.before(text);
        self
    }

    #[track_caller]
    fn before(&mut self, text: &str) -> String {
        self.session.exp_string(text).unwrap()
    }

    fn status(&mut self) -> i32 {
        self.session.exp_eof().unwrap();
        match self.session.process.wait().unwrap() {
            WaitStatus::Exited(_, status) => status,
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn the_prompt_shows_the_ring_and_an_error_keeps_the_variables() {
    let mut terminal = Terminal::start();
    terminal.keys("n = 12\r").keys("use GF(7)\r").sees(READY).sees("GF(7)> ").press("factr(n)\r");
    terminal.sees("^^^^^").sees("did you mean `factor`?").keys("factor(n)\r").sees("2^2*3");
    assert_eq!(terminal.keys("\x04").status(), 0);
}

#[test]
fn tab_completes_functions_names_options_and_methods() {
    let mut terminal = Terminal::start();
    terminal.keys("twelve = 12\r").keys("nextpr\ttwe\t)\r").sees("13\r\n");
    terminal.keys("steps gcd(12, 18, meth\tfac\t)\r").sees("least of its exponents").sees("6\r\n");
    terminal.keys(":form\t uni\t\r").keys("x^2 - x^2 + twelve\r").sees("12\r\n");
}

#[test]
fn colour_brings_a_dim_signature() {
    Terminal::with(None, &[("NO_COLOR", "")]).keys("powmod").sees("\x1b[2m(a, e, m");
}

#[test]
fn a_statement_may_take_several_lines_typed_or_pasted() {
    let mut terminal = Terminal::start();
    terminal.keys("sum([100,\r").sees(READY).sees("... ").press("20]) +\r").keys("3\r").sees("123\r\n");
    terminal.keys("\x1b[200~g(n) = {\r  n^2\r}\rg(11)\rg(12)\x1b[201~\r").sees("121\r\n144\r\n");
    terminal.keys("2^10\r2^11\r").sees("1024").sees("2048");
}

#[test]
fn walk_waits_between_steps() {
    let mut terminal = Terminal::start();
    terminal.keys("walk gcd(1005, 450)\r");
    assert!(!terminal.before("[Enter: next").contains("30"));
    terminal.press("\r").keys("a\r").sees("30").sees("\n15\r\n");
    terminal.keys("walk gcd(1005, 450)\r").keys("q\r");
    assert!(!terminal.before("\n15\r\n").contains("30"));
}

#[test]
fn quiz_marks_the_answers() {
    let mut terminal = Terminal::start();
    terminal.keys("quiz gcd(69, 15)\r").keys("2*2\r").sees("Correct").keys("10\r").sees("too large");
    terminal.keys("?\r").sees("Hint").keys("\r").sees("The answer is 9").keys("q\r").sees("Score: 1 of");
}

#[test]
fn practice_takes_work_and_the_session_is_exported_with_it() {
    let mut terminal = Terminal::start();
    terminal.keys(":seed 1\r").keys("practice xgcd\r").sees("Exercise 1: xgcd(");
    terminal.keys("7 = 2*3 + 1\r").sees("That holds").keys("?\r").sees("Hint: divide");
    terminal.keys("\r").sees("The answer is").sees("Exercise 2").keys("\x03").sees("Tally: 0 of 1");
    terminal.keys(":export work.ruf\r").sees("work.ruf").keys("6*7\r").sees("42\r\n");
    let script = std::fs::read_to_string(terminal.home.path().join("work.ruf")).unwrap();
    assert!(script.contains("# work> 7 = 2*3 + 1\n# That holds"), "{script}");
}

#[test]
fn ctrl_c_stops_long_work_and_keeps_the_variables() {
    let cyclic =
        "groebner([sum([prod([V[(i + j) % 10 + 1] for j in 1..k]) for i in 1..10]) - k div 10 for k in 1..10])";
    let mut terminal = Terminal::start();
    terminal.keys("V = [a, b, c, d, e, s, t, u, v, w]; n = 41\r");
    let division = "n = (x^50000 - 2) div (6x^3 + 5x - 4)";
    for work in ["factor(nextprime(10^40)*nextprime(10^41))", cyclic, division, "while true { n = 0 }", "(4*10^7)!"] {
        terminal.keys(&format!("{work}\r")).sees(" s] ").press("\x03").sees("interrupted");
        terminal.keys("n + 1\r").sees("42\r\n");
    }
    terminal.keys("half a line\x03").keys("n - 1\r").sees("40\r\n");
}

#[test]
fn a_second_ctrl_c_leaves_one_long_operation_and_the_history_is_kept() {
    let state = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::with(Some(state.path()), &[]);
    terminal.keys("a = 3^(4*10^7) + 2; b = 2^(6*10^7) - 1\r");
    terminal.keys("n = gcd(a, b)\r").sees(" s] ").press("\x03").sees("Ctrl-C again").press("\x03");
    assert_eq!(terminal.status(), 130);
    Terminal::with(Some(state.path()), &[]).keys("\x1b[A").sees("n = gcd(a, b)");
}

#[test]
fn two_repls_at_once_lose_no_history() {
    let state = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| Terminal::with(Some(state.path()), &[]));
    first.keys("100 + 1\r").sees("101");
    second.keys("500 + 5\r").sees("505");
    first.keys("300 + 3\r").sees("303");
    Terminal::with(Some(state.path()), &[]).keys("\x1b[A").sees("300 + 3").press("\x1b[A\x1b[A\r").sees("101");
}

#[test]
fn a_home_that_cannot_be_written_stops_nothing() {
    let mut terminal = Terminal::with(Some(Path::new("/dev/null")), &[]);
    assert_eq!(terminal.keys("6*7\r").sees("42").keys("quit\r").status(), 0);
}

#[test]
fn save_asks_before_it_overwrites() {
    let mut terminal = Terminal::start();
    terminal.keys("n = 41\r").keys(":save w.ruf\r").sees("saved w.ruf").keys("n = 0\r");
    terminal.keys(":save w.ruf\r").sees("Overwrite it?").press("n\r").sees("nothing was saved");
    terminal.keys(":load w.ruf\r").keys("n + 1\r").sees("42\r\n");
}

#[test]
fn a_huge_result_is_cut_short_on_a_terminal() {
    let mut terminal = Terminal::start();
    assert!(terminal.keys("10^20000\r").before("20001 characters; `print(ans)`").len() < 2000);
}

#[test]
fn a_letter_that_loses_its_role_as_a_variable_gets_one_note() {
    let mut terminal = Terminal::start();
    terminal.keys("t^2 - 1\r").keys("t = 2 mod 3\r").sees("`t` has served as a variable");
    assert!(!terminal.keys("t = 5\r").keys("6*7*101\r").before("4242").contains("note"));
    terminal.keys("x = 2\r").keys("gcd(x^2 - 1, x - 1)\r").sees("`vars x` frees it");
}

#[test]
fn help_on_an_operator_opens_no_continuation_and_a_pasted_prompt_is_skipped() {
    let mut terminal = Terminal::start();
    terminal.keys("?mod\r").sees("works all of e modulo").keys("> permut\t[1])\r").sees("[[1]]");
}

#[test]
fn on_a_terminal_the_locale_chooses_the_language() {
    let cases: [(&[(&str, &str)], &str); 6] = [
        (&[("LANG", "es_ES.UTF-8")], "entre cero"),
        (&[("LANG", "es_ES.UTF-8"), ("LC_MESSAGES", "pt_BR.UTF-8")], "por zero"),
        (&[("LANG", "es_ES.UTF-8"), ("RUFFINI_LANG", "en")], "by zero"),
        (&[("LANG", "gl_ES.UTF-8"), ("LANGUAGE", "gl:es:en")], "entre cero"),
        (&[("LANG", "C.UTF-8"), ("LANGUAGE", "es")], "by zero"),
        (&[("LANG", "de_DE.UTF-8")], "by zero"),
    ];
    for (variables, words) in cases {
        Terminal::with(None, variables).keys("1/0\r").sees(words);
    }
}

#[test]
fn tab_offers_the_names_of_the_language() {
    let mut terminal = Terminal::start();
    terminal.keys(":lang e\ts\r").keys("pas\t mcd(12, 18)\r").sees("dividimos entre");
    terminal.keys("raic\tx^2 - 121)\r").sees("[-11, 11]");
}

#[test]
fn the_board_marks_each_line_as_it_is_entered() {
    let mut terminal = Terminal::start();
    terminal.keys("check\r").sees("an empty line ends").keys("x^2 = 6x\r").sees("1  given  x^2 = 6x");
    terminal.keys("x = 6\r").sees("2  wrong").sees("lost: x = 0").keys("undo\r").sees("Line 2 is next");
    terminal.keys("x = 6 or (x = 0\r").sees("Type the line again").keys("x = 6 or x = 0\r").sees("2  ok");
    assert_eq!(terminal.keys("\r").sees("true").keys("6*7\r").sees("42").keys("quit\r").status(), 0);
}

#[test]
fn many_resizes_during_one_computation_block_nothing() {
    let mut terminal = Terminal::start();
    terminal.keys("while true { }\r").sees(" s] ");
    for _ in 0..600 {
        kill(terminal.session.process.child_pid, Signal::SIGWINCH).unwrap();
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    terminal.press("\x03").sees("interrupted").keys("6*7*101\r").sees("4242");
}

#[test]
fn a_script_dies_of_ctrl_c() {
    let mut terminal = Terminal::shell("exec \"$0\" -e 'while true { }'");
    terminal.sees(" s] ").press("\x03").sees("interrupted");
    assert!(matches!(terminal.session.process.wait().unwrap(), WaitStatus::Signaled(_, Signal::SIGINT, _)));
}

#[test]
fn the_prompt_stays_on_the_terminal_when_the_results_go_to_a_file() {
    let mut terminal = Terminal::shell("exec \"$0\" > log");
    assert_eq!(terminal.sees(READY).sees("> ").press("6*7\r").keys("quit\r").status(), 0);
    assert_eq!(std::fs::read_to_string(terminal.home.path().join("log")).unwrap(), "42\n");
}

#[test]
fn clicolor_turns_colour_off_and_can_force_it() {
    let mut terminal = Terminal::with(None, &[("NO_COLOR", ""), ("CLICOLOR", "0")]);
    assert!(!terminal.keys("1/0\r").before("by zero").contains("31m"));
    Terminal::shell("NO_COLOR= CLICOLOR_FORCE=1 \"$0\" -e 1/0 2>&1 | cat").sees("31m");
}

#[test]
fn tab_completes_a_file_in_the_home_folder_which_keeps_the_history_private() {
    let mut terminal = Terminal::start();
    std::fs::write(terminal.home.path().join("my work.ruf"), "6*7*101").unwrap();
    terminal.keys(":load ~/my\t\r").sees("4242");
    let folder = if cfg!(target_os = "macos") { "Library/Application Support/ruffini" } else { "ruffini" };
    assert_eq!(terminal.home.path().join(folder).metadata().unwrap().permissions().mode() & 0o777, 0o700);
}

#[test]
fn save_follows_a_link_to_a_file_that_is_not_there_yet() {
    let mut terminal = Terminal::start();
    let [link, target] = ["link.ruf", "target.ruf"].map(|name| terminal.home.path().join(name));
    std::os::unix::fs::symlink("target.ruf", &link).unwrap();
    terminal.keys("n = 41\r").keys(":save link.ruf\r").sees("saved link.ruf");
    assert!(link.is_symlink() && std::fs::read_to_string(target).unwrap().contains("n = 41"));
}
