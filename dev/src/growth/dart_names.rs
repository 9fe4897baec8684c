//! Projects that could make Dart's names slow. None has an error.

use super::{Files, Shape, each};

const COMMANDS: &[&str] = &["check", "check --lint", "unused --members"];

pub(super) const SHAPES: &[Shape] = &[
    Shape("Dart libraries that each export the next", 500, chain, COMMANDS),
    Shape("Dart libraries in a ring of exports", 500, ring, &["check --lint"]),
    Shape("Dart importers of a barrel file of as many exports", 500, barrel, COMMANDS),
    Shape("Dart imports in one file", 500, many_imports, &["check --lint"]),
    Shape("Dart parts of one library", 500, parts, &["check --lint"]),
    Shape("Dart classes that each extend the next", 500, subclasses, &["check --lint"]),
    Shape("Dart locals, fields and arguments in one class", 5000, wide_class, &["check --lint"]),
];

/// Each library but the last also uses a name from the chain's far end.
fn chain(size: usize) -> Files {
    let link = |n| {
        (
            format!("f{n}.dart"),
            format!("import 'f{0}.dart'; export 'f{0}.dart'; class C{n} extends Last {{}}", n + 1),
        )
    };
    [vec![(format!("f{size}.dart"), "class Last {}".into())], each(size, link)].concat()
}

fn ring(size: usize) -> Files {
    each(size, |n| {
        (
            format!("f{n}.dart"),
            format!(
                "import 'f{0}.dart'; export 'f{0}.dart'; class C{n} {{ C{1}? other; }}",
                (n + 1) % size,
                n / 2
            ),
        )
    })
}

fn leaves(size: usize) -> Files {
    each(size, |n| {
        (
            format!("src/f{n}.dart"),
            format!("class C{n} {{}} extension E{n} on int {{ void m{n}() {{}} }}"),
        )
    })
}

fn barrel(size: usize) -> Files {
    let all =
        ("all.dart".into(), (0..size).map(|n| format!("export 'src/f{n}.dart';\n")).collect());
    let importer = |n| {
        (
            format!("use/f{n}.dart"),
            format!("import '../all.dart'; C{n} make() {{ 1.m{n}(); return C{n}(); }}"),
        )
    };
    [vec![all], leaves(size), each(size, importer)].concat()
}

fn many_imports(size: usize) -> Files {
    let imports = (0..size).map(|n| format!("import 'src/f{n}.dart';\n"));
    let uses = (0..size).map(|n| format!("var v{n} = [C{n}(), 1.m{n}];\n"));
    [vec![("main.dart".into(), imports.chain(uses).collect())], leaves(size)].concat()
}

fn parts(size: usize) -> Files {
    let directives: String = (0..size).map(|n| format!("part 'p{n}.dart';\n")).collect();
    let part = |n| {
        (
            format!("p{n}.dart"),
            format!("part of all; class _C{n} {{ _C{}? next; }}", (n + 1) % size),
        )
    };
    [vec![("all.dart".into(), format!("library all;\n{directives}"))], each(size, part)].concat()
}

fn subclasses(size: usize) -> Files {
    let classes: String = (0..size)
        .map(|n| format!("class C{n} extends C{} {{ int get g{n} => last; }}\n", n + 1))
        .collect();
    vec![("a.dart".into(), format!("{classes}class C{size} {{ int last = 0; }}"))]
}

fn wide_class(size: usize) -> Files {
    let all = |item: fn(usize) -> String| (0..size).map(item).collect::<String>();
    let (fields, parameters) =
        (all(|n| format!("final int f{n};\n")), all(|n| format!("required this.f{n},\n")));
    let (locals, arguments) =
        (all(|n| format!("var v{n} = f{n};\n")), all(|n| format!("f{n}: v{n},\n")));
    vec![(
        "a.dart".into(),
        format!(
            "class A {{ {fields} A({{{parameters}}}); A copy() {{ {locals} return A({arguments}); }} }}"
        ),
    )]
}
