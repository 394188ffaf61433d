//! A document as blocks, and those as LaTeX, Markdown or HTML.

use steps::language::Language;
use steps::render::html::{self, Formulas, Html};
use steps::render::prose::{Prose, Run};
use steps::render::{self, LinePrinter, Notation, latex, markdown};
use steps::trace::Step;
use steps::value::Value;

const STYLE: &str = "body { max-width: 48em; margin: 2em auto; padding: 0 1em; font-family: serif; line-height: 1.5 }
math { math-style: normal }
p { overflow-wrap: anywhere }
svg { max-width: 100% }
hr { margin: 3em 0 }
@media print { hr { break-after: page; visibility: hidden; margin: 0 } }";

pub enum Block<'a> {
    Title(Prose),
    Heading(Prose),
    Paragraph(Prose),
    /// A paragraph after a bold label.
    Labelled(String, Prose),
    Steps(Vec<Step>),
    Plot(&'a Value),
    NewPage,
}

fn plot_lines(plot: &Value, notation: Notation) -> String {
    render::result_lines(plot, notation, &algebra::domain::Domain::Rationals).join("\n")
}

pub fn latex(blocks: &[Block], language: Language) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) => format!("{{\\Large\\bfseries {}\\par}}\\medskip\\nopagebreak", text.latex()),
        Block::Heading(text) => format!("\\bigskip{{\\large\\bfseries {}\\par}}\\nopagebreak", text.latex()),
        Block::Paragraph(text) => format!("\\medskip{{}}{}\\par", text.latex()),
        Block::Labelled(label, text) => format!("\\medskip\\textbf{{{}}} {}\\par", latex::escape(label), text.latex()),
        Block::Steps(steps) => latex::steps(steps, &LinePrinter::new(Notation::Latex, language, true)).join("\n"),
        Block::Plot(plot) => latex::listing(&plot_lines(plot, Notation::Plain)),
        Block::NewPage => "\\clearpage\\setcounter{page}{1}".to_owned(),
    };
    format!(
        "{}\n{}\n{}\n",
        latex::PREAMBLE,
        blocks.iter().map(block).map(latex::folded).filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n"),
        latex::CLOSING
    )
}

pub fn markdown(blocks: &[Block], language: Language) -> String {
    let printer = LinePrinter { markdown: true, ..LinePrinter::new(Notation::Latex, language, true) };
    let block = |block: &Block| match block {
        Block::Title(text) => format!("# {}\n", text.markdown()),
        Block::Heading(text) => format!("## {}\n", text.markdown()),
        Block::Paragraph(text) => markdown::paragraph(&text.markdown()),
        Block::Labelled(label, text) => format!("**{}** {}\n", markdown::escape(label), text.markdown()),
        Block::Steps(steps) => markdown::steps(steps, &printer).join("\n"),
        Block::Plot(plot) => markdown::fenced(&plot_lines(plot, Notation::Unicode)),
        Block::NewPage => "---\n".to_owned(),
    };
    blocks.iter().map(block).filter(|text| !text.is_empty()).collect::<Vec<_>>().join("\n")
}

pub fn html_fragment(blocks: &[Block], writer: Html) -> String {
    let block = |block: &Block| match block {
        Block::Title(text) => format!("<h1>{}</h1>\n", writer.prose(text)),
        Block::Heading(text) => format!("<h2>{}</h2>\n", writer.prose(text)),
        Block::Paragraph(text) => format!("<p>{}</p>\n", writer.prose(text)),
        Block::Labelled(label, text) => {
            format!("<p><strong>{}</strong> {}</p>\n", html::escape(label), writer.prose(text))
        }
        Block::Steps(steps) => writer.steps(steps),
        // Moodle strips SVG from a question.
        Block::Plot(Value::Plot(plot)) if writer.formulas == Formulas::MathMl => {
            let drawing = render::plot::svg(plot);
            drawing[drawing.find("<svg").unwrap_or(0)..].to_owned()
        }
        Block::Plot(plot) => format!("<pre>{}</pre>\n", html::escape(&plot_lines(plot, Notation::Unicode))),
        Block::NewPage => "<hr>\n".to_owned(),
    };
    blocks.iter().map(block).collect()
}

/// It needs no script, font or other file.
pub fn html(blocks: &[Block], language: Language) -> String {
    let title = if let Some(Block::Title(title)) = blocks.first() { &title.0[..] } else { &[] };
    let title: String = title.iter().map(|(Run::Text(text) | Run::Formula(text))| html::escape(text)).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}\n</style>\n</head>\n<body>\n{}</body>\n</html>\n",
        language.tag(),
        html_fragment(blocks, Html { formulas: Formulas::MathMl, language })
    )
}
