//! The units, zero divisors and operations of a finite ring, element by element.
//! Source: schoolbook: in Z/m and K\[x\]/(m), the units are the residues that are coprime to m.
//! Cost: a gcd for each element.

use crate::prelude::*;

/// A ring with more elements is not gone through on the board, and nor is a table with more entries.
const MAX_ELEMENTS: usize = 256;

/// What an element shares with the modulus m.
struct Shared {
    modulus: Value,
    gcd: Value,
    /// m over the gcd, whose product with the element is 0.
    partner: Value,
}

impl Shared {
    /// `None` where the ring is no quotient of Z, or of the polynomials over a field.
    fn of(ring: &Domain, element: &Scalar, context: &Context) -> Result<Option<Self>> {
        if let (true, Some(residue)) = (ring.is_residues(), element.to_integer()) {
            let (modulus, gcd) = (ring.characteristic(), ring.characteristic().gcd(&residue));
            return Ok(Some(Self {
                partner: Integer::from(&modulus / &gcd).into(),
                modulus: modulus.into(),
                gcd: gcd.into(),
            }));
        }
        let Some(extension) = ring.extension() else { return Ok(None) };
        let (base, modulus) = (extension.ring.base(), extension.ring.modulus());
        if !field::is_field(base, context)? {
            return Ok(None);
        }
        let board = Board::dense(&Space::new(base.clone(), [extension.generator.clone()]), context);
        let gcd = field::gcd(base, &element.to_vector(), modulus, context)?;
        let partner = board.show(&board.quotient(modulus, &gcd)?);
        Ok(Some(Self { modulus: board.show(modulus), gcd: board.show(&gcd), partner }))
    }

    fn is_trivial(&self) -> bool {
        self.gcd.as_constant() == Some(&Scalar::ONE)
    }
}

pub fn is_unit(ring: &Domain, element: &Scalar, context: &Context, trace: &mut Trace) -> Result<bool> {
    let value = || Value::element(ring, element.clone());
    if trace.is_on()
        && let Some(shared) = Shared::of(ring, element, context)?
    {
        step!(trace, "gcd({}, {}) = {}", value(), &shared.modulus, ask(&shared.gcd); "unit-if-coprime", is_unit = shared.is_trivial());
        return Ok(shared.is_trivial());
    }
    let inverse = ring.try_inverse(element, context)?;
    match &inverse {
        Some(inverse) => {
            step!(trace, "{}·{} = 1", value(), ask(Value::element(ring, inverse.clone())); "so-it-is-unit")
        }
        None => note!(trace, "element-has-no-inverse", element = value()),
    }
    Ok(inverse.is_some())
}

/// The units among the elements of a finite ring, or else its zero divisors.
pub fn select(
    ring: &Domain,
    elements: Vec<Value>,
    wants_units: bool,
    context: &Context,
    trace: &mut Trace,
) -> Result<Vec<Value>> {
    let modulus = Shared::of(ring, &Scalar::ONE, context)?.map(|shared| shared.modulus);
    let mut table = match &modulus {
        Some(modulus) => {
            note!(trace, "select-by-gcd", modulus, wants_units);
            table!(trace, "u", formula!("gcd(u, {})", modulus), "")
        }
        None => {
            note!(trace, "select-by-inverse");
            trace.table(&["u", "u^-1", ""])
        }
    };
    let (is_written, mut kept) = (elements.len() <= MAX_ELEMENTS, Vec::new());
    for value in elements {
        context.poll()?;
        let Some(element) = value.as_constant().filter(|element| !element.is_zero()) else { continue };
        let (is_unit, cell, partner) = match Shared::of(ring, element, context)? {
            Some(shared) => (shared.is_trivial(), ask(shared.gcd).into(), Some(shared.partner)),
            None => match ring.try_inverse(element, context)? {
                Some(inverse) => (true, ask(Value::element(ring, inverse)).into(), None),
                None => (false, Line::blank(), None),
            },
        };
        let verdict = || match partner {
            _ if is_unit => words!("cell-unit"),
            Some(partner) if !wants_units => words!("cell-zero-divisor-with", element = &value, partner = ask(partner)),
            _ if wants_units => words!("cell-not-unit"),
            _ => words!("cell-zero-divisor"),
        };
        if is_written {
            row!(table, &value, cell, verdict());
        }
        kept.extend((is_unit == wants_units).then_some(value));
    }
    trace.show(table);
    note!(trace, "selected-count", count = ask(kept.len()), wants_units);
    Ok(kept)
}

/// Says what the elements of a finite ring are, and counts them.
pub fn size(ring: &Domain, trace: &mut Trace) -> Integer {
    let Some(extension) = ring.extension() else {
        note!(trace, "elements-are-remainders", modulus = ring.size(), last = ring.size() - 1u8);
        return ring.size();
    };
    let (choices, degree) = (extension.ring.base().size(), extension.ring.modulus().degree());
    note!(trace, "elements-are-polynomials", generator = &extension.generator, degree, &choices);
    step!(trace, "{}^{} = {}", choices, degree, ask(ring.size()); "number-of-elements");
    ring.size()
}

/// The entries of the table of a sum or a product that the ring changes, each pair once.
pub fn explain_table(
    ring: &Domain,
    elements: &[Value],
    is_sum: bool,
    context: &Context,
    trace: &mut Trace,
) -> Result<()> {
    note!(trace, "table-rule", is_sum);
    if !trace.is_on() || elements.len().pow(2) > MAX_ELEMENTS {
        return Ok(());
    }
    let (operation, lift) =
        (if is_sum { Value::add } else { Value::multiply }, |value| crate::value::lift(value, context));
    for (place, a) in elements.iter().enumerate() {
        for b in &elements[place..] {
            let whole = operation(&lift(a), &lift(b), context)?;
            let reduced = whole.mapped_into(ring, context)?;
            if crate::value::lift(&reduced, context) != whole {
                step!(trace, if is_sum { "{} + {} = {} ≡ {}" } else { "{}·{} = {} ≡ {}" }, a, b, whole, ask(reduced));
            }
        }
    }
    Ok(())
}

/// The monic irreducibles of a degree over a finite field. `None` if the candidates are too many to write.
pub fn irreducibles(board: &DenseBoard, degree: usize, count: u64, trace: &mut Trace) -> Result<Option<Vec<Value>>> {
    let field = &board.space.domain;
    if count > MAX_ELEMENTS as u64 {
        beyond_hand(words!("by-testing-each"), trace);
        return Ok(None);
    }
    let monics = |degree: usize| {
        (0..field.size().to_u64_wrapping().pow(degree as u32))
            .map(move |index| field::monic_at(field, degree, &index.into()))
    };
    if degree == 1 {
        note!(trace, "linear-is-irreducible");
        return Ok(Some(monics(1).map(|f| board.show(&f)).collect()));
    }
    note!(trace, "divide-by-smaller-monics", half = degree / 2);
    let (mut table, mut found) = (trace.labelled_rows(), Vec::new());
    for candidate in monics(degree) {
        let divides = |divisor| Ok(board.remainder(&candidate, &divisor)?.is_zero().then_some(divisor));
        let divisor = (1..=degree / 2).flat_map(monics).map(divides).find_map(Result::transpose).transpose()?;
        match divisor {
            Some(divisor) => {
                row!(table, board.show(&candidate), words!("candidate-divisible", prime = board.ask(&divisor)))
            }
            None => {
                row!(table, board.show(&candidate), words!("cell-irreducible"));
                found.push(board.show(&candidate));
            }
        }
    }
    trace.show(table);
    Ok(Some(found))
}
