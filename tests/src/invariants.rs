//! What must hold of the parse of any text.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use tercet_grammar::Grammar;
use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{
    Any, FlatNode, FlatTree, Kind, Language, NodeExt, Options, Parse, Placement, TextRange,
    TokenExt, apply_edits, cue, dart, sass,
};

/// The three grammar files.
pub static GRAMMARS: LazyLock<Vec<Grammar>> =
    LazyLock::new(|| tercet_grammar::grammars().expect("the grammar files are valid"));

/// The grammar file that holds the trees of `language`.
pub fn grammar_of(language: Language) -> &'static Grammar {
    let own = GRAMMARS.iter().find(|grammar| grammar.language == language.extension());
    own.unwrap_or_else(|| grammar_of(Language::Sass))
}

type Verdict = Result<(), String>;

fn ensure(holds: bool, complaint: impl FnOnce() -> String) -> Verdict {
    if holds { Ok(()) } else { Err(complaint()) }
}

/// Parses `text` in every way there is, and says which invariant is broken, if one is.
pub fn verify(text: &str, language: Language, options: &Options) -> Result<Parse<Any>, String> {
    let parse = tercet_syntax::parse(text, language, options);
    let root = parse.syntax();
    ensure(root.text() == text, || "the tree does not spell the text".to_owned())?;
    let tokens = tercet_syntax::tokenize(text, language, options);
    ensure(tokens.iter().map(|&(_, range)| &text[range]).collect::<String>() == text, || {
        "the tokens do not spell the text".to_owned()
    })?;
    let unbuilt = tercet_syntax::check(text, language, options);
    ensure(unbuilt == parse.diagnostics(), || {
        format!("with no tree the diagnostics are {unbuilt:#?}")
    })?;
    spans_lie_in_text(text, &parse)?;
    nodes_are_trimmed(&root)?;
    children_have_one_accessor(&root)?;
    comments_have_one_owner(&parse)?;
    header_agrees(text, language, options, &root)?;
    if language == Language::Cue {
        agrees_without_comments(text, options, &parse)?;
    }
    flat_parse_agrees(text, language, options)?;
    if !parse.has_errors() {
        matches_grammar(language, &root)?;
    }
    Ok(parse)
}

fn flat_parse_agrees(text: &str, language: Language, options: &Options) -> Verdict {
    let stylesheet_agrees = |syntax| {
        flat_tree_agrees(
            &sass::parse_flat(text, syntax, options),
            &sass::parse(text, syntax, options),
        )
    };
    match language {
        Language::Scss => stylesheet_agrees(sass::Syntax::Scss)?,
        Language::Sass => stylesheet_agrees(sass::Syntax::Indented)?,
        Language::Css => stylesheet_agrees(sass::Syntax::Css)?,
        Language::Cue => {
            flat_tree_agrees(&cue::parse_flat(text, options), &cue::parse(text, options))?
        }
        _ => {
            let parse = dart::parse(text, options);
            flat_tree_agrees(&dart::parse_flat(text, options), &parse)?;
            let stated = dart::Version::stated_in(text);
            ensure(stated == parse.tree().version_override(), || {
                format!("the text states {stated:?}")
            })?;
        }
    }
    Ok(())
}

/// The flat tree that the parser builds is the flattened tree, and each of its nodes has the same relatives.
fn flat_tree_agrees<G: tercet_syntax::Grammar>(
    flat: &FlatTree<G::Kind>,
    parse: &Parse<G>,
) -> Verdict {
    ensure(*flat == parse.flatten(), || format!("the flat tree is {flat:#?}"))?;
    let is_node = |it: &FlatNode<G::Kind>| !it.is_token();
    let mut nodes = flat.descendants_with_tokens().filter(is_node);
    for node in parse.syntax().descendants() {
        let relatives =
            [node.first_child(), node.last_child(), node.prev_sibling(), node.next_sibling()];
        let expected = relatives.map(|it| it.map(|it| (it.kind(), it.text_range().end())));
        let agrees = nodes.next().is_some_and(|ours| {
            let relatives =
                [ours.first_child(), ours.last_child(), ours.prev_sibling(), ours.next_sibling()];
            relatives.map(|it| it.map(|it| (it.kind(), it.text_range().end()))) == expected
                && ours.parent().map(FlatNode::kind) == node.parent().map(|it| it.kind())
        });
        ensure(agrees, || format!("in the flat tree, {node:?} has other relatives"))?;
    }
    ensure(nodes.next().is_none(), || "the flat tree has a node too many".to_owned())
}

fn spans_lie_in_text(text: &str, parse: &Parse<Any>) -> Verdict {
    parse.diagnostics().iter().try_for_each(|diagnostic| {
        let mut ranges =
            diagnostic.labels.iter().map(|label| label.range).chain([diagnostic.range]);
        let fits = ranges.all(|range| text.get(std::ops::Range::<usize>::from(range)).is_some());
        let applies =
            diagnostic.fix.as_ref().is_none_or(|fix| apply_edits(text, fix.edits.clone()).is_ok());
        ensure(fits && applies, || format!("a span is not in the text: {diagnostic:?}"))
    })
}

/// No token is empty, and no node but the root is empty or ends in trivia.
fn nodes_are_trimmed(root: &SyntaxNode<Any>) -> Verdict {
    root.descendants_with_tokens().skip(1).try_for_each(|element| {
        let last = element.as_node().and_then(SyntaxNode::last_child_or_token);
        let is_trimmed =
            !element.text_range().is_empty() && !last.is_some_and(|last| last.kind().is_trivia());
        ensure(is_trimmed, || format!("{element:?} is empty or ends in trivia"))
    })
}

fn children_have_one_accessor(root: &SyntaxNode<Any>) -> Verdict {
    root.descendants().try_for_each(|node| {
        let answers = crate::call_accessors(&node);
        let mut given = HashSet::new();
        let is_unique =
            answers.iter().flat_map(|(_, children)| children).all(|at| given.insert(at));
        ensure(is_unique, || format!("two accessors of {node:?} give one child: {answers:?}"))
    })
}

fn comments_have_one_owner(parse: &Parse<Any>) -> Verdict {
    let (root, all) = (parse.syntax(), parse.comments());
    let mut owners = HashMap::new();
    for node in root.descendants() {
        let owned = [
            (node.leading_comments(), Placement::Leading),
            (node.trailing_comments(), Placement::Trailing),
            (node.dangling_comments(), Placement::Dangling),
        ];
        let at_once = [all.leading(&node), all.trailing(&node), all.dangling(&node)];
        ensure(owned.iter().map(|(comments, _)| &**comments).eq(at_once), || {
            format!("in one pass, the comments of {node:?} are {at_once:?}")
        })?;
        for (comments, placement) in owned {
            for comment in comments {
                let earlier = owners.insert(comment.text_range(), (node.clone(), placement));
                ensure(earlier.is_none(), || format!("{comment:?} is given twice"))?;
            }
        }
    }
    let tokens = root.descendants_with_tokens().filter_map(|element| element.into_token());
    tokens.filter(|token| token.kind().is_comment()).try_for_each(|comment| {
        let listed = owners.remove(&comment.text_range());
        ensure(listed.is_some() && listed == comment.comment_owner(), || {
            format!("{comment:?} is lost, or its owner is not {listed:?}")
        })
    })
}

/// The header's nodes are the whole tree's first, and no import follows them there.
fn header_agrees(
    text: &str,
    language: Language,
    options: &Options,
    root: &SyntaxNode<Any>,
) -> Verdict {
    let header = match language {
        Language::Dart => dart::parse_header(text, options).into_any(),
        Language::Cue => cue::parse_header(text, options).into_any(),
        _ => return Ok(()),
    };
    let identity = |node: SyntaxNode<Any>| (node.text_range(), node.green().to_owned());
    let is_directive = |node: &SyntaxNode<Any>| {
        let kind = node.kind().name();
        kind.ends_with("_DIRECTIVE") || matches!(kind, "PACKAGE_CLAUSE" | "IMPORT_DECL")
    };
    let count = header.syntax().children().count();
    let agrees =
        header.syntax().children().map(identity).eq(root.children().take(count).map(identity))
            && !root.children().skip(count).any(|node| is_directive(&node))
            && header.syntax().text() == text[TextRange::up_to(header.syntax().text_range().end())];
    ensure(agrees, || format!("the header differs:\n{}", tercet_syntax::dump(&header.syntax())))
}

/// Only the trivia differ.
fn agrees_without_comments(text: &str, options: &Options, whole: &Parse<Any>) -> Verdict {
    let shape = |parse: &Parse<Any>| {
        let elements = parse.syntax().descendants_with_tokens().filter(|it| !it.kind().is_trivia());
        elements.map(|it| (it.kind(), it.text_range().end())).collect::<Vec<_>>()
    };
    let bare = cue::parse_without_comments(text, options).into_any();
    let agrees = bare.syntax().text() == text
        && bare.diagnostics() == whole.diagnostics()
        && shape(&bare) == shape(whole);
    ensure(agrees, || {
        format!("without comments it differs:\n{}", tercet_syntax::dump(&bare.syntax()))
    })
}

fn matches_grammar(language: Language, root: &SyntaxNode<Any>) -> Verdict {
    let grammar = grammar_of(language);
    root.descendants().try_for_each(|node| {
        let kinds = node.children_with_tokens().map(|child| child.kind());
        let children: Vec<_> = kinds.filter(|kind| !kind.is_trivia()).map(Kind::name).collect();
        ensure(grammar.matches(node.kind().name(), &children), || {
            format!("{node:?} does not match its rule: {children:?}")
        })
    })
}
