declare const PRIMITIVES: readonly [
	"number",
	"unsigned",
	"float",
	"symbol",
	"bool",
	"list",
	"any"
];
type Primitive = (typeof PRIMITIVES)[number];
type Type = Primitive | `type:${string}`;
type TypeDeclaration = {
	readonly kind: "subtype";
	readonly name: string;
	readonly of: Type;
}
/** With one member, an alias. */
 | {
	readonly kind: "union";
	readonly name: string;
	readonly members: readonly Type[];
} | {
	readonly kind: "record";
	readonly name: string;
	readonly fields: readonly Type[];
} | {
	readonly kind: "adt";
	readonly name: string;
	readonly branches: readonly BranchDeclaration[];
}
/** A finite sort. Its values are `unsigned` below `size`, or symbols. */
 | {
	readonly kind: "domain";
	readonly name: string;
	readonly size: number;
}
/** Its values are `unsigned`. */
 | {
	readonly kind: "bitvector";
	readonly name: string;
	readonly bits: number;
};
interface BranchDeclaration {
	readonly name: string;
	readonly fields: readonly Type[];
}
type Value = Scalar | Null | List | Branch;
interface Scalar {
	readonly kind: "number" | "unsigned" | "float" | "symbol" | "bool";
	/** Decimal for integers. For floats, see {@link float}. `true` or `false` for booleans. */
	readonly text: string;
}
interface Null {
	readonly kind: "null";
}
interface List {
	readonly kind: "list";
	readonly items: readonly Value[];
}
interface Branch {
	readonly kind: "branch";
	readonly name: string;
	readonly items: readonly Value[];
}
type Tuple = readonly Value[];
type FloatBits = 32 | 64;
/**
 * The one program representation: immutable and plain JSON. Names of relations, variables,
 * types and branches match {@link IDENTIFIER}; a parser renames those that do not.
 */
export interface Program {
	/** The name of one of the engine's languages. */
	readonly language: string;
	readonly types: readonly TypeDeclaration[];
	readonly relations: readonly Relation[];
	readonly rules: readonly Rule[];
	readonly outputs: readonly string[];
	readonly hints: readonly Hint[];
}
interface Relation {
	readonly name: string;
	readonly columns: readonly Type[];
	/** Any relation may have facts, rules, both or neither. */
	readonly facts: readonly Tuple[];
	/** Closed under reflexivity, symmetry and transitivity. */
	readonly equivalence?: boolean;
	/** Choice domains, each a list of column positions. */
	readonly choice?: readonly (readonly number[])[];
	/** Only for an output that no rule reads. */
	readonly limit?: Limit;
}
interface Limit {
	readonly order: readonly {
		readonly column: number;
		readonly descending: boolean;
	}[];
	readonly offset?: number;
	readonly count?: number;
}
type Rule = Derivation | Subsumption;
interface Derivation {
	readonly kind: "derive";
	readonly heads: readonly Atom[];
	readonly body: readonly Literal[];
}
interface Subsumption {
	readonly kind: "subsume";
	readonly dominated: Atom;
	readonly dominator: Atom;
	readonly body: readonly Literal[];
}
interface Atom {
	readonly relation: string;
	readonly args: readonly Term[];
}
declare const COMPARATORS: readonly [
	"=",
	"==",
	"!=",
	"<",
	"<=",
	">",
	">="
];
type Comparator = (typeof COMPARATORS)[number];
type Literal = AtomLiteral | {
	readonly kind: "compare";
	readonly op: Comparator;
	readonly left: Term;
	readonly right: Term;
}
/** A built-in predicate, such as `match` or `contains`. `true` and `false` take no arguments. */
 | {
	readonly kind: "test";
	readonly name: string;
	readonly args: readonly Term[];
	readonly negated: boolean;
}
/** Binds `item` to each element of `list`. */
 | {
	readonly kind: "member";
	readonly item: Term;
	readonly list: Term;
} | {
	readonly kind: "or";
	readonly branches: readonly (readonly Literal[])[];
};
interface AtomLiteral extends Atom {
	readonly kind: "atom";
	readonly negated: boolean;
}
type Term = {
	readonly kind: "variable";
	readonly name: string;
} | {
	readonly kind: "wildcard";
}
/** A scalar or null. Within a rule, a list or branch is always spelled as `pack`. */
 | {
	readonly kind: "constant";
	readonly value: Value;
}
/** An operator or a function. */
 | {
	readonly kind: "call";
	readonly name: string;
	readonly args: readonly Term[];
} | {
	readonly kind: "cast";
	readonly type: Type;
	readonly args: readonly [
		Term
	];
}
/** Builds or takes apart a list or record, or with `branch` a value of an algebraic type. */
 | {
	readonly kind: "pack";
	readonly branch?: string;
	readonly args: readonly Term[];
} | Aggregate
/** Only as a whole argument of a head: aggregates over all of the relation's rules together. */
 | {
	readonly kind: "fold";
	readonly name: string;
	readonly args: readonly [
		Term
	];
};
interface Aggregate {
	readonly kind: "aggregate";
	readonly name: string;
	readonly args: readonly Term[];
	readonly body: readonly Literal[];
}
interface Hint {
	/** The name of one of the language's hint rules, which is also its feature name. */
	readonly name: string;
	readonly relation?: string;
	/** An index into the program's rules. */
	readonly rule?: number;
	readonly value?: string;
	/**
	 * The whole program as a person wrote it. A printer parses it again, and uses it only if it means
	 * this very program and holds nothing else.
	 */
	readonly text?: string;
}
declare const ERROR: unique symbol;
type Result = Value | undefined | typeof ERROR;
type Meaning = (args: readonly Value[], shared: () => Result) => Result;
interface Builtins {
	/** Functors and predicates. A name here replaces the shared meaning in `semantics/functors.ts`. */
	readonly functions: ReadonlyMap<string, Meaning>;
	/** A comparison between two bound terms. */
	compare(a: Value, op: Comparator, b: Value): boolean | typeof ERROR;
	/** An aggregate in a head, over the values of one group. A head with no other column has one even if it is empty. */
	fold(name: string, values: readonly Value[]): Value | undefined;
}
declare const CONSTRUCTS: readonly [
	"constant",
	"wildcard",
	"repeated-variable",
	"comparison",
	"binding",
	"negation",
	"disjunction",
	"membership",
	"nullary",
	"multiple-heads",
	"recursion",
	"negation-cycle",
	"aggregate",
	"nested-aggregate",
	"aggregate-term",
	"witness",
	"head-aggregate",
	"recursive-aggregate",
	"eqrel",
	"subsumption",
	"choice",
	"subtype",
	"union",
	"alias",
	"cast",
	"record",
	"adt",
	"declared-types",
	"unpacking",
	"record-comparison",
	"wide-relation",
	"many-tuples",
	"long-recursion",
	"long-body",
	"many-rules"
];
type Construct = (typeof CONSTRUCTS)[number];
interface Signature {
	/** One of the shared names in `semantics/functors.ts` if it has that meaning, else any other. */
	readonly name: string;
	readonly args: readonly Primitive[];
	readonly result: Primitive;
}
interface Functor extends Signature {
	/** Its group's name for `without` and the statistics, such as `arithmetic` or `bitwise`. */
	readonly feature: string;
	/** By position, the only values to pass, where most would be errors: patterns, counts, offsets. */
	readonly constants?: Readonly<Record<number, readonly Value[]>>;
}
interface Chooser {
	chance(probability: number): boolean;
	/** Both ends are included. */
	int(min: number, max: number): number;
	pick<T>(items: readonly T[]): T;
	shuffle<T>(items: readonly T[]): T[];
}
interface HintRule {
	readonly name: string;
	/** Hints that reach the same optimisation share a family, which fingerprints use. Default: `name`. */
	readonly family?: string;
	readonly scope: "relation" | "rule" | "program";
	/** How often each relation, rule or program gets it, in a case that has the feature. 0: never drawn. */
	readonly chance: number;
	/** In place of `chance` for a relation that has no rules. */
	readonly chanceOnFacts?: number;
	/** Too slow to draw at each iteration: tried on finished cases, within `compiled-share`. */
	readonly slow?: boolean;
	/** The engine puts the relation's rules in the place of each call, so its callers may bind its variables. */
	readonly unfolds?: boolean;
	/** It is another way of writing the same program, which a corpus keeps. Reduction drops its value's words one by one. */
	readonly spelling?: boolean;
	/** For a hint with a `text`: the program that a shorter text stands for, with that text, if it can be read. */
	reread?(text: string, program: Program): Program | undefined;
	/** Draws the `value` for a hint that has its name and target. */
	value?(hint: Hint, program: Program, random: Chooser): string;
	/**
	 * Whether the hint, value included, may join the hints that `program` already has. This also
	 * vets stored cases, which are untrusted, so it must refuse any value that it does not know.
	 */
	allows(hint: Hint, program: Program): boolean;
	/** Whether a stored case may have the hint even where it would not be drawn, as a person's file may. */
	isHarmless?(hint: Hint): boolean;
}
type TermLevel = "variables" | "constants" | "expressions";
/** What can be written for an engine: all that the generator and the oracle know of it. */
export interface Language {
	/** Where an engine has several languages, also a feature name. */
	readonly name: string;
	readonly constructs: readonly Construct[];
	/** Scales the share of cases with a size, unless the change under test bears on that size. Default: 1. */
	readonly sizeShare?: number;
	/** The types that columns are drawn from. The first serves the start-up check. */
	readonly columnTypes: readonly Type[];
	/** Declarations for the `columnTypes` that are not primitive. */
	readonly types: readonly TypeDeclaration[];
	readonly integerBits: number;
	readonly floatBits: FloatBits;
	readonly headTerms: TermLevel;
	readonly atomTerms: TermLevel;
	/** The comparisons between two bound terms of a type. */
	readonly comparators: Readonly<Partial<Record<Primitive, readonly Comparator[]>>>;
	/** Integers and floats may meet in one comparison. */
	readonly mixesNumbers?: boolean;
	/** `=` binds a variable on its right too, and a comparison needs no variable at all. */
	readonly freeComparisons?: boolean;
	/** `range(3, 0)` is empty, and does not count down. */
	readonly risingRanges?: boolean;
	/** Refuses `_` in a negated atom. */
	readonly groundNegation?: boolean;
	/** Refuses a negated atom with no bound variable. */
	readonly anchoredNegation?: boolean;
	/** Refuses a body with no positive atom, or one that does not start with one. */
	readonly atomFirst?: boolean;
	/** Refuses one variable twice in a head. */
	readonly distinctHeadVariables?: boolean;
	/** Words that a careless scanner could find at the start of a name. Each makes a plain name once a digit follows. */
	readonly keywords?: readonly string[];
	readonly functors: readonly Functor[];
	/** For `test` literals. Their result is `bool`. */
	readonly predicates: readonly Functor[];
	/** For aggregates in a body. */
	readonly aggregates: readonly Signature[];
	/** For aggregates in a head. */
	readonly folds: readonly Signature[];
	readonly builtins?: Builtins;
	readonly hints: readonly HintRule[];
	/** Matches the engine's messages for those misuses of a hint that its manual rules out. */
	readonly limitsOfHints?: RegExp;
	/** Whether a value can be written into a program and read back the same, bit for bit. */
	roundTrips(value: Value): boolean;
}
/** What an engine made of a program. Plain JSON. */
export type Answer = 
/** Every output of the program has an entry. */
{
	readonly kind: "rows";
	readonly rows: Readonly<Record<string, readonly Tuple[]>>;
} | {
	readonly kind: "rejected";
	readonly reason: Rejection;
	readonly message: string;
}
/** A signal, a panic or a failed assertion. */
 | {
	readonly kind: "crashed";
	readonly message: string;
} | {
	readonly kind: "timedOut";
};
declare const REJECTIONS: readonly [
	"expected",
	"invalid",
	"internal",
	"unreadable",
	"ambiguous"
];
type Rejection = (typeof REJECTIONS)[number];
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
interface OpenOptions {
	/** The `engine-path` setting, absolute or a bare name to find on `PATH`. */
	readonly path?: string;
}
interface ParseOptions {
	readonly profile: Profile;
	/** Where the program's input files are. Default: beside the program. */
	readonly factsDir?: string;
}
interface ParsedProgram {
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
declare const ORACLE_NAMES: readonly [
	"ire",
	"known-answer",
	"base",
	"split-rule",
	"unhinted"
];
type OracleName = (typeof ORACLE_NAMES)[number];
interface Case {
	/** The optimized program, with its outputs and hints. */
	readonly program: Program;
	/** The `engine-args` that the failure needs. A replay uses them only if its own run has them too. */
	readonly engineArgs: readonly string[];
	/** Cases stored by 0.1.0 name no oracle. See {@link oracleNameOf}. */
	readonly oracle?: OracleName;
	/** The answer of the one output, for the oracles `known-answer` and `base`. */
	readonly expected?: readonly Tuple[];
}
interface Exchange {
	readonly program: Program;
	readonly answer: Answer;
}
declare const KINDS: readonly [
	"mismatch",
	"crash",
	"error",
	"hang"
];
type Kind = (typeof KINDS)[number];
declare const ORIGINS: readonly [
	"regression",
	"preexisting",
	"unknown"
];
type Origin = (typeof ORIGINS)[number];
interface Iteration {
	/** In the order run; for a cycle, its last round. */
	readonly references: readonly Exchange[];
	/** Absent when a reference program was the one that failed. */
	readonly optimized?: Exchange;
	/** What the oracle expects of the optimized program's outputs. */
	readonly expected: Readonly<Record<string, readonly Tuple[]>>;
	readonly failed: boolean;
}
interface Traits {
	/** The families of the hints that reduction left. */
	readonly families: readonly string[];
	/** The most telling of the features that reduction could not remove. */
	readonly marks: readonly string[];
	/** All of its features, hints included. */
	readonly features: readonly string[];
}
declare const PROOF_REASONS: readonly [
	"variation",
	"same-output",
	"fails-on-both",
	"other-facts",
	"same-crash"
];
interface Proof {
	readonly reason: (typeof PROOF_REASONS)[number];
	readonly program: Program;
	readonly head: Answer;
	readonly base: Answer;
}
/** A reduced failure. Plain JSON. */
export interface Finding {
	/** Twelve hex digits: the id of the known bug that it matched, or else its fingerprint. */
	readonly id: string;
	/** Twelve hex digits, as this release computes them. */
	readonly fingerprint: string;
	readonly kind: Kind;
	readonly origin: Origin;
	/** Set on an old bug whose case the base does not fail in the same way. Its origin is `preexisting`. */
	readonly exposed?: true;
	readonly proof?: Proof;
	readonly flaky: boolean;
	readonly reruns: {
		readonly failed: number;
		readonly total: number;
	};
	readonly hits: number;
	readonly firstSeenSeconds: number;
	/** The features that tell this bug from others: hints first. */
	readonly features: readonly string[];
	/** The optimisations whose switching off makes the engine agree with the oracle. */
	readonly blame: readonly string[];
	/** For a crash or an error, the engine's message as one line, without names, numbers or paths. */
	readonly message?: string;
	/** For a crash, its top frames in the engine's own code, innermost first, if a trace or a debugger gave them. */
	readonly stack?: readonly string[];
	/** The names of the hints without each of which the engine was seen to agree with the oracle. */
	readonly needs: readonly string[];
	readonly traits?: Traits;
	readonly source: Source;
	readonly partlyReduced: boolean;
	readonly case: Case;
	readonly original: Program;
	/** Its last row is the failing one, unless a flaky failure did not show again. */
	readonly table: readonly Iteration[];
}
type Source = {
	readonly kind: "generated";
	readonly seed: number;
	readonly index: number;
} | {
	readonly kind: "file";
	readonly path: string;
} | {
	readonly kind: "startup";
	readonly feature: string;
}
/** The stored case of a known bug. */
 | {
	readonly kind: "replay";
};
declare const OUTCOMES: readonly [
	"fails",
	"passes",
	"inconclusive"
];
type Outcome = (typeof OUTCOMES)[number];
interface Replay {
	readonly id: string;
	readonly outcome: Outcome;
	/** Why it is inconclusive. */
	readonly reason?: string;
	/** If it fails, the stored case's fingerprint as this release computes it. */
	readonly fingerprint?: string;
	/** If it passes and there is a base, the outcome there: `fails` means that the change fixes it. */
	readonly base?: Outcome;
}
type DropReason = 
/** It did not fail again, or not on a fresh engine. */
"not-repeated"
/** It timed out, but answered within the longer limit. */
 | "merely-slow"
/** It timed out on the base too, and was not run for long enough to call it a hang. */
 | "slow-on-both"
/** The base gave the very same answer, and the run had no time to spare for one more old bug. */
 | "same-on-base"
/** It may be crossrule's own mistake, and no base gets the case right to show otherwise. */
 | "unproven"
/** The same, where the run's base could not be built or used. It may have been a regression. */
 | "no-base"
/** The run ended before it could be confirmed. */
 | "out-of-time";
type Ending = {
	readonly end: "finding";
	readonly finding: Finding;
}
/** One more case of a bug that the run has met before, or that has an issue. */
 | {
	readonly end: "hit";
	readonly finding: Finding;
} | {
	readonly end: "dropped";
	readonly reason: DropReason;
}
/** crossrule itself threw an exception. */
 | {
	readonly end: "fault";
	readonly message: string;
};
/** The optional counts are absent from reports of 0.1.0. */
export interface Stats {
	seconds: number;
	cases: number;
	attempts: number;
	/** Kept rules whose optimized program ran and was compared, once each. */
	rulesChecked: number;
	emptyRules: number;
	/** Programs that the engine refused as ill-formed, apart from those that show a bug. */
	invalidPrograms: number;
	engineRuns: number;
	/** Checked rules with a non-empty result, by feature. */
	features: Record<string, number>;
	/** Attempts that were rolled back, by reason. */
	discarded: Record<string, number>;
	/** These three are summed over the jobs. */
	referenceSeconds: number;
	optimizedSeconds: number;
	triageSeconds: number;
	/** Failures that never showed again, or that the time box left no time to confirm. */
	unconfirmed: number;
	/** Suspects, by how their triage ended. */
	endings?: Partial<Record<Ending["end"], number>>;
	/** Suspects that were dropped, by reason. */
	dropped?: Partial<Record<DropReason, number>>;
	/** Runs of generated programs that ended in one of the engine's expected errors, by message. */
	expectedErrors?: Record<string, number>;
	/** Reference answers that the solver disputed and the split-rule oracle judged, by what came of it. */
	disputes?: Record<string, number>;
	/** Runs whose answer a worker spoilt, as by flooding or by breaking the protocol, by message. */
	lostAnswers?: Record<string, number>;
	/** Cases that an exception in crossrule ended. */
	brokenCases?: number;
	/** Worker threads that died. */
	deadWorkers?: number;
}
interface SwitchedOff {
	readonly feature: string;
	/** The engine's refusal. */
	readonly message: string;
	/** What the start-up check gave it. */
	readonly program?: Program;
}
interface RefusedProgram {
	readonly program: Program;
	readonly engineArgs: readonly string[];
	readonly message: string;
}
interface DeclinedFile {
	readonly path: string;
	readonly line?: number;
	readonly reason: string;
}
export interface RunResult {
	readonly engine: {
		readonly version: string;
		readonly build: string;
	};
	readonly seed: number;
	readonly stats: Stats;
	/** A known bug is here only if the run met it again; its replay is in `replays`. */
	readonly findings: readonly Finding[];
	readonly replays: readonly Replay[];
	readonly switchedOff: readonly SwitchedOff[];
	/** The first few distinct messages behind `invalidPrograms`. */
	readonly invalidMessages: readonly string[];
	/** The first of those programs. They are written to `out`, and are not read back. */
	readonly refused?: readonly RefusedProgram[];
	/** Only from `check`. */
	readonly declined: readonly DeclinedFile[];
	/** Programs of the corpus that no case could grow on. */
	readonly unusedCorpus?: readonly DeclinedFile[];
	/** The engine's modes, such as `compiled`, that the changed files bear on. `stats.features` says which of them ran. */
	readonly changedModes?: readonly string[];
	/** The first few distinct messages of exceptions in crossrule itself. */
	readonly faults?: readonly string[];
	/** Whether a campaign's time ended before its `cases` did. */
	readonly outOfTime?: boolean;
	readonly baseError?: string;
	readonly interrupted: boolean;
}
/** @param engine The name of a built-in engine, or the path of a profile file. */
export declare function loadDriver(engine: string): Promise<Driver>;
/** The job cannot be done. The message names the cause and the remedy, and the exit code is 2. */
export declare class SetupError extends Error {
}
/** Settings, with the meanings and defaults that they have on the command line. */
export interface Options {
	/** An engine's name, the path of a profile, or a driver of your own. */
	readonly engine?: string | Driver;
	readonly enginePath?: string;
	readonly baseEnginePath?: string;
	readonly engineArgs?: string;
	/** Such as `90s` or `10m`. */
	readonly time?: string;
	readonly cases?: number;
	readonly seed?: number;
	readonly steering?: boolean;
	readonly screening?: boolean;
	readonly jobs?: number;
	/** Such as `2/4`. */
	readonly shard?: string;
	readonly without?: readonly string[];
	readonly corpus?: readonly string[];
	readonly facts?: string;
	readonly compiledShare?: number;
	readonly maxRules?: number;
	readonly maxAttempts?: number;
	readonly pEmpty?: number;
	readonly pHead?: number;
	readonly maxIterations?: number;
	/** The engine's source files that a change touches, from the root of its repository. Generation aims at them. */
	readonly changedFiles?: readonly string[];
	/** Ends the run within a few seconds, with what was found so far. */
	readonly signal?: AbortSignal;
	readonly onProgress?: (stats: Stats, findings: number, regressions: number) => void;
}
/**
 * Runs a campaign.
 * @throws SetupError for a bad option or an unusable engine.
 */
export declare function run(options?: Options): Promise<RunResult>;
/**
 * Evaluates existing programs rule by rule. Those that cannot be judged are in the result's `declined`.
 * @throws SetupError for a bad option or an unusable engine.
 */
export declare function check(files: readonly string[], options?: Options): Promise<RunResult>;

export {};
