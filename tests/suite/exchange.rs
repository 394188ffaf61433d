//! Data files, pasted output of other systems, and `export`.

use std::fs;

use fastrand::Rng;
use ruffini::{ErrorKind, Session};

use crate::support::{fail, program, run, sessions};

/// What a script shows when `F` names a file with these contents, notes and errors included.
fn with_file(name: &str, contents: impl AsRef<[u8]>, script: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), contents).unwrap();
    let mut command = std::process::Command::new(crate::support::PROGRAM);
    command.current_dir(&folder).args(["-e", &format!("F = \"{name}\"\n{script}")]);
    let output = crate::support::merged_output(command);
    output.lines().filter(|line| !line.contains("--> -e") && !line.contains(" | ")).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let utf16: Vec<u8> = "\u{FEFF}x\ty\r\n1\t2,5\r\n-3\t1000\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [&[u8]; 14] = [
        b"1,2.5\n-3,1000",
        b"\xEF\xBB\xBFx,y\r\n1,5/2\r\n\r\n-3,1E+3\r\n,\r\n",
        b"x;y\r1;2,5\r-3;1.000\r",
        b"A\xF1o, 2024\n\nn;f(n)\n1;2,50\n-3;1 000\n",
        b"sep=;\n1;250%\n-3;1000\n",
        b"\"n\",\"value\"\n\"1\",\"2.5\"\n\"-3\",\"1,000\"\n",
        b"Title,,\n,,\n,time (s),size\n,1,2.5\n,-3,1000\n",
        b"# it's \"a comment\n1, 2.5,\n-3, 1000,\n",
        b"  1   2.5\n -3   1000\n",
        b"a,b\n1,2.5\na,b\n-3,1000\n",
        b"Date:,5 May,by me\nsize,mass\n1,2.5\n-3,1000\n",
        b"size,mass\ncm,kg\n1,2.5\n-3,1000\n",
        "1|\"2,5\"\n−3|1\u{A0}000\n".as_bytes(),
        &utf16,
    ];
    for file in files {
        let shown = with_file("data.csv", file, "read(F)");
        assert!(shown.ends_with("[[1, 5/2], [-3, 1000]]"), "{}\n{shown}", String::from_utf8_lossy(file));
    }
}

#[test]
fn doubtful_files_get_a_note_or_an_error_with_their_line() {
    let files = [
        ("a.csv", "1;2\n3;1.234", "decimal: comma"),
        ("a.csv", "1,2\n3,\"1,234\"", "decimal: point"),
        ("a.csv", "1\t1.234", "decimal: comma"),
        ("a.csv", "1;2.5", "decimal: comma"),
        ("a.csv", "size\n1,5\n2,25", "decimal: comma"),
        ("a.csv", "x,y\n1,5,2,5", "header: false, ragged: true"),
        ("a.txt", "100 200\n300 400", "separator: space"),
        ("a.csv", "x,y\nx^2,1", "header: false"),
        ("a.csv", "x + 1,x - 1\n1,2", "header: false"),
        ("a.csv", "1,,3\n4,5,6", "empty: 0"),
        ("a.csv", "1,2,3\n\n4,5\n6,7,8", "empty: 0"),
        ("a.csv", "1,2\n3,n/a", "text: true"),
        ("a.csv", "1,2\n3,2024-01-05", "text: true"),
        ("a.csv", "1,2\n3,5 m", "text: true"),
        ("a.csv", "1,2\n3,(5)", "text: true"),
        ("a.csv", "1,2\n3,1/0", "text: true"),
        ("a.csv", "1,2\n3,\"4\n5,6", "text: true"),
        ("a.csv", "name,mark,remark\nAna,7,very good\nAl,9\nBo,8,late", "header: true"),
        ("a.csv", "1,2\n3,print(4)", "text: true"),
        ("a.csv", "1,1e999999999", "text: true"),
        ("a.txt", "x^^2\nx + 1", "text: true"),
        ("a.txt", "My system\nx\n# a remark\n2xy - root(4, 2),\ny = x**2;", "header: false"),
        ("a.csv", "", "header: true"),
        ("a.csv", "PK\x03\x04", "text: true"),
        ("a.ms", "speed, I\n7\nspeed^2\n  -I/2,\n8", "text: true"),
        ("a.ms", "x,y\n6\nx", "text: true"),
        ("a.ms", "x,y\n0\nx\ny", "text: true"),
        ("a.ms", "x,y\n0\nx,\ny*z", "text: true"),
    ];
    let shown = files.map(|(name, contents, options)| {
        let [plain, settled] = ["read(F)", &format!("read(F, {options})")].map(|call| with_file(name, contents, call));
        let settled = if settled == plain { String::new() } else { format!("\n  with {options}\n{settled}") };
        format!("{name}: {contents:?}\n{plain}{settled}\n")
    });
    insta::assert_snapshot!(shown.join("\n"));
}

#[test]
fn a_file_is_read_in_the_ring_at_hand_and_sees_no_values() {
    let script = "x = 5; vars speed\nread(F)\nread(F) mod 3\nuse GF(4)\nread(F)[3]";
    let shown = "[x + 4, speed, a^2]\n[x + 1, speed, a^2] (mod 3)\na + 1";
    assert_eq!(with_file("a.txt", "x + 4\nspeed\na^2", script), shown);
}

#[test]
fn what_is_written_reads_back() {
    let cells = ["-3", "10^30/7", "1 - x", "x", "-x*y/2", "(x + 1)/(y - 2)", "-root(2, 3)", "I", "(x mod 5)", "[1, 2]"];
    let texts = ["\"=1+1\"", "\"007\"", "\"-\"", "\"'a\"", "\" b\"", "\"\"", "\"@c, \\\"d\\\";\\ne\"", "\"true\""];
    let (mut random, folder) = (Rng::with_seed(1), tempfile::tempdir().unwrap());
    for round in 0..150 {
        let (width, extension) = (random.usize(2..4), ["csv", "tsv", "txt"][round % 3]);
        let rows = (0..1 + round % 4).map(|_| {
            let row =
                (0..width).map(|column| if column == 2 { texts[random.usize(..8)] } else { cells[random.usize(..10)] });
            format!("[{}]", row.collect::<Vec<_>>().join(", "))
        });
        let (rows, path) = (rows.collect::<Vec<_>>().join(", "), folder.path().join(format!("a.{extension}")));
        run(&format!("L = [{rows}]; write({path:?}, L, overwrite: true); assert(text(read({path:?})) == text(L))"));
    }
    let script = "L = [x^2 - y/2, x*y + 1] mod 7; write(F, L, overwrite: true); read(F) == L";
    assert_eq!(with_file("a.ms", "", script), "true");
}

#[test]
fn write_keeps_text_as_text_and_an_old_file_as_it_is() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.csv");
    run(&format!("write({path:?}, [[\"=cmd\", \"a,b\", -2, -x], [\"+1\", \"\\\"\", -1/2, root(2, 3)]])"));
    let written = "'=cmd,\"a,b\",-2,(-x)\n'+1,\"\"\"\",-1/2,\"root(2, 3)\"\n";
    assert!(fail(&format!("write({path:?}, [1])")).contains("overwrite: true"));
    assert!(fail(&format!("write({path:?}, [1, k -> k], overwrite: true)")).contains("cannot hold a function"));
    assert!(fail(&format!("write({:?}, [1])", path.with_extension("xlsx"))).contains("none of them"));
    assert_eq!((fs::read_to_string(&path).unwrap().as_str(), fs::read_dir(&folder).unwrap().count()), (written, 1));
}

#[test]
fn an_exported_sheet_writes_no_file_again() {
    assert!(with_file("a.csv", "", "write(\"b.csv\", [1])\n:export sheet.md").contains("saved sheet.md"));
}

#[test]
fn no_files_refuses_every_way_to_one() {
    let folder = tempfile::tempdir().unwrap();
    let name = folder.path().join("a").display().to_string();
    let calls =
        ["read(\"@.csv\")", "write(\"@.csv\", [1])", "plot(x, file: \"@.svg\")", ":save @", ":export @", ":load @"];
    for call in calls.map(|call| call.replace('@', &name)) {
        let finished = program(&["--no-files", "-e", &call], "");
        assert!(finished.status == Some(1) && finished.errors.contains("files are turned off"), "{call}");
    }
    let error = Session::new().without_files().run(&calls[1].replace('@', &name), |_| {}).unwrap_err();
    assert_eq!((error.kind(), fs::read_dir(&folder).unwrap().count()), (ErrorKind::Io, 0));
}

#[test]
fn pasted_output_reads_as_meant() {
    insta::assert_snapshot!(sessions(
        r"
        [Mod(3, 7)^2 == 2, 1/Mod(3, 7), lift(Mod(-1, 7)) + 5, 2(Mod(4, 7)), 10 Mod(7)]
        factor(Mod(1, 2)*x^2 + Mod(1, 2))
        Mod(a + 1, a^2 + 1)^2
        Mod(Mod(1, 2)*a, Mod(1, 2)*a^2 + Mod(1, 2)*a + Mod(1, 2))^3
        Mod(1, 3) + Mod(1, 5)
        Mod(1, 0)
        Mod(1/2, 4)

        [Rational(3, 6), Integer(2)**-1, Rational(1, 2) mod 7]
        solve([Eq(x + y, 3), Eq(x - y, 1)])
        solve(Eq(x**2/x, 0))
        solve(Eq(sqrt(x), 2))
        steps solve(Eq(3*x, 6))
        Eq(a, b) = a + b; Rational = 5; [Eq(1, 2), Rational(x + 1)]

        \[ \displaystyle \bigl( x + 1 \bigr) \lvert -2 \rvert + \operatorname{gcd}(4, 6) \mathrm{i} \]
        x^2 + 7 \text{ in } \mathbb{Z}_{5}
        \frac{3 y \left(1 + \sqrt{19}\right)}{7}
        \begin{pmatrix} 1 & 2 \\ 3 & 4 \\ \end{pmatrix} \begin{bmatrix} 2 x \\[2pt] x -1 \end{bmatrix}
        \det\left[\begin{matrix}1 & 2\\3 & 4\end{matrix}\right] + \left|\begin{array}{r} 7 \end{array}\right|
        $$\begin{pmatrix}
        1 & 2
        \end{pmatrix}$$
        [Matrix([1, 2]), [1, 2]~, Mat([1, 2]), Mat(5), [Mod(1, 2), Mod(0, 2); Mod(1, 2), Mod(1, 2)]^2]
        \begin{pmatrix} 1 & \\ 3 & 4 \end{pmatrix}
        \begin{pmatrix} 1 & 2 \\ 3 \end{pmatrix}
        \begin{pmatrix} 1 \end{bmatrix}
        5 \text{ cm}
        \begin{cases} 1 \end{cases}
        "
    ));
}

#[test]
fn the_latex_of_a_value_reads_back() {
    let rings = ["Q", "Z/12", "GF(7)", "GF(9)", "Q[a]/(a^3 - 2)", "Q[a, b]/(a^2 - 2, b^2 - a)", "C"];
    let mut random = Rng::with_seed(2);
    for round in 0..140 {
        let ring = rings[round % rings.len()];
        let units = if ring == "C" { ["I", "sqrt(2)", "1/3"] } else { ["a", "5", "1"] };
        let mut polynomial = || {
            let term = |_| {
                let name = ["x", "y", "alpha", "x_1", "speed", "t_max"][random.usize(..6)];
                format!("({})*{}*{name}^{}", random.i32(-12..13), units[random.usize(..3)], random.u32(..4))
            };
            format!("(x^4 + {})", (0..3).map(term).collect::<Vec<_>>().join(" + "))
        };
        let (f, g) = (polynomial(), polynomial());
        let is_field = ["Q", "GF(7)"].contains(&ring);
        let value = match round / rings.len() % 5 {
            1 if is_field => format!("{f}/{g}"),
            2 if is_field => format!("factor(-2x^2*{f}^2)"),
            3 => format!("[{f}, ({g}, x)]"),
            4 => format!("{{{f}, {g}}}"),
            _ => f,
        };
        reads_back(&format!("{value} in {ring}"));
    }
    let others = [
        "-22/7",
        "factor(-360/77)",
        "2root(2, 3)/3 + sqrt(3)*root(5, 3) - root(1 + sqrt(2), 3)^2*I",
        "apart(x^3/(x^2 - 1))",
        "{1: true, 2: \"50% of {a_b} \\\\ \\\"Erdős\\\" ^ Nguyễn Wałęsa Ж #\"}",
        "ideal(x^2, y)",
        "([[2x], [-y/3]], [[1, 2]], identity(12), [1, 2])",
        "[a, x; 1, 2x] in GF(9)",
        "GF(9)",
        "Z[x, y]",
        "Q(sqrt(2), I)",
    ];
    others.into_iter().for_each(reads_back);
}

#[track_caller]
fn reads_back(value: &str) {
    let setting = format!("vars speed\nV = ({value})");
    let latex = run(&format!("{setting}\nprint(latex(V))"));
    assert_eq!(run(&format!("{setting}\nW = ${latex}$\nW == V")), "true", "{value}\n{latex}");
}

#[test]
fn each_system_gets_its_own_text_or_a_cause() {
    let values = [
        "[-1/2, 2^70, true, \"a\\\"b\", (1,)]",
        "(x^2/3 - y)/(2x)",
        "sqrt(2)*x - 1",
        "root(1 + sqrt(2), 3)^2 - I/2",
        "x^2 + 3 mod 12",
        "(x + 1)/x mod 7",
        "3 in GF(7)",
        "a*x + 1 in GF(9)",
        "a^2*x/2 in Q[a]/(a^3 - 2)",
        "b*x in Q[a, b]/(a^2 - 2, b^2 - a)",
        "[1, 2; 3, 1/2]",
        "[[1, 2]] in GF(7)",
        "[x mod 3, x mod 5]",
        "ideal(x^2, y)",
        "groebner([x - y^2, y^3 - 1], order: lex)",
        "solve(x^2 = 4)",
        "solve(x^2 < 4)",
        "(x = 1/2)",
        "{1: {2}}",
        "approx(1/3)",
        "gamma + E",
        "k -> k",
    ];
    let shown = values.map(|value| {
        let line = |system: &str| {
            let script = format!("print(export(({value}), \"{system}\"))");
            let text = ruffini::Interpreter::new().run(&script, ruffini::Format::Plain);
            format!("  {system}: {}", text.unwrap_or_else(|error| format!("error: {error}\n")))
        };
        format!("{value}\n{}", ["pari", "sympy", "sage", "singular", "mathematica"].map(line).concat())
    });
    insta::assert_snapshot!(shown.concat() + &fail("export(1, \"maple\")"));
}
