import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import type { Runner } from '../oracle/runner.js';
import { compare } from '../oracle/verdict.js';
import { meetingFeatures, ODD_EQUALS, QUIRKS, relationFeatures, ruleFeatures } from '../semantics/features.js';
import { familyOf } from '../semantics/hints.js';
import { SHAPES } from '../semantics/shapes.js';
import type { Case } from './finding.js';
import { COMMON, fingerprint, type Identity } from './identity.js';
import { type Failing, kindOf } from './judge.js';
import { messageFor } from './message.js';

const ODD_FLOAT = 'odd-float';

/**
 * Only the first tier that a case has marks it. A value that is equal to another yet differs from it
 * upsets whatever construct it meets, and the constructs in turn have code of their own in an engine.
 */
const TIERS = [
  [ODD_FLOAT],
  ['int-vs-float'],
  ['eqrel', 'subsumption', 'choice', 'aggregate', 'head-aggregate', 'record', 'adt'],
  COMMON,
];

/** Too common to say anything. */
const PLAIN = new Set(['number', 'unsigned', 'constant', 'wildcard', 'binding', ...Object.keys(SHAPES)]);

/** Whether a reduction step would bring in a feature that marks a bug, which this one does not need. */
export function gainsMark(before: Program, after: Program, language: Language): boolean {
  const [old, now] = [before, after].map((program) => featuresOf(program, language));
  return TIERS.flat().some((name) => now?.has(name) && !old?.has(name));
}

/** The same for values, which show only once the step has been judged. A maintainer may have accepted these. */
export function gainsQuirk(before: Failing, after: Failing, language: Language): boolean {
  const [old, now] = [before, after].map(({ values }) => meetingFeatures(values, language));
  // A failed reference program leaves most values unseen.
  return before.failure.side === 'optimized' && QUIRKS.some((name) => now?.has(name) && !old?.has(name));
}

const featuresOf = (program: Program, language: Language) =>
  new Set([
    ...program.relations.flatMap(({ name }) => relationFeatures(name, program)),
    ...program.rules.flatMap((rule) => [...ruleFeatures(rule, program, language)]),
  ]);

const sorted = (names: Iterable<string>) => [...new Set(names)].sort();

export function identify(
  { program, engineArgs }: Case,
  { failure, values }: Failing,
  language: Language,
  blame: readonly string[] = [],
): Identity {
  const features = new Set([
    ...program.hints.map(({ name }) => name),
    ...meetingFeatures(values, language),
    ...featuresOf(program, language),
  ]);
  const oddFloats = ODD_EQUALS.filter((name) => features.has(name));
  if (oddFloats.length > 0) features.add(ODD_FLOAT);
  const families = sorted([
    ...program.hints.map((hint) => familyOf(hint, language)),
    ...(engineArgs.length > 0 ? ['engine-args'] : []),
  ]);
  const marks = TIERS.map((tier) => tier.filter((name) => features.has(name))).find((tier) => tier.length > 0) ?? [];
  const named = [...sorted(program.hints.map(({ name }) => name)), ...(oddFloats.length > 0 ? oddFloats : marks)];
  const salient = named.length > 0 ? named : sorted(features).filter((name) => !PLAIN.has(name));
  return {
    kind: kindOf(failure),
    language: language.name,
    message: messageFor(failure),
    families,
    marks,
    blame,
    salient,
    features: sorted(features),
  };
}

/** The optimisations whose switching off makes the engine agree with the oracle. */
export async function blame(
  { program, engineArgs }: Case,
  { failure, facts }: Failing,
  runner: Runner,
  switches = runner.profile.switches,
): Promise<string[]> {
  const cures: string[] = [];
  // After a failed reference program there is no oracle, and a run that ends at all is a cure.
  const known = failure.side === 'optimized';
  for (const name of switches) {
    const verdict = await compare(program, facts, runner, engineArgs, name);
    const ended = verdict.kind === 'fails' && verdict.failure.answer.kind === 'rows';
    if (verdict.kind === 'agrees' || (!known && ended)) cures.push(name);
  }
  return cures;
}

/** The part of a finding that follows from its case. */
export function describe(subject: Case, identity: Identity) {
  const id = fingerprint(identity);
  const { kind, message, blame: cures, salient: features } = identity;
  const needs = [...new Set(subject.program.hints.map(({ name }) => name))];
  return {
    id,
    fingerprint: id,
    kind,
    ...(message !== undefined && { message }),
    blame: cures,
    needs,
    features,
    traits: { families: identity.families, marks: identity.marks, features: identity.features },
    case: subject,
    hits: 1,
  };
}
