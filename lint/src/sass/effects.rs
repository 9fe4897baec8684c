//! Whether loading a module does more than declare members.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;
use tercet_resolve::{Resolver, Status};
use tercet_syntax::sass::Sass;

use super::prelude::*;

/// Whether a module, or one that it loads, may give CSS, or change or configure another module.
pub(super) fn has_effects(resolver: &Resolver, module: &Path) -> bool {
    let (mut pending, mut seen) = (vec![module.to_owned()], FxHashSet::default());
    while let Some(file) = pending.pop() {
        let Some(loaded) = loads_of_inert(resolver, &file) else { return true };
        pending.extend(loaded.iter().filter(|&it| seen.insert(it.clone())).cloned());
    }
    false
}

/// What a file loads, if it has no effects of its own.
fn loads_of_inert(resolver: &Resolver, file: &Path) -> Option<Arc<[PathBuf]>> {
    enum Inert {}
    resolver.project().files.memos.get_or::<Inert, _, _>(file, || {
        // A file that cannot be read may do anything, and its own check tells why.
        let parse =
            resolver.parse(file).ok()?.1.downcast::<Sass>().filter(|it| !it.has_errors())?;
        require(is_inert(&parse.syntax()))?;
        let imports = resolver.imports(file);
        let loads = imports.imports.iter().filter(|it| {
            it.status != Status::Builtin && it.kind != tercet_resolve::ImportKind::LoadCss
        });
        loads.map(|it| it.paths.first().filter(|_| it.status == Status::File).cloned()).collect()
    })
}

fn is_inert(node: &SyntaxNode) -> bool {
    node.children_with_tokens().all(|child| match child {
        NodeOrToken::Token(token) => !token.kind().is_comment() || !token.text().starts_with("/*"),
        NodeOrToken::Node(inner) => match inner.kind() {
            // A declaration's node may hold the comments above it.
            MIXIN_RULE | FUNCTION_RULE | VARIABLE_DECL
                if inner.first_token().is_some_and(|it| it.text().starts_with("/*")) =>
            {
                false
            }
            MIXIN_RULE | FUNCTION_RULE | EMPTY_STMT => true,
            VARIABLE_DECL => !inner.has(NAMESPACE),
            USE_RULE | FORWARD_RULE => !inner.has(CONFIGURATION),
            IF_RULE | ELSE_CLAUSE | EACH_RULE | FOR_RULE | WHILE_RULE | BLOCK => is_inert(&inner),
            kind => ast::Expr::can_cast(kind),
        },
    })
}
