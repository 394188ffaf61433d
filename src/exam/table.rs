//! Tables of a class as people save them: any separator, and titles above the header.

use unicode_normalization::UnicodeNormalization;

use super::class::words;

/// The last splits nothing, for a single column whose cells hold commas.
const SEPARATORS: [u8; 5] = [b'\t', b';', b',', b'|', 0x1F];
const LAST_HEADER_LINE: usize = 100;

/// On one line, with single spaces and nothing invisible.
pub fn tidy(cell: &str) -> String {
    let is_invisible = |letter: char| {
        matches!(letter, '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{FEFF}' | '\u{AD}')
    };
    let visible: String = cell
        .nfc()
        .filter(|letter| !is_invisible(*letter))
        .map(|letter| if letter.is_control() { ' ' } else { letter })
        .collect();
    visible.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What a header says of its column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    /// The whole name, or the given name beside a surname.
    Name,
    Student,
    Surname,
    Version,
    /// The two columns of a table with a row for each answer.
    Exercise,
    Answer,
    /// The answers to the exercise of this number.
    Answers(usize),
    Other,
}

const HEADERS: [(Column, &str); 6] = [
    (
        Column::Name,
        "name names fullname studentname firstname givenname forename nombre nombres nombrecompleto nombreyapellidos \
        apellidosynombre apellidosnombre nombredelalumno nombredelestudiante nome nomes nomecompleto primeironome nomeproprio nomedoaluno",
    ),
    (
        Column::Student,
        "student students pupil alumno alumna alumnoa alumnos estudiante estudiantes aluno aluna alunoa alunos estudante",
    ),
    (
        Column::Surname,
        "surname lastname familyname apellido apellidos apellido1 apellido2 primerapellido segundoapellido sobrenome apelido",
    ),
    (Column::Version, "version versao paper modelo"),
    (Column::Exercise, "exercise question problem ejercicio pregunta problema exercicio questao"),
    (Column::Answer, "answer response work respuesta resposta"),
];

impl Column {
    pub fn of(header: &str) -> Self {
        let header: String = header.nfkc().collect();
        // A spreadsheet may write the number 2 as `2.0`.
        if let Some(number) = header.parse().ok().filter(|number: &f64| number.fract() == 0.0 && *number > 0.0) {
            return Self::Answers(number as usize);
        }
        let words = words(&header);
        let known = |word: &str| {
            HEADERS.iter().find(|(_, names)| names.split(' ').any(|name| name == word)).map(|(column, _)| *column)
        };
        // `2`, `Q2`, or `Exercise 2` with anything after it.
        let numbered = || {
            let text = words.join(" ");
            let (word, rest) = text.split_at(text.find(|letter: char| letter.is_ascii_digit())?);
            let is_label = ["", "q", "e", "p", "ex", "ej"].contains(&word.trim())
                || matches!(known(word.trim()), Some(Self::Exercise | Self::Answer));
            let (number, rest) = rest.split_once(' ').unwrap_or((rest, ""));
            number.parse().ok().filter(|_| is_label && (rest.is_empty() || word.len() > 3)).map(Self::Answers)
        };
        known(&words.concat()).or_else(numbered).unwrap_or(Self::Other)
    }

    fn identifies(self) -> bool {
        matches!(self, Self::Name | Self::Student | Self::Surname | Self::Version)
    }
}

pub struct Row {
    pub line: usize,
    /// Without the empty ones at the end.
    pub cells: Vec<String>,
}

pub struct Table {
    pub header: Row,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

/// The rows that are not blank.
fn rows(text: &str, separator: u8, first_line: usize) -> impl Iterator<Item = Row> {
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = move |record: csv::StringRecord| {
        let mut cells: Vec<_> = record.iter().map(|cell| cell.trim().to_owned()).collect();
        while cells.pop_if(|cell| tidy(cell).is_empty()).is_some() {}
        // The reader's place is before any empty lines that it skips.
        let place = record.position()?;
        let skipped = text.as_bytes()[place.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        (!cells.is_empty()).then(|| Row { line: first_line + place.line() as usize + skipped - 1, cells })
    };
    reader.into_records().flatten().filter_map(row)
}

/// The lines of a file that has no header, each as one cell.
pub fn lines(text: &str) -> Vec<Row> {
    rows(text, 0x1F, 1).collect()
}

impl Table {
    /// From the first line that heads a column of names or versions, with the separator that gives it the most columns.
    pub fn find(text: &str) -> Option<Self> {
        let mut start = 0;
        let mut headers = text.split_inclusive('\n').zip(1..=LAST_HEADER_LINE).filter_map(|(line, number)| {
            start += line.len();
            // Making a reader costs far more than this look.
            line.split(|sign: char| sign.is_ascii() && SEPARATORS.contains(&(sign as u8)))
                .find(|cell| Column::of(cell).identifies())?;
            let split = |separator: u8| {
                let columns: Vec<_> =
                    rows(line, separator, number).next()?.cells.iter().map(|cell| Column::of(cell)).collect();
                let is_used = separator == 0x1F || line.contains(char::from(separator));
                (is_used && columns.iter().any(|column| column.identifies())).then_some((separator, columns))
            };
            let (separator, columns) =
                SEPARATORS.into_iter().rev().filter_map(split).max_by_key(|(_, columns)| columns.len())?;
            Some((start - line.len(), number, separator, columns))
        });
        let first = headers.next()?;
        // A title may be a lone word such as `Students`.
        let lower = headers
            .next()
            .filter(|next| first.3.len() == 1 && (next.3.len() > 1 || first.3 != next.3 && next.1 < first.1 + 5));
        let (start, line, separator, columns) = lower.unwrap_or(first);
        let mut all = rows(&text[start..], separator, line);
        let header = all.next()?;
        // Lists that were pasted together repeat the header.
        let rows = all.filter(|row| row.cells != header.cells && row.cells != ["```"]).collect();
        Some(Self { header, columns, rows })
    }

    pub fn cells<'a>(&'a self, row: &'a Row, kind: Column) -> impl Iterator<Item = &'a str> {
        self.columns.iter().zip(&row.cells).filter(move |(column, _)| **column == kind).map(|(_, cell)| cell.as_str())
    }

    /// Given names, then surnames. `student` may hold a number where there is also a name.
    pub fn student(&self, row: &Row) -> String {
        let kind = if self.columns.contains(&Column::Name) { Column::Name } else { Column::Student };
        let given = self.cells(row, kind).next().unwrap_or_default();
        let is_whole = self.columns.iter().filter(|column| **column == Column::Name).count() > 1;
        let given = if is_whole { self.cells(row, kind).max_by_key(|name| name.len()).unwrap_or(given) } else { given };
        let surnames = self.cells(row, Column::Surname).filter(|_| !is_whole);
        tidy(&[given].into_iter().chain(surnames).collect::<Vec<_>>().join(" "))
    }

    /// Whether the row has more cells than the header, so that one of them was split.
    pub fn overflows(&self, row: &Row) -> bool {
        row.cells.len() > self.header.cells.len()
    }
}
