import type { Language } from '../datalog/language.js';
import { type Bias, usableTypes } from '../generate/swarm.js';
import { SetupError } from '../support/errors.js';
import { didYouMean } from '../support/nearest.js';
import type { FailedProbe } from './attempt.js';
import { withoutRefusedValues } from './boundary.js';
import type { Session } from './session.js';
import { featuresOf, refusedIn } from './startup.js';

/** A known bug's features are never steered to zero, since a new bug often sits beside an old one. */
const LEAST_TOLERANCE = 0.1;

/** In cases. A mismatch or a hang ends its case, while a crash costs one iteration and is cheap to recognise. */
const COST_OF_A_HIT = { mismatch: 1, hang: 1, crash: 0.25, error: 0.25 };

/** A bug costs little until it is met in more than one case in fifty, and its features may hide others. */
const toleranceFor = (cost: number, cases: number) => Math.max(LEAST_TOLERANCE, ((2 + cases / 50) / cost) ** 3);

export function checkWithout({ profile, job }: Session): void {
  const hints = profile.languages.flatMap((language) => language.hints);
  const names = [...new Set([...featuresOf(profile), ...hints].map(({ name }) => name))];
  const unknown = job.settings.without.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, names);
  throw new SetupError(`without: this engine has no feature "${unknown}".${hint} \`crossrule features\` lists them.`);
}

/** The modes that the changed files bear on. A mode is a hint on the whole program that is no mere spelling. */
export function changedModesIn({ profile, job }: Session): string[] {
  const hints = profile.languages.flatMap((language) => language.hints);
  const isMode = (name: string) =>
    hints.some((hint) => hint.name === name && hint.scope === 'program' && !hint.spelling);
  return job.aimedAt?.(profile.aim).filter(isMode) ?? [];
}

/** Decides what each case may use: the settings, the start-up check, the change under test and the findings so far. */
export class Steering {
  readonly languages: readonly Language[];
  readonly aimed: ReadonlySet<string>;

  constructor(
    private readonly session: Session,
    private readonly failedProbes: readonly FailedProbe[],
  ) {
    const { profile, job } = session;
    this.aimed = new Set(job.settings.steering ? job.aimedAt?.(profile.aim) : []);
    const languages = profile.languages.map((language) => withoutRefusedValues(language, failedProbes));
    this.languages = languages.filter((language) => {
      const without = this.without(language);
      return !without.has(language.name) && usableTypes(language, without).length > 0;
    });
    if (this.languages.length === 0) throw new SetupError('without: this leaves no language or no type to generate.');
  }

  /** @param index The case's index, which tells how many cases all the jobs have had so far. */
  biasFor(language: Language, index: number): Bias {
    const { job, ledger } = this.session;
    const costs = new Map<string, { features: readonly string[]; cases: number }>();
    for (const { kind, features, hits, case: subject } of job.settings.steering ? ledger.entries : []) {
      if (subject.program.language !== language.name) continue;
      const cases = (costs.get(features.join())?.cases ?? 0) + Math.max(1, hits) * COST_OF_A_HIT[kind];
      costs.set(features.join(), { features, cases });
    }
    const avoided = [...costs.values()].map(({ features, cases }) => ({
      features,
      tolerance: toleranceFor(cases, index / job.settings.shard.count),
    }));
    return { without: this.without(language), aimed: this.aimed, avoided };
  }

  /** To do without a hint is to do without its whole family. */
  private without(language: Language): Set<string> {
    const { without } = this.session.job.settings;
    const kin = language.hints.filter(({ family }) => family !== undefined && without.includes(family));
    return new Set([...without, ...kin.map(({ name }) => name), ...refusedIn(this.failedProbes, language)]);
  }
}
