//! The names in scope while a file is lowered. Each scope here is one environment at run time.

use rustc_hash::FxHashMap;
use tercet_syntax::SmolStr;

use super::expr::ExprKind;
use super::label::Label;

#[derive(Clone)]
pub(super) enum Binding {
    Field(Label),
    Let(usize),
    Scope,
}

#[derive(Default)]
pub(super) struct Scope {
    pub(super) names: FxHashMap<SmolStr, Binding>,
    pub(super) is_struct: bool,
    /// The `let` that is being lowered, which cannot see itself.
    pub(super) hidden: Option<SmolStr>,
}

#[derive(Default)]
pub(super) struct Scopes(pub(super) Vec<Scope>);

impl Scopes {
    /// Opens a scope that `names` stand for.
    pub(super) fn push_for<'n>(&mut self, names: impl IntoIterator<Item = &'n str>) {
        let names = names
            .into_iter()
            .filter(|name| *name != "_")
            .map(|name| (name.into(), Binding::Scope))
            .collect();
        self.0.push(Scope { names, ..Scope::default() });
    }

    pub(super) fn reference(&self, name: &str) -> Option<ExprKind> {
        let mut visible =
            self.0.iter().rev().zip(0..).filter(|(scope, _)| scope.hidden.as_deref() != Some(name));
        visible.find_map(|(scope, up)| {
            Some(match scope.names.get(name)? {
                Binding::Field(label) => ExprKind::Field { up, label: Box::new(label.clone()) },
                &Binding::Let(slot) => ExprKind::Let { up, slot },
                Binding::Scope => ExprKind::Scope { up },
            })
        })
    }

    /// How far up the package's scope is.
    pub(super) fn to_package(&self) -> u32 {
        self.0.len().saturating_sub(1) as u32
    }

    pub(super) fn to_struct(&self) -> u32 {
        self.0.iter().rev().position(|scope| scope.is_struct).unwrap_or(0) as u32
    }
}
