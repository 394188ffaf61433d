//! msolve's input: a line of variables, a line with the characteristic, and polynomials with commas between them.

use steps::prelude::*;

use super::{Reader, quoted};

fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && word.chars().all(|letter| letter.is_alphanumeric() || letter == '_')
}

impl Reader<'_> {
    pub(super) fn system(&mut self, source: &str) -> Result<Value> {
        let lines = (1..).zip(source.lines().map(str::trim));
        let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
        let (line, names) = lines.next().unwrap_or((1, ""));
        self.variables = names.trim_end_matches(',').split(',').map(|name| Symbol::new(name.trim())).collect();
        let distinct: rustc_hash::FxHashSet<Symbol> = self.variables.iter().cloned().collect();
        if distinct.len() < self.variables.len() || !distinct.iter().all(|name| is_name(name.as_str())) {
            return Err(self.on_line(line, error!(Syntax, "msolve-bad-variables")));
        }
        let (line, characteristic) = lines.next().unwrap_or((line + 1, ""));
        match characteristic.parse::<u64>().map(Integer::from) {
            Ok(zero) if zero == 0 => {}
            Ok(prime) if integer::is_prime(&prime, self.context)? => {
                self.ring = Some(Structure::Domain(Domain::modular(&prime)))
            }
            _ => return Err(self.on_line(line, error!(Syntax, "msolve-bad-characteristic"))),
        }
        // A polynomial may run over several lines.
        let (mut polynomials, mut text, mut start) = (Vec::new(), String::new(), 0);
        for (line, content) in lines {
            let is_joined = text.ends_with(['+', '-', '*', '/', '^', '('])
                || content.starts_with(['+', '-', '*', '/', '^', ')', ',']);
            if !text.is_empty() && !is_joined {
                return Err(self.on_line(line, error!(Syntax, "msolve-missing-comma")));
            }
            for piece in content.split_inclusive(',').map(str::trim) {
                start = if text.is_empty() { line } else { start };
                text += piece.trim_end_matches(',');
                if piece.ends_with(',') {
                    polynomials.push(self.polynomial(&std::mem::take(&mut text), start, &distinct)?);
                }
            }
        }
        if !text.is_empty() {
            polynomials.push(self.polynomial(&text, start, &distinct)?);
        }
        Ok(Value::list(polynomials))
    }

    fn polynomial(&mut self, text: &str, line: usize, variables: &rustc_hash::FxHashSet<Symbol>) -> Result<Value> {
        self.context.poll()?;
        let (value, doubt) = self.formula(text).map_err(|error| self.on_line(line, error))?;
        doubt.into_iter().for_each(|doubt| self.note(line, doubt));
        let is_own = |space: &Space| space.variables.iter().all(|name| variables.contains(name));
        match self.ring.as_ref().map(Structure::domain) {
            _ if value.as_polynomial().is_some_and(|f| is_own(f.space())) => Ok(value),
            Some(domain) if value.as_rational().is_some() => value.mapped_into(domain, self.context),
            None if value.as_rational().is_some() => Ok(value),
            _ => Err(error!(Syntax, "msolve-not-polynomial", text = quoted(text))),
        }
        .map_err(|error| self.on_line(line, error))
    }
}
