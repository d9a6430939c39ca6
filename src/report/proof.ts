import type { Answer } from '../engines/engine.js';
import type { Finding, Proof } from '../triage/finding.js';
import { answerText, failingRow, listingOf } from './evidence.js';
import { blocks, fence } from './markdown.js';
import type { Dialect } from './report.js';
import { programWithInputs } from './table.js';

const REASONS: Record<Proof['reason'], string> = {
  variation: 'A variation of the case fails in the same way on the base and on the change.',
  'same-output': 'The base gives the same answer for the whole program. Only a reference answer differs.',
  'fails-on-both': 'The base fails this case too, in another way.',
  'same-crash': 'Another program crashes the base and the change at the same place, under the same hints.',
  'other-facts': 'With other facts, the base fails the same rules too, in another way.',
};

/** Why an exposed bug counts as old, in a sentence. */
export const proofReason = ({ reason }: Proof): string => REASONS[reason];

/** The program that shows an exposed bug to be old, and what each build answered. */
export function proofText(finding: Finding, { program, head, base }: Proof, dialect: Dialect): string {
  // Reference programs run without `engine-args`.
  const row = failingRow(finding.table);
  const listing = listingOf(program, dialect, row && !row.optimized ? [] : finding.case.engineArgs);
  const answered = (build: string, answer: Answer) => {
    const text = answerText(program, answer, dialect);
    if (!text) return `${build} derives nothing.`;
    return blocks(`${build} gives:`, fence(text, answer.kind === 'rows' ? listing.highlight : undefined));
  };
  return blocks(programWithInputs(listing), answered('The base', base), answered('The change', head));
}
