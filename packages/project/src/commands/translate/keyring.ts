import { execFile } from "node:child_process";

const VAULT =
  "[Windows.Security.Credentials.PasswordVault,Windows.Security.Credentials,ContentType=WindowsRuntime]";

/** The system's own command, so that no native module has to be installed. */
const lookupFor = (account: string): string[] => {
  if (process.platform === "darwin")
    return ["security", "find-generic-password", "-s", "verbind", "-a", account, "-w"];
  if (process.platform !== "win32")
    return ["secret-tool", "lookup", "service", "verbind", "account", account];
  const script = `$found = ${VAULT}::new().Retrieve('verbind', '${account}'); $found.RetrievePassword(); $found.Password`;
  return ["powershell", "-NoProfile", "-NonInteractive", "-Command", script];
};

/** The secret that the system's keyring has for a provider, if there is a keyring. */
export const fromKeyring = (provider: string): Promise<string | undefined> =>
  new Promise((resolve) => {
    const [file, ...args] = lookupFor(provider);
    // It may ask to be unlocked.
    execFile(file!, args, { timeout: 60_000 }, (error, secret) =>
      resolve((!error && secret.trim()) || undefined),
    );
  });
