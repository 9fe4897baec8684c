//! What the client can do, and what we tell it that we can.

use serde_json::{Value, json};
use tercet_syntax::ColumnUnit;

/// Read leniently: what a client does not state, or states wrongly, it cannot do.
#[derive(Clone, Debug)]
pub(crate) struct Client {
    pub(crate) unit: ColumnUnit,
    /// It asks for diagnostics, and can be told to ask again. Any other client has them pushed.
    pub(crate) pulls_diagnostics: bool,
    pub(crate) has_related_information: bool,
    pub(crate) has_action_literals: bool,
    pub(crate) applies_edits: bool,
    pub(crate) has_versioned_edits: bool,
    pub(crate) renames_files: bool,
    pub(crate) has_nested_symbols: bool,
    pub(crate) has_all_symbol_kinds: bool,
    pub(crate) has_all_completion_kinds: bool,
    pub(crate) has_markdown_hover: bool,
    pub(crate) has_configuration: bool,
    pub(crate) watches_files: bool,
    pub(crate) most_folds: usize,
    prepares_renames: bool,
}

/// Applies the edit that is its argument. It carries a code action to a client that knows only commands.
pub(crate) const APPLY_EDIT: &str = "tercet.applyEdit";

pub(crate) const QUICK_FIX: &str = "quickfix";
pub(crate) const FIX_ALL: &str = "source.fixAll.tercet";
pub(crate) const ORGANIZE_IMPORTS: &str = "source.organizeImports.tercet";

impl Client {
    pub(crate) fn read(capabilities: &Value) -> Self {
        let at = |pointer: &str| capabilities.pointer(pointer).unwrap_or(&Value::Null);
        let is = |pointer: &str| *at(pointer) == true;
        let has = |pointer: &str| !at(pointer).is_null();
        let list =
            |pointer: &str| at(pointer).as_array().into_iter().flatten().filter_map(Value::as_str);
        let unit = list("/general/positionEncodings").find_map(|name| match name {
            "utf-8" => Some(ColumnUnit::Utf8),
            "utf-16" => Some(ColumnUnit::Utf16),
            "utf-32" => Some(ColumnUnit::Char),
            _ => None,
        });
        let has_versioned_edits = is("/workspace/workspaceEdit/documentChanges");
        let most_folds = at("/textDocument/foldingRange/rangeLimit").as_u64();
        Client {
            unit: unit.unwrap_or(ColumnUnit::Utf16),
            pulls_diagnostics: has("/textDocument/diagnostic")
                && is("/workspace/diagnostics/refreshSupport"),
            has_related_information: is("/textDocument/publishDiagnostics/relatedInformation")
                || is("/textDocument/diagnostic/relatedInformation"),
            has_action_literals: has("/textDocument/codeAction/codeActionLiteralSupport"),
            applies_edits: is("/workspace/applyEdit"),
            has_versioned_edits,
            renames_files: has_versioned_edits
                && list("/workspace/workspaceEdit/resourceOperations").any(|it| it == "rename"),
            has_nested_symbols: is(
                "/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport",
            ),
            has_all_symbol_kinds: has("/textDocument/documentSymbol/symbolKind/valueSet"),
            has_all_completion_kinds: has("/textDocument/completion/completionItemKind/valueSet"),
            has_markdown_hover: list("/textDocument/hover/contentFormat")
                .any(|it| it == "markdown"),
            has_configuration: is("/workspace/configuration"),
            watches_files: is("/workspace/didChangeWatchedFiles/dynamicRegistration"),
            most_folds: most_folds.and_then(|it| it.try_into().ok()).unwrap_or(usize::MAX),
            prepares_renames: is("/textDocument/rename/prepareSupport"),
        }
    }

    /// The result of `initialize`.
    pub(crate) fn offer(&self) -> Value {
        let renamed = json!({ "filters": [
            { "scheme": "file", "pattern": { "glob": "**/*.{dart,scss,sass,css}", "matches": "file" } },
            { "scheme": "file", "pattern": { "glob": "**/*", "matches": "folder" } },
        ] });
        let mut capabilities = json!({
            "positionEncoding": match self.unit {
                ColumnUnit::Utf8 => "utf-8",
                ColumnUnit::Char => "utf-32",
                _ => "utf-16",
            },
            "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::Incremental, "save": true },
            "codeActionProvider": true,
            "completionProvider": { "triggerCharacters": [".", "$", "#", "/", "\"", "'"] },
            "definitionProvider": true,
            "documentFormattingProvider": true,
            "documentHighlightProvider": true,
            "documentLinkProvider": { "resolveProvider": false },
            "documentRangeFormattingProvider": true,
            "documentSymbolProvider": true,
            "foldingRangeProvider": true,
            "hoverProvider": true,
            "referencesProvider": true,
            "renameProvider": true,
            "selectionRangeProvider": true,
            "workspaceSymbolProvider": true,
            "workspace": {
                "workspaceFolders": { "supported": true, "changeNotifications": true },
                "fileOperations": { "willRename": renamed, "didRename": renamed },
            },
        });
        match self.has_action_literals {
            true => {
                capabilities["codeActionProvider"] =
                    json!({ "codeActionKinds": [QUICK_FIX, FIX_ALL, ORGANIZE_IMPORTS] })
            }
            false => capabilities["executeCommandProvider"] = json!({ "commands": [APPLY_EDIT] }),
        }
        if self.prepares_renames {
            capabilities["renameProvider"] = json!({ "prepareProvider": true });
        }
        if self.pulls_diagnostics {
            capabilities["diagnosticProvider"] = json!({ "identifier": "tercet", "interFileDependencies": true, "workspaceDiagnostics": false });
        }
        json!({ "capabilities": capabilities, "serverInfo": { "name": "tercet", "version": env!("CARGO_PKG_VERSION") } })
    }
}
