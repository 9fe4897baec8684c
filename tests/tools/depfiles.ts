// Has real make and ninja read a depfile: each must rebuild after a change, and go on after a deletion.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { binary } from "./tercet.js";

const recipe = `"${binary}" graph --format make --target out.css a.scss > out.d && echo built >> out.css`;
const tools: [tool: string, file: string, text: string][] = [
  ["make", "Makefile", `out.css:\n\t${recipe}\n-include out.d\n`],
  ["ninja", "build.ninja", `rule sass\n  command = ${recipe}\n  depfile = out.d\n  deps = gcc\nbuild out.css: sass\n`],
];

for (const [tool, file, text] of tools) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "tercet-depfile-"));
  const at = (name: string): string => path.join(root, name);
  const write = (name: string, contents: string, secondsFromNow: number): void => {
    fs.writeFileSync(at(name), contents);
    fs.utimesSync(at(name), new Date(), Date.now() / 1000 + secondsFromNow);
  };
  const builds = (): number => {
    execFileSync(tool, [], { cwd: root, stdio: "pipe" });
    return fs.readFileSync(at("out.css"), "utf8").split("\n").length - 1;
  };
  const partial = "_b c#$.scss";
  write(file, text, -60);
  write("a.scss", '@import "b c%23$";', -60);
  write(partial, "", -60);
  assert.deepEqual([builds(), builds()], [1, 1], tool);
  write(partial, "", 60);
  assert.equal(builds(), 2, tool);
  write("a.scss", "", -60);
  fs.rmSync(at(partial));
  assert.deepEqual([builds(), builds()], [3, 3], tool);
  fs.rmSync(root, { recursive: true });
  console.log(`${tool} reads the depfile`);
}
