//! Diagnostics, edits and kinds in the protocol's terms.

use std::path::{Path, PathBuf};

use lsp_types::{
    Code, CompletionItemKind, DiagnosticRelatedInformation, DiagnosticSeverity, DiagnosticTag,
};
use serde_json::{Map, Value, json};
use tercet_analysis::Cancelled;
use tercet_analysis::editor::{FileEdits, Place, SymbolKind};
use tercet_resolve::Report;
use tercet_syntax::{Diagnostic, Severity};

use crate::view::View;

/// More than this many in one file help nobody, and slow an editor down.
const MOST_DIAGNOSTICS: usize = 1000;

impl View {
    pub(crate) fn diagnostics(
        &self,
        report: &Report,
    ) -> Result<Vec<lsp_types::Diagnostic>, Cancelled> {
        report
            .diagnostics
            .iter()
            .take(MOST_DIAGNOSTICS)
            .map(|it| self.diagnostic(&report.path, it))
            .collect()
    }

    pub(crate) fn diagnostic(
        &self,
        path: &Path,
        found: &Diagnostic,
    ) -> Result<lsp_types::Diagnostic, Cancelled> {
        let mut lines = vec![found.message.clone()];
        lines.extend(found.notes.iter().cloned());
        let mut related = Vec::new();
        let own = found.labels.iter().map(|label| (path, label));
        for (file, label) in
            own.chain(found.external_labels.iter().map(|it| (&*it.file, &it.label)))
        {
            let location = self.location(&Place { file: file.into(), range: label.range })?;
            if self.client().has_related_information {
                related.push(DiagnosticRelatedInformation {
                    location,
                    message: label.message.clone(),
                });
            } else {
                let name = file.file_name().unwrap_or_default().display();
                lines.push(format!("{name}:{}: {}", location.range.start.line + 1, label.message));
            }
        }
        let is_error = found.severity == Severity::Error;
        let is_unused = !is_error && found.code.name().contains("/unused-");
        Ok(lsp_types::Diagnostic {
            range: self.positions(path)?.range(found.range),
            severity: Some(if is_error {
                DiagnosticSeverity::Error
            } else {
                DiagnosticSeverity::Warning
            }),
            code: Some(Code::String(found.code.name().to_owned())),
            source: Some("tercet".to_owned()),
            message: lsp_types::Message::String(lines.join("\n")),
            tags: is_unused.then(|| vec![DiagnosticTag::Unnecessary]),
            related_information: (!related.is_empty()).then_some(related),
            ..Default::default()
        })
    }

    /// The `moves` come after the edits. Only a client that renames files may be given any.
    pub(crate) fn workspace_edit(
        &self,
        files: &[FileEdits],
        moves: &[(PathBuf, PathBuf)],
    ) -> Result<Value, Cancelled> {
        let documents = &self.session.documents;
        let (mut by_uri, mut in_order) = (Map::new(), Vec::new());
        for FileEdits { file, edits } in files {
            let (uri, edits) = (documents.uri(file), self.positions(file)?.edits(edits));
            if self.client().has_versioned_edits {
                let version = documents.by_path.get(file).map(|it| it.version);
                in_order.push(
                    json!({ "textDocument": { "uri": uri, "version": version }, "edits": edits }),
                );
            } else {
                by_uri.insert(uri.to_string(), json!(edits));
            }
        }
        for (old, new) in moves {
            in_order.push(json!({ "kind": "rename", "oldUri": documents.uri(old), "newUri": documents.uri(new) }));
        }
        Ok(match self.client().has_versioned_edits {
            true => json!({ "documentChanges": in_order }),
            false => json!({ "changes": by_uri }),
        })
    }

    /// A client that lists no kinds knows only those of the protocol's first version.
    pub(crate) fn symbol_kind(&self, kind: SymbolKind) -> lsp_types::SymbolKind {
        use lsp_types::SymbolKind as To;
        match kind {
            SymbolKind::Class | SymbolKind::Rule => To::Class,
            SymbolKind::Enum => To::Enum,
            SymbolKind::EnumValue if self.client().has_all_symbol_kinds => To::EnumMember,
            SymbolKind::EnumValue => To::Constant,
            SymbolKind::Constructor => To::Constructor,
            SymbolKind::Method | SymbolKind::Mixin => To::Method,
            SymbolKind::Function => To::Function,
            SymbolKind::Field => To::Field,
            SymbolKind::Variable => To::Variable,
            SymbolKind::Type => To::Interface,
            SymbolKind::Module | SymbolKind::Directory => To::Module,
            SymbolKind::File => To::File,
        }
    }

    pub(crate) fn completion_kind(&self, kind: SymbolKind) -> CompletionItemKind {
        use CompletionItemKind as To;
        let has_all = self.client().has_all_completion_kinds;
        match kind {
            SymbolKind::Class | SymbolKind::Rule => To::Class,
            SymbolKind::Enum => To::Enum,
            SymbolKind::EnumValue if has_all => To::EnumMember,
            SymbolKind::EnumValue => To::Value,
            SymbolKind::Constructor => To::Constructor,
            SymbolKind::Method | SymbolKind::Mixin => To::Method,
            SymbolKind::Function => To::Function,
            SymbolKind::Field => To::Field,
            SymbolKind::Variable => To::Variable,
            SymbolKind::Type => To::Interface,
            SymbolKind::Directory if has_all => To::Folder,
            SymbolKind::Module | SymbolKind::Directory => To::Module,
            SymbolKind::File => To::File,
        }
    }
}
