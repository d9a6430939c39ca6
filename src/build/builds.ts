import { isAbsolute, relative, sep } from 'node:path';
import { shortCommit } from '../support/commit.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { locate, runBuild } from './build.js';
import type { Change } from './change.js';
import type { Repository } from './repository.js';
import { WorkTree } from './work-tree.js';

export interface BuildSettings {
  readonly build?: string | undefined;
  readonly 'build-timeout': number;
  readonly 'engine-path'?: string | undefined;
  readonly 'base-engine-path'?: string | undefined;
}

/** The builds of the engine that one run needs. Each method gives the path to open the engine at. */
export class Builds {
  private base: Promise<string> | undefined;
  private readonly trees: WorkTree[] = [];

  constructor(
    readonly repository: Repository,
    private readonly change: Change,
    private readonly settings: BuildSettings,
    private readonly log: Log,
  ) {}

  /** Whether findings are to be compared with a base, be it usable or not. */
  get wantsBase(): boolean {
    const { occasion, target } = this.change;
    return occasion === 'review' || target !== undefined || this.settings['base-engine-path'] !== undefined;
  }

  async buildHead(): Promise<{ path: string | undefined; commit: string | undefined; folder: string }> {
    const { folder } = this.repository.git;
    const { head, holder } = this.change;
    if (head !== undefined && this.settings.build !== undefined) {
      const commit = await this.repository.commit(head, holder);
      const tree = this.newTree();
      return { path: await this.buildIn(tree, commit), commit, folder: tree.path };
    }
    await this.build(folder, 'the checkout');
    const path = locate(folder, this.settings['engine-path']);
    const isFromHere = this.settings.build !== undefined || isInside(folder, path);
    return { path, commit: head ?? (isFromHere ? await this.repository.head() : undefined), folder };
  }

  async buildBase(): Promise<string | undefined> {
    const given = this.settings['base-engine-path'];
    if (given !== undefined) return locate(this.repository.git.folder, given);
    this.requireRebuildable('There is no base to compare with', ', or set base-engine-path');
    return this.buildIn(this.newTree(), await this.baseCommit());
  }

  /** @throws SetupError unless other commits can be built without touching the build under test. */
  requireRebuildable(problem: string, alternative = ''): void {
    const { build, 'engine-path': path } = this.settings;
    if (build !== undefined && path !== undefined && !isAbsolute(path) && !/^(~|\.\.)\//.test(path)) return;
    throw new SetupError(`${problem}. Set build and an engine-path inside the checkout${alternative}.`);
  }

  baseCommit(): Promise<string> {
    return (this.base ??= this.findBase());
  }

  /** Empty where git cannot tell, since these only steer generation. */
  async changedFiles(): Promise<string[]> {
    const { head, holder, before, target } = this.change;
    if (before === undefined && target === undefined) return [];
    try {
      const to = head === undefined ? undefined : await this.repository.commit(head, holder);
      return await this.repository.changedFiles(await this.baseCommit(), to);
    } catch (error) {
      if (error instanceof SetupError) return [];
      throw error;
    }
  }

  newTree(): WorkTree {
    const tree = new WorkTree(this.repository);
    this.trees.push(tree);
    return tree;
  }

  async buildIn(tree: WorkTree, commit: string, signal?: AbortSignal): Promise<string | undefined> {
    await tree.checkOut(commit);
    await this.build(tree.path, `commit ${shortCommit(commit)}`, signal);
    const path = locate(tree.path, this.settings['engine-path']);
    // An engine on `PATH` would be the same one for every commit.
    if (path !== undefined && !isAbsolute(path)) {
      throw new SetupError(`The build left no ${path} in its checkout. Set engine-path to the file that it makes.`);
    }
    return path;
  }

  removeTrees(): void {
    for (const tree of this.trees.splice(0)) tree.remove();
  }

  private async build(folder: string, what: string, signal = this.repository.git.options.signal): Promise<void> {
    const { build: command, 'build-timeout': timeoutMs } = this.settings;
    if (command !== undefined) await runBuild(folder, what, { command, timeoutMs, log: this.log, signal });
  }

  private async findBase(): Promise<string> {
    const { repository } = this;
    const { head = 'HEAD', holder, before, target } = this.change;
    // After a forced push, the server may no longer have the commit before it.
    const previous = before === undefined ? undefined : await repository.commit(before).catch(() => undefined);
    if (previous !== undefined) return previous;
    if (target === undefined) throw new SetupError('The event names no commit to compare with. Set base.');
    const tip = await repository.commit(head, holder);
    const base = await repository.mergeBase(tip, await repository.commit(target));
    if (before !== undefined && base === tip) {
      throw new SetupError(`The commit before the push, ${shortCommit(before)}, is gone. Set base.`);
    }
    return base;
  }
}

function isInside(folder: string, path: string | undefined): boolean {
  if (path === undefined || !isAbsolute(path)) return false;
  const steps = relative(folder, path).split(sep);
  return steps[0] !== '..' && !steps.includes('node_modules');
}
