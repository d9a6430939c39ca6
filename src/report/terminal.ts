import type { Listing } from '../engines/engine.js';
import { shellCommand } from '../support/shell.js';
import type { Case, Iteration } from '../triage/finding.js';
import { answerText, factsText, failingRow, listingOf, reproducerOf } from './evidence.js';
import { explanation, firstBadText, provenance } from './explain.js';
import { blocks } from './markdown.js';
import type { Dialect, Report, ReportedFinding } from './report.js';
import { clip, indent, oneLine, plainText, seenText } from './text.js';
import { titleOf } from './title.js';

const MAX_LISTING = 8000;
const ORIGINS = { regression: ['regression'], preexisting: ['old bug'], unknown: [] };

/** A finding for a terminal or a log. */
export function findingText(finding: ReportedFinding, report: Report, dialect: Dialect): string {
  const quote = (text: string) => oneLine(text);
  const notes = [finding.id, ...ORIGINS[finding.origin], seenText(finding.hits)];
  return plainText(
    blocks(
      `${titleOf(finding, dialect.title, report.findings)}\n${notes.join(' · ')}`,
      explanation(finding, dialect, quote),
      failingRow(finding.table)
        ? tableText(finding.table, dialect, finding.case)
        : programText('Program', reproducerOf(finding, dialect).listing),
      finding.firstBad && firstBadText(finding.firstBad),
      provenance(finding, dialect, quote).join(' · '),
    ),
  );
}

/** The failing row of a table, or else its last: the program, and what each side answered. */
export function tableText(table: readonly Iteration[], dialect: Dialect, { engineArgs, oracle }: Case): string {
  const row = failingRow(table) ?? table.at(-1);
  const exchange = row?.optimized ?? row?.references.at(-1);
  if (!row || !exchange) return '';
  const { program, answer } = exchange;
  const result = (heading: string, text: string) => `${heading}:\n${indent(text || '(nothing)')}`;
  const parts = oracle === 'split-rule' ? "Its rule's steps" : 'Its rules';
  const other = row.references.length > 0 ? `${parts}, one at a time, give` : 'It should give';
  return plainText(
    blocks(
      row.optimized
        ? programText('Optimized program', listingOf(program, dialect, engineArgs))
        : programText('Reference program', listingOf(program, dialect)),
      result('It gives', answerText(program, answer, dialect)),
      row.optimized && result(other, factsText(program, row.expected, dialect)),
    ),
  );
}

function programText(heading: string, { text, options, files }: Listing): string {
  const shown = (name: string, content: string) => `${name}:\n${indent(clip(content, MAX_LISTING))}`;
  return blocks(
    shown(options.length > 0 ? `${heading}, with ${shellCommand(options)}` : heading, text),
    ...Object.entries(files).map(([name, content]) => shown(name, content)),
  );
}
