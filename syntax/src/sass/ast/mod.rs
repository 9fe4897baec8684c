//! Sass's typed AST: a view of the tree with an accessor for each child.
//!
//! An accessor gives `None` where the child is optional, or where a broken file lacks it.

#[path = "../generated/nodes.rs"]
mod nodes;
mod selectors;

use smol_str::SmolStr;

pub use nodes::*;
pub use selectors::{Combinator, SelectorComponent};

use super::escapes;
use crate::AstNode;
use crate::ast::first_token_text;

impl Name {
    /// The name as it is written.
    pub fn text(&self) -> &str {
        first_token_text(self.syntax())
    }

    /// The name with its escapes decoded.
    pub fn value(&self) -> SmolStr {
        escapes::decode(self.text()).into()
    }
}

impl StringLiteral {
    /// The decoded value, or `None` if the string has no end.
    pub fn value(&self) -> Option<String> {
        escapes::string_value(first_token_text(self.syntax())).map(String::from)
    }
}

impl NumberLiteral {
    fn split(&self) -> (&str, &str) {
        let text = first_token_text(self.syntax());
        let digits_end = |from: usize| {
            from + text[from..].bytes().take_while(|b| b.is_ascii_digit() || *b == b'.').count()
        };
        let mantissa = digits_end(usize::from(text.starts_with(['+', '-'])));
        text.split_at(match text.as_bytes()[mantissa..] {
            [b'e' | b'E', b'0'..=b'9', ..] => digits_end(mantissa + 1),
            [b'e' | b'E', b'+' | b'-', ..] => digits_end(mantissa + 2),
            _ => mantissa,
        })
    }

    /// The value without the unit, or `None` if the number is malformed.
    pub fn value(&self) -> Option<f64> {
        self.split().0.parse().ok()
    }

    /// The unit as it is written, such as `px` or `%`.
    pub fn unit(&self) -> Option<&str> {
        Some(self.split().1).filter(|unit| !unit.is_empty())
    }
}

impl CssAtRule {
    /// The rule's name without the `@`, its escapes decoded: `font-face`. `None` if it has an
    /// interpolation, for which there is [`name`](Self::name).
    pub fn keyword(&self) -> Option<SmolStr> {
        Some(escapes::decode(self.at_keyword_token()?.text().strip_prefix('@')?).into())
    }

    /// The layers that a well-formed `@layer` names.
    pub fn layer_names(&self) -> impl Iterator<Item = LayerName> + use<> {
        let list = self.prelude().and_then(|prelude| prelude.layer_name_list());
        list.into_iter().flat_map(|list| list.names())
    }

    /// The queries of a well-formed `@container`.
    pub fn container_queries(&self) -> impl Iterator<Item = ContainerQuery> + use<> {
        let list = self.prelude().and_then(|prelude| prelude.container_query_list());
        list.into_iter().flat_map(|list| list.queries())
    }
}

impl ImportModifiers {
    /// Each [`ImportSupports`].
    #[deprecated = "use `supports_conditions`"]
    pub fn import_supportss(&self) -> impl Iterator<Item = ImportSupports> + use<> {
        self.supports_conditions()
    }
}

impl Declaration {
    /// Whether the name starts with `--`.
    pub fn is_custom_property(&self) -> bool {
        let first = self.syntax().first_token();
        first.is_some_and(|token| token.text().starts_with("--"))
    }
}

impl UseRule {
    /// The name by which the module's members are reached: that after `as`, or else the URL's last
    /// name. `None` for `as *`.
    pub fn namespace(&self) -> Option<SmolStr> {
        match self.use_alias() {
            Some(alias) => Some(alias.name()?.value()),
            None => Some(escapes::default_namespace(&self.url()?.value()?).into()),
        }
    }
}

impl Import {
    /// The URL of a quoted or unquoted import, decoded. `None` for `url(...)`.
    pub fn value(&self) -> Option<String> {
        match self.url()? {
            ImportUrl::StringLiteral(string) => string.value(),
            ImportUrl::UnquotedImport(url) => Some(url.to_string()),
            _ => None,
        }
    }

    /// Whether Sass leaves this import for the browser, and loads nothing. In a `.css` file it
    /// leaves them all, whatever this says.
    pub fn is_plain_css(&self) -> bool {
        self.modifiers().is_some() || self.value().is_none_or(|url| is_plain_css_url(&url))
    }
}

pub(super) fn is_plain_css_url(url: &str) -> bool {
    let is_remote = ["http://", "https://", "//"].iter().any(|start| url.starts_with(start));
    url.len() > ".css".len() && (is_remote || url.ends_with(".css"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sass::{Syntax, parse};

    fn all<N: AstNode<Language = crate::sass::Sass>>(text: &str) -> Vec<N> {
        parse(text, Syntax::Scss, &Default::default())
            .syntax()
            .descendants()
            .filter_map(N::cast)
            .collect()
    }

    #[test]
    fn a_number_has_a_value_and_a_unit() {
        let numbers = all::<NumberLiteral>("$a: -1.5e2em, +.5%, 2em, 3, 1e-1;");
        let parts: Vec<_> =
            numbers.iter().map(|number| (number.value().unwrap(), number.unit())).collect();
        assert_eq!(
            parts,
            [(-150.0, Some("em")), (0.5, Some("%")), (2.0, Some("em")), (3.0, None), (0.1, None)]
        );
    }

    #[test]
    fn plain_css_imports_are_told_from_loads() {
        let imports = all::<Import>(
            r#"@import "a", "a.css", "//h/a", "https://h/a", url(a), ".css", "a" print;"#,
        );
        let plain: Vec<_> = imports.iter().map(Import::is_plain_css).collect();
        assert_eq!(plain, [false, true, true, true, true, false, true]);
    }

    #[test]
    fn a_css_rule_has_a_keyword_and_perhaps_a_structured_prelude() {
        let text = "@font-face {} @#{a} {} @layer a.b, c; @container d (width > 1px), (e: $f) {}";
        let rules = all::<CssAtRule>(text);
        let keywords: Vec<_> =
            rules.iter().map(|rule| rule.keyword().unwrap_or_default()).collect();
        assert_eq!(keywords, ["font-face", "", "layer", "container"]);
        assert!(rules[2].layer_names().map(|name| name.to_string()).eq(["a.b", "c"]));
        // Sass does not evaluate `$f` there, so the prelude is no CSS.
        assert_eq!(rules[3].container_queries().count(), 0);
        assert_eq!(rules[3].prelude().unwrap().to_string(), "d (width > 1px), (e: $f)");
    }

    #[test]
    fn a_module_has_a_namespace_unless_it_is_global() {
        let uses = all::<UseRule>(r#"@use "a/_b.scss"; @use "c" as d; @use "e" as *;"#);
        let namespaces: Vec<_> = uses.iter().map(UseRule::namespace).collect();
        assert_eq!(namespaces, [Some("b".into()), Some("d".into()), None]);
    }
}
