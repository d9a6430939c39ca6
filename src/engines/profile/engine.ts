import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { split as splitWords } from 'shlex';
import { downstream } from '../../datalog/dependencies.js';
import type { Atom, Program } from '../../datalog/program.js';
import { headsOf, readsOf, repeatsVariable, writesOf } from '../../datalog/traverse.js';
import { messageOf, SetupError } from '../../support/errors.js';
import { type Answer, type Engine, type Listing, type Profile, rejected, type RunOptions } from '../engine.js';
import { type Exited, MAX_OUTPUT_BYTES, NOT_STARTED, runProcess } from '../process.js';
import { Scratch } from '../scratch.js';
import { Unreadable } from '../text.js';
import { type CommandParts, wordsOf } from './command.js';
import { complaintOf, failureOf } from './failure.js';
import { PersistentWorker } from './persistent-worker.js';
import { print } from './print.js';
import { answerFiles, readAnswer } from './read.js';
import type { Definition } from './schema.js';
import type { Source } from './source.js';

/** A run in a process of its own gets this many times the worker's start-up time, on top of its time limit. */
const START_UP_ALLOWANCE = 3;

/** Runs programs through a profile's worker if it has one, and else through its command. */
export class ProfileEngine implements Engine {
  private readonly scratch = new Scratch();
  private readonly worker: PersistentWorker | undefined;
  private factFiles: readonly string[] = [];

  constructor(
    private readonly source: Source,
    private readonly parts: CommandParts,
    readonly profile: Profile,
  ) {
    const { worker, answer } = source.definition;
    if (worker === undefined) return;
    const [words, cwd, place] = [wordsOf(worker, parts), this.scratch.path, source.at('worker')];
    this.worker = new PersistentWorker({ words, cwd, place, successCodes: answer['exit-codes'] });
  }

  async run(program: Program, options: RunOptions): Promise<Answer> {
    const { definition } = this.source;
    let listing: Listing;
    try {
      checkVariables(program, definition);
      // A switch overrides the hint of its name, since many engines refuse an option given twice.
      listing = print(
        { ...program, hints: program.hints.filter(({ name }) => name !== options.switchOff) },
        definition,
      );
    } catch (error) {
      return rejected('invalid', messageOf(error));
    }
    const stale = this.factFiles.filter((file) => !Object.hasOwn(listing.files, file));
    for (const file of [...stale, ...answerFiles(program, definition)])
      rmSync(join(this.scratch.path, file), { force: true });
    this.factFiles = Object.keys(listing.files);
    this.scratch.write(listing.files);

    const result = await this.execute(listing, options);
    if (result.kind === 'timedOut' && !options.signal?.aborted && mayNotTerminate(program))
      return rejected('expected', 'no answer in time, for a program with negation in a cycle');
    if (result.kind !== 'exited') return result;
    if (NOT_STARTED.includes(result.code) && !definition.answer['exit-codes'].includes(result.code))
      throw new SetupError(`${this.source.at('command')}: the command could not be run: ${complaintOf(result)}`);
    // A traceback names the worker's files. Where they lie on this machine is no use to the reader of a report.
    const stderr = result.stderr.replaceAll(`${this.parts.beside('.')}/`, './');
    const failure = failureOf({ ...result, stderr }, definition);
    // A worker may catch a panic and answer, but its engine is not to be trusted afterwards.
    if (failure?.kind === 'crashed' && !options.isolated) this.worker?.stop();
    const output = { stdout: result.stdout, file: (name: string) => this.readFile(name) };
    return failure ?? readAnswer(output, program, definition);
  }

  async close(): Promise<void> {
    await this.worker?.close();
    this.scratch.remove();
  }

  private async execute(listing: Listing, run: RunOptions): Promise<Exited | Answer> {
    const { signal, args: extra = [], switchOff, isolated } = run;
    const { command: template, switches } = this.source.definition;
    const options = [...listing.options, ...extra, ...splitWords(switches[switchOff ?? ''] ?? '')];
    if (this.worker && !isolated) return this.worker.ask({ program: listing.text, options }, run);

    const timeoutMs = run.timeoutMs + START_UP_ALLOWANCE * ((await this.worker?.startUpMs(signal)) ?? 0);
    const program = `program.${listing.extension}`;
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
 * The generator avoids the repeated variables that a profile rules out, but reduction may make one. An engine
 * might give such a rule another meaning rather than refuse it, so it never gets to see one.
 */
function checkVariables({ rules }: Program, { features }: Definition): void {
  const check = (atoms: readonly Atom[], place: string) => {
    if (atoms.some(repeatsVariable)) throw new Error(`the profile rules out one variable twice in ${place}`);
  };
  if (features['distinct-head-variables']) check(rules.flatMap(headsOf), 'a head');
  if (!features['repeated-variable'])
    check(
      rules.flatMap(readsOf).map(({ atom }) => atom),
      'an atom',
    );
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
