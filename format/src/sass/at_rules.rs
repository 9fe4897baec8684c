//! At-rules: the name, and a prelude that is a value, a selector, media queries or plain text.

use super::formatter::{AtRule, Formatter};
use super::page::{Break, Wrap};
use super::source::{Opaque, Span};
use super::spelling;
use super::statements::Statement;

/// The at-rules whose prelude is formatted as a value.
#[rustfmt::skip]
const WITH_VALUE: &[&str] = &[
    "include", "mixin", "function", "return", "if", "else", "each", "for", "while", "debug", "use",
    "forward", "import", "supports", "namespace", "define-mixin", "add-mixin",
];

/// The other at-rules that Sass knows. It knows none of these, or of those above, in upper case.
const KNOWN_TO_SASS: &[&str] =
    &["media", "extend", "at-root", "content", "warn", "error", "charset", "elseif"];

impl<'t> Formatter<'t> {
    /// The name after the `@` that starts `head`. It runs on through punctuation, as in `@page:first`.
    pub(super) fn at_rule_name(&self, head: &Span) -> Option<&'t str> {
        let rest = self.source.text[head.clone()].strip_prefix('@')?;
        let is_end = |byte: u8| {
            !byte.is_ascii_alphabetic()
                && (byte.is_ascii_whitespace() || b"\"'()/[]#{}\\".contains(&byte))
        };
        Some(&rest[..rest.bytes().position(is_end).unwrap_or(rest.len())])
    }

    /// Makes the current statement the innermost at-rule, if it is one.
    pub(super) fn enter_at_rule(&mut self) {
        let kind = match self.at_rule_name(&self.head) {
            None if self.is_indented
                && self.source.text[self.head.clone()].starts_with(['+', '=']) =>
            {
                AtRule::Other
            }
            None => return,
            Some("if" | "else" | "each" | "for" | "while") if self.is_sass => AtRule::Control,
            Some("forward") => AtRule::Forward,
            Some("import") => AtRule::Import,
            Some("namespace") => AtRule::Namespace,
            Some("supports") => AtRule::Supports,
            Some("utility") => AtRule::Utility,
            Some(name) if name.ends_with("keyframes") => AtRule::Keyframes,
            Some(_) => AtRule::Other,
        };
        self.at_rule = Some(kind);
    }

    /// `@name prelude`, or in the indented syntax `+name(a)` and `=name($a)`.
    pub(super) fn at_rule(&mut self, statement: &Statement) {
        self.enter_at_rule();
        let head = statement.head.clone();
        let Some(name) = self.at_rule_name(&head) else {
            self.copy(head.start..head.start + 1);
            return self.value_prelude(
                "include",
                self.source.trim(head.start + 1..head.end),
                statement,
            );
        };
        let name_end = head.start + 1 + name.len();
        let name_runs_on = self.source.text[name_end..head.end].starts_with(['#', '\\'])
            || matches!(self.source.opaque_at(name_end), Some((_, Opaque::Url)));
        // In the indented syntax a URL needs no quotes, and may then hold any character.
        if name_runs_on
            || self.is_indented
                && name.starts_with("import")
                && !self.is_list_of_strings(head.start + "@import".len()..head.end)
        {
            self.copy(head.clone());
            return self.end_copied_head(head, statement);
        }
        let name = self.keyword(name);
        let prelude = self.source.trim(name_end..head.end);
        let text = &self.source.text[prelude.clone()];
        if prelude.is_empty() {
            return self.end_head(statement);
        }
        let is_empty_call = text == "()" && !WITH_VALUE.contains(&&*name);
        self.page.write(if is_empty_call { "" } else { " " });
        match &*name {
            name if WITH_VALUE.contains(&name) => self.value_prelude(name, prelude, statement),
            "at-root" if text.starts_with('(') => self.value_prelude("at-root", prelude, statement),
            "at-root" => self.selector_prelude(prelude, Break::Hard, statement),
            "extend" | "nest" => self.selector_prelude(prelude, Break::Space, statement),
            "custom-selector" if !self.is_sass => self.custom_selector(prelude, statement),
            "media" | "custom-media"
                if !text.contains("#{") && !self.source.has_line_comment(prelude.clone()) =>
            {
                self.media_queries(prelude);
                self.end_head(statement);
            }
            _ => self.text_prelude(prelude, statement),
        }
    }

    fn is_list_of_strings(&self, mut span: Span) -> bool {
        while !span.is_empty() {
            span.start = match self.source.opaque_at(span.start) {
                Some((end, Opaque::String)) => end,
                _ if self.source.text[span.clone()].starts_with([' ', '\t', ',']) => span.start + 1,
                _ => return false,
            };
        }
        true
    }

    /// Writes `@name`, in lower case unless Sass would then read it otherwise. Gives what it wrote.
    fn keyword(&mut self, name: &'t str) -> std::borrow::Cow<'t, str> {
        self.page.write("@");
        let is_known =
            || WITH_VALUE.iter().chain(KNOWN_TO_SASS).any(|it| it.eq_ignore_ascii_case(name));
        if !name.bytes().any(|byte| byte.is_ascii_uppercase()) || self.is_sass && is_known() {
            self.page.write(name);
            return name.into();
        }
        let mut lowered = String::new();
        spelling::push_name(&mut lowered, name);
        self.page.write(&lowered);
        self.note_respaced();
        lowered.into()
    }

    /// A prelude that is left as it is: `@layer a,b`, `@container (width>1px)`, `@warn 'a'`.
    fn text_prelude(&mut self, prelude: Span, statement: &Statement) {
        self.copy(prelude.clone());
        self.end_copied_head(prelude, statement);
    }

    /// ```text
    /// @include a($b) {     @include a(     @if $a and $b {     @if $a and
    ///                        $b                                  $b
    ///                      ) {                                 {
    /// ```
    fn value_prelude(&mut self, keyword: &str, prelude: Span, statement: &Statement) {
        if !self.read_value(prelude.clone()) {
            return self.text_prelude(prelude, statement);
        }
        self.join_first_call(matches!(
            keyword,
            "include" | "mixin" | "function" | "define-mixin" | "add-mixin"
        ));
        self.page.open(Wrap::All, 0);
        self.value(None);
        let is_control =
            self.at_rule == Some(AtRule::Control) && statement.has_block && !self.is_indented;
        if is_control && !self.value_is_parenthesized() {
            self.page.add_break(Break::Space);
        } else {
            self.end_head(statement);
        }
        self.page.close();
    }

    /// `@extend .a, .b` or `@at-root .a`, with `separator` after each comma.
    fn selector_prelude(&mut self, prelude: Span, separator: Break, statement: &Statement) {
        self.page.open(Wrap::All, 1);
        let is_formatted = self.selector_list(prelude.clone(), separator);
        self.page.close();
        if is_formatted {
            self.end_head(statement)
        } else {
            self.end_copied_head(prelude, statement)
        }
    }

    /// ```text
    /// @custom-selector :--title h1, h2;     @custom-selector :--title
    ///                                         h1,
    ///                                         h2;
    /// ```
    fn custom_selector(&mut self, prelude: Span, statement: &Statement) {
        let text = &self.source.text[prelude.clone()];
        let name_length = text.find(|c: char| c.is_ascii_whitespace() || "/\"'(\\".contains(c));
        let Some(length) =
            name_length.filter(|&length| text.as_bytes()[length].is_ascii_whitespace())
        else {
            return self.text_prelude(prelude, statement);
        };
        self.page.open(Wrap::All, 1);
        self.page.write(&text[..length]);
        self.page.add_break(Break::Space);
        self.selector_list(self.source.trim(prelude.start + length..prelude.end), Break::Space);
        self.page.close();
        self.end_head(statement);
    }
}
