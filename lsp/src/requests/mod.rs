//! The requests that a worker answers.

mod changing;
mod reading;

use std::path::PathBuf;

use lsp_server::ErrorCode;
use lsp_types::TextDocumentPositionParams;
use serde::de::DeserializeOwned;
use serde_json::Value;
use tercet_analysis::Cancelled;
use tercet_syntax::TextSize;

use crate::settings::Feature;
use crate::view::View;
use crate::workers::isolated;

#[derive(Debug)]
pub(crate) enum Failure {
    /// The files have changed.
    Outdated,
    Error(ErrorCode, String),
}

impl From<Cancelled> for Failure {
    fn from(_: Cancelled) -> Self {
        Failure::Outdated
    }
}

/// A refusal, whose reason the user is to see.
impl From<String> for Failure {
    fn from(reason: String) -> Self {
        Failure::Error(ErrorCode::RequestFailed, reason)
    }
}

pub(crate) type Answer = Result<Value, Failure>;

/// A panic fails this request and no other.
pub(crate) fn answer(view: &View, method: &str, params: &Value) -> Answer {
    isolated(|| dispatch(view, method, params))
        .map_err(|it| Failure::Error(ErrorCode::InternalError, it))?
}

fn dispatch(view: &View, method: &str, params: &Value) -> Answer {
    match method {
        "textDocument/codeAction" => changing::code_actions(view, read(params)?),
        "textDocument/completion" => reading::completion(view, read(params)?),
        "textDocument/definition" => reading::definition(view, read(params)?),
        "textDocument/diagnostic" => reading::diagnostics(view, read(params)?),
        "textDocument/documentHighlight" => reading::highlights(view, read(params)?),
        "textDocument/documentLink" => reading::links(view, read(params)?),
        "textDocument/documentSymbol" => reading::symbols(view, read(params)?),
        "textDocument/foldingRange" => reading::folds(view, read(params)?),
        "textDocument/formatting" => changing::format(view, read(&params["textDocument"])?, None),
        "textDocument/hover" => reading::hover(view, read(params)?),
        "textDocument/prepareRename" => changing::prepare_rename(view, read(params)?),
        "textDocument/rangeFormatting" => {
            changing::format(view, read(&params["textDocument"])?, Some(read(&params["range"])?))
        }
        "textDocument/references" => reading::references(view, read(params)?),
        "textDocument/rename" => changing::rename(view, read(params)?),
        "textDocument/selectionRange" => reading::selections(view, read(params)?),
        "workspace/symbol" => reading::search_symbols(view, read(params)?),
        "workspace/willRenameFiles" => changing::will_rename_files(view, read(params)?),
        #[cfg(test)]
        "test/panic" => panic!("on purpose"),
        _ => {
            Err(Failure::Error(ErrorCode::MethodNotFound, format!("there is no method `{method}`")))
        }
    }
}

pub(crate) fn read<Params: DeserializeOwned>(params: &Value) -> Result<Params, Failure> {
    Params::deserialize(params)
        .map_err(|error| Failure::Error(ErrorCode::InvalidParams, error.to_string()))
}

/// The file and the offset that a request is about, if `feature` is on there.
fn cursor(
    view: &View,
    params: &TextDocumentPositionParams,
    feature: Feature,
) -> Result<Option<(PathBuf, TextSize)>, Cancelled> {
    let Some(path) = view.source(&params.text_document.uri, feature)? else { return Ok(None) };
    let offset = view.positions(&path)?.offset(params.position);
    Ok(Some((path, offset)))
}
