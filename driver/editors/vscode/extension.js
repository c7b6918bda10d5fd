// Runs `moss lsp` for the Moss documents, and starts it again when its settings change.
"use strict";

const { workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

function start(fileEvents) {
  const settings = workspace.getConfiguration("moss");
  const folders = settings.get("includeFolders").flatMap((folder) => ["-I", folder]);
  const server = { command: settings.get("path"), args: ["lsp", ...folders] };
  client = new LanguageClient("moss", "Moss", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "moss" })),
    synchronize: { fileEvents },
  });
  // The client shows a failure to start, and a better `moss.path` must still be noticed after it.
  return client.start().catch(() => {});
}

async function deactivate() {
  if (client?.isRunning()) await client.stop();
}

function activate(context) {
  const watcher = workspace.createFileSystemWatcher("**/*.ms");
  const restart = async (event) => {
    if (!event.affectsConfiguration("moss")) return;
    await deactivate();
    await start(watcher);
  };
  context.subscriptions.push(watcher, workspace.onDidChangeConfiguration(restart));
  return start(watcher);
}

module.exports = { activate, deactivate };
