//! Expressions and types, and the choice of a method for each kind of node.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tercet_syntax::dart::SyntaxKind::*;
use tercet_syntax::{Code, TextRange};

use super::cursor::Node;
use super::kind::BindingKind;
use super::model::{Receiver, Role, Site};
use super::names::Named;
use super::symbols::Ident;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

pub(super) type Idents = SmallVec<[Ident; 8]>;

impl<'t> Walker<'t> {
    pub(super) fn visit(&mut self, node: Node<'t>) {
        match node.kind {
            STRING_LITERAL | NAME | LABEL | ERROR => {}
            NAMED_ARGUMENT => self.visit_children(node),
            LITERAL => self.literal(node, false),
            NAME_REF | MEMBER_EXPR | CASCADE_SELECTOR => _ = self.expression(node, Role::Read),
            NAMED_TYPE => _ = self.named_type(node, self.context.type_role),
            CALL_EXPR => self.call(node),
            NEW_EXPR => self.creation(node),
            ASSIGN_EXPR | PREFIX_EXPR | POSTFIX_EXPR => self.operation(node, Role::ReadAndWrite),
            LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL | DOT_SHORTHAND => {
                self.collection(node)
            }
            IS_EXPR => self.type_test(node),
            THIS_EXPR | SUPER_EXPR => _ = self.own_receiver(node),
            SYMBOL_LITERAL => self.symbol(node),
            RECORD_TYPE => self.record_type(node),
            ANNOTATION => self.annotation(node),
            FUNCTION_EXPR | FUNCTION_TYPE => self.function(node),
            SWITCH_ARM => self.switch_arm(node),
            PATTERN_ASSIGN_EXPR => self.pattern_assignment(node),
            _ => self.statement(node),
        }
    }

    pub(super) fn visit_children(&mut self, node: Node<'t>) {
        node.children().for_each(|child| self.visit(child));
    }

    pub(super) fn visit_constant(&mut self, node: Node<'t>) {
        self.within(|it| it.is_constant = true, |this| this.visit(node));
    }

    pub(super) fn expression(&mut self, node: Node<'t>, role: Role) -> Named {
        if !matches!(node.kind, NAME_REF | MEMBER_EXPR | CASCADE_SELECTOR) {
            self.visit(node);
            return Named::Other;
        }
        let Some(name) = node.word().map(|word| self.ident(word)) else {
            self.visit_children(node);
            return Named::Other;
        };
        match node.kind {
            NAME_REF => self.name(name, role),
            CASCADE_SELECTOR => self.select(Named::Other, name, role),
            _ => node.first().map_or(Named::Other, |receiver| self.member(receiver, name, role)),
        }
    }

    fn member(&mut self, receiver: Node<'t>, name: Ident, role: Role) -> Named {
        let generic = (receiver.kind == INSTANTIATION_EXPR).then(|| receiver.first()).flatten();
        let receiver = match (receiver.kind, generic) {
            (THIS_EXPR | SUPER_EXPR, _) => match self.own_receiver(receiver) {
                Some(own) => return self.refer(name, role, own),
                None => Named::Other,
            },
            (INSTANTIATION_EXPR, Some(generic)) => {
                let count = self.type_arguments(receiver);
                let named = self.expression(generic, Role::Read);
                self.set_type_arguments(named, count);
                named
            }
            _ => self.expression(receiver, Role::Read),
        };
        self.select(receiver, name, role)
    }

    /// Takes `this` or `super`, and gives `None` if there is none here.
    fn own_receiver(&mut self, node: Node<'t>) -> Option<Receiver> {
        use BindingKind::{Extension, ExtensionType};
        let (names, message) = match (node.kind, self.context.site, self.context.container) {
            (THIS_EXPR, Site::Instance, _) => return Some(Receiver::This),
            (THIS_EXPR, ..) => ("invalid_reference_to_this", "there is no `this` here"),
            (_, _, Some(Extension | ExtensionType)) => {
                ("super_in_extension super_in_extension_type", "an extension has no `super`")
            }
            (_, Site::Instance, _) => return Some(Receiver::Super),
            _ => ("super_in_invalid_context", "there is no `super` here"),
        };
        self.error(codes::DART_INVALID_CONTEXT, names, node.range(), message);
        None
    }

    /// Walks those of `node`, and counts them.
    fn type_arguments(&mut self, node: Node<'t>) -> usize {
        let Some(list) = node.child(TYPE_ARGUMENTS) else { return 0 };
        self.within(
            |it| it.type_role = Role::Type,
            |this| list.children().map(|it| this.visit(it)).count(),
        )
    }

    fn set_type_arguments(&mut self, named: Named, count: usize) {
        if let (Named::Reference, Some(reference), 1..) =
            (named, self.outline.references.last_mut(), count)
        {
            reference.type_arguments = count.try_into().unwrap_or(u8::MAX);
        }
    }

    pub(super) fn named_type(&mut self, node: Node<'t>, role: Role) -> Named {
        let count = self.type_arguments(node);
        let prefix = node.child(IMPORT_PREFIX).and_then(Node::word);
        let named = self.dotted(prefix.into_iter().chain(node.word()), role);
        self.set_type_arguments(named, count);
        named
    }

    /// Takes the type and the constructor's name that are children of `node`.
    pub(super) fn constructor_name(&mut self, node: Node<'t>, role: Role) -> Named {
        let Some(class) = node.child(NAMED_TYPE) else { return Named::Other };
        let named = self.named_type(class, role);
        let Some(suffix) = node.suffix().map(|word| self.ident(word)) else { return named };
        self.select(named, suffix, role)
    }

    fn call(&mut self, node: Node<'t>) {
        let mut children = node.children();
        let (Some(callee), second) = (children.next(), children.next()) else { return };
        let (count, list) = match second {
            Some(list) if list.kind == ARGUMENTS => (0, second),
            _ => (self.type_arguments(node), node.child(ARGUMENTS)),
        };
        let callee = self.expression(callee, Role::Read);
        self.set_type_arguments(callee, count);
        self.arguments(callee, list, 0, Idents::new());
    }

    fn creation(&mut self, node: Node<'t>) {
        self.within(
            |it| it.is_constant |= node.has(CONST_KW),
            |this| {
                let callee = this.constructor_name(node, Role::New);
                this.arguments(callee, node.child(ARGUMENTS), 0, Idents::new());
            },
        );
    }

    fn annotation(&mut self, node: Node<'t>) {
        let site = if self.context.site == Site::Instance {
            Site::Construction
        } else {
            self.context.site
        };
        self.within(
            |it| (it.is_constant, it.site) = (true, site),
            |this| {
                let count = this.type_arguments(node);
                let words = node
                    .all(DOTTED_NAME)
                    .flat_map(Node::tokens)
                    .filter(|it| matches!(it.kind, IDENT | NEW_KW));
                let named = this.dotted(words.chain(node.suffix()), Role::Annotation);
                this.set_type_arguments(named, count);
                if let Some(list) = node.child(ARGUMENTS) {
                    this.arguments(named, Some(list), 0, Idents::new());
                }
            },
        );
    }

    /// Takes a call of `callee`, which has just been taken. Super parameters give it arguments beside `list`.
    pub(super) fn arguments(
        &mut self,
        callee: Named,
        list: Option<Node<'t>>,
        mut positional: u32,
        mut named: Idents,
    ) {
        let implied = named.len();
        for argument in list.into_iter().flat_map(Node::children) {
            match argument.kind {
                NAMED_ARGUMENT => {
                    named.extend(argument.first().and_then(Node::word).map(|it| self.ident(it)))
                }
                _ => positional += 1,
            }
        }
        self.refuse_repeats(&named, codes::DART_ARGUMENTS, "duplicate_named_argument", "argument");
        if self.is_detailed {
            self.outline.detail.labels.extend(&named[implied..]);
        }
        match callee {
            Named::Reference => {
                let counts = u16::try_from(positional).ok().zip(u16::try_from(named.len()).ok());
                self.outline.references.last_mut().into_iter().for_each(|it| it.arguments = counts);
                self.outline.idents.extend_from_slice(&named);
            }
            Named::Local(local, name) => self.local_call(local, name, positional, &named),
            Named::Other => {}
        }
        list.into_iter().for_each(|list| self.visit_children(list));
    }

    fn local_call(&mut self, local: usize, name: Ident, positional: u32, named: &[Ident]) {
        let Some((signature, _)) = self.locals.all[local].function.as_deref() else { return };
        let outline = &mut self.outline;
        let symbols = &outline.symbols;
        let named = named.iter().map(|it| (symbols.text(it.symbol), it.range));
        signature.check(
            symbols,
            (symbols.text(name.symbol), name.range),
            positional,
            named.clone(),
            &mut outline.findings,
        );
        if self.is_detailed {
            let uses = named
                .filter_map(|(name, at)| Some((at, signature.parameter(symbols, name)?.range)));
            outline.detail.uses.extend(uses);
        }
    }

    pub(super) fn refuse_repeats(
        &mut self,
        names: &[Ident],
        code: Code,
        analyzer_names: &'static str,
        noun: &str,
    ) {
        const MOST_COMPARED: usize = 16;
        let is_new = |(index, name): (usize, &Ident)| {
            names[..index].iter().all(|it| it.symbol != name.symbol)
        };
        // Nearly all lists are short and right, and so need no table.
        if names.len() <= MOST_COMPARED && names.iter().enumerate().all(is_new) {
            return;
        }
        let mut seen: FxHashMap<_, TextRange> =
            FxHashMap::with_capacity_and_hasher(names.len(), Default::default());
        for &name in names {
            let first = *seen.entry(name.symbol).or_insert(name.range);
            if first != name.range {
                let message = format!("the {noun} `{}` is given twice", self.text(name));
                self.report(Finding::error(code, analyzer_names, name.range, message).after(first));
            }
        }
    }

    /// Takes an assignment or a unary operator. `compound` is the role of the target of `+=` or `++`.
    pub(super) fn operation(&mut self, node: Node<'t>, compound: Role) {
        let role = match node.kind {
            ASSIGN_EXPR if node.has(EQ) => Role::Write,
            ASSIGN_EXPR if node.has(QUESTION_QUESTION_EQ) => Role::ReadAndWrite,
            ASSIGN_EXPR => compound,
            _ if node.has(PLUS_PLUS) || node.has(MINUS_MINUS) => compound,
            _ => Role::Read,
        };
        let mut operands = node.children();
        match operands.next() {
            Some(operand) if operand.kind == LITERAL => self.literal(operand, node.has(MINUS)),
            Some(operand) => _ = self.expression(operand, role),
            None => {}
        }
        operands.for_each(|operand| self.visit(operand));
    }

    fn collection(&mut self, node: Node<'t>) {
        if node.kind == RECORD_LITERAL {
            let labels = node.all(NAMED_ARGUMENT).filter_map(|field| field.first()?.word());
            let labels: Idents = labels.map(|word| self.ident(word)).collect();
            self.refuse_repeats(
                &labels,
                codes::DART_CONFLICTING_NAME,
                "duplicate_field_name",
                "field",
            );
        } else if let (DOT_SHORTHAND, Some(word)) =
            (node.kind, node.tokens().filter(|it| matches!(it.kind, IDENT | NEW_KW)).last())
        {
            let name = self.ident(word);
            self.select_dynamically(name, Role::Read);
        }
        self.within(
            |it| it.is_constant |= node.has(CONST_KW),
            |this| match node.child(ARGUMENTS) {
                Some(list) => this.arguments(Named::Other, Some(list), 0, Idents::new()),
                None => this.visit_children(node),
            },
        );
    }

    fn type_test(&mut self, node: Node<'t>) {
        for child in node.children() {
            match child.kind {
                NAMED_TYPE => _ = self.named_type(child, Role::IdleType),
                _ => self.visit(child),
            }
        }
    }

    /// `#name` may stand for a member, as in `noSuchMethod`.
    fn symbol(&mut self, node: Node<'t>) {
        for word in node.all(DOTTED_NAME).flat_map(Node::tokens).filter(|it| it.kind == IDENT) {
            let name = self.ident(word);
            self.select_dynamically(name, Role::Mention);
        }
    }

    fn record_type(&mut self, node: Node<'t>) {
        let named = node.all(NAMED_RECORD_TYPE_FIELDS).flat_map(Node::children);
        let words = node.all(RECORD_TYPE_FIELD).chain(named).filter_map(Node::name);
        let names: Idents = words.filter(|it| it.text != "_").map(|it| self.ident(it)).collect();
        self.refuse_repeats(&names, codes::DART_CONFLICTING_NAME, "duplicate_field_name", "field");
        self.visit_children(node);
    }
}
