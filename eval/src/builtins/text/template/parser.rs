//! Reads a template. Functions and variables must be known here, even where they are never reached.

use std::mem;
use std::rc::Rc;

use super::lexer::{Lexer, SPACES, Token};
use super::tree::{Command, Control, Keyword, Node, NodeKind, Operand, Pipeline, Templates, Term};
use super::value::Value;
use super::{Error, Failure, Reserve, Result, functions, mistake};

const DEEPEST: u32 = 500;

pub(super) fn parse<'t>(
    source: &'t str,
    reserve: Reserve,
) -> std::result::Result<Templates<'t>, Failure> {
    let mut parser = Parser {
        lexer: Lexer { rest: source },
        length: source.len(),
        reserve,
        templates: Templates::default(),
        scope: Scope::default(),
        depth: 0,
        offset: 0,
    };
    match parser.main() {
        Ok(()) => Ok(parser.templates),
        Err(error) => Err(Failure { error, offset: parser.offset }),
    }
}

struct Parser<'t, 'r> {
    lexer: Lexer<'t>,
    length: usize,
    reserve: Reserve<'r>,
    templates: Templates<'t>,
    scope: Scope<'t>,
    depth: u32,
    /// Of the latest action.
    offset: usize,
}

/// What a named template does not inherit.
#[derive(Default)]
struct Scope<'t> {
    variables: Vec<&'t str>,
    loops: u32,
}

/// What has ended a list of nodes. The rest of an `else` action is still to be read.
#[derive(PartialEq)]
enum Ending {
    Source,
    End,
    Else,
}

impl<'t> Parser<'t, '_> {
    fn main(&mut self) -> Result<()> {
        match self.nodes()? {
            (nodes, Ending::Source) => self.define("".into(), nodes),
            _ => mistake("`end` or `else` has nothing to close"),
        }
    }

    /// A definition that is blank gives way to another.
    fn define(&mut self, name: Rc<str>, nodes: Vec<Node<'t>>) -> Result<()> {
        let is_blank = |nodes: &[Node]| {
            nodes
                .iter()
                .all(|node| matches!(node.kind, NodeKind::Text(text) if text.trim().is_empty()))
        };
        if self.templates.get(&name).is_none_or(|known| is_blank(known)) {
            self.templates.insert(name, nodes);
        } else if !is_blank(&nodes) {
            return mistake(format!("the template {name:?} is defined twice"));
        }
        Ok(())
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == DEEPEST {
            return Err(Error::Limit(format!("actions nest more than {DEEPEST} deep")));
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn next(&mut self) -> Result<Token<'t>> {
        (self.reserve)(size_of::<Node>())?;
        self.lexer.token()
    }

    /// Goes past the next token if it is wanted.
    fn eat(&mut self, is_wanted: impl Fn(&Token) -> bool) -> Result<bool> {
        let mut ahead = self.lexer.clone();
        let is_eaten = is_wanted(&ahead.token()?);
        if is_eaten {
            self.lexer = ahead;
        }
        Ok(is_eaten)
    }

    fn close(&mut self, keyword: &str) -> Result<()> {
        match self.next()? {
            Token::Close => Ok(()),
            _ => mistake(format!("the `{keyword}` action should have ended")),
        }
    }

    fn nodes(&mut self) -> Result<(Vec<Node<'t>>, Ending)> {
        let mut nodes = Vec::new();
        loop {
            let text = self.lexer.text();
            let offset = self.length - self.lexer.rest.len();
            if !text.is_empty() {
                nodes.push(Node { kind: NodeKind::Text(text), offset });
            }
            if self.lexer.rest.is_empty() {
                return Ok((nodes, Ending::Source));
            }
            self.offset = offset;
            if !self.lexer.open()? {
                continue;
            }
            let start = self.lexer.clone();
            let kind = match self.next()? {
                Token::Word("end") => return self.close("end").map(|()| (nodes, Ending::End)),
                Token::Word("else") => return Ok((nodes, Ending::Else)),
                Token::Word("define") if self.depth == 0 => {
                    let name = self.template_name()?;
                    self.close("define")?;
                    self.definition(name)?;
                    continue;
                }
                Token::Word("block") => self.block()?,
                Token::Word("template") => self.invocation()?,
                Token::Word("if") => self.control(Keyword::If)?,
                Token::Word("with") => self.control(Keyword::With)?,
                Token::Word("range") => self.control(Keyword::Range)?,
                Token::Word("break") => self.jump("break", NodeKind::Break)?,
                Token::Word("continue") => self.jump("continue", NodeKind::Continue)?,
                _ => {
                    self.lexer = start;
                    NodeKind::Action(self.action(1)?)
                }
            };
            nodes.push(Node { kind, offset });
        }
    }

    fn nodes_to_end(&mut self) -> Result<Vec<Node<'t>>> {
        match self.nested(Self::nodes)? {
            (nodes, Ending::End) => Ok(nodes),
            _ => mistake("an `end` is missing"),
        }
    }

    fn template_name(&mut self) -> Result<Rc<str>> {
        match self.next()? {
            Token::Constant(Value::String(name)) => Ok(Rc::from(&**name)),
            _ => mistake("the name of a template must be a quoted string"),
        }
    }

    fn definition(&mut self, name: Rc<str>) -> Result<()> {
        let outer = mem::take(&mut self.scope);
        let nodes = self.nodes_to_end()?;
        self.scope = outer;
        self.define(name, nodes)
    }

    fn block(&mut self) -> Result<NodeKind<'t>> {
        let name = self.template_name()?;
        let pipeline = self.action(1)?;
        self.definition(name.clone())?;
        Ok(NodeKind::Template(name, Some(pipeline)))
    }

    fn invocation(&mut self) -> Result<NodeKind<'t>> {
        let name = self.template_name()?;
        let is_bare = self.eat(|it| matches!(it, Token::Close))?;
        Ok(NodeKind::Template(name, if is_bare { None } else { Some(self.action(1)?) }))
    }

    fn jump(&mut self, keyword: &str, kind: NodeKind<'t>) -> Result<NodeKind<'t>> {
        if self.scope.loops == 0 {
            return mistake(format!("`{keyword}` is in no `range`"));
        }
        self.close(keyword).map(|()| kind)
    }

    fn control(&mut self, keyword: Keyword) -> Result<NodeKind<'t>> {
        let known_variables = self.scope.variables.len();
        let is_loop = keyword == Keyword::Range;
        let pipeline = self.action(if is_loop { 2 } else { 1 })?;
        self.scope.loops += u32::from(is_loop);
        let (body, ending) = self.nested(Self::nodes)?;
        self.scope.loops -= u32::from(is_loop);
        let otherwise = match ending {
            Ending::Source => return mistake("an `end` is missing"),
            Ending::End => Vec::new(),
            Ending::Else => self.otherwise(keyword)?,
        };
        self.scope.variables.truncate(known_variables);
        Ok(NodeKind::Control(Control { keyword, pipeline, body, otherwise }))
    }

    /// After `else`. An `else if` or an `else with` shares the `end`.
    fn otherwise(&mut self, keyword: Keyword) -> Result<Vec<Node<'t>>> {
        let offset = self.offset;
        match (self.next()?, keyword) {
            (Token::Close, _) => self.nodes_to_end(),
            (Token::Word("if"), Keyword::If) | (Token::Word("with"), Keyword::With) => {
                Ok(vec![Node { kind: self.nested(|it| it.control(keyword))?, offset }])
            }
            _ => mistake("the `else` action should have ended"),
        }
    }

    /// A pipeline and the `}}` after it.
    fn action(&mut self, most_variables: usize) -> Result<Pipeline<'t>> {
        let pipeline = self.pipeline(most_variables)?;
        match self.next()? {
            Token::Close => Ok(pipeline),
            _ => mistake("a `)` closes nothing"),
        }
    }

    fn pipeline(&mut self, most_variables: usize) -> Result<Pipeline<'t>> {
        let mut pipeline = self.declaration()?;
        if pipeline.variables.len() > most_variables {
            return mistake("too many variables are declared");
        }
        self.scope.variables.extend(&pipeline.variables);
        pipeline.commands.push(self.command()?);
        while self.eat(|it| matches!(it, Token::Mark("|")))? && !self.is_at_pipeline_end()? {
            let command = self.command()?;
            if command.head.fields.is_empty()
                && matches!(command.head.term, Term::Dot | Term::Nil | Term::Constant(_))
            {
                return mistake("only a function can follow a `|`");
            }
            pipeline.commands.push(command);
        }
        Ok(pipeline)
    }

    /// A pipeline with no commands yet. Reads nothing unless variables are set.
    fn declaration(&mut self) -> Result<Pipeline<'t>> {
        let mut ahead = self.lexer.clone();
        let mut variables = Vec::new();
        while let Token::Variable(name) = ahead.token()? {
            variables.push(name);
            match ahead.token()? {
                Token::Mark(",") if variables.len() == 1 => {}
                Token::Mark(mark @ (":=" | "=")) => {
                    self.lexer = ahead;
                    return Ok(Pipeline {
                        variables,
                        is_assignment: mark == "=",
                        commands: Vec::new(),
                    });
                }
                _ => break,
            }
        }
        Ok(Pipeline { variables: Vec::new(), is_assignment: false, commands: Vec::new() })
    }

    fn is_at_pipeline_end(&self) -> Result<bool> {
        Ok(matches!(self.lexer.clone().token()?, Token::Close | Token::Mark(")")))
    }

    fn command(&mut self) -> Result<Command<'t>> {
        let head = self.operand()?;
        let mut arguments = Vec::new();
        while !matches!(self.lexer.clone().token()?, Token::Close | Token::Mark(")" | "|")) {
            if !self.lexer.rest.starts_with(SPACES) {
                return mistake("operands need a space between them");
            }
            arguments.push(self.operand()?);
        }
        Ok(Command { head, arguments })
    }

    fn operand(&mut self) -> Result<Operand<'t>> {
        let mut fields = Vec::new();
        let term = match self.next()? {
            Token::Field(name) => {
                fields.push(name);
                Term::Dot
            }
            Token::Variable(name) => self.variable(name)?,
            Token::Mark("(") => self.parenthesized()?,
            Token::Mark(".") => return Ok(Operand { term: Term::Dot, fields }),
            Token::Word("nil") => return Ok(Operand { term: Term::Nil, fields }),
            Token::Word(word @ ("true" | "false")) => {
                return Ok(Operand { term: Term::Constant(Value::Bool(word == "true")), fields });
            }
            Token::Constant(value) => return Ok(Operand { term: Term::Constant(value), fields }),
            Token::Word(name) => match functions::named(name) {
                Some(function) => Term::Function(name, function),
                None => return mistake(format!("there is no function `{name}`")),
            },
            Token::Mark(_) | Token::Close => return mistake("a value is missing"),
        };
        while let Some(name) = self.lexer.attached_field()? {
            (self.reserve)(size_of::<&str>())?;
            fields.push(name);
        }
        Ok(Operand { term, fields })
    }

    fn variable(&self, name: &'t str) -> Result<Term<'t>> {
        (self.reserve)(self.scope.variables.len())?;
        if name != "$" && !self.scope.variables.contains(&name) {
            return mistake(format!("the variable `{name}` is not declared"));
        }
        Ok(Term::Variable(name))
    }

    fn parenthesized(&mut self) -> Result<Term<'t>> {
        let pipeline = self.nested(|it| it.pipeline(1))?;
        match self.next()? {
            Token::Mark(")") => Ok(Term::Pipeline(pipeline)),
            _ => mistake("a `(` is not closed"),
        }
    }
}
