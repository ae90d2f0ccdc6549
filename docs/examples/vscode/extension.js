const { LanguageClient } = require("vscode-languageclient/node");

const client = new LanguageClient(
  "cairn",
  { command: "cairn", args: ["lsp"] },
  { documentSelector: ["haskell", "ocaml", "scala", "yaml"].map((language) => ({ scheme: "file", language })) },
);

exports.activate = () => client.start();
exports.deactivate = () => client.stop();
