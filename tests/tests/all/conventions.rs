//! Each convention excuses what it should, and no more.
//!
//! A case is a project in which a line `# PATH` starts each file. The last file is checked.

use tercet_resolve::{MemoryFileSystem, Options, Resolver};

pub(crate) fn project(case: &str, options: Options) -> (Resolver, String) {
    let text = format!(
        "\n{}",
        case.lines()
            .map(|line| line.strip_prefix("        ").unwrap_or(line))
            .collect::<Vec<_>>()
            .join("\n")
    );
    let files = text.split("\n# ").skip(1).map(|file| file.split_once('\n').unwrap_or((file, "")));
    let files: Vec<_> = files.map(|(name, text)| (format!("/p/{name}"), text.to_owned())).collect();
    let last = files.last().unwrap().0.clone();
    (Resolver::new(MemoryFileSystem::from_iter(files), options), last)
}

/// The status of each import, with `?` after one that has a warning.
pub(crate) fn statuses(case: &str) -> String {
    let (resolver, file) = project(case, Options::default());
    let file = resolver.imports(file);
    let status = |it: &tercet_resolve::Import| {
        format!("{}{}", it.status, if it.warning.is_some() { "?" } else { "" })
    };
    file.imports.iter().map(status).collect::<Vec<_>>().join(" ")
}

/// Each diagnostic of the last file and of the manifests, as `line:code`, with `?` after a warning.
pub(crate) fn diagnostics(case: &str) -> String {
    let (resolver, file) = project(case, Options::default());
    let mut all = Vec::new();
    for report in [resolver.check(file)].into_iter().chain(resolver.manifest_reports()) {
        for found in &report.diagnostics {
            let line = report.source.text()[..found.range.start().into()].matches('\n').count() + 1;
            all.push(format!("{line}:{}{}", found.code, if found.is_error() { "" } else { "?" }));
        }
    }
    all.join(" ")
}

pub(crate) fn walked(case: &str) -> String {
    let files = project(case, Options::default()).0.walk(["/p"]).files;
    files
        .iter()
        .map(|file| file.strip_prefix("/p").unwrap().to_string_lossy().replace('\\', "/"))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn generated_dart_files() {
    let case = "
        # pubspec.yaml
        name: a
        dev_dependencies: {freezed: any}
        flutter: {generate: true}
        # l10n.yaml
        output-dir: lib/words
        # .gitignore
        *.g.dart
        # tercet.toml
        generated = ['lib/api/']
        # .dart_tool/build/generated/a/lib/cached.dart
        # lib/item.dart
        import 'api/b.dart'; import 'cached.dart'; import 'words/app_localizations.dart';
        import 'package:flutter_gen/x.dart';
        // ignore: uri_does_not_exist
        import 'secret.dart';
        import 'words/other.dart'; import 'item.mocks.dart';
        part 'item.freezed.dart'; part 'item.g.dart'; part 'gone.freezed.dart'; part 'itme.g.dart';";
    assert_eq!(
        statuses(case),
        "generated generated generated generated generated error error generated generated error error"
    );
    let mut options = Options::default();
    options.conventions = Some(false);
    let (resolver, file) = project(case, options);
    assert_eq!(resolver.check(file).unchecked.generated, 1);
}

#[test]
fn pub_s_overrides_and_transitive_paths() {
    let case = "
        # m/pubspec.yaml
        name: m
        dependencies: {deep: {path: ../deep}, swapped: any}
        dev_dependencies: {tool: {path: ../deep}}
        # deep/lib/deep.dart
        # deep/pubspec.yaml
        name: deep
        # a/pubspec.yaml
        name: a
        dependencies: {m: {path: ../m}, hosted: {path: ../deep}, absent: {path: ../absent}}
        dependency_overrides: {m: 1.0.0}
        # a/pubspec_overrides.yaml
        dependency_overrides: {hosted: 1.0.0, swapped: {path: ../deep}}
        # a/lib/a.dart
        import deep; import swapped:deep; import hosted; import absent; import m; import tool:deep;";
    assert_eq!(statuses(case), "file file external external error external?");
}

#[test]
fn a_lock_file_settles_what_is_undeclared() {
    let case = |lock: &str| {
        format!(
            "# pubspec.yaml\nname: a\ndependencies: {{http: any}}\n{lock}\n# lib/a.dart\nimport meta; import nope;\nimport package:http/http;"
        )
    };
    assert_eq!(statuses(&case("")), "external? external? error");
    assert_eq!(
        statuses(&case("# pubspec.lock\npackages: {http: {}, meta: {}}")),
        "external error error"
    );
    assert_eq!(statuses(&case("# pubspec.lock\npackages: {meta: {}}")), "external external? error");
}

#[test]
fn melos_links_its_packages() {
    let case = "
        # melos.yaml
        packages: [pkgs/**]
        ignore: [pkgs/old]
        # pkgs/b/pubspec.yaml
        name: b
        # pkgs/b/lib/b.dart
        # pkgs/old/pubspec.yaml
        name: old
        # pkgs/a/pubspec.yaml
        name: a
        dependencies: {b: any, old: any}
        # pkgs/a/lib/a.dart
        import b; import b:gone; import old;";
    assert_eq!(statuses(case), "file error external");
}

#[test]
fn the_analyzer_s_options() {
    let case = "
        # pubspec.yaml
        name: a
        environment: {sdk: ^3.6.0}
        # analysis_options.yaml
        include: [package:a/base.yaml, analysis_options.yaml]
        # lib/base.yaml
        analyzer: {exclude: ['lib/**.g.dart', old], enable-experiment: [dot-shorthands]}
        # lib/x/b.g.dart
        # old/c.dart
        # brick/__brick__/d.dart
        # lib/a.dart
        int a = .b;
        var c = [?a];";
    assert_eq!((&*walked(case), &*diagnostics(case)), ("lib/a.dart", "2:dart/version"));
}

#[test]
fn an_invalid_package_config_is_reported() {
    for packages in [
        r#"{"name":"a","rootUri":"../"},{"name":"b","rootUri":"../"}"#,
        r#"{"name":"a","rootUri":"../"},{"name":"a","rootUri":"../b"}"#,
        r#"{"name":"a/b","rootUri":"../"}"#,
        r#"{"name":"a","rootUri":"../a","packageUri":"../b"}"#,
    ] {
        let case = format!(
            "# .dart_tool/package_config.json\n{{\"configVersion\":2,\"packages\":[{packages}]}}\n# a.dart"
        );
        assert_eq!(diagnostics(&case), "1:project/invalid-manifest", "{packages}");
    }
}

#[test]
fn a_workspace_package_exports_what_it_has_yet_to_build() {
    let case = r#"
        # package.json
        {"workspaces": ["libs/*"]}
        # .gitignore
        dist/
        # libs/ui/package.json
        {"name": "ui", "exports": {".": "./dist/all.scss", "./*": {"sass": "./dist/*"}}}
        # libs/raw/package.json
        {"name": "raw", "exports": {"./*": "./src/*"}}
        # src/a.scss
        @import "pkg:ui", "pkg:ui/base", "ui/base", "pkg:raw/gone";"#;
    assert_eq!(statuses(case), "generated generated generated error");
}

#[test]
fn a_folder_of_build_tasks_gives_load_paths() {
    let case = r#"
        # package.json
        {}
        # tasks/styles.js
        sass({ loadPaths: ["./packages"] })
        # notes/styles.js
        sass({ loadPaths: ["./other"] })
        # packages/_a.scss
        # other/_a.scss
        # src/main.scss
        @import "a";"#;
    assert_eq!(statuses(case), "file");
}

#[test]
fn npm_packages() {
    let case = r#"
        # package.json
        {"name": "app", "workspaces": ["libs/*"], "dependencies": {"kit": "1", "later": "1"}}
        # yarn.lock
        "@deep/thing@^1":
        colors@^1:
        # .gitignore
        dist/
        # node_modules/kit/package.json
        {"exports": {"./grid": {"sass": "./s/_g.scss"}}, "style": "a.css", "style": "s/_g.scss"}
        # node_modules/kit/s/_g.scss
        # libs/ui/package.json
        {"name": "@app/ui", "sass": "main.scss"}
        # libs/ui/main.scss
        # src/a.scss
        @import "kit/grid", "~kit", "pkg:kit/grid/", "@app/ui", "app/libs/ui/main";
        @import "later/x", "../node_modules/later/x", "@deep/thing", "@app/ui/dist/built";
        @import "kit/gone", "@app/ui/gone", "colors", "~unknown", "unknown/dist/x";"#;
    assert_eq!(
        statuses(case),
        "file file file file file external external external generated error error error error error"
    );
}

#[test]
fn aliases_and_load_paths() {
    let case = r#"
        # package.json
        {"dependencies": {"vue": "3"}, "scripts": {"css": "sass --load-path=one a b"}}
        # tsconfig.json
        {"extends": "./base", /* a comment */ }
        # base.json
        {"compilerOptions": {"baseUrl": "two", "paths": {"@t/*": ["t/*"]}}}
        # angular.json
        {"projects": {"a": {"stylePreprocessorOptions": {"includePaths": ["three"]}}}}
        # vite.config.js
        export default { resolve: { alias: { '#v': resolve(__dirname, 'four') , '$v': resolve(__dirname, 'four') } } }
        # one/_a.scss
        # two/t/_b.scss
        # three/_c.scss
        # four/_d.scss
        # src/_e.scss
        # src/x/main.scss
        @import "a", "@t/b", "t/b", "c", "$v/d", "@/e", "~@/e", "@/gone", "e";"#;
    assert_eq!(statuses(case), "file file file file file file file error file?");
}

#[test]
fn rails() {
    let case = "
        # Gemfile
        gem 'jquery-ui-rails'
        # vendor/assets/stylesheets/old.css.scss
        # app/assets/stylesheets/_made.scss.erb
        # app/assets/stylesheets/parts/x/_a.scss
        # app/assets/stylesheets/application.scss
        @import 'parts/**/*', 'old', 'made', 'jquery_ui/tabs', 'gone/*', 'gone';";
    assert_eq!(statuses(case), "file file generated external error error");
}

#[test]
fn jekyll_and_hugo() {
    let site = "# _config.yml\ntheme: minima\nsass: {sass_dir: s}\n# s/_a.scss\n";
    let template = format!(
        "{site}# m.scss\n---\n---\n{{% if x %}}@import 'a', 'b/{{{{ c | d: 'e' }}}}', 'minima/x', 'gone';\na {{ b: {{{{ c }}}} }}"
    );
    assert_eq!(
        (&*statuses(&template), &*diagnostics(&template)),
        ("file dynamic external error", "3:import/not-found")
    );
    assert_eq!(diagnostics(&format!("{site}# m.sass\n---\na: (\n---\n@use 'a'\nb\n  c: d")), "");
    assert_eq!(diagnostics(&format!("{site}# m.scss\n---\n---\na {{")), "3:syntax/unclosed");
    assert_eq!(
        statuses("# hugo.toml\ntheme = 't'\n# assets/scss/m.scss\n@import 'of-theme/a', 'gone';"),
        "external error"
    );
}

#[test]
fn style_blocks_have_true_positions() {
    let case = "
        # _a.scss
        # A.vue
        <template>{{ a }}</template>
        <style lang='sass'>
          @use 'a'
          @use 'gone'
        </style>
        <style>a { b: c(d.1) } a { b c }</style>";
    assert_eq!(
        (&*walked(case), &*diagnostics(case)),
        ("A.vue _a.scss", "4:import/not-found 6:syntax/expected")
    );
}

#[test]
fn css_is_held_to_sass_s_rules_only_where_sass_loads_it() {
    let css = "# b.css\na { b: theme(c.1.d) }";
    assert_eq!(diagnostics(css), "");
    assert!(diagnostics(&format!("{css}\n# a.scss\n\n@use 'b';")).starts_with("2:"));
    assert!(diagnostics(&format!("# tercet.toml\ncss-rules = 'current'\n{css}")).starts_with("1:"));
    assert_eq!(
        diagnostics("# b.css\n@import 'gone.css'; @import url(//a.b/c); @import '/d.css';"),
        "1:import/not-found?"
    );
    assert_eq!(
        diagnostics(
            "# package.json\n{}\n# c.scss\n# b.css\n@import './c.css';\n@import './gone.css';"
        ),
        "2:import/not-found"
    );
}

#[test]
fn what_cue_passes_over() {
    let case = r#"
        # cue.mod/module.cue
        module: "x.y/m", language: version: "v0.13.0"
        # cue.mod/gen/a.b/used/u.cue
        package used
        # cue.mod/gen/a.b/unused/u.cue
        # _x/a.cue
        # testdata/a.cue
        # old.cue
        @ignore()
        # prod/p.cue
        package m
        env: 1
        # m.cue
        @extern(embed)
        package m
        import "a.b/used"
        a: used.x + env
        b: error("x") + gone
        c: _ @embed(file=old.cue,type=text) @embed(glob=prod/*.cue,type=text)
        d: _ @embed(file=gone.json)"#;
    assert_eq!(walked(case), "cue.mod/gen/a.b/used/u.cue cue.mod/module.cue m.cue prod/p.cue");
    assert_eq!(diagnostics(case), "5:cue/version 5:cue/reference-not-found 7:import/not-found");
}

#[test]
fn an_invalid_module_file_is_reported() {
    for text in [
        r#"module: "x.y/m""#,
        r#"module: "m", language: version: "v0.17.0""#,
        r#"module: "x.y/m@v0.1.0", language: version: "v0.17.0""#,
        r#"language: version: "v0.17""#,
        r#"language: version: "v0.17.0", depz: {}"#,
        r#"language: version: "v0.17.0", deps: "a.b@v1": v: "v0.1.0""#,
        r#"language: version: "v0.17.0", deps: "a.b@v0": {v: "v0.1.0", replaceWith: "./a"}"#,
        r#"language: version: "v0.17.0", deps: {"a.b@v0": default: true, "a.b@v1": default: true}"#,
    ] {
        assert_eq!(
            diagnostics(&format!("# cue.mod/module.cue\n{text}\n# a.cue")),
            "1:project/invalid-manifest",
            "{text}"
        );
    }
}

#[test]
fn a_cue_dependency_has_its_own_default_major_and_the_main_module_s_release() {
    let module = |name: &str, rest: &str| {
        format!("cue.mod/module.cue\nmodule: \"{name}\"\nlanguage: version: \"v0.17.0\"\n{rest}")
    };
    let case = format!(
        "# {}\n# c/mod/extract/a.b/x@v1.2.0/x.cue\npackage x\n# c/mod/extract/a.b/d@v0.1.0/{}\n# c/mod/extract/a.b/d@v0.1.0/d.cue\npackage d\nimport \"a.b/x\"",
        module(
            "a.b/m",
            r#"deps: {"a.b/d@v0": v: "v0.1.0", "a.b/x@v0": {v: "v0.1.0", default: true}, "a.b/x@v1": v: "v1.2.0"}"#
        ),
        module("a.b/d", r#"deps: "a.b/x@v1": v: "v1.0.0""#),
    );
    let mut options = Options::default();
    options.cue_cache_directory = Some("/p/c".into());
    let (resolver, file) = project(&format!("# m.cue\nimport \"a.b/d\"\n{case}"), options);
    let graph = resolver.graph(["/p/m.cue"]);
    assert_eq!(
        graph.loaded_by(file),
        [std::path::Path::new("/p/c/mod/extract/a.b/x@v1.2.0/x.cue")]
    );
}

#[test]
fn the_ways_out() {
    let case = "
        # tercet.toml
        external = ['package:far/**', 'vendor/']
        severity = {'import/invalid' = 'off', 'import/doubled-slash' = 'error', 'syntax/expected' = 'warning'}
        # pubspec.yaml
        name: a
        # b/c.dart
        # a.dart
        import far; import 'vendor/x.dart'; import 'a:b';
        import 'b//c.dart';
        // tercet-ignore import/not-found: it comes later
        // another comment
        import 'gone.dart';
        import 'gone.dart'; // tercet-ignore
        // tercet-ignore import/cycle
        import 'gone.dart';
        var a = '// tercet-ignore-file', b = ;";
    assert_eq!(diagnostics(case), "2:import/doubled-slash 8:import/not-found 9:syntax/expected?");
    assert_eq!(diagnostics("# a.scss\n@use 'b';\n/* tercet-ignore-file import/not-found */"), "");
    assert_eq!(
        diagnostics("# tercet.toml\n\nseverity = {'import/not-fuond' = 'off'}\n# a.scss"),
        "2:project/invalid-config"
    );
}

#[test]
fn a_gitignore_above_the_repository_is_not_obeyed() {
    assert_eq!(walked("# .gitignore\n*.scss\n# b.scss\n# r/.git/HEAD\n# r/a.scss"), "r/a.scss");
}
