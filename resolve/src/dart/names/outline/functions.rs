//! Functions of every sort, with their type parameters and parameters.

use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::{Node, PlainType};
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::Site;
use super::signature::Signature;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

pub(super) fn is_initializing(parameter: Node) -> bool {
    parameter.has(THIS_KW) || parameter.has(SUPER_KW)
}

impl<'t> Walker<'t> {
    pub(super) fn signature(&mut self, function: Node<'t>) -> Signature {
        let (mut required, mut positional, mut named) = (0, 0, Vec::new());
        for (parameter, group) in function.parameters() {
            match group {
                Some(true) => named.extend(
                    parameter.name().map(|it| (self.ident(it), parameter.has(REQUIRED_KW))),
                ),
                _ => positional += 1,
            }
            required += u32::from(group.is_none());
        }
        Signature::new(required, positional, named, &self.outline.symbols)
    }

    /// Takes a declaration, a function expression, a function type, or a parameter that has parameters.
    pub(super) fn function(&mut self, node: Node<'t>) {
        self.annotations(node);
        self.scoped(node.range(), |this| {
            this.type_parameters(node, Traits::empty());
            node.children().filter(|it| it.is_type()).for_each(|it| this.visit(it));
            this.parameter_types(node);
            this.refuse_initializing(node, "only a constructor can have");
            let body = node.body();
            if body.is_some_and(|body| body.kind != EMPTY_BODY) {
                this.require_defaults(node);
            }
            this.scoped(node.range(), |this| {
                this.declare_parameters(node);
                if !matches!(node.kind, FUNCTION_EXPR | FUNCTION_TYPE) {
                    this.docs(node);
                }
                body.into_iter().for_each(|body| this.function_body(body, false));
            });
        });
    }

    pub(super) fn function_body(&mut self, body: Node<'t>, is_generative_constructor: bool) {
        let outer_labels = self.locals.labels.len();
        self.within(
            |it| {
                (it.is_constant, it.is_in_catch) = (false, false);
                (it.is_generative_constructor, it.outer_labels) =
                    (is_generative_constructor, outer_labels);
            },
            |this| this.visit_children(body),
        );
    }

    pub(super) fn annotations(&mut self, node: Node<'t>) {
        node.children().take_while(|it| it.kind == ANNOTATION).for_each(|it| self.visit(it));
    }

    /// Declares those of `node`, and counts them. A bound may name any of them.
    pub(super) fn type_parameters(&mut self, node: Node<'t>, traits: Traits) -> usize {
        let Some(list) = node.child(TYPE_PARAMETERS) else { return 0 };
        for name in list.children().filter_map(Node::name) {
            self.declare(name, BindingKind::TypeParameter, traits);
        }
        list.children().map(|parameter| self.visit_children(parameter)).count()
    }

    /// Walks the types and default values of the parameters, which do not see the parameters.
    pub(super) fn parameter_types(&mut self, function: Node<'t>) {
        for (parameter, _) in function.parameters() {
            if parameter.has(PARAMETERS) {
                self.function(parameter);
            } else {
                self.docs(parameter);
                parameter
                    .children()
                    .filter(|it| it.kind != DEFAULT_VALUE)
                    .for_each(|it| self.visit(it));
            }
            let Some(default) = parameter.child(DEFAULT_VALUE) else { continue };
            let site = if self.context.site == Site::Instance {
                Site::Construction
            } else {
                self.context.site
            };
            self.within(|it| it.site = site, |this| this.visit_constant(default));
            if parameter.has(REQUIRED_KW) {
                let message = "a `required` parameter cannot have a default value";
                self.error(
                    codes::DART_INITIALIZATION,
                    "default_value_on_required_parameter",
                    default.range(),
                    message,
                );
            }
        }
    }

    /// Gives the locals of the parameters.
    pub(super) fn declare_parameters(&mut self, function: Node<'t>) -> std::ops::Range<usize> {
        let first = self.locals.all.len();
        for (parameter, group) in function.parameters() {
            if self.is_detailed && group == Some(true) {
                self.outline.detail.named_parameters.extend(parameter.name().map(|it| it.range));
            }
            let traits = match parameter.has(FINAL_KW) {
                _ if is_initializing(parameter) => Traits::INITIALIZING | Traits::FIXED,
                true => Traits::FIXED,
                false => Traits::empty(),
            };
            parameter.name().map(|name| self.declare(name, BindingKind::Parameter, traits));
        }
        first..self.locals.all.len()
    }

    pub(super) fn refuse_initializing(&mut self, function: Node<'t>, start_of_message: &str) {
        for (parameter, _) in function.parameters().filter(|it| is_initializing(it.0)) {
            let names = "field_initializer_outside_constructor field_initializer_factory_constructor \
                field_initializer_redirecting_constructor invalid_super_formal_parameter_location";
            let message =
                format!("{start_of_message} a parameter that starts with `this.` or `super.`");
            self.error(codes::DART_INVALID_CONTEXT, names, parameter.range(), message);
        }
    }

    pub(super) fn require_defaults(&mut self, function: Node<'t>) {
        for (parameter, _) in
            function.parameters().filter(|it| it.1.is_some() && !it.0.has(SUPER_KW))
        {
            self.require_default(parameter, parameter.plain_type());
        }
    }

    /// An optional parameter with no default value is `null`, which the `written` type must then allow.
    pub(super) fn require_default(&mut self, parameter: Node<'t>, written: Option<PlainType>) {
        if let (Some(written), Some(name)) = (written, parameter.name())
            && !parameter.has(DEFAULT_VALUE)
            && !parameter.has(REQUIRED_KW)
        {
            let message = format!(
                "`{}` is optional and cannot be `null`, so it needs a default value",
                name.text
            );
            let finding = Finding::error(
                codes::DART_INITIALIZATION,
                "missing_default_value_for_parameter",
                name.range,
                message,
            );
            self.report_unless_nullable(written, finding);
        }
    }
}
