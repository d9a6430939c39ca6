import { isAbsolute, relative, sep } from 'node:path';
import { shortCommit } from '../support/commit.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';
import { locate, runBuild, type BuildOptions } from './build.js';
import { BuildCache } from './build-cache.js';
import { lendScripts, missingFiles, scriptsOf } from './build-script.js';
import type { Change } from './change.js';
import type { Repository } from './repository.js';
import { WorkTree } from './work-tree.js';

export interface BuildSettings {
  readonly build?: string | undefined;
  readonly 'build-cache'?: readonly string[];
  readonly 'build-timeout': number;
  readonly 'engine-path'?: string | undefined;
  readonly 'base-engine-path'?: string | undefined;
}

/** Whether other commits can be built without touching the build under test. */
export const canRebuild = ({ build, 'engine-path': path }: BuildSettings): boolean =>
  build !== undefined && path !== undefined && !isAbsolute(path) && !/^(~|\.\.)\//.test(path);

/** A build that succeeded, and how long it took. */
export interface BuildTime {
  /** Such as "the base (1a2b3c4d5)". */
  readonly what: string;
  readonly seconds: number;
}

export const buildTimeText = ({ what, seconds }: BuildTime): string => `Built ${what} in ${seconds.toFixed(1)} s.`;

/** The builds of the engine that one run needs. Each method gives the path to open the engine at. */
export class Builds {
  private base: Promise<string> | undefined;
  private basePath: Promise<string | undefined> | undefined;
  /** The head's commit, once it has been built in a tree of its own. */
  private builtHead: string | undefined;
  private readonly trees: WorkTree[] = [];
  private readonly cache: BuildCache;

  constructor(
    readonly repository: Repository,
    private readonly change: Change,
    private readonly settings: BuildSettings,
    private readonly log: Log,
    private readonly onBuilt?: (time: BuildTime) => void,
  ) {
    this.cache = new BuildCache(repository.git.folder, settings['build-cache'] ?? [], log);
  }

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
      const path = await this.buildAs('the head', tree, commit);
      this.builtHead = commit;
      return { path, commit, folder: tree.path };
    }
    if (this.settings.build !== undefined) await this.timed('the checkout', () => this.build(folder, 'the checkout'));
    const path = locate(folder, this.settings['engine-path']);
    const isFromHere = this.settings.build !== undefined || isInside(folder, path);
    return { path, commit: head ?? (isFromHere ? await this.repository.head() : undefined), folder };
  }

  async buildBase(): Promise<string | undefined> {
    const given = this.settings['base-engine-path'];
    if (given !== undefined) return locate(this.repository.git.folder, given);
    this.requireRebuildable('There is no base to compare with', ', or set base-engine-path');
    const commit = await this.baseCommit();
    return (this.basePath ??= this.buildAs('the base', this.newTree(), commit));
  }

  /** @throws SetupError unless {@link canRebuild} holds. */
  requireRebuildable(problem: string, alternative = ''): void {
    if (canRebuild(this.settings)) return;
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
    const tree = new WorkTree(this.repository, this.log);
    this.trees.push(tree);
    return tree;
  }

  /** Builds any commit, as bisection does. */
  buildIn(tree: WorkTree, commit: string, signal?: AbortSignal): Promise<string | undefined> {
    return this.buildAs('a commit', tree, commit, signal);
  }

  /**
   * Leaves the head's `build-cache` in the user's checkout. No engine may be running any more.
   * A checkout whose files differ gets nothing: its own next build would take the newer output for up to date.
   */
  async keepCache(): Promise<void> {
    if (this.builtHead === undefined || !this.settings['build-cache']?.length) return;
    const differing = await this.repository.changedFiles(this.builtHead).catch(() => undefined);
    if (differing?.length === 0) await this.cache.keep();
    else this.log.info("The head's build-cache is not kept, since the checkout's files differ from the head's.");
  }

  removeTrees(): void {
    for (const tree of this.trees.splice(0)) tree.remove();
  }

  private async buildAs(
    role: 'the head' | 'the base' | 'a commit',
    tree: WorkTree,
    commit: string,
    signal?: AbortSignal,
  ) {
    const name = `commit ${shortCommit(commit)}`;
    await this.timed(`${role} (${shortCommit(commit)})`, async () => {
      await tree.checkOut(commit);
      const missing = await this.supplyScripts(tree, name);
      const remedy =
        missing.length > 0 && role === 'the head'
          ? `It has no ${missing.join(' or ')}, so it may be older than the build's set-up. Rebase the branch`
          : undefined;
      await this.cache.use(tree, () => this.build(tree.path, name, { remedy, ...(signal && { signal }) }));
    });
    const path = locate(tree.path, this.settings['engine-path']);
    // An engine on `PATH` would be the same one for every commit.
    if (path !== undefined && !isAbsolute(path)) {
      throw new SetupError(`The build left no ${path} in its checkout. Set engine-path to the file that it makes.`);
    }
    return path;
  }

  /**
   * Lets a commit from before the build script be built, such as the base of the pull request that adds the script.
   * @returns Every file that the build command names and the commit lacks.
   */
  private async supplyScripts(tree: WorkTree, name: string): Promise<string[]> {
    const { build = '' } = this.settings;
    const { git } = this.repository;
    const missing = await missingFiles(build, git, tree.path);
    const scripts = scriptsOf(build).filter((path) => missing.includes(path));
    await lendScripts(scripts, git.folder, tree.path);
    for (const path of scripts) this.log.warn(`There is no ${path} in ${name}, so it is built with the checkout's.`);
    return missing;
  }

  private async build(folder: string, what: string, options: Pick<BuildOptions, 'signal' | 'remedy'> = {}) {
    const { build: command, 'build-timeout': timeoutMs } = this.settings;
    const { signal } = this.repository.git.options;
    if (command !== undefined) await runBuild(folder, what, { command, timeoutMs, log: this.log, signal, ...options });
  }

  private async timed(what: string, build: () => Promise<void>): Promise<void> {
    const start = performance.now();
    await build();
    const time = { what, seconds: (performance.now() - start) / 1000 };
    this.log.info(buildTimeText(time));
    this.onBuilt?.(time);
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
