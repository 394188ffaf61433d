//! `ruffini mark`: whose file is whose, what each exercise earns, and what a bad file cannot do.

use insta::assert_snapshot;

use crate::exam::{Desk, utf16};
use crate::support::run;

const RIGHT: &str = "1) 6\n2) x = 2 or x = 3\n3) (x + 1)(x - 1)\n";

fn class(names: &str) -> Desk {
    let desk = Desk::with_sheet("gcd(12, 18)\nsolve(x^2 - 5x + 6 = 0) # 1.5 points\nfactor(x^2 - 1)");
    desk.write("class.csv", format!("name\n{}", names.replace(',', "\n")));
    desk.succeeds("exam sheet.ruf --students class.csv --out out");
    desk
}

fn column(marks: &str, header: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(marks.as_bytes());
    let place = reader.headers().unwrap().iter().position(|own| own == header).unwrap();
    reader.records().map(|record| record.unwrap()[place].to_owned()).collect()
}

#[test]
fn a_class_is_marked() {
    let desk = class("Año Uno,B Dos,C Tres,D Cuatro,E Cinco,F Seis,G Siete");
    desk.write("in/uno_ano.txt", RIGHT);
    let work = "My test\r\nVersión: 2\r\n\r\nEjercicio 1\r\n1. 18 = 1*12 + 6\r\n2. 12 = 2*6\r\nmcd(12, 18) = 6\r\n\r\n## Exercise 2\r\n(x - 2)(x + 3) = 0\r\nx = 2 or x = -3\r\n";
    desk.write("in/x.txt", utf16(work));
    desk.write("in/C Tres_123_assignsubmission_file_/answers.txt", "1. 6\n1. 7\n3: x^2 - 1\n9) 1");
    desk.write("in/04.txt", "6\nx = 2\n");
    desk.write("in/E Cinco.txt", format!("Version: 1\n{RIGHT}"));
    desk.write("in/F Seis.pdf", "%PDF-1.4");
    desk.write("in/nobody.txt", RIGHT);
    desk.write("in/.DS_Store", [0, 1]);
    assert_snapshot!(desk.succeeds("mark out in").replace('\\', "/"));
}

#[test]
fn answers_may_come_as_a_table() {
    let desk = class("A Uno,B Dos");
    let tables = [
        "Test;;;\n\nNombre;1;2;3\nA Uno;6;\"(x - 2)(x - 3) = 0\nx = 2, x = 3\";(x-1)(x+1)\n;;;\nDos, B;6;x = 2;\n",
        "Surname,First name,Question 1,Response 1,Response 2,Response 3\nUno,A,Find it,6,x = 2 or x = 3,(x-1)(x+1)\nDos,B,Find it,6,-,-\n",
        "version\texercise\tanswer\n1\t1\t6\n2\t1\t6\n1\t2\tx = 3 or x = 2\n1\t3\t(x-1)(x+1)\n",
    ];
    for table in tables {
        desk.write("answers.csv", utf16(table));
        assert_eq!(column(&desk.succeeds("mark out answers.csv"), "score"), ["3.5", "1"], "{table}");
    }
    desk.succeeds("mark out answers.csv --out marks.csv --semicolons --bom");
    assert!(
        desk.read("marks.csv").starts_with("\u{FEFF}student;version") && desk.read("marks.csv").contains(";3,5;3,5;")
    );
    assert_eq!(desk.run("mark out answers.csv --out marks.csv").status, Some(2));
}

#[test]
fn an_answer_is_mathematics_only_and_a_bad_one_costs_only_itself() {
    let desk = class("A,B,C,D,E");
    desk.write("in/1.txt", "1) gcd(12, 18)\n2) solve(x^2 - 5x + 6 = 0)\n3) factorizar(x^2 - 1)");
    desk.write("in/2.txt", "1) :save saved.ruf\n2) plot(x, file: \"drawn.svg\")\n3) while true { }");
    desk.write("in/3.txt", "1) 9^9^9^9\n2) (x + y + z + w + 1)^200 = (x + y + z + w + 2)^200\n3) (x - 1)(x + 1)");
    desk.write("in/4.txt", format!("1) {}", "1 + ".repeat(300_000)));
    desk.write("in/5.txt", RIGHT);
    let marks = desk.succeeds("mark out in");
    assert_eq!(column(&marks, "score"), ["0", "0", "1", "", "3.5"], "{marks}");
    assert!(["saved.ruf", "drawn.svg"].iter().all(|name| !desk.0.path().join(name).exists()));
}

#[test]
fn the_key_earns_full_marks_on_every_topic() {
    steps::solvers::exercises::topics().chunks(150).for_each(the_key_earns_full_marks);
}

fn the_key_earns_full_marks(topics: &[&str]) {
    let desk = Desk::with_sheet(&topics.iter().map(|topic| format!("exercise({topic})\n")).collect::<String>());
    desk.succeeds("exam sheet.ruf --out out --format moodle");
    for paper in desk.papers("out") {
        let exercises = paper["exercises"].as_array().unwrap().iter().zip(1..);
        let answers = exercises
            .map(|(exercise, number)| format!("Exercise {number}\n{}\n", run(exercise["problem"].as_str().unwrap())));
        desk.write(&format!("in/{}.txt", paper["number"]), answers.collect::<String>());
    }
    let marks = desk.succeeds("mark out in --timeout 60");
    assert_eq!(column(&marks, "score"), [topics.len().to_string()], "{}", marks.replace("right,,,", ""));
}

#[test]
fn the_first_format_of_the_manifest_is_read_and_a_later_one_refused() {
    let desk = Desk::with_sheet("");
    let manifest = r#"{"format": "ruffini-exam", "version": 1, "seed": "0", "language": "en",
        "papers": [{"number": 1, "student": null, "exercises": [{"problem": "gcd(4, 6)", "points": 2.0}]}]}"#;
    desk.write("mine.txt", "2");
    desk.write("out/exam.json", manifest);
    assert_eq!(column(&desk.succeeds("mark out mine.txt"), "score"), ["2"]);
    desk.write("out/exam.json", manifest.replace("\"version\": 1", "\"version\": 2"));
    assert!(desk.run("mark out mine.txt").errors.contains("needs a later ruffini"));
    desk.write("out/exam.json", &manifest[..60]);
    assert_eq!(desk.run("mark out mine.txt").status, Some(2));
}
