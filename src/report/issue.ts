import type { Listing } from '../engines/engine.js';
import { listingOf, reproducerOf } from './evidence.js';
import { explanation, firstBadText, provenance } from './explain.js';
import { hiddenBlock, recordOf, type BugRecord, type Place } from './hidden-block.js';
import { blocks, code, details, fence, firstThatFits, MAX_BODY } from './markdown.js';
import { proofReason, proofText } from './proof.js';
import type { Dialect, ReportedFinding } from './report.js';
import { inputFiles, iterationTable } from './table.js';

/** The longest body that is written. The rest is left free, so that its hidden block can grow. */
export const MAX_NEW_BODY = MAX_BODY - 1000;

const LEGEND = details(
  'How to read the table',
  "P<sup>ref</sup> runs the iteration's new rule alone, on the facts derived so far, so nothing can be optimised " +
    'across rules. P<sup>opt</sup> is the whole program up to that rule. Both run on the same engine and should ' +
    'agree; either may be the wrong one. A recursive rule runs alone round by round, with its head renamed to end in <code>_new</code>, and the table shows the last round.',
);

const SPLIT_LEGEND = details(
  'How to read the table',
  'P<sup>opt</sup> has one rule. Each P<sup>ref</sup> does one step of that rule, on the facts of the steps before ' +
    "it. All ran on the same engine, and crossrule's own evaluation of the rule agrees with the last step.",
);

/** What the hidden block says besides the finding's own case. */
export type IssueOptions = Pick<BugRecord, 'onlyIn' | 'origin' | 'existedAt'>;

/** The body of a finding's issue, with its hidden block, within GitHub's limit. */
export function issueBody(finding: ReportedFinding, dialect: Dialect, options: IssueOptions = {}): string {
  const record = { ...recordOf(finding), ...options };
  const versions = descriptions(finding, dialect, '### Reproduce', options.onlyIn);
  const withBlock = (block: string) => (version: () => string) => () => `${blocks(version(), block)}\n`;
  const full = withBlock(hiddenBlock(record));
  const caseless = withBlock(hiddenBlock({ ...record, case: undefined }));
  // The reproducer, which the last version lacks, matters more than the stored case.
  return firstThatFits(MAX_NEW_BODY, [
    ...versions.slice(0, -1).map(full),
    ...versions.slice(-2, -1).map(caseless),
    ...versions.slice(-1).flatMap((version) => [full(version), caseless(version)]),
  ]);
}

export const placeText = (onlyIn: Place): string =>
  'pullRequest' in onlyIn ? `in pull request #${onlyIn.pullRequest}` : `on the branch ${code(onlyIn.branch)}`;

/** The visible text of a finding's issue, in at most `limit` characters. */
export const issueText = (finding: ReportedFinding, dialect: Dialect, limit: number, onlyIn?: Place): string =>
  firstThatFits(limit, descriptions(finding, dialect, '### Reproduce', onlyIn));

/** A finding for a comment or a summary: the issue's text without its appendices, in at most `limit` characters. */
export const findingSection = (finding: ReportedFinding, dialect: Dialect, limit: number): string =>
  firstThatFits(limit, descriptions(finding, dialect, '**Reproduce**').slice(2));

/** The visible text in ever shorter versions. Each drops a whole section, and the reproducer goes last. */
function descriptions(finding: ReportedFinding, dialect: Dialect, heading: string, onlyIn?: Place): (() => string)[] {
  const { table, firstBad, runUrl, proof } = finding;
  const place = onlyIn && `So far this case has been seen only ${placeText(onlyIn)}.`;
  // The legend describes reference programs, which a case with a known answer does not have.
  const legend =
    table.some((row) => row.references.length > 0) &&
    !finding.case.expected &&
    (finding.case.oracle === 'split-rule' ? SPLIT_LEGEND : LEGEND);
  const opening = blocks(
    explanation(finding, dialect, code),
    [place, firstBad && firstBadText(firstBad)].join(' ').trim(),
  );
  const footer = [...provenance(finding, dialect, code), ...(runUrl ? [`[run](${runUrl})`] : [])].join(' · ');
  const elsewhere = (what: string) =>
    `${what} too long for this page: see ${code(`findings/${finding.id}`)} in the run's results.`;
  const whyOld = proof && `**Why this is an old bug.** ${proofReason(proof)}`;
  const withTable = (from: number) =>
    blocks(
      opening,
      table.length > 0 && iterationTable(finding, dialect, from),
      from > 0 && elsewhere('The earlier rows are'),
      heading,
      reproduce(finding, dialect, true),
      whyOld,
      proof && proofText(finding, proof, dialect),
      footer,
    );
  return [
    () => blocks(withTable(0), original(finding, dialect), legend),
    () => blocks(withTable(0), elsewhere('The program before reduction is'), legend),
    () => withTable(0),
    () => withTable(Math.max(0, table.length - 1)),
    () => blocks(opening, elsewhere('The table is'), heading, reproduce(finding, dialect, false), whyOld, footer),
    () => blocks(opening, elsewhere('The program is'), whyOld, footer),
  ];
}

function reproduce(finding: ReportedFinding, dialect: Dialect, hasTable: boolean): string {
  const { listing, side } = reproducerOf(finding, dialect);
  return stepsToRun(listing, dialect, hasTable ? side : undefined);
}

/** How to run a program with the engine alone. @param inTable The column that shows it, if a table does. */
export function stepsToRun(listing: Listing, dialect: Dialect, inTable?: 'optimized' | 'reference'): string {
  const file = `bug.${listing.extension}`;
  const save = `Save ${inTable ? `the last ${inTable} program` : 'this program'} as ${code(file)}`;
  const files = inputFiles(listing);
  const steps =
    inTable && !files
      ? `${save}, then:`
      : blocks(
          save + (inTable ? '.' : ':'),
          !inTable && fence(listing.text, listing.highlight),
          files && `Put its input beside it.\n\n${files}`,
          'Then:',
        );
  return blocks(steps, fence(dialect.syntax.command(file, listing.options), 'sh'));
}

function original(finding: ReportedFinding, dialect: Dialect): string {
  const listing = listingOf(finding.original, dialect, finding.case.engineArgs);
  const command =
    listing.options.length > 0 && dialect.syntax.command(`original.${listing.extension}`, listing.options);
  return details(
    'The program before reduction',
    blocks(fence(listing.text, listing.highlight), inputFiles(listing), command && fence(command, 'sh')),
  );
}
