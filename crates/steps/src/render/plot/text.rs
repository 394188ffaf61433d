//! A plot in characters: braille, with eight dots in each, or ASCII.

use kernel::Sorting;

use super::{letter, origin, printable, shape};
use crate::render::{Notation, Printer};
use crate::value::{Axis, Plot};

/// The largest picture. With its labels it fits a terminal of 80 columns, and most of 24 rows.
const COLUMNS: f64 = 64.0;
const ROWS: f64 = 20.0;
/// The bit of each dot of a braille pattern, by row and column.
const DOTS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const BLANK_BRAILLE: u32 = 0x2800;
/// What ASCII draws each curve with.
const PENS: [char; 8] = ['*', 'o', '@', '%', '~', '=', '&', ':'];

struct Canvas {
    cells: Vec<Vec<char>>,
    is_braille: bool,
}

/// Which of `count` places a position falls in. The ends of the range are the centres of the outer two.
fn place(position: f64, count: usize) -> usize {
    (position.clamp(0.0, 1.0) * (count - 1) as f64).round() as usize
}

impl Canvas {
    fn columns(&self) -> usize {
        self.cells[0].len()
    }

    fn cell(&mut self, [x, y]: [f64; 2]) -> &mut char {
        let (row, column) = (place(1.0 - y, self.cells.len()), place(x, self.columns()));
        &mut self.cells[row][column]
    }

    /// Dots in a character, across and down.
    fn grain(&self) -> [usize; 2] {
        if self.is_braille { [2, 4] } else { [1, 1] }
    }

    /// A position in dots from the upper left, where whole numbers are the centres of dots.
    fn in_dots(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        let cells = [x * (self.columns() - 1) as f64, (1.0 - y) * (self.cells.len() - 1) as f64];
        [0, 1].map(|axis| (cells[axis] + 0.5) * self.grain()[axis] as f64 - 0.5)
    }

    fn dot(&mut self, [x, y]: [usize; 2], pen: char) {
        let [across, down] = self.grain();
        let cell = &mut self.cells[y / down][x / across];
        let dots = u32::from(*cell).saturating_sub(BLANK_BRAILLE) | u32::from(DOTS[y % down][x % across]);
        *cell = char::from_u32(BLANK_BRAILLE + dots).filter(|_| self.is_braille).unwrap_or(pen);
    }

    /// One dot for each step along the longer side of each stretch, so that lines are thin.
    fn draw(&mut self, path: &[[f64; 2]], pen: char) {
        let mut dots = vec![self.in_dots(path[0])];
        for pair in path.windows(2) {
            let [from, to] = [pair[0], pair[1]].map(|point| self.in_dots(point));
            let axis = usize::from((to[1] - from[1]).abs() > (to[0] - from[0]).abs());
            let steps = from[axis].min(to[axis]).ceil() as usize..from[axis].max(to[axis]).ceil() as usize;
            let mut shares: Vec<_> = steps.map(|step| (step as f64 - from[axis]) / (to[axis] - from[axis])).collect();
            shares.order_by(f64::total_cmp);
            dots.extend(
                shares.into_iter().map(|share| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))),
            );
        }
        dots.push(self.in_dots(path[path.len() - 1]));
        let whole = |dot: [f64; 2]| dot.map(|coordinate| coordinate.round() as usize);
        for pair in dots.windows(2) {
            pair.iter().for_each(|&dot| self.dot(whole(dot), pen));
            // Where the longer side changes, a step can be missed.
            if (0..2).any(|axis| whole(pair[0])[axis].abs_diff(whole(pair[1])[axis]) > 1) {
                self.dot(whole([0, 1].map(|axis| pair[0][axis].midpoint(pair[1][axis]))), pen);
            }
        }
    }
}

pub fn lines(plot: &Plot, notation: Notation) -> Vec<String> {
    if let Some(lines) = super::staircase::lines(plot, notation) {
        return lines;
    }
    let is_braille = notation == Notation::Unicode;
    let printer = Printer::new(if is_braille { notation } else { Notation::Plain });
    // A character is twice as tall as it is wide.
    let height = ROWS.min(COLUMNS / (2.0 * shape(plot))) as usize / 2 * 2;
    let width = (height as f64 * shape(plot)).round() as usize * 2;
    let mut canvas = Canvas { cells: vec![vec![' '; width + 1]; height + 1], is_braille };
    let [level, upright, crossing] = if is_braille { ['─', '│', '┼'] } else { ['-', '|', '+'] };
    if let Some(y) = origin(&plot.axes[1]) {
        canvas.cells[place(1.0 - y, height + 1)].fill(level);
    }
    if let Some(column) = origin(&plot.axes[0]).map(|x| place(x, width + 1)) {
        canvas.cells.iter_mut().for_each(|row| row[column] = if row[column] == level { crossing } else { upright });
    }
    let dash = if is_braille { '┊' } else { '!' };
    for column in plot.poles.iter().map(|(_, x)| place(*x, width + 1)) {
        canvas.cells.iter_mut().step_by(2).for_each(|row| row[column] = dash);
    }
    let pens = || plot.curves.iter().zip(PENS.into_iter().cycle());
    pens().for_each(|((_, paths), pen)| paths.iter().for_each(|path| canvas.draw(path, pen)));
    let mut legend = Vec::new();
    for (index, ((equation, paths), mut key)) in pens().enumerate() {
        let equation = printer.value(equation).text;
        if is_braille && plot.curves.len() == 1 {
            legend.push(equation);
            continue;
        }
        // Braille has only one kind of line, so each curve carries its number.
        if is_braille {
            key = char::from_digit(index as u32 + 1, 36).unwrap_or('?');
            if let Some(path) = paths.iter().max_by_key(|path| path.len()) {
                *canvas.cell(path[path.len() * (2 + 3 * index % 7) / 10]) = key;
            }
        }
        legend.push(format!("{key}  {equation}"));
    }
    legend.extend(plot.poles.iter().map(|(line, _)| format!("{dash}  {}", printer.value(line).text)));
    for (index, (point, position)) in plot.marks.iter().enumerate() {
        *canvas.cell(*position) = letter(index);
        legend.push(format!("{}  {}", letter(index), printer.value(point).text));
    }
    let title = plot.title.as_deref().map(printable);
    title.into_iter().chain(framed(&canvas, &plot.axes, printer.notation)).chain(legend).collect()
}

/// The picture with a scale at its left and one below it.
fn framed(canvas: &Canvas, [across, up]: &[Axis; 2], notation: Notation) -> Vec<String> {
    let [side, side_tick, corner, base, base_tick] =
        if canvas.is_braille { ['│', '┤', '└', '─', '┬'] } else { ['|', '+', '+', '-', '+'] };
    let mut labels = vec![String::new(); canvas.cells.len()];
    for (value, text) in up.ticks(canvas.cells.len() as u32 / 3) {
        labels[place(1.0 - up.position(&value), canvas.cells.len())] = text;
    }
    let margin = labels.iter().map(String::len).max().unwrap_or(0);
    let mut lines = vec![format!("{:margin$} {}", "", notation.name(up.name.as_str()))];
    for (label, row) in labels.iter().zip(&canvas.cells) {
        let edge = if label.is_empty() { side } else { side_tick };
        lines.push(format!("{label:>margin$} {edge}{}", String::from_iter(row).trim_end()));
    }
    let (mut edge, mut scale) = (vec![base; canvas.columns()], String::new());
    for (value, text) in across.ticks((canvas.columns() as u32 / 6).max(4)) {
        let column = place(across.position(&value), canvas.columns());
        edge[column] = base_tick;
        let start = (margin + 2 + column).saturating_sub(text.len() / 2);
        if scale.is_empty() || start > scale.len() {
            scale = format!("{scale:start$}{text}");
        }
    }
    lines.push(format!("{:margin$} {corner}{} {}", "", String::from_iter(edge), notation.name(across.name.as_str())));
    lines.push(scale);
    lines
}
