import { Declined } from '../../support/errors.js';

/** Judging a program takes up to 4 KiB for each fact, and Node's heap may be as small as 2 GiB. */
const MAX_FACTS = 500_000;
/** Later stages are quadratic in the length of a rule. */
const MAX_LENGTH = 1000;

/** Declines a program with too many facts. A parser also asks as it reads, so as to stop before memory runs out. */
export function checkFactCount(count: number, line?: number): void {
  if (count > MAX_FACTS) throw new Declined(`more than ${MAX_FACTS.toLocaleString('en')} facts`, line);
}

/** Declines too long a series, such as the literals of a body. */
export function checkLength(count: number, line: number): void {
  if (count > MAX_LENGTH) throw new Declined(`more than ${MAX_LENGTH.toLocaleString('en')} items in a series`, line);
}
