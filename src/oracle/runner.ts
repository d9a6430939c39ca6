import { prune } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import type { Answer, Engine, Profile } from '../engines/engine.js';
import { hasSlowHint } from '../semantics/hints.js';
import { Unsound } from '../semantics/unsound.js';
import { messageOf, SetupError } from '../support/errors.js';
import type { Exchange } from './case.js';

const TIMEOUT_MS = 2000;
const SLOW_HINT_TIMEOUT_MS = 600_000;
/** A debugger takes a while to load a large build. */
const DEBUGGER_TIMEOUT_MS = 20_000;

/** The time box ended, or the user did. */
export class Interrupted extends Error {}

/** The result, or `undefined` if the time box ended first. */
export async function inTime<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Interrupted) return undefined;
    throw error;
  }
}

export type Side = 'reference' | 'optimized';

export interface RunnerOptions {
  readonly signal?: AbortSignal | undefined;
  /** Awaited before each run. */
  readonly ready?: () => Promise<void> | undefined;
  readonly onRun?: (side: Side, seconds: number, exchange: Exchange) => void;
  /** Multiplies the time limit. A reference program never gets less than the usual one. */
  readonly patience?: number;
  /** Gives each program a process of its own, on an engine that would share one. */
  readonly isolated?: boolean;
  /** Lets the engine build a slow program cheaply. Triage never has this. */
  readonly draft?: boolean;
  /** Reference programs' answers by their text. Worth it where many programs share them, as in reduction. */
  readonly cache?: Map<string, Answer>;
  /** Answers a reference program in the engine's place, where it can. Triage never has this. */
  readonly predict?: (program: Program) => Answer | undefined;
}

/** Only the types in use count, since slicing drops the others. */
const keyOf = (program: Program) =>
  JSON.stringify([program.language, prune(program).types, program.relations, program.rules, program.outputs]);

/** A cache that starts with the rows of earlier runs. */
export const cacheOf = (runs: readonly Exchange[]): Map<string, Answer> =>
  new Map(runs.flatMap(({ program, answer }) => (answer.kind === 'rows' ? [[keyOf(program), answer] as const] : [])));

/** A driver threw while it printed a program or read its answer. That says nothing about the engine. */
export class DriverFault extends Unsound {
  constructor(readonly detail: string) {
    super(`what crossrule cannot run (${detail})`);
  }
}

function asDriverFault(error: unknown): never {
  throw error instanceof SetupError ? error : new DriverFault(messageOf(error));
}

/** Runs programs on an engine, within time limits. */
export class Runner {
  constructor(
    private readonly engine: Engine,
    private readonly options: RunnerOptions = {},
  ) {}

  get profile(): Profile {
    return this.engine.profile;
  }

  /** Whether every further run would throw {@link Interrupted}. */
  get isInterrupted(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  with(options: RunnerOptions, engine = this.engine): Runner {
    return new Runner(engine, { ...this.options, ...options });
  }

  languageOf(program: Program): Language {
    const language = this.profile.languages.find(({ name }) => name === program.language);
    if (!language) throw new Unsound('a language that this engine lacks');
    return language;
  }

  /** The answer that may stand in for a reference program's run, if there is one. */
  predict(program: Program): Answer | undefined {
    return this.options.predict?.(program);
  }

  async reference(program: Program): Promise<Answer> {
    const { cache } = this.options;
    if (!cache) return this.run('reference', program, {});
    const key = keyOf(program);
    const answer = cache.get(key) ?? (await this.run('reference', program, {}));
    cache.set(key, answer);
    return answer;
  }

  optimized(program: Program, args: readonly string[], switchOff?: string): Promise<Answer> {
    return this.run('optimized', program, { args, switchOff });
  }

  /** The top frames of a run that crashes, if the engine can give them. */
  async stackOf(program: Program, args: readonly string[]): Promise<readonly string[] | undefined> {
    const { signal, ready } = this.options;
    await ready?.();
    if (signal?.aborted) throw new Interrupted();
    return this.engine.stackOf?.(program, { args, signal, timeoutMs: DEBUGGER_TIMEOUT_MS });
  }

  private async run(side: Side, program: Program, extra: { args?: readonly string[]; switchOff?: string }) {
    const { signal, ready, onRun, isolated, draft, patience = 1 } = this.options;
    await ready?.();
    const slow = hasSlowHint(program, this.languageOf(program));
    const factor = side === 'reference' ? Math.max(1, patience) : patience;
    const timeoutMs = slow ? SLOW_HINT_TIMEOUT_MS : (this.profile.timeoutMs ?? TIMEOUT_MS) * factor;
    const start = performance.now();
    const answer = signal?.aborted
      ? undefined
      : await this.engine.run(program, { ...extra, timeoutMs, signal, isolated, draft }).catch(asDriverFault);
    if (!answer || signal?.aborted) throw new Interrupted();
    onRun?.(side, (performance.now() - start) / 1000, { program, answer });
    if (slow && answer.kind === 'timedOut') throw new Unsound('a slow compilation');
    return answer;
  }
}
