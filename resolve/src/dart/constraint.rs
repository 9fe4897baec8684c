//! pub's version constraints, such as `^1.2.0` and `>=1.0.0 <3.0.0`.

/// Whether `constraint` is certain to refuse `version`. Of pre-releases and builds nothing is certain, since pub
/// orders them by rules of its own.
pub(super) fn refuses(constraint: &str, version: &str) -> bool {
    let Some(version) = release(version) else { return false };
    let mut rest = constraint.trim();
    while !rest.is_empty() {
        let after_sign = rest.trim_start_matches(['^', '<', '>', '=']);
        let sign = &rest[..rest.len() - after_sign.len()];
        let after_sign = after_sign.trim_start();
        let end = after_sign.find([' ', '<', '>']).unwrap_or(after_sign.len());
        let Some(bound) = release(&after_sign[..end]) else { return false };
        let is_met = match sign {
            "" => version == bound,
            "<" => version < bound,
            "<=" => version <= bound,
            ">" => version > bound,
            ">=" => version >= bound,
            // Before 1.0.0, the minor version is the one that breaks.
            "^" => {
                version >= bound
                    && version[0] == bound[0]
                    && (bound[0] > 0 || version[1] == bound[1])
            }
            _ => return false,
        };
        if !is_met {
            return true;
        }
        rest = after_sign[end..].trim_start();
    }
    false
}

fn release(text: &str) -> Option<[u64; 3]> {
    let numbers: Option<Vec<u64>> = text.split('.').map(|number| number.parse().ok()).collect();
    numbers?.try_into().ok()
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_what_is_certain_is_refused() {
        for (constraint, allowed, refused) in [
            ("^1.2.0", "1.9.0", "2.0.0"),
            ("^0.2.1", "0.2.5", "0.3.0"),
            (">= 1.0.0<2.0.0", "1.0.0", "2.0.0"),
            ("1.0.0", "1.0.0-wip", "1.0.1"),
        ] {
            assert!(!super::refuses(constraint, allowed) && super::refuses(constraint, refused));
        }
        assert!(!super::refuses("any", "1.0.0") && !super::refuses("^2.0.0-0", "1.0.0"));
    }
}
