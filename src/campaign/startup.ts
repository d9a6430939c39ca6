import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { sameTuples, type Tuple } from '../datalog/values.js';
import type { Answer, Profile } from '../engines/engine.js';
import { failureOf } from '../oracle/failure.js';
import { LARGE } from '../oracle/limits.js';
import { judge } from '../oracle/oracles.js';
import type { Runner } from '../oracle/runner.js';
import { type Feature, featuresIn } from '../semantics/features.js';
import { hasSlowHint } from '../semantics/hints.js';
import { SetupError } from '../support/errors.js';
import type { Case } from '../triage/finding.js';
import type { Suspect } from '../triage/records.js';
import { HANG_PATIENCE } from '../triage/retry.js';
import type { Job, SwitchedOff } from './job.js';
import { drawnProbe, knownProbe } from './probes.js';
import { type Lane, Session } from './session.js';

/** The engine cannot join two facts. */
export class BasicsFailed extends SetupError {
  constructor(
    message: string,
    readonly program: Program,
  ) {
    super(message);
  }
}

/** A probe that went wrong. */
export interface FailedProbe extends SwitchedOff {
  readonly language: string;
  /** A clean refusal, or no answer, which switches the feature off. */
  readonly refused: boolean;
  /** What triage should look into. */
  readonly suspect?: Pick<Suspect, 'case' | 'failure'>;
}

export function featuresOf({ languages }: Profile): Feature[] {
  const names =
    languages.length > 1 ? languages.map(({ name }): Feature => ({ name, group: 'language', needs: [] })) : [];
  return [...new Map([...names, ...languages.flatMap(featuresIn)].map((feature) => [feature.name, feature])).values()];
}

/** Tries one tiny program for each feature. @throws BasicsFailed */
export async function startUp(session: Session): Promise<FailedProbe[]> {
  const { profile, job } = session;
  const without = new Set(job.settings.without);
  const languages = profile.languages.filter(({ name }) => profile.languages.length === 1 || !without.has(name));
  const failedProbes: FailedProbe[] = [];
  const [{ triageRunner }] = session.lanes as [Lane];
  for (const language of languages) {
    const probe = knownProbe(language, 'basics');
    const failed =
      probe && (await attempt({ ...probe, engineArgs: job.settings.engineArgs }, language.name, triageRunner));
    if (failed) failedProbes.push(failed);
  }
  const fatal =
    failedProbes.find(({ refused }) => !refused) ??
    (failedProbes.length === languages.length ? failedProbes[0] : undefined);
  if (fatal?.program) {
    const remedy = 'Check that engine-path names a working build of this engine, and that it takes the engine-args.';
    throw new BasicsFailed(`The engine fails the most basic program: ${fatal.message}\n${remedy}`, fatal.program);
  }

  const working = profile.slow
    ? []
    : languages.filter(({ name }) => !failedProbes.some(({ feature }) => feature === name));
  for (const language of working) {
    const features = featuresIn(language).filter(({ name }) => !without.has(name));
    // A group at a time, so that a refused feature is out of the probes of the groups that build on it.
    for (const group of new Set(features.map((feature) => feature.group))) {
      const banned = new Set([...without, ...refusedIn(failedProbes, language)]);
      const found = new Map<Feature, FailedProbe | undefined>(
        features.filter((own) => own.group === group).map((own) => [own, undefined]),
      );
      await session.distribute([...found.keys()], async (feature, lane) => {
        found.set(feature, await probeFeature(language, feature, banned, lane.runner));
      });
      failedProbes.push(...[...found.values()].filter((failed) => failed !== undefined));
    }
  }
  return failedProbes;
}

export const refusedIn = (failedProbes: readonly FailedProbe[], { name }: Language): string[] =>
  failedProbes.flatMap(({ feature, language, refused }) => (refused && language === name ? [feature] : []));

async function probeFeature(
  language: Language,
  feature: Feature,
  banned: ReadonlySet<string>,
  runner: Runner,
): Promise<FailedProbe | undefined> {
  const known = knownProbe(language, feature.name);
  if (known) return attempt(known, feature.name, runner);
  let failed: FailedProbe | undefined;
  // One refusal may be down to something else in the program.
  for (const variant of [0, 1]) {
    const probe = drawnProbe(language, feature, banned, variant);
    if (!probe || hasSlowHint(probe.program, language)) break;
    failed = await attempt(probe, feature.name, runner);
    if (!failed?.refused) break;
  }
  return failed;
}

async function attempt(probe: Case, feature: string, runner: Runner): Promise<FailedProbe | undefined> {
  const { program, expected } = probe;
  const answer = await runner.with({ patience: HANG_PATIENCE.verify }).optimized(program, probe.engineArgs);
  const [output = ''] = program.outputs;
  if (answer.kind === 'rows' && (!expected || sameTuples(expected, answer.rows[output] ?? []))) return undefined;
  if (answer.kind === 'rejected' && !expected && ['expected', 'ambiguous'].includes(answer.reason)) return undefined;

  // Where the oracle sees the fault too, the case needs no known answer, and so can be reduced.
  const plain: Case = { program, engineArgs: probe.engineArgs, oracle: 'ire' };
  let suspect: FailedProbe['suspect'];
  if (answer.kind === 'timedOut' && expected)
    suspect = { case: probe, failure: failureOf('optimized', program, answer) };
  for (const subject of answer.kind === 'timedOut' ? [] : expected ? [plain, probe] : [plain]) {
    const judgement = await judge(subject, { runner, limits: LARGE });
    if (judgement.kind === 'fails') suspect ??= { case: subject, failure: judgement.failure };
  }
  // An internal error is the engine's bug, and no sign that it lacks the feature. Without its basics, a language is of no use.
  const isBasics = feature === program.language;
  const refused =
    (answer.kind === 'rejected' && (answer.reason !== 'internal' || isBasics)) ||
    (answer.kind === 'timedOut' && !isBasics);
  return { feature, language: program.language, message: describe(answer, probe), program, refused, suspect };
}

function describe(answer: Answer, { expected = [] }: Case): string {
  if (answer.kind === 'timedOut') return 'it gave no answer in time.';
  if (answer.kind !== 'rows') return answer.message;
  const show = (tuples: readonly Tuple[]) =>
    tuples
      .map((tuple) => `(${tuple.map((value) => ('text' in value ? value.text : value.kind)).join(', ')})`)
      .join(' ') || 'nothing';
  return `it answered ${show(Object.values(answer.rows).flat())} in place of ${show(expected)}.`;
}

export const publicPart = ({ feature, message, program }: FailedProbe): SwitchedOff => ({ feature, message, program });

/** What can be generated for an engine, and what its start-up check found. */
export function surveyFeatures(job: Job) {
  return Session.with(job, async (session) => {
    const failedProbes = await startUp(session);
    return {
      features: featuresOf(session.profile).map(({ name, group }) => ({ name, group })),
      switchedOff: failedProbes.filter(({ refused }) => refused).map(publicPart),
      failing: failedProbes.filter(({ refused }) => !refused).map(publicPart),
    };
  });
}
