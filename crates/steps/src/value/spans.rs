//! Intervals of the real line, as `solve` gives them.

use algebra::symbol::Symbol;
use kernel::{Context, Result};

use super::{Solution, Solutions, Value};

#[derive(Clone, Debug, PartialEq)]
pub struct End {
    pub value: Value,
    pub is_closed: bool,
}

/// `None` is infinity. A point has equal ends.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub low: Option<End>,
    pub high: Option<End>,
}

impl Span {
    pub fn as_point(&self) -> Option<&Value> {
        self.low.as_ref().filter(|_| self.low == self.high).map(|end| &end.value)
    }

    pub fn ends(&self) -> impl Iterator<Item = &Value> {
        self.low.iter().chain(&self.high).map(|end| &end.value)
    }

    fn map_ends(&self, map: &dyn Fn(&Value) -> Result<Value>) -> Result<Self> {
        let end = |end: &Option<End>| end.as_ref().map(|end| Ok(End { value: map(&end.value)?, ..*end })).transpose();
        Ok(Self { low: end(&self.low)?, high: end(&self.high)? })
    }

    /// Of a real number.
    fn contains(&self, number: &Value) -> Result<bool> {
        let is_within = |end: &Option<End>, side| {
            end.as_ref().map_or(Ok(true), |end| {
                number.compare(&end.value).map(|order| order == side || order.is_eq() && end.is_closed)
            })
        };
        Ok(is_within(&self.low, std::cmp::Ordering::Greater)? && is_within(&self.high, std::cmp::Ordering::Less)?)
    }
}

impl Solutions {
    /// `None` unless they are values of one unknown, with no modulus.
    pub fn contains(&self, number: &Value, context: &Context) -> Result<Option<bool>> {
        match self {
            Self::Infinite { .. } | Self::Recurrence { .. } | Self::Parts(_) => Ok(None),
            Self::Spans { are_whole: true, .. } if number.as_integer().is_none() => Ok(Some(false)),
            Self::Spans { spans, .. } => {
                spans.iter().try_fold(false, |any, span| Ok(any || span.contains(number)?)).map(Some)
            }
            Self::Listed(list) => {
                let value = |solution: &Solution| match (&*solution.assignments, &solution.modulus, solution.is_family)
                {
                    ([(_, value)], None, false) => Some(value.clone()),
                    _ => None,
                };
                let values = list.iter().map(value).collect::<Option<Vec<_>>>();
                values.map(|values| Ok(number.position_in(&values, context)?.is_some())).transpose()
            }
        }
    }

    /// With other numbers for the ends of its intervals.
    pub fn map_ends(&self, map: &dyn Fn(&Value) -> Result<Value>) -> Result<Self> {
        let mut mapped = self.clone();
        if let Self::Spans { spans, .. } = &mut mapped {
            *spans = spans.iter().map(|span| span.map_ends(map)).collect::<Result<_>>()?;
        }
        Ok(mapped)
    }

    /// Finitely many points are listed, as those of any equation are.
    pub fn of_spans(unknown: &Symbol, spans: Vec<Span>, are_whole: bool) -> Self {
        let solution = |span: &Span| {
            let assignments = vec![(unknown.clone(), span.as_point()?.clone())];
            Some(Solution { assignments, modulus: None, is_family: false })
        };
        match spans.iter().map(solution).collect() {
            Some(list) => Self::Listed(list),
            None => Self::Spans { unknown: unknown.clone(), spans, are_whole },
        }
    }
}
