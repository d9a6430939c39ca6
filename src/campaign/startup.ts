import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { sameTuples, type Tuple } from '../datalog/values.js';
import type { Answer, Profile } from '../engines/engine.js';
import { failureOf } from '../oracle/failure.js';
import type { Runner } from '../oracle/runner.js';
import { LARGE } from '../oracle/verdict.js';
import { type Feature, featuresIn } from '../semantics/features.js';
import { hasSlowHint } from '../semantics/hints.js';
import { SetupError } from '../support/errors.js';
import type { Case } from '../triage/finding.js';
import { HANG_PATIENCE, judge } from '../triage/judge.js';
import type { Suspect } from '../triage/triage.js';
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
export interface Mishap extends SwitchedOff {
  readonly language: string;
  /** A clean refusal, or no answer, which switches the feature off. */
  readonly refused: boolean;
  /** What triage should look into. */
  readonly suspect?: Pick<Suspect, 'case' | 'failure' | 'onlyIfNew'>;
}

export function featuresOf({ languages }: Profile): Feature[] {
  const names =
    languages.length > 1 ? languages.map(({ name }): Feature => ({ name, group: 'language', needs: [] })) : [];
  return [...new Map([...names, ...languages.flatMap(featuresIn)].map((feature) => [feature.name, feature])).values()];
}

/** Tries one tiny program for each feature. @throws BasicsFailed */
export async function startUp(session: Session): Promise<Mishap[]> {
  const { profile, job } = session;
  const without = new Set(job.settings.without);
  const languages = profile.languages.filter(({ name }) => profile.languages.length === 1 || !without.has(name));
  const mishaps: Mishap[] = [];
  const [{ triageRunner }] = session.lanes as [Lane];
  for (const language of languages) {
    const probe = knownProbe(language, 'basics');
    const mishap =
      probe && (await attempt({ ...probe, engineArgs: job.settings.engineArgs }, language.name, triageRunner));
    if (mishap) mishaps.push(mishap);
  }
  const fatal =
    mishaps.find(({ refused }) => !refused) ?? (mishaps.length === languages.length ? mishaps[0] : undefined);
  if (fatal?.program) {
    const remedy = 'Check that engine-path names a working build of this engine, and that it takes the engine-args.';
    throw new BasicsFailed(`The engine fails the most basic program: ${fatal.message}\n${remedy}`, fatal.program);
  }

  const working = profile.slow ? [] : languages.filter(({ name }) => !mishaps.some(({ feature }) => feature === name));
  for (const language of working) {
    const features = featuresIn(language).filter(({ name }) => !without.has(name));
    // A group at a time, so that a refused feature is out of the probes of the groups that build on it.
    for (const group of new Set(features.map((feature) => feature.group))) {
      const banned = new Set([...without, ...refusedIn(mishaps, language)]);
      const found = new Map<Feature, Mishap | undefined>(
        features.filter((own) => own.group === group).map((own) => [own, undefined]),
      );
      await session.distribute([...found.keys()], async (feature, lane) => {
        found.set(feature, await probeFeature(language, feature, banned, lane.runner));
      });
      mishaps.push(...[...found.values()].filter((mishap) => mishap !== undefined));
    }
  }
  return mishaps;
}

export const refusedIn = (mishaps: readonly Mishap[], { name }: Language): string[] =>
  mishaps.flatMap(({ feature, language, refused }) => (refused && language === name ? [feature] : []));

async function probeFeature(
  language: Language,
  feature: Feature,
  banned: ReadonlySet<string>,
  runner: Runner,
): Promise<Mishap | undefined> {
  const known = knownProbe(language, feature.name);
  if (known) return attempt(known, feature.name, runner);
  let mishap: Mishap | undefined;
  // One refusal may be down to something else in the program.
  for (const variant of [0, 1]) {
    const probe = drawnProbe(language, feature, banned, variant);
    if (!probe || hasSlowHint(probe.program, language)) break;
    mishap = await attempt(probe, feature.name, runner);
    if (!mishap?.refused) break;
  }
  return mishap;
}

async function attempt(probe: Case, feature: string, runner: Runner): Promise<Mishap | undefined> {
  const { program, expected } = probe;
  const answer = await runner.with({ patience: HANG_PATIENCE }).optimized(program, probe.engineArgs);
  const [output = ''] = program.outputs;
  if (answer.kind === 'rows' && (!expected || sameTuples(expected, answer.rows[output] ?? []))) return undefined;
  if (answer.kind === 'rejected' && !expected && ['expected', 'ambiguous'].includes(answer.reason)) return undefined;

  // Where the oracle sees the fault too, the case needs no known answer, and so can be reduced.
  const plain = { program, engineArgs: probe.engineArgs };
  let suspect: Mishap['suspect'];
  if (answer.kind === 'timedOut' && expected)
    suspect = { case: probe, failure: failureOf('optimized', program, answer) };
  for (const subject of answer.kind === 'timedOut' ? [] : expected ? [plain, probe] : [plain]) {
    const judgement = await judge(subject, { runner, limits: LARGE });
    if (judgement.kind === 'fails') suspect ??= { case: subject, failure: judgement.failure };
  }
  // A clean refusal is a finding only if the base has the feature.
  if (suspect && answer.kind === 'rejected') suspect = { ...suspect, onlyIfNew: true };
  const refused = answer.kind === 'rejected' || (answer.kind === 'timedOut' && feature !== program.language);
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

export const publicPart = ({ feature, message, program }: Mishap): SwitchedOff => ({ feature, message, program });

/** What can be generated for an engine, and what its start-up check found. */
export function surveyFeatures(job: Job) {
  return Session.with(job, async (session) => {
    const mishaps = await startUp(session);
    return {
      features: featuresOf(session.profile).map(({ name, group }) => ({ name, group })),
      switchedOff: mishaps.filter(({ refused }) => refused).map(publicPart),
      failing: mishaps.filter(({ refused }) => !refused).map(publicPart),
    };
  });
}
