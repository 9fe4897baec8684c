//! The edges of Sass's rules.

use crate::assert_marked;

#[test]
fn a_use_is_needed_for_any_effect_of_its_module() {
    let text = "@use 'inert'; //!
@use 'css';
@use 'forwards-css';
@use 'comment';
@use 'assigns';
@use 'inert' as named;
@use 'inert' as used;
@use 'open' as *;
@use 'spare' as *; //!
@use 'sass:meta';
a { top: used.$a $b meta.inspect(meta.module-variables('named')) }";
    let files = [
        ("/a.scss", text),
        ("/_inert.scss", "$a: 0; @mixin m { a { top: 0 } } @if $a { $a: 1; }"),
        ("/_css.scss", "@if true { %a { top: 0 } }"),
        ("/_forwards-css.scss", "@forward 'css';"),
        ("/_comment.scss", "/* Licence. */\n$a: 0;"),
        ("/_assigns.scss", "@use 'inert'; inert.$a: 1;"),
        ("/_open.scss", "$b: 0;"),
        ("/_spare.scss", "$c: 0;"),
    ];
    assert_marked("sass/unused-use", &files);
}

#[test]
fn a_function_of_the_project_or_of_css_is_no_built_in() {
    let text = "@use 'sass:string' as *;
@function unit($a) { @return $a; }
$a: 1;
a {
  top: unit($a) length('a') min($a, 1px) invert($a) alpha(opacity=1) saturate($a);
  top: nth($a, 1); //!
  top: round($a % 2); //!
  top: invert(#fff); //!
  top: round($a * 2) round(1.5);
  top: opacity($a) * 2; //!
  border-color: grayscale($a); //!
}";
    assert_marked("sass/global-builtin", &[("/a.scss", text)]);
}

#[test]
fn a_slash_divides_only_between_what_may_be_numbers() {
    let text = "$a: 1;
a {
  top: 1/2 #{$a}/2 $a/auto calc($a / 2) min(($a / 2), 1) var(--a)/2;
  mask: url(a) $a / 100% no-repeat;
  margin: 0 $a / 2; //!
  top: $a/2; //!
  top: (1/2); //!
  top: 1/2 + 1; //!
  top: calc(#{$a / 2} + 1px); //!
}";
    assert_marked("sass/slash-div", &[("/a.scss", text)]);
}

#[test]
fn a_private_member_may_be_used_by_an_importer_and_a_local_by_a_later_turn() {
    let text = "$-a: 0;\n$-b: 0; //!\n@mixin _m { top: 0 } //!\n$public: 0;";
    assert_marked(
        "sass/unused-private",
        &[("/_a.scss", text), ("/b.scss", "@import 'a'; a { top: $-a }")],
    );
    let text = "$g: 0;\n@if true { $g: 1; }\na {\n$last: 0;\n@each $i in 1 2 { top: $last; $last: $i; }\n$idle: 0; //!\n}";
    assert_marked("sass/unused-local", &[("/a.scss", text)]);
}

#[test]
fn a_fallback_is_no_duplicate() {
    let text = "a {\nheight: 1vh;\nheight: 1dvh;\ntext-align: left;\ntext-align: start;\ncolor: red; //!\ncolor: blue;\n}";
    assert_marked("sass/duplicate-property", &[("/a.scss", text)]);
}
