//! The `@use` rules of a file, and the edits that call a member of a built-in module.

use std::rc::Rc;

use tercet_resolve::Status;

use super::prelude::*;
use super::usage::scopes;

pub(super) struct Uses {
    /// Each URL with what is written before its members: `math.`, or nothing after `as *`.
    prefixes: Vec<(String, String)>,
    /// Where a new `@use` goes.
    place: Option<TextRange>,
    /// The quote that the file prefers.
    quote: char,
}

impl Uses {
    pub(super) fn of(cx: &Context) -> Rc<Uses> {
        cx.shared(|| {
            let rules =
                root(cx).into_iter().flat_map(|it| it.children()).filter_map(ast::UseRule::cast);
            let prefix = |rule: &ast::UseRule| {
                rule.namespace().map(|it| format!("{it}.")).unwrap_or_default()
            };
            let prefixes =
                rules.filter_map(|rule| Some((rule.url()?.value()?, prefix(&rule)))).collect();
            let has_only_single = cx.text().contains('\'') && !cx.text().contains('"');
            let quote = if has_only_single { '\'' } else { '"' };
            Uses { prefixes, place: place_for_use(cx), quote }
        })
    }

    pub(super) fn prefix_of(&self, url: &str) -> Option<&str> {
        self.prefixes.iter().find(|(own, _)| own == url).map(|(_, prefix)| &**prefix)
    }
}

/// The start of the first statement after any `@charset`, above the comments that are its own.
fn place_for_use(cx: &Context) -> Option<TextRange> {
    let first = root(cx)?.children().find(|it| !cx.text_of(it).starts_with("@charset"))?;
    let header =
        cx.parse().file_header().last().map(|it| it.text_range().end()).unwrap_or_default();
    let comments = first.leading_comments().into_iter().map(|it| it.text_range().start());
    let start =
        comments.filter(|&start| start >= header).chain([first.text_range().start()]).min()?;
    Some(TextRange::empty(start))
}

/// What to write before a member of `sass:MODULE`, and the edit that loads that module if the file does not.
pub(super) fn namespace_for(module: &str, cx: &Context) -> Option<(String, Option<TextEdit>)> {
    let (uses, url) = (Uses::of(cx), format!("sass:{module}"));
    if let Some(prefix) = uses.prefix_of(&url) {
        // With no namespace, a member may be hidden by a function of the project.
        return (!prefix.is_empty()).then(|| (prefix.to_owned(), None));
    }
    require(cx.resolver().takes_sass_modules(cx.path()))?;
    let is_free = |name: &String| {
        uses.prefixes.iter().all(|(_, prefix)| prefix.trim_end_matches('.') != name)
    };
    let name = [module.to_owned(), format!("sass-{module}")].into_iter().find(is_free)?;
    let alias = if name == module { String::new() } else { format!(" as {name}") };
    let quote = uses.quote;
    let end =
        if cx.resolver().language(cx.path()) == tercet_syntax::Language::Sass { "" } else { ";" };
    let rule = format!("@use {quote}{url}{quote}{alias}{end}{}", cx.line_end());
    Some((format!("{name}."), Some(TextEdit::replace(uses.place?, rule))))
}

/// The edits that make `call` a call of `member` of `sass:MODULE`.
pub(super) fn calling(
    call: &SyntaxNode,
    module: &str,
    member: &str,
    cx: &Context,
) -> Option<Vec<TextEdit>> {
    let (prefix, load) = namespace_for(module, cx)?;
    let callee = TextRange::new(call.code_range().start(), call.child(NAME)?.text_range().end());
    Some(load.into_iter().chain(replace(callee, format!("{prefix}{member}"))).collect())
}

/// Whether nothing suggests a stylesheet that cannot be read, which could define a function of its own.
pub(super) fn sees_all_definitions(cx: &Context) -> bool {
    struct SeesAll(bool);
    let is_read = |status| matches!(status, Status::File | Status::Builtin | Status::PlainCss);
    let compute = || {
        let has_unresolved = scopes(cx).unresolved().any(|(_, place)| *place.file == *cx.path());
        SeesAll(!has_unresolved && cx.imports().imports.iter().all(|it| is_read(it.status)))
    };
    cx.shared(compute).0
}
