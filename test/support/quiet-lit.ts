// Lit says in every test file that it is in development mode, unless it believes that it has said so.
globalThis.litIssuedWarnings = new Set(["dev-mode"]);
