import type { Listing } from '../engines/engine.js';
import { shellCommand } from '../support/shell.js';
import type { Exchange, Finding, Iteration } from '../triage/finding.js';
import { answerText, factsText, listingOf } from './evidence.js';
import { blocks, code, fence } from './markdown.js';
import type { Dialect } from './report.js';

const HEADINGS = [
  'iteration',
  'P<sup>ref</sup><sub>n</sub>',
  'Facts<sup>ref</sup>',
  'P<sup>opt</sup><sub>n</sub>',
  'Facts<sup>opt</sup>',
];

const EMPTY = '-';

/** The table of a finding, from row `from` on. It is HTML, because a pipe table cannot hold code blocks. */
export function iterationTable(finding: Finding, dialect: Dialect, from = 0): string {
  const head = `<tr>${HEADINGS.map((heading) => `<th>${heading}</th>`).join('')}</tr>`;
  const rows = finding.table.slice(from).map((row, index) => tableRow(row, from + index, finding, dialect));
  return ['<table>', head, ...rows, '</table>'].join('\n');
}

/** The input files of a listing, each under its name. */
export const inputFiles = ({ files }: Listing): string =>
  blocks(
    ...Object.entries(files).map(([name, text]) =>
      text ? `${code(name)}:\n\n${fence(text)}` : `${code(name)}, empty`,
    ),
  );

function tableRow(row: Iteration, index: number, finding: Finding, dialect: Dialect): string {
  const { references, optimized } = row;
  const facts = (text: string, highlight?: string) => (text ? fence(text, highlight) : EMPTY);
  const result = ({ program, answer }: Exchange) =>
    facts(
      answerText(program, answer, dialect),
      answer.kind === 'rows' ? listingOf(program, dialect).highlight : 'text',
    );
  const known = finding.case.expected && optimized && references.length === 0;
  const cells = [
    references.map(({ program }) => programCell(listingOf(program, dialect))),
    known ? ['known answer:', facts(factsText(optimized.program, row.expected, dialect))] : references.map(result),
    optimized ? [programCell(listingOf(optimized.program, dialect, finding.case.engineArgs))] : ['not run'],
    optimized ? [result(optimized)] : ['not run'],
  ];
  return ['<tr>', `<td>${row.failed ? `<b>${index}</b> ≠` : index}</td>`, ...cells.map(cell), '</tr>'].join('\n');
}

function programCell(listing: Listing): string {
  const options = listing.options.length > 0 && `with ${code(shellCommand(listing.options))}`;
  return blocks(fence(listing.text, listing.highlight), options, inputFiles(listing));
}

function cell(parts: readonly string[]): string {
  if (parts.every((part) => part === EMPTY)) return `<td>${EMPTY}</td>`;
  // Alone on a line, a bare dash would start a list.
  return blocks('<td>', ...parts.map((part) => (part === EMPTY ? `\\${EMPTY}` : part)), '</td>');
}
