// Starts `tercet lsp`. All features are the server's.

import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const SOURCES = ["dart", "scss", "sass", "css", "cue"];

// Components hold styles, data may have a schema, and an unsaved manifest changes what imports mean.
const OTHER_FILES = "**/*.{vue,svelte,astro,yaml,yml,json,toml}";

let client: LanguageClient | undefined;

async function restart(): Promise<void> {
  await deactivate();
  const settings = vscode.workspace.getConfiguration("tercet");
  const command = settings.get<string>("path") || "tercet";
  client = new LanguageClient(
    "tercet",
    "Tercet",
    { command, args: ["lsp"] },
    {
      documentSelector: [
        ...SOURCES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ scheme, language }))),
        { scheme: "file", pattern: OTHER_FILES },
      ],
      initializationOptions: settings,
      synchronize: { configurationSection: "tercet" },
    },
  );
  try {
    await client.start();
  } catch (error) {
    void vscode.window.showErrorMessage(`Cannot start "${command} lsp". Install Tercet, or set "tercet.path". ${error}`);
  }
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    vscode.commands.registerCommand("tercet.restart", restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("tercet.path")) await restart();
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
  client = undefined;
}
