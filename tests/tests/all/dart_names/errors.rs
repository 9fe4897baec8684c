//! What `check` says of code that can be read whole. Each verdict of an error or of none is that of Dart 3.12's analyzer.

use tercet_syntax::apply_edits;

use super::{MAIN, checks, resolver};

#[test]
fn a_local_is_in_scope_in_its_whole_block_and_no_further() {
    checks(
        "f(a) { var b = a; { var a = b; print(a); } } ==>
        f() { { var a = 1; } print(a); } ==> undefined-name a
        var a = 1; f() { print(a); var a = 2; } ==> used-before-declaration a
        f() { var a = a; } ==> used-before-declaration a
        f() { g(); g() => g(); } ==> used-before-declaration g
        f(a) { var a = 1; } ==>
        f(a, a) {} ==> duplicate-definition a
        f<T, T>() {} ==> duplicate-definition T
        f() { var a = 1; a() {} } ==> duplicate-definition a
        f(x) { for (var x in x) { var x = 1; } } ==>
        f() { for (var i = 0; ;) {} i; } ==> undefined-name i
        f() { try {} catch (e, e) {} } ==> duplicate-definition e
        f(int int) {} ==>
        f(_, _) { var _ = 1; print(_); } ==> undefined-name _
        // @dart = 3.6⏎f(_) => _; g(_, _) {} ==> duplicate-definition _
        f() => '$a ${b}'; ==> undefined-name a, undefined-name b",
    );
}

#[test]
fn a_pattern_declares_its_variables_for_its_guard_and_its_body() {
    checks(
        "f(x) { if (x case [var a] when a > 0) print(a); else print(a); } ==> undefined-name a
        f(x) => switch (x) { (var a,) || [var a] => a, _ => 0 }; ==>
        f(x) => switch (x) { (var a,) || [] => 1, _ => 0 }; ==> pattern []
        f(x) { var (a, a) = x; } ==> pattern a
        f(x) { var (:a, a: b) = x; } ==> pattern a
        f(x) { switch (x) { case [var a]: case (var a,): print(a); } } ==>
        f(x) { switch (x) { case [var a]: case 1: print(a); } } ==> pattern a
        f(x) { for (final (a, b) in x) { a = b; } } ==> read-only a
        f(x) { var a; (a, b) = x; } ==> undefined-name b
        f(x) { if (x case [..., ...]) {} if (x case {}) {} } ==> pattern ..., pattern {}",
    );
}

#[test]
fn a_jump_needs_a_label_that_it_can_reach() {
    checks(
        "f() { a: for (;;) { b: { break b; } continue a; } } ==>
        f() { for (;;) { break a; } } ==> label a
        f() { a: for (;;) { () { break a; }; } } ==> label a
        f() { a: { for (;;) { continue a; } } } ==> label a
        f(x) { switch (x) { case 1: continue a; a: case 2: break a; } } ==> label a",
    );
}

#[test]
fn a_member_is_found_in_the_class_then_in_the_library_then_in_its_supertypes() {
    checks(
        "class A { m() {} } mixin M { n() {} } class B extends A with M { f() => [m, n, toString]; } ==>
        abstract class A { m(); } mixin M on A { f() => [m(), super.m(), n()]; } ==> undefined-name n
        class A { f() => [m(), this.m()]; } extension on A { m() {} } ==>
        extension E on List { f() => [length, lenth]; } ==> undefined-name lenth
        extension type T(List it) implements Iterable { f() => [it, length]; } ==>
        enum E { a; f() => [a, index, name, values]; } ==>
        class A { m() {} } typedef T = A; class B extends T { f() => m(); } ==>
        class A { static m() {} } class B extends A { f() => m(); } ==> undefined-name m
        class A { var x; static f() => x; } ==> misused-name x
        class A { var x; var y = x; late var z = x; } ==> misused-name x
        class A { f() => [this.x, super.f()]; } ==> undefined-member x, undefined-member f
        class A<T> { static T? x; } ==> misused-name T
        import 'a.dart'; class B extends A { f() => _m(); } | a.dart: class A { _m() {} } ==> undefined-name _m
        class A { set x(v) {} } class B extends A { get x => 1; f() { x = x; } } ==>",
    );
}

#[test]
fn a_type_has_static_members_and_constructors() {
    checks(
        "class A { A.b(); static var c; } var x = [A.b(), A.c, A.b, A.d]; ==> undefined-member d
        class A { A.b(); } var x = A(); ==> undefined-member A
        class A { m() {} } var x = A.m; ==> undefined-member m
        class A<T> { A.b(); } typedef B = A<int>; var x = [A<int>.b(), B.b(), new B.c()]; ==> undefined-member c
        enum E { a; factory E.of() => a; } var x = [E.a, E.values, E.b]; ==> undefined-member b
        var x = [int.parse('1'), List.filled(1, 1), int.pares]; ==> undefined-member pares
        class A { A.b(); } class B extends A {} ==> undefined-member B
        class A { A.b() : this.c(); factory A.d() = A.e; } ==> undefined-member c, undefined-member e
        abstract class A { A(); factory A.b() = B; } class B extends A {} var x = [A.b(), A()]; ==> misused-name A
        class A { A(int x); } mixin M {} class B = A with M; var x = B(1); ==>
        var v; v x; ==> misused-name v",
    );
}

#[test]
fn names_of_one_scope_must_differ_unless_they_are_a_getter_and_a_setter() {
    checks(
        "class A {} class A {} ==> duplicate-definition A
        get a => 1; set a(v) {} final b = 1; set b(v) {} ==>
        var a; set a(v) {} ==> duplicate-definition a
        part 'a.dart'; f() {} | a.dart: part of 'main.dart'; var f; ==> duplicate-definition f
        class A { var a; a() {} } ==> duplicate-definition a
        class A { operator -() => 1; operator -(b) => 1; A.a(); a() {} } ==>
        class A { static var a; a() {} } ==> conflicting-name a
        class A { A(); A(); } ==> conflicting-name A
        enum E { a, a, values } ==> duplicate-definition a, conflicting-name values
        class A<T> { var T; } ==> conflicting-name T
        import 'dart:math' as a; var a; ==> conflicting-name a
        var r = (a: 1, a: 2); ==> conflicting-name a",
    );
}

#[test]
fn imports_give_what_their_libraries_export() {
    checks(
        "import 'a.dart' as p; var x = [p.b, p.c, b]; | a.dart: export 'b.dart' hide c; | b.dart: var b, c; ==> undefined-name c, undefined-name b
        import 'a.dart' show a; var x = [a, b]; | a.dart: var a, b; ==> undefined-name b
        import 'a.dart'; var x = _a; | a.dart: var _a; ==> undefined-name _a
        import 'a.dart'; var x = b; | a.dart: import 'b.dart'; | b.dart: var b; ==> undefined-name b
        import 'a.dart'; var x = [a, b]; | a.dart: export 'b.dart'; var a; | b.dart: export 'a.dart'; var b; ==>
        import 'b.dart'; var x = [a, c]; | a.dart: export 'b.dart'; var a, c; | b.dart: export 'a.dart' hide c; ==> undefined-name c
        import 'a.dart'; import 'b.dart'; var x = a; | a.dart: var a; | b.dart: var a; ==> ambiguous-import a
        import 'a.dart'; import 'b.dart'; var a, x = a; | a.dart: var a; | b.dart: var a; ==>
        import 'a.dart'; import 'b.dart'; var x = a; | a.dart: var a; | b.dart: export 'a.dart'; ==>
        import 'dart:math'; import 'a.dart'; var x = max(); | a.dart: max() {} ==>
        export 'a.dart'; export 'b.dart'; | a.dart: var a; | b.dart: var a; ==> ambiguous-export 'b.dart'
        export 'a.dart'; export 'b.dart'; var a; | a.dart: var a; | b.dart: var b; ==>
        import 'dart:core' as core; core.int? a; int? b; ==> undefined-name int
        import 'dart:math' as m; var x = m; ==> misused-name m
        import 'a.dart' deferred as p; var x = p.loadLibrary(); p.A? y; | a.dart: class A {} ==> misused-name A
        library l; import 'dart:math'; part 'src/a.dart'; | src/a.dart: part of l; var x = [pi, tau]; ==> undefined-name tau",
    );
}

#[test]
fn a_call_gives_what_its_declaration_takes() {
    checks(
        "f(a, [b]) {} var x = [f(1), f(1, 2), f(), f(1, 2, 3)]; ==> arguments f, arguments f
        f({required a, b}) {} var x = [f(a: 1), f(b: 1), f(a: 1, c: 1)]; ==> arguments f, arguments c
        f({a}) {} var x = f(a: 1, a: 2); ==> arguments a
        f() { g(a) {} g(); } ==> arguments g
        class A { var _a; A({this._a}); } var x = A(a: 1); ==>
        class A { A(a, {required b}); } class B extends A { B(super.a, {super.b}); B.c(super.a); } ==> arguments c
        enum E { a(1), b; const E(x); } ==> arguments b
        class A<T> {} A<int, int>? x; ==> arguments A",
    );
}

#[test]
fn an_inherited_method_is_miscalled_only_if_every_supertype_refuses_the_call() {
    checks(
        "class A { m(a) {} } class B extends A { f() => [m(1), m(), super.m(1, 2)]; } ==> arguments m, arguments m
        class A { m() {} } class B { m([a]) {} } abstract class C implements A, B { f() => m(1); } ==>
        class A { m() {} } class B extends A { m([a]) => super.m(a); } ==> arguments m
        import 'package:kit/kit.dart'; class A { m() {} } abstract class B implements A, Kit { f() => m(1); } ==>
        abstract class A extends Iterable { f() => [take(1), take()]; } ==> arguments take",
    );
}

#[test]
fn the_platform_has_signatures_and_modifiers() {
    checks(
        "var a = [print(1), print(), int.parse('1', radix: 2), int.parse('1', base: 2)]; ==> arguments print, arguments base
        var a = [StateError('a'), StateError(), Duration(days: 1), Duration(1)]; ==> arguments StateError, arguments Duration
        class A extends StateError {} class B extends StateError { B(super.message); } ==> arguments A
        Map<int>? a; Map<int, int>? b; ==> arguments Map
        const a = [Duration.zero, Duration(), identical(1, 1), bool.fromEnvironment('a'), double.nan]; ==>
        const a = [StringBuffer(), BigInt.one]; ==> not-constant StringBuffer, not-constant one
        var a = [Iterable(), Iterable.empty(), Exception()]; ==> misused-name Iterable
        class A extends Comparable { compareTo(b) => 0; } abstract class B with Error {} ==> supertype Comparable, supertype Error
        // @dart = 2.19⏎abstract class A extends Comparable {} var a = print(); ==>",
    );
}

#[test]
fn a_class_needs_a_body_for_each_member_of_its_own_and_of_the_platform() {
    checks(
        "class A { b(); a(); get c; } ==> missing-implementation b, missing-implementation a, missing-implementation c
        abstract class A { a(); } class B extends A { b(); } ==> missing-implementation B, missing-implementation b
        class A implements Comparable {} enum E implements Comparable { a; compareTo(b) => 0; } ==> missing-implementation A
        class A extends Iterable {} class B extends Iterable { get iterator => throw 1; } ==> missing-implementation A
        class A implements Iterable { get iterator => throw 1; } ==> missing-implementation A
        mixin M on Enum {} enum E with M { a } class A implements Exception {} ==>",
    );
}

#[test]
fn a_reference_that_repeats_another_is_judged_in_its_own_place() {
    checks(
        "f(a) {} var x = [f(1), f(), f(1), f()]; ==> arguments f, arguments f
        class A { m() {} f() => m(); } class B { f() => m(); } ==> undefined-name m
        class A { var x; f() => x; static g() => x; } ==> misused-name x
        var a = 1, b = a; const c = a; ==> not-constant a
        int a = 1; int b; ==> initialization b",
    );
}

#[test]
fn variables_and_fields_get_values_once() {
    checks(
        "const a; ==> initialization a
        final a; int b; int? c; late int d; ==> initialization a, initialization b
        typedef N = int?; N a; f([N b, int c]) {} ==> initialization c
        abstract class A { m([int a]); } ==>
        f([int? Function() a, Function()? b, (int,) c, (int,)? d, int? e(), g()?]) {} ==> initialization a, initialization c, initialization e
        void Function() a; class A { (int,) b; A({this.b}); } ==> initialization a, initialization b
        extension type T(int a) { T.b(); T.c(this.a); T.d() : a = 1; T.e() : this(1); } ==> initialization b
        f({required a = 1}) {} ==> initialization = 1
        class A { final a; A(); A.b(this.a); A.c() : a = 1; A.d() : this.c(); } ==> initialization A
        class A { int a; A({this.a}); } ==> initialization a
        class A { A(this.a); } ==> initialization a
        class A { var a; A(this.a) : a = 1; } ==> initialization a
        class A { var a; A() : super(), a = 1; } ==> initialization a = 1
        f(final a) { a = 1; final b; b = 1; const c = 1; c++; } ==> read-only a, read-only c
        final a = 1; class A { final b = 1; f() { a = 2; b = 2; f = 2; } } ==> read-only a, read-only b, read-only f
        class A { late final a; var b; A(this.b) { a = 1; b = 2; } } ==>",
    );
}

#[test]
fn a_constant_is_made_of_constants() {
    checks(
        "const a = 'a'; f() {} const b = [a.length, f, identical(a, a)]; ==>
        var a = 1; const b = a; ==> not-constant a
        f(a) => const [a]; ==> not-constant a
        class A {} const a = A(); ==> not-constant A
        class A { A(); } class B extends A { const B(); } ==> not-constant B
        class A { const A(a); } class B extends A { const B(a) : super(a); } ==>
        class A { var a; const A(); } ==> invalid-member A",
    );
}

#[test]
fn some_constructs_have_a_meaning_only_in_some_places() {
    checks(
        "f() { try {} on Error { rethrow; } rethrow; } ==> invalid-context rethrow;
        f() { try {} catch (e) { () { rethrow; }; } } ==> invalid-context rethrow;
        var a = this; class A { static f() => super.a; } ==> invalid-context this, invalid-context super
        class A { var x; m(this.x) {} } ==> invalid-context this.x
        class A { A() { () { return 1; }; return 1; } } ==> invalid-context return 1;
        class A { const a = 1; operator +() => 1; } ==> invalid-member a, invalid-member +
        extension E on int { var a; } enum F { a; int b = 0; } ==> invalid-member a, invalid-member b
        var a = [9223372036854775807, -9223372036854775808, 0xFFFFFFFFFFFFFFFF]; double b = 9223372036854775808; ==>
        var a = 9223372036854775808, b = [9223372036854775809]; ==> integer-range 9223372036854775808, integer-range 9223372036854775809",
    );
}

#[test]
fn a_subtype_obeys_its_supertypes() {
    checks(
        "class A extends B {} class B extends A {} ==> supertype A, supertype B
        class A extends int {} ==> supertype int
        class A {} class B with A {} mixin M {} class C extends M {} ==> supertype A, supertype M
        class A {} class B implements A, A {} ==> supertype A
        import 'a.dart'; class B extends S {} class C implements I {} class D extends I {} | a.dart: sealed class S {} interface class I {} ==> supertype S, supertype I
        base class A {} class B extends A {} final class C extends A {} ==> supertype A
        class A { m(); } ==> missing-implementation m
        class A { var a; } class B implements A { get a => 1; } ==> missing-implementation B
        abstract class A { m(); } mixin M { m() {} } class B extends A with M {} ==>
        abstract class A { m(); } class B extends A { noSuchMethod(i) {} } ==>",
    );
}

#[test]
fn an_undefined_name_gets_a_near_one_or_an_import() {
    let fixed = |case| {
        let report = resolver(case).check(MAIN);
        let fix = report.diagnostics[0].fix.clone().unwrap();
        assert!(!fix.is_safe);
        apply_edits(report.source.text(), fix.edits).unwrap()
    };
    assert_eq!(fixed("f(count) => cuont;"), "f(count) => count;");
    assert_eq!(
        fixed("class A extends Error { f() => stackTrac; }"),
        "class A extends Error { f() => stackTrace; }"
    );
    assert_eq!(
        fixed("import 'dart:math' as m; var a = m.sqrtt;"),
        "import 'dart:math' as m; var a = m.sqrt;"
    );
    assert_eq!(fixed("var a = int.pasre;"), "var a = int.parse;");
    assert_eq!(
        fixed("// Top.⏎⏎/// Doc.⏎Timer? a;"),
        "// Top.\n\nimport 'dart:async';\n\n/// Doc.\nTimer? a;"
    );
    assert_eq!(
        fixed("import 'dart:io'; // Why.⏎Cart? a; | src/cart.dart: class Cart {}"),
        "import 'dart:io'; // Why.\nimport 'package:p/src/cart.dart';\nCart? a;"
    );
}

#[test]
fn long_chains_and_deep_nests_overflow_no_stack() {
    let chain: String =
        (0..3000).map(|n| format!(" | f{n}.dart: export 'f{}.dart';", n + 1)).collect();
    checks(&format!(
        "import 'f0.dart'; var x = [a, b];{chain} | f3000.dart: var a; ==> undefined-name b"
    ));
    checks(&format!(
        "f(a) => {}b{}; ==> undefined-name b",
        "f(() => ".repeat(120),
        ")".repeat(120)
    ));
    checks(&format!("f(a) => b{}; ==> undefined-name b", ".c()".repeat(300)));
}
