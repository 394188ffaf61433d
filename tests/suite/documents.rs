//! Markdown and LaTeX against the rules of those who read them. `scripts/markdown` also sets the formulas.

use ruffini::Format;

use crate::support::{program, run_as};

#[test]
fn markdown_formulas_hold_nothing_that_markdown_acts_on() {
    let script = "table(GF(2), \"*\")\n{1, 2}\nsolve(x^2 < 4)\n[\"a_b*c ≤ 5%\"]\n\"a*b\"\nsteps powmod(2, 3, 5)";
    let text = run_as(script, Format::Markdown);
    for formula in text.split('$').skip(1).step_by(2) {
        assert!(
            !["\\\\", "\\;", "\\{", "*", "<", "`", "ensuremath"].iter().any(|sign| formula.contains(sign)),
            "{formula}"
        );
    }
    insta::assert_snapshot!(text);
}

#[test]
fn a_latex_sheet_keeps_names_and_paragraphs_and_fits_its_page() {
    let script = "# Erdo\u{30B}s\n# Nguyễn, Wałęsa\ntable(GF(16), \"*\")\nexpand((x + 1)^1000)";
    let sheet = program(&["--echo", "--format", "latex"], script).output;
    assert!(sheet.contains("Erdős\\par\nNguy\\~{\\^{e}}n, Wał{\\fontencoding{T1}\\selectfont ę}sa\\par\n"));
    assert!(sheet.contains("\\resizebox") && sheet.lines().all(|line| line.len() < 2100));
}
