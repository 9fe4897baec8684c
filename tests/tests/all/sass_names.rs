//! What `check` says of Sass's names. Each verdict of an error or of none is Dart Sass 1.109's.
//!
//! A case is `main.scss`, and then other files, each after `| NAME:`.

use tercet_resolve::{MemoryFileSystem, Options, Report, Resolver};
use tercet_syntax::Diagnostic;

fn reports(files: impl IntoIterator<Item = (String, String)>) -> Vec<Report> {
    let files = files.into_iter().map(|(name, text)| (format!("/p/{name}"), text));
    let files = files.chain([("/p/.git/HEAD".to_owned(), String::new())]);
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    resolver.walk(["/p"]).files.iter().map(|file| resolver.check(file)).collect()
}

fn reports_of(case: &str) -> Vec<Report> {
    let case = format!("main.scss: {case}");
    let files = case.split(" | ").map(|file| file.split_once(':').unwrap());
    reports(files.map(|(name, text)| (name.to_owned(), text.trim_start().to_owned())))
}

/// Each diagnostic as its code and the text that it points at, with `?` after the code of a warning.
fn found(reports: &[Report]) -> Vec<String> {
    let show = |report: &Report, it: &Diagnostic| {
        let (code, mark) =
            (it.code.name().trim_start_matches("sass/"), if it.is_error() { "" } else { "?" });
        format!("{code}{mark} {}", &report.source.text()[it.range])
    };
    reports
        .iter()
        .flat_map(|report| report.diagnostics.iter().map(move |it| show(report, it)))
        .collect()
}

/// A line is a case, ` => `, and what is found in it, in the order of the files' paths.
#[track_caller]
fn holds(table: &str) {
    let wrong = table.lines().map(str::trim).filter(|line| !line.is_empty()).filter_map(|line| {
        let (case, expected) = line.split_once(" =>").unwrap();
        let actual = found(&reports_of(case)).join(", ");
        (actual != expected.trim()).then(|| format!("{line}\n    got {actual}"))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_name_is_seen_after_its_declaration_and_within_its_block() {
    holds(
        "$my_gap: 0; a { top: $my-gap } =>
        a { top: $gap } $gap: 0; => undefined $gap
        a { $gap: 0 } b { top: $gap } => undefined $gap
        @if true { $gap: 0 } b { top: $gap } => undefined $gap
        a { @include pad } @mixin pad { top: 0 } => undefined pad
        $\\61 b: 0; a { top: $ab } =>
        @mixin pad { top: $gap } $gap: 0; a { @include pad } =>
        @mixin pad { top: $gap } a { @include pad } $gap: 0; => undefined $gap
        @mixin pad { top: $gap } a { $gap: 0; @include pad } => undefined $gap
        @function f($a, $b: $a) { @return $b } a { top: f(1) $a } => undefined $a
        @mixin m { @content(1) } a { @include m using ($n) { top: $n } left: $n } => undefined $n
        @mixin set { $gap: 0 !global } @include set; a { top: $gap } =>
        a { top: $gap } b { $gap: 0 !global } => undefined $gap
        @use 'm'; a { top: m.$gap } | _m.scss: @if false { $gap: 0 !global } =>",
    );
}

#[test]
fn a_loop_sees_its_turn_before() {
    holds(
        "@each $n in 1 2 { @if $n > 1 { a { top: $last } } $last: $n } =>
        @each $n in 1 2 { $sum: $sum + $n } => undefined $sum
        @each $n in 1 2 { @if $n > 1 { @debug $last } @if true { $last: $n } } => undefined? $last
        @for $n from 1 through 2 { @if $n > 1 { @debug $last } a { $last: $n !global } } =>",
    );
}

#[test]
fn what_may_never_run_gets_a_warning() {
    holds(
        "@mixin m { top: $no } => undefined? $no
        @if false { a { top: $no } } @else if $not {} => undefined? $no, undefined? $not
        $all: (); @each $n in $all { a { top: $no } } => undefined? $no
        a { top: false and $no; left: if(true, 0, $not) } => undefined? $no, undefined? $not
        $gap: 0; $gap: $no !default; => undefined? $no
        @import 'v'; | _v.scss: $gap: $no !default; => undefined $no
        @function f($a: $no) { @return $a } a { top: f(1) } => undefined? $no
        @function f($a) { @if $a { @return 0 } @return $no } a { top: f(true) } => undefined? $no
        @mixin m { @if false { @content } } a { @include m { top: $no } } => undefined? $no
        @mixin m { b { @content } } a { @include m { top: $no } } => undefined $no
        @if variable-exists(gap) { a { top: $gap } } =>
        @mixin m { @include n } @mixin n { top: $no } a { @include m } => undefined $no
        @use 'k'; a { @include k.m } | _k.scss: @mixin m { @include n } @mixin n { top: $no } => undefined? $no, undefined k.m
        @use 'k'; a { @include k.m } | _k.scss: @mixin m { @if false { top: $no } } => undefined? $no",
    );
}

#[test]
fn a_module_has_what_it_declares_imports_and_forwards() {
    holds(
        "@use 'k'; a { top: k.$a_b k.$no k.no(); @include k.not } | _k.scss: $a-b: 0; => unknown-member $no, unknown-member no, unknown-member not
        @use 'k' as my-k; a { top: my_k.$a k.$a } | _k.scss: $a: 0; => unknown-namespace my_k, unknown-namespace k
        @use 'k'; k.$a: 1; k.$no: 1; | _k.scss: $a: 0; => unknown-member $no
        @use 'k' as *; a { top: $a $-b } | _k.scss: $a: 0; $-b: 0; => undefined $-b
        @use 'k'; a { top: k.$a k.$b } | _k.scss: @use 'b' as *; @import 'a'; | _a.scss: $a: 0; | _b.scss: $b: 0; => unknown-member $b
        @use 'sass:math'; @use 'k' as math; | _k.scss: => duplicate-namespace math
        @use 'sass:math'; a { top: math.dvi(1, 2) math.$pi } => unknown-member dvi
        @use 'sass:color'; a { color: color.darken(red, 1%) } => unknown-member color.darken
        @forward 'k'; a { top: $a } | _k.scss: $a: 0; => undefined $a
        @use 'f'; a { top: f.$p-a f.$p-b } | _f.scss: @forward 'k' as p-* show $p-a, $b; | _k.scss: $a: 0; $b: 0; => unknown-member $p-b
        @use 'f'; a { top: f.$p-a f.$p-b } | _f.scss: @forward 'k' as p-* hide $p-a, $b; | _k.scss: $a: 0; $b: 0; => unknown-member $p-a
        @import 'f'; a { top: $p-a } | _f.scss: @forward 'k' as p-*; | _k.scss: $a: 0; =>",
    );
}

#[test]
fn one_member_by_two_ways_is_no_conflict() {
    holds(
        "@forward 'a'; @forward 'b'; | _a.scss: $x: 0; | _b.scss: $x: 0; => conflict 'b'
        @forward 'a'; @forward 'b'; | _a.scss: $x: 0; | _b.scss: @forward 'a'; =>
        @forward 'a'; @forward 'b'; | _a.scss: @import 'c'; | _b.scss: @import 'c'; | _c.scss: $x: 0; => conflict 'b'
        @forward 'a'; @forward 'b'; | _a.scss: $x: 0; | _b.scss: @forward 'a'; $x: 1; =>
        @use 'a' as *; @use 'b' as *; | _a.scss: $x: 0; | _b.scss: $x: 0; =>
        @use 'a' as *; @use 'b' as *; c { top: $x } | _a.scss: $x: 0; | _b.scss: $x: 0; => conflict $x",
    );
}

#[test]
fn only_a_default_can_be_configured() {
    holds(
        "@use 'k' with ($a: 1, $b: 1, $c: 1); | _k.scss: $a: 0 !default; $b: 0; => configuration $b, configuration $c
        @use 'k' with ($a: 1); | _k.scss: @if true { $a: 0 !default } => configuration $a
        @use 'sass:math' with ($pi: 3); => configuration $pi
        @use 'f' with ($p-a: 1); | _f.scss: @forward 'k' as p-*; | _k.scss: $a: 0 !default; =>
        @use 'f' with ($a: 1); | _f.scss: @forward 'k' with ($a: 2); | _k.scss: $a: 0 !default; => configuration $a
        @use 'f' with ($a: 1); | _f.scss: @forward 'k' with ($a: 2 !default); | _k.scss: $a: 0 !default; =>
        @use 'f' with ($p-a: 1); | _f.scss: @forward 'k' as p-* show $p-a; | _k.scss: $a: 0 !default; => configuration $p-a
        $b: 0; @import 'f'; | _f.scss: @forward 'k' with ($a: 1); | _k.scss: => configuration? $a
        @use 'k' with ($a: 1); | _k.scss: @mixin m { $a: 0 !global } =>",
    );
}

#[test]
fn arguments_must_fit() {
    holds(
        "@function f($a, $b: 0) { @return 0 } a { top: f() f(1, 2, 3) f(1, $a: 1) f(1, $c: 1) f($b: 1, $a: 1) } => arguments f, arguments f, arguments $a, arguments $c
        @function f($a, $b) { @return 0 } $l: 1 2; a { top: f($l...) } =>
        @function f($all...) { @return keywords($all) } $a: f($any: 1); =>
        @function f($all...) { @return 0 } $a: f($any: 1); => arguments $any
        a { top: rgb(1, 2, 3) rgb(red, 1) rgb(1, 2, 3, 4, 5) } => arguments rgb
        a { top: nth(1) } @function nth($a) { @return 0 } b { top: nth(1) } => arguments nth
        @function f() { @return nth(1, 1) } $a: f(); @function nth($a) { @return 0 } => arguments? nth
        @mixin m { top: 0 } a { @include m { top: 0 } } => content m
        @use 'sass:meta'; @mixin m { @content } @include meta.apply(meta.get-mixin(m)) { a { top: 0 } } =>",
    );
}

#[test]
fn an_unknown_function_is_plain_css_unless_it_looks_like_a_slip() {
    holds(
        "a { top: fluid(1) } $a: translateX(1px) RGBA(0, 0, 0, 0) image-url('a') --own(1); =>
        $a: fluid(1); => unknown-function? fluid
        @function fluid($a) { @return 0 } a { top: fliud(1) } => unknown-function? fliud
        @use 'k'; a { top: fluid(1) } | _k.scss: @function fluid($a) { @return 0 } => unknown-function? fluid
        a { top: fluid($a: 1) } => undefined fluid",
    );
}

#[test]
fn a_calculation_has_a_syntax_of_its_own() {
    holds(
        "a { top: calc(100% -8px) calc(1em+2px) calc(1px 2px) } => calculation -, calculation +, calculation 1px 2px
        $a: 1px; a { top: calc(-$a) calc(1 % 2) sin('a') } => calculation -$a, calculation %, calculation 'a'
        a { top: clamp(1px, 2px) clamp(1px, var(--two)) calc(1, 2) } => calculation clamp(1px, 2px), calculation calc(1, 2)
        a { top: calc(1px var(--op) 2px) calc(#{1px -2px}) -webkit-calc(1px+2px); --a: calc(1px+2px) } =>
        $a: 1; a { top: max(-$a, 7 % 3) min(1px+2px) } => calculation +
        @function rem($a) { @return 0 } a { top: rem(16) } =>
        @supports (top: clamp(1px)) { a { top: 0 } } =>",
    );
}

#[test]
fn a_statement_must_suit_the_place_where_it_runs() {
    holds(
        "@keyframes k { FROM, 50%, to { top: 0 } form { top: 0 } #{10%} { top: 0 } } => selector form
        @keyframes k { to { a { top: 0 } } } => selector a
        @keyframe k { 50% { top: 0 } } => selector 50%
        @mixin m { 50% { top: 0 } } @keyframes k { @include m } =>
        &__b { top: 0 } a { @at-root &__c { top: 0 } } => selector &__b
        a { @import 'p' } | _p.scss: &__b { top: 0 } =>
        @import 'p'; | _p.scss: &__b { top: 0 } => selector &__b
        a { @extend .a .b; @extend .a.b; @extend .a, %b !optional; } => extend .a .b, extend .a.b
        a { @at-root { @media print { top: 0 } left: 0 } @media print { top: 0 } } => outside-rule top, outside-rule left
        a { @at-root (without: media) { top: 0 } } @font-face { top: 0 } =>
        @mixin m { top: 0 } @include m; a { @include m } => outside-rule m",
    );
}

#[test]
fn a_partial_is_judged_as_its_loaders_see_it() {
    holds(
        "$a: 0; @import 'sub/p'; | sub/_p.scss: a { top: $a $no } => undefined $no
        $a: 0; @import 'p'; | p.scss: a { top: $a } =>
        $a: 0; @import 'p'; | other.scss: @import 'p'; | _p.scss: a { top: $a } => undefined $a
        $a: 0; @import 'p'; | other.scss: @import 'p'; | _p.scss: @mixin m { top: $a $no } => undefined? $no
        @use 'sass:math'; @import 'p'; | _p.scss: a { top: math.$pi } =>
        @use 'sass:math'; @import 'p'; | _p.scss: @use 'sass:map'; a { top: math.$pi } => unknown-namespace math
        $a: 0; @use 'p'; | _p.scss: a { top: $a } => undefined $a
        a {} | _p.scss: &-b { top: $a k.$a nth(1); @include m } =>
        a {} | _p.scss: @use 'sass:math'; a { top: math.$no k.$a calc(1px+2px) } => unknown-member $no, unknown-namespace k, calculation +
        a {} | c.vue: <style lang='scss'>$a: 0;</style><style lang='scss'>a { top: $a }</style> => undefined $a",
    );
}

#[test]
fn nothing_is_said_of_what_an_unseen_file_may_declare() {
    holds(
        "a { top: $no } @import 'gone'; b { top: $a nth(1); @include m } => undefined $no, import/not-found 'gone'
        @mixin m {} @import 'gone'; @include m(1); => import/not-found 'gone'
        a { @import 'gone'; top: $a } b { top: $no } => import/not-found 'gone', undefined $no
        @use 'gone' with ($a: 1); a { top: gone.$a $no } => import/not-found 'gone', undefined $no
        @use 'f'; a { top: f.$a } | _f.scss: @forward 'gone'; => import/not-found 'gone'
        @use 'k'; a { top: k.$b } | _k.scss: $a: ; => syntax/expected ;
        @import 'x/p'; | lib/p.scss: a { top: $a } => import/not-found 'x/p'",
    );
}

#[test]
fn a_content_block_fits_each_content_rule_that_is_sure_to_run() {
    holds(
        "@mixin m { @content(1); } a { @include m { top: 0 } } => content m
        @mixin m { @content; } a { @include m using ($a) { top: $a } } => content m
        @mixin m { @content($b: 1); } a { @include m using ($a: 0) { top: $a } } => content m
        @mixin m { @content(1, $b: 2); } a { @include m using ($a, $b, $c: 0) { top: $a } } =>
        @mixin m { @content(1, 2); } a { @include m using ($a...) { top: $a } } =>
        @mixin m { @content(1); } a { @include m; } =>
        @mixin m($a) { @if $a { @content(1); } } a { @include m(false) { top: 0 } } =>",
    );
}

#[test]
fn a_built_in_cannot_be_set_or_given_too_little() {
    holds(
        "@use 'sass:math'; math.$pi: 3; => configuration math.$pi
        @use 'sass:math' as *; $pi: 3; => configuration $pi
        @use 'sass:math' as *; a { $pi: 3; } =>
        @use 'sass:math'; math.$pi: 3 !default; =>
        @use 'sass:map'; $a: map.merge((a: 1)); $b: map.set((), a); => arguments map.merge, arguments map.set
        @use 'sass:map'; $a: map.merge((), a, ()); $b: map.set((), a, b, c); =>
        @use 'sass:math'; $a: math.max(); $b: math.max((1, 2)...); => arguments math.max
        @use 'sass:list'; $a: list.slash(1); => arguments list.slash",
    );
}

#[test]
fn a_project_s_tools_are_taken_into_account() {
    holds(
        r#"a { top: $a k.$a } | package.json: {} | vite.config.js: additionalData: '' =>
        @use 'k'; | _k.scss: a { top: $a } | package.json: {} | vite.config.js: additionalData: '' => undefined $a
        a { top: $a } | package.json: {"devDependencies": {"sass-resources-loader": "2"}} =>
        a { top: $no } | package.json: {"workspaces": ["*"]} | ui/package.json: {"name": "ui"} | ui/a.scss: a { top: $a } | web/package.json: {"name": "web", "dependencies": {"ui": "*"}} | web/vite.config.ts: additionalData => undefined $no
        a { top: $a $no } | _v.scss: $a: 0; | tercet.toml: prelude = ['_v.scss'] | package.json: {} | vite.config.js: additionalData => undefined $no
        a { top: $a } | tercet.toml: no-conventions = true | package.json: {} | vite.config.js: additionalData => undefined $a
        a { top: calc(1px+2px) $no } | package.json: {"dependencies": {"node-sass": "9"}} => calculation? +, undefined $no
        a { top: calc(1px+2px) } | package.json: {"dependencies": {"sass": "^1.26.0"}} => calculation +
        a {} | _config.yml: | _sass/theme.scss: a { top: $a } =>
        a {} | test/fixtures/a.scss: a { top: $a } => undefined? $a
        $a: 0; @import 'ui/p'; | ui/_p.scss: a { top: $a } | ui/old.scss: @import 'p'; b { top: $a } => undefined? $a
        a { top: $no } // tercet-ignore sass/undefined =>"#,
    );
}

#[test]
fn a_note_says_what_was_likely_meant() {
    for (case, note) in [
        ("$color: 0; a { top: $colr }", "did you mean `$color`?"),
        ("@use 'k'; a { top: $a } | _k.scss: $a: 0;", "did you mean `k.$a`?"),
        ("@use 'k' as t; a { top: k.$a } | _k.scss: $a: 0;", "did you mean `t`?"),
        ("@use 'sass:map'; $a: map.map-get(1, 2);", "did you mean `map.get`?"),
        ("@use 'k'; $a: k.m(); | _k.scss: @mixin m {}", "there is a mixin `m`"),
        ("$a: math.div(1, 2);", "add `@use \"sass:math\";` at the top of the file"),
        (
            "$b: ui.$a; | lib/ui/_index.scss: $a: 0;",
            "for `lib/ui/_index.scss`, add `@use \"lib/ui\";`",
        ),
        (
            "$b: $a; | _v.scss: $a: 0;",
            "`_v.scss` declares it; load that first, as with `@use \"v\" as *;`",
        ),
        ("@mixin m($size) {} @include m($sise: 1);", "did you mean `$size`?"),
    ] {
        let reports = reports_of(case);
        let first = reports.iter().flat_map(|it| &it.diagnostics).next().unwrap();
        assert_eq!(first.notes[0], note, "{case}");
    }
}

/// `main.scss` loads `_0.scss`, and each file the next as `link` says.
fn chain(length: usize, main: &str, link: &str, last: &str) -> Vec<String> {
    let links =
        (0..length).map(|n| (format!("_{n}.scss"), link.replace("NEXT", &(n + 1).to_string())));
    let ends =
        [("main.scss".to_owned(), main.to_owned()), (format!("_{length}.scss"), last.to_owned())];
    found(&reports(links.chain(ends)))
}

#[test]
fn no_chain_of_loads_or_calls_overflows_the_stack() {
    let last = "a { top: $no }";
    assert_eq!(chain(3000, "@import '0';", "@import 'NEXT';", last), ["undefined $no"]);
    assert_eq!(chain(3000, "@use '0' as n;", "@use 'NEXT' as n;", last), ["undefined $no"]);
    assert_eq!(
        chain(3000, "@use '0' as n;", "@forward 'NEXT'; $vNEXT: 0;", last),
        ["undefined $no"]
    );
    let calls: String =
        (0..5000).map(|n| format!("@mixin m{n} {{ @include m{}; }}", n + 1)).collect();
    assert_eq!(found(&reports_of(&format!("{calls} @include m0;"))), ["undefined m5000"]);
}

#[test]
fn files_that_each_import_the_next_twice_are_not_followed_for_ever() {
    let found = chain(60, "$a: $no; @import '0';", "@import 'NEXT', 'NEXT';", "a { top: $a }");
    assert_eq!(found, ["undefined $no"]);
}
