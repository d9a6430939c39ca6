import { accessSync, constants, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { split as splitWords } from 'shlex';
import { downstream } from '../../datalog/dependencies.js';
import type { Program } from '../../datalog/program.js';
import { readsOf, writesOf } from '../../datalog/traverse.js';
import { messageOf, SetupError } from '../../support/errors.js';
import { type Answer, type Engine, type Listing, type Profile, rejected, type RunOptions } from '../engine.js';
import { MAX_OUTPUT_BYTES, NOT_STARTED, runProcess, VERSION_TIMEOUT_MS } from '../process.js';
import { Scratch } from '../scratch.js';
import { Unreadable } from '../text.js';
import { type CommandParts, pathsIn, startsAtProfile, wordsOf } from './command.js';
import { complaintOf, failureOf } from './failure.js';
import { languageOf } from './language.js';
import { print } from './print.js';
import { answerFiles, readAnswer } from './read.js';
import type { Source } from './source.js';

/** @param folder Where the profile lies, absolute. */
export async function openEngine(source: Source, folder: string, path?: string): Promise<Engine> {
  const { definition } = source;
  const beside = (relative: string) => resolve(folder, relative);
  const usual = definition['engine-path'];
  const engine = path ?? (startsAtProfile(usual) ? beside(usual) : usual);
  if (!isFound(engine, definition.command)) {
    const where = path === undefined ? `${source.at('engine-path')}: ` : '';
    throw new SetupError(`${where}Cannot run ${engine}: it was not found. Install it, or set engine-path.`);
  }
  for (const key of ['command', 'version'] as const) {
    const missing = pathsIn(definition[key] ?? '').find((relative) => !existsSync(beside(relative)));
    if (missing) throw new SetupError(`${source.at(key)}: ${key}: there is no ${missing} beside the profile.`);
  }
  const parts = { engine, beside };
  return new ProfileEngine(source, parts, {
    version: await versionOf(source, parts),
    build: `${definition.types.number.bits}-bit`,
    languages: [languageOf(definition)],
    switches: Object.keys(definition.switches),
    aim: definition.aim,
    ...(definition.timeout && { timeoutMs: definition.timeout * 1000 }),
  });
}

/** Where the command only passes it on, the engine may be a jar or a script, and need not be executable. */
function isFound(engine: string, command: string): boolean {
  if (engine.includes('/')) return existsSync(engine);
  if (splitWords(command)[0] !== '{engine}') return true;
  return (process.env['PATH'] ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, engine), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

async function versionOf(source: Source, parts: CommandParts): Promise<string> {
  const { version, title } = source.definition;
  if (version === undefined) return 'unknown';
  const [command = '', ...args] = wordsOf(version, parts);
  const result = await runProcess({ command, args, timeoutMs: VERSION_TIMEOUT_MS });
  if (result.kind !== 'exited' || result.code !== 0) {
    const cause = result.kind === 'exited' ? `exit code ${result.code}\n${complaintOf(result)}` : result.kind;
    throw new SetupError(
      `${source.at('version')}: ${title} did not tell its version. Check engine-path (${parts.engine}): ${cause}`,
    );
  }
  const banner = (result.stdout.trim() || result.stderr.trim()).slice(0, 200);
  // A banner may open with a name or a ruled line.
  return (/\d+\.\d[\w.+-]*/.exec(banner) ?? /^.*\d.*/.exec(banner))?.[0].trim() ?? 'unknown';
}

class ProfileEngine implements Engine {
  private readonly scratch = new Scratch();

  constructor(
    private readonly source: Source,
    private readonly parts: CommandParts,
    readonly profile: Profile,
  ) {}

  async run(program: Program, options: RunOptions): Promise<Answer> {
    const { definition } = this.source;
    let listing: Listing;
    try {
      // A switch overrides the hint of its name, since many engines refuse an option given twice.
      listing = print(
        { ...program, hints: program.hints.filter(({ name }) => name !== options.switchOff) },
        definition,
      );
    } catch (error) {
      return rejected('invalid', messageOf(error));
    }
    for (const file of answerFiles(program, definition)) rmSync(join(this.scratch.path, file), { force: true });

    const result = await this.execute(listing, options);
    if (result.kind === 'timedOut' && !options.signal?.aborted && mayNotTerminate(program))
      return rejected('expected', 'no answer in time, for a program with negation in a cycle');
    if (result.kind !== 'exited') return result;
    if (NOT_STARTED.includes(result.code) && !definition.answer['exit-codes'].includes(result.code))
      throw new SetupError(`${this.source.at('command')}: the command could not be run: ${complaintOf(result)}`);
    const output = { stdout: result.stdout, file: (name: string) => this.readFile(name) };
    return failureOf(result, definition) ?? readAnswer(output, program, definition);
  }

  close(): Promise<void> {
    this.scratch.remove();
    return Promise.resolve();
  }

  private execute(listing: Listing, { timeoutMs, signal, args: extra = [], switchOff }: RunOptions) {
    const { command: template, switches } = this.source.definition;
    const program = `program.${listing.extension}`;
    const options = [...listing.options, ...extra, ...splitWords(switches[switchOff ?? ''] ?? '')];
    const [command = '', ...args] = wordsOf(template, { ...this.parts, options, program });
    const invocation = { command, args, timeoutMs, signal, cwd: this.scratch.path };
    if (!template.includes('{program}')) return runProcess({ ...invocation, input: listing.text });
    this.scratch.write({ [program]: listing.text });
    return runProcess(invocation);
  }

  private readFile(name: string): string | undefined {
    const path = join(this.scratch.path, name);
    const info = statSync(path, { throwIfNoEntry: false });
    if (!info?.isFile()) return undefined;
    if (info.size > MAX_OUTPUT_BYTES) throw new Unreadable(`${name} passed ${MAX_OUTPUT_BYTES} bytes`);
    return readFileSync(path, 'utf8');
  }
}

/**
 * A grounder must take whatever hangs on a cycle through negation as possibly true. Its work can
 * then be endless although the one model is small, so a timeout says nothing against the engine.
 */
function mayNotTerminate(program: Program): boolean {
  return program.rules.some((rule) => {
    const after = downstream(program, writesOf(rule));
    return readsOf(rule).some(({ atom, sign }) => sign === 'negated' && after.has(atom.relation));
  });
}
