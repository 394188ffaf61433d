//! The Chinese remainder theorem for coprime moduli, by Gauss's sum and by Garner's digits.
//! Source: Garner (1959); Knuth, TAOCP 2, §4.3.2.
//! Cost: k modular inverses and O(k) products and divisions, for k congruences; k²/2 of each with the table.

use algebra::congruence::{Class, Linear};

use super::{congruences, euclid};
use crate::prelude::*;

/// The solutions of a system in one unknown, which is not empty.
pub type Solve<R, E = <R as Ring>::Element> =
    fn(&Board<R>, &[Linear<E>], &Symbol, &mut Trace) -> Result<Option<Class<E>>>;
type Combine<R, E = <R as Ring>::Element> = fn(&Board<R>, &[Class<E>], &Symbol, &mut Trace) -> Result<Class<E>>;

pub const fn methods<R: Measured>() -> [Method<Solve<R>>; 4] {
    [
        Method::new("substitution", key!("method-crt-substitution"), congruences::substitute),
        Method::new("gauss", key!("method-crt-cofactors"), |board, system, unknown, trace| {
            solve(board, system, unknown, gauss, trace)
        }),
        Method::new("garner", key!("method-crt-garner"), |board, system, unknown, trace| {
            solve(board, system, unknown, garner, trace)
        }),
        Method::new("garnertable", key!("method-crt-garner-table"), |board, system, unknown, trace| {
            solve(board, system, unknown, garner_by_table, trace)
        }),
    ]
}

/// The methods for a system. A board that takes the first names the others only if they would finish.
pub fn suitable<R: Measured>(
    job: &Job,
    board: &Board<R>,
    system: &[Linear<R::Element>],
) -> Result<Vec<Method<Solve<R>>>> {
    let (ring, mut product) = (&board.ring, board.ring.one());
    for Linear { modulus, .. } in system.iter().filter(|_| job.trace.is_on() && job.choice.asked.is_none()) {
        if !ring.is_one(&ring.normalize(&ring.bezout(&product, modulus, job.context)?.gcd, job.context)?) {
            return Ok(methods()[..1].to_vec());
        }
        product = board.multiply(&product, modulus)?;
    }
    Ok(methods().to_vec())
}

/// Solves each congruence alone, and then combines them.
fn solve<R: Measured>(
    board: &Board<R>,
    system: &[Linear<R::Element>],
    unknown: &Symbol,
    combine: Combine<R>,
    trace: &mut Trace,
) -> Result<Option<Class<R::Element>>> {
    let mut classes = Vec::new();
    for congruence in system {
        if !board.ring.is_one(&congruence.coefficient) {
            heading!(trace, "solve-congruence", congruence = congruences::written(board, congruence, unknown));
        }
        let Some(class) = congruences::solve(board, congruence, unknown, trace)? else { return Ok(None) };
        classes.push(class);
    }
    if system.iter().any(|congruence| !board.ring.is_one(&congruence.coefficient)) {
        heading!(trace, "combine-congruences");
    }
    combine(board, &classes, unknown, trace).map(Some)
}

/// The inverse of a product of other moduli.
fn invert<R: Measured>(
    board: &Board<R>,
    a: &R::Element,
    modulus: &R::Element,
    trace: &mut Trace,
) -> Result<R::Element> {
    trace
        .nested(|trace| euclid::inverse(board, a, modulus, trace))?
        .ok_or_else(|| error!(Argument, "moduli-not-coprime", modulus = board.show(modulus)))
}

pub fn gauss<R: Measured>(
    board: &Board<R>,
    classes: &[Class<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Class<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    let product = classes.iter().try_fold(ring.one(), |product, class| board.multiply(&product, &class.modulus))?;
    board.check_euclid(&product, &product, trace)?;
    step!(trace, "M = {} = {}", Hole::joined(classes.iter().map(|class| show(&class.modulus)), "·"), board.ask(&product);
        "product-of-moduli");
    note!(trace, "crt-cofactors");
    note!(trace, "crt-idempotents");
    let mut table = trace.table(&["r_i", "m_i", "M_i", "y_i", "r_i·M_i·y_i"]);
    let mut terms = Vec::new();
    for Class { residue, modulus } in classes {
        board.context.poll()?;
        let cofactor = board.quotient(&product, modulus)?;
        let inverse = invert(board, &cofactor, modulus, trace)?;
        let term = board.multiply(&board.multiply(residue, &inverse)?, &cofactor)?;
        row!(
            table,
            show(residue),
            show(modulus),
            board.ask(&cofactor).found_by(formula!("{}/{}", show(&product), show(modulus))),
            board.ask(&inverse).inverse_of(show(&cofactor), show(modulus)),
            board.ask(&term).found_by(formula!("{}·{}·{}", show(residue), show(&cofactor), show(&inverse)))
        );
        terms.push(term);
    }
    trace.show(table);
    let sum = terms.iter().try_fold(ring.zero(), |sum, term| board.add(&sum, term))?;
    let class = Class::new(ring, &sum, &product, board.context)?;
    let reduced = || match sum == class.residue {
        true => board.ask(&sum).into(),
        false => formula!("{} ≡ {}", show(&sum), board.ask(&class.residue)),
    };
    step!(trace, "{} ≡ {} (mod {})", unknown, reduced(), show(&product); "add-last-column");
    Ok(class)
}

pub fn garner<R: Measured>(
    board: &Board<R>,
    classes: &[Class<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Class<R::Element>> {
    let (ring, show) = (&board.ring, |element: &R::Element| board.show(element));
    note!(trace, "garner-form", unknown);
    note!(trace, "garner-digits");
    let mut table = trace.table(&["r_i", "m_i", "P_i", "s_i", "P_i^-1 mod m_i", "v_i"]);
    let (mut known, mut terms) = (Class::everything(ring), Vec::new());
    for Class { residue, modulus } in classes {
        board.context.poll()?;
        board.check_euclid(&known.modulus, &known.modulus, trace)?;
        let inverse = invert(board, &known.modulus, modulus, trace)?;
        let digit = board.multiply_modulo(&board.subtract(residue, &known.residue)?, &inverse, modulus)?;
        if trace.is_on() {
            let [sum, inverse, asked] = [&known.residue, &inverse, &digit].map(|entry| board.ask(entry));
            let inverse = inverse.inverse_of(show(&known.modulus), show(modulus));
            let work = formula!("({} - {})/{}", show(residue), show(&known.residue), show(&known.modulus));
            let asked = asked.found_modulo(work, show(modulus));
            row!(table, show(residue), show(modulus), show(&known.modulus), sum, inverse, asked);
            terms.push(formula!("{}·{}", show(&digit), show(&known.modulus)));
        }
        ring.try_add_product(&mut known.residue, &digit, &known.modulus, board.context)?;
        known.modulus = board.multiply(&known.modulus, modulus)?;
    }
    trace.show(table);
    step!(trace, "{} ≡ {} = {} (mod {})", unknown, Hole::joined(terms, " + "), board.ask(&known.residue), show(&known.modulus);
        "add-terms");
    Ok(known)
}

/// Garner's digits from the inverses c_ij of each modulus modulo the later ones, so that no number outgrows a modulus.
fn garner_by_table<R: Measured>(
    board: &Board<R>,
    classes: &[Class<R::Element>],
    unknown: &Symbol,
    trace: &mut Trace,
) -> Result<Class<R::Element>> {
    let (ring, show, count) = (&board.ring, |element: &R::Element| board.show(element), classes.len());
    check_products((count * count) as f64 * if trace.is_on() { 20_000.0 } else { 200.0 }, "garnertable")?;
    let name = |index: usize| formula!("m_{} = {}", index + 1, show(&classes[index].modulus));
    if count > 1 {
        heading!(trace, "garner-inverses");
    }
    let mut table = Table::new(trace.is_on(), [formula!("c_ij")].into_iter().chain((1..count).map(name)).collect());
    table.bars.push(1);
    let mut inverses = Vec::new();
    for (i, Class { modulus, .. }) in classes.iter().enumerate().take(count - 1) {
        board.context.poll()?;
        let row = classes[i + 1..].iter().map(|later| invert(board, modulus, &later.modulus, trace));
        let row = row.collect::<Result<Vec<_>>>()?;
        let cells = row.iter().map(|inverse| board.ask(inverse).into());
        table.labelled(name(i), std::iter::repeat_n(Line::blank(), i).chain(cells));
        inverses.push(row);
    }
    trace.show(table);
    heading!(trace, "garner-table-digits");
    let mut digits: Vec<R::Element> = Vec::new();
    for (j, Class { residue, modulus }) in classes.iter().enumerate() {
        let (mut digit, mut written) = (residue.clone(), vec![formula!("("); j]);
        written.push(formula!("{}", show(residue)));
        for (i, earlier) in digits.iter().enumerate() {
            let inverse = &inverses[i][j - i - 1];
            digit = board.multiply_modulo(&board.subtract(&digit, earlier)?, inverse, modulus)?;
            written.extend(trace.is_on().then(|| formula!(" - {})·{}", show(earlier), show(inverse))));
        }
        let reason = || match j {
            0 => formula!("r_1"),
            1 => formula!("(r_2 - v_1)·c_12"),
            2 => formula!("((r_3 - v_1)·c_13 - v_2)·c_23"),
            _ => words!("hensel-likewise"),
        };
        match j {
            0 => step!(trace, "v_1 = {}", show(&digit); reason()),
            _ => step!(trace, "v_{} ≡ {} ≡ {} (mod {})", j + 1, Hole::joined(written, ""), board.ask(&digit),
                show(modulus); reason()),
        }
        digits.push(digit);
    }
    let (mut known, mut terms) = (Class::everything(ring), Vec::new());
    for (index, (digit, class)) in digits.iter().zip(classes).enumerate() {
        let factors = [digit].into_iter().chain(classes[..index].iter().map(|earlier| &earlier.modulus));
        terms.extend(trace.is_on().then(|| Hole::joined(factors.map(show), "·")));
        ring.try_add_product(&mut known.residue, digit, &known.modulus, board.context)?;
        known.modulus = board.multiply(&known.modulus, &class.modulus)?;
    }
    step!(trace, "{} ≡ {} = {} (mod {})", unknown, Hole::joined(terms, " + "), board.ask(&known.residue), show(&known.modulus);
        formula!("v_1 + v_2·m_1 + v_3·m_1·m_2 + …"));
    Ok(known)
}
