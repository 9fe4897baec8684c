//! Runs a parsed template.

use std::mem;
use std::rc::Rc;

use super::functions::Function;
use super::tree::{Command, Control, Keyword, Node, NodeKind, Operand, Pipeline, Templates, Term};
use super::value::Value;
use super::{Error, Failure, Reserve, Result, mistake, printf};

/// Of templates, controls and parentheses within each other.
const DEEPEST: u32 = 2_000;
const MOST_STEPS: u32 = 5_000_000;

/// What a step counts for against the limit on bytes, which so bounds many templates together.
const STEP_COST: usize = 8;

pub(super) fn run<'t>(
    templates: &Templates<'t>,
    data: Value<'t>,
    reserve: Reserve,
) -> std::result::Result<String, Failure> {
    let mut machine = Machine {
        templates,
        reserve,
        output: String::new(),
        variables: Vec::new(),
        depth: 0,
        steps: 0,
        offset: 0,
    };
    let data = if data.is_nothing() { Value::Missing } else { data };
    match machine.invoke("", data) {
        Ok(()) => Ok(machine.output),
        Err(error) => Err(Failure { error, offset: machine.offset }),
    }
}

struct Machine<'m, 't> {
    templates: &'m Templates<'t>,
    reserve: Reserve<'m>,
    output: String,
    /// Those of the running template, the innermost last.
    variables: Vec<(&'t str, Value<'t>)>,
    depth: u32,
    steps: u32,
    /// Of the running node.
    offset: usize,
}

/// How a list of nodes has ended.
#[derive(PartialEq)]
enum Flow {
    Onward,
    Break,
    Continue,
}

/// The keys and the elements of what a `range` goes through.
type Entries<'v, 't> = Box<dyn Iterator<Item = (Value<'t>, Value<'t>)> + 'v>;

impl<'t> Machine<'_, 't> {
    fn step(&mut self) -> Result<()> {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return Err(Error::Limit(format!("running it takes more than {MOST_STEPS} steps")));
        }
        (self.reserve)(STEP_COST)
    }

    fn nested<T>(&mut self, run: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        if self.depth == DEEPEST {
            return Err(Error::Limit(format!("running it goes more than {DEEPEST} actions deep")));
        }
        self.step()?;
        self.depth += 1;
        let result = run(self);
        self.depth -= 1;
        result
    }

    fn write(&mut self, text: &str) -> Result<()> {
        (self.reserve)(text.len())?;
        self.output += text;
        Ok(())
    }

    fn invoke(&mut self, name: &str, dot: Value<'t>) -> Result<()> {
        let Some(nodes) = self.templates.get(name) else {
            return mistake(format!("there is no template {name:?}"));
        };
        let outer = mem::replace(&mut self.variables, vec![("$", dot.clone())]);
        self.nodes(nodes, &dot)?;
        self.variables = outer;
        Ok(())
    }

    fn nodes(&mut self, nodes: &[Node<'t>], dot: &Value<'t>) -> Result<Flow> {
        for node in nodes {
            self.offset = node.offset;
            let flow = self.nested(|it| it.node(&node.kind, dot))?;
            if flow != Flow::Onward {
                return Ok(flow);
            }
        }
        Ok(Flow::Onward)
    }

    fn node(&mut self, kind: &NodeKind<'t>, dot: &Value<'t>) -> Result<Flow> {
        match kind {
            NodeKind::Text(text) => self.write(text)?,
            NodeKind::Action(pipeline) => {
                let value = self.pipeline(pipeline, dot)?;
                if pipeline.variables.is_empty() {
                    self.output += &printf::shown(&value, self.reserve)?;
                }
            }
            NodeKind::Template(name, None) => self.invoke(name, Value::Missing)?,
            NodeKind::Template(name, Some(pipeline)) => {
                let value = self.pipeline(pipeline, dot)?;
                self.invoke(name, value)?;
            }
            NodeKind::Control(control) => return self.control(control, dot),
            NodeKind::Break => return Ok(Flow::Break),
            NodeKind::Continue => return Ok(Flow::Continue),
        }
        Ok(Flow::Onward)
    }

    fn control(&mut self, control: &Control<'t>, dot: &Value<'t>) -> Result<Flow> {
        let known_variables = self.variables.len();
        let value = self.pipeline(&control.pipeline, dot)?;
        let flow = match control.keyword {
            Keyword::Range => self.range(control, &value, dot)?,
            Keyword::If if value.is_true() => self.nodes(&control.body, dot)?,
            Keyword::With if value.is_true() => self.nodes(&control.body, &value)?,
            _ => self.nodes(&control.otherwise, dot)?,
        };
        self.variables.truncate(known_variables);
        Ok(flow)
    }

    fn range(&mut self, control: &Control<'t>, over: &Value<'t>, dot: &Value<'t>) -> Result<Flow> {
        let names = &control.pipeline.variables;
        if matches!(over, Value::Int(..)) && names.len() > 1 {
            return mistake("a `range` over an int sets only one variable");
        }
        let mut entries = entries(over)?.peekable();
        if entries.peek().is_none() {
            // In Go a `break` here ends this `range`, and not the one around it.
            let flow = self.nodes(&control.otherwise, dot)?;
            return Ok(if flow == Flow::Break { Flow::Onward } else { flow });
        }
        let known_variables = self.variables.len();
        for (key, element) in entries {
            self.step()?;
            for (name, value) in names.iter().rev().zip([element.clone(), key]) {
                *self.variable(name)? = value;
            }
            let flow = self.nodes(&control.body, &element)?;
            self.variables.truncate(known_variables);
            if flow == Flow::Break {
                break;
            }
        }
        Ok(Flow::Onward)
    }

    fn variable(&mut self, name: &str) -> Result<&mut Value<'t>> {
        (self.reserve)(self.variables.len())?;
        match self.variables.iter_mut().rfind(|(known, _)| *known == name) {
            Some((_, value)) => Ok(value),
            None => mistake(format!("the variable `{name}` is not declared")),
        }
    }

    fn pipeline(&mut self, pipeline: &Pipeline<'t>, dot: &Value<'t>) -> Result<Value<'t>> {
        let mut piped = None;
        for command in &pipeline.commands {
            piped = Some(self.command(command, dot, piped)?);
        }
        let value = piped.filter(|it| !it.is_nothing()).unwrap_or(Value::Missing);
        for &name in &pipeline.variables {
            match pipeline.is_assignment {
                true => *self.variable(name)? = value.clone(),
                false => self.variables.push((name, value.clone())),
            }
        }
        Ok(value)
    }

    fn command(
        &mut self,
        command: &Command<'t>,
        dot: &Value<'t>,
        piped: Option<Value<'t>>,
    ) -> Result<Value<'t>> {
        let Command { head, arguments } = command;
        match head.term {
            Term::Function(name, function) if head.fields.is_empty() => {
                self.call(name, function, arguments, dot, piped)
            }
            Term::Nil => mistake("`nil` is no command"),
            _ => match self.operand(head, dot)? {
                value if arguments.is_empty() && piped.is_none() => Ok(value),
                _ => mistake("only a function takes arguments"),
            },
        }
    }

    fn call(
        &mut self,
        name: &str,
        function: Function,
        operands: &[Operand<'t>],
        dot: &Value<'t>,
        piped: Option<Value<'t>>,
    ) -> Result<Value<'t>> {
        self.step()?;
        let mut arguments = Vec::new();
        for operand in operands {
            let value = self.operand(operand, dot)?;
            if function.stops_at == Some(value.is_true()) {
                return Ok(value);
            }
            arguments.push(value);
        }
        arguments.extend(piped);
        (function.run)(&arguments, self.reserve).map_err(|error| match error {
            Error::Mistake(why) => Error::Mistake(format!("`{name}` {why}")),
            other => other,
        })
    }

    fn operand(&mut self, operand: &Operand<'t>, dot: &Value<'t>) -> Result<Value<'t>> {
        self.step()?;
        let mut value = match &operand.term {
            Term::Dot => dot.clone(),
            Term::Nil => Value::Missing,
            Term::Constant(value) => value.clone(),
            Term::Variable(name) => self.variable(name)?.clone(),
            Term::Function(name, function) => self.call(name, *function, &[], dot, None)?,
            Term::Pipeline(pipeline) => self.nested(|it| it.pipeline(pipeline, dot))?,
        };
        for &name in &operand.fields {
            value = match value {
                Value::Missing => break,
                Value::Map(fields) => fields.get(name).cloned().unwrap_or(Value::Missing),
                other => return mistake(format!("{} has no field `{name}`", other.noun())),
            };
        }
        Ok(value)
    }
}

/// A struct's fields come in the order of their names.
fn entries<'v, 't>(over: &'v Value<'t>) -> Result<Entries<'v, 't>> {
    let indices = (0..).map(Value::count);
    Ok(match over {
        Value::Missing => Box::new(std::iter::empty()),
        &Value::Int(count, int_type) => {
            Box::new(indices.zip((0..count).map(move |it| Value::Int(it, int_type))))
        }
        Value::Bytes(bytes) => Box::new(indices.zip(bytes.iter().copied().map(Value::byte))),
        Value::List(items) => Box::new(indices.zip(items.iter().cloned())),
        Value::Map(fields) => Box::new(
            fields.iter().map(|(name, it)| (Value::String(Rc::new(name.clone())), it.clone())),
        ),
        other => return mistake(format!("`range` cannot go through {}", other.noun())),
    })
}
