//! The edges of Dart's rules.

use crate::assert_marked;

#[track_caller]
fn check(rule: &str, text: &str) {
    assert_marked(&format!("dart/{rule}"), &[("/a.dart", text)]);
}

#[test]
fn an_assignment_counts_only_for_the_variable_in_scope() {
    check(
        "prefer-final-locals",
        "void f(Object o) {
  var a = 0; //!
  { var a = 1; a++; }
  var b = 0;
  () { (b, _) = (1, 2); };
  var c = 0;
  if (o case final int c) {} else { c = 1; }
  switch (o) {
    case [int d]:
    case (int d,):
      d = 1;
    case int d: //!
      print(d);
  }
}",
    );
}

#[test]
fn a_jump_within_a_finally_is_allowed() {
    check(
        "control-flow-in-finally",
        "void f(int a) {
  for (;;) {
    try {} finally {
      for (;;) { break; }
      inner: { break inner; }
      () { return; };
      switch (a) { case 1: continue; } //!
    }
  }
}",
    );
}

#[test]
fn a_long_line_is_excused_by_a_path() {
    let filler = "a".repeat(80);
    let accents = "é".repeat(77);
    let text = format!(
        "var {filler}; //!\n// {filler}/\nvar a = '{filler}/';\nvar b = '''\n{filler}a''';\n// {accents}"
    );
    check("lines-longer-than-80-chars", &text);
}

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
fn a_private_alias_may_be_used_in_a_part() {
    let text = "part 'b.dart';\ntypedef _A = void Function();\ntypedef _B = void Function(); //!\n_A? a;\n_B? b;";
    assert_marked(
        "dart/avoid-private-typedef-functions",
        &[("/a.dart", text), ("/b.dart", "part of 'a.dart';\n_A? c;")],
    );
}

#[test]
fn a_parameter_that_starts_null_may_be_given_a_default() {
    check(
        "parameter-assignments",
        "void f(int a, List<int> list, {int? b, int? c}) {
  b ??= 1;
  b ??= 2; //!
  c = 1; //!
  list[a++] = 0;
  (int d) { d++; }; //!
}",
    );
}

#[test]
fn a_loop_outside_all_functions_need_not_be_final() {
    check(
        "prefer-final-in-for-each",
        "var a = [for (var b in [1]) b];\nf() => [for (var b in a) b]; //!",
    );
}

#[test]
fn a_throw_that_an_inner_try_may_catch_is_allowed() {
    check(
        "throw-in-finally",
        "void f() {\ntry {} finally {\ntry { throw 1; } catch (_) {}\nthrow 2; //!\n}\n}",
    );
}
