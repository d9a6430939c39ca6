import { existsSync } from 'node:fs';
import { copyFile, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { SetupError } from '../../support/errors.js';
import { type Answer, rejected, TIMED_OUT } from '../engine.js';
import { type Exited, type Invocation, runProcess, VERSION_TIMEOUT_MS } from '../process.js';
import { cargoFailure, compilerFailure } from './failures.js';
import { inWorkspace } from './workspace.js';

/** The first compile also builds every dependency. */
const COMPILE_TIMEOUT_MS = 30 * 60_000;

const CARGO_ARGS = [
  ...['build', '--release', '--bin=program_cli', '--no-default-features', '--features=command-line'],
  ...['--target-dir=target', '--message-format=json-render-diagnostics,json-diagnostic-short'],
];
const CARGO_ENV = {
  // The release profile, for its arithmetic, but unoptimised: the programs are tiny and run once or twice.
  CARGO_PROFILE_RELEASE_OPT_LEVEL: '0',
  // Otherwise one worker's panic can leave the others waiting, which would look like a hang.
  CARGO_PROFILE_RELEASE_PANIC: 'abort',
};

export interface Source {
  readonly text: string;
  /** For `ddlog`. */
  readonly options: readonly string[];
}

/** Turns a program into an executable, through `ddlog` and then Cargo. */
export class Compiler {
  private constructor(
    private readonly command: string,
    readonly version: string,
  ) {}

  static async open(command: string): Promise<Compiler> {
    const version = /^DDlog v?(\S+)/.exec(await versionOf(command))?.[1];
    if (!version) throw new SetupError(`${command} is not DDlog: --version does not say so. Check engine-path.`);
    if (!(await versionOf('cargo').catch(() => '')))
      throw new SetupError('DDlog compiles each program with Cargo, which does not run. Install a Rust toolchain.');
    return new Compiler(command, version);
  }

  /** @returns undefined once the executable is at `destination`, else the answer to the program. */
  async compile(source: Source, destination: string, signal?: AbortSignal): Promise<Answer | undefined> {
    const failure = await inWorkspace(signal, (folder) => this.build(source, folder, destination, signal));
    if (signal?.aborted) return TIMED_OUT;
    // Compile time is never a hang.
    return failure?.kind === 'timedOut' ? rejected('expected', 'compiling took too much time or memory') : failure;
  }

  private async build({ text, options }: Source, folder: string, destination: string, signal?: AbortSignal) {
    const step = (invocation: Omit<Invocation, 'timeoutMs'>): Promise<Exited | Answer> =>
      runProcess({ ...invocation, timeoutMs: COMPILE_TIMEOUT_MS, signal });

    await writeFile(join(folder, 'program.dl'), text);
    const home = homeOf(this.command);
    const translated = await step({
      command: this.command,
      args: ['-i', 'program.dl', '--no-staticlib', ...options],
      cwd: folder,
      // The compiler reads its source in the locale's encoding.
      env: { LC_ALL: 'C.UTF-8', ...(home ? { DDLOG_HOME: resolve(home) } : {}) },
    });
    if (translated.kind !== 'exited') return translated;
    if (translated.code !== 0) return compilerFailure(translated.stderr);

    const built = await step({
      command: 'cargo',
      args: CARGO_ARGS,
      cwd: join(folder, 'program_ddlog'),
      env: CARGO_ENV,
    });
    if (built.kind === 'crashed') return cargoFailure(built.message);
    if (built.kind !== 'exited') return built;
    // A configured build target moves the executable, so Cargo is asked where it is.
    const executable = /"executable":(".+?"),"/.exec(built.stdout)?.[1];
    if (built.code !== 0 || !executable) return cargoFailure(built.stderr);
    await copyFile(JSON.parse(executable) as string, destination);
    return undefined;
  }
}

async function versionOf(command: string): Promise<string> {
  const result = await runProcess({ command, args: ['--version'], timeoutMs: VERSION_TIMEOUT_MS });
  return result.kind === 'exited' && result.code === 0 ? result.stdout : '';
}

/** A build inside a checkout or a release takes that one's library, so that two builds never share one. */
function homeOf(command: string): string | undefined {
  for (let folder = dirname(command); isAbsolute(folder) && folder !== dirname(folder); folder = dirname(folder))
    if (existsSync(join(folder, 'lib', 'ddlog_std.dl'))) return folder;
  return process.env['DDLOG_HOME'];
}
