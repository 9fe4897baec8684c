//! The `tercet` command with a further rule for each language: `cargo run --example lint -- check --lint PATH...`

use std::process::ExitCode;

use tercet_lint::resolve::cue::BindingKind;
use tercet_lint::syntax::{AstNode, Diagnostic, NodeExt, cue, dart, sass};
use tercet_lint::{Context, Rule, rule};

const RULES: [Rule; 3] = [BANNED_CALL, SHADOWED, UNUSED_HIDDEN];

fn main() -> ExitCode {
    tercet::run_with_rules(RULES)
}

rule! {
    /// A statement calls a function that the rule's setting `names` lists. That is `print` unless it is set.
    BANNED_CALL = "example/banned-call", dart[EXPR_STMT] => banned_call;
}

fn banned_call(statement: &dart::SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let callee = dart::ast::CallExpr::cast(statement.first_child()?)?.callee()?;
    let banned: Vec<String> = match cx.setting(&BANNED_CALL, "names") {
        Ok(names) => names.unwrap_or_else(|| vec!["print".to_owned()]),
        Err(fault) => return Some(*fault),
    };
    let name = banned.iter().find(|name| *name == cx.text_of(callee.syntax()))?;
    let finding = BANNED_CALL.warning(callee.syntax(), format!("`{name}` is banned"));
    Some(match statement.remove() {
        Some(edits) => finding.with_unsafe_fix("remove the call", edits),
        None => finding,
    })
}

rule! {
    /// A local Sass variable hides a global one.
    ///
    /// In a block, `$gap: 0` makes a new variable and leaves the global `$gap` as it was.
    SHADOWED = "example/shadowed", sass[VARIABLE_DECL] => shadowed;
}

fn shadowed(declaration: &sass::SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = sass::ast::VariableDecl::cast(declaration.clone())?.name()?;
    let scopes = cx.resolver().sass_scopes(cx.path());
    let binding =
        |name: &sass::SyntaxToken| scopes.binding_at(cx.path(), name.text_range().start());
    let local = binding(&name).filter(|it| !it.is_top_level)?;
    local.declarations.first().filter(|first| first.range == name.text_range())?;
    let at_top =
        declaration.ancestors().last()?.children().filter_map(sass::ast::VariableDecl::cast);
    let global = at_top.filter_map(|it| it.name()).find(|it| it.text() == name.text())?;
    let message = format!("`{name}` hides the global variable, and does not set it");
    Some(SHADOWED.warning(name, message).with_label(global.text_range(), "here"))
}

rule! {
    /// A hidden CUE field is never used in its package.
    UNUSED_HIDDEN = "example/unused-hidden", cue[SOURCE_FILE] => unused_hidden;
}

/// Only its own package can use a hidden field: by name, which scopes tell, or in a selector.
fn unused_hidden(_: &cue::SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let scopes = cx.resolver().cue_scopes(cx.path());
    // A file that cannot be read is reported by its own check.
    let trees = scopes.files().filter_map(|file| cx.resolver().parse(file).ok()?.1.downcast());
    let selectors = trees.flat_map(|parse| parse.all::<cue::ast::SelectorExpr>());
    let mut used: std::collections::HashSet<_> =
        selectors.filter_map(|node| Some(node.selector()?.text().to_owned())).collect();
    // Structs unify, so a field that is used in one may be set in another.
    used.extend(scopes.bindings().filter(|it| !it.uses.is_empty()).map(|it| it.name.to_string()));
    let hidden =
        scopes.bindings().filter(|it| it.kind == BindingKind::Field && it.name.starts_with('_'));
    let places = hidden.filter(|it| !used.contains(&*it.name)).flat_map(|it| &it.declarations);
    let finding =
        |range| UNUSED_HIDDEN.warning(range, format!("`{}` is never used", cx.text_of(range)));
    places.filter(|place| *place.file == *cx.path()).map(|place| finding(place.range)).collect()
}

#[cfg(test)]
mod tests {
    use tercet_lint::Linter;
    use tercet_lint::resolve::{MemoryFileSystem, Options, Resolver};

    /// The messages about the first file.
    fn messages(files: &[(&str, &str)]) -> Vec<String> {
        let resolver =
            Resolver::new(MemoryFileSystem::from_iter(files.iter().copied()), Options::default());
        let linter = Linter::new().with_rules(super::RULES).selecting(["example"]);
        linter.lint(&resolver, files[0].0).diagnostics.iter().map(ToString::to_string).collect()
    }

    #[test]
    fn the_banned_names_are_a_setting() {
        let file = ("/a.dart", "void f() { print(1); f(); }");
        let with = |keys: &str| {
            messages(&[
                file,
                ("/tercet.toml", &format!("[lint.rules.'example/banned-call']\n{keys}")),
            ])
        };
        assert_eq!(with(""), ["warning[example/banned-call]: `print` is banned"]);
        assert_eq!(
            with("names = ['f']\nseverity = 'error'"),
            ["error[example/banned-call]: `f` is banned"]
        );
        assert!(with("names = 1")[0].starts_with("error[project/invalid-config]: `names` of"));
    }

    #[test]
    fn a_local_variable_that_hides_a_global_one_is_found_once() {
        let text = "$a: 0; $b: 0; $c: 0; x { $a: 1; $a: 2; $b: 1 !global; } @if $a { $c: 1; }";
        assert_eq!(
            messages(&[("/a.scss", text)]),
            ["warning[example/shadowed]: `$a` hides the global variable, and does not set it"]
        );
    }

    #[test]
    fn a_hidden_field_may_be_used_from_another_file() {
        let files = [
            ("/a.cue", "package p\n_a: 1\n_b: 2\nc: _d: 3"),
            ("/b.cue", "package p\ne: _a + c._d"),
        ];
        assert_eq!(messages(&files), ["warning[example/unused-hidden]: `_b` is never used"]);
    }
}
