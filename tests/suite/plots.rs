//! Plots, as text and as SVG.

use insta::assert_snapshot;
use ruffini::Format;

use crate::support::{fail, run, run_as};

const CURVES: &str = "plot(x^2 + y^2 = 1, y = x^2)\nplot(y^2 = x(x - 1)(x - 2))\nplot(x*y = x^3 - 1)";

fn svg(arguments: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.svg");
    assert_eq!(run(&format!("plot({arguments}, file: {path:?})")), "");
    std::fs::read_to_string(path).unwrap()
}

/// The points of the paths, for ranges of -2..2: the picture is 480 pixels wide, inside a margin of 64.
fn points(curve: &str) -> Vec<[f64; 2]> {
    let svg = svg(&format!("{curve}, x: -2..2, y: -2..2"));
    let pairs = svg.split("points=\"").skip(1).flat_map(|rest| rest.split('"').next().unwrap().split(' '));
    let scaled = |pixel: &str| (pixel.parse::<f64>().unwrap() - 304.0) / 120.0;
    pairs.map(|pair| pair.split_once(',').unwrap()).map(|(x, y)| [scaled(x), -scaled(y)]).collect()
}

#[test]
fn ascii() {
    assert_snapshot!(run(&format!("{CURVES}\nplot(1/(x - 1))\nplot(z = x*y, levels: [-1, 1], title: \"a saddle\")")));
}

#[test]
fn braille() {
    assert_snapshot!(run_as(CURVES, Format::Unicode));
}

#[test]
fn paths_lie_on_the_curve_and_cover_it() {
    for curve in ["x^2 + y^2 = 1", "(x^2 + y^2 - 1)^2"] {
        let points = points(curve);
        assert!(points.iter().all(|[x, y]| (x.hypot(*y) - 1.0).abs() < 1e-3));
        let is_drawn = |angle: f64| points.iter().any(|[x, y]| (x - angle.cos()).hypot(y - angle.sin()) < 0.03);
        assert!((0..628).all(|angle| is_drawn(f64::from(angle) / 100.0)));
    }
}

#[test]
fn thin_and_steep_parts_are_not_lost() {
    let reach = |curve: &str, axis: usize| points(curve).iter().map(|point| point[axis].abs()).fold(0.0, f64::max);
    assert!(reach("x^2 + 10^12 (y - 1/7)^2 = 1", 0) > 0.99);
    assert!(reach("y = 10^6 (x - 1/7)", 1) > 1.99);
    assert!(reach("x^2 = 2", 1) > 1.99);
    assert_eq!(svg("y^2 = x^2 (x - 1)").matches("<circle").count(), 1);
}

#[test]
fn text_stays_text() {
    assert!(svg("x^2, title: \"<script>&\"").contains(">&lt;script&gt;&amp;<"));
    assert!(run_as("plot(x^2)", Format::Markdown).starts_with("```"));
}

#[test]
fn refusals() {
    let scripts = [
        "plot(x + y + z + w)",
        "plot(x = x)",
        "plot(x^2, x: 2..1)",
        "plot(x*y = 1, t: 0..1)",
        "plot(x + I*y)",
        "plot(x^2 mod 5)",
        "plot(x^1000)",
        "plot(x^2, file: \"notes.txt\")",
    ];
    assert_snapshot!(scripts.map(|script| format!("> {script}\n{}", fail(script))).join("\n"));
}
