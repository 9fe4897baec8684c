//! The stated limits hold, and no input overflows a 2 MiB stack in a debug build.

use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::{Any, Language, Options, Parse, codes, dump};
use tercet_tests::shapes::{BROKEN_SHAPES, CHAINED_SHAPES, FLAT_SHAPES, NESTED_SHAPES, Shape};

pub(crate) fn on_small_stack(name: &str, work: impl FnOnce() + Send) {
    let thread = std::thread::Builder::new().name(name.to_owned()).stack_size(2 << 20);
    std::thread::scope(|scope| thread.spawn_scoped(scope, work).unwrap().join().unwrap());
}

fn resolver_of(files: impl IntoIterator<Item = (String, String)>) -> Resolver {
    Resolver::new(MemoryFileSystem::from_iter(files), Default::default())
}

/// Parses, walks, dumps, checks and drops each shape.
fn run(shapes: &[Shape], count: usize, judge: fn(&Parse<Any>) -> bool) {
    for shape in shapes {
        on_small_stack(shape.1, || {
            let text = shape.repeated(count);
            let parse = tercet_syntax::parse(&text, shape.0, &Options::default());
            assert!(judge(&parse), "{shape:?} x {count}: {:?}", parse.diagnostics().first());
            assert!(parse.syntax().text() == *text, "{shape:?} x {count} is not lossless");
            assert!(dump(&parse.syntax()).to_string().starts_with("SOURCE_FILE"));
            let path = format!("/a.{}", shape.0.extension());
            let report = resolver_of([(path.clone(), text)]).check(path);
            assert!(report.diagnostics.len() >= parse.diagnostics().len());
        });
    }
}

fn is_clean(parse: &Parse<Any>) -> bool {
    parse.diagnostics().is_empty()
}

#[test]
fn brackets_nest_256_deep() {
    run(NESTED_SHAPES, 256, is_clean);
}

#[test]
fn cue_brackets_nest_1000_deep() {
    let of_cue = NESTED_SHAPES.iter().filter(|shape| shape.0 == Language::Cue);
    run(&Vec::from_iter(of_cue.copied()), 1000, is_clean);
}

#[test]
fn chains_have_1000_links() {
    run(CHAINED_SHAPES, 1000, is_clean);
}

#[test]
fn past_the_limit_there_is_one_error_and_the_tree_is_lossless() {
    let recursive = NESTED_SHAPES.iter().filter(|shape| !shape.1.contains("--"));
    let shapes: Vec<_> = recursive.chain(CHAINED_SHAPES).copied().collect();
    run(&shapes, 3000, |parse| {
        parse.diagnostics().iter().map(|found| found.code).eq([codes::NESTING_LIMIT])
    });
}

#[test]
fn flat_shapes_have_no_limit() {
    run(FLAT_SHAPES, 5000, is_clean);
    run(
        &[FLAT_SHAPES[0], Shape(Language::Scss, "$a: «1+»1;"), Shape(Language::Cue, "«1|»1")],
        100_000,
        is_clean,
    );
}

#[test]
fn broken_shapes_are_errors() {
    run(BROKEN_SHAPES, 3000, Parse::has_errors);
}

#[test]
fn a_string_or_comment_may_have_10_megabytes() {
    let shapes = [
        Shape(Language::Dart, "var a = '«0123456789»'; // «0123456789»"),
        Shape(Language::Scss, "$a: '«0123456789»'; /* «0123456789» */"),
        Shape(Language::Cue, "a: '«0123456789»' // «0123456789»"),
    ];
    run(&shapes, 1 << 20, is_clean);
}

#[test]
fn an_import_chain_may_have_10000_files() {
    let languages = [
        ("/f#.dart", "import ./f#;"),
        ("/f#.scss", "@use 'f#';"),
        ("/f#/a.cue", "package f%\nimport \"a.b/f#\"\nf#"),
    ];
    for (name, text) in languages {
        on_small_stack(name, || {
            let numbered = |pattern: &str, number: usize| pattern.replace('#', &number.to_string());
            let file = |n| {
                (numbered(name, n), numbered(text, (n + 1) % 10_000).replace('%', &n.to_string()))
            };
            let module = ("/cue.mod/module.cue".to_owned(), "module: \"a.b\"".to_owned());
            let graph =
                resolver_of((0..10_000).map(file).chain([module])).graph([numbered(name, 0)]);
            let chain = graph.shortest_chain(numbered(name, 0), numbered(name, 9999));
            assert_eq!(chain.map(|chain| chain.len()), Some(9999));
            assert_eq!(graph.cycles().len(), 1);
        });
    }
}
