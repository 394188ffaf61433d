//! A symmetric polynomial in the elementary symmetric polynomials, by cancelling leading terms.
//! Source: Gauss (1816); Cox, Little and O'Shea, Ideals, Varieties, and Algorithms, §7.1.
//! Cost: a product of powers of elementary polynomials for each term of the result.

use crate::prelude::*;

/// The first variables of the board, which is in lex order, are those of the symmetry: one for each of the `names`.
pub fn symmetrize(board: &SparseBoard, f: &Sparse, names: &[Symbol], trace: &mut Trace) -> Result<Value> {
    let (ring, count, variables) = (&board.ring, names.len(), &board.space.variables);
    // The neighbouring transpositions generate all permutations.
    for index in 1..count {
        board.context.poll()?;
        let mut places: Vec<_> = (0..ring.variables).map(Some).collect();
        places.swap(index - 1, index);
        if f.clone().renumbered(ring.variables, &places) != *f {
            return Err(error!(Undefined, "not-symmetric", first = variables[index - 1], second = variables[index]));
        }
    }
    let highest =
        f.terms().map(|(exponents, _)| exponents[..count].iter().map(|&e| e.min(count as u64)).sum::<u64>()).max();
    let highest = count.min(highest.unwrap_or(0) as usize);
    let mut elementary = [vec![ring.one()], vec![ring.zero(); highest]].concat();
    for variable in 0..count {
        for degree in (1..=highest).rev() {
            let longer = ring.product(&elementary[degree - 1], &ring.variable(variable))?;
            elementary[degree] = ring.add(&elementary[degree], &longer);
        }
    }
    heading!(trace, "symmetric-plan", order = board.order_in_words());
    (1..=highest).for_each(|degree| step!(trace, "{} = {}", &names[degree - 1], board.show(&elementary[degree])));
    let target = Space::new(board.space.domain.clone(), [names, &variables[count..]].concat());
    let of_terms = |terms| target.value(target.ring(board.context).polynomial(terms));
    let mut table =
        table!(trace, words!("column-leading-term"), label!("column-to-subtract"), label!("column-what-is-left"));
    let (mut rest, mut terms) = (f.clone(), Vec::new());
    while let Some((exponents, coefficient)) = ideal::monomial::leading_term(&rest, MonomialOrder::Lex) {
        let (lead, mut powers) = ((exponents.clone(), coefficient.clone()), exponents);
        (1..count).for_each(|index| powers[index - 1] -= lead.0[index]);
        let others = Vec::from_iter(powers.iter().copied().enumerate().skip(count));
        let mut product = ring.monomial(lead.1.clone(), &others);
        for (degree, &exponent) in (1..).zip(&powers[..count]).filter(|(_, exponent)| **exponent > 0) {
            product = ring.product(&product, &ring.raise(&elementary[degree], exponent)?)?;
        }
        rest = ring.subtract(&rest, &product);
        let term = (powers, lead.1.clone());
        row!(table, board.term(&lead), ask(of_terms(vec![term.clone()])), board.ask(&rest));
        terms.push(term);
        board.context.poll()?;
        board.context.report(|| message!("progress-symmetric", count = terms.len()));
    }
    trace.show(table);
    Ok(of_terms(terms))
}
