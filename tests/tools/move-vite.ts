// Builds a small Vite project before and after each of several moves. The CSS must stay the same.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import vue from "@vitejs/plugin-vue";
import { build } from "vite";
import { packages, tercet } from "./tercet.js";

const files: Record<string, string> = {
  "package.json": '{ "type": "module", "dependencies": { "vue": "3" } }',
  "index.html": '<link rel="stylesheet" href="/src/styles/page.css">\n<script type="module" src="/src/main.js"></script>',
  "src/main.js": `import Card from "@/ui/Card.vue";\nimport names from "./ui/button.module.css";\nimport "./styles/app.scss";\nconsole.log(Card, names);`,
  "src/ui/Card.vue": `<template><p/></template>\n<style lang="scss">\n@use "../styles/tone";\np { color: tone.$ink; background: url("../assets/sky.svg"); }\n</style>`,
  "src/ui/button.module.css": `.button { composes: base from "../styles/base.module.css"; top: 0; }`,
  "src/styles/base.module.css": ".base { left: 0; }",
  "src/styles/page.css": `@import "./reset.css";\nbody { background: url(../assets/sky.svg); }`,
  "src/styles/reset.css": "* { margin: 0; }",
  "src/styles/app.scss": `@use "@/styles/tone";\na { color: tone.$ink; mask: url("@/assets/sky.svg"); }`,
  "src/styles/_tone.scss": "$ink: #123456;",
  "src/assets/sky.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
};

const moves: [from: string, to: string][] = [
  ["src/styles/_tone.scss", "src/theme/_colours.scss"],
  ["src/ui/Card.vue", "src/ui/cards/Big.vue"],
  ["src/styles/page.css", "src/page.css"],
  ["src/styles/base.module.css", "src/ui/shared/base.module.css"],
  ["src/assets", "src/media/images"],
  ["src/ui", "src/parts/ui"],
  ["src/styles", "styles"],
];

async function css(root: string): Promise<string> {
  await build({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [vue()],
    resolve: { alias: { "@": path.join(root, "src") } },
    css: { modules: { generateScopedName: "[local]" } },
  });
  const assets = path.join(root, "dist/assets");
  const sheets = fs.readdirSync(assets).filter((name) => name.endsWith(".css"));
  const text = sheets.map((name) => fs.readFileSync(path.join(assets, name), "utf8")).join("");
  fs.rmSync(path.join(root, "dist"), { recursive: true });
  return text;
}

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tercet-vite-")));
for (const [name, text] of Object.entries(files)) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}
fs.symlinkSync(packages, path.join(root, "node_modules"));

const before = await css(root);
assert.equal(before.split("data:image/svg").length, 5, before);
for (const [from, to] of moves) {
  tercet(["mv", from, to], 0, root);
  assert.equal(await css(root), before, `after moving ${from}`);
}
fs.rmSync(root, { recursive: true });
console.log(`Vite builds the same CSS after each of ${moves.length} moves`);
