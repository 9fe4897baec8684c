//! What a rule is, and the macro that declares one.

use tercet_project::yaml::Yaml;
use tercet_syntax::rowan::{SyntaxNode, SyntaxToken};
use tercet_syntax::{Code, Diagnostic, Grammar, Kind, TextRange, TextSize, cue, dart, sass};

use crate::context::Context;

/// A code, what the rule visits, and the function that it calls there. [`rule!`](crate::rule!) declares one.
#[derive(Clone, Copy)]
pub struct Rule {
    code: Code,
    pub(crate) visitor: Visitor,
}

pub(crate) type Visit<Subject> = fn(&Subject, &Context, &mut Vec<Diagnostic>);

/// What a rule visits. Only the macro names it.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Visitor {
    /// Dart's nodes of these kinds.
    Dart(&'static [dart::SyntaxKind], Visit<dart::SyntaxNode>),
    /// Those of SCSS and the indented syntax.
    Sass(&'static [sass::SyntaxKind], Visit<sass::SyntaxNode>),
    /// Those of CUE.
    Cue(&'static [cue::SyntaxKind], Visit<cue::SyntaxNode>),
    /// Each source file, in any language.
    File(fn(&Context, &mut Vec<Diagnostic>)),
    /// Each `pubspec.yaml`.
    Pubspec(fn(&Yaml, &mut Vec<Diagnostic>)),
    /// Nothing, since the linter itself reports the code.
    Nothing,
}

impl Rule {
    #[doc(hidden)]
    pub const fn new(code: Code, visitor: Visitor) -> Self {
        Rule { code, visitor }
    }

    /// The code of its findings, whose explanation is the rule's doc comment.
    pub const fn code(&self) -> Code {
        self.code
    }

    /// A finding of this rule.
    pub fn warning(&self, place: impl Place, message: impl Into<String>) -> Diagnostic {
        Diagnostic::warning(self.code, place.range(), message)
    }
}

impl std::fmt::Debug for Rule {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("Rule").field(&self.code).finish()
    }
}

/// What a finding can point at: a range, a token, or a node less its doc comment.
pub trait Place {
    /// Its range in the file.
    fn range(&self) -> TextRange;
}

impl Place for TextRange {
    fn range(&self) -> TextRange {
        *self
    }
}

impl<G: Grammar> Place for SyntaxNode<G> {
    fn range(&self) -> TextRange {
        // The same as `code_range`, without its allocations.
        let trivia =
            self.green().children().take_while(|it| G::kind_from_raw(it.kind()).is_trivia());
        let (whole, skipped) =
            (self.text_range(), trivia.map(|it| it.text_len()).sum::<TextSize>());
        TextRange::new(whole.start() + skipped, whole.end())
    }
}

impl<G: Grammar> Place for SyntaxToken<G> {
    fn range(&self) -> TextRange {
        self.text_range()
    }
}

impl<P: Place> Place for &P {
    fn range(&self) -> TextRange {
        P::range(self)
    }
}

/// Declares a [`Rule`] constant, which its doc comment explains.
///
/// After the code comes what the rule visits, and the function that is called there. That function gives an `Option`
/// or a `Vec` of diagnostics.
///
/// | Visits | The function takes |
/// |---|---|
/// | `dart[KIND, ...]`, `sass[KIND, ...]` or `cue[KIND, ...]` | each node of those kinds, and the [`Context`] |
/// | `file[]` | the [`Context`] of each file, in any language |
///
/// A file with a syntax error is not visited. The [crate's page](crate) has an example.
#[macro_export]
macro_rules! rule {
    (
        $(#[doc = $line:literal])+
        $constant:ident = $name:literal, $subject:ident[$($kind:ident),* $(,)?] $(=> $check:path)?;
    ) => {
        $(#[doc = $line])+
        pub(crate) const $constant: $crate::Rule = $crate::Rule::new(
            $crate::syntax::Code::new($name, concat!($($line, "\n"),+)),
            $crate::rule!(@$subject [$($kind),*] $($check)?),
        );
    };
    (@dart $($rest:tt)*) => { $crate::rule!(@nodes Dart dart $($rest)*) };
    (@sass $($rest:tt)*) => { $crate::rule!(@nodes Sass sass $($rest)*) };
    (@cue $($rest:tt)*) => { $crate::rule!(@nodes Cue cue $($rest)*) };
    (@nodes $variant:ident $language:ident [$($kind:ident),*] $check:path) => {
        $crate::Visitor::$variant(
            &[$($crate::syntax::$language::SyntaxKind::$kind),*],
            |node, context, found| found.extend($check(node, context)),
        )
    };
    (@file [] $check:path) => { $crate::Visitor::File(|context, found| found.extend($check(context))) };
    (@pubspec [] $check:path) => { $crate::Visitor::Pubspec(|yaml, found| found.extend($check(yaml))) };
    (@nothing []) => { $crate::Visitor::Nothing };
}
