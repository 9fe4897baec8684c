//! A value as the text of a file.

use std::io::{self, Write};
use std::sync::Arc;

use crate::error::Error;
use crate::formats::{Data, Format, Node, toml, yaml};
use crate::ir::Package;
use crate::value::Value;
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
        let written = match format {
            Format::Json | Format::JsonLines => return Ok(self.to_json()? + "\n"),
            Format::Cue => {
                let roots = vec![self.read_data(|node| data::lower(node, 0))?];
                let data = Value::of(
                    Arc::new(Package { roots, ..Package::default() }),
                    Default::default(),
                );
                return data.with_limits(self.limits.clone()).to_cue().map(|text| text + "\n");
            }
            Format::Yaml => Ok(self.read_data(yaml::write)?),
            Format::Toml => self.read_data(|node| match node.data {
                Data::Map(_) => toml::write(node),
                _ => Err("only a struct can be written as TOML"),
            })?,
            Format::Text => self.read_data(|node| match &node.data {
                Data::String(text) => Ok(format!("{text}\n")),
                _ => Err("only a string can be written as text"),
            })?,
        };
        written.map_err(|why| Error::plain(codes::UNWRITABLE, why))
    }

    /// Writes what [`encode`](Self::encode) gives, and for JSON and YAML does not hold all of it. If the value is not
    /// valid, it writes nothing; the inner result is that of writing.
    pub fn write(
        &self,
        format: Format,
        out: &mut (dyn Write + Send),
    ) -> Result<io::Result<()>, Error> {
        match format {
            Format::Json | Format::JsonLines => {
                Ok(self.write_json(out)?.and_then(|()| writeln!(out)))
            }
            Format::Yaml => self.read_data(|node| yaml::stream(node, out)),
            _ => Ok(out.write_all(self.encode(format)?.as_bytes())),
        }
    }

    /// The tree is made and dropped on the evaluator's stack, as it may be as high as any value.
    fn read_data<T: Send>(&self, mut read: impl FnMut(&Node) -> T + Send) -> Result<T, Error> {
        let read = self.evaluate_for_output(|evaluator, vertex| {
            data::extract(evaluator, vertex).ok().map(|node| read(&node))
        });
        read?.ok_or_else(|| Error::plain(codes::LIMIT, "the output would be too large"))
    }
}
