import type { Program } from '../../datalog/program.js';
import type { FloatBits } from '../../datalog/values.js';
import { SetupError } from '../../support/errors.js';
import { shellCommand } from '../../support/shell.js';
import type { Answer, Engine, OpenOptions, Profile, RunOptions } from '../engine.js';
import { Launcher, type Place } from '../launcher.js';
import { runProcess, VERSION_TIMEOUT_MS } from '../process.js';
import { Scratch } from '../scratch.js';
import { stackOfRun } from '../stack/stack.js';
import { compileScriptOf, runDraft } from './draft.js';
import { BAD_OPTION, classifyFailure } from './errors.js';
import { languageFor } from './language.js';
import { BASE_OPTIONS, mergeOptions, profilingOptions } from './options.js';
import { AIM, SWITCHES } from './passes.js';
import { type Printer, printerFor } from './print.js';
import { QUOTED_OUTPUT, readOutput } from './read-output.js';

const PROGRAM_FILE = 'program.dl';
/** Added to a compiled run's limit, which is meant for the evaluation and not for the C++ compiler. */
const COMPILE_MS = 600_000;

const compiles = (args: readonly string[]) => args.some((arg) => arg.startsWith('--compile') || arg === '-C');

export async function openSouffle({ path = 'souffle' }: OpenOptions): Promise<Engine> {
  const result = await runProcess({ command: path, args: ['--version'], timeoutMs: VERSION_TIMEOUT_MS });
  const banner = result.kind === 'exited' ? result.stdout + result.stderr : '';
  const wordSize = /^Word size: (32|64) bits/m.exec(banner)?.[1];
  if (wordSize === undefined || !/souffl/i.test(banner)) {
    throw new SetupError(
      `${path} is not a working Soufflé: its --version gives no word size. ` +
        'Set engine-path to the souffle executable, version 2.4 or later.',
    );
  }
  // A build from a checkout without tags has a blank version.
  const version = /^Version: *(\S+)/m.exec(banner)?.[1] ?? 'unknown';
  return new Souffle(path, version, wordSize === '64' ? 64 : 32);
}

export class Souffle implements Engine {
  readonly profile: Profile;
  private readonly scratch = new Scratch();
  /** Idle threads would spin on the other jobs' cores, and a killed compiler leaves its files behind. */
  private readonly env = { OMP_WAIT_POLICY: 'passive', TMPDIR: this.scratch.path };
  private readonly launcher: Pick<Launcher, 'run' | 'close'>;

  /** @param launcherIn Gives what starts the runs in a folder. Tests pass one that replays recorded runs. */
  constructor(
    private readonly path: string,
    version: string,
    private readonly bits: FloatBits,
    launcherIn = (place: Place): Pick<Launcher, 'run' | 'close'> => new Launcher(place),
  ) {
    this.launcher = launcherIn({ cwd: this.scratch.path, env: this.env });
    this.profile = { version, build: `${bits}-bit`, languages: [languageFor(bits)], switches: SWITCHES, aim: AIM };
  }

  async run(program: Program, options: RunOptions): Promise<Answer> {
    const { args = [] } = options;
    const printer = printerFor(program);
    const commandLine = this.prepare(printer, options);
    const result =
      (await this.failedProfiling(commandLine, options))?.result ?? (await this.launch(commandLine, options));

    if (result.kind === 'exited' && result.code === 0) return readOutput(result.stdout, program, this.bits, printer);
    if (result.kind !== 'exited' && result.kind !== 'crashed') return result;
    const stderr = result.kind === 'exited' ? result.stderr : result.message;
    const complaint = BAD_OPTION.exec(stderr)?.[0];
    if (complaint !== undefined && args.length > 0)
      throw new SetupError(`Soufflé refuses the engine-args ${shellCommand(args)}. ${complaint}`);
    // A launcher script reports its child's signal as 128 plus the signal's number.
    return classifyFailure(stderr, result.kind === 'crashed' || result.code > 128, program);
  }

  async stackOf(program: Program, options: RunOptions): Promise<readonly string[] | undefined> {
    const { timeoutMs, signal } = options;
    const commandLine = this.prepare(printerFor(program), options);
    // A compiled program runs in a child process, which the debugger does not follow.
    if (compiles(commandLine)) return undefined;
    const args = (await this.failedProfiling(commandLine, options))?.args ?? commandLine;
    return stackOfRun({ command: this.path, args, env: this.env, timeoutMs, signal }, this.scratch);
  }

  /** Makes the profile that the command line needs, if any. Gives that run if it did not end well. */
  private async failedProfiling(commandLine: readonly string[], options: RunOptions) {
    const args = profilingOptions(commandLine);
    if (!args) return undefined;
    const result = await this.launch(args, options);
    return result.kind === 'exited' && result.code === 0 ? undefined : { args, result };
  }

  private launch(args: readonly string[], { timeoutMs, signal, draft }: RunOptions) {
    const limit = timeoutMs + (compiles(args) ? COMPILE_MS : 0);
    const start = (command: string, own: readonly string[]) =>
      this.launcher.run({ command, args: own, timeoutMs: limit, signal });
    const script = draft && args.includes('--compile') ? compileScriptOf(this.path) : undefined;
    return script
      ? runDraft({ souffle: this.path, script, scratch: this.scratch }, args, start)
      : start(this.path, args);
  }

  /** Writes the program's files, and gives the arguments that run it. */
  private prepare(printer: Printer, { args = [], switchOff }: RunOptions): string[] {
    const listing = printer.listing(QUOTED_OUTPUT);
    this.scratch.write({ ...listing.files, [PROGRAM_FILE]: listing.text });
    const off = switchOff === undefined ? [] : [`--disable-transformers=${switchOff}`];
    return [...BASE_OPTIONS, ...mergeOptions([...listing.options, ...args, ...off]), PROGRAM_FILE];
  }

  close(): Promise<void> {
    this.launcher.close();
    this.scratch.remove();
    return Promise.resolve();
  }
}
