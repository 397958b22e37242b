import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, run, useTarball } from "../package/consumer.ts";
import { describeTypes, RENDERED, renderIn } from "../package/scenarios.ts";

const packed = useTarball();

/** Commits the checkout's files, as they are now and with nothing installed or built, to a new repository. */
const snapshotRepository = async (path) => {
  await run(ROOT, "git", "init", "--quiet", path);
  const git = (...args) =>
    run(ROOT, "git", `--git-dir=${join(path, ".git")}`, `--work-tree=${ROOT}`, ...args);
  await git("add", "--all");
  await git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
    "commit",
    "--quiet",
    "--message=Snapshot",
  );
};

// npm builds a package that it installs from git, so this also tests the build in a fresh clone.
test(
  "a git URL installs, and renders in all three frameworks with React 18",
  { timeout: 600_000 },
  async () => {
    const repository = join(packed.folder, "repository");
    await snapshotRepository(repository);
    const url = `git+${pathToFileURL(repository)}`;
    expect(await renderIn(packed, [url, "react@18", "react-dom@18"])).toEqual({ react: "18", ...RENDERED });
  },
);

describeTypes(packed, 18);
