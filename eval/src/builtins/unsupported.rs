//! The standard packages that Tercet does not have. They can be imported, and fail where a member is used.

/// The error for any member of `package`, if it is one of them.
pub(super) fn unsupported(package: &str) -> Option<String> {
    match package.split('/').collect::<Vec<_>>()[..] {
        ["tool", ..] => Some(format!(
            "`{package}` is not supported: Tercet runs no command and opens no connection"
        )),
        ["encoding", "openapi"] => Some(format!("`{package}` is not supported")),
        _ => None,
    }
}
