import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import type { Profile } from '../engines/engine.js';
import { usableTypes, withNeeds } from '../generate/swarm.js';
import type { Runner } from '../oracle/runner.js';
import { type Feature, featuresIn } from '../semantics/features.js';
import { hasSlowHint } from '../semantics/hints.js';
import { SetupError } from '../support/errors.js';
import { attempt, type FailedProbe, type Trouble } from './attempt.js';
import { probeBoundary, withoutRefusedValues } from './boundary.js';
import type { Job, SwitchedOff } from './job.js';
import { drawnProbe, knownProbe } from './probes.js';
import { probeRestrictions } from './restrictions.js';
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
export async function startUp(session: Session, onProbe?: (name: string) => void): Promise<FailedProbe[]> {
  const { job } = session;
  const without = new Set(job.settings.without);
  const languages = wantedLanguages(session);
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

  for (const language of workingLanguages(session, failedProbes)) {
    const features = featuresIn(language).filter(({ name }) => !without.has(name));
    for (const round of roundsOf(features)) {
      const banned = new Set([...without, ...refusedIn(failedProbes, language)]);
      if (usableTypes(language, banned).length === 0) {
        // With no type, nothing can be generated. If `without` is to blame, the campaign says so.
        const { message, program, trouble } = failedProbes.findLast(({ refused }) => refused) ?? {};
        if (languages.length > 1 || !program || !trouble) break;
        throw new BasicsFailed(`The engine fails the start-up check of every type: ${message ?? ''}`, program, trouble);
      }
      if (round.some(({ name }) => name === 'boundary') && !banned.has('boundary')) {
        onProbe?.('boundary');
        await session.distribute([language], async (_, lane) => {
          failedProbes.push(...(await probeBoundary(language, banned, lane.runner)));
        });
      }
      const usable = withoutRefusedValues(language, failedProbes);
      const found = new Map<Feature, FailedProbe | undefined>(
        round.filter(({ needs }) => !needs.some((need) => banned.has(need))).map((own) => [own, undefined]),
      );
      await session.distribute([...found.keys()], async (feature, lane) => {
        onProbe?.(feature.name);
        found.set(feature, await probeFeature(usable, feature, banned, lane.runner));
      });
      failedProbes.push(...[...found.values()].filter((failed) => failed !== undefined));
    }
  }
  return failedProbes;
}

const wantedLanguages = ({ profile: { languages }, job }: Session) =>
  languages.filter(({ name }) => languages.length === 1 || !job.settings.without.includes(name));

/** The languages whose features are worth trying: those that passed their basics, unless the engine is slow. */
const workingLanguages = (session: Session, failedProbes: readonly FailedProbe[]) =>
  session.profile.slow
    ? []
    : wantedLanguages(session).filter(({ name }) => !failedProbes.some(({ feature }) => feature === name));

/** Each group, with what needs another of its features last, so that a refused feature is out of later probes. */
function roundsOf(features: readonly Feature[]): Feature[][] {
  return [...new Set(features.map(({ group }) => group))].flatMap((group) => {
    const members = features.filter((own) => own.group === group);
    const isLater = ({ needs }: Feature) => members.some(({ name }) => needs.includes(name));
    return [members.filter((own) => !isLater(own)), members.filter(isLater)].filter((round) => round.length > 0);
  });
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
export interface Survey {
  readonly features: readonly Pick<Feature, 'name' | 'group'>[];
  readonly failedProbes: readonly FailedProbe[];
  /** The features that the check has left no language with. */
  readonly switchedOff: ReadonlySet<string>;
  /** The forms of rule that went wrong, and that a profile can rule out. */
  readonly restrictions: readonly FailedProbe[];
}

interface SurveyOptions {
  /** Is told what is tried next. */
  readonly onProbe?: (name: string) => void;
  readonly withRestrictions?: boolean;
}

export function surveyFeatures(job: Job, { onProbe, withRestrictions }: SurveyOptions = {}): Promise<Survey> {
  return Session.with(job, async (session) => {
    const failedProbes = await startUp(session, onProbe);
    const restrictions: FailedProbe[] = [];
    const lacking = new Set([...job.settings.without, ...failedProbes.map(({ feature }) => feature)]);
    await session.distribute(
      withRestrictions ? workingLanguages(session, failedProbes) : [],
      async (language, lane) => {
        onProbe?.('the forms of rule that some engines refuse');
        restrictions.push(...(await probeRestrictions(language, lacking, lane.runner)));
      },
    );
    const features = featuresOf(session.profile).map(({ name, group }) => ({ name, group }));
    const left = new Set(session.profile.languages.flatMap((language) => leftIn(language, failedProbes)));
    const switchedOff = new Set(features.map(({ name }) => name).filter((name) => !left.has(name)));
    return { features, failedProbes, switchedOff, restrictions };
  });
}

/** The language and its features, apart from those that were refused or need one that was. */
function leftIn(language: Language, failedProbes: readonly FailedProbe[]): string[] {
  const refused = refusedIn(failedProbes, language);
  return [language, ...featuresIn(language)]
    .map(({ name }) => name)
    .filter((name) => ![language.name, ...withNeeds(language, [name])].some((need) => refused.includes(need)));
}
