//! Nothing is reported that code which cannot be read could make right.

use super::{MAIN, checks, lints, resolver};

#[test]
fn an_absent_package_may_declare_any_public_name_that_its_import_lets_through() {
    checks(
        "import 'package:kit/kit.dart'; Widget f() => Text(_own); ==> undefined-name _own
        import 'package:kit/kit.dart' show Text; var a = [Text, Row]; ==> undefined-name Row
        import 'package:kit/kit.dart' as kit; var a = [kit.Text, Text]; ==> undefined-name Text
        import 'package:kit/kit.dart'; ui.Color? a; ==> undefined-name ui
        import 'a.dart'; var a = Text; | a.dart: export 'package:kit/kit.dart'; ==>
        import 'package:kit/kit.dart' as kit; class A { f() => extended(); static g() => extended(); } ==> undefined-name extended
        import 'dart:math'; import 'package:kit/kit.dart'; var a = Point.origin; ==>
        import 'dart:io'; import 'dart:html'; import 'package:kit/kit.dart'; File? a; ==>
        import 'package:kit/kit.dart'; class A extends B { m(); f() { super.g(); x = 1; } get x => 1; } ==>
        import 'package:kit/kit.dart'; class A { A(a); } var a = [A(), A.b]; ==> arguments A, undefined-member b",
    );
}

#[test]
fn a_missing_part_may_declare_and_use_anything() {
    lints(
        "import 'dart:io'; part 'main.g.dart'; _spare() {} class A with _$A { f() => [_$read, other]; } ==>
        import 'a.dart'; var a = provider; | a.dart: part 'a.g.dart'; ==>
        import 'dart:math' show e, pi; import 'package:kit/kit.dart' show pi; var a = e + pi; ==>
        import 'a.g.dart'; import 'dart:io'; var a = b; ==> unused-import 'dart:io'
        part 'main.g.dart'; f() { var a; } ==> unused-variable a",
    );
}

#[test]
fn a_syntax_error_or_a_missing_file_has_no_echo() {
    checks(
        "import 'gone.dart'; var a = b; ==> import/not-found 'gone.dart'
        import 'a.dart'; var a = [b, A.c]; | a.dart: class A {} 1 ==> syntax/expected 1
        part of nowhere; var a = b; f(c, c) {} ==> duplicate-definition c",
    );
}

#[test]
fn any_branch_of_a_conditional_import_may_be_taken() {
    checks(
        "import 'a.dart' if (dart.library.io) 'b.dart'; var x = [a(1), b, c]; | a.dart: a() {} | b.dart: a(x) {} var b; ==> undefined-name c",
    );
}

#[test]
fn the_platform_may_be_older_or_newer_than_the_table() {
    checks(
        "// @dart = 2.19⏎CastError? a; var b = List(); ==>
        CastError? a; ==> undefined-name CastError
        import 'dart:ui'; var a = [Offset.zero, Offset.later, Later, later]; ==> undefined-name later
        // @dart = 3.13⏎import 'dart:io'; var a = [Later, int.later]; ==>",
    );
}

#[test]
fn a_report_counts_the_names_that_were_not_judged() {
    let unjudged = |case| resolver(case).check(MAIN).unchecked.names;
    assert_eq!(unjudged("import 'package:kit/kit.dart'; Widget f(int a) => Text(a, f);"), 2);
    assert_eq!(unjudged("int f(int a) => f(a);"), 0);
}

#[test]
fn a_dependency_is_read_where_it_lies() {
    let config = r#"{"configVersion":2,"packages":[{"name":"p","rootUri":"..","packageUri":"lib"},{"name":"kit","rootUri":"../.cache/kit"}]}"#;
    checks(&format!(
        "import 'package:kit/kit.dart'; var a = [Text, Row]; | ../.cache/kit/kit.dart: class Text {{}} | ../.dart_tool/package_config.json: {config} ==> undefined-name Row"
    ));
}
