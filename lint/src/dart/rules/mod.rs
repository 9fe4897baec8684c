//! The rules of the Dart SDK that need no types, each under its name there.

mod always_declare_return_types;
mod always_put_control_body_on_new_line;
mod always_put_required_named_parameters_first;
mod always_use_package_imports;
mod avoid_empty_else;
mod avoid_escaping_inner_quotes;
mod avoid_final_parameters;
mod avoid_multiple_declarations_per_line;
mod avoid_private_typedef_functions;
mod avoid_relative_lib_imports;
mod avoid_return_types_on_setters;
mod avoid_shadowing_type_parameters;
mod avoid_single_cascade_in_expression_statements;
mod avoid_unused_constructor_parameters;
mod camel_case_extensions;
mod camel_case_types;
mod combinators_ordering;
mod conditional_uri_does_not_exist;
mod constant_identifier_names;
mod control_flow_in_finally;
mod curly_braces_in_flow_control_structures;
mod dangling_library_doc_comments;
mod depend_on_referenced_packages;
mod directives_ordering;
mod document_ignores;
mod empty_catches;
mod empty_constructor_bodies;
mod empty_statements;
mod eol_at_end_of_file;
mod file_names;
mod flutter_style_todos;
mod hash_and_equals;
mod implementation_imports;
mod leading_newlines_in_multiline_strings;
mod library_names;
mod library_prefixes;
mod lines_longer_than_80_chars;
mod literal_only_boolean_expressions;
mod missing_code_block_language_in_doc_comment;
mod no_adjacent_strings_in_list;
mod no_leading_underscores_for_library_prefixes;
mod no_leading_underscores_for_local_identifiers;
mod no_self_assignments;
mod no_wildcard_variable_uses;
mod non_constant_identifier_names;
mod package_names;
mod parameter_assignments;
mod prefer_adjacent_string_concatenation;
mod prefer_asserts_with_message;
mod prefer_final_in_for_each;
mod prefer_final_locals;
mod prefer_function_declarations_over_variables;
mod prefer_generic_function_type_aliases;
mod prefer_if_elements_to_conditional_expressions;
mod prefer_if_null_operators;
mod prefer_inlined_adds;
mod prefer_is_not_operator;
mod prefer_null_aware_method_calls;
mod prefer_null_aware_operators;
mod prefer_relative_imports;
mod prefer_single_quotes;
mod prefer_spread_collections;
mod prefer_typing_uninitialized_variables;
mod recursive_getters;
mod require_trailing_commas;
mod secure_pubspec_urls;
mod slash_for_doc_comments;
mod sort_constructors_first;
mod sort_pub_dependencies;
mod sort_unnamed_constructors_first;
mod throw_in_finally;
mod unintended_html_in_doc_comment;
mod unnecessary_brace_in_string_interps;
mod unnecessary_breaks;
mod unnecessary_const;
mod unnecessary_constructor_name;
mod unnecessary_getters_setters;
mod unnecessary_late;
mod unnecessary_library_directive;
mod unnecessary_library_name;
mod unnecessary_new;
mod unnecessary_null_in_if_null_operators;
mod unnecessary_raw_strings;
mod unnecessary_string_escapes;
mod unnecessary_underscores;
mod use_function_type_syntax_for_parameters;
mod use_raw_strings;
mod use_rethrow_when_possible;
mod use_string_in_part_of_directives;

pub(crate) const ALL: &[crate::Rule] = &[
    always_declare_return_types::RULE,
    always_put_control_body_on_new_line::RULE,
    always_put_required_named_parameters_first::RULE,
    always_use_package_imports::RULE,
    avoid_empty_else::RULE,
    avoid_escaping_inner_quotes::RULE,
    avoid_final_parameters::RULE,
    avoid_multiple_declarations_per_line::RULE,
    avoid_private_typedef_functions::RULE,
    avoid_relative_lib_imports::RULE,
    avoid_return_types_on_setters::RULE,
    avoid_shadowing_type_parameters::RULE,
    avoid_single_cascade_in_expression_statements::RULE,
    avoid_unused_constructor_parameters::RULE,
    camel_case_extensions::RULE,
    camel_case_types::RULE,
    combinators_ordering::RULE,
    conditional_uri_does_not_exist::RULE,
    constant_identifier_names::RULE,
    control_flow_in_finally::RULE,
    curly_braces_in_flow_control_structures::RULE,
    dangling_library_doc_comments::RULE,
    depend_on_referenced_packages::RULE,
    directives_ordering::RULE,
    document_ignores::RULE,
    empty_catches::RULE,
    empty_constructor_bodies::RULE,
    empty_statements::RULE,
    eol_at_end_of_file::RULE,
    file_names::RULE,
    flutter_style_todos::RULE,
    hash_and_equals::RULE,
    implementation_imports::RULE,
    leading_newlines_in_multiline_strings::RULE,
    library_names::RULE,
    library_prefixes::RULE,
    lines_longer_than_80_chars::RULE,
    literal_only_boolean_expressions::RULE,
    missing_code_block_language_in_doc_comment::RULE,
    no_adjacent_strings_in_list::RULE,
    no_leading_underscores_for_library_prefixes::RULE,
    no_leading_underscores_for_local_identifiers::RULE,
    no_self_assignments::RULE,
    no_wildcard_variable_uses::RULE,
    non_constant_identifier_names::RULE,
    package_names::RULE,
    parameter_assignments::RULE,
    prefer_adjacent_string_concatenation::RULE,
    prefer_asserts_with_message::RULE,
    prefer_final_in_for_each::RULE,
    prefer_final_locals::RULE,
    prefer_function_declarations_over_variables::RULE,
    prefer_generic_function_type_aliases::RULE,
    prefer_if_elements_to_conditional_expressions::RULE,
    prefer_if_null_operators::RULE,
    prefer_inlined_adds::RULE,
    prefer_is_not_operator::RULE,
    prefer_null_aware_method_calls::RULE,
    prefer_null_aware_operators::RULE,
    prefer_relative_imports::RULE,
    prefer_single_quotes::RULE,
    prefer_spread_collections::RULE,
    prefer_typing_uninitialized_variables::RULE,
    recursive_getters::RULE,
    require_trailing_commas::RULE,
    secure_pubspec_urls::RULE,
    slash_for_doc_comments::RULE,
    sort_constructors_first::RULE,
    sort_pub_dependencies::RULE,
    sort_unnamed_constructors_first::RULE,
    throw_in_finally::RULE,
    unintended_html_in_doc_comment::RULE,
    unnecessary_brace_in_string_interps::RULE,
    unnecessary_breaks::RULE,
    unnecessary_const::RULE,
    unnecessary_constructor_name::RULE,
    unnecessary_getters_setters::RULE,
    unnecessary_late::RULE,
    unnecessary_library_directive::RULE,
    unnecessary_library_name::RULE,
    unnecessary_new::RULE,
    unnecessary_null_in_if_null_operators::RULE,
    unnecessary_raw_strings::RULE,
    unnecessary_string_escapes::RULE,
    unnecessary_underscores::RULE,
    use_function_type_syntax_for_parameters::RULE,
    use_raw_strings::RULE,
    use_rethrow_when_possible::RULE,
    use_string_in_part_of_directives::RULE,
];
