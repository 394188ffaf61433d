//! The Legendre symbol: by factoring and quadratic reciprocity, by Euler's criterion, or by Gauss's lemma.
//! Source: Hardy and Wright, An Introduction to the Theory of Numbers, §6.5 to §6.12.
//! Cost: factoring each top; one modular power; (p − 1)/2 products.

use rug::ops::RemRounding;

use crate::prelude::*;
use crate::textbook::integers::{factoring, reciprocity};

/// (a | p) for an odd prime p.
type Evaluate = fn(&Integer, &Integer, &Context, &mut Trace) -> Result<i32>;

pub const METHODS: [Method<Evaluate>; 3] = [
    Method::new("reciprocity", key!("method-legendre-reciprocity"), by_reciprocity),
    Method::new("euler", key!("method-legendre-euler"), by_euler),
    Method::new("gauss", key!("method-legendre-gauss"), by_gauss),
];

/// Above this the tops are not factored.
const MAX_FACTORED: u32 = 1_000_000_000;
const MAX_MULTIPLES: u32 = 10_000_000;

/// A sign times some symbols, of which the first is worked on.
struct Symbols {
    sign: i32,
    pending: Vec<(Integer, Integer)>,
}

impl Symbols {
    fn line(&self, asks_top: bool) -> Line {
        let symbols = self.pending.iter().enumerate().map(|(index, (a, p))| match asks_top && index == 0 {
            true => formula!("({} ∣ {})", ask(a), p),
            false => formula!("({} ∣ {})", a, p),
        });
        match (self.pending.is_empty(), self.sign < 0) {
            (true, _) => ask(self.sign).into(),
            (false, true) => formula!("-{}", Hole::joined(symbols, "·")),
            (false, false) => Hole::joined(symbols, "·").into(),
        }
    }
}

fn by_reciprocity(a: &Integer, p: &Integer, context: &Context, trace: &mut Trace) -> Result<i32> {
    if a.is_divisible(p) {
        step!(trace, "({} ∣ {}) = {}", a, p, ask(0); "legendre-multiple", p);
        return Ok(0);
    }
    if *p > MAX_FACTORED {
        note!(trace, "legendre-as-jacobi");
        return reciprocity::jacobi(a, p, context, trace);
    }
    let mut symbols = Symbols { sign: 1, pending: vec![(a.clone(), p.clone())] };
    note!(trace, "legendre-simplify", symbol = symbols.line(false));
    while !symbols.pending.is_empty() {
        let (a, p) = symbols.pending.remove(0);
        let is_outside = *a.as_abs() > p;
        let (sign, next, reason) = if is_outside {
            (1, vec![(a.rem_euc(&p), p)], words!("jacobi-reduce"))
        } else if a == 1 {
            (1, Vec::new(), words!("jacobi-one-is-square"))
        } else if a == -1 {
            let sign = if p.mod_u(4) == 1 { 1 } else { -1 };
            (sign, Vec::new(), words!("legendre-minus-one", &p, sign, residue = p.mod_u(4)))
        } else if a == 2 {
            let sign = if matches!(p.mod_u(8), 1 | 7) { 1 } else { -1 };
            (sign, Vec::new(), words!("legendre-two", &p, sign, residue = p.mod_u(8)))
        } else if a > 0 && integer::is_prime(&a, context)? {
            let flips = a.mod_u(4) == 3 && p.mod_u(4) == 3;
            let residues = if flips { words!("jacobi-both-three") } else { words!("jacobi-one-is-one") };
            (if flips { -1 } else { 1 }, vec![(p, a)], words!("jacobi-reciprocity", residues))
        } else {
            let factors = integer::factor(&a, context)?;
            let product = formula!(if a < 0 { "-1·{}" } else { "{}" }, factoring::product(&factors));
            let reason = match factors.iter().any(|(_, exponent)| *exponent > 1) {
                true => words!("legendre-drop-squares", &a, product),
                false => words!("legendre-split", &a, product),
            };
            let odd = factors.into_iter().filter(|(_, exponent)| exponent % 2 == 1).map(|(prime, _)| prime);
            let tops = (a < 0).then(|| Integer::from(-1)).into_iter().chain(odd);
            (1, tops.map(|top| (top, p.clone())).collect(), reason)
        };
        symbols.sign *= sign;
        symbols.pending.splice(..0, next);
        step!(trace, "= {}", symbols.line(is_outside); reason);
    }
    Ok(symbols.sign)
}

fn by_euler(a: &Integer, p: &Integer, context: &Context, trace: &mut Trace) -> Result<i32> {
    note!(trace, "euler-criterion");
    let half = Integer::from(p >> 1u32);
    step!(trace, "({} - 1)/2 = {}", p, ask(&half));
    let power = integer::power_modulo(a, &half, p, context)?;
    let value = power.to_i32().filter(|&power| power <= 1).unwrap_or(-1);
    step!(trace, "{}^{} ≡ {} (mod {})", a, half, ask(value), p; "by-repeated-squaring");
    Ok(value)
}

fn by_gauss(a: &Integer, p: &Integer, context: &Context, trace: &mut Trace) -> Result<i32> {
    if a.is_divisible(p) {
        return by_reciprocity(a, p, context, trace);
    }
    let prime = p.to_u32().filter(|prime| prime / 2 <= MAX_MULTIPLES);
    let prime = prime.ok_or_else(|| too_many_products(METHODS[2].name))?;
    note!(trace, "gauss-lemma", a, p, half = prime / 2);
    let mut table = table!(trace, "k", formula!("{}·k mod {}", a, p), Line::blank());
    let (step, mut multiple, mut count) = (a.mod_u(prime), 0, 0u32);
    for k in 1..=prime / 2 {
        context.poll()?;
        multiple = (multiple + step) % prime;
        let is_above = multiple > prime / 2;
        count += u32::from(is_above);
        row!(table, k, ask(multiple), if is_above { formula!("> {}/2", p) } else { Line::blank() });
    }
    trace.show(table);
    let value = if count.is_multiple_of(2) { 1 } else { -1 };
    step!(trace, "({} ∣ {}) = (-1)^{} = {}", a, p, ask(count), ask(value));
    Ok(value)
}
