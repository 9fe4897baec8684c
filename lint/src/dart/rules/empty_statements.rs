use crate::dart::prelude::*;

rule! {
    /// A `;` stands alone as a statement.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   f();;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f() {
    ///   f();
    /// }
    /// ```
    RULE = "dart/empty-statements", dart[EMPTY_STMT] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let outer = node.parent().filter(|it| it.kind() != FOR_LOOP_HEADER)?;
    // A lone `;` keeps a case from sharing the next one's body.
    let is_other_statement =
        |it: SyntaxNode| ast::Stmt::can_cast(it.kind()) && it.kind() != EMPTY_STMT;
    let ends_case = outer.has(CASE_KW)
        && node.next_sibling().is_none()
        && !outer.children().any(is_other_statement);
    require(!ends_case)?;
    let fix = (outer.kind() == BLOCK).then(|| node.remove()).flatten();
    Some(RULE.warning(node, "this statement is empty").fixed_by("remove it", fix))
}
