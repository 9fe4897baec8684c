// Runs the binary that `TERCET` names, or else the release build.

import { spawnSync } from "node:child_process";
import path from "node:path";

export const here = import.meta.dirname;
export const packages = path.join(here, "node_modules");
export const binary = process.env.TERCET ?? path.join(here, "../../target/release/tercet");

/** The standard output of a run that ends with `status`. */
export function tercet(args: string[], status = 0, cwd = here): string {
  const run = spawnSync(binary, args, { cwd, encoding: "utf8", maxBuffer: 1 << 30 });
  if (run.status !== status) {
    throw new Error(`tercet ${args.join(" ")}: ${run.error ?? run.stderr + run.stdout}`);
  }
  return run.stdout;
}
