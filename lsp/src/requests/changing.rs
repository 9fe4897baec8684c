//! The requests whose answers are edits. The client makes them; the server writes nothing.

use std::path::Path;

use lsp_types::{
    CodeActionParams, FileRename, MessageType, Range, RenameFilesParams, RenameParams,
    TextDocumentIdentifier, TextDocumentPositionParams,
};
use serde_json::{Value, json};
use tercet_analysis::Cancelled;
use tercet_analysis::editor::FileEdits;
use tercet_syntax::TextEdit;

use super::{Answer, cursor};
use crate::capabilities::{APPLY_EDIT, FIX_ALL, ORGANIZE_IMPORTS, QUICK_FIX};
use crate::settings::Feature;
use crate::uri;
use crate::view::View;

/// The style is the project's, so the editor's options for tabs do not count.
pub(super) fn format(
    view: &View,
    document: TextDocumentIdentifier,
    range: Option<Range>,
) -> Answer {
    let Some(path) = view.source(&document.uri, Feature::Formatting)? else {
        return Ok(Value::Null);
    };
    let positions = view.positions(&path)?;
    match view.snapshot.format_edits(&path, range.map(|it| positions.text_range(it)))? {
        Ok(edits) => Ok(json!(positions.edits(&edits))),
        // An error would interrupt each save of a file with a syntax error, which its diagnostics show already.
        Err(reason) => {
            tell(view, "window/logMessage", format!("cannot format {}: {reason}", path.display()));
            Ok(Value::Null)
        }
    }
}

pub(super) fn prepare_rename(view: &View, params: TextDocumentPositionParams) -> Answer {
    let Some((path, offset)) = cursor(view, &params, Feature::Rename)? else {
        return Ok(Value::Null);
    };
    Ok(json!(view.positions(&path)?.range(view.snapshot.prepare_rename(&path, offset)??)))
}

pub(super) fn rename(view: &View, params: RenameParams) -> Answer {
    let at = &params.text_document_position_params;
    let Some((path, offset)) = cursor(view, at, Feature::Rename)? else { return Ok(Value::Null) };
    Ok(view.workspace_edit(&view.snapshot.rename(&path, offset, &params.new_name)??, &[])?)
}

pub(super) fn code_actions(view: &View, params: CodeActionParams) -> Answer {
    let Some(path) = view.source(&params.text_document.uri, Feature::CodeActions)? else {
        return Ok(Value::Null);
    };
    let only: Option<Vec<Value>> =
        params.context.only.map(|kinds| kinds.iter().map(|it| json!(it)).collect());
    // A kind covers those below it, as `source` does `source.fixAll`.
    let is_wanted = |kind: &str| {
        let covers = |wanted: &str| {
            kind.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        only.as_ref().is_none_or(|only| only.iter().filter_map(Value::as_str).any(covers))
    };
    let mut actions = Vec::new();
    if is_wanted(QUICK_FIX) {
        let range = view.positions(&path)?.text_range(params.range);
        let diagnostics = view.check(&path)?.map(|it| it.diagnostics).unwrap_or_default();
        for found in diagnostics.iter().filter(|it| it.range.intersect(range).is_some()) {
            let Some(fix) = &found.fix else { continue };
            let mut action = action(view, &path, &fix.description, QUICK_FIX, fix.edits.clone())?;
            if view.client().has_action_literals {
                action["diagnostics"] = json!([view.diagnostic(&path, found)?]);
                action["isPreferred"] = fix.is_safe.into();
            }
            actions.push(action);
        }
    }
    // An editor asks by itself at each move of the cursor, and then shows no action that is for the whole file.
    let is_for_cursor = only.is_none()
        && params.context.trigger_kind == Some(lsp_types::CodeActionTriggerKind::Automatic);
    if is_wanted(FIX_ALL) && !is_for_cursor {
        let edits = view.snapshot.fix_all_edits(&path, view.depth(&path))?;
        if !edits.is_empty() {
            actions.push(action(view, &path, "fix all that is safe to fix", FIX_ALL, edits)?);
        }
    }
    if is_wanted(ORGANIZE_IMPORTS) && !is_for_cursor {
        let edits = view.snapshot.organize_imports(&path)?;
        if !edits.is_empty() {
            actions.push(action(view, &path, "organize imports", ORGANIZE_IMPORTS, edits)?);
        }
    }
    Ok(actions.into())
}

fn action(
    view: &View,
    path: &Path,
    description: &str,
    kind: &str,
    edits: Vec<TextEdit>,
) -> Result<Value, Cancelled> {
    let mut letters = description.chars();
    let title: String =
        letters.next().map(|it| it.to_ascii_uppercase()).into_iter().chain(letters).collect();
    let edit = view.workspace_edit(&[FileEdits { file: path.to_owned(), edits }], &[])?;
    Ok(match view.client().has_action_literals {
        true => json!({ "title": title, "kind": kind, "edit": edit }),
        false => json!({ "title": title, "command": APPLY_EDIT, "arguments": [edit] }),
    })
}

/// The editor renames whatever the answer, so the user is told of all that is left to them.
pub(super) fn will_rename_files(view: &View, params: RenameFilesParams) -> Answer {
    let paths = |it: &FileRename| uri::to_path(&it.old_uri).zip(uri::to_path(&it.new_uri));
    let mut moves: Vec<_> = params.files.iter().filter_map(paths).collect();
    moves.retain(|(old, _)| view.language(old).is_none() || view.has(Feature::FileRenames, old));
    if moves.is_empty() {
        return Ok(Value::Null);
    }
    let mut plan = match view.snapshot.plan_moves(&moves, &view.session.folders)? {
        Ok(plan) => plan,
        Err(reason) => {
            tell(view, "window/showMessage", format!("Tercet has updated no import: {reason}"));
            return Ok(Value::Null);
        }
    };
    plan.edits
        .retain(|it| view.language(&it.file).is_none() || view.has(Feature::FileRenames, &it.file));
    plan.further_moves.retain(|(old, _)| view.has(Feature::FileRenames, old));
    if !view.client().renames_files {
        let left = plan.further_moves.drain(..);
        plan.doubts.extend(
            left.map(|(old, new)| format!("{} must move to {}", old.display(), new.display())),
        );
    }
    if !plan.doubts.is_empty() {
        tell(
            view,
            "window/showMessage",
            format!("Tercet has left these as they are:\n{}", plan.doubts.join("\n")),
        );
    }
    Ok(view.workspace_edit(&plan.edits, &plan.further_moves)?)
}

fn tell(view: &View, method: &str, message: String) {
    let params = json!({ "type": MessageType::Warning, "message": message });
    view.messages
        .borrow_mut()
        .push(lsp_server::Notification::new(method.to_owned(), params).into());
}
