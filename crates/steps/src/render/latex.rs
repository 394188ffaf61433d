//! Results and steps as LaTeX.

use unicode_normalization::UnicodeNormalization;

use super::{LinePrinter, Notation};
use crate::trace::{Alignment, Line, Row, Step, Table};

pub const PREAMBLE: &str = "\\documentclass[a4paper]{article}
\\usepackage[margin=2cm]{geometry}
\\usepackage{amsmath,amssymb,array,longtable,graphicx}
\\setlength{\\parindent}{0pt}
\\setlength{\\parskip}{0.6ex}
\\begin{document}
\\raggedright";
pub const CLOSING: &str = "\\end{document}";

/// About how many characters of plain text fill a line of the page.
const PAGE_COLUMNS: usize = 90;
/// A number of more digits may break across lines.
const UNBROKEN_DIGITS: usize = 40;
/// A table of more rows may break across pages.
const UNBROKEN_ROWS: usize = 15;

/// The letters beyond Latin-1 that the default fonts can build, which names often have.
const ACCENTED: &str =
    "ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚț";
/// Those that need the encoding T1, which every LaTeX can switch to.
const IN_T1: &str = "ÐðÞþĐđŊŋĄąĘęĮįŲų«»„";
/// Combining marks, and the commands that set them.
const ACCENTS: [(char, char); 13] = [
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{304}', '='),
    ('\u{306}', 'u'),
    ('\u{307}', '.'),
    ('\u{308}', '"'),
    ('\u{30A}', 'r'),
    ('\u{30B}', 'H'),
    ('\u{30C}', 'v'),
    ('\u{323}', 'd'),
    ('\u{327}', 'c'),
];
/// pdflatex reads lines of up to 200,000 bytes, and editors suffer long before.
const SOURCE_COLUMNS: usize = 2000;

/// A Latin letter from its accents.
fn built_up(letter: char) -> Option<String> {
    let mut parts = letter.nfd();
    let base = parts.next().filter(char::is_ascii_alphabetic)?;
    parts.try_fold(base.to_string(), |inner, mark| {
        ACCENTS.iter().find(|(known, _)| *known == mark).map(|(_, command)| format!("\\{command}{{{inner}}}"))
    })
}

/// The same source in lines that pdflatex can read.
pub fn folded(source: String) -> String {
    if source.len() <= SOURCE_COLUMNS {
        return source;
    }
    let (mut text, mut column, mut in_command) = (String::new(), 0, false);
    for letter in source.chars() {
        // A comment joins two lines, where neither a command is cut nor a space lost.
        if column >= SOURCE_COLUMNS && !in_command && !letter.is_whitespace() {
            text.push_str("%\n");
            column = 0;
        }
        text.push(letter);
        column = if letter == '\n' { 0 } else { column + 1 };
        in_command = letter == '\\' || in_command && letter.is_ascii_alphabetic();
    }
    text
}

/// Any text, so that it prints as itself.
pub fn escape(text: &str) -> String {
    let letter = |letter: char| match letter {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' => "\\textless{}".to_owned(),
        '>' => "\\textgreater{}".to_owned(),
        '|' => "\\textbar{}".to_owned(),
        '`' => "\\textasciigrave{}".to_owned(),
        _ if letter.is_control() || letter.is_whitespace() => " ".to_owned(),
        _ => match Notation::Latex.sign(letter) {
            Some(sign) => format!("\\ensuremath{{{}}}", sign.trim_end()),
            // The default fonts of pdflatex have these, and stop at most others.
            None if letter.is_ascii() || "¡¿ªº²³¹–—‘’“”".contains(letter) => letter.to_string(),
            None if IN_T1.contains(letter) => format!("{{\\fontencoding{{T1}}\\selectfont {letter}}}"),
            None if ('À'..='ÿ').contains(&letter) => letter.to_string(),
            None if ACCENTED.contains(letter) => letter.to_string(),
            None => built_up(letter).unwrap_or_else(|| format!("[U+{:04X}]", u32::from(letter))),
        },
    };
    text.nfc().map(letter).collect()
}

/// Undoes [`escape`] for the first letter of some text, and gives the rest too. A sign that became a formula stays one.
pub fn leading_letter(source: &str) -> (String, &str) {
    let Some(first) = source.chars().next() else { return (String::new(), source) };
    let spelt = |letter: char| Some((letter.to_string(), source.strip_prefix(&escape(&letter.to_string()))?));
    let in_t1 = || IN_T1.chars().find_map(spelt);
    let accented = || ('\u{100}'..='\u{24F}').chain('\u{1E00}'..='\u{1EFF}').find_map(spelt);
    let found = match first {
        '\\' => "#$%&_{}\\^~<>|`".chars().find_map(spelt).or_else(accented),
        '{' => in_t1(),
        '[' => source
            .strip_prefix("[U+")
            .and_then(|rest| rest.split_once(']'))
            .and_then(|(code, rest)| Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?.to_string(), rest))),
        _ => None,
    };
    found.unwrap_or_else(|| (first.to_string(), &source[first.len_utf8()..]))
}

/// A word of a formula: one letter is a variable unless it joins two values, as the Spanish "o" does.
/// Words are set upright with their spaces.
pub(super) fn push_word(text: &mut String, word: &str, space_follows: bool, joins_values: bool) {
    if word.len() == 1 && !joins_values || word == "ij" {
        return text.push_str(word);
    }
    if word == "mod" && text.ends_with(" (") {
        text.insert_str(text.len() - 1, "\\;");
    }
    if text.ends_with(' ') && !text.ends_with("\\ ") {
        text.push_str("\\ ");
    }
    // An accent has no place in mathematics.
    let font = if word.is_ascii() { "mathrm" } else { "text" };
    text.push_str(&format!("\\{font}{{{word}}}{}", if space_follows { "\\" } else { "" }));
}

/// Lets a long formula break after its commas and inside its long numbers.
pub(super) fn breakable(formula: &str) -> String {
    if formula.len() < PAGE_COLUMNS {
        return formula.to_owned();
    }
    let (mut text, mut digits) = (String::new(), 0);
    for letter in formula.chars() {
        digits = if letter.is_ascii_digit() { digits + 1 } else { 0 };
        text.push(letter);
        if letter == ',' || digits > 0 && digits % UNBROKEN_DIGITS == 0 {
            text.push_str("\\allowbreak ");
        }
    }
    text.replace(") (", ")\\allowbreak (")
}

/// One line of a result.
pub fn display(formula: &str) -> String {
    if formula.len() < PAGE_COLUMNS {
        return format!("\\[ {formula} \\]");
    }
    // An array cannot break, so it is made smaller if it is wider than the page.
    if formula.starts_with("\\begin") || formula.starts_with("\\left(\\begin") {
        let width = "\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi";
        return format!("\\[ \\resizebox{{{width}}}{{!}}{{$\\displaystyle {formula}$}} \\]");
    }
    format!("\\begin{{center}}$\\displaystyle {}$\\end{{center}}", breakable(formula))
}

/// A statement as it was typed.
pub fn echo(source: &str) -> String {
    format!("\\par\\medskip{}\\nopagebreak", listing(&format!("> {source}")))
}

/// Text in a typewriter font, with its lines and indents.
pub fn listing(text: &str) -> String {
    let line = |line: &str| format!("\\mbox{{}}{}", escape(line).replace('-', "-{}").replace("  ", "~~"));
    format!("{{\\ttfamily {}\\par}}", text.lines().map(line).collect::<Vec<_>>().join("\\newline\n"))
}

pub fn steps(steps: &[Step], printer: &LinePrinter) -> Vec<String> {
    let step = |step: &Step| match step {
        Step::Heading(line) => format!("\\smallskip\\textbf{{{}}}\\par\\nopagebreak", printer.line(line)),
        Step::Note(line) => format!("{}\\par", printer.line(line)),
        Step::Equation { formula, reason } => {
            format!(
                "\\hspace*{{2em}}{}\\quad\\hspace*{{\\fill}}{{\\small\\itshape {}}}\\par",
                printer.line(formula),
                printer.line(reason)
            )
        }
        Step::Checked(line) => super::checked::latex(line, printer),
        Step::Table(grid) => table(grid, printer),
        Step::Nested(inner) => {
            format!("{{\\advance\\leftskip by 2em\n{}\n\\par}}", self::steps(inner, printer).join("\n"))
        }
        Step::Omitted(count) => {
            format!("\\emph{{{}}}\\par", escape(&printer.language.text(&message!("steps-omitted", count))))
        }
    };
    steps.iter().map(step).collect()
}

fn table(table: &Table, printer: &LinePrinter) -> String {
    let plain = LinePrinter::new(Notation::Unicode, printer.language, true);
    let widths: Vec<usize> = (0..table.columns())
        .map(|column| {
            let cells = table.cell_rows().chain([&table.headers]).filter_map(|cells| cells.get(column));
            cells.map(|cell| plain.line(cell).chars().count() + 2).max().unwrap_or(0)
        })
        .collect();
    let is_wide = |width: usize| width > PAGE_COLUMNS / 4;
    let wide_total: usize = widths.iter().filter(|&&width| is_wide(width)).sum();
    let room = PAGE_COLUMNS.saturating_sub(widths.iter().sum::<usize>() - wide_total);
    let shrink = room < PAGE_COLUMNS / 4 && widths.iter().sum::<usize>() > PAGE_COLUMNS;
    let columns = widths.iter().enumerate().map(|(column, &width)| {
        let bar = if table.bars.contains(&column) { "|" } else { "" };
        match table.alignment(column) {
            _ if !shrink && wide_total > room && is_wide(width) => {
                let share = 0.9 * (width * room) as f64 / (wide_total * PAGE_COLUMNS) as f64;
                format!("{bar}>{{\\raggedright\\arraybackslash}}p{{{share:.2}\\linewidth}}")
            }
            Alignment::Left => format!("{bar}l"),
            Alignment::Right => format!("{bar}r"),
        }
    });
    let columns: String = columns.collect();
    let cells = |cells: &[Line]| {
        format!("{{}}{} \\\\", cells.iter().map(|cell| printer.line(cell)).collect::<Vec<_>>().join(" & "))
    };
    let is_long = !shrink && table.rows.len() > UNBROKEN_ROWS;
    let header = (!table.headers.is_empty())
        .then(|| cells(&table.headers) + if is_long { " \\hline\\endhead" } else { " \\hline" });
    let rows = table.rows.iter().map(|row| match row {
        Row::Cells(row) => cells(row),
        Row::Rule(from) => format!("\\cline{{{}-{}}}", widths.len().min(from + 1), widths.len()),
        Row::Omitted(count) => {
            format!(
                "\\multicolumn{{{}}}{{l}}{{\\emph{{{}}}}} \\\\",
                widths.len(),
                escape(&printer.language.text(&message!("rows-omitted", count)))
            )
        }
    });
    let body = header.into_iter().chain(rows).collect::<Vec<_>>().join("\n");
    let spacing = if table.tight { "\\setlength{\\tabcolsep}{2pt}" } else { "\\renewcommand{\\arraystretch}{1.3}" };
    let environment = |name: &str| format!("\\begin{{{name}}}{{{columns}}}\n{body}\n\\end{{{name}}}");
    match (is_long, shrink) {
        (true, _) => format!("{{{spacing}{}}}", environment("longtable")),
        (_, true) => format!("{{{spacing}\\resizebox{{\\linewidth}}{{!}}{{{}}}}}\\par", environment("tabular")),
        _ => format!("{{\\centering{spacing}{}\\par}}\\medskip", environment("tabular")),
    }
}
