import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import type { Tuple } from '../datalog/values.js';

/** What an engine made of a program. Plain JSON. */
export type Answer =
  /** Every output of the program has an entry. */
  | { readonly kind: 'rows'; readonly rows: Readonly<Record<string, readonly Tuple[]>> }
  | { readonly kind: 'rejected'; readonly reason: Rejection; readonly message: string }
  /** A signal, a panic or a failed assertion. */
  | { readonly kind: 'crashed'; readonly message: string }
  | { readonly kind: 'timedOut' };

/**
 * - `expected`: an evaluation error on the engine's list, such as division by zero.
 * - `invalid`: a syntax or type error, which is our bug.
 * - `internal`: any other error, which is the engine's.
 * - `unreadable`: the output passed its cap, or holds a value that cannot be read without loss.
 * - `ambiguous`: the program has no model, or several.
 */
export const REJECTIONS = ['expected', 'invalid', 'internal', 'unreadable', 'ambiguous'] as const;
export type Rejection = (typeof REJECTIONS)[number];

export interface RunOptions {
  readonly timeoutMs: number;
  /** The maintainer's `engine-args`. */
  readonly args?: readonly string[];
  /** One of the profile's `switches`, to turn off for this run. */
  readonly switchOff?: string;
  /** Runs in a process that has seen no other program. It matters only to an engine that `sharesProcess`. */
  readonly isolated?: boolean;
  /** The answer only chooses what to look into, so an engine may build a slow program in a cheaper way than users do. */
  readonly draft?: boolean;
  /** Ends the run at once, which then answers `timedOut`. */
  readonly signal?: AbortSignal;
}

export interface Profile {
  readonly version: string;
  /** The kind of build, such as `32-bit` or `wasm`, or empty if there is one kind. Only like builds can show that a bug is fixed. */
  readonly build: string;
  readonly languages: readonly Language[];
  /** The optimisations that can be switched off one by one, for blame. */
  readonly switches: readonly string[];
  /** Features that a change bears on, by a glob of the engine's source files. */
  readonly aim: Readonly<Record<string, readonly string[]>>;
  /** The time limit of one run, if two seconds is too short. */
  readonly timeoutMs?: number;
  /** A run takes seconds, so every run that can be spared is. */
  readonly slow?: boolean;
  /** One process answers many programs and may leak state between them, so only `isolated` runs prove a bug. */
  readonly sharesProcess?: boolean;
}

/** One instance of a build. It takes one run at a time, and recovers from a crash by itself. */
export interface Engine {
  readonly profile: Profile;
  /** @throws SetupError only if the engine cannot be used at all. */
  run(program: Program, options: RunOptions): Promise<Answer>;
  /**
   * Repeats a run that crashed, and gives the names of its top frames in the engine's own code: at most eight,
   * innermost first. Undefined if they cannot be had, as with a stripped build or no debugger. It counts as a run.
   */
  stackOf?(program: Program, options: RunOptions): Promise<readonly string[] | undefined>;
  close(): Promise<void>;
}

/** A program as a person would give it to the engine. */
export interface Listing {
  readonly text: string;
  /** Without the dot. */
  readonly extension: string;
  /** The language tag for a Markdown fence. */
  readonly highlight: string;
  /** The command-line options that its hints stand for. */
  readonly options: readonly string[];
  /** Files that must lie in the working folder, by plain file name. */
  readonly files: Readonly<Record<string, string>>;
}

/** How an engine's programs are written. It needs no build, so reports render anywhere. */
export interface Syntax {
  /** @throws Error on a functor, hint or construct that the language lacks. */
  print(program: Program): Listing;
  /** Tuples of one of the program's relations, as facts in the engine's syntax. */
  printFacts(program: Program, relation: string, tuples: readonly Tuple[]): string;
  /** The shell command that runs a saved listing with the engine alone. */
  command(file: string, options: readonly string[]): string;
}

export interface OpenOptions {
  /** The `engine-path` setting, absolute or a bare name to find on `PATH`. */
  readonly path?: string;
}

export interface ParseOptions {
  readonly profile: Profile;
  /** Where the program's input files are. Default: beside the program. */
  readonly factsDir?: string;
}

export interface ParsedProgram {
  /** With the file's own hints and outputs. */
  readonly program: Program;
  /** The line in the file of each rule. */
  readonly lines: readonly number[];
}

/** Everything that crossrule knows about one engine. */
export interface Driver {
  /** As in the `engine` setting, unless a profile names itself. Findings and issues are kept under it. */
  readonly name: string;
  /** Other names that its findings and issues may have been kept under. */
  readonly formerNames?: readonly string[];
  /** As people write it. */
  readonly title: string;
  readonly syntax: Syntax;
  /** @throws SetupError if the build is missing, or is not this engine. */
  open(options: OpenOptions): Promise<Engine>;
  /** @throws Declined for what it cannot read or represent. */
  parse?(file: string, options: ParseOptions): Promise<ParsedProgram>;
  /** Where a profile file describes a feature, or `basics`, `syntax` or `answer`, as `file:line`. */
  locate?(feature: string): string | undefined;
  /** The key that `locate` points to, such as `syntax.negation`. */
  keyOf?(feature: string): string;
  /** The features that a profile file could describe and does not, each with the key that would. */
  readonly undescribed?: Readonly<Record<string, string>>;
}

export const rejected = (reason: Rejection, message: string): Answer => ({ kind: 'rejected', reason, message });
export const TIMED_OUT: Answer = { kind: 'timedOut' };
