//! Sass's variables, mixins, functions and namespaces.

use tercet_resolve::Resolver;
use tercet_resolve::sass::{BindingKind, Member};
use tercet_syntax::sass::ast::UseRule;
use tercet_syntax::{AstNode, Language, SmolStr, sass};

use super::{Completion, Cursor};
use crate::editor::document::{S, Sass, children, tokens};
use crate::editor::symbols::{SymbolKind, declared_by, symbols};

pub(super) fn complete(cursor: &Cursor) -> Vec<Completion> {
    let statement = cursor.before.rsplit([';', '{', '}']).next().unwrap_or_default().trim_start();
    let is_indented = cursor.document.language == Language::Sass;
    let after_include =
        statement.strip_prefix("@include ").or(statement.strip_prefix('+').filter(|_| is_indented));
    let is_mixin = after_include.is_some_and(|rest| !rest.contains('('));
    // Anything else at the start of a statement is a selector or a property.
    let is_value = statement.contains([':', '(', '@', '$']) && !statement.ends_with(['@', '%'])
        || cursor.before.ends_with("#{")
        || cursor
            .nodes()
            .any(|it| matches!(it.kind(), Sass(S::ARGUMENTS | S::MAP | S::INTERPOLATION)));
    let mut items = match cursor.qualifiers[..] {
        [] if is_mixin || is_value || cursor.typed.starts_with('$') => in_scope(cursor),
        [namespace] => members(cursor, Some(namespace)),
        _ => Vec::new(),
    };
    items.retain(|it| it.kind == SymbolKind::Module || is_mixin == (it.kind == SymbolKind::Mixin));
    items
}

fn in_scope(cursor: &Cursor) -> Vec<Completion> {
    let mut items = Vec::new();
    for scope in cursor.nodes() {
        let declared = scope.children().filter_map(|it| declared_by(&it));
        let is_top_level = scope.parent().is_none();
        let declared =
            declared.filter(|it| it.kind != SymbolKind::Rule && !cursor.is_at(it.name_range));
        items.extend(
            declared
                .filter(|it| is_top_level || it.range.end() <= cursor.offset)
                .map(|it| Completion::of(&it)),
        );

        let lists = [scope.clone()].into_iter().chain(children(&scope, Sass(S::USING_CLAUSE)));
        let parameters =
            lists.flat_map(|it| children(&it, Sass(S::PARAMETERS))).flat_map(|it| it.children());
        let is_loop = matches!(scope.kind(), Sass(S::EACH_RULE | S::FOR_RULE));
        let variables = parameters
            .chain(is_loop.then_some(scope))
            .flat_map(|it| tokens(&it, Sass(S::VARIABLE)));
        let variables = variables.filter(|it| !cursor.is_at(it.text_range()));
        items.extend(variables.map(|it| Completion::new(it.text(), SymbolKind::Variable)));
    }
    items.extend(
        uses(cursor)
            .into_iter()
            .filter_map(|(namespace, _)| Some(Completion::new(namespace?, SymbolKind::Module))),
    );
    items.extend(members(cursor, None));
    for file in cursor.resolver.sass_files_sharing_globals(&cursor.document.path) {
        if file != cursor.document.path {
            let declared = symbols(cursor.resolver, &file);
            items.extend(
                declared.iter().filter(|it| it.kind != SymbolKind::Rule).map(Completion::of),
            );
        }
    }
    items.extend(Resolver::sass_built_in_members(None).iter().map(of_member));
    items
}

/// Each `@use`, with its namespace unless that is `*`.
fn uses(cursor: &Cursor) -> Vec<(Option<SmolStr>, UseRule)> {
    let parse = cursor.document.parse.downcast::<sass::Sass>();
    let rules = parse.iter().flat_map(|it| it.syntax().children()).filter_map(UseRule::cast);
    rules.map(|rule| (rule.namespace(), rule)).collect()
}

fn members(cursor: &Cursor, namespace: Option<&str>) -> Vec<Completion> {
    let imports = cursor.resolver.imports(&cursor.document.path);
    let rules = uses(cursor).into_iter().filter(|(own, _)| own.as_deref() == namespace);
    let loaded = rules.filter_map(|(_, rule)| imports.of_node(rule.syntax()).first());
    let members = loaded.flat_map(|import| match import.paths.first() {
        Some(file) => cursor.resolver.sass_module(file).members,
        None => Resolver::sass_built_in_members(Some(&import.specifier)),
    });
    members.map(|it| of_member(&it)).collect()
}

fn of_member(member: &Member) -> Completion {
    let kind = match member.kind {
        BindingKind::Mixin => SymbolKind::Mixin,
        BindingKind::Function => SymbolKind::Function,
        _ => SymbolKind::Variable,
    };
    Completion::new([member.kind.sigil(), &member.name].concat(), kind)
}
