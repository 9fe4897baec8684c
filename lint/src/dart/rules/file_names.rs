use crate::dart::library::library_file;
use crate::dart::naming::is_snake_case;
use crate::dart::prelude::*;

rule! {
    /// A file's name is not in `lowercase_with_underscores`.
    ///
    /// A name with a further dot, such as `User.g.dart`, is not judged. In a part, the name of its library's file is
    /// judged.
    ///
    /// Bad:
    /// ```dart
    /// // lib/TextBox.dart
    /// ```
    /// Good:
    /// ```dart
    /// // lib/text_box.dart
    /// ```
    RULE = "dart/file-names", dart[SOURCE_FILE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let library = library_file(node, cx)?;
    let name = library.file_name()?.to_str()?;
    let stem = name.strip_suffix(".dart").filter(|it| !it.is_empty() && !it.contains('.'))?;
    require(!is_snake_case(&stem.replace('_', "a")))?;
    Some(
        RULE.warning(
            TextRange::default(),
            format!("`{name}` is not in lowercase_with_underscores"),
        ),
    )
}
