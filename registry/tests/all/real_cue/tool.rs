//! The `cue` that the variable `CUE` names, and its registry.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use crate::support::Machine;

pub(super) struct Cue {
    program: PathBuf,
    /// Whether it is v0.17 or later.
    pub(super) is_current: bool,
    registry: Child,
    pub(super) host: String,
}

impl Cue {
    /// `None` unless `CUE` is set.
    pub(super) fn start() -> Option<Self> {
        let program = PathBuf::from(std::env::var_os("CUE")?);
        let offline = Machine::new("none");
        let command = || {
            let mut command = Command::new(&program);
            command.env_clear().envs(&offline.settings.variables);
            command
        };
        let version = String::from_utf8(command().arg("version").output().unwrap().stdout).unwrap();
        let minor =
            version.split("CUE language version v0.").nth(1).unwrap().split('.').next().unwrap();
        let mut registry = command()
            .args(["mod", "registry", "127.0.0.1:0"])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut lines = BufReader::new(registry.stdout.take().unwrap()).lines();
        let host = lines.next().unwrap().unwrap().rsplit(' ').next().unwrap().to_owned();
        // It prints a line for each release, and would stop if its pipe were full.
        std::thread::spawn(move || lines.count());
        Some(Cue { program, is_current: minor.parse::<u32>().unwrap() >= 17, registry, host })
    }

    /// Runs in the machine's module, with the machine's variables and no others.
    pub(super) fn run(&self, machine: &Machine, arguments: &str) -> Result<String, String> {
        let mut command = Command::new(&self.program);
        command.args(arguments.split(' ')).current_dir(machine.path("app"));
        let output = command.env_clear().envs(&machine.settings.variables).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }
}

impl Drop for Cue {
    fn drop(&mut self) {
        _ = self.registry.kill().and_then(|()| self.registry.wait());
    }
}
