// A lock across processes. It consists of empty folders, so version control never sees it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { readdir, readlink, rmdir } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ProjectError } from "./error.ts";

/** A holder renews its lock at this interval, in milliseconds. */
const RENEWAL = 2000;

/** A lock that has not been renewed for this long is abandoned. Parsing a large project delays renewals by seconds. */
const ABANDONED_AFTER = 60_000;

const MAX_WAIT = 300_000;

/** A wait of this length is announced. */
const LONG_WAIT = 3000;

/** Where no lock can be made for these reasons, no file can be replaced either. */
const NOT_WRITABLE = ["EACCES", "EPERM", "EROFS"];

type ReleaseLock = () => Promise<void>;

/** Identifies the processes whose ids this one can look up. A container has its own. */
const machineId = async (): Promise<string> => {
  const namespace = await readlink("/proc/self/ns/pid").catch(() => "");
  return createHash("sha256").update(`${hostname()} ${namespace}`).digest("hex").slice(0, 12);
};

const isRunning = (pid: number): boolean => {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
};

/** The file system for proper-lockfile, changed so that a lock contains the name of its holder. */
const signingAs = (holder: string): object => ({
  ...fs,
  mkdir(path: string, done: fs.NoParamCallback) {
    fs.mkdir(path, (error) => (error ? done(error) : fs.mkdir(join(path, holder), done)));
  },
  rmdir: (path: string, done: fs.NoParamCallback) => fs.rm(path, { recursive: true, force: true }, done),
  rmdirSync: (path: string) => fs.rmSync(path, { recursive: true, force: true }),
});

/** Removes the lock of a process on this machine that has died, so that nobody waits for it to be abandoned. */
const removeIfOrphaned = async (path: string, machine: string): Promise<void> => {
  const [holder = ""] = await readdir(path).catch(() => []);
  const [holderMachine, pid] = holder.split("-");
  if (holderMachine !== machine || isRunning(Number(pid))) return;
  try {
    // Only one waiter can remove the holder's name, so no other goes on to remove the next holder's lock.
    await rmdir(join(path, holder));
    await rmdir(path);
  } catch {
    // Another waiter was first.
  }
};

const acquire = async (path: string, onLongWait?: () => void): Promise<ReleaseLock | undefined> => {
  // Loading the library adds signal handlers, which a process that only reads should not get.
  const { lock } = await import("proper-lockfile");
  const machine = await machineId();
  const options = {
    lockfilePath: path,
    realpath: false,
    stale: ABANDONED_AFTER,
    update: RENEWAL,
    fs: signingAs(`${machine}-${process.pid}`),
    // The library would throw from a timer. The release fails instead.
    onCompromised: () => {},
  };
  const start = Date.now();
  let isAnnounced = false;
  while (Date.now() - start < MAX_WAIT) {
    try {
      return await lock(path, options);
    } catch (cause) {
      const { code = "" } = cause as NodeJS.ErrnoException;
      // Windows answers EPERM while a lock is being removed.
      const isHeld =
        code === "ELOCKED" || (code === "EPERM" && process.platform === "win32" && fs.existsSync(path));
      if (!isHeld && NOT_WRITABLE.includes(code)) return undefined;
      if (!isHeld) throw new ProjectError(`The lock ${path} cannot be created (${code}).`, { cause });
    }
    await removeIfOrphaned(path, machine);
    if (!isAnnounced && Date.now() - start > LONG_WAIT) {
      isAnnounced = true;
      onLongWait?.();
    }
    await sleep(5 + Math.random() * 20);
  }
  throw new ProjectError(
    `Another Verbind process has held ${path} for ${MAX_WAIT / 60_000} minutes. Try again when it has finished.`,
    { exitCode: 1 },
  );
};

/** Runs `work` while no other caller, in any process, holds the lock at `path`. The lock is not re-entrant. */
const withLock = async <Result>(
  path: string,
  work: () => Promise<Result>,
  onLongWait?: () => void,
): Promise<Result> => {
  const release = await acquire(path, onLongWait);
  try {
    return await work();
  } finally {
    await release?.().catch((cause: unknown) => {
      throw new ProjectError(
        `The lock ${path} was lost while files were being changed. Check the changes, and run the command again.`,
        { exitCode: 1, cause },
      );
    });
  }
};

/** Runs `work` under several locks. Every caller takes them in the same order, so two never wait for each other. */
export const withLocks = <Result>(
  paths: string[],
  work: () => Promise<Result>,
  onLongWait?: () => void,
): Promise<Result> => {
  const [first, ...others] = [...new Set(paths)].sort();
  if (first === undefined) return work();
  return withLock(first, () => withLocks(others, work, onLongWait), onLongWait);
};
