//! A plot as an SVG document.

use algebra::solve::curve::Path;

use super::{letter, origin, printable, shape};
use crate::render::elision::shorten_without_words;
use crate::render::{Notation, Printer};
use crate::value::{Plot, Value};

/// The largest picture, in pixels, and the room around it.
const WIDTH: f64 = 720.0;
const HEIGHT: f64 = 480.0;
const MARGIN: f64 = 64.0;
const LINE_HEIGHT: f64 = 20.0;
/// About how wide a character of the legend is, and how many fit a line.
const LETTER_WIDTH: f64 = 7.5;
const LEGEND_LETTERS: usize = 100;
/// Okabe and Ito's palette, which colour-blind readers can tell apart.
const COLORS: [&str; 7] = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555"];

fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn label([x, y]: [f64; 2], anchor: &str, text: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{}</text>"#, escape(text))
}

fn line([x1, y1]: [f64; 2], [x2, y2]: [f64; 2], color: &str, width: u32) -> String {
    format!(r#"<line x1="{x1:.1}" y1="{y1:.1}" x2="{x2:.1}" y2="{y2:.1}" stroke="{color}" stroke-width="{width}"/>"#)
}

fn disc([x, y]: [f64; 2], radius: f64, color: &str) -> String {
    format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{color}"/>"#)
}

/// Sizes of the picture in pixels.
struct Frame([f64; 2]);

impl Frame {
    fn at(&self, [x, y]: [f64; 2]) -> [f64; 2] {
        [MARGIN + x * self.0[0], MARGIN + (1.0 - y) * self.0[1]]
    }

    fn beside(&self, position: [f64; 2], right: f64, down: f64) -> [f64; 2] {
        let [x, y] = self.at(position);
        [x + right, y + down]
    }

    fn axes(&self, plot: &Plot) -> Vec<String> {
        let ([across, up], mut parts) = (&plot.axes, Vec::new());
        let upright = |x: f64, color: &str| line(self.at([x, 0.0]), self.at([x, 1.0]), color, 1);
        let level = |y: f64, color: &str| line(self.at([0.0, y]), self.at([1.0, y]), color, 1);
        for (value, text) in across.ticks((self.0[0] / 50.0) as u32) {
            let x = across.position(&value);
            parts.extend([upright(x, "#e4e4e4"), label(self.beside([x, 0.0], 0.0, 18.0), "middle", &text)]);
        }
        for (value, text) in up.ticks((self.0[1] / 50.0) as u32) {
            let y = up.position(&value);
            parts.extend([level(y, "#e4e4e4"), label(self.beside([0.0, y], -6.0, 4.0), "end", &text)]);
        }
        parts.extend([0.0, 1.0].into_iter().flat_map(|edge| [upright(edge, "#999999"), level(edge, "#999999")]));
        parts.extend(
            origin(across).map(|x| upright(x, "black")).into_iter().chain(origin(up).map(|y| level(y, "black"))),
        );
        let [x, y] = [across, up].map(|axis| Notation::Unicode.name(axis.name.as_str()));
        parts.push(label(self.beside([1.0, 0.0], 12.0, 4.0), "start", &x));
        parts.push(label(self.beside([0.0, 1.0], 0.0, -12.0), "middle", &y));
        parts
    }

    fn path(&self, path: &Path, color: &str) -> String {
        if let [dot] = path[..] {
            return disc(self.at(dot), 2.5, color);
        }
        let mut points: Vec<_> =
            path.iter().map(|&point| self.at(point)).map(|[x, y]| format!("{x:.2},{y:.2}")).collect();
        points.dedup();
        let style = r#"fill="none" stroke-width="2" stroke-linecap="round" stroke-linejoin="round""#;
        format!(r#"<polyline {style} stroke="{color}" points="{}"/>"#, points.join(" "))
    }
}

pub fn svg(plot: &Plot) -> String {
    let height = HEIGHT.min(WIDTH / shape(plot));
    let frame = Frame([height * shape(plot), height]);
    let written = |value: &Value| {
        shorten_without_words(&Printer::new(Notation::Unicode).value(value).text, LEGEND_LETTERS, Notation::Unicode)
            .to_string()
    };
    let legend_at =
        |row: usize, right: f64, down: f64| frame.beside([0.0, 0.0], right, (row as f64 + 2.5) * LINE_HEIGHT + down);
    let (mut parts, mut legend) = (frame.axes(plot), Vec::new());
    parts.extend(plot.title.iter().map(|title| label(frame.beside([0.5, 1.0], 0.0, -32.0), "middle", title)));
    for ((equation, paths), color) in plot.curves.iter().zip(COLORS.into_iter().cycle()) {
        parts.extend(paths.iter().map(|path| frame.path(path, color)));
        parts.push(line(legend_at(legend.len(), 0.0, -4.0), legend_at(legend.len(), 20.0, -4.0), color, 2));
        legend.push(written(equation));
    }
    let dashed = |from, to| line(from, to, "#555555", 1).replace("/>", r#" stroke-dasharray="5 4"/>"#);
    for (equation, x) in &plot.poles {
        parts.push(dashed(frame.at([*x, 0.0]), frame.at([*x, 1.0])));
        parts.push(dashed(legend_at(legend.len(), 0.0, -4.0), legend_at(legend.len(), 20.0, -4.0)));
        legend.push(written(equation));
    }
    for (index, (point, position)) in plot.marks.iter().enumerate() {
        let letter = letter(index).to_string();
        parts.extend([
            disc(frame.at(*position), 4.0, "black"),
            label(frame.beside(*position, 7.0, -7.0), "start", &letter),
        ]);
        parts.push(label(legend_at(legend.len(), 10.0, 0.0), "middle", &letter));
        legend.push(written(point));
    }
    parts.extend(legend.iter().enumerate().map(|(row, text)| label(legend_at(row, 28.0, 0.0), "start", text)));
    let longest = legend.iter().map(|text| text.chars().count()).max().unwrap_or(0);
    let width = frame.0[0].max(longest as f64 * LETTER_WIDTH) + 2.0 * MARGIN;
    let [_, height] = legend_at(legend.len(), 0.0, 0.0);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
         viewBox=\"0 0 {width:.0} {height:.0}\" font-family=\"sans-serif\" font-size=\"13\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}\n</svg>\n",
        parts.join("\n")
    )
}
