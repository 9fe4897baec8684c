//! An error needs proof: what becomes of loads and names where a stylesheet's build is not known.
//!
//! The cases are written as those of `conventions` are.

use tercet_resolve::Options;

use crate::conventions::{diagnostics, project, statuses, walked};

/// A build script that sets load paths, none of which a search can make out.
const GULP: &str = "# package.json\n{}\n# gulpfile.js\nsass({ includePaths: all })\n";

/// The diagnostics of every file, as `file:line:code`, with `?` after a warning.
fn all_diagnostics(case: &str) -> String {
    let (resolver, _) = project(case, Options::default());
    let mut all = Vec::new();
    for file in resolver.walk(["/p"]).files {
        let (report, name) = (resolver.check(&file), file.file_name().unwrap().display());
        for found in &report.diagnostics {
            let line = report.source.text()[..found.range.start().into()].matches('\n').count() + 1;
            all.push(format!(
                "{name}:{line}:{}{}",
                found.code,
                if found.is_error() { "" } else { "?" }
            ));
        }
    }
    all.join(" ")
}

#[test]
fn a_load_resolves_in_the_one_directory_that_would_satisfy_it() {
    let files = "# lib/_one.scss\n# lib/kit/_index.scss\n# lib/_two.scss\n# old/_two.scss\n# out/one.css\n\
        # src/main.scss\n@import 'one', '~one', 'kit', 'lib/one', 'two', 'none', './one';";
    assert_eq!(statuses(&format!("{GULP}{files}")), "file file file file external error error");
    let plain = r#"{"scripts": {"css": "sass src out"}, "devDependencies": {"sass": "1", "stylelint-scss": "1"}}"#;
    assert_eq!(
        statuses(&format!("# package.json\n{plain}\n{files}")),
        "error external? error error error error error"
    );
    assert_eq!(
        statuses(&format!("{GULP}# tercet.toml\nno-conventions = true\n{files}")),
        ["error"; 7].join(" ")
    );
}

#[test]
fn any_ecosystem_s_script_makes_a_build_unknown() {
    for (script, status) in [
        ("pom.xml\n<artifactId>sass-maven-plugin</artifactId>", "file"),
        ("site/settings.py\nAPPS = ['sass_processor']", "file"),
        ("tools/build/css/index.ts\nsass.compile(entry, { loadPaths })", "file"),
        ("pom.xml\n<artifactId>junit</artifactId>", "error"),
        ("stylelint.config.js\ncustomSyntax: 'postcss-scss'", "error"),
        (".gitignore\nbuild/\n# build/webpack.js\nloadPaths", "error"),
    ] {
        let case =
            format!("# .git/HEAD\n# {script}\n# lib/_one.scss\n# src/main.scss\n@use 'one';");
        assert_eq!(statuses(&case), status, "{script}");
    }
}

#[test]
fn a_load_that_may_be_of_a_deleted_file_has_a_warning() {
    let files = "# old/_base.scss\n# old/parts/_card.scss\n# src/parts/_menu.scss\n\
        # src/main.scss\n@import 'base', 'parts/card';";
    assert_eq!(
        statuses(&format!("# package.json\n{{}}\n# vite.config.js\n{files}")),
        "file? file?"
    );
    assert_eq!(statuses(&format!("{GULP}{files}")), "file file?");
}

#[test]
fn an_alias_is_inferred_and_config_shows_it() {
    let case = format!(
        "{GULP}# front/look/_all.scss\n# extra/main.scss\n\
        @import '@shop/look/all', '@/look/all', '@shop/look/none', 'lok/all';"
    );
    assert_eq!(statuses(&case), "file file error error");
    let (resolver, file) = project(&case, Options::default());
    let settings = resolver.settings(file);
    let inferred =
        settings.iter().filter(|it| it.value.ends_with("(inferred)") || it.key == "Sass build");
    assert_eq!(
        inferred.map(|it| format!("{} {}", it.key, it.value)).collect::<Vec<_>>(),
        ["Sass build not known", "alias @shop/=p/front (inferred)", "alias @/=p/front (inferred)"]
    );
}

#[test]
fn a_relative_load_may_start_from_an_entry_s_directory() {
    let case = format!(
        "{GULP}# ui/common/_hues.scss\n# ui/dial/dial.scss\n# ui/dial/bits/_needle.scss\n\
        @import '../common/hues', './dial', '../common/none';"
    );
    assert_eq!(statuses(&case), "file error error");
}

#[test]
fn a_load_path_that_is_not_installed_may_hold_anything() {
    let case = |installed: &str| {
        format!(
            "# package.json\n{{}}\n# ember-cli-build.js\nincludePaths: ['node_modules/kit/vendor']\n{installed}\
            # app/parts/_head.scss\n# app/main.scss\n@import 'menu', 'grid/all', 'parts/foot', './menu';"
        )
    };
    assert_eq!(statuses(&case("")), "external external error error");
    assert_eq!(statuses(&case("# node_modules/kit/vendor/_menu.scss\n")), "file error error file");
    assert_eq!(statuses(&case("# app/_other.scss\n")), "external? external error error");
}

#[test]
fn a_package_comes_before_a_namesake_in_the_repository() {
    let case = r#"
        # package.json
        {"dependencies": {"civic-frontend": "1"}}
        # rollup.config.js
        alias: {}, civic: 1, includePaths: [paths.civic]
        # web/package.json
        {"dependencies": {"kit": "1"}}
        # src/_helpers.scss
        # src/main.scss
        @import "civic/helpers", "kit/helpers", "other/helpers";"#;
    assert_eq!(statuses(case), "external external error");
}

#[test]
fn other_ecosystems_bring_stylesheets() {
    let maven = "# pom.xml\nsass <includePath>${project.build.directory}/grid</includePath>\n";
    assert_eq!(
        statuses(&format!("{maven}# src/a.scss\n@import 'grid', './grid';")),
        "external error"
    );
    let css = "# package.json\n{}\n# a.css\n@import 'tailwindcss';";
    assert_eq!(diagnostics(css), "1:import/not-found");
    assert_eq!(diagnostics(&format!("# mix.exs\n{{:tailwind}}\n{css}")), "");
    let gems = "# Gemfile\ngem 'rails_param'\ngem 'font-awesome5-rails'\n";
    assert_eq!(
        statuses(&format!("{gems}# a.scss\n@import 'parameters', 'font_awesome';")),
        "error external"
    );
}

#[test]
fn a_submodule_that_is_not_checked_out_is_external() {
    let case = |files: &str| {
        format!(
            "# .git/HEAD\n# .gitmodules\n[submodule]\n\tpath = lib/kit\n{files}# a.scss\n@import 'lib/kit/a', 'lib/b';"
        )
    };
    assert_eq!(statuses(&case("")), "external error");
    assert_eq!(statuses(&case("# lib/kit/_other.scss\n")), "error error");
}

#[test]
fn a_package_url_names_a_dart_package_s_library() {
    let case = "
        # pubspec.yaml
        name: shop
        dependencies: {kit: {path: kit}, hosted: any}
        # lib/_hues.scss
        # kit/lib/_grid.scss
        # web/a.scss
        @import 'package:shop/hues', 'package:kit/grid', 'package:hosted/a', 'package:shop/lib/hues';";
    assert_eq!(statuses(case), "file file external error");
}

#[test]
fn a_name_that_another_stylesheet_declares_gives_one_warning() {
    let user =
        |number: usize| format!("# f{number}.scss\na {{ top: $gap }}\nb {{ @include clip }}\n");
    let kit = "# _kit.scss\n$gap: 0; @mixin clip {}\n";
    let case =
        |script: &str, users| format!("{script}{kit}{}", (0..users).map(user).collect::<String>());
    assert_eq!(
        all_diagnostics(&case("# .git/HEAD\n", 1)),
        "f0.scss:1:sass/undefined f0.scss:2:sass/undefined"
    );
    assert_eq!(
        all_diagnostics(&case(GULP, 2)),
        "f0.scss:1:sass/undefined? f1.scss:1:sass/undefined?"
    );
    assert_eq!(all_diagnostics(&case(GULP, 50)), "f0.scss:1:sass/undefined?");
    assert_eq!(
        diagnostics(&format!("{GULP}{kit}# a.scss\na {{ top: $gpa }}\nb {{ top: $gpa }}")),
        "1:sass/undefined"
    );
}

#[test]
fn injected_text_excuses_only_what_it_may_declare() {
    let case = |script: &str, kit: &str| {
        diagnostics(&format!(
            "# package.json\n{{}}\n# gulpfile.js\n{script}\n# lib/_kit.scss\n{kit}\n$gap: 0;\n\
            # a.scss\na {{ top: $gap }}\nb {{ top: $mode }}\nc {{ top: $no }}"
        ))
    };
    assert_eq!(case(r#"prepend('@import "kit"; $mode: ' + mode)"#, ""), "3:sass/undefined");
    assert_eq!(
        case("styleResources: ['~/lib/_kit.scss']", ""),
        "2:sass/undefined 3:sass/undefined"
    );
    assert_eq!(case(r#"prepend('@import "kit";')"#, "@import 'file://far/a';"), "");
    assert_eq!(case(r#"prepend('@import "grid/all";')"#, ""), "");
    assert_eq!(case("additionalData: read()", ""), "");
    assert_eq!(
        diagnostics("# __manifest__.py\n{'depends': ['web']}\n# a.scss\na { top: $no }"),
        ""
    );
}

#[test]
fn a_slip_is_told_even_after_a_load_that_cannot_be_followed() {
    let case = r#"
        # package.json
        {"dependencies": {"kit": "1"}}
        # _own.scss
        $brand-ink: red; $pad-x: 0;
        # a.scss
        @import "kit", "own";
        a { color: $brnad-ink; top: $pad-y; left: $gutter }
        b { color: $brnad-ink }"#;
    assert_eq!(diagnostics(case), "2:sass/undefined?");
}

#[test]
fn an_ignored_file_is_an_importer_only_if_an_exception_names_it() {
    let case = |rules: &str| {
        format!(
            "# .git/HEAD\n# .gitignore\n{rules}\n# skins/own-a.scss\n$ink: 0; @import '../body';\n# body.scss\na {{ top: $ink }}"
        )
    };
    assert_eq!(diagnostics(&case("skins/")), "1:sass/undefined");
    assert_eq!(diagnostics(&case("skins/\n!skins/own-*.scss")), "");
}

#[test]
fn samples_are_not_compiled() {
    assert_eq!(
        walked(
            "# .git/HEAD\n# schematics/add/files/src/a.scss\n# blueprints/x/files/b.scss\n# files/c.scss"
        ),
        "files/c.scss"
    );
    let broken = "\n@use 'gone';\na { b }";
    for (path, mark) in [
        ("docs/start/code-snippets", "?"),
        ("test/fixtures", "?"),
        ("theme/snippets", ""),
        ("docs", ""),
    ] {
        let found = diagnostics(&format!("# .git/HEAD\n# {path}/a.scss{broken}"));
        assert_eq!(found, format!("1:import/not-found{mark} 2:syntax/expected{mark}"), "{path}");
    }
    let copied = "# .git/HEAD\n# scripts/pack.sh\ncp src/_head.scss out/\n# src/_head.scss\n@import 'icons';";
    assert_eq!(statuses(copied), "external");
}

#[test]
fn libsass_takes_more_of_the_indented_syntax() {
    let case = |compiler: &str| {
        diagnostics(&format!(
            "# package.json\n{{\"dependencies\": {{\"{compiler}\": \"1\"}}}}\n# a.sass\na,\n  b: c"
        ))
    };
    assert_eq!((&*case("node-sass"), &*case("sass")), ("2:syntax/expected?", "2:syntax/expected"));
}

#[test]
fn a_manifest_that_cannot_be_read_is_named() {
    let case = |text: &str| diagnostics(&format!("# tsconfig.json\n{text}\n# a.scss\n@use '@/b';"));
    assert_eq!(
        case("{ // a comment\n\"compilerOptions\": {,}"),
        "1:import/not-found 2:project/invalid-manifest?"
    );
    assert_eq!(case("// nothing yet"), "1:import/not-found");
    assert_eq!(
        diagnostics("# _config.yml\na: [\n# a.scss\n@use 'b';"),
        "1:import/not-found 1:project/invalid-manifest?"
    );
}

/// What the last file holds after the move, or `None` if it is left as it is.
fn after_move(case: &str, old: &str, new: &str) -> Option<String> {
    let (resolver, file) = project(case, Options::default());
    let files = resolver.walk_all(["/p"]).files;
    let plan = resolver.plan_move(format!("/p/{old}"), format!("/p/{new}"), files).unwrap();
    plan.changes()
        .iter()
        .find(|it| it.path == std::path::Path::new(&file))
        .map(|it| it.text.clone())
}

#[test]
fn a_move_does_not_rely_on_a_new_inference() {
    let case =
        format!("{GULP}# src/_own.scss\n# lib/_kit.scss\n# src/main.scss\n@import 'own', 'kit';");
    assert_eq!(
        after_move(&case, "src/_own.scss", "src/x/_own.scss").unwrap(),
        "@import 'x/own', 'kit';"
    );
    assert_eq!(
        after_move(&case, "lib/_kit.scss", "lib/x/_kit.scss").unwrap(),
        "@import 'own', 'x/kit';"
    );
    assert_eq!(
        after_move(&case, "lib/_kit.scss", "old/_kit.scss").unwrap(),
        "@import 'own', '../old/kit';"
    );
}

#[test]
fn a_move_follows_rails_names_and_markdown_s_scripts() {
    let moved = |file: &str| {
        let case = format!("# Gemfile\n# app/assets/stylesheets/oops.scss\n# {file}");
        after_move(
            &case,
            "app/assets/stylesheets/oops.scss",
            "app/assets/stylesheets/errors/all.scss",
        )
    };
    assert_eq!(
        moved("app/views/a.html.erb\n<%= stylesheet_link_tag 'x', \"oops.css\", id: 'oops' %>")
            .unwrap(),
        "<%= stylesheet_link_tag 'x', \"errors/all.css\", id: 'oops' %>"
    );
    assert_eq!(
        moved("app/assets/stylesheets/a.css\n/*\n *= require oops\n */").unwrap(),
        "/*\n *= require errors/all\n */"
    );
    assert_eq!(moved("app/assets/javascripts/a.js\n//= require oops"), None);
    let script = |path: &str| format!("<script>\nimport '{path}';\n</script>\n");
    let page = |path: &str| format!("{}```\n{}```", script(path), script("./a.scss"));
    assert_eq!(
        after_move(&format!("# a.scss\n# a.md\n{}", page("./a.scss")), "a.scss", "b.scss").unwrap(),
        page("./b.scss")
    );
}

fn unused(case: &str) -> String {
    let (resolver, _) = project(case, Options::default());
    let files = resolver.walk(["/p"]).files;
    let unused = resolver.unused(&files, resolver.entries(&files, [""; 0]));
    unused.iter().map(|it| it.file_name().unwrap().to_string_lossy()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_computed_load_may_use_each_file_that_fits() {
    let files = "# skins/_sea.scss\n# skins/_sky.scss\n# skins/_ash.scss\n# _dead.scss\n";
    let sass = format!(
        "{files}# a.scss\n@use 'sass:meta'; $x: ea; @include meta.load-css('skins/s#{{$x}}');"
    );
    assert_eq!(unused(&sass), "_dead.scss _ash.scss");
    let jekyll =
        format!("# _config.yml\n{files}# a.scss\n---\n---\n@import 'skins/{{{{ site.skin }}}}';");
    assert_eq!(unused(&jekyll), "_dead.scss");
}

#[test]
fn a_hugo_site_s_file_takes_the_place_of_its_theme_s() {
    let case = "
        # .git/HEAD
        # hugo.toml
        theme = 'plain'
        # assets/scss/_dead.scss
        # assets/scss/_own.scss
        @import 'extras/night';
        # themes/plain/theme.toml
        # themes/plain/assets/scss/main.scss
        @import 'own';
        # themes/plain/assets/scss/_own.scss
        # themes/plain/assets/scss/extras/_night.scss";
    assert_eq!(unused(case), "_dead.scss");
}

#[test]
fn a_variable_that_load_css_configures_is_used() {
    let unused_members = |with: &str| {
        let case = format!(
            "# _b.scss\n$framed: 0 !default; $dead: 0 !default;\n# a.scss\n\
            @use 'sass:meta'; $map: (framed: 1); @debug $map; @include meta.load-css('b', {with});"
        );
        let (resolver, _) = project(&case, Options::default());
        let members = resolver.unused_sass_members(resolver.walk(["/p"]).files, [""; 0]);
        members.into_iter().map(|it| it.name.to_string()).collect::<Vec<_>>()
    };
    assert_eq!(unused_members("$with: ('framed': 1)"), ["dead"]);
    assert_eq!(unused_members("$map"), ["dead"]);
}
