// What a failing case is made of, in the names of features.
import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { termsOf } from '../datalog/traverse.js';
import type { Failing } from '../oracle/oracle.js';
import { meetingFeatures, ODD_EQUALS, QUIRKS, relationFeatures, ruleFeatures } from '../semantics/features.js';
import { familyOf } from '../semantics/hints.js';
import { SHAPES } from '../semantics/shapes.js';
import { COMMON_MARKS, type Identity } from './identity.js';
import { messageFor } from './message.js';
import type { Cause, FailingCase } from './records.js';
import { kindOf } from './retry.js';

const ODD_FLOAT = 'odd-float';

/**
 * A mark is a feature that points to a cause. A case's marks are those of the first tier that it has any of.
 * Values that are equal yet differ come first, since they upset whatever construct they meet.
 * The constructs that have code of their own in an engine come next.
 */
const MARK_TIERS = [
  [ODD_FLOAT],
  ['int-vs-float'],
  // Engines rewrite an aggregate with a witness by code that other aggregates never reach.
  ['witness'],
  ['eqrel', 'subsumption', 'choice', 'aggregate', 'head-aggregate', 'record'],
  COMMON_MARKS,
];

/** Nearly every program has these, so a title leaves them out. */
const PLAIN = new Set(['number', 'unsigned', 'constant', 'wildcard', 'binding', ...Object.keys(SHAPES)]);

function featuresOf(program: Program, language: Language): Set<string> {
  const features = new Set([
    ...program.relations.flatMap(({ name }) => relationFeatures(name, program)),
    ...program.rules.flatMap((rule) => [...ruleFeatures(rule, program, language)]),
  ]);
  // A value of a data type shows the same bugs as a record, and so does one that only a term holds.
  const packs = program.rules.flatMap(termsOf).some((term) => term.kind === 'pack');
  return features.has('adt') || (packs && language.constructs.includes('record')) ? features.add('record') : features;
}

const sorted = (names: Iterable<string>) => [...new Set(names)].sort();

/** Whether a step of reduction brings in a mark, and so could turn the case into one of another bug. */
export function gainsMark(before: Program, after: Program, language: Language): boolean {
  const [old, now] = [before, after].map((program) => featuresOf(program, language));
  return MARK_TIERS.flat().some((name) => now?.has(name) && !old?.has(name));
}

/** The same for `-0`, NaN and the like, which show only once the step has been judged. */
export function gainsQuirk(before: Failing, after: Failing, language: Language): boolean {
  const [old, now] = [before, after].map(({ values }) => meetingFeatures(values, language));
  // A failed reference program leaves most values unseen.
  return before.failure.side === 'optimized' && QUIRKS.some((name) => now?.has(name) && !old?.has(name));
}

export function identityOf(
  { case: { program, engineArgs }, judgement: { failure, values } }: FailingCase,
  language: Language,
  { blame = [], stack }: Partial<Cause> = {},
): Identity {
  const hints = sorted(program.hints.map(({ name }) => name));
  const all = new Set([...hints, ...meetingFeatures(values, language), ...featuresOf(program, language)]);
  const oddFloats = ODD_EQUALS.filter((name) => all.has(name));
  if (oddFloats.length > 0) all.add(ODD_FLOAT);
  const families = sorted([
    ...program.hints.map((hint) => familyOf(hint, language)),
    ...(engineArgs.length > 0 ? ['engine-args'] : []),
  ]);
  const marks = MARK_TIERS.map((tier) => tier.filter((name) => all.has(name))).find((tier) => tier.length > 0) ?? [];
  const telling = [...hints, ...(oddFloats.length > 0 ? oddFloats : marks)];
  const message = messageFor(failure);
  return {
    kind: kindOf(failure),
    ...(message !== undefined && { message }),
    ...(stack && { stack }),
    blame,
    features: telling.length > 0 ? telling : sorted(all).filter((name) => !PLAIN.has(name)),
    traits: { families, marks, features: sorted(all) },
  };
}
