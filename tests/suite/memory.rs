//! Under `ulimit`, work that does not fit is an error, and work that fits is done.

use std::process::Command;

use crate::support::{PROGRAM, merged_output};

/// Both streams of the program under a limit, and then its exit status.
fn limited(limit: &str, flags: &[&str], script: &str) -> String {
    let mut command = Command::new("sh");
    command.args(["-c", &format!("ulimit {limit}; \"$@\"; echo status $?"), "sh", PROGRAM]);
    command.args(flags).args(["-e", script]);
    merged_output(command)
}

#[test]
fn what_does_not_fit_fails_and_the_session_goes_on() {
    let statements = [
        "3^(6*10^8)",
        "(3*10^7)!",
        "fib(10^9)",
        "binomial(10^9, 5*10^8)",
        "2^(15*10^7)*2^(15*10^7)",
        "2^(18*10^7)",
        "(x + 1)^(10^5)",
        "(x + y + z + 1)^400",
        "text(2^(18*10^7))",
        "1..10^7",
        "[1..7*10^6, 1..7*10^6, 1..7*10^6];",
        "[k for k in 1..10^7]",
        "[2^(10^5) + k for k in 1..10^6]",
        "while true { L = append(L, 2^(10^6) + len(L)) }",
    ];
    for limit in ["-v 400000", "-d 400000"] {
        for statement in statements {
            let output = limited(limit, &["--keep-going"], &format!("L = []\n{statement}\nlen(L) + 42"));
            assert!(
                output.contains("memory limit of 390 MiB") && output.ends_with("\n42\nstatus 1\n"),
                "{limit}, {statement}: {output:.900}"
            );
        }
    }
}

#[test]
fn a_larger_budget_does_not_lift_the_ceiling() {
    let output = limited("-v 400000", &["--max-memory", "8G"], "3^(6*10^8)");
    assert!(output.contains("memory limit of 390 MiB") && output.ends_with("status 1\n"), "{output}");
}

#[test]
fn what_fits_is_done() {
    let script = "n = 3^(10^7)\nn mod 10\nlen(1..10^6)\ndegree((x + 1)^5000)\nlen(factor((2^61 - 1)*(2^89 - 1)))";
    for limit in ["-v 400000", "-v 150000", "-d 100000"] {
        assert_eq!(limited(limit, &[], script), "1\n1000000\n5000\n2\nstatus 0\n", "{limit}");
    }
}

#[test]
fn calls_stop_before_their_stack_is_refused() {
    let output = limited("-v 70000", &[], "f(n) = if n == 0 { 0 } else { -(-(-(-f(n - 1)))) + 1 }\nf(9999)");
    assert!(output.contains("memory limit of 68 MiB") && output.ends_with("status 1\n"), "{output}");
}

#[test]
fn an_allocation_that_no_estimate_foresaw_is_no_abort() {
    let output = limited("-v 200000", &[], &format!("n = 2^(8*10^7)\nmax({})", ["n"; 40].join(", ")));
    assert!(output.contains("memory limit") && output.ends_with("status 1\n"), "{output}");
}

#[test]
fn threads_that_do_not_fit_are_refused() {
    let output = limited("-v 400000", &["--threads", "100"], "1");
    assert!(output.contains("cannot start 100 threads") && output.ends_with("status 2\n"), "{output}");
}
