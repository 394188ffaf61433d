//! The functions whose work is an expression to simplify: a substitution, and the operations by name.

use crate::prelude::*;
use crate::school::{self, Reduction};
use crate::value::Tree;

/// A longer polynomial is not opened into a tree.
const MAX_TERMS: usize = 100;

/// Works the tree down. As for any expression, the working is kept only if it arrives at the value.
pub fn explain(tree: &Tree, value: &Value, context: &Context, trace: &mut Trace) -> Result<()> {
    let mut working = Trace::with_depth(trace.depth());
    let mut arrives = || {
        let reduction = Reduction::new(&Space::common(&tree.domain()?, [value])?.domain, false);
        let end = school::simplify(tree, reduction.as_ref(), context, &mut working)?;
        let element = |value: &Value| reduction.as_ref().map_or(Ok(value.clone()), |ring| ring.element(value, context));
        Result::Ok(element(&end)?.plain() == element(value)?.plain())
    };
    if arrives().unwrap_or(false) {
        working.into_steps().into_iter().for_each(|step| trace.push(step));
    } else {
        step!(trace, "{} = {}", tree, ask(value));
    }
    context.poll()
}

/// Shows the substitution in each number, polynomial and rational function inside `f`.
pub fn explain_substitution(f: &Value, images: &[(Symbol, Value)], context: &Context, trace: &mut Trace) -> Result<()> {
    let mut each = |part| explain_substitution(part, images, context, trace);
    match f.plain() {
        Value::Equation(equation) => return each(&equation.left).and_then(|()| each(&equation.right)),
        Value::List(items) | Value::Tuple(items) | Value::Set(items) | Value::Ideal(items) => {
            return items.iter().try_for_each(each);
        }
        _ => {}
    }
    let assignments = series(images, ", ", |(name, image)| formula!("{} = {}", name, image));
    note!(trace, "put-in-values", images = assignments, f);
    if f.fraction_parts().iter().any(|part| part.coefficients().is_some_and(|all| all.len() > MAX_TERMS)) {
        beyond_hand(words!("by-exact-arithmetic"), trace);
        return Ok(());
    }
    let value = f.substitute(images, context)?;
    // A generator can be given a value too, and is no variable of a tree.
    if images.iter().any(|(name, _)| f.space().is_some_and(|space| space.domain.generator(name).is_some())) {
        step!(trace, "= {}", ask(value));
        return Ok(());
    }
    let trees: Vec<_> = images.iter().map(|(name, image)| (name.clone(), Tree::leaf(image.plain()))).collect();
    explain(&Tree::of(f.plain(), context)?.substitute(&trees, context)?, &value, context, trace)
}
