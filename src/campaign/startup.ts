import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import type { Profile } from '../engines/engine.js';
import { usableTypes } from '../generate/swarm.js';
import type { Runner } from '../oracle/runner.js';
import { type Feature, featuresIn } from '../semantics/features.js';
import { hasSlowHint } from '../semantics/hints.js';
import { SetupError } from '../support/errors.js';
import { attempt, type FailedProbe, type Trouble } from './attempt.js';
import { probeBoundary, withoutRefusedValues } from './boundary.js';
import type { Job, SwitchedOff } from './job.js';
import { drawnProbe, knownProbe } from './probes.js';
import { type Lane, Session } from './session.js';

/** The engine cannot join two facts, or takes no type. */
export class BasicsFailed extends SetupError {
  constructor(
    message: string,
    readonly program: Program,
    readonly trouble: Trouble,
  ) {
    super(message);
  }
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
    const failed = await probeBasics(language, job.settings.engineArgs, triageRunner);
    if (failed) failedProbes.push(failed);
  }
  const fatal =
    failedProbes.find(({ refused }) => !refused) ??
    (failedProbes.length === languages.length ? failedProbes[0] : undefined);
  if (fatal?.program) {
    const remedy = 'Check that engine-path names a working build of this engine, and that it takes the engine-args.';
    throw new BasicsFailed(
      `The engine fails the most basic program: ${fatal.message}\n${remedy}`,
      fatal.program,
      fatal.trouble,
    );
  }

  const working = profile.slow
    ? []
    : languages.filter(({ name }) => !failedProbes.some(({ feature }) => feature === name));
  for (const language of working) {
    const features = featuresIn(language).filter(({ name }) => !without.has(name));
    // A group at a time, so that a refused feature is out of the probes of the groups that build on it.
    for (const group of new Set(features.map((feature) => feature.group))) {
      const banned = new Set([...without, ...refusedIn(failedProbes, language)]);
      if (usableTypes(language, banned).length === 0) {
        // With no type, nothing can be generated. If `without` is to blame, the campaign says so.
        const { message, program, trouble } = failedProbes.findLast(({ refused }) => refused) ?? {};
        if (languages.length > 1 || !program || !trouble) break;
        throw new BasicsFailed(`The engine fails the start-up check of every type: ${message ?? ''}`, program, trouble);
      }
      if (group === 'value' && !banned.has('boundary')) {
        await session.distribute([language], async (_, lane) => {
          failedProbes.push(...(await probeBoundary(language, banned, lane.runner)));
        });
      }
      const usable = withoutRefusedValues(language, failedProbes);
      const found = new Map<Feature, FailedProbe | undefined>(
        features.filter((own) => own.group === group).map((own) => [own, undefined]),
      );
      await session.distribute([...found.keys()], async (feature, lane) => {
        found.set(feature, await probeFeature(usable, feature, banned, lane.runner));
      });
      failedProbes.push(...[...found.values()].filter((failed) => failed !== undefined));
    }
  }
  return failedProbes;
}

export const refusedIn = (failedProbes: readonly FailedProbe[], { name }: Language): string[] =>
  failedProbes.flatMap(({ feature, language, refused }) => (refused && language === name ? [feature] : []));

/** Where a worker answers most programs, the command that confirms its failures must pass too. */
async function probeBasics(language: Language, engineArgs: readonly string[], runner: Runner) {
  const known = knownProbe(language, 'basics');
  if (!known) return undefined;
  const probe = { ...known, engineArgs };
  const failed = await attempt(probe, language.name, runner);
  if (failed || !runner.profile.sharesProcess) return failed;
  const alone = await attempt(probe, language.name, runner.with({ isolated: true }));
  return alone && { ...alone, message: `its worker passes, but not its command: ${alone.message}` };
}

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

export const publicPart = ({ feature, message, program }: FailedProbe): SwitchedOff => ({ feature, message, program });

/** What can be generated for an engine, and what its start-up check found. */
export function surveyFeatures(job: Job) {
  return Session.with(job, async (session) => {
    const failedProbes = await startUp(session);
    return {
      features: featuresOf(session.profile).map(({ name, group }) => ({ name, group })),
      failedProbes,
    };
  });
}
