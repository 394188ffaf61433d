//! Karatsuba's product of integers, with sums or with differences of the halves.
//! Source: Karatsuba and Ofman (1962); with differences, Knuth, TAOCP 2, §4.3.3.
//! Cost: O(n^1.59) products of digits for n digits.

use super::Radix;
use crate::prelude::*;

/// The tree has about 4·digits^1.6 nodes.
const MAX_DIGITS: usize = 10_000;
const MAX_RECORDED_DIGITS: usize = 300;

/// The product that gives the cross terms a₁b₀ + a₀b₁.
#[derive(Clone, Copy, PartialEq)]
pub enum Third {
    /// (a₁ + a₀)(b₁ + b₀).
    Sums,
    /// (a₁ − a₀)(b₀ − b₁), whose factors are no longer than the halves.
    Differences,
}

struct Karatsuba<'a> {
    third: Third,
    radix: Radix,
    context: &'a Context,
    /// One row for each product, a parent before its children; `None` while nobody watches.
    tree: Option<Vec<Vec<Line>>>,
}

/// x·y = high·B² + middle·B + low, for B = base^shift.
struct Split {
    shift: u32,
    halves: [[Integer; 2]; 2],
    third_factors: [Integer; 2],
    /// The high, the low and the third.
    products: [Integer; 3],
    middle: Integer,
}

impl Karatsuba<'_> {
    /// A number in a formula, where a student works it out if `hole` is `ask`.
    fn hole(&self, n: &Integer, hole: fn(Value) -> Hole) -> Hole {
        match self.radix {
            Radix::DECIMAL => hole(n.into()),
            radix if *n < 0 => formula!("(-{})", hole(radix.written(&n.as_abs()))).into(),
            radix => hole(radix.written(n)),
        }
    }

    /// The factors have about `length` digits, and any sign.
    fn product(
        &mut self,
        factors: [&Integer; 2],
        length: u32,
        (name, depth): (&'static str, usize),
    ) -> Result<(Integer, Option<Split>)> {
        self.context.poll()?;
        let row = self.tree.is_some().then(|| {
            let (indent, [x, y]) = (". ".repeat(depth.saturating_sub(1)), factors.map(|n| self.hole(n, Hole::from)));
            let part = match name {
                "difference" => words!("karatsuba-difference-part", indent),
                _ => words!("karatsuba-part", indent, name),
            };
            vec![part, formula!("{}·{}", x, y)]
        });
        let place = self.tree.as_ref().map_or(0, Vec::len);
        self.tree.iter_mut().zip(row).for_each(|(tree, row)| tree.push(row));
        let [x, y] = factors.map(Integer::as_abs);
        let (magnitude, split) = if *x < self.radix.0 || *y < self.radix.0 {
            (Integer::from(&*x * &*y), None)
        } else {
            let split = self.split([&x, &y], length, depth + 1)?;
            let (unit, [high, low, _]) = (Integer::from(self.radix.0).pow(split.shift), &split.products);
            ((Integer::from(high * &unit) + &split.middle) * &unit + low, Some(split))
        };
        let product = if (*factors[0] < 0) != (*factors[1] < 0) { -magnitude } else { magnitude };
        let cell = self.tree.is_some().then(|| self.hole(&product, Hole::from).into());
        self.tree.iter_mut().zip(cell).for_each(|(tree, cell)| tree[place].push(cell));
        Ok((product, split))
    }

    fn split(&mut self, factors: [&Integer; 2], length: u32, depth: usize) -> Result<Split> {
        let shift = (length / 2).max(1);
        let unit = Integer::from(self.radix.0).pow(shift);
        let halves = factors.map(|n| <(Integer, Integer)>::from(n.div_rem_ref(&unit)).into());
        let [[x1, x0], [y1, y0]]: &[[Integer; 2]; 2] = &halves;
        let high = self.product([x1, y1], length - shift.min(length), ("high", depth))?.0;
        let low = self.product([x0, y0], shift, ("low", depth))?.0;
        let (third_factors, name): ([Integer; 2], _) = match self.third {
            Third::Sums => ([(x1 + x0).into(), (y1 + y0).into()], "sum"),
            Third::Differences => ([(x1 - x0).into(), (y0 - y1).into()], "difference"),
        };
        let third = self.product(third_factors.each_ref(), length.div_ceil(2), (name, depth))?.0;
        let ends = Integer::from(&high + &low);
        let middle = if self.third == Third::Sums { &third - ends } else { &third + ends };
        Ok(Split { shift, halves, third_factors, products: [high, low, third], middle })
    }
}

/// No factor is negative.
pub fn multiply(
    [a, b]: [&Integer; 2],
    third: Third,
    radix: Radix,
    context: &Context,
    trace: &mut Trace,
) -> Result<Integer> {
    [a, b].iter().try_for_each(|n| radix.check(n, if trace.is_on() { MAX_RECORDED_DIGITS } else { MAX_DIGITS }))?;
    radix.introduce(a, b, trace);
    let mut method = Karatsuba { third, radix, context, tree: trace.is_on().then(Vec::new) };
    let (product, split) = method.product([a, b], radix.digits(a.max(b), context)?.len() as u32, ("", 0))?;
    let (show, asked) = (|n: &Integer| method.hole(n, Hole::from), |n: &Integer| method.hole(n, ask));
    let Some(Split { shift, halves, third_factors: [x, y], products: [high, low, mixed], middle }) = split else {
        step!(trace, "{}·{} = {}", show(a), show(b), asked(&product); "karatsuba-one-digit");
        return Ok(product);
    };
    for (whole, [upper, lower]) in [a, b].into_iter().zip(&halves) {
        step!(trace, "{} = {}·B + {}", show(whole), asked(upper), asked(lower);
            "karatsuba-split", shift = show(&Integer::from(radix.0).pow(shift)));
    }
    let [[a1, a0], [b1, b0]] = &halves;
    step!(trace, "H = {}·{} = {}", show(a1), show(b1), asked(&high); "karatsuba-high-parts");
    step!(trace, "L = {}·{} = {}", show(a0), show(b0), asked(&low); "karatsuba-low-parts");
    if third == Third::Sums {
        step!(trace, "S = ({} + {})·({} + {}) = {}·{} = {}", show(a1), show(a0), show(b1), show(b0), show(&x), show(&y),
            asked(&mixed); "karatsuba-sums");
        step!(trace, "M = S - H - L = {}", asked(&middle); "karatsuba-cross-terms");
    } else {
        step!(trace, "D = ({} - {})·({} - {}) = {}·{} = {}", show(a1), show(a0), show(b0), show(b1), show(&x), show(&y),
            asked(&mixed); formula!("(a_1 - a_0)·(b_0 - b_1)"));
        step!(trace, "M = D + H + L = {}", asked(&middle); "karatsuba-cross-terms");
    }
    step!(trace, "H·B^2 + M·B + L = {}", asked(&product); "karatsuba-shift-add");
    if let Some(tree) = method.tree.filter(|tree| tree.len() > 4) {
        note!(trace, "karatsuba-recursion");
        let mut table = trace.table(&[]);
        tree.into_iter().skip(1).for_each(|row| table.push(row));
        trace.show(table);
    }
    radix.conclude("product", &product, trace);
    Ok(product)
}
