//! The environment variable `CUE_DEBUG`.

/// Whether `CUE_DEBUG` asks for `sortfields`. Its other settings are refused, as some of them change what `cue` prints.
pub(crate) fn sorts_fields() -> Result<bool, String> {
    let settings = std::env::var_os("CUE_DEBUG").unwrap_or_default();
    let mut sorts_fields = false;
    for setting in settings.to_string_lossy().split(',').filter(|it| !it.is_empty()) {
        sorts_fields = match setting.split_once('=').unwrap_or((setting, "true")) {
            ("sortfields", "1" | "t" | "T" | "true" | "True" | "TRUE") => true,
            ("sortfields", "0" | "f" | "F" | "false" | "False" | "FALSE") => false,
            ("sortfields", other) => {
                return Err(format!(
                    "`sortfields` in CUE_DEBUG is `true` or `false`, and not `{other}`"
                ));
            }
            (name, _) => {
                return Err(format!(
                    "CUE_DEBUG has the setting `{name}`, and Tercet has only `sortfields`"
                ));
            }
        };
    }
    Ok(sorts_fields)
}
