//! Writes projects, and measures the commands that run in them.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

/// A directory with these names and texts.
pub(crate) fn written(
    files: impl IntoIterator<Item = (String, String)>,
) -> std::io::Result<tempfile::TempDir> {
    let root = tempfile::tempdir()?;
    for (name, text) in files {
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(&path))?;
        std::fs::write(path, text)?;
    }
    Ok(root)
}

/// What a whole process takes.
#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub(crate) wall_ms: f64,
    pub(crate) cpu_ms: f64,
    pub(crate) peak_mb: f64,
}

impl Cost {
    /// More than any run takes.
    pub(crate) const MOST: Cost = Cost { wall_ms: f64::MAX, cpu_ms: f64::MAX, peak_mb: f64::MAX };

    /// The lesser of each figure.
    pub(crate) fn min(self, other: Cost) -> Cost {
        Cost {
            wall_ms: self.wall_ms.min(other.wall_ms),
            cpu_ms: self.cpu_ms.min(other.cpu_ms),
            peak_mb: self.peak_mb.min(other.peak_mb),
        }
    }
}

/// Runs `program` once in `project`. It must end with one of the exit `codes`.
pub(crate) fn measure(
    program: &Path,
    project: &Path,
    arguments: &[&str],
    output: Stdio,
    codes: &[i32],
) -> crate::Result<Cost> {
    let mut command = Command::new(program);
    command.args(arguments).current_dir(project).stdout(output).stderr(Stdio::null());
    let start = Instant::now();
    let ended = command.spawn()?.wait4()?;
    if !ended.status.code().is_some_and(|code| codes.contains(&code)) {
        return Err(format!("{} ended with {}", program.display(), ended.status).into());
    }
    Ok(Cost {
        wall_ms: start.elapsed().as_secs_f64() * 1e3,
        cpu_ms: (ended.rusage.utime + ended.rusage.stime).as_secs_f64() * 1e3,
        peak_mb: ended.rusage.maxrss as f64 / 1e6,
    })
}
