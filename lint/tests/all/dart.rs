//! The edges of Dart's rules.

use crate::assert_marked;

#[track_caller]
pub(crate) fn check(rule: &str, text: &str) {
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
    // Only a comment's own marks are no path.
    check("lines-longer-than-80-chars", &format!("/*\n// {filler}\n*/\n// {filler} */"));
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

#[test]
fn the_first_default_is_allowed_after_other_assignments() {
    check(
        "parameter-assignments",
        "void f(int a, int b, void g(), [int? c]) {
  c = 1; //!
  c ??= 2;
  c ??= 3; //!
  [a] = [1]; //!
  [[b]] = [[1]];
  g = () {};
}
class A {
  A(int d) : assert(d++ > 0) {}
}",
    );
}

#[test]
fn a_local_function_is_seen_after_its_declaration_and_its_parameters_are_not() {
    check(
        "prefer-final-locals",
        "void f() {
  var a = 0; //!
  var b = 0;
  void g(int a) { a++; }
  void h(int b) {}
  b++;
}",
    );
}

#[test]
fn patterns_are_judged_as_the_analyzer_judges_them() {
    let text = |flat, nested| {
        format!(
            "void f(List all) {{
  for (var (a, b) in all) {{}} {flat}
  for (var (a, _) in all) {{}} {nested}
  for (var [[a]] in all) {{}} {nested}
  for (var (a, b) in all) {{ a++; }}
  for (final (a, b) in all) {{}}
  final (c, d) = switch (all) {{ [int e] => (e, e) }};
}}"
        )
    };
    check("prefer-final-in-for-each", &text("//!", ""));
    check("prefer-final-locals", &text("//!", "//!"));
}

#[test]
fn a_jump_to_the_label_of_its_own_try_is_allowed() {
    check(
        "control-flow-in-finally",
        "void f() {\nown: try {} finally { break own; }\nouter: { try {} finally { break outer; } } //!\n}",
    );
}

#[test]
fn a_quote_may_be_written_by_its_number() {
    check("prefer-single-quotes", r#"var a = "\x27", b = "\u0027", c = "\u{27}";"#);
    check("prefer-single-quotes", r#"var a = "\\x27"; //!"#);
    check("avoid-escaping-inner-quotes", "var a = '\\x27'; //!\nvar b = '\\'\\x22';");
}

#[test]
fn a_dropped_first_line_has_no_escapes() {
    check(
        "unnecessary-string-escapes",
        r#"var a = """\ \
\a"""; //!"#,
    );
}

#[test]
fn a_part_is_judged_by_the_name_of_its_library() {
    for (part, library, mark) in [("b.g.dart", "Big.dart", "//!"), ("Big.dart", "b.dart", "")] {
        let (own, whole) = (format!("part of '{library}'; {mark}"), format!("part '{part}';"));
        assert_marked(
            "dart/file-names",
            &[(&format!("/{part}"), &own), (&format!("/{library}"), &whole)],
        );
    }
}

#[test]
fn a_part_that_gives_only_a_name_finds_its_library_above_it() {
    let library = ("/lib/Big.dart", "library big;\npart 'src/a.dart';");
    let files = [("/lib/src/a.dart", "part of big; //!"), library, ("/pubspec.yaml", "name: p")];
    assert_marked("dart/file-names", &files);
}

#[test]
fn only_the_first_word_of_a_library_may_start_with_underscores() {
    check("library-names", "library __1.b_;");
    check("library-names", "library a._b; //!");
}

#[test]
fn a_setter_only_wraps_a_field_of_its_own_type() {
    check(
        "unnecessary-getters-setters",
        "class A {
  var _a, _b;
  get a => _a; //!
  set a(dynamic value) => _a = value;
  int get b => _b;
  set b(int value) => _b = value;
  int _c = 0;
  num get c => _c; //!
  set c(int value) => _c = value;
  var _d = 0;
  int get d => _d; //!
  set d(int value) => _d = value;
}",
    );
}

#[test]
fn a_function_that_is_called_at_once_hugs_only_with_arguments_on_one_line() {
    check(
        "require-trailing-commas",
        "// @dart = 3.6\nvar f;\nvar a = f(() {\n}());\nvar b = f((c) {}(\n1,\n)); //!",
    );
}

#[test]
fn a_field_of_underscores_is_reported_in_its_constructor() {
    check("unnecessary-underscores", "class A {\nint __;\nA(this.__); //!\n}");
}

#[test]
fn a_parameter_after_an_initializing_one_may_start_with_an_underscore() {
    check(
        "no-leading-underscores-for-local-identifiers",
        "class B { B([int? y]); }
        class A extends B {
          int? x;
          A.a(int _a, this.x); //!
          A.b(this.x, [int? _b]);
          A.c(super.y, int _c);
          A.d(this.x, void f(int _d)); //!
        }",
    );
}
