import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Program } from '../../datalog/program.js';
import { type Answer, type Engine, type Profile, rejected, type RunOptions } from '../engine.js';
import { runProcess } from '../process.js';
import { Scratch } from '../scratch.js';
import type { Compiler, Source } from './compiler.js';
import { programFailure } from './failures.js';
import { isIncremental } from './hints.js';
import { profileOf } from './profile.js';
import { splitOptions } from './options.js';
import { COMMANDS_FILE, print } from './print.js';
import { readAnswer } from './read.js';

/** An executable takes about 20 MB. */
const MAX_EXECUTABLES = 48;

export class DdlogEngine implements Engine {
  readonly profile: Profile;
  private readonly scratch = new Scratch();
  /** The path of each source's executable, least recently used first. */
  private readonly executables = new Map<string, string>();
  private compiles = 0;

  constructor(private readonly compiler: Compiler) {
    this.profile = profileOf(compiler.version);
  }

  async run(program: Program, { timeoutMs, args = [], signal }: RunOptions): Promise<Answer> {
    const listing = print(program);
    const options = splitOptions([...listing.options, ...args]);
    const command = await this.executableOf({ text: listing.text, options: options.compiler }, signal);
    if (typeof command !== 'string') return command;

    const result = await runProcess({
      command,
      args: options.program,
      input: listing.files[COMMANDS_FILE],
      cwd: this.scratch.path,
      env: { RUST_BACKTRACE: '0' },
      timeoutMs,
      signal,
    });
    if (result.kind === 'exited')
      return result.code === 0 ? readAnswer(result.stdout, program) : programFailure(result.stderr, false);
    if (result.kind === 'crashed') return programFailure(result.message, true);
    // No reference program has bounded the work on the facts that it passed through.
    if (result.kind === 'timedOut' && !signal?.aborted && program.hints.some(isIncremental))
      return rejected('expected', 'a run of several transactions took too long');
    return result;
  }

  close(): Promise<void> {
    this.scratch.remove();
    return Promise.resolve();
  }

  private async executableOf(source: Source, signal?: AbortSignal): Promise<string | Answer> {
    const key = JSON.stringify(source);
    const path = this.executables.get(key) ?? join(this.scratch.path, `program-${this.compiles++}`);
    const failure = this.executables.delete(key) ? undefined : await this.compiler.compile(source, path, signal);
    if (failure) return failure;
    this.executables.set(key, path);
    for (const [oldest, file] of [...this.executables].slice(0, -MAX_EXECUTABLES)) {
      this.executables.delete(oldest);
      rmSync(file, { force: true });
    }
    return path;
  }
}
