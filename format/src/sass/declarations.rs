//! Declarations of properties and variables.

use tercet_syntax::sass::SyntaxKind::{BLOCK, STYLE_RULE};

use super::formatter::{Formatter, Property};
use super::page::Break;
use super::source::{Element, Span};
use super::statements::Statement;
use super::{Syntax, spelling};
use crate::error::require_valid;

impl Property {
    fn named(name: &str) -> Property {
        let starts_with = |prefix: &str| {
            name.get(..prefix.len()).is_some_and(|it| it.eq_ignore_ascii_case(prefix))
        };
        match name.as_bytes() {
            [b'$', ..] => Property::Variable,
            [b'-', b'-', ..] => Property::Custom,
            _ if name.eq_ignore_ascii_case("font") => Property::Font,
            _ if name.eq_ignore_ascii_case("grid") || starts_with("grid-template") => {
                Property::Grid
            }
            _ => Property::Other,
        }
    }
}

impl<'t> Formatter<'t> {
    /// ```text
    /// top: 0 !important     $a: 1 !default     font: {     top: // comment
    ///                                                        0
    /// ```
    pub(super) fn declaration(&mut self, statement: &Statement) {
        let (head, text) = (statement.head.clone(), self.source.text);
        let name = &text[head.start..statement.name_end];
        let property = Property::named(name);
        let keeps_case = self.in_module_interface;
        self.copy_as(
            head.start..statement.name_end,
            if keeps_case { String::push_str } else { spelling::push_name },
        );

        let start = self.source.skip_trivia(statement.colon + 1);
        let has_value = start < head.end;
        let colon = self.source.trim(statement.name_end..if has_value { start } else { head.end });
        if text[colon.clone()].starts_with("//") {
            self.page.write(" ");
        }
        if !has_value {
            return self.empty_value(colon, property, statement);
        }
        self.copy(colon.clone());

        let (value, flags) = self.split_flags(start..head.end);
        if property == Property::Custom && text[start..].starts_with('{') {
            self.page.write(" ");
            return self.custom_block(start..head.end, statement);
        }
        let is_formatted = self.read_value(value.clone());
        let is_below = colon.len() > 1 && self.source.ends_in_line_comment(colon);
        if is_below {
            self.page.may_break = true;
            if self.is_indented || !(is_formatted && self.value_starts_below(property)) {
                self.page.add_indented_break(Break::Hard, 1);
            }
        } else if !value.is_empty() {
            self.page.write(" ");
        }
        // A line break in `composes` would trouble the tools that read it.
        let is_one_line = name.eq_ignore_ascii_case("composes")
            && !self.value_starts_below(property)
            && !self.source.has_line_comment(value.clone());
        self.page.may_break = !self.is_indented && !is_one_line;
        if is_formatted {
            self.value(Some(property))
        } else {
            self.copy_head(value)
        }
        self.page.may_break = !self.is_indented;
        self.flags(flags, statement);
        self.end_head(statement);
    }

    /// `font: {`, or a custom property whose value is nothing, which differs from a space.
    fn empty_value(&mut self, colon: Span, property: Property, statement: &Statement) {
        let rest = &self.source.text[colon.end..];
        let spaces = rest.len() - rest.trim_start_matches(' ').len();
        if statement.has_block || property != Property::Custom {
            let has_space =
                statement.has_block && statement.colon > statement.name_end && colon.len() == 1;
            self.page.write(if has_space { " " } else { "" });
            self.copy(colon.clone());
            return self.end_copied_head(colon, statement);
        }
        let comments = self.source.trim(statement.colon + 1..colon.end);
        self.copy(colon.start..statement.colon + 1);
        self.page.write(if comments.is_empty() { "" } else { " " });
        self.copy(comments.clone());
        if !self.is_indented && comments.is_empty() {
            let is_blank = rest.starts_with(|c: char| c.is_ascii_whitespace());
            let ends_value = rest[spaces..].starts_with([';', '}']);
            self.page.write(if ends_value {
                &rest[..spaces]
            } else if is_blank {
                " "
            } else {
                ""
            });
        }
    }

    /// Splits `span` into the value, and the flags at its end with any comments among them.
    fn split_flags(&self, span: Span) -> (Span, Span) {
        let bytes = self.source.text.as_bytes();
        let mut first = None;
        let mut offset = if bytes[span.clone()].contains(&b'!') { span.start } else { span.end };
        while offset < span.end {
            offset = match self.flag_at(offset..span.end) {
                Some((flag, end)) => {
                    // Before `!default`, `!important` is a part of the variable's value.
                    first =
                        first.filter(|&(_, first)| first != "important").or(Some((offset, flag)));
                    self.source.skip_trivia(end)
                }
                None => {
                    first = None;
                    self.source.skip_piece(offset)
                }
            };
        }
        let start = first.map_or(span.end, |(start, _)| start);
        (self.source.trim(span.start..start), start..span.end)
    }

    /// The name and the end of the flag that starts `span`.
    fn flag_at(&self, span: Span) -> Option<(&'static str, usize)> {
        let rest = self.source.text.as_bytes()[span.clone()].strip_prefix(b"!")?.trim_ascii_start();
        let name = &rest[..rest.iter().take_while(|byte| byte.is_ascii_alphabetic()).count()];
        let flag = ["important", "default", "global"]
            .into_iter()
            .find(|it| it.as_bytes().eq_ignore_ascii_case(name))?;
        Some((flag, span.end - rest.len() + name.len()))
    }

    /// The first flag in its usual spelling, and then the rest as it is.
    fn flags(&mut self, span: Span, statement: &Statement) {
        let Some((flag, end)) = self.flag_at(span.clone()) else { return };
        let rest = &self.source.text[end..span.end];
        if flag == "global" && rest.trim_ascii_start() == "!default" {
            return self.page.write(" !default !global");
        }
        self.page.buffer().extend([" !", flag]);
        // Prettier keeps the white space between `!important` or a comment and the `;`.
        let keeps_blanks = statement.has_semicolon
            && !self.is_indented
            && (flag == "important" || !rest.is_empty());
        if keeps_blanks {
            self.copy(end..self.source.skip_trivia(span.end));
        } else if !rest.is_empty() {
            self.copy_head(end..span.end);
        }
    }

    /// The value of `--name: { top: 0 }`, as a block if it is one, or else as it is.
    fn custom_block(&mut self, value: Span, statement: &Statement) {
        let rule = format!("a{}", &self.source.text[value.clone()]);
        let syntax = if self.is_sass { Syntax::Scss } else { Syntax::Css };
        // To Sass, `//` starts a comment in a block and not in a custom property.
        let is_plain =
            !self.is_embedded && !self.is_indented && rule.ends_with('}') && !rule.contains("//");
        let tree = is_plain.then(|| super::parse(&rule, syntax));
        let Some(tree) = tree.filter(|tree| require_valid(tree).is_ok()) else {
            self.copy(value.clone());
            return self.end_copied_head(value, statement);
        };
        let root = Element::root(&tree, &rule);
        let block = match root.children().collect::<Vec<_>>()[..] {
            [rule] if rule.kind == STYLE_RULE => rule.children().find(|child| child.kind == BLOCK),
            _ => None,
        };
        let Some(block) = block else { return self.copy(value) };
        let mut inner = Formatter::new(&tree, &rule, syntax, self.style, &[]);
        (inner.level, inner.at_rule, inner.is_embedded) = (self.level, self.at_rule, true);
        inner.block(block);
        let is_whole = inner.comments.finish().is_ok();
        let text = inner.page.into_text();
        self.copy_as(value, |output, value| output.push_str(if is_whole { &text } else { value }));
        if !inner.respaced.is_empty() {
            self.note_respaced();
        }
    }
}
