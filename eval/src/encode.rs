//! A value as the text of a file.

use std::io::{self, Write};

use crate::error::Error;
use crate::formats::{Data, Format, Node, toml, yaml};
use crate::output::cue::{self, Style};
use crate::output::meter::Meter;
use crate::output::report::Files;
use crate::unify::{Demand, Evaluator, Outcome, V};
use crate::value::{Value, written};
use crate::{codes, data};

/// The flags of `tercet eval` that bear on its text.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct EvalFlags {
    /// The value must be concrete, and only its data is printed.
    pub concrete: bool,
    /// A struct of one field is printed without braces: `a: b: 1`.
    pub simplify: bool,
}

impl Value {
    /// The value's data, as `cue export` prints it. It must [be valid](Self::validate). For [`Format::Toml`] it must
    /// be a struct, and for [`Format::Text`] a string.
    ///
    /// ```
    /// use tercet_eval::{Format, Value};
    ///
    /// let value = Value::from_text("ports: [*80 | int], country: \"no\", _hidden: 1")?;
    /// assert_eq!(value.encode(Format::Yaml)?, "ports:\n  - 80\ncountry: \"no\"\n");
    /// # Ok::<(), tercet_eval::Error>(())
    /// ```
    pub fn encode(&self, format: Format) -> Result<String, Error> {
        written(|out| self.write(format, out))
    }

    /// Writes what [`encode`](Self::encode) gives, and for JSON and YAML does not hold all of it. If the value is not
    /// valid, it writes nothing; the inner result is that of writing.
    pub fn write(
        &self,
        format: Format,
        out: &mut (dyn Write + Send),
    ) -> Result<io::Result<()>, Error> {
        let text = match format {
            Format::Json | Format::JsonLines => {
                return Ok(self.write_json(out)?.and_then(|()| writeln!(out)));
            }
            Format::Yaml => {
                return self.read_data(|evaluator, vertex, node| {
                    Ok(yaml::write(node, &mut Meter::new(evaluator, vertex, out)))
                });
            }
            Format::Cue => Ok(self.print_data(Style::EXPORT)? + "\n"),
            Format::Toml => self.read_data(|evaluator, vertex, node| {
                evaluator.budget.allow_bytes(vertex, toml::header_bytes(node, 0))?;
                Ok(match node.data {
                    Data::Map(_) => toml::write(node),
                    _ => Err("only a struct can be written as TOML"),
                })
            })?,
            Format::Text => self.read_data(|_, _, node| {
                Ok(match &node.data {
                    Data::String(text) => Ok(format!("{text}\n")),
                    _ => Err("only a string can be written as text"),
                })
            })?,
        };
        Ok(out.write_all(text.map_err(|why| Error::plain(codes::UNWRITABLE, why))?.as_bytes()))
    }

    /// The value as CUE. It need not be concrete.
    ///
    /// A concrete value is printed as its data, with its defaults taken, and with its definitions. Any other value is
    /// a schema: the text then accepts and refuses the same data as the value does, and keeps the imports that it needs.
    ///
    /// ```
    /// use tercet_eval::Value;
    ///
    /// let data = Value::from_text("a: *1 | int, b: a + 1")?;
    /// assert_eq!(data.to_cue()?, "a: 1\nb: 2");
    /// let schema = Value::from_text("a: int, a: >0, b: a + 1, c: 1 + 2")?;
    /// assert_eq!(schema.to_cue()?, "a: int & >0\nb: a + 1\nc: 3");
    /// # Ok::<(), tercet_eval::Error>(())
    /// ```
    pub fn to_cue(&self) -> Result<String, Error> {
        self.to_cue_with(EvalFlags::default())
    }

    /// What `tercet eval` prints with these flags.
    #[doc(hidden)]
    pub fn to_cue_with(&self, flags: EvalFlags) -> Result<String, Error> {
        let style = Style { has_shorthand: flags.simplify, ..Style::EVAL };
        if flags.concrete {
            return self.print_data(style);
        }
        self.print(style)
    }

    /// [`to_cue`](Self::to_cue), but `*80 | int` is not taken for the data `80`.
    #[doc(hidden)]
    pub fn to_constraints(&self) -> Result<String, Error> {
        self.print(Style { keeps_choices: true, ..Style::EVAL })
    }

    fn print(&self, style: Style) -> Result<String, Error> {
        let files = Files::of(self.recipe.packages());
        self.evaluate_with_recipe(Some(Demand::Valid), |evaluator, vertex, recipe| {
            cue::value(evaluator, vertex, recipe, &files, style)
        })?
        .map_err(|why| Error::plain(codes::UNWRITABLE, why))
    }

    fn print_data(&self, style: Style) -> Result<String, Error> {
        let files = Files::of(self.recipe.packages());
        self.evaluate_for_output(|evaluator, vertex| cue::data(evaluator, vertex, &files, style))
    }

    /// The tree is made and dropped on the evaluator's stack, as it may be as high as any value.
    fn read_data<T: Send>(
        &self,
        mut read: impl for<'e> FnMut(&Evaluator<'e>, V<'e>, &Node) -> Outcome<'e, T> + Send,
    ) -> Result<T, Error> {
        let read = self.evaluate_for_output(|evaluator, vertex| {
            data::extract(evaluator, vertex).and_then(|node| read(evaluator, vertex, &node)).ok()
        });
        read?.ok_or_else(|| Error::plain(codes::LIMIT, "the output would be too large"))
    }
}
