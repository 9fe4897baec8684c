//! The rules for SCSS and the indented syntax.

mod color_function;
mod deprecated_import;
mod duplicate_property;
mod empty_block;
mod global_builtin;
mod if_function;
mod slash_div;
mod unused_local;
mod unused_private;
mod unused_use;

pub(crate) const ALL: &[crate::Rule] = &[
    color_function::RULE,
    deprecated_import::RULE,
    duplicate_property::RULE,
    empty_block::RULE,
    global_builtin::RULE,
    if_function::RULE,
    slash_div::RULE,
    unused_local::RULE,
    unused_private::RULE,
    unused_use::RULE,
];
