use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A string of several lines starts on the line of its quotes.
    ///
    /// Bad:
    /// ```dart
    /// var s = """one
    /// two""";
    /// ```
    /// Good:
    /// ```dart
    /// var s = """
    /// one
    /// two""";
    /// ```
    RULE = "dart/leading-newlines-in-multiline-strings", dart[STRING_LITERAL, INTERPOLATED_STRING] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).contains('\n'))?;
    let [open, _] = Quoted::of(node, cx).filter(|it| it.is_multiline)?.quotes();
    let first_line =
        cx.text()[open.end().into()..].split(['\n', '\r']).next().filter(|it| !it.is_empty())?;
    // Dart drops a first line that is blank, but would keep it as the second.
    let fix = (!first_line.trim_matches([' ', '\t', '\\']).is_empty())
        .then(|| [TextEdit::insert(open.end(), cx.line_end())]);
    Some(RULE.warning(node, "this string should start with a line end").fixed_by("add one", fix))
}
