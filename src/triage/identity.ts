import { createHash } from 'node:crypto';
import type { Finding, Kind, Traits } from './finding.js';
import { isTelling } from './message.js';

/** What tells one bug from another. */
export interface Identity extends Traits {
  readonly kind: Kind;
  readonly language: string;
  readonly message?: string;
  readonly blame: readonly string[];
  /** For titles and steering: its hints and marks, or with neither, whatever else stands out. */
  readonly salient: readonly string[];
}

/** Reduction often fails to remove these although the bug does not need them. */
export const COMMON = ['recursion', 'negation', 'disjunction', 'membership'];

export const digest = (parts: unknown): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 12);

/** A hint already names an optimisation, and which other passes help to reach it is chance. */
export function fingerprint({ kind, message, families, marks, blame: cures }: Identity): string {
  return digest(
    isTelling(message) ? [kind, message, families] : [kind, message, families, marks, families.length > 0 ? [] : cures],
  );
}

const within = (part: readonly string[], whole: readonly string[]) => part.every((name) => whole.includes(name));

export const haveSameHints = (a: Identity, b: Identity): boolean => a.families.join() === b.families.join();

/** In a cycle, a fault that adds rows can add them for ever. */
const isRunaway = (hang: Identity, mismatch: Identity) =>
  hang.kind === 'hang' &&
  mismatch.kind === 'mismatch' &&
  !within(mismatch.marks, COMMON) &&
  haveSameHints(hang, mismatch) &&
  within(mismatch.marks, hang.marks);

/** Reduction can stop at a local minimum, so one bug's cases may differ by a feature that it does not need. */
export function isSameBug(a: Identity, b: Identity): boolean {
  if (fingerprint(a) === fingerprint(b)) return true;
  if (a.kind !== b.kind) return isRunaway(a, b) || isRunaway(b, a);
  const shareBlame = a.blame.some((name) => b.blame.includes(name));
  // Two hints that must meet say more than where the engine happened to stop.
  if (shareBlame && a.families.length > 1 && haveSameHints(a, b)) return true;
  if (a.message !== b.message) return false;
  if (isTelling(a.message)) return shareBlame || a.marks.join() === b.marks.join();
  const covers = (small: Identity, large: Identity) => {
    if (!within(small.families, large.families) || !within(small.marks, large.marks)) return false;
    if (small.marks.length === 0 && !within(large.marks, COMMON)) return false;
    // Switching a pass off can crash a run, so under the same hints one side's lack of a cure says nothing.
    const cured = [a, b].filter(({ blame }) => blame.length > 0).length;
    const isBlameless = cured <= (small.marks.length > 0 && haveSameHints(a, b) ? 1 : 0);
    return (
      shareBlame ||
      (isBlameless && small.salient.length > 0 && (small.marks.length > 0 || within(small.salient, large.features)))
    );
  };
  return covers(a, b) || covers(b, a);
}

/** Whether a case that is not fully reduced has all that a known bug needs. */
export function mayBe(unreduced: Identity, known: Identity): boolean {
  if (isRunaway(unreduced, known)) return true;
  if (unreduced.kind !== known.kind || unreduced.message !== known.message) return false;
  const hasAll = (names: readonly string[]) => within(names, unreduced.features);
  if (isTelling(known.message)) return within(known.families, unreduced.families) && hasAll(known.marks);
  const isCured = known.blame.length === 0 || known.blame.some((name) => unreduced.blame.includes(name));
  // A bug with nothing to know it by must not pass for one that has something.
  const marks = known.marks.length + known.blame.length > 0 || within(unreduced.marks, COMMON);
  const needs = known.families.length > 0 ? known.marks : known.salient;
  return isCured && marks && haveSameHints(unreduced, known) && hasAll(needs);
}

export function identityOf({
  kind,
  message,
  blame,
  features,
  traits,
  case: { program },
}: Finding): Identity | undefined {
  return traits && { ...traits, kind, message, blame, salient: features, language: program.language };
}
