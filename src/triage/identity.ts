// When two findings are one bug. Evidence of the cause counts for more than evidence of the symptom.
import { createHash } from 'node:crypto';
import type { Finding, Traits } from './finding.js';
import { isTelling, symptomOf } from './message.js';

/** The part of a finding that tells its bug from others. */
export type Identity = Pick<Finding, 'kind' | 'message' | 'stack' | 'blame' | 'features'> & { readonly traits: Traits };

export const hasIdentity = <F extends Pick<Finding, 'traits'>>(finding: F): finding is F & { traits: Traits } =>
  finding.traits !== undefined;

/** Reduction often fails to remove these marks although the bug does not need them. */
export const COMMON_MARKS = ['recursion', 'negation', 'disjunction', 'membership'];

/** The frames that name a crash. Those further out differ with the path that led to the same fault. */
const TOP_FRAMES = 3;

export const digest = (parts: unknown): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);

const placeOf = ({ stack }: Identity) => stack?.slice(0, TOP_FRAMES).join(' < ');

/** Findings with one fingerprint are one bug. {@link isSameBug} joins more. */
export function fingerprintOf(identity: Identity): string {
  const { kind, message, blame, traits } = identity;
  const { families, marks } = traits;
  // A hint already names an optimisation, and which other passes help to reach it is chance.
  const parts = [kind, symptomOf(message), families, marks, families.length > 0 ? [] : blame];
  const place = placeOf(identity);
  return digest(place === undefined ? parts : [...parts, place]);
}

const within = (part: readonly string[], whole: readonly string[]) => part.every((name) => whole.includes(name));
const shareBlame = (a: Identity, b: Identity) => a.blame.some((name) => b.blame.includes(name));
export const haveSameHints = (a: Identity, b: Identity): boolean =>
  a.traits.families.join() === b.traits.families.join();

/** Whether both fail in one way: of one kind, and with one message, and at one place if both have a stack. */
export function haveSameSymptom(a: Identity, b: Identity): boolean {
  if (a.kind !== b.kind) return false;
  if (a.stack && b.stack && placeOf(a) !== placeOf(b)) return false;
  // At one place, a stray pointer may end in one signal or in another.
  return symptomOf(a.message) === symptomOf(b.message) || [a, b].every((own) => own.stack && !isTelling(own.message));
}

/** Whether the symptom alone says where the engine went wrong. */
const namesPlace = ({ stack, message }: Identity) => stack !== undefined || isTelling(message);

/** Whether a case and a variation of it have the same stack or the same cure. */
export function haveSameCause(a: Identity, b: Identity): boolean {
  if (!haveSameSymptom(a, b)) return shareBlame(a, b) && haveSameHints(a, b) && isSameBug(a, b);
  return (namesPlace(a) && namesPlace(b)) || shareBlame(a, b) || (a.traits.families.length > 0 && haveSameHints(a, b));
}

/** In a cycle, a fault that adds rows can add them for ever, so a hang can be another face of a mismatch. */
const isRunaway = (hang: Identity, mismatch: Identity) =>
  hang.kind === 'hang' &&
  mismatch.kind === 'mismatch' &&
  !within(mismatch.traits.marks, COMMON_MARKS) &&
  haveSameHints(hang, mismatch) &&
  within(mismatch.traits.marks, hang.traits.marks);

/** Whether two reduced cases with different fingerprints show one bug. The relation is symmetric but not transitive. */
export function isSameBug(a: Identity, b: Identity): boolean {
  if (needSameHints(a, b) || needSameHints(b, a)) return true;
  if (a.kind !== b.kind) return isRunaway(a, b) || isRunaway(b, a);
  if (!haveSameSymptom(a, b)) return haveSameCureAndMarks(a, b);
  if (namesPlace(a) && namesPlace(b)) return reachesPlaceAlike(a, b) || reachesPlaceAlike(b, a);
  return isPartOf(a, b) || isPartOf(b, a) || meetInOnePass(a, b) || meetInOnePass(b, a);
}

/** One cause can end in several symptoms. Two hints that must meet say more than where the engine happened to stop. */
const needSameHints = (small: Identity, large: Identity) =>
  small.traits.families.length > 1 &&
  large.traits.families.length <= small.traits.families.length + 1 &&
  within(small.traits.families, large.traits.families) &&
  within(tellingMarks(small), large.traits.marks);

/** Where one optimisation cures cases that need quite different hints, the bug is in it, and the hints only lead there. */
const meetInOnePass = (small: Identity, large: Identity) =>
  small.blame.length === 1 &&
  shareBlame(small, large) &&
  [small, large].every(({ traits }) => traits.families.length > 0) &&
  !small.traits.families.some((family) => large.traits.families.includes(family));

const tellingMarks = ({ traits }: Identity) => traits.marks.filter((mark) => !COMMON_MARKS.includes(mark));

/** A pass that spoils one construct leaves later code to trip over it, at one place or at another. */
const haveSameCureAndMarks = (a: Identity, b: Identity) =>
  shareBlame(a, b) &&
  a.traits.families.length > 0 &&
  haveSameHints(a, b) &&
  tellingMarks(a).length > 0 &&
  tellingMarks(a).join() === tellingMarks(b).join();

/** One assertion can serve many causes, so the cases must also have a cure in common, or need the same things. */
function reachesPlaceAlike(small: Identity, large: Identity): boolean {
  if (shareBlame(small, large) && within(small.traits.families, large.traits.families)) return true;
  if (!haveSameHints(small, large) || (small.blame.length > 0 && large.blame.length > 0)) return false;
  const [few, many] = [tellingMarks(small), tellingMarks(large)];
  return within(few, many) && (few.length > 0 || many.length === 0);
}

/** Reduction can stop at a local minimum, so one bug's cases may differ by a feature that it does not need. */
function isPartOf(small: Identity, large: Identity): boolean {
  const { families, marks } = small.traits;
  if (!within(families, large.traits.families) || !within(marks, large.traits.marks)) return false;
  if (marks.length === 0 && !within(large.traits.marks, COMMON_MARKS)) return false;
  if (shareBlame(small, large)) return true;
  // Switching a pass off can crash a run, so under the same hints one side's lack of a cure says nothing.
  const blamed = [small, large].filter(({ blame }) => blame.length > 0).length;
  if (blamed > (marks.length > 0 && haveSameHints(small, large) ? 1 : 0)) return false;
  return marks.length > 0 || (small.features.length > 0 && within(small.features, large.traits.features));
}

/** Whether a case that is not fully reduced has the symptom of a reduced one, and all that it needs. */
export function resembles(unreduced: Identity, reduced: Identity): boolean {
  if (isRunaway(unreduced, reduced)) return true;
  if (!haveSameSymptom(unreduced, reduced)) return false;
  const { families, marks } = reduced.traits;
  const hasAll = (names: readonly string[]) => within(names, unreduced.traits.features);
  if (isTelling(reduced.message)) return within(families, unreduced.traits.families) && hasAll(marks);
  // With neither marks nor a cure, a bug would resemble any case, so it takes only those with no telling mark.
  if (marks.length + reduced.blame.length === 0 && !within(unreduced.traits.marks, COMMON_MARKS)) return false;
  return haveSameHints(unreduced, reduced) && hasAll(families.length > 0 ? marks : reduced.features);
}

/** Whether two cases look alike when neither is fully reduced. Their marks are mostly noise, and do not count. */
export const lookAlike = (a: Identity, b: Identity): boolean =>
  haveSameSymptom(a, b) && (isTelling(a.message) || haveSameHints(a, b));
