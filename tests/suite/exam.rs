//! `ruffini exam`: what is on the papers, in every format, and what it will not overwrite.

use std::fs;
use std::process::Command;

use insta::assert_snapshot;
use ruffini::Format;
use serde_json::Value as Json;
use steps::render::mathml;
use steps::render::prose::Prose;
use tempfile::TempDir;

use crate::support::{Finished, PROGRAM, program, run_as};

/// A folder to run the program in.
pub struct Desk(pub TempDir);

impl Desk {
    pub fn with_sheet(sheet: &str) -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.write("sheet.ruf", sheet);
        desk
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    pub fn run(&self, arguments: &str) -> Finished {
        let finished = Command::new(PROGRAM).current_dir(&self.0).args(arguments.split(' ')).output().unwrap();
        let [output, errors] = [finished.stdout, finished.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Finished { status: finished.status.code(), output, errors }
    }

    #[track_caller]
    pub fn succeeds(&self, arguments: &str) -> String {
        let finished = self.run(arguments);
        assert_eq!(finished.status, Some(0), "{}", finished.errors);
        finished.output
    }

    pub fn papers(&self, folder: &str) -> Vec<Json> {
        serde_json::from_str::<Json>(&self.read(&format!("{folder}/exam.json"))).unwrap()["papers"]
            .as_array()
            .unwrap()
            .clone()
    }
}

pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

const SHEET: &str = r#"## Test & $\mathbb{Z}/n$
# It costs $5 or $6, 100% of $x^10 ≡ 1 \pmod{11}$.
# $\input{key}$ stays text.
# For me alone # hide
a = 3; b = -2; f = x^2 - 1
print("Let $f$ be", f)
steps gcd(a*4, 6a, method: euclid)   # 2,5 points
factor((x - a)*(x - b))
solve(x^2 + b*x = a)
solve(a(x + b) = ax/2)
(x + b)^2 - a/4
gcd(4, 6);
:echo off
# Nor this.
lcm(4, 6)
:echo on
## Residues
for m in [5, 7] { a^100 mod m }
isprime(91)
det([[a, b], [1, 2]])
jacobi(5, 21)
use GF(5)
roots(f)
"#;

#[test]
fn a_sheet_becomes_a_paper_a_key_and_a_form() {
    let desk = Desk::with_sheet(SHEET);
    desk.succeeds("exam sheet.ruf --out out --format markdown");
    assert_snapshot!(
        ["paper-01.md", "key.md", "forms/01.txt"].map(|name| desk.read(&format!("out/{name}"))).join("\n")
    );
}

#[test]
fn the_other_formats() {
    let desk = Desk::with_sheet("# Find $d \\mid 12$.\ngcd(12, 18)\nisprime(9)\nruffini(x^2 - 1, -2)");
    for format in ["latex", "html", "moodle"] {
        desk.succeeds(&format!("--lang es exam sheet.ruf --out out --format {format}"));
    }
    assert_snapshot!(
        ["paper-01.tex", "solutions.html", "moodle.xml", "exam.json"]
            .map(|name| desk.read(&format!("out/{name}")))
            .join("\n")
    );
}

#[test]
fn every_topic_is_set_as_mathematics_that_has_mathml() {
    steps::solvers::exercises::topics().chunks(150).for_each(are_set_in_mathml);
}

fn are_set_in_mathml(topics: &[&str]) {
    let sheet: String = topics.iter().map(|topic| format!("exercise({topic})\n")).collect();
    let desk = Desk::with_sheet(&sheet);
    desk.succeeds("exam sheet.ruf --out out --format html");
    desk.succeeds("exam sheet.ruf --out out --format moodle");
    let page = desk.read("out/solutions.html");
    assert_eq!(page.lines().find(|line| line.contains("<code>")), None);
    let body = page[page.find("<body>").unwrap()..].replace("<hr>", "").replace("</html>", "");
    roxmltree::Document::parse(&body).unwrap();
    let bank = desk.read("out/moodle.xml");
    let bank = roxmltree::Document::parse(&bank).unwrap();
    let categories = bank.descendants().filter(|node| node.attribute("type") == Some("category"));
    assert_eq!(categories.count(), sheet.lines().count());
}

#[test]
fn a_version_depends_on_the_seed_and_its_number_alone() {
    let desk = Desk::with_sheet("exercise(xgcd)\ngcd(random(100, 999), random(100, 999))");
    for flags in ["few --versions 2", "many --versions 4", "other --versions 2 --seed 1"] {
        desk.succeeds(&format!("exam sheet.ruf --out {flags}"));
    }
    let [few, many, other] = ["few", "many", "other"].map(|folder| desk.papers(folder));
    assert!(
        few == many[..2] && few[0]["exercises"] != few[1]["exercises"] && few[1]["exercises"] != other[0]["exercises"]
    );
    assert_eq!(desk.read("few/paper-02.tex"), desk.read("many/paper-02.tex"));
}

#[test]
fn nothing_is_overwritten_without_force() {
    let desk = Desk::with_sheet("exercise(crt)");
    desk.write("out/key.tex", "mine");
    let refused = desk.run("exam sheet.ruf --out out --versions 3");
    assert!(refused.status == Some(2) && refused.errors.contains("--force"));
    assert_eq!(
        (desk.read("out/key.tex").as_str(), fs::read_dir(desk.0.path().join("out")).unwrap().count()),
        ("mine", 1)
    );
    desk.succeeds("exam sheet.ruf --out out --versions 3 --force");
    assert_eq!(desk.run("exam sheet.ruf --out out --versions 3 --format html --seed 1").status, Some(2));
    assert!(desk.run("exam sheet.ruf --out out --versions 2 --force").errors.contains("paper-03.tex"));
}

#[test]
fn a_faulty_sheet_writes_nothing() {
    let sheets = [
        "inverse(random(1, 3), 6)",
        "# Only words",
        "gcd(4,",
        ":seed 3",
        "use lex\ngroebner([x^2 - y, y^2 - x])",
        "1 + 1 # -1 points",
        "while true { 1 + 1 }",
    ];
    let report = |sheet| {
        let desk = Desk::with_sheet(sheet);
        let finished = desk.run("exam sheet.ruf --out out --versions 9");
        assert!(!desk.0.path().join("out").exists());
        format!("{}status {}\n", finished.errors, finished.status.unwrap())
    };
    assert_snapshot!(sheets.map(report).join("\n"));
}

#[test]
fn class_lists_are_read_as_people_save_them() {
    let desk = Desk::with_sheet("1 + 1");
    let students = |list: &[u8]| {
        desk.write("class.csv", list);
        let finished = desk.run("exam sheet.ruf --students class.csv --out out --force");
        let names = || {
            desk.papers("out")
                .iter()
                .map(|paper| paper["student"].as_str().unwrap().to_owned())
                .collect::<Vec<_>>()
                .join("/")
        };
        if finished.status == Some(0) { names() } else { finished.errors }
    };
    let lists = [
        "name\nAño Uno\nB Dos".into(),
        "Año Uno\r\n\r\nB  Dos\r\n".into(),
        "\u{FEFF}Group 2, spring;;\n;;\nID;Apellidos;Nombre\n1;Uno;Año\n;;\n2;Dos;B\nTotal;2;\n".into(),
        "Students\n\nEmail,\"Full name\"\na@example.org,\"Año Uno\"\nb@example.org, B Dos ,\n".into(),
        utf16("sep=\t\r\nNº\tNome\r\n1\tAn\u{303}o Uno\r\n2\tB Dos\r\n"),
        b"Student ID,Student\r7,A\xF1o Uno\r8,B Dos\r".to_vec(),
    ];
    for list in lists {
        assert_eq!(students(&list), "Año Uno/B Dos", "{}", String::from_utf8_lossy(&list));
    }
    assert_eq!(students(b"Alumno\nUno, A\nDos, B"), "Uno, A/Dos, B");
    assert!(students(b"1,A Uno\n2,B Dos").contains("no header"));
    assert!(students(b"id,name\n\n1,Uno, A").contains("line 3 of class.csv has more cells"));
    assert!(students(b"name\n\"A\nB\nC\nD").contains("quote"));
    assert!(students(b"PK\x03\x04name").contains("not a plain text"));
}

#[test]
fn a_name_stays_text() {
    let desk = Desk::with_sheet("1 + 1");
    desk.write("class.csv", "name\n=1+1\n../x\n<b>\n\\input{x} $&_%\n李\n");
    for format in ["latex", "markdown", "html"] {
        desk.succeeds(&format!("exam sheet.ruf --students class.csv --out out --format {format}"));
    }
    assert!(desk.read("out/paper-02-x.tex").contains("../x") && desk.read("out/paper-05.html").contains('李'));
    assert!(desk.read("out/paper-04-input-x.tex").contains("\\textbackslash{}input\\{x\\} \\$\\&\\_\\%"));
    assert!(["html", "md"].iter().all(|kind| desk.read(&format!("out/paper-03-b.{kind}")).contains("&lt;b&gt;")));
    assert!(desk.succeeds("mark out out/forms").contains("\n'=1+1,1,0,1,"));
}

#[test]
fn a_script_named_exam_or_mark_still_runs() {
    let desk = Desk::with_sheet("2 + 2");
    ["exam", "mark"].iter().for_each(|name| desk.write(name, "1 + 2"));
    assert_eq!(
        desk.succeeds("exam") + &desk.succeeds("mark sheet.ruf") + &desk.succeeds("sheet.ruf exam"),
        "3\n3\n4\n4\n3\n"
    );
    assert_eq!(desk.succeeds("-e exam=5 -e exam"), "5\n");
    desk.succeeds("exam sheet.ruf --out out");
    desk.write("1.txt", "4");
    assert!(desk.succeeds("mark out 1.txt").contains(",right,"));
}

#[test]
fn a_worked_sheet_has_formulas_and_hidden_lines() {
    let sheet = "# Is $x^10 < 2^-1$, for $3?\nn = 5 # hide\n:echo off\nm = 2\n:echo on\nn + m\nexercise(crt)";
    assert_snapshot!(program(&["--echo", "--format", "markdown"], sheet).output);
    assert!(run_as("steps exercise(xgcd)", Format::Latex).starts_with("\\smallskip\\textbf{Exercise: For $a = "));
}

#[test]
fn only_a_formula_that_compiles_is_set() {
    let is_set = |formula: &str| Prose::of_comment(&format!("${formula}$")).latex().starts_with('$');
    let good = [
        "\\frac12 + \\sqrt[3]{x_1^2}",
        "f'(α) ∈ ℤ",
        "\\begin{pmatrix}1&2\\\\3&4\\end{pmatrix}",
        "\\left\\{x \\text{ if } y\\right.",
    ];
    let bad = [
        "x^2^3",
        "\\frac{1}",
        "{x",
        "x}",
        "\\left(x",
        "a & b",
        "50%",
        "\\def\\x{}",
        "\\text{a_b}",
        "x^\\frac12",
        "\\begin{cases}1&2&3\\end{cases}",
        "李",
    ];
    assert_eq!((good.into_iter().find(|one| !is_set(one)), bad.into_iter().find(|one| is_set(one))), (None, None));
    assert_eq!(mathml::convert(&"{".repeat(100_000)), None);
    assert_eq!(
        mathml::convert("x^{12}<\\text{\\textless{}b}").unwrap(),
        "<math><mrow><msup><mi>x</mi><mrow><mn>12</mn></mrow></msup><mo>&lt;</mo><mrow><mtext>&lt;b</mtext></mrow></mrow></math>"
    );
}
