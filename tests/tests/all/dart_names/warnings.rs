//! What `check --lint` adds.

use super::{MAIN, checks, lints, resolver};

#[test]
fn plain_check_gives_none() {
    checks("import 'dart:io' show Nope; import 'dart:io' show Nope; _f() { var a; } ==>");
}

#[test]
fn an_import_must_give_something_that_is_used() {
    lints(
        "import 'dart:io'; import 'dart:math'; var a = pi; ==> unused-import 'dart:io'
        import 'dart:io' as p; import 'dart:math' as p; var a = p.pi; ==> unused-import 'dart:io'
        import 'dart:io';⏎/// A [File].⏎var a; ==>
        import 'dart:io';⏎/// A `[File]`, or a [File](x).⏎var a; ==> unused-import 'dart:io'
        import 'dart:math'; f(pi) => pi; ==> unused-import 'dart:math'
        import 'dart:math'; part 'a.dart'; | a.dart: part of 'main.dart'; var a = pi; ==>
        import 'dart:math'; import 'a.dart'; var a = pi; | a.dart: var pi; ==> unused-import 'dart:math'
        import 'a.dart'; var a = 1.twice; | a.dart: extension E on int { get twice => 2; } ==>
        import 'a.dart'; var a = 1.isOdd; | a.dart: extension E on int { get twice => 2; } ==> unused-import 'a.dart'
        import 'a.dart'; var a = -''; | a.dart: extension E on String { operator -() => 2; } ==>
        import 'package:kit/kit.dart' as kit; ==>
        import 'dart:io'; var a = Fiel; ==> undefined-name Fiel
        import 'dart:math'; import 'dart:math'; var a = pi; ==> duplicate-import 'dart:math'
        export 'dart:math'; export 'dart:math'; ==> duplicate-export 'dart:math'
        import 'a.dart'; import 'b.dart'; var x = [a, b]; | a.dart: var a; | b.dart: export 'a.dart'; var b; ==> unnecessary-import 'a.dart'
        import 'a.dart'; import 'b.dart'; var x = a; | a.dart: var a; | b.dart: export 'a.dart'; ==>
        import 'dart:math' show pi, e, tau, pi; var a = pi; ==> unused-shown-name e, not-exported tau, duplicate-combinator pi
        export 'a.dart' hide b; | a.dart: export 'package:kit/kit.dart'; ==>",
    );
}

#[test]
fn what_only_its_library_can_see_must_be_used_there() {
    lints(
        "class _A { _A? next; } _f() => _f(); ==> unused-element _A, unused-element _f
        var _a = 0, _b = 0; f() { _a++; return _b++; } ==> unused-element _a
        class A { var _a, _b; A(this._a); _m() {} f(x) => x._b; } ==> unused-element _a, unused-element _m
        class A { _m() {} f() => _m(); } class B extends A { _m() {} } ==>
        class _A { static var a; var b; } var x = _A(); ==> unused-element a
        enum _E { a, b } enum _F { a } var x = [_E.a, _F.values]; ==> unused-element b
        enum _E { a } _E f() => .a; ==>
        class A { A._(); } class B { B(); B._(); } ==> unused-element _
        extension type T._(int _) { T() : this._(0); } extension type U._(int a) { external U(); } ==>
        extension on int { get a => 1; get b => 2; } var x = 1.a; ==> unused-element b
        @pragma('vm:entry-point') _f() {} ==>",
    );
}

#[test]
fn a_local_must_be_read() {
    lints(
        "f(unused) { var a = 0, b = 0, _ = 0; a = 1; a += 1; -a; print(b); } ==> unused-variable a
        f() { var a; a ??= 1; g() => g(); } ==> unused-element g
        f(x) { var (a, b) = x; var (c, d) = x; print(a); } ==> unused-variable c, unused-variable d
        f(x) { if (x case [var a, var b] when a) {} for (var c in x) {} } ==> unused-variable b, unused-variable c
        f() { try {} on Error catch (a) {} catch (b, c) {} } ==> unused-catch-variable a, unused-catch-variable c
        f() { a: for (;;) {} } ==> unused-label a",
    );
}

#[test]
fn the_analyzer_s_comments_and_options_hold() {
    lints(
        "// ignore: unused_import⏎import 'dart:io';⏎import 'dart:math'; ==> unused-import 'dart:math'
        import 'dart:io'; // ignore: other, UNUSED_IMPORT because⏎import 'dart:math'; ==> unused-import 'dart:math'
        var a = '// ignore_for_file: unused_element', _b; ==> unused-element _b
        // ignore_for_file: unused_field⏎class A { var _a; _m() {} } ==> unused-element _m
        // ignore_for_file: type=warning⏎_f() => a; ==> undefined-name a
        // ignore_for_file: type=lint⏎_f() {} ==> unused-element _f
        import 'dart:math' as m;⏎// ignore: undefined_prefixed_name⏎var a = m.later; ==>
        _f() { var a; } | ../analysis_options.yaml: analyzer: {errors: {unused_element: ignore}} ==> unused-variable a
        _f() { var a; } | ../base.yaml: analyzer: {errors: {unused_element: ignore, unused_local_variable: ignore}} | ../analysis_options.yaml: {include: base.yaml, analyzer: {errors: {unused_element: info}}} ==> unused-element _f",
    );
    let raised =
        resolver("_f() {} | ../analysis_options.yaml: analyzer: {errors: {unused_element: error}}");
    assert!(raised.lint(MAIN).has_errors() && !raised.check(MAIN).has_errors());
}
