//! Members of one class that cannot have one name.

use tercet_syntax::dart::SyntaxKind::TYPE_PARAMETERS;

use super::cursor::Node;
use super::kind::BindingKind::{self, Constructor};
use super::model::{Declaration, Flags};
use super::symbols::UNNAMED;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

/// Among more members of one name than this, two have clashed already.
const MOST_COMPARED: usize = 8;

impl<'t> Walker<'t> {
    /// `members` are in the order of their names.
    pub(super) fn refuse_clashes(
        &mut self,
        node: Node<'t>,
        class: &Declaration,
        members: &[Declaration],
    ) {
        for namesakes in members.chunk_by(|a, b| a.name.symbol == b.name.symbol) {
            for (index, later) in namesakes.iter().enumerate().skip(1) {
                let earlier = namesakes[..index].iter().take(MOST_COMPARED);
                let clashes = earlier.filter_map(|earlier| self.clash(class, earlier, later));
                let clash =
                    clashes.min_by_key(|it| it.diagnostic.code != codes::DART_DUPLICATE_DEFINITION);
                self.outline.findings.extend(clash);
            }
        }
        let parameters = node.all(TYPE_PARAMETERS).flat_map(Node::children).filter_map(Node::name);
        for parameter in
            parameters.filter(|it| it.text != "_" && class.kind != BindingKind::TypeAlias)
        {
            let first = members.partition_point(|it| self.text(it.name) < parameter.text);
            let mut namesakes =
                members[first..].iter().take_while(|it| self.text(it.name) == parameter.text);
            let other = match namesakes.any(|it| it.kind != Constructor) {
                true => "a member",
                false if self.text(class.name) == parameter.text => "its own declaration",
                false => continue,
            };
            let message =
                format!("the type parameter `{}` has the name of {other}", parameter.text);
            self.error(
                codes::DART_CONFLICTING_NAME,
                "conflicting_type_variable_and_container conflicting_type_variable_and_member",
                parameter.range,
                message,
            );
        }
    }

    fn clash(
        &self,
        class: &Declaration,
        earlier: &Declaration,
        later: &Declaration,
    ) -> Option<Finding> {
        let name = self.text(later.name);
        let conflict = |names, message| (codes::DART_CONFLICTING_NAME, names, message);
        let (code, names, message) = match (earlier.kind == Constructor, later.kind == Constructor)
        {
            (true, true) if name == UNNAMED => conflict(
                "duplicate_constructor",
                "there is an unnamed constructor already".to_owned(),
            ),
            (true, true) => conflict(
                "duplicate_constructor",
                format!("there is a constructor named `{name}` already"),
            ),
            (true, _) | (_, true) if earlier.is_of_instance() || later.is_of_instance() => {
                return None;
            }
            (true, _) | (_, true) => conflict(
                "conflicting_constructor_and_static_member",
                format!("a constructor and a static member are both named `{name}`"),
            ),
            _ if earlier.flags.contains(Flags::IMPLIED) => conflict(
                "values_declaration_in_enum",
                format!("every {} has `{name}`, and cannot declare it", class.kind.name()),
            ),
            _ if earlier.is_of_instance() != later.is_of_instance() => conflict(
                "conflicting_static_and_instance extension_conflicting_static_and_instance",
                format!("a static member and an instance member are both named `{name}`"),
            ),
            _ if earlier.clashes_with(later) => (
                codes::DART_DUPLICATE_DEFINITION,
                "duplicate_definition",
                format!("`{name}` is already declared in this {}", class.kind.name()),
            ),
            _ => return None,
        };
        Some(Finding::error(code, names, later.name.range, message).after(earlier.name.range))
    }
}
