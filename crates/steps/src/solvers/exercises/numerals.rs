//! Bases, complements, and the ways to add and multiply.

use super::Topic;
use super::draw::Draw;
use crate::prelude::*;

pub const TOPICS: &[Topic] = &[
    Topic::new("base", |draw| format!("base({}, {})", number(draw), base(draw))).also(&["bases"]).by("division"),
    Topic::new("frombase", from_base),
    Topic::new("digitgroups", |draw| format!("base(0b{:b}, {})", number(draw), draw.by([4, 8, 16]))).by("grouping"),
    Topic::new("complement", complement).also(&["complements"]).by("complement"),
    Topic::new("addition", |draw| in_columns(draw, "add")).by("school"),
    Topic::new("subtraction", |draw| in_columns(draw, "subtract")).by("school"),
    Topic::new("complementsum", difference).by("complement"),
    Topic::new("ninescomplement", difference).by("nines"),
    Topic::new("multiplication", |draw| product(draw, [2, 3, 4])).by("school"),
    Topic::new("longdivision", long_division).by("school"),
    Topic::new("karatsuba", |draw| product(draw, [2, 3, 4])).by("karatsuba"),
    Topic::new("karatsubadifferences", |draw| product(draw, [2, 3, 4])).by("differences"),
    Topic::new("modularproduct", by_residues).by("modular"),
    Topic::new("ntt", |draw| product(draw, [2, 3, 4])).by("ntt"),
    Topic::new("schonhage", |draw| product(draw, [2, 3, 4])).also(&["schönhage"]).by("schonhage"),
    Topic::new("negacyclic", |draw| product(draw, [2, 3, 4])).by("negacyclic"),
];

fn number(draw: &mut Draw) -> i64 {
    draw.sized([17..=99, 100..=999, 1000..=4999])
}

fn base(draw: &mut Draw) -> i64 {
    draw.pick(draw.by([&[2, 3, 5][..], &[2, 5, 7, 8], &[7, 12, 16]]))
}

fn from_base(draw: &mut Draw) -> String {
    let (n, base) = (number(draw), base(draw));
    format!("frombase(\"{}\", {base})", Integer::from(n).to_string_radix(base as i32).to_uppercase())
}

fn complement(draw: &mut Draw) -> String {
    let (base, width, largest) = draw.by([(10, 4, 999), (2, 8, 127), (16, 4, 4000)]);
    format!("complement(-{}, {base}, width: {width})", draw.int(11..=largest))
}

fn in_columns(draw: &mut Draw, function: &str) -> String {
    let [a, b] = [(); 2].map(|()| draw.sized([100..=999, 17..=127, 256..=4095]));
    match (draw.level(), a.max(b) + 1, a.min(b)) {
        (1, a, b) => format!("{function}({a}, {b})"),
        (2, a, b) => format!("{function}(0b{a:b}, 0b{b:b}, base: 2)"),
        (_, a, b) => format!("{function}(0x{a:X}, 0x{b:X}, base: 16)"),
    }
}

/// From level 2 it may be negative.
fn difference(draw: &mut Draw) -> String {
    let [a, b] = draw.until(|draw| [(); 2].map(|()| draw.sized([11..=99, 101..=999, 9..=63])), |[a, b]| a != b);
    match draw.level() {
        1 => format!("subtract({}, {})", a.max(b), a.min(b)),
        2 => format!("subtract({a}, {b})"),
        _ => format!("subtract(0b{a:b}, 0b{b:b}, base: 2)"),
    }
}

fn factors(draw: &mut Draw, digits: [u32; 3]) -> [i64; 2] {
    let top = 10i64.pow(draw.by(digits));
    [(); 2].map(|()| draw.until(|draw| draw.int(top / 10 + 1..=top - 1), |n| n % 10 != 0))
}

fn product(draw: &mut Draw, digits: [u32; 3]) -> String {
    let [a, b] = factors(draw, digits);
    format!("multiply({a}, {b})")
}

/// The moduli multiply to more than twice the product.
fn by_residues(draw: &mut Draw) -> String {
    let [a, b] = [(); 2].map(|()| draw.sized([11..=22, 23..=90, 101..=700]));
    format!("multiply({a}, {b}, moduli: {:?})", draw.by([&[7, 11, 13][..], &[7, 11, 13, 17], &[99, 100, 101]]))
}

fn long_division(draw: &mut Draw) -> String {
    let (divisor, quotient) = (draw.sized([3..=9, 12..=49, 112..=499]), draw.int(102..=999));
    format!("divmod({}, {divisor})", divisor * quotient + draw.int(0..=divisor - 1))
}
