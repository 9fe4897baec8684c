//! One seeded change to a subject, and the run of both tools on it.

use std::fs;
use std::path::Path;

use fastrand::Rng;

use super::edit;
use super::subject::{LoadedFile, Role, Subject, tag_positions};
use super::tools::{Outcomes, Tools, digest};
use crate::Result;

/// How often a trial changes a file of each role, if the subject loads such a file.
const ROLE_WEIGHTS: [(Role, usize); 3] =
    [(Role::Source, 10), (Role::Data, 7), (Role::Dependency, 2)];

/// One trial in so many changes a tag, if the command has a tag.
const TRIALS_PER_TAG_CHANGE: usize = 30;

/// How many files are tried before a subject counts as having nothing to change.
const MOST_ATTEMPTS: usize = 100;

pub(crate) struct Trial<'s> {
    pub(crate) subject: &'s Subject,
    pub(crate) args: Vec<String>,
    change: Option<FileChange<'s>>,
}

struct FileChange<'s> {
    path: &'s Path,
    before: String,
    after: String,
}

impl<'s> Trial<'s> {
    pub(crate) fn unchanged(subject: &'s Subject) -> Self {
        Trial { subject, args: subject.args.clone(), change: None }
    }

    /// The change depends on no other trial and on no other subject, so a longer list keeps the cache useful.
    pub(crate) fn seeded(subject: &'s Subject, seed: u64, round: usize) -> Result<Self> {
        let digest = digest([format!("{seed} {round} {subject}")]);
        let rng = &mut Rng::with_seed(u64::from_str_radix(&digest[..16], 16)?);
        let mut trial = Trial::unchanged(subject);

        if let Some(position) = rng.choice(tag_positions(&subject.args))
            && rng.usize(..TRIALS_PER_TAG_CHANGE) == 0
        {
            trial.args = edit::change_tag(&subject.args, position, rng);
            return Ok(trial);
        }
        for _ in 0..MOST_ATTEMPTS {
            let Some(LoadedFile { path, role, .. }) = choose_file(subject, rng) else { continue };
            let before = fs::read_to_string(subject.repository.join(path))?;
            let after = match role {
                Role::Source | Role::Dependency => edit::change_cue(&before, rng),
                Role::Data => edit::change_data(&before, rng),
            };
            if let Some(after) = after {
                trial.change = Some(FileChange { path, before, after });
                return Ok(trial);
            }
        }
        Err(format!("{subject}: found nothing to change").into())
    }

    /// Makes the change, runs both tools, and undoes the change.
    pub(crate) fn run(&self, tools: &Tools) -> Result<Outcomes> {
        let Subject { repository, digest: files_digest, .. } = self.subject;
        let run = |inputs: &str| tools.run(&self.subject.working_directory(), &self.args, inputs);
        let Some(FileChange { path, before, after }) = &self.change else {
            return run(files_digest);
        };
        fs::write(repository.join(path), after)?;
        let outcomes = run(&digest([files_digest, &path.display().to_string(), after]));
        fs::write(repository.join(path), before)?;
        outcomes
    }

    /// The change as a patch for `patch -p0` in the repository. It is empty if a tag has changed.
    pub(crate) fn patch(&self) -> String {
        let Some(FileChange { path, before, after }) = &self.change else { return String::new() };
        let path = path.display().to_string();
        let diff = similar::TextDiff::from_lines(before, after);
        diff.unified_diff().context_radius(0).header(&path, &path).to_string()
    }
}

/// Chooses a role, and then a file of that role by its length. Gives `None` if the role has no lines.
fn choose_file<'s>(subject: &'s Subject, rng: &mut Rng) -> Option<&'s LoadedFile> {
    let role = edit::choose_weighted(&ROLE_WEIGHTS, rng)?;
    let files = subject.files.iter().filter(|file| file.role == role);
    edit::choose_weighted(&files.map(|file| (file, file.line_count)).collect::<Vec<_>>(), rng)
}
