//! Which names are of one binding, in Sass and in CUE.
//!
//! In a case, `‹` stands before each declaration of one binding and `›` before each of its uses.

use std::path::Path;

use tercet_resolve::sass::{BindingKind, Location};
use tercet_resolve::{MemoryFileSystem, Options, Resolver};

fn resolver(files: &[(&str, &str)]) -> Resolver {
    let files =
        files.iter().map(|(name, text)| (format!("/p/{name}"), text.replace(['‹', '›'], "")));
    let manifests = [("/p/cue.mod/module.cue".to_owned(), "module: \"x.y/p\"".to_owned())];
    Resolver::new(MemoryFileSystem::from_iter(files.chain(manifests)), Options::default())
}

type Places = Vec<(String, usize)>;

fn marked(files: &[(&str, &str)], mark: char) -> Places {
    let offsets = files.iter().flat_map(|(name, text)| {
        let unmarked = |(at, _)| (format!("/p/{name}"), text[..at].replace(['‹', '›'], "").len());
        text.match_indices(mark).map(unmarked).collect::<Vec<_>>()
    });
    let mut places: Places = offsets.collect();
    places.sort_by(|a, b| (Path::new(&a.0), a.1).cmp(&(Path::new(&b.0), b.1)));
    places
}

/// Asks at each mark.
#[track_caller]
fn is_one_binding(files: &[(&str, &str)]) {
    let places = |all: &[Location]| -> Places {
        all.iter()
            .map(|it| (it.file.to_string_lossy().replace('\\', "/"), it.range.start().into()))
            .collect()
    };
    let (resolver, expected) = (resolver(files), (marked(files, '‹'), marked(files, '›')));
    assert!(!expected.0.is_empty() || !expected.1.is_empty());
    for (file, offset) in expected.0.iter().chain(&expected.1) {
        let offset = u32::try_from(*offset).unwrap().into();
        let actual = if file.ends_with(".cue") {
            (resolver.cue_scopes(file).binding_at(file, offset))
                .map(|it| (places(&it.declarations), places(&it.uses)))
        } else {
            (resolver.sass_scopes(file).binding_at(file, offset))
                .map(|it| (places(&it.declarations), places(&it.uses)))
        };
        assert_eq!(actual.as_ref(), Some(&expected), "from {file} at {offset:?}");
    }
}

#[test]
fn a_sass_member_is_followed_through_every_sort_of_load() {
    is_one_binding(&[
        ("_k.scss", "‹$my_gap: 0 !default; @mixin m { ‹$my-gap: 1 !global; top: ›$my-gap }"),
        ("_f.scss", "@forward 'k' as p-* hide ›$p-my-gap;"),
        ("_g.scss", "@forward 'k' as p-*;"),
        ("a.scss", "@use 'g' with (›$p-my-gap: 2); g.‹$p-my-gap: 3; a { top: g.›$p-my-gap }"),
        ("b.scss", "@use 'k' as *; a { top: ›$my-gap; $my-gap: 4; left: $my-gap }"),
        ("sub/c.sass", "@import '../k'\na\n  top: ›$my-gap\n"),
    ]);
}

#[test]
fn the_declarations_that_one_sass_use_sees_are_one_binding() {
    is_one_binding(&[
        ("a.scss", "‹$ink: red; @import 'p';"),
        ("b.scss", "‹$ink: blue; @import 'p';"),
        ("c.scss", "$ink: green;"),
        ("_p.scss", "a { color: ›$ink }"),
    ]);
    is_one_binding(&[("a.scss", "@each $n in 1 2 { @if $n > 1 { @debug ›$last } ‹$last: $n }")]);
}

#[test]
fn sass_parameters_functions_and_namespaces_are_bindings() {
    is_one_binding(&[("a.scss", "$n: 0; @mixin m(‹$n) { top: ›$n } a { @include m(›$n: $n) }")]);
    is_one_binding(&[(
        "a.scss",
        "$a: nth(1, 1); @function ‹nth() { @return 0 } $b: ›nth() get-function('›nth');",
    )]);
    is_one_binding(&[("a.scss", "@use 'sass:math' as ‹m; $a: ›m.div(›m.$pi, 2);")]);
    is_one_binding(&[("a.scss", "@use 'sass:math'; $a: math.›div(1, 2) math.›div(3, 4);")]);
}

#[test]
fn a_sass_binding_says_what_it_is() {
    let text = "@use 'sass:math'; $a: math.$pi $no css(1); @mixin m($b) { $c: 0 }";
    let scopes = resolver(&[("a.scss", text)]).sass_scopes("/p/a.scss");
    let mut all: Vec<_> = scopes
        .bindings()
        .map(|it| (&*it.name, it.kind, it.is_top_level, it.built_in_module))
        .collect();
    all.sort();
    let expected = [
        ("a", BindingKind::Variable, true, None),
        ("b", BindingKind::Parameter, false, None),
        ("c", BindingKind::Variable, false, None),
        ("m", BindingKind::Mixin, true, None),
        ("math", BindingKind::Namespace, false, None),
        ("pi", BindingKind::Variable, false, Some("sass:math")),
    ];
    assert_eq!(all, expected);
    assert!(scopes.unresolved().map(|(name, _)| name).eq(["no"]));
}

#[test]
fn a_sass_module_lists_its_public_members() {
    let resolver = resolver(&[
        (
            "_k.scss",
            "@forward 'sass:math' show $e; @function f() { @return 0 } $b_c: 0; $-own: 0; a { $d: 0 }",
        ),
        ("_open.scss", "@forward 'gone';"),
    ]);
    let module = resolver.sass_module("/p/_k.scss");
    let members: Vec<_> =
        module.members.iter().map(|it| (&*it.name, it.declaration.is_some())).collect();
    assert_eq!(
        (members, module.is_complete),
        (vec![("b-c", true), ("e", false), ("f", true)], true)
    );
    assert!(!resolver.sass_module("/p/_open.scss").is_complete);
}

fn unused(files: &[(&str, &str)]) -> Vec<String> {
    let resolver = resolver(files);
    let members = resolver.unused_sass_members(resolver.walk(["/p"]).files, [] as [&str; 0]);
    members.iter().map(|it| format!("{}{}", it.kind.sigil(), it.name)).collect()
}

#[test]
fn a_sass_member_is_unused_if_only_itself_or_a_filter_names_it() {
    let library = "$a: 0; $b: 0; @mixin again { @include again } @function f($own) { @return $a }";
    let files = [
        ("_k.scss", library),
        ("_f.scss", "@forward 'k' show $b, f;"),
        ("a.scss", "@use 'f'; a { top: f.f(1) }"),
    ];
    assert_eq!(unused(&files), ["$b", "again"]);
}

#[test]
fn a_sass_member_that_may_be_used_from_out_of_sight_is_not_unused() {
    let library = ("_k.scss", "$a: 0; $-b: 0; @function f() { @return 0 }");
    assert_eq!(unused(&[library, ("package.json", r#"{"sass": "./_k.scss"}"#)]), ["$-b"]);
    assert_eq!(unused(&[library, ("_p.scss", "a { top: $a }")]), ["$-b", "f"]);
    assert_eq!(
        unused(&[library, ("a.scss", "@use 'k'; @debug module-variables('k');")]),
        ["$-b", "f"]
    );
    assert_eq!(unused(&[("a.scss", "$a: 0; @import 'gone'; $b: 0;")]), ["$b"]);
    let computed = "@import 'k'; @each $name in f, g { @debug get-function($name) }";
    assert_eq!(unused(&[library, ("a.scss", computed)]), ["$a", "$-b"]);
}

#[test]
fn a_cue_field_is_known_by_its_path() {
    is_one_binding(&[("a.cue", "‹port: 1\n‹\"port\": int\nb: ›port\nc: port: 2\n")]);
    is_one_binding(&[
        ("a.cue", "package p\na: ‹port: 1\na: {‹port: int, b: ›port}\nb: port: 2\nc: [{port: 3}]"),
        (
            "b.cue",
            "package p\na: close({if true {‹\"port\": >0}}) & (*{‹port: 1} | {})\nd: a.›port + a[›\"port\"] + b.port",
        ),
    ]);
    is_one_binding(&[(
        "a.cue",
        "X=a: Y={‹port: 1, b: Y.›port}\nc: (X).›port\nlet l = a\nd: l.port",
    )]);
    is_one_binding(&[("a.cue", "‹_a: 1\n\"_a\": 2\nb: ›_a")]);
}

#[test]
fn a_cue_field_is_one_with_those_above_and_below_it_but_not_beside() {
    is_one_binding(&[
        ("a.cue", "package p\n‹port: int"),
        ("a_test.cue", "package p\na: ›port"),
        ("x/b.cue", "package p\nb: ›port"),
        ("y/z/c.cue", "@if(prod)\npackage p\n‹port: 1"),
        ("y/other.cue", "package q\nport: 1"),
    ]);
    is_one_binding(&[
        ("a.cue", "package p"),
        ("x/b.cue", "package p\n‹port: 1"),
        ("y/c.cue", "package p\nport: 2"),
    ]);
}

#[test]
fn a_quoted_cue_label_brings_no_name_into_scope() {
    let scopes = resolver(&[("a.cue", "\"port\": 1\na: port")]).cue_scopes("/p/a.cue");
    assert!(scopes.unresolved().map(|(name, _)| name).eq(["port"]));
}
