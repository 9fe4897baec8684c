//! In a file with `@extern(embed)`, `@embed` gives a field the contents of other files of the module.
//!
//! ```text
//! motd: string @embed(file=motd,type=text)
//! hosts: _ @embed(glob=hosts/*.json)          {"hosts/a.json": ..., "hosts/b.json": ...}
//! ```

use std::path::Path;
use std::sync::Arc;

use tercet_resolve::{Resolver, Source};
use tercet_syntax::cue::ast::AttributeArgument;
use tercet_syntax::{Diagnostic, TextRange};

use super::fields::{add_value, each_field};
use super::new_id;
use super::plan::PlannedFile;
use crate::formats::{Data, Format, Node};
use crate::ir::{Expr, ExprKind, File, Span, Struct};
use crate::unify::Limits;
use crate::{codes, data};

type Embedded<T> = Result<T, Box<Diagnostic>>;

pub(super) struct Embedder<'e> {
    pub(super) resolver: &'e Resolver,
    /// The resolver has found the files of each `@embed`.
    pub(super) file: &'e PlannedFile,
}

fn refusal(range: TextRange, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(codes::EMBED, range, message))
}

impl Embedder<'_> {
    /// Gives the files that the values point into.
    pub(super) fn inject(
        &self,
        root: &mut Expr,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Vec<Arc<File>> {
        let (mut files, count) = (Vec::new(), diagnostics.len());
        diagnostics.extend(self.file.embeds.iter().filter_map(|it| it.error.as_deref()).cloned());
        if self.file.embeds.is_empty() || diagnostics.len() > count {
            return files;
        }
        each_field(root, &mut |field, _| {
            let values: Vec<_> = field
                .arguments_of("embed")
                .map(|it| self.value(&it, field.label_span, &mut files))
                .collect();
            for value in values {
                match value {
                    Ok(value) => add_value(field, value),
                    Err(error) => diagnostics.push(*error),
                }
            }
        });
        files
    }

    fn value(
        &self,
        arguments: &[AttributeArgument],
        span: Span,
        files: &mut Vec<Arc<File>>,
    ) -> Embedded<Expr> {
        let option = |name| {
            arguments.iter().find(|it| it.key.as_deref() == Some(name)).map(|it| it.value.as_str())
        };
        let written = option("file").or(option("glob")).unwrap_or_default();
        let may_be_empty =
            arguments.iter().any(|it| it.key.is_none() && it.value == "allowEmptyGlob");
        let mut references = self.file.embeds.iter().filter(|it| it.specifier == written);
        let found = references
            .clone()
            .find(|it| it.range.start() > span.range.start())
            .or_else(|| references.next());
        let (range, paths) = found.map_or((span.range, &[][..]), |it| (it.range, &it.paths[..]));
        let format = format(option("type"), written).map_err(|why| refusal(range, why))?;
        match (option("glob"), paths) {
            (None, _) if may_be_empty => Err(refusal(range, "`allowEmptyGlob` goes with `glob=`")),
            (_, []) if !may_be_empty => {
                Err(refusal(range, format!("there is no file `{written}`")))
            }
            (None, [path, ..]) => self.contents(path, format, Span { range, ..span }, files),
            _ => {
                let (mut all, mut paths) = (Vec::new(), Vec::from_iter(paths));
                paths.sort();
                for path in paths {
                    let value = self.contents(path, format, Span { range, ..span }, files)?;
                    all.push(data::field(&self.name_of(path), span, value));
                }
                Ok(Expr { kind: ExprKind::Struct(Box::new(Struct::new(all, span))), span })
            }
        }
    }

    /// The way to `path` from the file that embeds it.
    fn name_of(&self, path: &Path) -> String {
        let way = self.file.path.parent().and_then(|it| path.strip_prefix(it).ok()).unwrap_or(path);
        way.iter().map(|name| name.to_string_lossy()).collect::<Vec<_>>().join("/")
    }

    fn contents(
        &self,
        path: &Path,
        format: Option<Format>,
        span: Span,
        files: &mut Vec<Arc<File>>,
    ) -> Embedded<Expr> {
        let bytes = self.resolver.cue_build().read_embedded(path, &self.file.path);
        let bytes = bytes.map_err(|why| refusal(span.range, why))?;
        let Some(format) = format else {
            return Ok(data::lower(
                &Node { data: Data::Bytes(bytes.into()), range: span.range },
                span.file,
            ));
        };
        let within = |error: Box<Diagnostic>| {
            let message = format!("cannot embed `{}`: {}", self.name_of(path), error.message);
            Box::new(Diagnostic::error(error.code, span.range, message).with_label_in(
                path,
                error.range,
                "here",
            ))
        };
        let source = Source::decode(bytes).map_err(within)?;
        let file = File { id: new_id(), path: path.to_owned(), source, is_data: true };
        let documents = format.read(file.source.text(), Limits::default().memory);
        let [document] = &documents.map_err(|it| within(it.diagnostic.into()))?[..] else {
            return Err(refusal(
                span.range,
                format!("`{}` has several documents", self.name_of(path)),
            ));
        };
        let value = data::lower(document, file.id);
        files.push(Arc::new(file));
        Ok(value)
    }
}

/// `None` for bytes as they are.
fn format(stated: Option<&str>, written: &str) -> Result<Option<Format>, String> {
    let format = match stated {
        Some("binary") => return Ok(None),
        Some(name) => name.parse()?,
        None => Format::from_path(written).ok_or_else(|| {
            format!("the name `{written}` does not tell a format; add one, as in `type=text`")
        })?,
    };
    match format {
        Format::Cue | Format::JsonLines => {
            Err(format!("a `{format}` file can be embedded only with `type=text`"))
        }
        _ => Ok(Some(format)),
    }
}
