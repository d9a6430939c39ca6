import { shortCommit } from '../support/commit.js';
import { messageOf, SetupError } from '../support/errors.js';
import { Git, type GitOptions } from './git.js';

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
    if ((await this.head()) === undefined) {
      throw new SetupError(`${this.git.folder} is not a git checkout. Check out the engine's repository first.`);
    }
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

  async mergeBase(one: string, other: string): Promise<string> {
    const base = await this.git.attempt(['merge-base', one, other]);
    if (base === undefined)
      throw new SetupError(`${shortCommit(one)} and ${shortCommit(other)} share no history in this checkout.`);
    return base;
  }

  /** @param to Default: the files as they are now. */
  async changedFiles(from: string, to?: string): Promise<string[]> {
    const range = to === undefined ? [from] : [from, to];
    const names = await this.git.run(['diff', '--name-only', '--no-renames', '-z', ...range, '--']);
    return names.split('\0').filter(Boolean);
  }

  async subject(commit: string): Promise<string> {
    return this.git.run(['log', '-1', '--format=%s', commit]);
  }

  /** Merge bases need the history, and builds that call `git describe` need the tags too. */
  private completeHistory(): Promise<unknown> {
    return (this.history ??= this.git
      .run(['rev-parse', '--is-shallow-repository'])
      .then((shallow) => (shallow === 'true' ? this.fetch(['--unshallow', '--tags']) : undefined))
      // The commits at hand may be enough; if not, the step that needs another one says so.
      .catch(() => undefined));
  }

  private fetch(flags: readonly string[], ...refs: string[]): Promise<string> {
    const args = ['fetch', '--quiet', '--no-recurse-submodules', ...flags, '--end-of-options', 'origin', ...refs];
    return this.git.run(args, { online: true });
  }

  private find(name: string): Promise<string | undefined> {
    return this.git.attempt(['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]);
  }
}
