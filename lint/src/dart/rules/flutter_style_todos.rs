use crate::dart::prelude::*;

rule! {
    /// A to-do comment is not of the form `// TODO(name): message`.
    ///
    /// Bad:
    /// ```dart
    /// // TODO: cache this.
    /// ```
    /// Good:
    /// ```dart
    /// // TODO(ada): cache this.
    /// ```
    RULE = "dart/flutter-style-todos", dart[SOURCE_FILE] => check;
}

fn check(_: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let malformed = cx
        .comments()
        .iter()
        .filter(|it| is_todo(cx.text_of(*it)) && !is_well_formed(cx.text_of(*it)));
    malformed.map(|it| RULE.warning(it, "write this as `// TODO(name): message`")).collect()
}

fn is_todo(comment: &str) -> bool {
    let body = comment.trim_start_matches('/').trim_start();
    let word = body.split(|it: char| !it.is_ascii_alphanumeric() && it != '_').next();
    word.is_some_and(|it| it.eq_ignore_ascii_case("todo"))
}

fn is_well_formed(comment: &str) -> bool {
    let Some((name, _)) = comment
        .strip_prefix("//")
        .and_then(|it| it.trim_start().strip_prefix("TODO(")?.split_once("): "))
    else {
        return false;
    };
    name.starts_with(|it: char| it.is_ascii_alphanumeric())
        && name.chars().all(|it| it.is_ascii_alphanumeric() || "-.".contains(it))
}
