import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Scratch } from '../engines/scratch.js';
import { shortCommit } from '../support/commit.js';
import { messageOf, SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { Git } from './git.js';
import { Repository } from './repository.js';

/** A path that a commit tracks, with the hash of its content, or for a submodule its commit. */
export interface Tracked {
  readonly path: string;
  readonly hash: string;
  readonly isSubmodule: boolean;
}

/**
 * A temporary checkout to build in. It is a repository of its own that borrows the user's objects,
 * since one made by `git worktree` would share their configuration, and with it any token kept there.
 */
export class WorkTree {
  private readonly scratch = new Scratch(process.env['RUNNER_TEMP']);
  readonly path = this.scratch.path;
  private readonly git: Git;

  constructor(
    private readonly source: Repository,
    private readonly log: Log,
  ) {
    this.git = new Git(this.path, source.git.options);
  }

  /** Untracked files stay, so that the next build in this tree can be incremental. */
  checkOut(commit: string): Promise<void> {
    return checkOut(this.source, this.git, commit, this.log);
  }

  tracked(): Promise<Tracked[]> {
    return trackedIn(this.git);
  }

  remove(): void {
    this.scratch.remove();
  }
}

async function checkOut(source: Repository, tree: Git, commit: string, log: Log): Promise<void> {
  if (!existsSync(join(tree.folder, '.git'))) await borrowObjects(source, tree);
  await copyShallowList(source, tree);
  const lfs: Record<string, string> = (await hasLfsContent(source)) ? {} : { GIT_LFS_SKIP_SMUDGE: '1' };
  // Run from the source, which knows where to fetch the files that a partial clone lacks.
  const readTree = ['read-tree', '-u', '--reset', '--no-sparse-checkout', '--no-recurse-submodules', commit];
  const env = { ...lfs, GIT_INDEX_FILE: join(tree.folder, '.git/index') };
  await source.git.run(['--work-tree', tree.folder, ...readTree], { env, online: true });
  await tree.run(['update-ref', '--no-deref', 'HEAD', commit]);
  if (!existsSync(join(tree.folder, '.gitmodules'))) return;

  const root = await source.git.run(['rev-parse', '--show-toplevel']);
  for (const { path, hash } of (await trackedIn(tree)).filter(({ isSubmodule }) => isSubmodule)) {
    await tree.attempt(['submodule', 'init', '--', path]);
    const inner = new Git(join(tree.folder, path), tree.options);
    if (existsSync(join(root, path, '.git'))) {
      const fetched = new Repository(join(root, path), tree.options);
      await fetched.obtain(hash).catch((error: unknown) => {
        throw new SetupError(
          `The submodule ${path} lacks its commit ${shortCommit(hash)}. If it is private, set submodules and ` +
            `fetch-depth: 0 in actions/checkout, which then fetches its history. ${messageOf(error)}`,
        );
      });
      await checkOut(fetched, inner, hash, log);
    } else {
      await cloneSubmodule(tree, inner, path, lfs).catch((error: unknown) => {
        log.warn(
          `The submodule ${path} stays empty. If the build needs it, set submodules in actions/checkout, ` +
            `with a token or key that can read it. ${messageOf(error)}`,
        );
      });
    }
  }
}

/** For a submodule that the user's checkout lacks. Only its one commit is fetched, if the server allows that. */
async function cloneSubmodule(tree: Git, inner: Git, path: string, env: Record<string, string>): Promise<void> {
  const options = { env, online: true };
  const update = ['submodule', 'update', '--quiet', '--init', '--recursive', '--force'];
  try {
    await tree.run([...update, '--depth=1', '--', path], options);
  } catch (error) {
    if (!existsSync(join(inner.folder, '.git'))) throw error;
    await inner.attempt(['fetch', '--quiet', '--unshallow', 'origin', '+refs/heads/*:refs/remotes/origin/*'], options);
    await tree.run([...update, '--', path], options);
  }
}

async function trackedIn(tree: Git): Promise<Tracked[]> {
  return (await tree.lines(['ls-files', '--stage', '-z'], '\0')).map((line) => {
    const [mode, hash = ''] = line.split(' ', 2);
    return { path: line.slice(line.indexOf('\t') + 1), hash, isSubmodule: mode === '160000' };
  });
}

async function borrowObjects(source: Repository, tree: Git): Promise<void> {
  await mkdir(tree.folder, { recursive: true });
  await tree.run(['init', '--quiet']);
  await writeFile(join(tree.folder, '.git/objects/info/alternates'), `${await source.gitPath('objects')}\n`);
  await copyShallowList(source, tree);
  const tags = await source.git.lines(['for-each-ref', '--format=create %(refname) %(objectname)', 'refs/tags']);
  await tree.run(['update-ref', '--stdin'], { input: tags.map((line) => `${line}\n`).join('') });
  // Submodules may be given relative to it.
  const origin = await source.git.attempt(['config', 'remote.origin.url']);
  if (origin) await tree.run(['config', 'remote.origin.url', origin.replace(/^(https?:\/\/)[^/]*@/, '$1')]);
}

/** The commits at which the source's history is cut off. They change whenever it fetches. */
async function copyShallowList(source: Repository, tree: Git): Promise<void> {
  const [from, to] = [await source.gitPath('shallow'), join(tree.folder, '.git/shallow')];
  await (existsSync(from) ? copyFile(from, to) : rm(to, { force: true }));
}

/** A checkout holds Git LFS content only if its owner asked for it, as with `lfs: true` in `actions/checkout`. */
async function hasLfsContent(source: Repository): Promise<boolean> {
  const stored = await readdir(await source.gitPath('lfs/objects'), { recursive: true }).catch(() => []);
  return stored.some((path) => /[0-9a-f]{64}$/.test(path));
}
