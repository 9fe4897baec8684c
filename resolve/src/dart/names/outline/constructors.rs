//! Constructors, and the fields that they must and may initialize.

use std::ops::Range;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use tercet_syntax::TextRange;
use tercet_syntax::dart::SyntaxKind::*;

use super::cursor::{Node, Token};
use super::declarations::{flags_of, is_set_elsewhere};
use super::expressions::Idents;
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::{Declaration, Flags, Receiver, Role, Site};
use super::names::Named;
use super::symbols::{Ident, UNNAMED};
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

/// So many fields are named that one constructor leaves with no value.
const MOST_MISSING: usize = 8;

pub(super) struct Class<'t> {
    node: Node<'t>,
    body: Node<'t>,
    pub(super) primary: Option<Node<'t>>,
    /// Each instance field's declaration, and the variable within that.
    fields: IndexMap<&'t str, (Node<'t>, Node<'t>), FxBuildHasher>,
    /// The fields that need a value from each constructor, unless they may be `null`.
    unset: Vec<(Token<'t>, Node<'t>)>,
    /// A field that no constant object can have.
    mutable: Option<&'t str>,
}

impl<'t> Class<'t> {
    pub(super) fn new(node: Node<'t>, body: Node<'t>) -> Self {
        let primary = node.child(PRIMARY_CONSTRUCTOR);
        let mut class = Class {
            node,
            body,
            primary,
            fields: IndexMap::default(),
            unset: Vec::new(),
            mutable: None,
        };
        for field in body.all(VARIABLE_DECL).filter(|it| !it.has(STATIC_KW)) {
            for (name, variable) in field.all(VARIABLE).filter_map(|it| Some((it.name()?, it))) {
                class.fields.insert(name.text, (field, variable));
                if !variable.has(EQ)
                    && !is_set_elsewhere(field)
                    && (field.has(FINAL_KW) || field.plain_type().is_some())
                {
                    class.unset.push((name, field));
                }
                if !field.has(FINAL_KW)
                    && !field.has(CONST_KW)
                    && !field.has(ABSTRACT_KW)
                    && !field.has(EXTERNAL_KW)
                {
                    class.mutable = Some(name.text);
                }
            }
        }
        for (name, parameter) in class.declaring_parameters().collect::<Vec<_>>() {
            class.fields.insert(name.text, (parameter, parameter));
            class.unset.extend((node.kind == EXTENSION_TYPE_DECL).then_some((name, parameter)));
        }
        class
    }

    /// The parameters of the primary constructor that are fields too.
    fn declaring_parameters(&self) -> impl Iterator<Item = (Token<'t>, Node<'t>)> + use<'t> {
        let is_representation = self.node.kind == EXTENSION_TYPE_DECL;
        let parameters = self.primary.into_iter().flat_map(Node::parameters).map(|it| it.0);
        let declaring =
            parameters.filter(move |it| is_representation || it.has(VAR_KW) || it.has(FINAL_KW));
        declaring.filter_map(|it| Some((it.name()?, it)))
    }
}

/// Where a generative constructor has given each field a value.
type Initialized<'t> = FxHashMap<&'t str, TextRange>;

impl<'t> Walker<'t> {
    pub(super) fn constructor(&mut self, class: &Class<'t>, node: Node<'t>) -> Option<Declaration> {
        let is_class_name = |it: &Token| {
            class.node.name().is_some_and(|own| own.text == it.text) && !node.has(NEW_KW)
        };
        let mentioned = node.name().filter(is_class_name);
        self.dotted(mentioned, Role::Mention);
        let name = match node.suffix().or(node.name().filter(|_| mentioned.is_none())) {
            Some(word) => self.ident(word),
            None => {
                let keyword = || node.token(NEW_KW).or(node.token(FACTORY_KW));
                self.ident_at(UNNAMED, mentioned.or_else(keyword)?.range)
            }
        };
        self.annotations(node);
        let mut flags = flags_of(node);
        flags.set(
            Flags::CONST,
            node.has(CONST_KW) || class.node.kind == ENUM_DECL && !node.has(FACTORY_KW),
        );
        if class.node.kind == ENUM_DECL
            && class.primary.is_none()
            && !self.outline.is_at_least(3, 13)
            && self.outline.version.is_some()
            && !node.has(CONST_KW)
            && !node.has(FACTORY_KW)
        {
            let message = "an enum's constructor must be `const`, unless it is a factory";
            self.error(
                codes::DART_INVALID_MEMBER,
                "non_const_generative_enum_constructor",
                name.range,
                message,
            );
        }
        self.constructor_parts(class, name, node, Some(node));
        let signature = Some(self.signature(node));
        Some(Declaration {
            extent: node.range(),
            signature,
            ..Declaration::new(name, BindingKind::Constructor, flags)
        })
    }

    /// Adds it and its fields to `into`, and gives the locals of its parameters.
    pub(super) fn primary_constructor(
        &mut self,
        class: &Class<'t>,
        node: Node<'t>,
        into: &mut Vec<Declaration>,
    ) -> Range<usize> {
        let name = match node.suffix() {
            Some(word) => self.ident(word),
            None => self.ident_at(UNNAMED, class.node.name().map_or(node.range(), |it| it.range)),
        };
        let mut flags = Flags::PRIMARY;
        flags.set(Flags::CONST, class.node.has(CONST_KW) || class.node.kind == ENUM_DECL);
        let signature = Some(self.signature(node));
        into.push(Declaration {
            signature,
            ..Declaration::new(name, BindingKind::Constructor, flags)
        });
        for (word, parameter) in class.declaring_parameters() {
            let mut flags = Flags::PRIMARY;
            flags.set(Flags::FINAL, !parameter.has(VAR_KW));
            into.push(Declaration::new(self.ident(word), BindingKind::Field, flags));
        }
        let rest = class.body.child(PRIMARY_CONSTRUCTOR_BODY);
        rest.into_iter().for_each(|rest| self.annotations(rest));
        self.constructor_parts(class, name, node, rest)
    }

    /// That of a class which declares none.
    pub(super) fn default_constructor(
        &mut self,
        class: &Class<'t>,
        own: &Declaration,
        into: &mut Vec<Declaration>,
    ) {
        if !class.node.has(NATIVE_CLAUSE)
            && matches!(own.kind, BindingKind::Class | BindingKind::Mixin | BindingKind::Enum)
        {
            for &(name, field) in &class.unset {
                self.require_value(field, name.range, &format!("`{}` needs a value", name.text));
            }
        }
        if matches!(own.kind, BindingKind::Class | BindingKind::Enum) {
            let name = self.ident_at(UNNAMED, own.name.range);
            self.call_of_super(class, name, None, None);
            let mut constructor = Declaration::new(name, BindingKind::Constructor, Flags::IMPLIED);
            constructor.flags.set(Flags::CONST, own.kind == BindingKind::Enum);
            into.push(Declaration { signature: Some(Default::default()), ..constructor });
        }
    }

    /// Brings the `parameters` into another scope, less those with any of the traits `unless`.
    pub(super) fn rebind(&mut self, parameters: Range<usize>, unless: Traits) {
        for local in parameters {
            let parameter = &self.locals.all[local];
            let is_wildcard = self.text(parameter.name) == "_" && self.outline.is_at_least(3, 7);
            if !parameter.traits.intersects(unless) && !is_wildcard {
                self.locals.bind(local);
            }
        }
    }

    /// `head` has the parameters, and `rest` the initializers and the body. Gives the parameters' locals.
    fn constructor_parts(
        &mut self,
        class: &Class<'t>,
        name: Ident,
        head: Node<'t>,
        rest: Option<Node<'t>>,
    ) -> Range<usize> {
        let (body, is_factory) = (rest.and_then(Node::body), head.has(FACTORY_KW));
        // The type in `extension type Node(web.Node web)` does not see the members.
        let is_representation = head.kind == PRIMARY_CONSTRUCTOR
            && class.node.kind == EXTENSION_TYPE_DECL
            && head.parameters().all(|it| it.1.is_none());
        let site = if is_representation { Site::TopLevel } else { Site::Construction };
        self.within(|it| it.site = site, |this| this.parameter_types(head));
        if !head.has(EXTERNAL_KW) && body.is_none_or(|it| it.kind != REDIRECT_BODY) {
            self.require_defaults(head);
        }
        let range = rest.unwrap_or(head).range();
        let parameters = self.scoped(range, |this| {
            let parameters = this.declare_parameters(head);
            rest.into_iter().for_each(|rest| this.docs(rest));
            match is_factory {
                true => this.refuse_initializing(head, "a factory cannot have"),
                false => {
                    this.initializers(class, name, head, rest.and_then(|it| it.child(INITIALIZERS)))
                }
            }
            parameters
        });
        if head.kind == PRIMARY_CONSTRUCTOR {
            for (word, _) in class.declaring_parameters() {
                let name = self.ident(word);
                let local =
                    parameters.clone().find(|&it| self.locals.all[it].name.range == name.range);
                local.into_iter().for_each(|it| self.locals.all[it].traits |= Traits::INITIALIZING);
            }
        }
        match body {
            Some(body) if body.kind == REDIRECT_BODY => {
                _ = self.constructor_name(body, Role::Redirect)
            }
            Some(body) => self.scoped(range, |this| {
                if body.kind == ARROW_BODY && !is_factory {
                    this.refuse_return(body);
                }
                this.rebind(parameters.clone(), Traits::INITIALIZING);
                let site = if is_factory { Site::Construction } else { Site::Instance };
                this.within(|it| it.site = site, |this| this.function_body(body, !is_factory));
            }),
            None => {}
        }
        parameters
    }

    fn initializers(
        &mut self,
        class: &Class<'t>,
        name: Ident,
        head: Node<'t>,
        list: Option<Node<'t>>,
    ) {
        let mut initialized = Initialized::default();
        if head.kind == PRIMARY_CONSTRUCTOR {
            initialized
                .extend(class.declaring_parameters().map(|(name, _)| (name.text, name.range)));
        }
        for (parameter, group) in head.parameters().filter(|it| it.0.has(THIS_KW)) {
            let Some(word) = parameter.name() else { continue };
            self.initialize(class, word, &mut initialized);
            if let (Some(_), Some((field, _))) = (group, class.fields.get(word.text))
                && !parameter.children().any(|it| it.is_type() || it.kind == PARAMETERS)
            {
                self.require_default(parameter, field.plain_type());
            }
        }
        let mut call = None;
        for initializer in list.into_iter().flat_map(Node::children) {
            let is_redirect = initializer.kind == CONSTRUCTOR_CALL && initializer.has(THIS_KW);
            if call.is_some() || is_redirect && list.is_some_and(|it| it.children().count() > 1) {
                let names = "super_invocation_not_last multiple_super_initializers super_in_redirecting_constructor \
                    multiple_redirecting_constructor_invocations field_initializer_redirecting_constructor \
                    assert_in_redirecting_constructor";
                let message =
                    "`super(...)` must be the last initializer, and `this(...)` the only one";
                self.error(codes::DART_INITIALIZATION, names, initializer.range(), message);
            }
            match initializer.kind {
                CONSTRUCTOR_CALL => {
                    call = Some(initializer);
                    self.constructor_call(class, head, initializer);
                }
                _ => {
                    initializer
                        .word()
                        .into_iter()
                        .for_each(|it| self.initialize(class, it, &mut initialized));
                    self.visit_children(initializer);
                }
            }
        }
        if call.is_some_and(|it| it.has(THIS_KW)) {
            return self.refuse_initializing(head, "a constructor that redirects cannot have");
        }
        if head.has(EXTERNAL_KW) {
            return;
        }
        if call.is_none() {
            let unnamed = self.ident_at(UNNAMED, name.range);
            self.call_of_super(class, unnamed, Some(head), None);
        }
        let missing = class.unset.iter().filter(|(field, _)| !initialized.contains_key(field.text));
        for &(word, field) in missing.take(MOST_MISSING) {
            self.require_value(
                field,
                name.range,
                &format!("this constructor must give `{}` a value", word.text),
            );
        }
        if let Some(field) =
            class.mutable.filter(|_| head.has(CONST_KW) && class.node.kind == CLASS_DECL)
        {
            let message = format!(
                "a constructor cannot be `const`, since the field `{field}` is not `final`"
            );
            self.error(
                codes::DART_INVALID_MEMBER,
                "const_constructor_with_non_final_field",
                name.range,
                message,
            );
        }
    }

    fn initialize(
        &mut self,
        class: &Class<'t>,
        word: Token<'t>,
        initialized: &mut Initialized<'t>,
    ) {
        let name = self.ident(word);
        self.refer(name, Role::Initialized, Receiver::This);
        let error = |names, fault| {
            Finding::error(
                codes::DART_INITIALIZATION,
                names,
                word.range,
                format!("`{}` {fault}", word.text),
            )
        };
        let finding = match (class.fields.get(word.text), initialized.insert(word.text, word.range)) {
            (None, _) => error(
                "initializing_formal_for_non_existent_field initializer_for_non_existent_field initializer_for_static_field",
                "is no instance field of this class",
            ),
            (_, Some(first)) => error(
                "field_initialized_by_multiple_initializers field_initialized_in_parameter_and_initializer \
                duplicate_field_formal_parameter",
                "is initialized twice",
            )
            .after(first),
            (Some((field, variable)), _) if field.has(FINAL_KW) && variable.has(EQ) && !field.has(LATE_KW) => error(
                "field_initialized_in_initializer_and_declaration final_initialized_in_declaration_and_constructor",
                "is final, and has a value from its declaration",
            ),
            _ => return,
        };
        self.report(finding);
    }

    fn constructor_call(&mut self, class: &Class<'t>, head: Node<'t>, call: Node<'t>) {
        let name = match (call.suffix(), call.tokens().next()) {
            (Some(word), _) => self.ident(word),
            (_, keyword) => self.ident_at(UNNAMED, keyword.map_or(call.range(), |it| it.range)),
        };
        if call.has(SUPER_KW) {
            return self.call_of_super(class, name, Some(head), call.child(ARGUMENTS));
        }
        let callee = self.constructor_reference(name, Receiver::This, Some(head));
        self.arguments(callee, call.child(ARGUMENTS), 0, Idents::new());
    }

    /// The super parameters of `head` are arguments too.
    fn call_of_super(
        &mut self,
        class: &Class<'t>,
        name: Ident,
        head: Option<Node<'t>>,
        list: Option<Node<'t>>,
    ) {
        let (mut positional, mut named) = (0, Idents::new());
        for (parameter, group) in
            head.into_iter().flat_map(Node::parameters).filter(|it| it.0.has(SUPER_KW))
        {
            match group {
                Some(true) => named.extend(parameter.name().map(|it| self.ident(it))),
                _ => positional += 1,
            }
        }
        if class.node.has(EXTENDS_CLAUSE) || list.is_some() {
            let callee = self.constructor_reference(name, Receiver::Super, head);
            self.arguments(callee, list, positional, named);
        }
    }

    /// A `const` constructor can call only such another, though its arguments need not be constants.
    fn constructor_reference(
        &mut self,
        name: Ident,
        receiver: Receiver,
        head: Option<Node<'t>>,
    ) -> Named {
        let is_constant = head.is_some_and(|it| it.has(CONST_KW));
        self.within(
            |it| it.is_constant = is_constant,
            |this| this.refer(name, Role::ConstructorCall, receiver),
        )
    }
}
