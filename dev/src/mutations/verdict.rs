//! Compares the outcomes of the two tools.

use super::tools::{Outcome, Outcomes};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Agree,
    /// `cue` has crashed or run out of time.
    Unjudged,
    Disagree(Class),
}

/// The ways in which Tercet can be wrong, the worst first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Class {
    WrongValue,
    BadInputPassed,
    GoodInputRefused,
    /// Tercet has crashed or run out of time.
    NoAnswer,
    FieldOrder,
    /// Both tools fail, but only one says that the value is incomplete.
    KindOfFailure,
}

impl Class {
    pub(crate) const ALL: [Class; 6] = [
        Class::WrongValue,
        Class::BadInputPassed,
        Class::GoodInputRefused,
        Class::NoAnswer,
        Class::FieldOrder,
        Class::KindOfFailure,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Class::WrongValue => "wrong value",
            Class::BadInputPassed => "bad input passed",
            Class::GoodInputRefused => "good input refused",
            Class::NoAnswer => "no answer",
            Class::FieldOrder => "order of fields",
            Class::KindOfFailure => "kind of failure",
        }
    }
}

impl Verdict {
    pub(crate) fn of(Outcomes { tercet, cue }: &Outcomes) -> Verdict {
        // A Go program exits with 2 when it panics, whereas Tercet does so for a bad argument.
        let class = match (cue.status, tercet.status) {
            (Some(0), Some(0)) => compare_values(&cue.stdout, &tercet.stdout),
            (Some(0), Some(1 | 2)) => Some(Class::GoodInputRefused),
            (Some(1), Some(0)) => Some(Class::BadInputPassed),
            (Some(1), Some(1 | 2)) => cue_says_incomplete(cue)
                .is_some_and(|is_incomplete| is_incomplete != tercet_says_incomplete(tercet))
                .then_some(Class::KindOfFailure),
            (Some(0 | 1), _) => Some(Class::NoAnswer),
            _ => return Verdict::Unjudged,
        };
        class.map_or(Verdict::Agree, Verdict::Disagree)
    }
}

fn compare_values(theirs: &str, ours: &str) -> Option<Class> {
    // A successful `vet` prints no value, but Tercet's may print warnings.
    if theirs == ours || theirs.is_empty() && ours.starts_with("warning[") {
        return None;
    }
    // Output that is not JSON is compared by its lines alone.
    let json = |text| serde_json::from_str::<serde_json::Value>(text).ok();
    // The lines tell apart numbers that are equal as 64-bit floats.
    let is_reordered = json(theirs) == json(ours) && sorted_lines(theirs) == sorted_lines(ours);
    Some(if is_reordered { Class::FieldOrder } else { Class::WrongValue })
}

fn sorted_lines(text: &str) -> Vec<&str> {
    let mut lines: Vec<_> = text.lines().map(|line| line.trim_end_matches(',')).collect();
    lines.sort_unstable();
    lines
}

fn tercet_says_incomplete(outcome: &Outcome) -> bool {
    let lines = outcome.stdout.lines().chain(outcome.stderr.lines());
    let mut errors = lines.filter(|line| line.starts_with("error")).peekable();
    errors.peek().is_some() && errors.all(|line| line.starts_with("error[cue/incomplete]"))
}

/// `cue` prints no codes, so its wording must tell. Gives `None` if the wording fits both kinds of failure.
fn cue_says_incomplete(outcome: &Outcome) -> Option<bool> {
    const INCOMPLETE: [&str; 10] = [
        "incomplete",
        // `vet -c=false` passes a guard that tests a struct around it.
        "circular dependency in evaluation of conditionals",
        "non-concrete",
        "non-ground",
        "not concrete",
        "must be concrete",
        "required but not present",
        "required field",
        "optional field",
        "unresolved disjunction",
    ];
    // A missing field, for example, is an error only if its struct is closed.
    const EITHER: [&str; 5] =
        ["undefined", "cycl", "empty disjunction", "error in call", "does not satisfy"];

    // The indented lines give positions.
    let messages: Vec<_> = outcome.stderr.lines().filter(|line| !line.starts_with(' ')).collect();
    let has = |message: &str, phrases: &[&str]| phrases.iter().any(|it| message.contains(it));
    if messages.iter().any(|message| has(message, &EITHER)) {
        return None;
    }
    Some(messages.iter().all(|message| has(message, &INCOMPLETE)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(status: i32, text: &str) -> Outcome {
        let (stdout, stderr) = if status == 0 { (text, "") } else { ("", text) };
        Outcome { status: Some(status), stdout: stdout.into(), stderr: stderr.into() }
    }

    #[test]
    fn each_disagreement_has_its_class() {
        let value = || outcome(0, "{\n\"a\": 1,\n\"b\": 2\n}");
        let incomplete = || outcome(1, "a: incomplete value int:\n    ./a.cue:1:4");
        let conflict = || outcome(1, "error[cue/conflict]: a: 1 conflicts with 2");
        let cases = [
            (value(), value(), None),
            (value(), outcome(0, "{\n\"b\": 2,\n\"a\": 1\n}"), Some(Class::FieldOrder)),
            (outcome(0, "[\n1,\n2\n]"), outcome(0, "[\n2,\n1\n]"), Some(Class::WrongValue)),
            (value(), conflict(), Some(Class::GoodInputRefused)),
            (value(), outcome(101, "panicked"), Some(Class::NoAnswer)),
            (incomplete(), value(), Some(Class::BadInputPassed)),
            (incomplete(), conflict(), Some(Class::KindOfFailure)),
            (incomplete(), outcome(1, "error[cue/incomplete]: a"), None),
            (outcome(1, "a: undefined field: b"), conflict(), None),
        ];
        for (cue, tercet, class) in cases {
            let expected = class.map_or(Verdict::Agree, Verdict::Disagree);
            assert_eq!(Verdict::of(&Outcomes { tercet, cue }), expected);
        }
        let crash = Outcomes { tercet: value(), cue: outcome(2, "panic") };
        assert_eq!(Verdict::of(&crash), Verdict::Unjudged);
    }
}
