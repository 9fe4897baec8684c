//! Dart's names in scope, and what follows a prefix, a class or `this`. The members of a value need types.

use tercet_resolve::dart::{BindingKind, Member};

use super::{Completion, Cursor};
use crate::editor::document::{D, Dart, Node, child, children};
use crate::editor::symbols::{Symbol, SymbolKind, symbols, within};

pub(super) fn complete(cursor: &Cursor) -> Vec<Completion> {
    let visible = |prefix| cursor.resolver.dart_visible(&cursor.document.path, prefix);
    match cursor.qualifiers[..] {
        [] => {
            let mut items = locals(cursor);
            items.extend(own_members(cursor).iter().map(Completion::of));
            items.extend(visible("").iter().map(of_member));
            items
        }
        ["this"] => {
            own_members(cursor).iter().filter(|it| !it.is_static).map(Completion::of).collect()
        }
        ["", ..] => Vec::new(),
        [first] => match visible(first) {
            behind_prefix if !behind_prefix.is_empty() => {
                behind_prefix.iter().map(of_member).collect()
            }
            _ => static_members(cursor, &visible(""), first),
        },
        [prefix, class] => static_members(cursor, &visible(prefix), class),
        _ => Vec::new(),
    }
}

fn of_member(member: &Member) -> Completion {
    let kind = match member.kind {
        BindingKind::Enum => SymbolKind::Enum,
        BindingKind::TypeAlias => SymbolKind::Type,
        BindingKind::Function => SymbolKind::Function,
        BindingKind::Prefix => SymbolKind::Module,
        BindingKind::Variable | BindingKind::Getter | BindingKind::Setter => SymbolKind::Variable,
        _ => SymbolKind::Class,
    };
    Completion::new(member.name.clone(), kind)
}

fn own_members(cursor: &Cursor) -> Vec<Symbol> {
    let body = cursor.nodes().find(|it| matches!(it.kind(), Dart(D::CLASS_BODY | D::ENUM_BODY)));
    let mut members = body.as_ref().map(within).unwrap_or_default();
    let is_word =
        |name: &str| name.starts_with(|c: char| c.is_alphabetic() || c == '_' || c == '$');
    members.retain(|it| {
        it.kind != SymbolKind::Constructor && is_word(&it.name) && !cursor.is_at(it.name_range)
    });
    members
}

fn static_members(cursor: &Cursor, visible: &[Member], class: &str) -> Vec<Completion> {
    let place = visible.iter().find(|it| it.name == class).and_then(|it| it.declaration.as_ref());
    let Some(place) = place else { return Vec::new() };
    let declared = symbols(cursor.resolver, &place.file);
    let members =
        declared.iter().filter(|it| it.name_range == place.range).flat_map(|it| &it.children);
    let item = |member: &Symbol| {
        let name = member.name.rsplit('.').next().filter(|it| member.is_static && *it != class)?;
        let is_reachable = !name.starts_with('_') || *place.file == cursor.document.path;
        is_reachable.then(|| Completion::new(name, member.kind))
    };
    members.filter_map(item).collect()
}

/// The variables, parameters and functions that are declared around the cursor, the nearest first.
fn locals(cursor: &Cursor) -> Vec<Completion> {
    let mut items = Vec::new();
    let is_outermost =
        |it: &Node| matches!(it.kind(), Dart(D::SOURCE_FILE | D::CLASS_BODY | D::ENUM_BODY));
    for scope in cursor.nodes().filter(|it| !is_outermost(it)) {
        let earlier = scope.children().take_while(|it| it.text_range().start() < cursor.offset);
        for node in earlier.collect::<Vec<_>>().iter().rev() {
            let kind = match node.kind() {
                Dart(D::FUNCTION_DECL) => SymbolKind::Function,
                Dart(D::TYPE_PARAMETERS) => SymbolKind::Type,
                _ => SymbolKind::Variable,
            };
            let names = declared_names(&scope, node)
                .into_iter()
                .filter(|it| !cursor.is_at(it.text_range()));
            items.extend(names.map(|name| Completion::new(name.to_string(), kind)));
        }
    }
    items
}

/// The names that `node` declares for what follows it in `scope`.
fn declared_names(scope: &Node, node: &Node) -> Vec<Node> {
    let Dart(kind) = node.kind() else { return Vec::new() };
    match kind {
        D::NAME if scope.kind() == Dart(D::CATCH_CLAUSE) => vec![node.clone()],
        D::FUNCTION_DECL => children(node, Dart(D::NAME)).collect(),
        D::VARIABLE_DECL | D::TYPE_PARAMETERS => {
            node.children().filter_map(|it| child(&it, Dart(D::NAME))).collect()
        }
        D::PARAMETERS => {
            let optional =
                children(node, Dart(D::OPTIONAL_PARAMETERS)).flat_map(|it| it.children());
            node.children().chain(optional).filter_map(|it| child(&it, Dart(D::NAME))).collect()
        }
        D::FOR_LOOP_HEADER | D::FOR_IN_HEADER | D::CONDITION | D::PATTERN_VARIABLE_DECL => {
            variables_in(node)
        }
        _ if matches!(scope.kind(), Dart(D::SWITCH_CASE | D::SWITCH_ARM))
            && node.prev_sibling().is_none() =>
        {
            variables_in(node)
        }
        _ => Vec::new(),
    }
}

fn variables_in(node: &Node) -> Vec<Node> {
    let declares =
        |it: &Node| matches!(it.kind(), Dart(D::VARIABLE | D::LOOP_VARIABLE | D::VARIABLE_PATTERN));
    let is_in_closure = |it: &Node| {
        it.ancestors().take_while(|it| it != node).any(|it| it.kind() == Dart(D::FUNCTION_EXPR))
    };
    let variables = node.descendants().filter(|it| declares(it) && !is_in_closure(it));
    variables.filter_map(|it| child(&it, Dart(D::NAME))).collect()
}
