//! The primes, moduli and roots of unity that a method is told to use.

use steps::textbook::moduli::Chosen;

use crate::builtins::prelude::*;

/// Each pair of them is tested for a common factor.
const MAX_MODULI: usize = 1000;

impl Call<'_> {
    /// The distinct primes of `primes:`.
    pub fn primes(&self) -> Result<Vec<Integer>> {
        let primes = self.read_setting("primes", message!("a-list-of-primes"), |value| integers(value.as_list()?))?;
        let primes = primes.unwrap_or_default();
        for (index, prime) in primes.iter().enumerate() {
            if !integer::is_prime(prime, self.context)? {
                return Err(error!(Argument, "primes-holds-composite", number = Value::from(prime)));
            }
            if primes[..index].contains(prime) {
                return Err(error!(Argument, "primes-holds-twice", prime = Value::from(prime)));
            }
        }
        Ok(primes)
    }

    /// `moduli:` and `root:`, each a list or one alone.
    pub fn chosen(&self) -> Result<Chosen> {
        let suits = |moduli: &Vec<Integer>| (1..=MAX_MODULI).contains(&moduli.len()) && moduli.iter().all(|m| *m > 1);
        let wanted = message!("a-list-of-moduli", limit = MAX_MODULI);
        let moduli = self.read_setting("moduli", wanted, |value| integers(value.as_slice()).filter(suits))?;
        let moduli = moduli.unwrap_or_default();
        for (index, second) in moduli.iter().enumerate() {
            self.context.poll()?;
            if let Some(first) = moduli[..index].iter().find(|first| Integer::from(first.gcd_ref(second)) != 1) {
                let factor = Integer::from(first.gcd_ref(second));
                return Err(error!(Argument, "moduli-share-factor", first, second, factor));
            }
        }
        let constants = |value: &Value| {
            let roots = value.as_slice();
            (!roots.is_empty() && roots.iter().all(|root| root.as_constant().is_some())).then(|| roots.to_vec())
        };
        let roots = self.read_setting("root", message!("a-root-of-unity"), constants)?.unwrap_or_default();
        if !roots.is_empty() && roots.len() != moduli.len().max(1) {
            return Err(error!(Argument, "one-root-for-each-modulus", roots = roots.len(), moduli = moduli.len()));
        }
        Ok(Chosen { moduli, roots, ..Chosen::default() })
    }

    /// Runs a function whose options each belong to some methods. With no `method:`, the first option that is given
    /// brings the first of its methods.
    pub fn with_method_for(
        &mut self,
        options: &[(&str, &[&str])],
        run: fn(&mut Call) -> Result<Value>,
    ) -> Result<Value> {
        let given: Vec<_> = options.iter().filter(|(option, _)| self.setting(option).is_some()).collect();
        let Some((_, implied)) = given.first() else { return run(self) };
        let method = self.word("method").unwrap_or(implied[0]);
        if let Some((option, methods)) = given.iter().find(|(_, methods)| !methods.contains(&method)) {
            return Err(error!(Argument, "option-not-for-method", option, method, methods = methods.join(", ")));
        }
        let settings = [self.settings, &[(Symbol::new("method"), method.to_owned().into())]].concat();
        self.with_settings(self.arguments, &settings, run)
    }
}

fn integers(values: &[Value]) -> Option<Vec<Integer>> {
    values.iter().map(|item| item.as_integer().map(Cow::into_owned)).collect()
}
