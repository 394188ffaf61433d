//! Boards that a student could misread: repeated roots, residues, tables that are cut, and poles.

use insta::assert_snapshot;
use steps::language::Language;
use steps::render::text::Layout;
use steps::render::{LinePrinter, Notation};
use steps::trace::{Line, Step, Table, Trace};

use crate::support::run;

pub fn boards(calls: &[&str]) -> String {
    calls.iter().map(|call| format!("> {call}\n{}\n\n", run(&format!("steps {call}")))).collect()
}

#[test]
fn repeated_roots() {
    assert_snapshot!(boards(&[
        "roots(x^3 - 3x^2 + 3x - 1)",
        "roots(x*(2x - 1)^2*(x^2 + 1))",
        "roots(x^3)",
        "roots(3x + 2)"
    ]));
}

#[test]
fn the_rational_root_test_finds_each_multiplicity() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..40 {
        let mut factor = || format!("({}x + ({}))^{}", random.u32(1..=3), random.i32(-3..=3), random.u32(1..=3));
        let f = format!("{}*{}*(x^2 + x + 1)", factor(), factor());
        let board = run(&format!("steps roots({f})"));
        let (work, result) = board.rsplit_once('\n').unwrap();
        assert_eq!(result, run(&format!("roots({f})")));
        let product = work.lines().rfind(|line| line.contains(" = ")).unwrap().split(" = ").nth(1).unwrap();
        let product = product.split("    ").next().unwrap();
        assert_eq!(run(&format!("{product} == primitive({f})")), "true", "{board}");
    }
}

#[test]
fn residues_stay_as_they_were_written() {
    assert_snapshot!(boards(&["solve(4x = 2) mod 6", "solve(4x + 1 = 3) mod 6", "solve(x^2 + x + 7 = 0 mod 27)"]));
}

#[test]
fn a_large_berlekamp_matrix_is_shown_reduced() {
    assert_snapshot!(boards(&["factor(x^8 + x^6 + 10x^4 + 10x^3 + 8x^2 + 2x + 8, method: berlekamp) mod 13"]));
}

#[test]
fn a_table_that_is_cut_keeps_its_row_labels() {
    let trace = Trace::with_depth(1);
    let filled = |mut table: Table| {
        (1..=3u64).for_each(|row| table.push((0..7).map(|column| Line::from(row * 7u64.pow(column))).collect()));
        Step::Table(table)
    };
    let tables = [trace.labelled_rows(), trace.table(&["k", "a", "b", "c", "d", "e", "f"]), trace.matrix()];
    let printer = LinePrinter::new(Notation::Plain, Language::ENGLISH, false);
    let lines = Layout { printer, width: Some(30), color: false }.blocks(&tables.map(filled)).concat();
    assert!(lines.iter().all(|line| line.len() <= 30));
    assert_snapshot!(lines.join("\n"));
}

#[test]
fn a_graph_follows_its_poles() {
    assert_snapshot!(run("plot(1/x)\nplot(1/x^2, x: -5..5)\nplot(x/(x^2 - 2))"));
}
