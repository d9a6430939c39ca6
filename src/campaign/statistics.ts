import type { Language } from '../datalog/language.js';
import { constantsOf, inputsOf, writesOf } from '../datalog/traverse.js';
import { valuesIn } from '../datalog/values.js';
import type { Profile } from '../engines/engine.js';
import type { Exchange } from '../oracle/case.js';
import { meetingFeatures } from '../semantics/features.js';
import { normalise } from '../triage/message.js';
import type { Ending } from '../triage/records.js';
import type { Attempt, Step } from './grow.js';
import type { Stats } from './job.js';

/** The distinct messages that a report keeps of each kind. */
export const MAX_MESSAGES = 10;

export const newStats = (): Required<Stats> => ({
  seconds: 0,
  cases: 0,
  attempts: 0,
  rulesChecked: 0,
  emptyRules: 0,
  invalidPrograms: 0,
  engineRuns: 0,
  features: {},
  discarded: {},
  referenceSeconds: 0,
  optimizedSeconds: 0,
  triageSeconds: 0,
  unconfirmed: 0,
  endings: {},
  dropped: {},
  expectedErrors: {},
  lostAnswers: {},
  disputes: {},
  brokenCases: 0,
  deadWorkers: 0,
});

export function tally<Name extends string>(counts: Partial<Record<Name, number>>, names: Iterable<Name>): void {
  for (const name of names) counts[name] = (Object.hasOwn(counts, name) ? (counts[name] ?? 0) : 0) + 1;
}

export function countAttempt(
  stats: Stats,
  { judgement, rules = 1, checked }: Attempt,
  language: Language,
  profile: Profile,
): void {
  stats.attempts += rules;
  if (judgement.kind === 'unjudged') tally(stats.discarded, Array<string>(rules).fill(judgement.reason));
  if (!checked) return;
  const shared = [
    ...checked.optimized.hints.map(({ name }) => name),
    ...(profile.languages.length > 1 ? [language.name] : []),
  ];
  for (const step of checked.steps) {
    stats.rulesChecked++;
    if (step.isEmpty) stats.emptyRules++;
    else tally(stats.features, new Set([...featuresOf(step, language), ...shared]));
  }
}

function featuresOf({ proposal: { rule, features }, stable }: Step, language: Language): string[] {
  const values = [...writesOf(rule), ...inputsOf(rule)].flatMap((name) => valuesIn(stable.facts.get(name) ?? []));
  return [...features, ...meetingFeatures([...values, ...constantsOf(rule)], language)];
}

export function countExpectedError({ expectedErrors }: Required<Stats>, { program, answer }: Exchange): void {
  if (answer.kind !== 'rejected' || answer.reason !== 'expected') return;
  countMessage(expectedErrors, normalise(answer.message, program));
}

export function countLostAnswer({ lostAnswers }: Required<Stats>, { answer }: Exchange): void {
  if (answer.kind === 'rejected' && answer.reason === 'unreadable') countMessage(lostAnswers, answer.message);
}

function countMessage(counts: Record<string, number>, message: string): void {
  if (message in counts || Object.keys(counts).length < MAX_MESSAGES) tally(counts, [message]);
}

export function countEnding(stats: Required<Stats>, ending: Ending): void {
  tally(stats.endings, [ending.end]);
  if (ending.end !== 'dropped') return;
  tally(stats.dropped, [ending.reason]);
  if (ending.reason !== 'unproven' && ending.reason !== 'same-on-base') stats.unconfirmed++;
}
