//! Graph colouring and sudoku.

use insta::assert_snapshot;

use crate::support::{fail, program, run};

const HARD: &str = "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

fn is_ambiguous(script: &str) -> bool {
    program(&[], script).errors.contains("more than one solution")
}

#[test]
fn cycles_need_three_colours_when_odd() {
    for length in [3, 4, 7, 8, 40, 41] {
        let cycle = format!("E = [(k, k % {length} + 1) for k in 1..{length}]; ");
        assert_eq!(run(&format!("{cycle}coloring(E, 2)")) == "no solution", length % 2 == 1);
        assert_eq!(run(&format!("{cycle}c = coloring(E, 3); [i for (i, j) in E if c[i] == c[j]]")), "[]");
    }
}

#[test]
fn complete_graphs_need_a_colour_for_each_vertex() {
    let complete = "E = [(i, j) for i in 1..30 for j in 1..30 if i < j]; ";
    assert_eq!(run(&format!("{complete}coloring(E, 29)")), "no solution");
    assert_eq!(run(&format!("{complete}sort(coloring(E, 10^9)) == 0..29")), "true");
}

#[test]
fn edge_cases() {
    assert_eq!(run("coloring([], 3)"), "[]");
    assert_eq!(run("coloring([(1, 1)], 3)"), "no solution");
    assert_eq!(run("coloring([(1, 2)], 0)"), "no solution");
    assert_eq!(run("coloring([(1, 2)], 2, given: [(1, 0), (1, 1)])"), "no solution");
    assert_eq!(run("sudoku(\"11.. .... .... ....\")"), "no solution");
}

#[test]
fn a_note_tells_of_further_solutions() {
    assert!(is_ambiguous("coloring([(1, 2)], 2)"));
    assert!(is_ambiguous("coloring([(k, k + 1) for k in 1..40], 2)"));
    assert!(!is_ambiguous("coloring([(k, k + 1) for k in 1..40], 2, given: [(1, 1)])"));
    assert!(is_ambiguous(&format!("sudoku(\"{}\")", HARD.replacen('8', ".", 1))));
    assert!(!is_ambiguous(&format!("sudoku(\"{HARD}\")")));
}

#[test]
fn a_hard_sudoku_is_solved_and_reads_back() {
    let script = format!("G = sudoku(\"{HARD}\"); (G[1], sudoku(G) == G)");
    assert_eq!(run(&script), "([8, 1, 2, 7, 5, 3, 6, 4, 9], true)");
}

#[test]
fn steps() {
    assert_snapshot!(run("steps coloring([(1, 2), (2, 3), (1, 3), (3, 4)], 3, given: [(1, 0)])
        steps coloring([(1, 2), (2, 3), (1, 3)], 2)
        steps coloring([(1, 2), (2, 3), (1, 3)], 6)
        steps sudoku(\"1... ..2. .3.. ...4\")"));
}

#[test]
fn refusals() {
    let scripts = [
        "coloring([(0, 1)], 2)",
        "coloring([(1, 2, 3)], 2)",
        "coloring([(1, 10^9)], 2)",
        "coloring([(1, 2)], 2, given: [(1, 2)])",
        "sudoku(\"123\")",
        "sudoku(\"5... .... .... ....\")",
        "sudoku(\"x... .... .... ....\")",
        "sudoku([[1, 2], [3]])",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}
