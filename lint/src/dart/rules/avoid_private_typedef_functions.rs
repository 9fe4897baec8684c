use rustc_hash::FxHashMap;
use tercet_syntax::dart::Dart;

use crate::dart::library::{library_file, parts_of};
use crate::dart::prelude::*;

rule! {
    /// A private alias of a function type is used at most once.
    ///
    /// Bad:
    /// ```dart
    /// typedef _Handler = void Function();
    /// void on(_Handler handler) {}
    /// ```
    /// Good:
    /// ```dart
    /// void on(void Function() handler) {}
    /// ```
    RULE = "dart/avoid-private-typedef-functions", dart[TYPE_ALIAS_DECL, FUNCTION_ALIAS_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = name_of(node).filter(|it| it.text().starts_with('_'))?;
    require(
        node.kind() == FUNCTION_ALIAS_DECL || node.has(FUNCTION_TYPE) && !node.has(TYPE_PARAMETERS),
    )?;
    let uses = cx.shared(|| PrivateTypeUses::in_library(&node.tree_top(), cx));
    require(Option::as_ref(&uses)?.0.get(name.text()).is_none_or(|&count| count < 2))?;
    Some(RULE.warning(
        &name,
        format!("`{name}` is used at most once, so its type can be written in place"),
    ))
}

#[derive(Default)]
struct PrivateTypeUses(FxHashMap<String, usize>);

impl PrivateTypeUses {
    /// `None` if a file of the library cannot be read.
    fn in_library(root: &SyntaxNode, cx: &Context) -> Option<Self> {
        let library = library_file(root, cx)?;
        let mut uses = PrivateTypeUses::default();
        for file in parts_of(cx.resolver(), &library).into_iter().chain([Some(library)]) {
            // The check of that file tells why it cannot be read.
            let parse = cx.resolver().parse(file?).ok()?.1.downcast::<Dart>()?;
            let names = parse.all::<ast::NamedType>().filter_map(|it| it.name());
            for name in names.filter(|it| it.text().starts_with('_')) {
                *uses.0.entry(name.text().to_owned()).or_default() += 1;
            }
        }
        Some(uses)
    }
}
