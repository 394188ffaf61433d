//! The options `blocks:` and `weights:`, and polynomials with letters that `vars:` leaves out.

use steps::textbook::ideals::ParameterBoard;

use super::variables;
use crate::builtins::prelude::*;

pub const BLOCKS: Setting = Setting::value("blocks", key!("option-blocks"));
pub const WEIGHTS: Setting = Setting::value("weights", key!("option-weights"));

/// The change of order packs the weight of a monomial of degree 20,000 in 31 bits.
const MAX_WEIGHT: u64 = 100_000;

/// Polynomials with parameters, as their numerators and what these were divided by.
pub struct WithParameters<'a, const N: usize> {
    pub board: ParameterBoard<'a>,
    pub numerators: [Vec<Sparse>; N],
    pub denominators: [Vec<Sparse>; N],
}

fn naturals(value: &Value) -> Option<Vec<u64>> {
    value.as_list()?.iter().map(|item| item.as_integer()?.to_u64()).collect()
}

impl<'a> Call<'a> {
    fn named_blocks(&self) -> Option<Vec<Vec<Symbol>>> {
        self.setting("blocks")?.as_list()?.iter().map(|block| block.as_list().and_then(|_| variables(block))).collect()
    }

    /// Those of `vars:`, or else those that `blocks:` names.
    pub fn listed_variables(&self) -> Result<Option<Vec<Symbol>>> {
        let listed = self.read_setting("vars", message!("a-list-of-variables-such-as"), variables)?;
        match (listed, self.named_blocks().map(|blocks| blocks.concat())) {
            (Some(listed), Some(named)) if listed != named => Err(error!(Argument, "blocks-differ-from-vars")),
            (listed, named) => Ok(listed.or(named)),
        }
    }

    pub fn has_composite_order(&self) -> bool {
        self.setting("blocks").or(self.setting("weights")).is_some()
    }

    /// The order that `blocks:` and `weights:` make of `order:` on these variables, and without them the usual one.
    pub fn order_on(&self, names: &[Symbol], usual: MonomialOrder) -> Result<MonomialOrder> {
        if !self.has_composite_order() {
            return Ok(usual);
        }
        let inner = self.word("order").and_then(MonomialOrder::named).unwrap_or(MonomialOrder::GradedReverseLex);
        let lengths = |value: &Value| match self.named_blocks() {
            Some(blocks) => Some(blocks.iter().map(Vec::len).collect()),
            None => naturals(value)?.into_iter().map(|length| Some(u32::try_from(length).ok()? as usize)).collect(),
        };
        let rows = |value: &Value| {
            let rows = naturals(value).map(|row| vec![row]).or_else(|| value.as_list()?.iter().map(naturals).collect());
            rows.filter(|rows: &Vec<Vec<u64>>| rows.iter().flatten().all(|&weight| weight <= MAX_WEIGHT))
        };
        let (count, variables) = (names.len(), Value::list(names));
        let lengths: Vec<usize> =
            self.read_setting("blocks", message!("a-list-of-blocks"), lengths)?.unwrap_or(vec![count]);
        let weights =
            self.read_setting("weights", message!("a-list-of-weights", limit = MAX_WEIGHT), rows)?.unwrap_or_default();
        if lengths.is_empty() || lengths.iter().sum::<usize>() != count {
            return Err(error!(Argument, "blocks-miscount", variables));
        }
        if weights.iter().any(|row| row.len() != count) {
            return Err(error!(Argument, "weights-miscount", variables));
        }
        Ok(MonomialOrder::composite(weights, lengths.into_iter().map(|length| (length, inner)).collect()))
    }

    /// The unknowns, if some arguments have other letters: those that are listed, or those of a basis with parameters.
    fn unknowns_among_letters(&self) -> Result<Option<Vec<Symbol>>> {
        let has_other = |value: &Value, names: &[Symbol]| {
            value.any(&mut |part| {
                part.space().is_some_and(|space| space.variables.iter().any(|name| !names.contains(name)))
            })
        };
        if let Some(listed) = self.listed_variables()? {
            return Ok(self.arguments.iter().any(|value| has_other(value, &listed)).then_some(listed));
        }
        let ranked = self.arguments.iter().filter_map(|value| Some((value, value.ranking()?)));
        let mut parametric = ranked.filter(|(value, ranking)| has_other(value, &ranking.variables));
        Ok(parametric.next().map(|(_, ranking)| ranking.variables.to_vec()))
    }

    /// The lists that `read` finds in the arguments, if they have parameters. Only those may stand in a denominator.
    pub fn parametric_ideals<const N: usize>(
        &mut self,
        read: fn(&Call) -> Result<[Vec<Value>; N]>,
    ) -> Result<Option<WithParameters<'a, N>>> {
        let Some(unknowns) = self.unknowns_among_letters()? else { return Ok(None) };
        let context = self.context;
        let part = |side: usize, item: &Value| {
            Ok(match item {
                Value::Equation(sides) if sides.modulus.is_none() => {
                    sides.left.subtract(&sides.right, context)?.fraction_parts()
                }
                _ => item.fraction_parts(),
            }[side]
                .clone())
        };
        let mut parts = |side: usize| {
            let of = |argument: &Value| match argument.as_list() {
                Some(items) => items.iter().map(|item| part(side, item)).collect::<Result<Vec<_>>>().map(Value::list),
                None => part(side, argument),
            };
            let arguments = self.arguments.iter().map(of).collect::<Result<Vec<_>>>()?;
            self.on(&arguments, |call| read(call))
        };
        let (above, below) = (parts(0)?, parts(1)?);
        let own = self.space(&[above.concat(), below.concat()].concat())?;
        self.check_variables(&own, &unknowns)?;
        let others = own.variables.iter().filter(|name| !unknowns.contains(name));
        let space = Space::new(own.domain.clone(), Vec::from_iter(unknowns.iter().chain(others).cloned()));
        self.require_field(&space)?;
        let board = ParameterBoard::new(&space, unknowns.len(), self.order_on(&unknowns, self.order())?, context);
        let (mut numerators, mut denominators) = ([const { Vec::new() }; N], [const { Vec::new() }; N]);
        for index in 0..N {
            (numerators[index], denominators[index]) =
                (self.embed(&space, &above[index])?, self.embed(&space, &below[index])?);
        }
        if let Some(f) = denominators.iter().flatten().find(|f| !board.ring.is_constant(f)) {
            return Err(error!(Argument, "unknown-in-denominator", denominator = space.value(f.clone())));
        }
        Ok(Some(WithParameters { board, numerators, denominators }))
    }

    /// Refuses a variable that is listed twice, or that is an element of the ring.
    pub fn check_variables(&self, space: &Space, names: &[Symbol]) -> Result<()> {
        let mut sorted = names.to_vec();
        sorted.order();
        if let Some(twice) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(error!(Argument, "variable-listed-twice", name = twice[0]));
        }
        match names.iter().find(|name| space.domain.generator(name).is_some()) {
            Some(name) => Err(error!(Argument, "coefficient-as-variable", name)),
            None => Ok(()),
        }
    }
}
