//! Reading the `name: value` options of a call.

use steps::value::{DEFAULT_DIGITS, Ranking};

use crate::builtins::prelude::*;

const BASIS_MAKERS: [&str; 8] =
    ["groebner", "radical", "components", "primary", "eliminate", "intersect", "quotient", "saturate"];
const MAX_DIGITS: u32 = 10_000_000;

impl<'a> Call<'a> {
    pub fn setting(&self, name: &str) -> Option<&'a Value> {
        self.settings.iter().find(|(given, _)| given.as_str() == name).map(|(_, value)| value)
    }

    /// An option through `read`, or the error that it is not `wanted`.
    pub fn read_setting<T>(
        &self,
        name: &str,
        wanted: Message,
        read: impl FnOnce(&'a Value) -> Option<T>,
    ) -> Result<Option<T>> {
        let wrong = || error!(Argument, "wrong-option", name, wanted);
        self.setting(name).map(|value| read(value).ok_or_else(wrong)).transpose()
    }

    /// The word given to a `Setting::word`, or to `method:`.
    pub fn word(&self, name: &str) -> Option<&'a str> {
        self.setting(name).and_then(|value| if let Value::Text(word) = value { Some(&**word) } else { None })
    }

    pub fn flag(&self, name: &str, default: bool) -> Result<bool> {
        let read = |value: &Value| if let Value::Boolean(flag) = value { Some(*flag) } else { None };
        Ok(self.read_setting(name, message!("true-or-false"), read)?.unwrap_or(default))
    }

    pub fn digits(&self) -> Result<u32> {
        match self
            .read_setting("digits", message!("a-positive-integer"), |value| value.as_integer().filter(|n| **n > 0))?
        {
            None => Ok(DEFAULT_DIGITS),
            Some(n) => n.to_u32().filter(|&n| n <= MAX_DIGITS).ok_or_else(|| error!(Limit, "digits-limit")),
        }
    }

    /// The monomial order that the arguments bring, as a basis does, or else that of `use`.
    fn standing_ranking(&self) -> Option<&'a Ranking> {
        let of_list = |list: &'a Value| {
            let first = || list.as_list()?.first()?.ranking();
            list.ranking().or_else(|| {
                first()
                    .filter(|_| list.as_list().is_some_and(|items| items.iter().all(|item| item.ranking() == first())))
            })
        };
        let mut lists = self.arguments.iter().filter(|argument| argument.as_list().is_some()).peekable();
        let own = if lists.peek().is_some() {
            lists.find_map(of_list)
        } else {
            self.arguments.iter().find_map(Value::ranking)
        };
        // A new basis is in the default order, whatever its generators were found in: that is how one is converted.
        own.filter(|_| !BASIS_MAKERS.contains(&self.builtin.name)).or(self.ranking)
    }

    /// The order that is asked for or implied, if any is.
    pub fn monomial_order(&self) -> Option<MonomialOrder> {
        self.word("order").and_then(MonomialOrder::named).or(self.standing_ranking().map(|ranking| ranking.order))
    }

    /// The variables that go with an implied order, and then the other ones of this space.
    pub fn ranked_variables(&self, space: &Space) -> Vec<Symbol> {
        let ranked = self.standing_ranking().map_or(&[][..], |ranking| &ranking.variables);
        let others = space.variables.iter().filter(|name| !ranked.contains(name));
        ranked.iter().filter(|name| space.domain.generator(name).is_none()).chain(others).cloned().collect()
    }

    pub fn choice(&self) -> Choice<'a> {
        Choice { asked: self.word("method"), shows_steps: self.trace.is_on(), offer: Some(self.offer) }
    }

    /// See [`Choice::among`].
    pub fn method<Run: Copy>(&self, suitable: &[Method<Run>]) -> Result<Option<Run>> {
        self.choice().among(suitable)
    }

    pub fn no_method(&self) -> Result<()> {
        self.choice().none()
    }
}
