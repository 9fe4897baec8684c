//! The tests of the parsers and the resolver. They are one program, since each program costs a link.

mod accessors;
mod builds;
mod conventions;
mod cue_literals;
mod dart_contexts;
mod dart_names;
mod data;
mod edits;
mod floors;
mod forget;
mod formatting;
mod formatting_dart;
mod formatting_sass;
mod golden;
mod layout;
mod limits;
mod moves;
mod properties;
mod pub_layouts;
mod released;
mod resolver;
mod sass_line_ends;
mod sass_names;
mod scopes;
