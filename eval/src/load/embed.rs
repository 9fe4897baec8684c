//! In a file with `@extern(embed)`, `@embed` gives a field or a struct the contents of other files of the module.
//!
//! ```text
//! motd: string @embed(file=motd,type=text)
//! hosts: _ @embed(glob=hosts/*.json)          {"hosts/a.json": ..., "hosts/b.json": ...}
//! ```

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_resolve::cue::Embed;
use tercet_resolve::{Import, Resolver, Source};
use tercet_syntax::cue::ast;
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use super::new_id;
use super::plan::PlannedFile;
use crate::formats::{Data, Format, Node};
use crate::ir::{Expr, ExprKind, File, Lowerer, Span, Struct};
use crate::unify::Limits;
use crate::{codes, data};

type Embedded<T> = Result<T, Box<Diagnostic>>;

pub(super) struct Embedder<'e> {
    pub(super) resolver: &'e Resolver,
    /// The resolver has found the files of each `@embed`.
    pub(super) file: &'e PlannedFile,
    pub(super) file_id: u32,
}

fn refusal(range: TextRange, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(codes::EMBED, range, message))
}

impl Embedder<'_> {
    /// Gives `lowerer` the value of each `@embed` in the `tree`, or what is wrong with it. Returns the files that the
    /// values point into.
    pub(super) fn inject(&self, tree: &ast::SourceFile, lowerer: &mut Lowerer) -> Vec<Arc<File>> {
        let mut files = Vec::new();
        // With no reference the tree is not walked.
        for (found, (attribute, embed)) in self.file.embeds.iter().zip(Embed::all_in(tree)) {
            let value = match (&found.error, embed) {
                (None, Some(embed)) => self.value(&embed, found, &mut files),
                (error, _) => {
                    lowerer.diagnostics.extend(error.as_deref().cloned());
                    continue;
                }
            };
            match value {
                Ok(value) => {
                    _ = lowerer
                        .injected
                        .insert(attribute.syntax().text_range().start(), vec![value])
                }
                Err(error) => lowerer.diagnostics.push(*error),
            }
        }
        files
    }

    fn value(&self, embed: &Embed, found: &Import, files: &mut Vec<Arc<File>>) -> Embedded<Expr> {
        let span = Span { file: self.file_id, range: found.range };
        let format = match embed.type_name() {
            Some("binary") | None => None,
            Some(name) => Some(name.parse().map_err(|why: String| refusal(span.range, why))?),
        };
        match &found.paths[..] {
            [] if !embed.may_be_empty => {
                Err(refusal(span.range, format!("there is no file `{}`", embed.path)))
            }
            [path] if !embed.is_glob => self.contents(path, format, span, files),
            paths => {
                let field = |path: &PathBuf| {
                    Ok(data::field(
                        &self.name_of(path),
                        span,
                        self.contents(path, format, span, files)?,
                    ))
                };
                let fields = paths.iter().map(field).collect::<Embedded<_>>()?;
                Ok(Expr { kind: ExprKind::Struct(Box::new(Struct::new(fields, span))), span })
            }
        }
    }

    /// The way to `path` from the file that embeds it.
    fn name_of(&self, path: &Path) -> String {
        let way = self.file.path.parent().and_then(|it| path.strip_prefix(it).ok()).unwrap_or(path);
        way.iter().map(|name| name.to_string_lossy()).collect::<Vec<_>>().join("/")
    }

    /// With no `format`, the bytes as they are.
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
