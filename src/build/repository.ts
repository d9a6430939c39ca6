import { resolve } from 'node:path';
import { shortCommit } from '../support/commit.js';
import { messageOf, SetupError } from '../support/errors.js';
import { Git, type GitOptions } from './git.js';
import { unusableCheckout } from './unusable-checkout.js';

/** The user's checkout. It gains history and tags from `origin`; its HEAD, index and files are never touched. */
export class Repository {
  readonly git: Git;
  private history: Promise<unknown> | undefined;

  constructor(folder: string, options?: GitOptions) {
    this.git = new Git(folder, options);
  }

  /** Undefined outside a repository. */
  async head(): Promise<string | undefined> {
    return this.find('HEAD');
  }

  /**
   * The commit that a name stands for, fetched if the checkout lacks it.
   * @param holder A ref of the server that holds the commit, in case it refuses requests by hash.
   */
  async commit(name: string, holder?: string): Promise<string> {
    await this.git.run(['rev-parse', '--verify', 'HEAD^{commit}']).catch(async (refusal: unknown) => {
      throw await unusableCheckout(this.git, refusal);
    });
    // git would take it for an option.
    if (name.startsWith('-')) throw new SetupError(`${name} is not the name of a branch or a commit.`);
    await this.completeHistory();
    const local = (await this.find(name)) ?? (await this.find(`origin/${name}`));
    if (local !== undefined) return local;
    try {
      await this.fetch(['--no-tags'], name);
      return await this.git.run(['rev-parse', 'FETCH_HEAD^{commit}']);
    } catch (error) {
      if (holder !== undefined) await this.fetch(['--no-tags'], holder).catch(() => undefined);
      const held = await this.find(name);
      if (held !== undefined) return held;
      throw new SetupError(`Cannot find the commit ${name} here or in origin. ${messageOf(error)}`);
    }
  }

  /** Fetches a commit that the checkout lacks, by its hash. A shallow checkout stays shallow if the server allows. */
  async obtain(hash: string): Promise<void> {
    if ((await this.find(hash)) === undefined && (await this.isShallow())) {
      await this.fetch(['--no-tags', '--depth=1'], hash).catch(() => undefined);
    }
    if ((await this.find(hash)) === undefined) await this.commit(hash);
  }

  /** The default branch of `origin`, or else a branch with one of the usual names. */
  async defaultBranch(): Promise<string | undefined> {
    const remote = await this.git.attempt(['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']);
    if (remote) return remote.replace(/^origin\//, '');
    for (const name of ['main', 'master']) if (await this.find(name)) return name;
    return undefined;
  }

  /** The absolute path of a file in git's own folder. */
  async gitPath(name: string): Promise<string> {
    return resolve(this.git.folder, await this.git.run(['rev-parse', '--git-path', name]));
  }

  async mergeBase(one: string, other: string): Promise<string> {
    const base = await this.git.attempt(['merge-base', one, other]);
    if (base === undefined)
      throw new SetupError(`${shortCommit(one)} and ${shortCommit(other)} share no history in this checkout.`);
    return base;
  }

  /** @param to Default: the files as they are now. */
  async changedFiles(from: string, to?: string): Promise<string[]> {
    const range = to === undefined ? [from] : [from, to];
    return this.git.lines(['diff', '--name-only', '--no-renames', '-z', ...range, '--'], '\0');
  }

  async subject(commit: string): Promise<string> {
    return this.git.run(['log', '-1', '--format=%s', commit]);
  }

  /** Merge bases need the history, and builds that call `git describe` need the tags too. */
  private completeHistory(): Promise<unknown> {
    return (this.history ??= this.isShallow()
      .then((isShallow) => (isShallow ? this.fetch(['--unshallow', '--tags']) : undefined))
      // The commits at hand may be enough; if not, the step that needs another one says so.
      .catch(() => undefined));
  }

  private async isShallow(): Promise<boolean> {
    return (await this.git.run(['rev-parse', '--is-shallow-repository'])) === 'true';
  }

  private fetch(flags: readonly string[], ...refs: string[]): Promise<string> {
    const args = ['fetch', '--quiet', '--no-recurse-submodules', ...flags, 'origin', ...refs];
    return this.git.run(args, { online: true });
  }

  private find(name: string): Promise<string | undefined> {
    return this.git.attempt(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
  }
}
