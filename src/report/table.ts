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
  const { optimized } = row;
  const optimizedCells = optimized
    ? [
        programWithInputs(listingOf(optimized.program, dialect, finding.case.engineArgs)),
        answerCell(optimized, dialect),
      ]
    : ['not run', 'not run'];
  const cells = [...referenceCells(row, finding, dialect), ...optimizedCells].map(cell);
  return ['<tr>', `<td>${row.failed ? `<b>${index}</b> ≠` : index}</td>`, ...cells, '</tr>'].join('\n');
}

function referenceCells({ references, optimized, expected }: Iteration, finding: Finding, dialect: Dialect): string[] {
  if (references.length === 0 && optimized) {
    const facts = factsText(optimized.program, expected, dialect);
    const source = finding.case.expected ? 'none: the answer is known' : 'none besides those of earlier rows';
    return [source, facts ? fence(facts, listingOf(optimized.program, dialect).highlight) : EMPTY];
  }
  // The two cells differ in height, so numbers pair each program with its answer.
  const numbered = (parts: readonly string[]) =>
    blocks(
      ...parts.map((part, at) => (parts.length > 1 ? `(${at + 1})${part === EMPTY ? ' ' : '\n\n'}${part}` : part)),
    );
  return [
    numbered(references.map(({ program }) => programWithInputs(listingOf(program, dialect)))),
    numbered(references.map((exchange) => answerCell(exchange, dialect))),
  ];
}

function answerCell({ program, answer }: Exchange, dialect: Dialect): string {
  const text = answerText(program, answer, dialect);
  if (answer.kind !== 'rows') return fence(wrapped(text));
  return text ? fence(text, listingOf(program, dialect).highlight) : EMPTY;
}

/** A code block never wraps, and one long line would push the later columns out of sight. */
const wrapped = (message: string): string => message.replace(/(?=.{51})(.{1,50}|\S+) /g, '$1\n');

/** A program with the options and the input files that it needs. */
export function programWithInputs(listing: Listing): string {
  const options = listing.options.length > 0 && `with ${code(shellCommand(listing.options))}`;
  return blocks(fence(listing.text, listing.highlight), options, inputFiles(listing));
}

/** Markdown within HTML needs a blank line on either side. */
const cell = (content: string): string =>
  content.includes('\n') ? blocks('<td>', content, '</td>') : `<td>${content}</td>`;
