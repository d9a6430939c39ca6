// The issue that the regressions of one change share: the smallest case in full, and the other shapes below it.
import { listingOf } from './evidence.js';
import { findingFiles } from './finding-files.js';
import { fitsBlock, hiddenBlock, joinRecord, MAX_CASES, type IssueFacts, type StoredCase } from './hidden-block.js';
import { findingSection, issueText, MAX_NEW_BODY, stepsToRun } from './issue.js';
import { blocks, bullets, code, details, firstThatFits } from './markdown.js';
import type { Dialect } from './report.js';
import { smallestFirst } from './smallest.js';
import { counted } from './text.js';
import { markdownTitle, sharedTitle } from './title.js';

/** The hidden block may take half of the body. The other half is for the reader. */
const MAX_BLOCK = MAX_NEW_BODY / 2;

/**
 * The title and the body, within GitHub's limits. At least one case must be failing.
 * @param notes What people added at the end of the body, which is kept.
 */
export function sharedIssue(
  facts: IssueFacts,
  cases: readonly StoredCase[],
  dialect: Dialect,
  notes = '',
): { title: string; body: string } {
  const ordered = cases.toSorted(
    (a, b) => Number(a.passes ?? false) - Number(b.passes ?? false) || smallestFirst(a, b),
  );
  const [first, ...others] = ordered
    .filter(({ passes }) => !passes)
    .map((stored) => (isPrintable(stored, dialect) ? stored : { ...stored, case: undefined, finding: undefined }));
  if (!first) throw new Error('A shared issue needs a failing case to show.');
  const title = sharedTitle(titled(first), dialect.title, others.length);
  const block = blockOf({ ...facts, title }, ordered);
  const limit = MAX_NEW_BODY - block.length - notes.length;
  const passing = ordered.filter(({ passes }) => passes);

  // Each shape has its own reproducer while there is room. After that, the largest are only named.
  const version = (unfolded: number, room: number) => () =>
    blocks(
      caseText(first, dialect, room, (finding) => issueText(finding, dialect, room, facts.onlyIn)),
      others.length > 0 && otherShapes(others, unfolded, dialect, room),
      passing.length > 0 && blocks('### Shapes that passed when last replayed', names(passing, dialect)),
    );
  const most = Math.min(others.length, MAX_CASES);
  const fewer = Array.from({ length: most + 1 }, (_, dropped) => most - dropped);
  const text = firstThatFits(limit, [
    version(most, limit),
    ...fewer.map((unfolded) => version(unfolded, Math.max((limit * 0.8) / (unfolded + 1), limit * 0.2))),
    version(0, 0),
  ]);
  return { title, body: `${blocks(text, block, notes)}\n` };
}

/** Stores all that fits. From the last case back, it gives up the findings, then the passing cases, then the programs. */
function blockOf(facts: IssueFacts, cases: readonly StoredCase[]): string {
  const savings: ((stored: StoredCase) => StoredCase[])[] = [
    (stored) => [{ ...stored, finding: undefined }],
    (stored) => (stored.passes ? [] : [stored]),
    (stored) => [{ ...stored, case: undefined }],
  ];
  let kept = cases.slice(0, MAX_CASES);
  for (const save of savings) {
    for (const last of kept.toReversed()) {
      if (fitsBlock(joinRecord(facts, kept), MAX_BLOCK)) return hiddenBlock(joinRecord(facts, kept));
      kept = kept.flatMap((stored) => (stored === last ? save(stored) : [stored]));
    }
  }
  return hiddenBlock(joinRecord(facts, kept));
}

function otherShapes(others: readonly StoredCase[], unfolded: number, dialect: Dialect, room: number): string {
  const section = (stored: StoredCase) =>
    blocks(
      `#### ${nameOf(stored, dialect)}`,
      details(
        'Reproducer',
        caseText(stored, dialect, room, (finding) => findingSection(finding, dialect, room)),
      ),
    );
  return blocks(
    `### ${counted(others.length, 'more shape')}`,
    'The same change has also failed in these ways. They may or may not have the same cause.',
    ...others.slice(0, unfolded).map(section),
    names(others.slice(unfolded), dialect),
  );
}

/** A case whose finding is not stored is shown as its program alone. */
function caseText(
  stored: StoredCase,
  dialect: Dialect,
  room: number,
  render: (finding: NonNullable<StoredCase['finding']>) => string,
): string {
  const missing = `The case cannot be shown here: see ${code(`findings/${stored.id}`)} in the results of the run that found it.`;
  if (stored.finding) return render({ ...stored.finding, firstBad: stored.firstBad });
  const steps = stored.case && stepsToRun(listingOf(stored.case.program, dialect, stored.case.engineArgs), dialect);
  return steps && steps.length <= room ? blocks('This issue stores the case without its table.', steps) : missing;
}

/** A stored program can pass the schema and still use what the engine's language lacks, as after a change of profile. */
function isPrintable({ case: subject, finding }: StoredCase, dialect: Dialect): boolean {
  try {
    if (subject) listingOf(subject.program, dialect);
    if (finding) findingFiles(finding, dialect);
    return true;
  } catch {
    return false;
  }
}

const titled = (stored: StoredCase) => stored.finding ?? { ...stored, features: [], blame: [] };

const nameOf = (stored: StoredCase, { title }: Dialect) =>
  `${markdownTitle(titled(stored), title)} · ${code(stored.id)}`;

const names = (cases: readonly StoredCase[], dialect: Dialect) =>
  bullets(
    cases.map((stored) => nameOf(stored, dialect)),
    MAX_CASES,
  );
