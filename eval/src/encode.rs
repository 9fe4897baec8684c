//! A value as the text of a file.

use std::io::{self, Write};
use std::sync::Arc;

use crate::error::Error;
use crate::formats::{Data, Format, Node, toml, yaml};
use crate::ir::{Package, Span};
use crate::output::meter::Meter;
use crate::unify::{Evaluator, Outcome, V};
use crate::value::{Value, written};
use crate::{codes, data};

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
            Format::Cue => Ok(self.plain_data()?.to_cue()? + "\n"),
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

    /// A value that has this one's data and nothing more, within the memory that that leaves.
    fn plain_data(&self) -> Result<Value, Error> {
        let (root, size) = self.read_data(|evaluator, vertex, node| {
            let size = data::lowered_size(node);
            evaluator.store.hold(size);
            evaluator.budget.reserve(vertex, Span::default(), 0)?;
            Ok((data::lower(node, 0), size))
        })?;
        let mut limits = self.limits.clone();
        limits.memory = limits.memory.saturating_sub(size);
        let package = Package { roots: vec![root], ..Package::default() };
        Ok(Value::of(Arc::new(package), Default::default()).with_limits(limits))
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
