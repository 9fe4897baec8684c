//! Boundaries and cycles.

use crate::{Files, only, resolver};

fn notes(files: Files, path: &str) -> Vec<String> {
    let report = only("lint").lint(&resolver(files), path);
    report.diagnostics.iter().map(|it| format!("{}: {}", it.code, it.notes.join("; "))).collect()
}

const BOUNDARY: (&str, &str) =
    ("/tercet.toml", "[[lint.boundary]]\nfrom = ['core']\ndeny = ['ui']\nreason = 'Why.'");

#[test]
fn a_boundary_is_reported_where_the_chain_leaves_it() {
    let files = [
        BOUNDARY,
        ("/core/a.dart", "export 'b.dart';"),
        ("/core/b.dart", "export '../util/c.dart';"),
        ("/util/c.dart", "export '../ui/d.dart';"),
        ("/ui/d.dart", "export '../core/a.dart';"),
    ];
    assert_eq!(
        notes(&files, "/core/b.dart"),
        ["lint/import-boundary: core/b.dart -> util/c.dart -> ui/d.dart; Why."]
    );
    for other in ["/core/a.dart", "/util/c.dart", "/ui/d.dart"] {
        assert_eq!(notes(&files, other), [""; 0]);
    }
}

#[test]
fn boundaries_hold_in_sass_and_cue() {
    let files = [
        BOUNDARY,
        ("/core/a.scss", "@forward '../ui/b';"),
        ("/ui/_b.scss", ""),
        ("/cue.mod/module.cue", "module: \"x.example/m\"\nlanguage: version: \"v0.9.0\""),
        ("/core/a.cue", "package core\nimport \"x.example/m/ui\"\na: ui.b"),
        ("/ui/b.cue", "package ui\nb: 1"),
    ];
    assert_eq!(
        notes(&files, "/core/a.scss"),
        ["lint/import-boundary: core/a.scss -> ui/_b.scss; Why."]
    );
    assert_eq!(
        notes(&files, "/core/a.cue"),
        ["lint/import-boundary: core/a.cue -> ui/b.cue; Why."]
    );
}

#[test]
fn a_cycle_is_reported_with_its_shortest_loop_and_a_part_makes_none() {
    let files = [
        ("/tercet.toml", "lint.no-cycles = ['*']"),
        ("/a.dart", "export 'b.dart';\nexport 'c.dart';\npart 'p.dart';"),
        ("/b.dart", "export 'c.dart';"),
        ("/c.dart", "export 'a.dart';"),
        ("/p.dart", "part of 'a.dart';"),
        ("/d.dart", "export 'a.dart';"),
    ];
    assert_eq!(notes(&files, "/a.dart"), ["lint/import-cycle: a.dart -> c.dart -> a.dart"]);
    assert_eq!(
        [notes(&files, "/p.dart"), notes(&files, "/d.dart"), notes(&files[1..], "/a.dart")]
            .concat(),
        [""; 0]
    );
}
