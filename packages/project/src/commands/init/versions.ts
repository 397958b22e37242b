// Verbind installs beside any version of a framework, so `init` is the first to say that one is too old.
import { type ExistingApp, type Framework, isOlderThan, packageCommandsOf } from "./app.ts";

interface OldestVersion {
  name: string;
  major: number;
  minor: number;
  /** What to install in order to get that version. */
  packages: string;
}

const OLDEST: Record<Framework, OldestVersion> = {
  react: { name: "React 18", major: 18, minor: 0, packages: "react@18 react-dom@18" },
  vue: { name: "Vue 3.5", major: 3, minor: 5, packages: "vue@3.5" },
  lit: { name: "Lit 3", major: 3, minor: 0, packages: "lit@3" },
};

/** The step that upgrades the app's framework, if its version is not supported. */
export const upgradeSteps = (app: ExistingApp): string[] => {
  if (!app.framework) return [];
  const { name, major, minor, packages } = OLDEST[app.framework];
  if (!isOlderThan(app, app.framework, major, minor)) return [];
  const { add } = packageCommandsOf(app);
  return [
    `Verbind needs ${name} or later, and your app has an older version. Upgrade first:\n${add} ${packages}`,
  ];
};
