import type { Case } from '../triage/finding.js';
import { countFacts } from './evidence.js';

interface Sized {
  readonly case?: Case;
  readonly flaky: boolean;
}

/** Orders cases for a reader: those that fail every time first, then by rules, then by facts. */
export function smallestFirst(a: Sized, b: Sized): number {
  if (!a.case || !b.case) return Number(!a.case) - Number(!b.case);
  const [one, other] = [a.case.program, b.case.program];
  return (
    Number(a.flaky) - Number(b.flaky) || one.rules.length - other.rules.length || countFacts(one) - countFacts(other)
  );
}
