import type { Program } from '../../datalog/program.js';
import { Declined, SetupError } from '../../support/errors.js';
import { type Answer, type Engine, type OpenOptions, type Profile, rejected, type RunOptions } from '../engine.js';
import { type Invocation, runProcess, VERSION_TIMEOUT_MS } from '../process.js';
import { Scratch } from '../scratch.js';
import { stackOfRun } from '../stack/stack.js';
import { AIM } from './aim.js';
import { mayExplode } from './cost.js';
import { datalog } from './datalog/format.js';
import { failureOf } from './failure.js';
import { type Format, lacking } from './format.js';
import { SWITCHES } from './hints.js';
import { smtlib } from './smtlib/format.js';

export const FORMATS = [datalog, smtlib];
const MEMORY_LIMIT = '-memory:2048';
/** The function that reports a broken invariant, after which Z3 exits with no signal. */
const NOTIFY_ASSERTION_VIOLATION = '_Z26notify_assertion_violationPKciS0_';

/** Most of a run goes to faulting in the tables that Z3 allocates at start-up, unless they lie in huge pages. */
const HEAP_BYTES = 32 * 1024 * 1024;
const MALLOC_TUNING = ['hugetlb=1', `mmap_threshold=${HEAP_BYTES}`, `top_pad=${HEAP_BYTES}`];
const ENVIRONMENT = { GLIBC_TUNABLES: MALLOC_TUNING.map((setting) => `glibc.malloc.${setting}`).join(':') };

export const formatOf = ({ language }: Program): Format =>
  FORMATS.find((format) => format.language.name === language) ?? lacking(`language ${language}`);

async function profileOf(command: string): Promise<Profile> {
  const result = await runProcess({ command, args: ['--version'], timeoutMs: VERSION_TIMEOUT_MS });
  const [, version, bits] = (result.kind === 'exited' && /^Z3 version (\S+) - (\d+) bit/m.exec(result.stdout)) || [];
  if (!version || !bits)
    throw new SetupError(`${command} is not Z3: --version gave no Z3 version. Set engine-path to the z3 executable.`);
  const languages = FORMATS.map((format) => format.language);
  return { version, build: `${bits}-bit`, languages, switches: SWITCHES, aim: AIM };
}

export const openZ3 = async ({ path = 'z3' }: OpenOptions): Promise<Engine> => new Z3(path, await profileOf(path));

class Z3 implements Engine {
  private readonly scratch = new Scratch();

  constructor(
    private readonly command: string,
    readonly profile: Profile,
  ) {}

  async run(program: Program, options: RunOptions): Promise<Answer> {
    const result = await runProcess(this.prepare(program, options));
    if (result.kind === 'timedOut' && !options.signal?.aborted && mayExplode(program))
      return rejected('expected', 'it ran out of time trying every value of its computed terms');
    if (result.kind !== 'exited') return result;
    try {
      return failureOf(result) ?? { kind: 'rows', rows: formatOf(program).read(result.stdout, program) };
    } catch (error) {
      if (error instanceof Declined) return rejected('unreadable', error.message);
      throw error;
    }
  }

  stackOf(program: Program, options: RunOptions): Promise<readonly string[] | undefined> {
    return stackOfRun({ ...this.prepare(program, options), stopAt: [NOTIFY_ASSERTION_VIOLATION] }, this.scratch);
  }

  /** Writes the program's file, and gives the command that runs it. */
  private prepare(program: Program, { timeoutMs, args = [], switchOff, signal }: RunOptions): Invocation {
    const format = formatOf(program);
    const { text, options } = format.print(program);
    const file = `program.${format.extension}`;
    this.scratch.write({ [file]: text });
    const switches = switchOff === undefined ? [] : [`fp.${switchOff}=false`];
    return {
      command: this.command,
      args: [...format.flags, MEMORY_LIMIT, ...options, ...args, ...switches, file],
      cwd: this.scratch.path,
      env: ENVIRONMENT,
      timeoutMs,
      signal,
    };
  }

  close(): Promise<void> {
    this.scratch.remove();
    return Promise.resolve();
  }
}
