// Runs one program of the start-up check, and says how it went wrong.
import { sameTuples, type Tuple, type Value } from '../datalog/values.js';
import { type Answer, rejected } from '../engines/engine.js';
import { failureOf } from '../oracle/failure.js';
import { LARGE } from '../oracle/limits.js';
import { judge } from '../oracle/oracles.js';
import { DriverFault, type Runner } from '../oracle/runner.js';
import { SetupError } from '../support/errors.js';
import type { Case } from '../triage/finding.js';
import type { Suspect } from '../triage/records.js';
import { HANG_PATIENCE } from '../triage/retry.js';
import type { SwitchedOff } from './job.js';

/** `broke` is a crash or an internal error. */
export type Trouble = 'refused' | 'unreadable' | 'silent' | 'wrong' | 'broke';

/** A probe that went wrong. */
export interface FailedProbe extends SwitchedOff {
  readonly language: string;
  readonly trouble: Trouble;
  /** Whether it switches the feature off, as a clean refusal or no answer does. */
  readonly refused: boolean;
  /** The one boundary value that the probe was about. */
  readonly value?: Value;
  /** What triage should look into. */
  readonly suspect?: Pick<Suspect, 'case' | 'failure'>;
}

export async function attempt(probe: Case, feature: string, runner: Runner): Promise<FailedProbe | undefined> {
  const { program, expected } = probe;
  const answer = await wrongAnswer(probe, runner);
  if (!answer) return undefined;
  await checkWorker(probe, answer, runner);

  // Where the oracle sees the fault too, the case needs no known answer, and so can be reduced.
  const plain: Case = { program, engineArgs: probe.engineArgs, oracle: 'ire' };
  let suspect: FailedProbe['suspect'];
  if (answer.kind === 'timedOut')
    suspect = { case: expected ? probe : plain, failure: failureOf('optimized', program, answer) };
  for (const subject of answer.kind === 'timedOut' ? [] : expected ? [plain, probe] : [plain]) {
    const judgement = await judge(subject, { runner, limits: LARGE });
    if (judgement.kind === 'fails') suspect ??= { case: subject, failure: judgement.failure };
  }
  // An internal error is the engine's bug, and no sign that it lacks the feature. Without its basics, a language is of no use.
  const isBasics = feature === program.language;
  const refused =
    (answer.kind === 'rejected' && (answer.reason !== 'internal' || isBasics)) ||
    (answer.kind === 'timedOut' && !isBasics);
  const message = describe(answer, probe);
  return { feature, language: program.language, trouble: troubleOf(answer), message, program, refused, suspect };
}

/** The engine's answer, unless it passes the probe. */
export async function wrongAnswer(
  { program, engineArgs, expected }: Case,
  runner: Runner,
): Promise<Answer | undefined> {
  const answer = await runner.with({ patience: HANG_PATIENCE.verify }).optimized(program, engineArgs).catch(asRefusal);
  const [output = ''] = program.outputs;
  if (answer.kind === 'rows' && (!expected || sameTuples(expected, answer.rows[output] ?? []))) return undefined;
  if (answer.kind === 'rejected' && !expected && ['expected', 'ambiguous'].includes(answer.reason)) return undefined;
  return answer;
}

/** A feature that the driver cannot print is switched off, like one that the engine refuses. */
function asRefusal(error: unknown): Answer {
  if (error instanceof DriverFault) return rejected('invalid', error.detail);
  throw error;
}

/** A worker that fails a probe which the command passes would switch features off, and waste the campaign. */
async function checkWorker(probe: Case, answer: Answer, runner: Runner): Promise<void> {
  // A crash or a hang may be a matter of chance. Triage drops it unless the command shows it too.
  if (!runner.profile.sharesProcess || answer.kind === 'crashed' || answer.kind === 'timedOut') return;
  if (await wrongAnswer(probe, runner.with({ isolated: true }))) return;
  throw new SetupError(
    "The profile's worker fails a program that its command runs well. The worker must give the same answers, " +
      `and keep nothing from one program to the next. With the worker: ${describe(answer, probe)}`,
  );
}

function troubleOf(answer: Answer): Trouble {
  if (answer.kind !== 'rejected')
    return ({ rows: 'wrong', timedOut: 'silent', crashed: 'broke' } as const)[answer.kind];
  if (answer.reason === 'internal') return 'broke';
  return answer.reason === 'unreadable' ? 'unreadable' : 'refused';
}

export const valueText = (value: Value): string =>
  value.kind === 'symbol' ? JSON.stringify(value.text) : 'text' in value ? value.text : value.kind;

function describe(answer: Answer, { expected = [] }: Case): string {
  if (answer.kind === 'timedOut') return 'it gave no answer in time.';
  if (answer.kind !== 'rows') return answer.message;
  const show = (tuples: readonly Tuple[]) =>
    tuples.map((tuple) => `(${tuple.map(valueText).join(', ')})`).join(' ') || 'nothing';
  return `it answered ${show(Object.values(answer.rows).flat())} in place of ${show(expected)}.`;
}
