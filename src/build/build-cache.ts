// The `build-cache` setting: folders such as Cargo's `target`, which each build takes over from an earlier one.
import { lstat, lutimes, mkdir, readdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { execa } from 'execa';
import { z } from 'zod';
import { messageOf, SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import type { Tracked, WorkTree } from './work-tree.js';

/** The file in a cached folder that says what it was built from. */
const STAMP = '.crossrule-sources.json';
/** An archive may round the times of the files in it. */
const TIME_SLACK_MS = 2000;

const stampSchema = z.object({
  builtAt: z.number(),
  /** By path, each source file's hash, and the modification time that the build tool saw. */
  sources: z.record(z.string(), z.tuple([z.string(), z.number()])),
});
type Sources = z.infer<typeof stampSchema>['sources'];

/** A checkout that holds the cached folders. */
interface Earlier {
  readonly root: string;
  /** Absent if nobody knows what the folders were built from. */
  readonly sources: Sources | undefined;
}

/**
 * Build tools compare modification times, and in a new checkout every file is new. So a file whose content the earlier
 * build saw gets the time that it had then, and the tool compiles only what differs, as after `git checkout`.
 */
export class BuildCache {
  /** The first tree that was built, which holds the commit under test. */
  private head: Earlier | undefined;
  private readonly seeded = new WeakSet<WorkTree>();

  constructor(
    private readonly checkout: string,
    private readonly folders: readonly string[],
    private readonly log: Log,
  ) {}

  /** Runs a build in a tree that first gets a copy of the folders from the most similar earlier build. */
  async use(tree: WorkTree, build: () => Promise<void>): Promise<void> {
    if (this.folders.length === 0 || this.seeded.has(tree)) return build();
    this.seeded.add(tree);
    const sources = await this.seed(tree);
    await build();
    const stamp = JSON.stringify({ builtAt: Date.now(), sources });
    for (const folder of await this.foldersIn(tree.path)) await writeFile(join(tree.path, folder, STAMP), stamp);
    this.head ??= { root: tree.path, sources };
  }

  /** Moves the head's folders to the user's checkout, for `actions/cache` to save. A folder of their own stays. */
  async keep(): Promise<void> {
    if (!this.head) return;
    for (const folder of await this.foldersIn(this.head.root)) {
      const [from, to] = [join(this.head.root, folder), join(this.checkout, folder)];
      try {
        if ((await isUsersOwn(to)) || !(await makePlainFolder(this.checkout, dirname(folder)))) continue;
        await rm(to, { recursive: true, force: true });
        await rename(from, to).catch(() => copyFolder(from, to));
      } catch (error) {
        this.log.warn(`Cannot keep ${folder} for the next run: ${messageOf(error)}`);
      }
    }
  }

  private async seed(tree: WorkTree): Promise<Sources> {
    const tracked = await tree.tracked();
    const taken = this.folders.find((folder) => tracked.some(({ path }) => `${path}/`.startsWith(`${folder}/`)));
    if (taken) throw new SetupError(`git tracks files in ${taken}. Set build-cache to folders that the build makes.`);
    const files = tracked.filter(({ isSubmodule }) => !isSubmodule);
    const earlier = await this.mostSimilar(files);
    if (earlier) await this.copyFolders(earlier.root, tree.path);

    const now = Date.now();
    const sources: Sources = {};
    for (const { path, hash } of files) {
      const [earlierHash, earlierTime = now] = earlier?.sources?.[path] ?? [];
      const time = hash === earlierHash ? earlierTime : now;
      sources[path] = [hash, time];
      await setTime(join(tree.path, path), time);
      // Cargo remembers a file outside a package by its absolute path, and would look at the head's copy of it.
      if (earlier && earlier === this.head && hash !== earlierHash) await setTime(join(earlier.root, path), now);
    }
    return sources;
  }

  private async mostSimilar(files: readonly Tracked[]): Promise<Earlier | undefined> {
    const differing = ({ sources }: Earlier) => files.filter(({ path, hash }) => sources?.[path]?.[0] !== hash).length;
    const candidates = [this.head, await this.stored()].filter((candidate) => candidate !== undefined);
    return candidates.sort((a, b) => differing(a) - differing(b))[0];
  }

  /** What the user's checkout holds: restored by `actions/cache`, or left by their own build. */
  private async stored(): Promise<Earlier | undefined> {
    const folders = await this.foldersIn(this.checkout);
    if (folders.length === 0) return undefined;
    const all = await Promise.all(folders.map((folder) => readSources(join(this.checkout, folder))));
    const agree = new Set(all.map((sources) => JSON.stringify(sources))).size === 1;
    return { root: this.checkout, sources: agree ? all[0] : undefined };
  }

  private async copyFolders(fromRoot: string, toRoot: string): Promise<void> {
    for (const folder of await this.foldersIn(fromRoot)) {
      await copyFolder(join(fromRoot, folder), join(toRoot, folder)).catch((error: unknown) => {
        this.log.warn(`Building without the cached ${folder}: ${messageOf(error)}`);
      });
    }
  }

  private async foldersIn(root: string): Promise<string[]> {
    const present = await Promise.all(this.folders.map((folder) => isPlainFolder(root, folder)));
    return this.folders.filter((_, index) => present[index]);
  }
}

/** Undefined without a stamp, or if somebody has built in the folder since it was stamped. */
async function readSources(folder: string): Promise<Sources | undefined> {
  try {
    const { builtAt, sources } = stampSchema.parse(JSON.parse(await readFile(join(folder, STAMP), 'utf8')));
    for (const path of await readdir(folder, { recursive: true })) {
      const stats = await lstat(join(folder, path));
      if (stats.isFile() && path !== STAMP && stats.mtimeMs > builtAt + TIME_SLACK_MS) return undefined;
    }
    return sources;
  } catch {
    return undefined;
  }
}

/** Whether there is something at this path other than a folder just as `keep` left it. */
async function isUsersOwn(path: string): Promise<boolean> {
  const stats = await lstat(path).catch(() => undefined);
  return stats !== undefined && (!stats.isDirectory() || (await readSources(path)) === undefined);
}

/** Makes a folder and those above it. False if a file or a symbolic link is in the way. */
async function makePlainFolder(root: string, folder: string): Promise<boolean> {
  if (folder === '.') return true;
  if (!(await makePlainFolder(root, dirname(folder)))) return false;
  await mkdir(join(root, folder)).catch(() => undefined);
  return isPlainFolder(root, folder);
}

/** A symbolic link could lead anywhere, and two builds that followed one would overwrite each other. */
async function isPlainFolder(root: string, folder: string): Promise<boolean> {
  const actual = await realpath(join(root, folder)).catch(() => undefined);
  return actual === join(await realpath(root), folder) && (await lstat(actual)).isDirectory();
}

/** Unlike Node's own copy, `cp -a` keeps times to the nanosecond. Half a copy is removed. */
async function copyFolder(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });
  const { failed, stderr, shortMessage } = await execa('cp', ['-a', `${from}/.`, to], { reject: false });
  if (!failed) return;
  await rm(to, { recursive: true, force: true });
  throw new Error(stderr.split('\n')[0] || shortMessage);
}

/** A file that is not there, such as one that only the other commit has, needs no time. */
const setTime = (file: string, time: number) => lutimes(file, new Date(time), new Date(time)).catch(() => undefined);
