import type { Program } from '../datalog/program.js';
import type { Tuple } from '../datalog/values.js';
import type { Answer, Listing, Syntax } from '../engines/engine.js';
import type { Finding, Iteration } from '../triage/finding.js';
import type { Dialect } from './report.js';
import { clip, printable } from './text.js';

const MAX_TUPLES = 40;
const MAX_MESSAGE = 2000;

// A page that is too long is rendered again and again, and it is long because its programs are.
const listings = new WeakMap<Syntax, WeakMap<Program, Listing>>();

/** The listing of a program, with the `engine-args` that it ran under among its options. */
export function listingOf(program: Program, { syntax }: Dialect, engineArgs: readonly string[] = []): Listing {
  const printed = listings.get(syntax) ?? new WeakMap<Program, Listing>();
  const listing = printed.get(program) ?? syntax.print(program);
  listings.set(syntax, printed.set(program, listing));
  return { ...listing, options: [...listing.options, ...engineArgs] };
}

export const failingRow = (table: readonly Iteration[]): Iteration | undefined => table.findLast((row) => row.failed);

/** The program that shows the failure, and where the table has it. */
export function reproducerOf(
  finding: Finding,
  dialect: Dialect,
): { readonly listing: Listing; readonly side?: 'optimized' | 'reference' } {
  const row = failingRow(finding.table);
  const { program, engineArgs } = finding.case;
  if (row?.optimized) return { listing: listingOf(row.optimized.program, dialect, engineArgs), side: 'optimized' };
  const reference = row?.references.at(-1);
  if (reference) return { listing: listingOf(reference.program, dialect), side: 'reference' };
  return { listing: listingOf(program, dialect, engineArgs) };
}

/** Tuples as facts in the engine's syntax. Empty if there are none. */
export function factsText(
  program: Program,
  rows: Readonly<Record<string, readonly Tuple[]>>,
  dialect: Dialect,
): string {
  return Object.entries(rows)
    .filter(([, tuples]) => tuples.length > 0)
    .map(([relation, tuples]) => {
      const facts = dialect.syntax.printFacts(program, relation, tuples.slice(0, MAX_TUPLES)).trimEnd();
      return tuples.length > MAX_TUPLES ? `${facts}\n… and ${tuples.length - MAX_TUPLES} more` : facts;
    })
    .join('\n');
}

/** The facts that the engine answered, or its message in their place. */
export function answerText(program: Program, answer: Answer, dialect: Dialect): string {
  if (answer.kind === 'rows') return factsText(program, answer.rows, dialect);
  if (answer.kind === 'timedOut') return 'no answer within the time limit';
  return clip(printable(answer.message).trim(), MAX_MESSAGE) || 'no message';
}

export const countFacts = (program: Program): number =>
  program.relations.reduce((sum, relation) => sum + relation.facts.length, 0);
