//! The equations and unknowns of `solve` and `plot`.

use steps::solvers::Relation;

use crate::builtins::prelude::*;

/// The search in a field recurses once for each unknown.
const MAX_UNKNOWNS: usize = 2000;

/// The arguments, with lists opened.
pub fn flattened(values: &[Value]) -> Vec<Value> {
    values
        .iter()
        .flat_map(|value| value.as_list().or(value.as_ideal()).map_or_else(|| vec![value.clone()], flattened))
        .collect()
}

impl<'a> Call<'a> {
    /// The arguments and the items of their lists, but not a last one that names the unknowns.
    pub fn relations(&self) -> Result<(Vec<Relation<'a>>, Option<Vec<Symbol>>)> {
        let names = |value: &Value| value.as_slice().iter().map(Value::as_variable).collect();
        let mut named: Option<Vec<Symbol>> = self.read_setting("unknowns", message!("a-list-of-variables"), names)?;
        let mut arguments = self.arguments;
        if let ([before @ .., last], None) = (arguments, &named)
            && before.iter().any(|argument| argument.any(&mut |value| matches!(value, Value::Equation(_))))
            && let Some(last) = names(last).filter(|names: &Vec<Symbol>| !names.is_empty())
        {
            (arguments, named) = (before, Some(last));
        }
        let mut relations = Vec::new();
        for (index, argument) in arguments.iter().enumerate() {
            for item in argument.as_slice() {
                let relation = match item {
                    Value::Equation(equation) => Relation {
                        sides: Some([&equation.left, &equation.right]),
                        difference: equation.left.subtract(&equation.right, self.context)?,
                        modulus: equation.modulus.clone(),
                    },
                    _ => Relation { sides: None, difference: item.plain().clone(), modulus: None },
                };
                if relation.difference.coefficients().is_none() {
                    let error = self.usage(message!("solve-needs-polynomials", kind = relation.difference.kind()));
                    return Err(self.blame(index, error));
                }
                relations.push(relation);
            }
        }
        Ok((relations, named))
    }

    /// In other systems `solve(f, x)` names the unknown, and here it would set x to zero.
    pub fn check_last_argument(&self) -> Result<()> {
        let [_, .., last] = self.arguments else { return Ok(()) };
        let items = flattened(std::slice::from_ref(last));
        let is_variable = |item: &Value| item.as_variable().is_some() && item.as_constant().is_none();
        if self.setting("unknowns").is_some() || items.is_empty() || !items.iter().all(is_variable) {
            return Ok(());
        }
        let hint = message!("hint-unknown-or-equation", unknowns = Value::list(&items), first = items[0]);
        let error = error!(Argument, "ambiguous-unknown", name = last).with_hint(hint);
        Err(self.blame(self.arguments.len() - 1, error))
    }

    /// The unknowns in their order, followed by the parameters, and how many are unknowns.
    pub fn with_unknowns(&self, space: Space) -> Result<(Space, usize)> {
        let read = |value: &Value| {
            super::variables(&Value::list(flattened(std::slice::from_ref(value)))).filter(|list| !list.is_empty())
        };
        let unknowns =
            self.read_setting("unknowns", message!("a-list-of-variables"), read)?.unwrap_or(space.variables.to_vec());
        if unknowns.len() > MAX_UNKNOWNS {
            return Err(error!(Limit, "unknowns-limit", limit = MAX_UNKNOWNS));
        }
        if let Some(index) = (1..unknowns.len()).find(|&index| unknowns[..index].contains(&unknowns[index])) {
            return Err(error!(Argument, "unknown-listed-twice", name = unknowns[index]));
        }
        let parameters = space.variables.iter().filter(|name| !unknowns.contains(name));
        let variables: Vec<Symbol> = unknowns.iter().chain(parameters).cloned().collect();
        Ok((Space::new(space.domain, variables), unknowns.len()))
    }
}
