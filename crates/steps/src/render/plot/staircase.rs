//! A staircase in characters, with one for each monomial.

use super::letter;
use crate::render::{Notation, Printer};
use crate::value::Plot;

/// `None` for another plot, or a staircase that is too large for that.
pub fn lines(plot: &Plot, notation: Notation) -> Option<Vec<String>> {
    let (rows, corners) = (plot.lattice()?, plot.corners.as_ref()?);
    let notation = if notation == Notation::Unicode { notation } else { Notation::Plain };
    let [outside, inside, side] = if notation == Notation::Unicode { ['·', '■', '│'] } else { ['.', '#', '|'] };
    let [across, up] = plot.axes.each_ref().map(|axis| notation.name(axis.name.as_str()));
    let mut lines = vec![format!("{:2} {up}", "")];
    for (height, row) in rows.iter().enumerate().rev() {
        let sign = |(point, is_inside): &([u64; 2], bool)| match corners.iter().position(|corner| corner == point) {
            Some(index) => letter(index),
            None => [outside, inside][usize::from(*is_inside)],
        };
        lines.push(row.iter().fold(format!("{height:2} {side}"), |line, cell| format!("{line}{:>3}", sign(cell))));
    }
    lines.push((0..rows[0].len()).fold(" ".repeat(4), |line, column| format!("{line}{column:3}")) + "  " + &across);
    let named = plot.marks.iter().enumerate();
    lines.extend(
        named.map(|(index, (lead, _))| format!("{}  {}", letter(index), Printer::new(notation).value(lead).text)),
    );
    Some(lines)
}
