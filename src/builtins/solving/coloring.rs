//! Graph colouring and sudoku.

use algebra::solve::coloring::MAX_COLORS;
use steps::solvers::no_solution;
use steps::textbook::solving::coloring::{self, Problem, graph};

use crate::builtins::prelude::*;

/// The search keeps the generators of every vertex for each choice that it has made.
const MAX_VERTICES: usize = 5000;

pub const FUNCTIONS: &[Builtin] = &[
    Builtin {
        aliases: &["colouring"],
        settings: &[Setting::value("given", key!("option-coloring-given"))],
        examples: &[
            ("coloring([(1, 2), (2, 3), (1, 3)], 3, given: [(1, 2), (2, 0)])", "[2, 0, 1]"),
            ("coloring([(1, 2), (2, 3), (1, 3)], 2)", "no solution"),
        ],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "coloring", "edges, k", 2..=2, coloring)
    },
    Builtin {
        examples: &[("sudoku(\"1... ..2. .3.. ...4\")", "[[1, 2, 4, 3], [3, 4, 2, 1], [4, 3, 1, 2], [2, 1, 3, 4]]")],
        gives: Gives::Counts,
        ..Builtin::new(Topic::Ideals, "sudoku", "grid", 1..=1, sudoku)
    },
];

fn vertex(value: &Value) -> Result<usize> {
    let number = value.as_integer().filter(|n| **n > 0);
    let number = number.ok_or_else(|| error!(Argument, "not-a-vertex", value))?;
    let index = number.to_usize().filter(|&n| n <= MAX_VERTICES).map(|n| n - 1);
    index.ok_or_else(|| error!(Limit, "vertices-limit", limit = MAX_VERTICES))
}

fn pair(value: &Value, what: Message) -> Result<[&Value; 2]> {
    match value.as_list() {
        Some([first, second]) => Ok([first, second]),
        _ => Err(error!(Argument, "expected-pair", what, value)),
    }
}

/// The colours as they are written, after a note if they are not the only ones.
fn answer(call: &mut Call, problem: &Problem) -> Result<Option<Vec<u32>>> {
    // The colours are labels, which `mod` must not reduce.
    call.domain();
    let Some(coloring) = problem.solve(&mut call.trace, call.context)? else { return Ok(None) };
    if !coloring.is_unique {
        call.host.note(message!("one-of-several-solutions"));
    }
    Ok(Some(coloring.colors.into_iter().map(|color| color + problem.offset).collect()))
}

fn coloring(call: &mut Call) -> Result<Value> {
    let edge = |edge| {
        let [i, j] = pair(edge, message!("a-pair-of-vertices"))?;
        Ok([vertex(i)?, vertex(j)?])
    };
    let edges = call.list(0)?.iter().map(edge).collect::<Result<Vec<_>>>().map_err(|error| call.blame(0, error))?;
    let colors = call.count(1)?;
    let fixed = |item| {
        let [place, color] = pair(item, message!("a-colored-vertex"))?;
        let wrong = || error!(Argument, "not-a-color", color, colors);
        Ok((
            vertex(place)?,
            color.as_integer().and_then(|n| n.to_u32()).filter(|&n| u64::from(n) < colors).ok_or_else(wrong)?,
        ))
    };
    let given = call.read_setting("given", message!("a-list-of-colored-vertices"), Value::as_list)?.unwrap_or_default();
    let given = given.iter().map(fixed).collect::<Result<Vec<_>>>()?;
    let count = edges.iter().flatten().chain(given.iter().map(|(vertex, _)| vertex)).max().map_or(0, |last| last + 1);
    if let Some([vertex, _]) = edges.iter().find(|[i, j]| i == j) {
        note!(call.trace, "coloring-loop", vertex = vertex + 1);
        return Ok(no_solution());
    }
    let graph = graph(count, edges, colors.min(MAX_COLORS.into()) as u32, Vec::new());
    // With two more colours than any vertex has neighbours, further ones change nothing.
    let needed =
        graph.neighbours.iter().map(|list| list.len() + 2).chain(given.iter().map(|&(_, c)| c as usize + 1)).max();
    if needed.is_some_and(|needed| colors.min(needed as u64) > u64::from(MAX_COLORS)) {
        return Err(call.blame(1, error!(Limit, "colors-limit", limit = MAX_COLORS)));
    }
    let names = (1..=count).map(|vertex| Symbol::new(&format!("x{vertex}"))).collect();
    let problem = Problem { graph, names, clique_names: Vec::new(), given, offset: 0 };
    Ok(answer(call, &problem)?.map_or_else(no_solution, Value::list))
}

/// The cells row by row, with 0 for an empty one.
fn cells(call: &Call) -> Result<Vec<u32>> {
    let wrong = |cell: &dyn std::fmt::Display| error!(Argument, "not-a-cell", cell);
    let of_text = |text: &str| {
        let letters = text.chars().filter(|&letter| !letter.is_whitespace() && !"|+-/,;".contains(letter));
        let cell =
            |letter: char| letter.to_digit(10).or("._*?".contains(letter).then_some(0)).ok_or_else(|| wrong(&letter));
        letters.map(cell).collect::<Result<Vec<_>>>()
    };
    if let Value::Text(text) = &call.arguments[0] {
        return of_text(text);
    }
    let rows = call.read(0, message!("text-or-rows"), Value::as_list)?;
    let digit = |cell: &Value| cell.as_integer().and_then(|n| n.to_u32()).ok_or_else(|| wrong(cell));
    let mut cells = Vec::new();
    for (row, number) in rows.iter().zip(1..) {
        let row = match row {
            Value::Text(text) => of_text(text)?,
            _ => row.as_slice().iter().map(digit).collect::<Result<_>>()?,
        };
        if row.len() != rows.len() {
            return Err(error!(Argument, "sudoku-row-length", rows = rows.len(), number, length = row.len()));
        }
        cells.extend(row);
    }
    Ok(cells)
}

fn sudoku(call: &mut Call) -> Result<Value> {
    let cells = cells(call).map_err(|error| call.blame(0, error))?;
    let Some(block) = [2usize, 3].into_iter().find(|block| block.pow(4) == cells.len()) else {
        let error = error!(Argument, "sudoku-size", count = cells.len());
        return Err(call.blame(0, error.with_hint(message!("hint-empty-cells"))));
    };
    let side = block * block;
    if let Some(digit) = cells.iter().find(|&&digit| digit as usize > side) {
        return Err(call.blame(0, error!(Argument, "sudoku-digit", side, digit)));
    }
    let problem = coloring::sudoku(&cells, block);
    note!(call.trace, "sudoku-as-graph");
    let rows = |digits: Vec<u32>| Value::list(digits.chunks(side).map(|row| Value::list(row.iter().copied())));
    Ok(answer(call, &problem)?.map_or_else(no_solution, rows))
}
