//! The edges of Dart's rules that concern doc comments.

use crate::dart::check;

#[test]
fn markup_in_code_and_links_is_no_html() {
    check(
        "unintended-html-in-doc-comment",
        "/// <b>a</b> [List<int>] `<x>` <https://a.example> \\<x> a < b
/// A Set<int>. //!
///
///     List<int> a;
/// ```dart
/// List<int> a;
/// ```
void f() {}",
    );
}

#[test]
fn the_text_of_a_link_is_prose_and_four_spaces_start_code() {
    check(
        "unintended-html-in-doc-comment",
        "/// [a<int>](b) //!
/// [a][b<int>] //!
/// <no_scheme:a> //!
/// <!-- <x> --> <?a <y> ?> <br/> </b >
///
///    List<int> a;
///   List<int> b; //!
class A<
  /// A Set<int>. //!
  T> {
  void f() {
    /// A Set<int>.
    void g() {}
  }
}",
    );
}

#[test]
fn a_span_in_a_block_comment_may_take_several_lines() {
    check("unintended-html-in-doc-comment", "/**\n * `a\n * <x>`\n * <y //!\n * z>\n */\nvar a;");
}

#[test]
fn a_long_fence_is_never_closed() {
    check(
        "missing-code-block-language-in-doc-comment",
        "/// ````dart\n/// ````\n/// ```\n/// ```\nvar a;",
    );
}

#[test]
fn a_dangling_comment_is_reported_at_its_start_or_before_its_gap() {
    let rule = "dangling-library-doc-comments";
    check(rule, "/// One. //!\n/// Two.\n\nvar a;");
    check(rule, "/// One. //!\n/// Two.\n// Three.\n\nvar a;");
    check(rule, "/// One.\n/// Two. //!\n\n/// Three.\nvar a;");
    check(rule, "/// One.\n@deprecated\n\nvar a;");
}

#[test]
fn a_whole_declaration_is_reported_at_its_doc_comment() {
    check("directives-ordering", "export 'dart:math';\n/// Files. //!\n\nexport 'dart:io';");
    check("use-string-in-part-of-directives", "/// A piece. //!\npart of whole;");
    let text = "class A {\n  A(\n    /// Unused. //!\n    void f(),\n  );\n}";
    check("avoid-unused-constructor-parameters", text);
    check("use-function-type-syntax-for-parameters", text);
}
