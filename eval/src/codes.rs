//! The codes of the evaluator's errors.

tercet_syntax::declare_codes! {
    /// A CUE value is not concrete, though more information could make it so.
    ///
    /// Examples are a type with no value, a disjunction with no default, a required field that is
    /// missing, and values that depend on each other.
    INCOMPLETE = "cue/incomplete";

    /// Two CUE values that must both hold for one field have nothing in common.
    CONFLICT = "cue/conflict";

    /// A CUE value breaks a bound, such as `>0`, or a validator, such as `strings.MaxRunes(8)`.
    CONSTRAINT = "cue/constraint";

    /// A CUE value fits no arm of a disjunction.
    ///
    /// The error lists the choices, or for structs says what is wrong in the arm that came nearest.
    NO_CHOICE = "cue/no-choice";

    /// A closed CUE struct does not allow a field.
    ///
    /// A definition closes a struct, and so does `close`. `...` in it allows any field.
    NOT_ALLOWED = "cue/field-not-allowed";

    /// A CUE value contains itself.
    STRUCTURAL_CYCLE = "cue/structural-cycle";

    /// A CUE program has reached `_|_` or `error(...)`.
    EXPLICIT = "cue/explicit-error";

    /// A CUE program uses a part of the standard library that Tercet does not have.
    UNSUPPORTED = "cue/unsupported";

    /// The inputs of `export`, `vet` or `eval` make no package, or do not go together.
    ///
    /// Examples are a directory with two packages, a file whose name tells no format, and data with no schema.
    INPUT = "cue/invalid-input";

    /// A CUE value has no form in the format that is asked for, such as a number as text or a list as TOML.
    UNWRITABLE = "data/unwritable";

    /// A JSON, YAML or TOML file is not well formed, or has a value that CUE cannot hold.
    ///
    /// Examples of the second are `.inf`, a list as a key, and a tag such as `!Ref`.
    INVALID_DATA = "data/syntax";

    use tercet_resolve::codes::CUE_OPERAND as OPERAND;
    use tercet_resolve::codes::CUE_LIMIT as LIMIT;
    use tercet_resolve::codes::CUE_TAG as TAG;
    use tercet_resolve::codes::CUE_EMBED as EMBED;
}
