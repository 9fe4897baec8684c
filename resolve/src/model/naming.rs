//! Whether a path that does not resolve may be meant for a file.

use std::path::Path;

/// A file's name as an import may write it: with no extension and no `_`.
pub(crate) fn bare(name: &str) -> &str {
    let stem =
        name.rsplit_once('.').filter(|(stem, _)| !stem.is_empty()).map_or(name, |(stem, _)| stem);
    stem.strip_prefix('_').unwrap_or(stem)
}

/// The names in `written` after the last one that could stand for anything, such as `..`, `@` or `${root}`.
pub(crate) fn certain_names(written: &str) -> Vec<&str> {
    let is_certain = |name: &&str| {
        !matches!(*name, "." | "..") && !name.contains(['@', '~', '$', '{', '}', '*', ':', '#'])
    };
    let mut names: Vec<_> =
        written.rsplit('/').filter(|name| !name.is_empty()).take_while(is_certain).collect();
    names.reverse();
    names
}

/// Whether the path `file`, or its directory if it is an index, ends as the import `specifier` does. The
/// specifier's first name may be an alias.
pub(crate) fn may_name(specifier: &str, file: &Path) -> bool {
    let names = certain_names(specifier);
    let Some((last, directories)) = names.split_last() else { return false };
    let directories = &directories
        [usize::from(!directories.is_empty() && specifier.starts_with(directories[0]))..];
    let ends_so = |path: &Path| {
        let own = bare(path.file_name()?.to_str()?);
        Some((own == bare(last) || own == *last) && path.parent()?.ends_with(directories.join("/")))
    };
    let is_index =
        file.file_name().and_then(|name| name.to_str()).is_some_and(|name| bare(name) == "index");
    ends_so(file) == Some(true) || is_index && file.parent().and_then(ends_so) == Some(true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_start_may_be_anything_and_the_rest_must_agree() {
        let file = Path::new("/p/src/ui/_tone.scss");
        for specifier in ["tone", "@/ui/tone", "theme/ui/_tone.scss", "theme/tone", "../../tone"] {
            assert!(may_name(specifier, file), "{specifier}");
        }
        for specifier in ["tones", "@/other/tone", "./other/tone", "@/"] {
            assert!(!may_name(specifier, file), "{specifier}");
        }
        assert!(may_name("@/ui", Path::new("/p/ui/_index.scss")));
    }
}
