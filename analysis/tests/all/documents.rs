//! Opening, changing and closing documents.

use std::path::{Path, PathBuf};

use tercet_analysis::{Analysis, Depth};
use tercet_resolve::{DiskFileSystem, Options};
use tercet_syntax::Language;

use crate::{analysis, codes_in};

const NONE: [&str; 0] = [];

#[test]
fn closing_a_document_shows_the_file_on_the_disk_again() {
    let mut analysis =
        analysis(&[("/a.scss", "@use 'b'; a { top: b.$gap }"), ("/_b.scss", "$gap: 0;")]);
    assert_eq!(codes_in(&analysis, "/a.scss"), NONE);
    assert_eq!(analysis.open("/_b.scss", "$other: 0;").files, [Path::new("/a.scss")]);
    assert_eq!(codes_in(&analysis, "/a.scss"), ["sass/unknown-member"]);
    assert_eq!(analysis.close("/_b.scss").files, [Path::new("/a.scss")]);
    assert_eq!(codes_in(&analysis, "/a.scss"), NONE);
}

#[test]
fn a_document_that_was_never_saved_goes_with_its_directory() {
    let mut analysis = analysis(&[("/p/a.dart", "import 'new/b.dart';")]);
    assert_eq!(codes_in(&analysis, "/p/a.dart"), ["import/not-found"]);
    assert!(analysis.open("/p/new/b.dart", "").may_change_walks);
    assert_eq!(codes_in(&analysis, "/p/a.dart"), NONE);
    assert!(!analysis.open("/p/new/b.dart", "var b;").may_change_walks);
    analysis.close("/p/new/b.dart");
    assert_eq!(codes_in(&analysis, "/p/a.dart"), ["import/not-found"]);
    assert_eq!(analysis.resolver().walk(["/p"]).files, [Path::new("/p/a.dart")]);
}

#[test]
fn a_document_can_be_given_a_language() {
    let mut analysis = analysis(&[]);
    analysis.open("/untitled", "a: b");
    assert_ne!(codes_in(&analysis, "/untitled"), ["cue/reference-not-found"]);
    let files = [PathBuf::from("/untitled")];
    assert_eq!(analysis.set_language(&files, Language::Cue).files, files);
    assert_eq!(codes_in(&analysis, "/untitled"), ["cue/reference-not-found"]);
}

#[test]
fn an_open_document_has_one_tree_for_all_its_users() {
    let documents = [
        ("/a.dart", "var a;"),
        ("/a.scss", "@use 'sass:map';"),
        ("/a.css", "a {}"),
        ("/a.cue", "a: 1"),
    ];
    for (file, text) in documents {
        let (mut analysis, file) = (analysis(&[(file, text)]), Path::new(file));
        let kept = |analysis: &Analysis| analysis.resolver().project().trees.count(file);
        let tree =
            |analysis: &Analysis| analysis.snapshot().parse(file).unwrap().unwrap().1.syntax();
        analysis.open(file, text);
        assert_eq!((codes_in(&analysis, file), kept(&analysis)), (vec![], 1), "{file:?}");

        // Syntax nodes are equal only if they are of the very same tree.
        let first = tree(&analysis);
        analysis.open("/other.dart", "");
        assert_eq!((tree(&analysis), kept(&analysis)), (first, 1));

        analysis.open(file, "\n");
        assert_eq!((tree(&analysis).to_string(), kept(&analysis)), ("\n".into(), 1));
        analysis.close(file);
        assert_eq!((tree(&analysis).to_string(), kept(&analysis)), (text.into(), 0));
    }
}

/// A closed file is checked without a tree, or with one that has no comments.
#[test]
fn each_golden_has_the_same_diagnostics_open_and_closed() {
    let golden = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/golden");
    let [closed, mut open] = [(); 2].map(|()| Analysis::new(DiskFileSystem, Options::default()));
    let files = closed.resolver().walk([golden]).files;
    assert!(files.len() > 100);
    for file in files {
        open.open(&file, std::fs::read(&file).unwrap());
        let report = |analysis: &Analysis| analysis.snapshot().diagnostics(&file, Depth::All);
        assert_eq!(report(&open), report(&closed));
        open.close(&file);
    }
}

#[test]
fn the_place_of_a_cue_error_leaves_out_the_comments_around_it() {
    let text = "// a\npackage p\n\n// b\nimport (\n\t// c\n\t\"list\" // d\n)\n\n// e\nlet X = 1 // f\n\n// g\n\
                Y=a: 1 // h\n// i\n_: 1 // j\n// k\nb: gone // l\n// m\nlet b = *1 // n\n// o\n@tag(a) // p\n";
    let mut analysis = analysis(&[("/a.cue", text)]);
    let closed = analysis.snapshot().diagnostics("/a.cue", Depth::All).unwrap();
    assert!(closed.diagnostics.len() > 4, "{:?}", closed.diagnostics);
    analysis.open("/a.cue", text);
    assert_eq!(analysis.snapshot().diagnostics("/a.cue", Depth::All), Ok(closed));
}

#[cfg(unix)]
#[test]
fn a_document_is_seen_by_each_name_of_its_file() {
    use std::os::unix::fs::symlink;
    let root = tempfile::tempdir().unwrap();
    let path = |name: &str| root.path().join(name);
    std::fs::create_dir(path("real")).unwrap();
    std::fs::write(path("a.scss"), "@use 'b'; a { top: b.$gap }").unwrap();
    symlink("real", path("linked")).unwrap();
    symlink("real/tone.scss", path("_b.scss")).unwrap();
    let mut analysis = Analysis::watching(Options::default(), |_| ());
    assert_eq!(codes_in(&analysis, path("a.scss")), ["import/not-found"]);

    assert_eq!(analysis.open(path("linked/tone.scss"), "$gap: 0;").files, [path("a.scss")]);
    assert_eq!(codes_in(&analysis, path("a.scss")), NONE);
    analysis.open(path("real/tone.scss"), "");
    assert_eq!(codes_in(&analysis, path("a.scss")), ["sass/unknown-member"]);
    analysis.close(path("real/tone.scss"));
    assert_eq!(codes_in(&analysis, path("a.scss")), NONE);
}
