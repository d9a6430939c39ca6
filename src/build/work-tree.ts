import { existsSync } from 'node:fs';
import { copyFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Scratch } from '../engines/scratch.js';
import { Git } from './git.js';
import type { Repository } from './repository.js';

/**
 * A temporary checkout to build in. It is a repository of its own that borrows the user's objects,
 * since one made by `git worktree` would share their configuration, and with it any token kept there.
 */
export class WorkTree {
  private readonly scratch = new Scratch(process.env['RUNNER_TEMP']);
  readonly path = this.scratch.path;
  private readonly git: Git;

  constructor(private readonly source: Repository) {
    this.git = new Git(this.path, source.git.options);
  }

  /** Untracked files stay, so that the next build in this tree can be incremental. */
  async checkOut(commit: string): Promise<void> {
    if (!existsSync(join(this.path, '.git'))) await this.initialise();
    // Run from the source, which knows where to fetch the files that a partial clone lacks.
    await this.source.git.run(
      [
        '--work-tree',
        this.path,
        'read-tree',
        '-u',
        '--reset',
        '--no-sparse-checkout',
        '--no-recurse-submodules',
        commit,
      ],
      { env: { GIT_INDEX_FILE: join(this.path, '.git/index') }, online: true },
    );
    await this.git.run(['update-ref', '--no-deref', 'HEAD', commit]);
    if (existsSync(join(this.path, '.gitmodules'))) {
      await this.git.run(['submodule', 'update', '--quiet', '--init', '--recursive', '--force'], { online: true });
    }
  }

  remove(): void {
    this.scratch.remove();
  }

  private async initialise(): Promise<void> {
    const source = this.source.git;
    const sourceFile = async (name: string) =>
      resolve(source.folder, await source.run(['rev-parse', '--git-path', name]));
    await this.git.run(['init', '--quiet']);
    await writeFile(join(this.path, '.git/objects/info/alternates'), `${await sourceFile('objects')}\n`);
    const shallow = await sourceFile('shallow');
    if (existsSync(shallow)) await copyFile(shallow, join(this.path, '.git/shallow'));

    const tags = await source.lines(['for-each-ref', '--format=create %(refname) %(objectname)', 'refs/tags']);
    await this.git.run(['update-ref', '--stdin'], { input: tags.map((line) => `${line}\n`).join('') });
    // Submodules may be given relative to it.
    const origin = await source.attempt(['config', 'remote.origin.url']);
    if (origin) await this.git.run(['config', 'remote.origin.url', origin.replace(/^(https?:\/\/)[^/]*@/, '$1')]);
  }
}
