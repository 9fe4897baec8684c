//! The faults that can be put into a Dart file. None changes the number of a line.

use tercet_syntax::dart::Dart;
use tercet_syntax::dart::SyntaxKind::{self, *};
use tercet_syntax::{TextEdit, TextRange};

type Node = tercet_syntax::rowan::SyntaxNode<Dart>;

/// A sort of fault, and the edit that puts it at a node which suits it.
pub(super) type Seed = (&'static str, fn(&Node) -> Option<TextEdit>);

pub(super) const SEEDS: &[Seed] = &[
    ("misspell a name", |node| misspelled(token(of(node, &[NAME_REF])?, IDENT)?)),
    ("misspell a type", |node| misspelled(token(of(node, &[NAMED_TYPE])?, IDENT)?)),
    ("misspell a declaration", |node| misspelled(token(of(node, &[NAME])?, IDENT)?)),
    ("misspell a static member", |node| {
        misspelled(token(Some(node).filter(|it| is_static_access(it))?, IDENT)?)
    }),
    ("misspell a named argument", |node| {
        is_direct_call(&node.parent()?.parent()?.parent()?)
            .then(|| misspelled(token(of(node, &[LABEL])?, IDENT)?))?
    }),
    ("drop the last argument", |node| {
        is_direct_call(&node.parent()?)
            .then(|| Some(removed(&of(node, &[ARGUMENTS])?.last_child()?)))?
    }),
    ("remove an import", |node| Some(removed(of(node, &[IMPORT_DIRECTIVE])?))),
    ("repeat an import", |node| repeated(of(node, &[IMPORT_DIRECTIVE])?)),
    ("add an import", |node| {
        Some(TextEdit::insert(
            of(node, &[IMPORT_DIRECTIVE])?.text_range().end(),
            " import 'dart:isolate';",
        ))
    }),
    ("remove a declaration", |node| Some(removed(of(node, DECLARATIONS)?))),
    ("repeat a declaration", |node| repeated(of(node, DECLARATIONS)?)),
    ("remove a statement", |node| {
        Some(removed(of(node, &[EXPR_STMT, RETURN_STMT, IF_STMT, FOR_STMT])?))
    }),
    ("move a local down", |node| {
        let next = of(node, &[VARIABLE_DECL])?
            .next_sibling()
            .filter(|_| node.parent().is_some_and(|it| it.kind() == BLOCK))?;
        let both = node.text_range().cover(next.text_range());
        let between = node.parent()?.text().slice(
            TextRange::new(node.text_range().end(), next.text_range().start())
                - node.parent()?.text_range().start(),
        );
        Some(TextEdit::replace(both, format!("{next}{between}{node}")))
    }),
    ("make a variable final", |node| {
        Some(TextEdit::replace(token(of(node, &[VARIABLE_DECL])?, VAR_KW)?, "final"))
    }),
    ("remove `static`", |node| Some(TextEdit::delete(token(node, STATIC_KW)?))),
    ("remove `abstract`", |node| {
        Some(TextEdit::delete(token(of(node, &[CLASS_DECL])?, ABSTRACT_KW)?))
    }),
    ("make a constant final", |node| {
        Some(TextEdit::replace(token(of(node, &[VARIABLE_DECL])?, CONST_KW)?, "final"))
    }),
    ("remove a default value", |node| Some(removed(of(node, &[DEFAULT_VALUE])?))),
    ("remove the initializers", |node| Some(removed(of(node, &[INITIALIZERS])?))),
];

const DECLARATIONS: &[SyntaxKind] =
    &[VARIABLE_DECL, FUNCTION_DECL, GETTER_DECL, CONSTRUCTOR_DECL, CLASS_DECL, TYPE_ALIAS_DECL];

fn of<'n>(node: &'n Node, kinds: &[SyntaxKind]) -> Option<&'n Node> {
    kinds.contains(&node.kind()).then_some(node)
}

fn token(node: &Node, kind: SyntaxKind) -> Option<TextRange> {
    node.children_with_tokens().find(|it| it.kind() == kind).map(|it| it.text_range())
}

fn misspelled(name: TextRange) -> Option<TextEdit> {
    Some(TextEdit::insert(name.end(), "q"))
}

fn removed(node: &Node) -> TextEdit {
    TextEdit::replace(node.text_range(), "\n".repeat(node.to_string().matches('\n').count()))
}

/// The copy goes on the last line of the original, and so has no comments.
fn repeated(node: &Node) -> Option<TextEdit> {
    let tokens = node.descendants_with_tokens().filter_map(|it| it.into_token());
    let is_blank = |kind| matches!(kind, WHITESPACE | LINE_COMMENT | BLOCK_COMMENT | DOC_COMMENT);
    let copy: String = tokens
        .map(|it| if is_blank(it.kind()) { " ".to_owned() } else { it.to_string() })
        .collect();
    (!copy.contains('\n')).then(|| TextEdit::insert(node.text_range().end(), format!(" {copy}")))
}

/// By custom, only a type's name starts with a capital.
fn is_static_access(node: &Node) -> bool {
    let is_type = |it: Node| {
        it.kind() == NAME_REF
            && it.to_string().trim_start_matches('_').starts_with(char::is_uppercase)
    };
    node.kind() == MEMBER_EXPR && node.first_child().is_some_and(is_type)
}

/// Whether it is a call whose callee is no member of a value.
fn is_direct_call(node: &Node) -> bool {
    node.kind() == NEW_EXPR
        || node.kind() == CALL_EXPR
            && node.first_child().is_some_and(|it| it.kind() == NAME_REF || is_static_access(&it))
}
