import { findComment, writeComment } from '../github/comments.js';
import type { Issue } from '../github/issues.js';
import { placeText } from '../report/issue.js';
import { blocks, code } from '../report/markdown.js';
import { counted } from '../report/text.js';
import type { Publisher } from './publisher.js';
import { placeOf } from './standing.js';

/** A flaky bug counts as fixed once this many runs in a row have replayed it without a failure. */
export const FLAKY_PASSES = 3;

const MARKER = '<!-- crossrule:status ';

/** The one comment of an issue that is edited in place, which notifies nobody. */
export interface Status {
  /** The passes in a row of a flaky bug, this run's included. */
  readonly passes: number;
  save(): Promise<void>;
}

/** The status after this run. Publishing the same run again counts nothing twice. */
export async function nextStatus(issue: Issue, outcome: 'seen' | 'passed', publisher: Publisher): Promise<Status> {
  const { github, journal, report } = publisher;
  const thread = { kind: 'issues', number: issue.number } as const;
  const existing = issue.comments > 0 ? await findComment(github, thread, MARKER) : undefined;
  const [, seenBefore = '0', passedBefore = '0', lastRun] =
    /seen=(\d+) passes=(\d+) run=(\S+)/.exec(existing?.body ?? '') ?? [];
  const step = lastRun === report.startedAt ? 0 : 1;
  const seen = Number(seenBefore) + (outcome === 'seen' ? step : 0);
  const passes = outcome === 'seen' ? 0 : Number(passedBefore) + step;
  const body = blocks(
    `${MARKER}seen=${seen} passes=${passes} run=${report.startedAt} -->`,
    outcome === 'seen'
      ? `Seen again in ${counted(seen, 'run')}, last ${whereAndWhen(publisher)}.`
      : `The replay passed in ${counted(passes, 'run')} since the bug was last seen, most recently ${whereAndWhen(publisher)}. ` +
          `The bug is flaky, so the issue stays open until ${FLAKY_PASSES} runs have passed.`,
  );
  const save = () => writeComment(github, thread, body, existing);
  return { passes, save: () => journal.write(`update the status comment of #${issue.number}`, save, body) };
}

/** Such as "at a1303be… in pull request #7 on 2026-12-21 (run)". The commit is bare, which GitHub links. */
export function whereAndWhen({ report, occasion }: Publisher): string {
  const { engine, startedAt, runUrl } = report;
  const place = placeOf(occasion);
  const parts = [
    engine.commit ? `at ${engine.commit}` : `with version ${code(engine.version || 'unknown')}`,
    place && placeText(place),
    `on ${startedAt.slice(0, 10)}`,
    runUrl && `([run](${runUrl}))`,
  ];
  return parts.filter(Boolean).join(' ');
}
