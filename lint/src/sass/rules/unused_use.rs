use tercet_resolve::Status;

use crate::sass::effects::has_effects;
use crate::sass::prelude::*;
use crate::sass::usage::{Words, normalized};

rule! {
    /// A `@use` gives neither a member that is used nor any CSS.
    ///
    /// One that configures its module, or whose module has any other effect, is not reported.
    ///
    /// Bad:
    /// ```scss
    /// @use "sass:math";
    /// a { top: 0; }
    /// ```
    /// Good:
    /// ```scss
    /// a { top: 0; }
    /// ```
    RULE = "sass/unused-use", sass[USE_RULE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let rule = ast::UseRule::cast(node.clone()).filter(|_| !node.has(CONFIGURATION))?;
    let (import, words) = (cx.imports().of_node(node).first()?, Words::of(cx));
    let file = match import.status {
        Status::Builtin => None,
        Status::File => Some(import.paths.first()?),
        _ => return None,
    };
    require(match rule.namespace() {
        // A string may name the module to `meta.module-variables()` and its like.
        Some(namespace) => {
            !words.namespaces.contains(&*namespace)
                && !words.values.contains(&normalized(&namespace))
        }
        None => {
            let module = cx.resolver().sass_module(file?);
            // What this file imports sees the members too, and a computed name may be any.
            let is_open =
                node.parent()?.descendants().any(|it| it.kind() == IMPORT_RULE) || words.has_lookup;
            module.is_complete
                && !is_open
                && !module.members.iter().any(|it| words.mentions(&it.name))
        }
    })?;
    require(!file.is_some_and(|file| has_effects(cx.resolver(), file)))?;
    let finding = RULE
        .warning(node, format!("nothing of `{}` is used, and it gives no CSS", import.specifier));
    // A `/* */` comment beside the rule is part of the output.
    let keeps_output =
        |edits: &Vec<TextEdit>| edits.iter().all(|edit| !cx.text_of(edit.range).contains("/*"));
    let alone = || (cx.text_of(node).ends_with(';')).then(|| replace(node, "").to_vec());
    Some(finding.fixed_by("remove it", node.remove().filter(keeps_output).or_else(alone)))
}
