//! Bindings, exports and unused members, as a program sees them.

use tercet_resolve::dart::{Binding, BindingKind, Location};
use tercet_syntax::TextSize;

use super::{MAIN, files, resolver};

/// The binding at the first `^` of `case`. It must have just the places that a `^` marks, and just the possible uses
/// that a `%` does.
#[track_caller]
fn binding(case: &str) -> Binding {
    let marked = |mark: char| {
        let in_file = |(path, text): (String, String)| {
            let offsets =
                text.match_indices(mark).map(|(at, _)| text[..at].replace(['^', '%'], "").len());
            offsets.map(|offset| (path.clone(), offset)).collect::<Vec<_>>()
        };
        let mut places: Vec<_> = files(case).into_iter().skip(3).flat_map(in_file).collect();
        places.sort();
        places
    };
    let sorted = |locations: &[Location]| {
        let mut places: Vec<_> = locations
            .iter()
            .map(|it| (it.file.display().to_string(), it.range.start().into()))
            .collect();
        places.sort();
        places
    };
    let (places, scopes) = (marked('^'), resolver(&case.replace(['^', '%'], "")).dart_scopes(MAIN));
    let found =
        scopes.binding_at(&places[0].0, TextSize::new(places[0].1 as u32)).expect(case).clone();
    assert_eq!(sorted(&[&*found.declarations, &found.uses].concat()), places, "{case}");
    assert_eq!(sorted(&found.possible_uses), marked('%'), "{case}");
    found
}

#[test]
fn a_binding_has_all_the_places_that_a_rename_must_change() {
    use BindingKind::*;
    for (kind, case) in [
        (Variable, "f() { var ^a = 1; { var a; } return '$^a' + ^a; }"),
        (
            Variable,
            "f(x) { switch (x) { case [var ^a] || (var ^a,): case {1: var ^a} when ^a: print(^a); } }",
        ),
        (Parameter, "/// Takes [^a].⏎f({^a}) => ^a; var x = f(^a: 1); g({a}) => g(a: 1);"),
        (Parameter, "f() { g({^a}) {} g(^a: 1); }"),
        (
            Parameter,
            "class A { A({^a}); } class B extends A { B({super.^a}); } class C { factory C({^a}) = B; } var x = C(^a: 1);",
        ),
        (TypeParameter, "class A<^T extends List<^T>> { ^T? a; f<T>(T b) {} }"),
        (Label, "f() { ^a: for (;;) { continue ^a; } }"),
        (Prefix, "import 'dart:io' as ^p; import 'dart:math' as ^p; ^p.File? a; var b = ^p.pi;"),
        (
            Class,
            "import 'b.dart' as p show ^A; p.^A a = p.^A.n(); | a.dart: class ^A { ^A(); ^A.n(); } | b.dart: export 'a.dart' show ^A;",
        ),
        (
            Constructor,
            "class A { A.^n(); A() : this.^n(); factory A.f() = A.^n; } var a = [A.^n, new A.^n()];",
        ),
        (
            Field,
            "class A { var ^a; A({this.^a}) : assert(^a); A.b() : ^a = 1; f() => this.^a + ^a; } var x = A(^a: 1);",
        ),
        (
            Method,
            "class A { ^m() {} } abstract class I { ^m(); } class B extends A implements I { f() => super.^m(); } class C { m() {} }",
        ),
        (Getter, "get ^a => 1; set ^a(v) {} f() { ^a = ^a; }"),
        (EnumValue, "/// See [E.^a].⏎enum E { ^a } var x = E.^a;"),
        (Function, "part 'a.dart'; ^_f() {} | a.dart: part of 'main.dart'; var x = ^_f;"),
        (
            Function,
            "import 'a.dart' if (dart.library.io) 'b.dart'; var x = ^f(); | a.dart: ^f() {} | b.dart: ^f() {}",
        ),
    ] {
        let found = binding(case);
        assert_eq!((found.kind, found.is_complete), (kind, true), "{case}");
    }
}

#[test]
fn a_binding_says_when_it_may_have_other_places() {
    for case in [
        "class A { ^m() {} } f(x) => x.%m() + x..%m();",
        "enum E { ^a } E x = .%a;",
        "class A { m({^a}) {} } f(x) => x.m(%a: 1);",
        "f(x) { var A(:^a) = x; return ^a; }",
        "class A { f() => %^m(); } extension on A { ^m() {} }",
        "import 'package:kit/kit.dart'; class A extends B { ^build() {} }",
        "part 'main.g.dart'; ^_f() {}",
        "import 'a.dart'; part 'main.g.dart'; | a.dart: class ^A {}",
        "class A { ^toString() => ''; }",
        "^int? a;",
    ] {
        assert!(!binding(case).is_complete, "{case}");
    }
    assert_eq!(binding("^int? a;").platform_library.as_deref(), Some("dart:core"));
}

#[test]
fn the_scopes_of_one_library_lead_to_declarations_in_others() {
    let resolver = resolver(
        "import 'a.dart'; import 'package:kit/kit.dart'; var x = a + b.c; | a.dart: var a;",
    );
    let scopes = resolver.dart_library_scopes(MAIN);
    assert!(scopes.files().eq([MAIN]));
    let a = scopes.bindings().find(|it| it.name == "a").unwrap();
    assert_eq!(
        (&*a.declarations[0].file, a.is_top_level, a.is_complete),
        ("/p/lib/a.dart".as_ref(), true, false)
    );
    assert!(scopes.unresolved().map(|(name, _)| name).eq(["b"]));
}

#[test]
fn exports_are_listed_with_whether_there_may_be_more() {
    let listed = |case| {
        let exports = resolver(case).dart_exports(MAIN);
        (
            exports
                .members
                .iter()
                .map(|it| format!("{} {}", it.kind.name(), it.name))
                .collect::<Vec<_>>()
                .join(", "),
            exports.is_complete,
        )
    };
    let case = "export 'dart:math' show pi; export 'a.dart' hide b; var c, _d; | a.dart: get a => 1; set a(v) {} var b;";
    assert_eq!(listed(case), ("getter a, setter a, variable c, variable pi".to_owned(), true));
    assert_eq!(
        listed("export 'package:kit/kit.dart' show Text; class A {}"),
        ("class A".to_owned(), false)
    );
}

#[test]
fn unused_members_are_those_that_no_file_and_no_tool_uses() {
    let unused = |case| {
        let resolver = resolver(case);
        let members = resolver.unused_dart_members(resolver.walk(["/p"]).files, [""; 0]);
        members.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        unused(
            "import 'a.dart' show a, B; main() => a(); | a.dart: a() {} class B { B? b; } c() => c(); _d() {}"
        ),
        "B c"
    );
    assert_eq!(
        unused(
            "import 'a.dart'; var own; main() { own = other = 1.a; } | a.dart: var other; extension A on int { get a => 1; } extension B on int { get b => 1; }"
        ),
        "B"
    );
    assert_eq!(
        unused(
            "import 'a.dart' if (x) 'b.dart'; main() => f(); | a.dart: f() {} | b.dart: f() {} g() {}"
        ),
        "g"
    );
    assert_eq!(
        unused("import 'a.dart'; part 'main.g.dart'; f() {} | a.dart: g() {} | b.dart: h() {}"),
        "h"
    );
    assert_eq!(
        unused(
            "const tag = 1; @tag f() {} @deprecated g() {} builder() {} | ../build.yaml: builder_factories: [builder]"
        ),
        "g"
    );
    let published = " | ../kit/pubspec.yaml: name: kit | ../kit/lib/kit.dart: export 'src/a.dart' hide B; | ../kit/lib/src/a.dart: class A {} class B {}";
    assert_eq!(unused(published), "B");
}
