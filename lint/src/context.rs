//! What a rule may ask about the file that it visits.

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::path::Path;
use std::rc::Rc;
use std::sync::Arc;

use serde::de::DeserializeOwned;
use tercet_project::settings::Settings;
use tercet_resolve::{FileImports, Resolver};
use tercet_syntax::rowan::{GreenNodeData, Language as _};
use tercet_syntax::{self as syntax, ColumnUnit, Diagnostic, Kind, LineIndex, NodeOrToken};
use tercet_syntax::{Parse, TextRange, TextSize};

use crate::rule::{Place, Rule};

/// The file that is being linted, and its project.
pub struct Context<'a> {
    resolver: &'a Resolver,
    path: &'a Path,
    text: &'a str,
    parse: &'a Parse<syntax::Any>,
    pub(crate) settings: &'a Settings,
    /// The rules that are enabled for the file.
    rules: &'a [Rule],
    lines: OnceCell<LineIndex>,
    comments: OnceCell<Vec<TextRange>>,
    imports: OnceCell<Arc<FileImports>>,
    shared: RefCell<Vec<Rc<dyn Any>>>,
}

impl<'a> Context<'a> {
    pub(crate) fn new(
        resolver: &'a Resolver,
        (path, text, parse): (&'a Path, &'a str, &'a Parse<syntax::Any>),
        settings: &'a Settings,
        rules: &'a [Rule],
    ) -> Self {
        let (lines, comments, imports, shared) = Default::default();
        Context { resolver, path, text, parse, settings, rules, lines, comments, imports, shared }
    }

    /// The project, for questions about names and other files.
    pub fn resolver(&self) -> &'a Resolver {
        self.resolver
    }

    /// The file's absolute path.
    pub fn path(&self) -> &'a Path {
        self.path
    }

    /// The file's whole text.
    pub fn text(&self) -> &'a str {
        self.text
    }

    /// The text of a node, a token or a range of this file.
    pub fn text_of(&self, place: impl Place) -> &'a str {
        &self.text[place.range()]
    }

    /// The line that `offset` is on, counted from 0.
    pub fn line_of(&self, offset: TextSize) -> u32 {
        self.lines().line_column(offset, ColumnUnit::Utf8).line
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(self.text))
    }

    /// The text from the start of its line to `offset`.
    pub(crate) fn line_before(&self, offset: TextSize) -> &'a str {
        let before = &self.text[..offset.into()];
        before.rsplit_once('\n').map_or(before, |(_, line)| line)
    }

    /// Whether no line ends between two offsets.
    pub(crate) fn on_one_line(&self, start: TextSize, end: TextSize) -> bool {
        !self.text[TextRange::new(start, end)].contains('\n')
    }

    /// The line end that the file uses.
    pub(crate) fn line_end(&self) -> &'static str {
        let first_line = self.text.split_once('\n').map_or("", |(line, _)| line);
        if first_line.ends_with('\r') { "\r\n" } else { "\n" }
    }

    /// The ranges of the file's comments, in order.
    pub fn comments(&self) -> &[TextRange] {
        self.comments.get_or_init(|| {
            let mut comments = Vec::new();
            add_comments(self.parse.syntax().green(), 0.into(), &mut comments);
            comments
        })
    }

    /// Whether a comment starts in `range`, which a fix of that range could lose.
    pub fn has_comment_in(&self, range: TextRange) -> bool {
        let next = self.comments().partition_point(|comment| comment.start() < range.start());
        self.comments().get(next).is_some_and(|comment| comment.start() < range.end())
    }

    /// What the file imports.
    pub fn imports(&self) -> &FileImports {
        self.imports.get_or_init(|| self.resolver.imports(self.path))
    }

    /// Whether `rule` is enabled for this file.
    pub fn is_enabled(&self, rule: &Rule) -> bool {
        self.rules.iter().any(|enabled| enabled.code() == rule.code())
    }

    /// The value of `key` in the table `[lint.rules."CODE"]` of `tercet.toml`, if it is there.
    ///
    /// If the value is no `T`, the error is a diagnostic for the rule to report.
    pub fn setting<T: DeserializeOwned>(
        &self,
        rule: &Rule,
        key: &str,
    ) -> Result<Option<T>, Box<Diagnostic>> {
        self.settings.lint.of_rule(rule.code().name(), key)
    }

    /// The file's one value of type `T`, which `compute` makes when a rule first asks for it.
    pub fn shared<T: 'static>(&self, compute: impl FnOnce() -> T) -> Rc<T> {
        let known = self.shared.borrow().iter().find(|value| value.is::<T>()).cloned();
        known.and_then(|value| value.downcast().ok()).unwrap_or_else(|| {
            let value = Rc::new(compute());
            self.shared.borrow_mut().push(value.clone());
            value
        })
    }

    pub(crate) fn parse(&self) -> &'a Parse<syntax::Any> {
        self.parse
    }
}

/// The green tree is read without an allocation for each token. The parser bounds its height.
fn add_comments(node: &GreenNodeData, mut offset: TextSize, comments: &mut Vec<TextRange>) {
    for child in node.children() {
        match child {
            NodeOrToken::Node(inner) => add_comments(inner, offset, comments),
            NodeOrToken::Token(token) if syntax::Any::kind_from_raw(token.kind()).is_comment() => {
                comments.push(TextRange::at(offset, token.text_len()));
            }
            NodeOrToken::Token(_) => {}
        }
        offset += child.text_len();
    }
}
