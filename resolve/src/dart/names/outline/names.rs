//! Declares locals, and matches each name with one or keeps it as a reference.

use super::cursor::Token;
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::{Receiver, Reference, Role, Site};
use super::symbols::Ident;
use super::walker::Walker;
use crate::dart::names::finding::{Finding, NOT_CONSTANT};
use crate::model::codes;

/// What an expression that is a name, or names with dots, has come to.
#[derive(Clone, Copy)]
pub(super) enum Named {
    /// The last of the outline's references.
    Reference,
    Local(usize, Ident),
    Other,
}

const LONGEST_PATH: u8 = 3;

impl<'t> Walker<'t> {
    pub(super) fn declare(&mut self, name: Token<'t>, kind: BindingKind, traits: Traits) -> usize {
        let name = self.ident(name);
        let local = self.locals.add(name, kind, traits);
        self.bind(local);
        local
    }

    pub(super) fn bind(&mut self, local: usize) {
        let name = self.locals.all[local].name;
        let is_blank = self.text(name) == "_";
        if is_blank && self.outline.is_at_least(3, 7) {
            return;
        }
        let Some(first) = self.locals.bind(local) else { return };
        if !(is_blank && self.may_have_wildcards()) {
            let are_fields = [first, local]
                .iter()
                .all(|&it| self.locals.all[it].traits.contains(Traits::INITIALIZING));
            let names = if are_fields {
                "duplicate_field_formal_parameter duplicate_definition"
            } else {
                "duplicate_definition"
            };
            let message = format!("`{}` is already declared in this scope", self.text(name));
            let finding =
                Finding::error(codes::DART_DUPLICATE_DEFINITION, names, name.range, message);
            self.report(finding.after(self.locals.all[first].name.range));
        }
    }

    /// Takes a name that has no receiver.
    pub(super) fn name(&mut self, name: Ident, role: Role) -> Named {
        let is_visible = |&local: &usize| {
            // The types in a case's pattern do not see its variables, as in `case path.Style(:var path)`.
            !(role.names_type()
                && self.locals.all[local].traits.contains(Traits::MATCHED | Traits::PENDING))
        };
        let found = self.locals.named(name.symbol).find(is_visible);
        match found {
            Some(local) => {
                self.use_local(local, name, role);
                Named::Local(local, name)
            }
            None => self.refer(name, role, Receiver::None),
        }
    }

    pub(super) fn refer(&mut self, name: Ident, role: Role, receiver: Receiver) -> Named {
        self.outline.references.push(Reference {
            first: self.outline.idents.len() as u32,
            length: 1,
            role,
            receiver,
            site: self.context.site,
            is_constant: self.context.is_constant,
            type_arguments: 0,
            arguments: None,
            container: self.outline.declarations.len() as u32,
        });
        self.outline.idents.push(name);
        Named::Reference
    }

    /// Takes the name after `receiver` and a dot.
    pub(super) fn select(&mut self, receiver: Named, name: Ident, role: Role) -> Named {
        let reference = self.outline.references.last_mut();
        let reference =
            reference.filter(|it| matches!(receiver, Named::Reference) && it.length < LONGEST_PATH);
        let Some(reference) = reference else {
            self.select_dynamically(name, role);
            return Named::Other;
        };
        (reference.length, reference.role) = (reference.length + 1, role);
        self.outline.idents.push(name);
        Named::Reference
    }

    /// Takes a member's name that only types could resolve.
    pub(super) fn select_dynamically(&mut self, name: Ident, role: Role) {
        self.outline.selections[name.symbol.index()] |= role.selection();
        if self.is_detailed {
            self.outline.detail.selected.push(name);
        }
    }

    /// Takes names with dots between them, all in one role.
    pub(super) fn dotted(
        &mut self,
        names: impl IntoIterator<Item = Token<'t>>,
        role: Role,
    ) -> Named {
        let mut named = None;
        for token in names {
            let name = self.ident(token);
            named = Some(match named {
                None => self.name(name, role),
                Some(receiver) => self.select(receiver, name, role),
            });
        }
        named.unwrap_or(Named::Other)
    }

    pub(super) fn note_use(&mut self, local: usize, name: Ident) {
        if self.is_detailed {
            self.outline.detail.uses.push((name.range, self.locals.all[local].name.range));
        }
    }

    fn use_local(&mut self, index: usize, name: Ident, role: Role) {
        self.note_use(index, name);
        let local = &mut self.locals.all[index];
        let is_recursive =
            local.function.as_ref().is_some_and(|it| it.1.contains_range(name.range));
        if !matches!(role, Role::Write | Role::Update | Role::Doc) && !is_recursive {
            local.traits |= Traits::READ;
        }
        let (kind, traits, declared) = (local.kind, local.traits, local.name.range);
        if traits.contains(Traits::INITIALIZING) {
            self.outline.selections[name.symbol.index()] |= role.selection();
        }
        let is_variable = matches!(kind, BindingKind::Variable | BindingKind::Parameter);
        let (code, names, fault) = match role {
            Role::Doc => return,
            _ if traits.contains(Traits::PENDING) => (
                codes::DART_USED_BEFORE_DECLARATION,
                "referenced_before_declaration",
                "is used before its declaration",
            ),
            _ if traits.contains(Traits::PARTIAL) => (
                codes::DART_PATTERN,
                "invalid_pattern_variable_in_shared_case_scope",
                "is not declared by all the cases that share this body",
            ),
            _ if role.writes() && (traits.contains(Traits::FIXED) || !is_variable) => (
                codes::DART_READ_ONLY,
                "assignment_to_final_local assignment_to_const assignment_to_function assignment_to_type \
                late_final_local_already_assigned",
                "cannot be assigned to",
            ),
            _ if role.names_type() && kind != BindingKind::TypeParameter => (
                codes::DART_MISUSED_NAME,
                "not_a_type prefix_shadowed_by_local_declaration",
                "is a local name here, and no type",
            ),
            _ if traits.contains(Traits::OF_CLASS) && self.context.site == Site::Static => (
                codes::DART_MISUSED_NAME,
                "type_parameter_referenced_by_static",
                "is a type parameter, which a static member cannot use",
            ),
            _ if self.context.is_constant
                && kind != BindingKind::TypeParameter
                && !traits.contains(Traits::CONST) =>
            {
                (codes::DART_NOT_CONSTANT, NOT_CONSTANT, "is no constant")
            }
            _ => return,
        };
        let finding =
            Finding::error(code, names, name.range, format!("`{}` {fault}", self.text(name)));
        self.report(finding.with(|it| it.with_label(declared, "it is declared here")));
    }
}
