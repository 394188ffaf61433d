//! Calls in the output of other systems.

use kernel::Result;
use steps::value::Value;

use super::Evaluator;
use super::builtin_call::Typed;
use super::modulo::Mode;
use crate::builtins;
use crate::syntax::{Application, Expression, Span};

impl Evaluator<'_> {
    /// The sides of SymPy's `Eq(a, b)`, which is `a = b` in every respect.
    pub(super) fn pasted_equation<'e>(&self, call: &'e Application) -> Option<&'e [Expression; 2]> {
        let is_meant =
            call.name.as_str() == "Eq" && call.settings.is_empty() && self.state.scope.get(&call.name).is_none();
        call.arguments.as_slice().try_into().ok().filter(|_| is_meant)
    }

    /// For a name that the user has not bound.
    pub(super) fn pasted_call(&mut self, call: &Application, span: Span, mode: Mode) -> Result<Option<Value>> {
        if let Some([left, right]) = self.pasted_equation(call) {
            return self.equation(left, right, None, mode).map(Some);
        }
        let typed = Typed { arguments: &call.arguments, settings: &call.settings, span };
        builtins::pasted::find(call.name.as_str()).map(|builtin| self.call_builtin(builtin, typed, mode)).transpose()
    }
}
