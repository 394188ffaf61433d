//! The discrete Fourier transform, from its definition and by even and odd halves.
//! Source: Cooley and Tukey (1965); von zur Gathen and Gerhard, Modern Computer Algebra, §8.2.
//! Cost: O(n²) ring operations by the definition, and O(n·(k + m)) by halves for length n = 2^k·m with m odd.

use crate::prelude::*;

/// The values Σ vⱼ·ω^(jk) for a principal root ω.
pub type Transform = fn(&EntryBoard, &[Entry], &Entry, &mut Trace) -> Result<Vec<Entry>>;

pub const METHODS: [Method<Transform>; 2] = [FFT, DEFINITION];
pub const FFT: Method<Transform> = Method::new("fft", key!("method-butterflies"), fast);
const DEFINITION: Method<Transform> =
    Method::new("school", key!("method-transform-definition"), |board, values, root, trace| {
        check_length(values.len(), values.len(), DEFINITION.name, trace)?;
        by_definition(board, values, root, trace)
    });

fn powers(board: &EntryBoard, root: &Entry, count: usize) -> Result<Vec<Entry>> {
    let next = |power: &Result<Entry>| Some(board.multiply(power.as_ref().ok()?, root));
    std::iter::successors(Some(Ok(board.ring.one())), next).take(count).collect()
}

fn check_length(length: usize, summed: usize, method: &str, trace: &Trace) -> Result<()> {
    let cost = if trace.is_on() { 200.0 } else { 4.0 };
    check_products(length as f64 * (summed as f64 + f64::from(length.ilog2())) * cost, method)
}

fn fast(board: &EntryBoard, values: &[Entry], root: &Entry, trace: &mut Trace) -> Result<Vec<Entry>> {
    let length = values.len();
    check_length(length, length >> length.trailing_zeros(), FFT.name, trace)?;
    if length % 2 == 1 {
        return by_definition(board, values, root, trace);
    }
    // A principal root has ω^(n/2) = −1 unless 2 is a zero divisor.
    let turn = board.power(root, length / 2)?;
    if turn == board.ring.small(-1) {
        note!(trace, "butterfly-formula");
    } else {
        note!(trace, "butterfly-formula-turned", half = length / 2, turn = board.show(&turn));
    }
    by_halves(board, values, [root, &turn], trace)
}

/// The values whose transform this is.
pub fn inverse(
    board: &EntryBoard,
    values: &[Entry],
    root: &Entry,
    transform: Transform,
    trace: &mut Trace,
) -> Result<Vec<Entry>> {
    let (length, backwards) = (values.len(), board.reciprocal(root)?);
    let scale = board.reciprocal(&board.ring.small(length as i64))?;
    step!(trace, "{}^-1 = {}", board.show(root), board.ask(&backwards); "transform-with-inverse-root");
    let sums = transform(board, values, &backwards, trace)?;
    let result = board.scaled(&sums, &scale)?;
    step!(trace, "{}·{} = {}", board.show(&scale), board.ring.values(&sums), ask(board.ring.values(&result)); "divide-by-length", length);
    Ok(result)
}

fn by_definition(board: &EntryBoard, values: &[Entry], root: &Entry, trace: &mut Trace) -> Result<Vec<Entry>> {
    note!(trace, "transform-entries", values = board.ring.values(values));
    let mut table = trace.table(&["k", "ω^k", "∑ v_j·ω^(j·k)"]);
    let sums = powers(board, root, values.len())?.into_iter().enumerate().map(|(index, point)| {
        board.context.poll()?;
        let horner = |sum, next| board.add(&board.multiply(&sum, &point)?, next);
        let sum = values.iter().rev().try_fold(board.ring.zero(), horner)?;
        row!(table, index, board.show(&point), board.ask(&sum));
        Ok(sum)
    });
    let sums = sums.collect();
    trace.show(table);
    sums
}

/// `turn` is ω^(n/2), which is the same at each level.
fn by_halves(board: &EntryBoard, values: &[Entry], [root, turn]: [&Entry; 2], trace: &mut Trace) -> Result<Vec<Entry>> {
    board.context.poll()?;
    if values.len() == 1 {
        return Ok(values.to_vec());
    }
    if values.len() % 2 == 1 {
        return by_definition(board, values, root, trace);
    }
    let [even, odd] = [0, 1].map(|start| values[start..].iter().step_by(2).cloned().collect::<Vec<_>>());
    let is_difference = *turn == board.ring.small(-1);
    let butterfly =
        |even: &Entry, odd: &Entry| Result::Ok([board.add(even, odd)?, board.add(even, &board.multiply(turn, odd)?)?]);
    if values.len() == 2 {
        let pair = butterfly(&values[0], &values[1])?.to_vec();
        let reason = if is_difference { words!("sum-and-difference") } else { words!("one-butterfly") };
        step!(trace, "{} → {}", board.ring.values(values), ask(board.ring.values(&pair)); reason);
        return Ok(pair);
    }
    let square = board.multiply(root, root)?;
    step!(trace, "{} → {}, {}", board.ring.values(values), board.ring.values(&even), board.ring.values(&odd);
        "transform-split", square = board.show(&square));
    let (even, odd) =
        (by_halves(board, &even, [&square, turn], trace)?, by_halves(board, &odd, [&square, turn], trace)?);
    heading!(trace, "butterflies", values = board.ring.values(values), root = board.show(root));
    let second = if is_difference { "E_k - ω^k·O_k" } else { "E_k + c·ω^k·O_k" };
    let mut table = trace.table(&["k", "E_k", "O_k", "ω^k", "E_k + ω^k·O_k", second]);
    let (mut low, mut high) = (Vec::new(), Vec::new());
    for (index, point) in powers(board, root, even.len())?.iter().enumerate() {
        let [first, second] = butterfly(&even[index], &board.multiply(point, &odd[index])?)?;
        let [even, odd] = [&even[index], &odd[index]];
        row!(table, index, board.show(even), board.show(odd), board.show(point), board.ask(&first), board.ask(&second));
        low.push(first);
        high.push(second);
    }
    trace.show(table);
    low.extend(high);
    Ok(low)
}

/// The product modulo xⁿ − 1 of two lists of n coefficients, for a principal root of order n.
pub(super) fn convolution(
    board: &EntryBoard,
    pair: [&[Entry]; 2],
    root: &Entry,
    trace: &mut Trace,
) -> Result<Vec<Entry>> {
    heading!(trace, "fft-evaluate");
    let first = fast(board, pair[0], root, trace)?;
    heading!(trace, "fft-multiply");
    let second = trace.nested(|trace| fast(board, pair[1], root, trace))?;
    let products: Vec<_> = first.iter().zip(&second).map(|(a, b)| board.multiply(a, b)).collect::<Result<Vec<_>>>()?;
    if trace.is_on() {
        let mut table = trace.labelled_rows();
        let points = powers(board, root, products.len())?;
        for (index, (label, row)) in
            [("ω^k", &points), ("f", &first), ("g", &second), ("f·g", &products)].into_iter().enumerate()
        {
            let cell = |entry| if index < 2 { Line::from(board.show(entry)) } else { board.ask(entry).into() };
            table.labelled(formula!(label), row.iter().map(cell));
        }
        trace.show(table);
    }
    heading!(trace, "fft-interpolate");
    let coefficients = trace.nested(|trace| inverse(board, &products, root, fast, trace))?;
    step!(trace, "f·g → {}", ask(board.ring.values(&coefficients)); "fft-inverse", length = products.len());
    Ok(coefficients)
}
