#!/usr/bin/env node
// @ts-check
// Starts the `tercet` program of this platform's package, and stands in for it: the arguments, the standard
// streams, signals and the exit status all pass through.

const { spawn } = require("node:child_process");
const { constants } = require("node:os");

const IS_WINDOWS = process.platform === "win32";

/** @type {NodeJS.Signals[]} */
const SIGNALS = IS_WINDOWS ? ["SIGINT", "SIGBREAK"] : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * Ends with the status by which `tercet` says that it could not do the job.
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

/** @returns {string} */
function findProgram() {
  const name = `@tercet/${process.platform}-${process.arch}`;
  try {
    return require.resolve(`${name}/${IS_WINDOWS ? "tercet.exe" : "tercet"}`);
  } catch {
    return fail(
      `the package ${name}, which holds the tercet program, is not installed\n` +
        "Install tercet again with its optional dependencies. If this platform has no package, build tercet with Cargo.",
    );
  }
}

// The handlers come first, so that no signal can end the launcher and leave the program running.
for (const signal of SIGNALS) {
  // A Windows console tells the program itself, and `kill` would give it no time to undo a write.
  process.on(signal, () => IS_WINDOWS || child.kill(signal));
}

const program = findProgram();
const child = spawn(program, process.argv.slice(2), { stdio: "inherit" });
child.on("error", (error) => fail(`cannot run ${program}: ${error.message}`));
child.on("exit", (status, signal) => {
  if (signal === null) process.exit(status);
  // A shell's status for that signal, in case Node ignores it, as it does SIGPIPE.
  process.exitCode = 128 + constants.signals[signal];
  process.removeAllListeners(signal);
  // SIGUSR1 would start Node's debugger.
  if (signal !== "SIGUSR1") process.kill(process.pid, signal);
});
