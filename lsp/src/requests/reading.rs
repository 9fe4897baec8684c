//! The requests that change nothing.

use std::path::Path;

use lsp_types::{
    CompletionItem, CompletionItemTextEdit, CompletionList, DocumentDiagnosticParams,
    DocumentHighlight, DocumentHighlightKind, DocumentLink, DocumentLinkParams,
    DocumentSymbolParams, FoldingRange, FoldingRangeKind, FoldingRangeParams, MarkupKind,
    ReferenceParams, SelectionRange, SelectionRangeParams, TextDocumentPositionParams, TextEdit,
    WorkspaceSymbolParams,
};
use serde_json::{Value, json};
use tercet_analysis::Cancelled;
use tercet_analysis::editor::{Fold, FoldKind, Link, Occurrence, Place, Symbol, SymbolMatch};
use tercet_syntax::{Language, SmolStr};

use super::{Answer, cursor};
use crate::positions::Positions;
use crate::settings::Feature;
use crate::view::{View, merge};

/// Each range nests one level deeper in the JSON, and some clients read no more than 128 levels.
const MOST_SELECTIONS: usize = 100;

pub(super) fn diagnostics(view: &View, params: DocumentDiagnosticParams) -> Answer {
    let mut items = Vec::new();
    if let Some(path) = view.session.documents.path(&params.text_document.uri) {
        items = view.checked(&path)?;
        merge(&mut items, view.session.of_values.get(&path));
    }
    Ok(json!({ "kind": "full", "items": items }))
}

pub(super) fn definition(view: &View, params: TextDocumentPositionParams) -> Answer {
    let Some((path, offset)) = cursor(view, &params, Feature::Definition)? else {
        return Ok(Value::Null);
    };
    let places = view.snapshot.definition(&path, offset)?;
    Ok(json!(places.iter().map(|it| view.location(it)).collect::<Result<Vec<_>, _>>()?))
}

pub(super) fn references(view: &View, params: ReferenceParams) -> Answer {
    let at = &params.text_document_position_params;
    let Some((path, offset)) = cursor(view, at, Feature::References)? else {
        return Ok(Value::Null);
    };
    let mut found = view.snapshot.references(&path, offset)?;
    found.retain(|it| params.context.include_declaration || !it.is_declaration);
    Ok(json!(found.iter().map(|it| view.location(&it.place)).collect::<Result<Vec<_>, _>>()?))
}

pub(super) fn highlights(view: &View, params: TextDocumentPositionParams) -> Answer {
    let Some((path, offset)) = cursor(view, &params, Feature::Highlights)? else {
        return Ok(Value::Null);
    };
    let positions = view.positions(&path)?;
    let highlight = |it: Occurrence| DocumentHighlight {
        range: positions.range(it.place.range),
        kind: Some(if it.is_declaration {
            DocumentHighlightKind::Write
        } else {
            DocumentHighlightKind::Read
        }),
    };
    Ok(json!(
        view.snapshot.highlights(&path, offset)?.into_iter().map(highlight).collect::<Vec<_>>()
    ))
}

pub(super) fn hover(view: &View, params: TextDocumentPositionParams) -> Answer {
    let Some((path, offset)) = cursor(view, &params, Feature::Hover)? else {
        return Ok(Value::Null);
    };
    let hover = view.snapshot.hover(&path, offset)?;
    let value = match view.has(Feature::Values, &path) {
        true => view.snapshot.value_at(&path, offset, &view.stop)?,
        false => None,
    };
    let Some(range) = hover.as_ref().map(|it| it.range).or(value.as_ref().map(|(range, _)| *range))
    else {
        return Ok(Value::Null);
    };
    let is_markdown = view.client().has_markdown_hover;
    let code = |text: &str| {
        let longest_run = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
        let (fence, language) = (
            "`".repeat(longest_run.max(2) + 1),
            view.language(&path).map_or("scss", Language::extension),
        );
        if is_markdown { format!("{fence}{language}\n{text}\n{fence}") } else { text.to_owned() }
    };
    let mut parts: Vec<_> = hover.iter().map(|it| code(&it.declaration)).collect();
    parts.extend(hover.and_then(|it| it.documentation));
    parts.extend(value.map(|(_, value)| format!("Value:\n{}", code(&value))));
    let kind = if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    let range = view.positions(&path)?.range(range);
    Ok(json!({ "contents": { "kind": kind, "value": parts.join("\n\n") }, "range": range }))
}

pub(super) fn completion(view: &View, params: TextDocumentPositionParams) -> Answer {
    let Some((path, offset)) = cursor(view, &params, Feature::Completion)? else {
        return Ok(Value::Null);
    };
    let found = view.snapshot.completions(&path, offset)?;
    let range = view.positions(&path)?.range(found.range);
    let items = found.items.iter().enumerate().map(|(rank, it)| CompletionItem {
        label: it.text.to_string(),
        kind: Some(view.completion_kind(it.kind)),
        sort_text: Some(format!("{rank:04}")),
        text_edit: Some(CompletionItemTextEdit::TextEdit(TextEdit {
            range,
            new_text: it.text.to_string(),
        })),
        ..Default::default()
    });
    Ok(json!(CompletionList {
        is_incomplete: found.is_cut_short,
        items: items.collect(),
        ..Default::default()
    }))
}

pub(super) fn links(view: &View, params: DocumentLinkParams) -> Answer {
    let Some(path) = view.source(&params.text_document.uri, Feature::Links)? else {
        return Ok(Value::Null);
    };
    let positions = view.positions(&path)?;
    let link = |it: Link| DocumentLink {
        range: positions.range(it.range),
        target: Some(view.session.documents.uri(&it.target)),
        ..Default::default()
    };
    Ok(json!(view.snapshot.links(&path)?.into_iter().map(link).collect::<Vec<_>>()))
}

pub(super) fn folds(view: &View, params: FoldingRangeParams) -> Answer {
    let Some(path) = view.source(&params.text_document.uri, Feature::Folding)? else {
        return Ok(Value::Null);
    };
    let fold = |it: Fold| FoldingRange {
        start_line: it.first_line,
        end_line: it.last_line,
        kind: match it.kind {
            FoldKind::Code => None,
            FoldKind::Comment => Some(FoldingRangeKind::Comment),
            FoldKind::Imports => Some(FoldingRangeKind::Imports),
        },
        ..Default::default()
    };
    Ok(json!(
        view.snapshot
            .folds(&path)?
            .into_iter()
            .take(view.client().most_folds)
            .map(fold)
            .collect::<Vec<_>>()
    ))
}

pub(super) fn selections(view: &View, params: SelectionRangeParams) -> Answer {
    let Some(path) = view.source(&params.text_document.uri, Feature::SelectionRanges)? else {
        return Ok(Value::Null);
    };
    let positions = view.positions(&path)?;
    let offsets: Vec<_> = params.positions.iter().map(|it| positions.offset(*it)).collect();
    let nested = view.snapshot.selections(&path, &offsets)?.into_iter().map(|ranges| {
        ranges.into_iter().take(MOST_SELECTIONS).rev().fold(None, |parent, range| {
            Some(Box::new(SelectionRange { range: positions.range(range), parent }))
        })
    });
    Ok(json!(nested.collect::<Vec<_>>()))
}

pub(super) fn symbols(view: &View, params: DocumentSymbolParams) -> Answer {
    let Some(path) = view.source(&params.text_document.uri, Feature::Symbols)? else {
        return Ok(Value::Null);
    };
    let symbols = view.snapshot.symbols(&path)?;
    if view.client().has_nested_symbols {
        return Ok(nested(view, &*view.positions(&path)?, &symbols));
    }
    let mut flat = Vec::new();
    flatten(&path, None, &symbols, &mut flat);
    Ok(listed(view, &flat)?)
}

fn nested(view: &View, positions: &Positions, symbols: &[Symbol]) -> Value {
    let symbol = |it: &Symbol| {
        let mut symbol = json!({
            "name": &*it.name,
            "kind": view.symbol_kind(it.kind),
            "range": positions.range(it.range),
            "selectionRange": positions.range(it.name_range),
        });
        symbol["children"] = nested(view, positions, &it.children);
        symbol
    };
    symbols.iter().map(symbol).collect()
}

fn flatten(
    path: &Path,
    container: Option<&SmolStr>,
    symbols: &[Symbol],
    flat: &mut Vec<SymbolMatch>,
) {
    for Symbol { name, kind, range, children, .. } in symbols {
        let place = Place { file: path.into(), range: *range };
        flat.push(SymbolMatch {
            name: name.clone(),
            kind: *kind,
            container: container.cloned(),
            place,
        });
        flatten(path, Some(name), children, flat);
    }
}

fn listed(view: &View, symbols: &[SymbolMatch]) -> Result<Value, Cancelled> {
    let symbol = |it: &SymbolMatch| {
        let mut symbol = json!({ "name": &*it.name, "kind": view.symbol_kind(it.kind), "location": view.location(&it.place)? });
        if let Some(container) = &it.container {
            symbol["containerName"] = container.as_str().into();
        }
        Ok(symbol)
    };
    symbols.iter().map(symbol).collect()
}

pub(super) fn search_symbols(view: &View, params: WorkspaceSymbolParams) -> Answer {
    let (session, settings) = (&view.session, &view.session.settings);
    let open = session
        .documents
        .by_path
        .iter()
        .filter(|(_, it)| it.language.is_some())
        .map(|(path, _)| path);
    let roots: Vec<_> = session.folders.iter().chain(open).cloned().collect();
    let is_wanted = |file: &Path| settings.has(Feature::Symbols, Language::from_path(file));
    Ok(listed(view, &view.snapshot.search_symbols(&roots, &params.query, is_wanted)?)?)
}
