//! A diagnostic together with what the analyzer calls it.

use tercet_syntax::{Code, Diagnostic, TextEdit, TextRange};

#[derive(Clone)]
pub(super) struct Finding {
    pub(super) diagnostic: Diagnostic,
    /// The analyzer's names for it, parted by spaces. It has several where they differ only by context.
    pub(super) analyzer_names: &'static str,
}

impl Finding {
    pub(super) fn error(
        code: Code,
        analyzer_names: &'static str,
        range: TextRange,
        message: impl Into<String>,
    ) -> Self {
        Finding { diagnostic: Diagnostic::error(code, range, message), analyzer_names }
    }

    pub(super) fn warning(
        code: Code,
        analyzer_names: &'static str,
        range: TextRange,
        message: impl Into<String>,
    ) -> Self {
        Finding { diagnostic: Diagnostic::warning(code, range, message), analyzer_names }
    }

    pub(super) fn with(self, change: impl FnOnce(Diagnostic) -> Diagnostic) -> Self {
        Finding { diagnostic: change(self.diagnostic), ..self }
    }

    /// With a label on the earlier of two things that clash.
    pub(super) fn after(self, first: TextRange) -> Self {
        self.with(|it| it.with_label(first, "the first is here"))
    }
}

/// The analyzer names a value that is no constant by where it stands.
pub(super) const NOT_CONSTANT: &str = "invalid_constant const_initialized_with_non_constant_value \
    const_with_non_constant_argument const_with_non_const const_eval_method_invocation non_constant_default_value \
    non_constant_list_element non_constant_map_key non_constant_map_value non_constant_set_element \
    constant_pattern_with_non_constant_expression invalid_annotation non_constant_annotation_constructor";

/// It names an undefined name by where that stands, too.
pub(super) const UNDEFINED: &str = "undefined_identifier undefined_class undefined_function undefined_method \
    undefined_getter undefined_setter undefined_prefixed_name undefined_annotation undefined_identifier_await \
    undefined_class_boolean creation_with_non_type new_with_non_type const_with_non_type extends_non_class \
    implements_non_class mixin_of_non_class non_type_as_type_argument non_type_in_catch_clause redirect_to_non_class \
    type_test_with_undefined_name cast_to_non_type not_a_type";

/// Offers `near` in place of the name that `diagnostic` is about.
pub(super) fn suggesting(diagnostic: Diagnostic, near: &str) -> Diagnostic {
    let edit = TextEdit::replace(diagnostic.range, near);
    diagnostic
        .with_note(format!("did you mean `{near}`?"))
        .with_unsafe_fix(format!("write `{near}`"), [edit])
}
