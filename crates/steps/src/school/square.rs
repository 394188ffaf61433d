//! Completing the square: a·x² + b·x + c = a·(x + b/2a)² + (c − b²/4a).
//! Source: schoolbook; in several variables, Lagrange's reduction.
//! Cost: a few operations on the coefficients for each variable.

use crate::prelude::*;

/// The coefficients of x², x and 1, if the value is a quadratic in x. They may be fractions in other variables.
pub fn quadratic_in(f: &Value, variable: &Symbol, context: &Context) -> Result<Option<[Value; 3]>> {
    let [above, below] = f.fraction_parts();
    let Some(polynomial) = above.as_polynomial().filter(|_| !Tree::leaf(&below).has(variable)) else { return Ok(None) };
    let (space, terms) = (polynomial.space(), polynomial.terms());
    let Some(index) = space.index(variable).filter(|&index| terms.degree(index) == 2) else { return Ok(None) };
    let mut coefficients = [0, 0, 0].map(Value::from);
    for (power, coefficient) in space.ring(context).collect(terms, index) {
        coefficients[2 - power as usize] = space.value(coefficient).divide(&below, context)?;
    }
    Ok(Some(coefficients))
}

/// The terms of a value, to stand in a sum without brackets.
fn terms(value: &Value) -> Vec<Tree> {
    match value.coefficients() {
        Some(_) => value.terms().as_slice().iter().map(Tree::leaf).collect(),
        None => vec![Tree::leaf(value)],
    }
}

/// Completes the square in each variable in turn, in what the ones before have left. Also gives what it divided by.
pub fn complete(f: &Value, variables: &[Symbol], context: &Context, trace: &mut Trace) -> Result<(Value, Vec<Value>)> {
    let (mut squares, mut rest, mut divisors) = (Vec::new(), f.clone(), Vec::new());
    let mut remarks = trace.aside();
    step!(trace, "{}", f);
    for variable in variables {
        let Some([a, b, c]) = quadratic_in(&rest, variable, context)? else { continue };
        let x = Value::from(variable);
        let scaled = |inner: Tree| Tree::scaled([Tree::leaf(&a), inner]);
        if b.is_zero() {
            squares.push(scaled(Tree::leaf(&x).power(2)));
            note!(remarks, "no-linear-term", variable);
            rest = c;
            continue;
        }
        let whole = |middle: &[Tree], last: &Value| Tree::sum(squares.iter().chain(middle).cloned().chain(terms(last)));
        let ratio = b.divide(&a, context)?;
        let half = ratio.divide(&2.into(), context)?;
        let added = half.multiply(&half, context)?;
        let start = [Tree::leaf(&x).power(2), Tree::scaled([Tree::leaf(&ratio), Tree::leaf(&x)])];
        let is_monic = Tree::leaf(&a).is(1);
        let inside = |terms: Vec<Tree>| if is_monic { terms } else { vec![scaled(Tree::sum(terms))] };
        if !is_monic {
            step!(trace, "= {}", whole(&inside(start.to_vec()), &c); "take-out-leading", leading = &a, variable);
        }
        let (plus, minus) = (Tree::leaf(&added), Tree::leaf(&added).negative());
        let padded = [&start[..], &[plus, minus.clone()]].concat();
        step!(trace, "= {}", whole(&inside(padded), &c); "add-square-of-half", ratio, &half);
        let square = Tree::sum([Tree::leaf(&x)].into_iter().chain(terms(&half))).power(2);
        step!(trace, "= {}", ask(whole(&inside(vec![square.clone(), minus]), &c).valued(context)?); "three-terms-are-square");
        let (square, surplus) = (scaled(square), a.multiply(&added, context)?.negate(context)?);
        if !is_monic {
            step!(trace, "= {}", whole(&[square.clone(), Tree::leaf(&surplus)], &c); "multiply-bracket-by", leading = &a);
        }
        rest = c.add(&surplus, context)?;
        if !c.is_zero() {
            step!(trace, "= {}", ask(whole(std::slice::from_ref(&square), &rest).valued(context)?); "add-what-is-outside");
        }
        squares.push(square);
        divisors.push(a.fraction_parts()[0].clone());
    }
    trace.append(remarks);
    Ok((Tree::sum(squares.into_iter().chain(terms(&rest))).valued(context)?, divisors))
}
