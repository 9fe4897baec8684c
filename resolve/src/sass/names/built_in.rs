//! The members of Sass's own modules, and its global functions, as of Dart Sass 1.109.

use std::sync::{Arc, LazyLock, OnceLock};

use tercet_syntax::TextRange;

use super::module::{Member, Module, Origin};
use super::outline::{BindingKind, Interface, Key, Rest, Signature};

/// A variable starts with `$` and a mixin with `@`. `!` marks a function that is there only to fail. Each
/// overload is in parentheses, where `?` marks a parameter with a default, `*` takes any further positional
/// arguments, `*2` needs at least two of those, and `**` takes any keywords as well.
const MODULES: [(&str, &str); 7] = [
    (
        "sass:color",
        "adjust(color **); adjust-hue!(color amount); alpha(color)(*1); blackness(color);
         blue(color); change(color **); channel(color channel space?); complement(color space?);
         darken!(color amount); desaturate!(color amount); fade-in!(color amount);
         fade-out!(color amount); grayscale(color); green(color); hue(color);
         hwb(hue whiteness blackness alpha?)(channels); ie-hex-str(color);
         invert(color weight? space?); is-in-gamut(color space?); is-legacy(color);
         is-missing(color channel); is-powerless(color channel space?); lighten!(color amount);
         lightness(color); mix(color1 color2 weight? method?); opacify!(color amount);
         opacity(color); red(color); same(color1 color2); saturate!(color amount);
         saturation(color); scale(color **); space(color); to-gamut(color space? method?);
         to-space(color space); transparentize!(color amount); whiteness(color);",
    ),
    (
        "sass:list",
        "append(list val separator?); index(list value); is-bracketed(list);
         join(list1 list2 separator? bracketed?); length(list); nth(list n); separator(list);
         set-nth(list n value); slash(*2); zip(*);",
    ),
    (
        "sass:map",
        "deep-merge(map1 map2); deep-remove(map key *); get(map key *); has-key(map key *);
         keys(map); merge(map1 map2)(map1 *2); remove(map)(map key *); set(map key value)(map *2);
         values(map);",
    ),
    (
        "sass:math",
        "$e; $epsilon; $max-number; $max-safe-integer; $min-number; $min-safe-integer; $pi;
         abs(number); acos(number); asin(number); atan(number); atan2(y x); ceil(number);
         clamp(min number max); compatible(number1 number2); cos(number); div(number1 number2);
         floor(number); hypot(*1); is-unitless(number); log(number base?); max(*1); min(*1);
         percentage(number); pow(base exponent); random(limit?); round(number); sin(number);
         sqrt(number); tan(number); unit(number);",
    ),
    (
        "sass:meta",
        "accepts-content(mixin); calc-args(calc); calc-name(calc); call(function **);
         content-exists(); feature-exists(feature); function-exists(name module?);
         get-function(name css? module?); get-mixin(name module?); get-module(module);
         global-variable-exists(name module?); inspect(value); keywords(args); load(url with?);
         mixin-exists(name module?); module-functions(module); module-mixins(module);
         module-variables(module); type-of(value); variable-exists(name); @apply(mixin **);
         @css(module); @load-css(url with?);",
    ),
    (
        "sass:selector",
        "append(*1); extend(selector extendee extender); is-superselector(super sub); nest(*1);
         parse(selector); replace(selector original replacement); simple-selectors(selector);
         unify(selector1 selector2);",
    ),
    (
        "sass:string",
        "index(string substring); insert(string insert index); length(string); quote(string);
         slice(string start-at end-at?); split(string separator limit?); to-lower-case(string);
         to-upper-case(string); unique-id(); unquote(string);",
    ),
];

const GLOBAL: &str =
    "abs(number); adjust-color(color **); adjust-hue(color degrees); alpha(color)(*1);
     append(list val separator?); blue(color); call(function **); ceil(number);
     change-color(color **); color(description); comparable(number1 number2);
     complement(color space?); content-exists(); darken(color amount); desaturate(color amount);
     fade-in(color amount); fade-out(color amount); feature-exists(feature); floor(number);
     function-exists(name module?); get-function(name css? module?); get-mixin(name module?);
     get-module(module); global-variable-exists(name module?); grayscale(color); green(color);
     hsl(hue saturation lightness alpha)(hue saturation lightness)(hue saturation)(channels);
     hsla(hue saturation lightness alpha)(hue saturation lightness)(hue saturation)(channels);
     hue(color); hwb(channels); ie-hex-str(color); if(condition if-true if-false);
     index(list value); inspect(value); invert(color weight? space?); is-bracketed(list);
     is-superselector(super sub); join(list1 list2 separator? bracketed?); keywords(args);
     lab(channels); lch(channels); length(list); lighten(color amount); lightness(color);
     list-separator(list); load(url with?); map-get(map key *); map-has-key(map key *);
     map-keys(map); map-merge(map1 map2)(map1 *2); map-remove(map)(map key *); map-values(map);
     max(*1); min(*1); mix(color1 color2 weight? method?); mixin-exists(name module?);
     module-functions(module); module-mixins(module); module-variables(module); nth(list n);
     oklab(channels); oklch(channels); opacify(color amount); opacity(color); percentage(number);
     quote(string); random(limit?); red(color);
     rgb(red green blue alpha)(red green blue)(color alpha)(channels);
     rgba(red green blue alpha)(red green blue)(color alpha)(channels); round(number);
     saturate(amount)(color amount); saturation(color); scale-color(color **); selector-append(*1);
     selector-extend(selector extendee extender); selector-nest(*1); selector-parse(selector);
     selector-replace(selector original replacement); selector-unify(selector1 selector2);
     set-nth(list n value); simple-selectors(selector); str-index(string substring);
     str-insert(string insert index); str-length(string); str-slice(string start-at end-at?);
     to-lower-case(string); to-upper-case(string); transparentize(color amount); type-of(value);
     unique-id(); unit(number); unitless(number); unquote(string); variable-exists(name); zip(*);";

pub(crate) fn built_in_modules() -> impl Iterator<Item = &'static str> {
    MODULES.iter().map(|(url, _)| *url)
}

pub(super) fn module(url: &str) -> Option<&'static Arc<Module>> {
    static READ: [OnceLock<Arc<Module>>; MODULES.len()] =
        [const { OnceLock::new() }; MODULES.len()];
    let (&(url, table), module) = MODULES.iter().zip(&READ).find(|((own, _), _)| *own == url)?;
    Some(module.get_or_init(|| Arc::new(read(Some(url), table))))
}

/// The functions that need no `@use`.
pub(super) fn global() -> &'static Module {
    static READ: LazyLock<Module> = LazyLock::new(|| read(None, GLOBAL));
    &READ
}

fn read(url: Option<&'static str>, table: &str) -> Module {
    let member = |entry: &str| {
        let mut parts = entry.trim().split('(');
        let head = parts.next().unwrap_or_default();
        let kind = match head.chars().next() {
            Some('$') => BindingKind::Variable,
            Some('@') => BindingKind::Mixin,
            _ => BindingKind::Function,
        };
        let key = Key::new(kind, head.trim_matches(['$', '@', '!']));
        let interface = (kind != BindingKind::Variable).then(|| Interface {
            overloads: parts.map(signature).collect(),
            takes_content: head == "@apply",
            is_withdrawn: head.ends_with('!'),
            ..Interface::default()
        });
        (key.clone(), Member::new(Origin::BuiltIn(url, key), None, interface.map(Arc::new)))
    };
    let members = table.split_terminator(';').map(member).collect();
    Module { members, is_built_in: true, ..Module::default() }
}

fn signature(overload: &str) -> Signature {
    let mut signature = Signature::default();
    for word in overload.trim_end_matches(')').split_whitespace() {
        match word {
            "*" => signature.rest = Rest::Positional,
            "*1" => (signature.rest, signature.least_rest) = (Rest::Positional, 1),
            "*2" => (signature.rest, signature.least_rest) = (Rest::Positional, 2),
            "**" => signature.rest = Rest::Any,
            _ => signature.push(
                word.trim_end_matches('?').into(),
                TextRange::default(),
                word.ends_with('?'),
            ),
        }
    }
    signature
}
