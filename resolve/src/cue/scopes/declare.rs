//! The stack of scopes, and which names each declaration brings into one.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use tercet_syntax::cue::ast::{self, Decl, Label};
use tercet_syntax::{AstNode, Diagnostic, SmolStr, TextRange};

use super::file::{BindingKind, FileScopes, Local, Role};
use crate::cue::import_path::ImportPath;
use crate::model::codes;

#[derive(Default)]
pub(super) struct Environment {
    pub(super) found: FileScopes,
    pub(super) scopes: Vec<Scope>,
    /// For each name, its bindings in scope and the depth of each, innermost last.
    visible: FxHashMap<SmolStr, SmallVec<[(usize, usize); 2]>>,
}

pub(super) struct Scope {
    range: TextRange,
    bindings: SmallVec<[usize; 8]>,
    /// Whether the walk is in the value of one of the scope's fields or `let`s.
    pub(super) in_value: bool,
    /// The `let` whose value the walk is in, which cannot see itself.
    pub(super) hidden: Option<TextRange>,
}

/// The names of a file's top-level fields.
pub(super) fn field_names(file: &ast::SourceFile) -> impl Iterator<Item = SmolStr> + use<> {
    file.declarations().filter_map(|declaration| match declaration {
        Decl::Field(field) => Some(ast::Name::cast(field.label()?.syntax().clone())?.text().into()),
        _ => None,
    })
}

impl Environment {
    pub(super) fn push(&mut self, range: TextRange) {
        self.scopes.push(Scope { range, bindings: SmallVec::new(), in_value: false, hidden: None });
    }

    pub(super) fn pop_to(&mut self, depth: usize) {
        while let Some(scope) = (self.scopes.len() > depth).then(|| self.scopes.pop()).flatten() {
            for &binding in &scope.bindings {
                self.visible.get_mut(&self.found.bindings[binding].name).map(SmallVec::pop);
            }
        }
    }

    /// The binding that `name` refers to here, and the depth of its scope.
    pub(super) fn lookup(&self, name: &str) -> Option<(usize, usize)> {
        let is_hidden = |&(binding, depth): &(usize, usize)| {
            self.scopes[depth].hidden == Some(self.found.bindings[binding].declarations[0])
        };
        self.visible.get(name)?.iter().rev().copied().find(|entry| !is_hidden(entry))
    }

    pub(super) fn declare_name(&mut self, name: Option<ast::Name>, kind: BindingKind, role: Role) {
        if let Some(name) = name {
            self.declare(name.text(), name.syntax().text_range(), kind, role);
        }
    }

    fn declare(&mut self, name: &str, range: TextRange, kind: BindingKind, role: Role) {
        let depth = self.scopes.len() - 1;
        if name == "_" {
            if kind == BindingKind::Field || matches!(role, Role::Alias { .. }) {
                let what =
                    if kind == BindingKind::Field { "a label" } else { "an alias or a `let`" };
                self.found.diagnostics.push(Diagnostic::error(
                    codes::CUE_INVALID_USE,
                    range,
                    format!("`_` cannot be {what}"),
                ));
            }
            return;
        }
        if let Some((other, other_depth)) = self.lookup(name) {
            let other = &mut self.found.bindings[other];
            let is_same_scope = other_depth == depth;
            if is_same_scope && role == Role::Plain && other.role == Role::Plain {
                return other.declarations.push(range);
            }
            if is_same_scope || role.is_alias() != other.role.is_alias() {
                let diagnostic = clash(range, kind, role, other);
                return self.found.diagnostics.push(diagnostic);
            }
        }
        let (name, scope) = (SmolStr::new(name), &mut self.scopes[depth]);
        scope.bindings.push(self.found.bindings.len());
        self.visible.entry(name.clone()).or_default().push((self.found.bindings.len(), depth));
        let (declarations, visible) = (smallvec![range], scope.range);
        self.found.bindings.push(Local {
            name,
            kind,
            role,
            declarations,
            uses: SmallVec::new(),
            visible,
        });
    }

    pub(super) fn declare_import(&mut self, spec: &ast::ImportSpec) {
        if spec.name().is_some() {
            return self.declare_name(spec.name(), BindingKind::Import, Role::Import);
        }
        if let Some((path, string)) = spec.path().and_then(|string| Some((string.value()?, string)))
        {
            let name = ImportPath::split(&path).package_name();
            self.declare(name, string.syntax().text_range(), BindingKind::Import, Role::Import);
        }
    }

    /// Brings in the name of a `let`, for all of its struct.
    pub(super) fn hoist_let(&mut self, clause: &ast::LetClause) {
        let value = clause.value().map(|value| value.syntax().text_range());
        self.declare_name(clause.name(), BindingKind::Let, Role::Alias { value });
    }

    /// Brings in what a field with this `label` declares for all of its struct.
    pub(super) fn hoist_field(&mut self, field: &ast::Field, label: &Label) {
        let computed = Some(label.syntax().text_range());
        match label {
            Label::Name(name) => {
                self.declare_aliases(field, None);
                self.declare(
                    name.text(),
                    name.syntax().text_range(),
                    BindingKind::Field,
                    Role::Plain,
                );
            }
            Label::StringExpr(string) => {
                self.declare_aliases(field, computed.filter(|_| string.value().is_none()))
            }
            Label::DynamicLabel(label) => {
                self.declare_aliases(field, computed);
                self.declare_inner_alias(label.element());
            }
            // A pattern's aliases are seen only in its own value.
            _ => {}
        }
    }

    /// The `X` of `X=label` and the names of `label~(K,X)`. `computed` is the label, if it is.
    pub(super) fn declare_aliases(&mut self, field: &ast::Field, computed: Option<TextRange>) {
        if !field.has_alias() {
            return;
        }
        let role = Role::Alias { value: computed };
        self.declare_name(
            field.label_alias().and_then(|alias| alias.name()),
            BindingKind::Alias,
            role,
        );
        if let Some(postfix) = field.postfix_alias() {
            let has_label = postfix.label_name().is_some_and(|name| name.text() != "_");
            let is_regular = field.label_kind().is_none_or(|it| it == ast::LabelKind::Regular);
            let label_role = if is_regular { Role::LabelAlias } else { Role::IrregularLabelAlias };
            self.declare_name(postfix.label_name(), BindingKind::Alias, label_role);
            self.declare_name(
                postfix.field_name().filter(|name| name.text() != "_" || !has_label),
                BindingKind::Alias,
                role,
            );
        }
    }

    /// The `X` of `[X=pattern]` and `(X=label)`.
    pub(super) fn declare_inner_alias(&mut self, element: Option<ast::Element>) {
        if let Some(ast::Element::AliasExpr(alias)) = element {
            self.declare_name(alias.name(), BindingKind::Alias, Role::LabelAlias);
        }
    }
}

fn clash(range: TextRange, kind: BindingKind, role: Role, other: &Local) -> Diagnostic {
    let noun = |kind| match kind {
        BindingKind::Alias => "an alias",
        BindingKind::Let => "a `let`",
        BindingKind::ForVariable => "a `for` variable",
        BindingKind::Import => "an import",
        _ => "a field",
    };
    let name = &other.name;
    let diagnostic = if role.is_alias() == other.role.is_alias() {
        Diagnostic::error(
            codes::CUE_REDECLARED,
            range,
            format!("`{name}` is already {} in this scope", noun(other.kind)),
        )
    } else {
        let message = format!("`{name}` cannot be both {} and {}", noun(other.kind), noun(kind));
        Diagnostic::error(codes::CUE_ALIAS_AND_FIELD, range, message)
    };
    diagnostic.with_label(other.declarations[0], "the other is here")
}
