// Writes to an issue that exists.
import { isDeepStrictEqual } from 'node:util';
import { writeComment } from '../github/comments.js';
import { isOpen, updateIssue, type Issue, type IssueChange } from '../github/issues.js';
import { joinRecord, readHiddenBlock, replaceHiddenBlock, splitRecord } from '../report/hidden-block.js';
import { textAfterBlock, type IssueFacts, type StoredCase } from '../report/hidden-block.js';
import { MAX_BODY } from '../report/markdown.js';
import { sharedIssue } from '../report/shared-issue.js';
import { withoutId } from '../report/title.js';
import { isShared, type Bug } from './bugs.js';
import type { Publisher } from './publisher.js';

/**
 * The edit that stores a record in an issue. It is empty if nothing changed, or if the record would not fit.
 * The text of a shared issue is written again when its cases change. Any other text is left as it is.
 */
export function editFor(
  issue: Issue,
  { facts, cases }: { readonly facts: IssueFacts; readonly cases: readonly StoredCase[] },
  { dialect }: Publisher,
): Pick<IssueChange, 'title' | 'body'> {
  const block = readHiddenBlock(issue.body);
  if (!block || 'problem' in block) return {};
  const before = splitRecord(block.record);
  if (isShared({ facts }) && cases.some(({ passes }) => !passes) && shown(cases) !== shown(before.cases)) {
    const { title, body } = sharedIssue(facts, cases, dialect, textAfterBlock(issue.body));
    const retitled = facts.title !== undefined && withoutId(issue.title) !== facts.title;
    if (body.length <= MAX_BODY) return { title: retitled ? undefined : title, body };
  }
  const record = joinRecord(facts, cases);
  if (isSameJson(record, block.record)) return {};
  const body = replaceHiddenBlock(issue.body, record);
  return body.length <= MAX_BODY ? { body } : {};
}

const shown = (cases: readonly StoredCase[]) =>
  JSON.stringify(cases.map((stored) => [stored.id, stored.passes, stored.case]));

/** JSON drops what is undefined, and the comparison ignores the order of fields. */
const isSameJson = (a: unknown, b: unknown) =>
  isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));

/** Changes the issue and then comments. If the change is refused, no comment claims that it happened. */
export async function change(issue: Issue, edit: IssueChange, news: string, publisher: Publisher): Promise<void> {
  const { github, journal } = publisher;
  const { number } = issue;
  const verb = edit.state === undefined ? 'edit' : edit.state === 'reopened' ? 'reopen' : 'close';
  const text = edit.title === undefined ? undefined : `${edit.title}\n\n${edit.body ?? ''}`;
  await journal.write(`${verb} #${number}`, () => updateIssue(github, number, edit), text);
  if (news)
    await journal.write(`comment on #${number}`, () => writeComment(github, { kind: 'issues', number }, news), news);
}

/** Closes a bug's twins, once its own issue has their cases. Returns the bug as it then stands. */
export async function absorbTwins(bug: Bug, publisher: Publisher): Promise<Bug> {
  const { issue, facts, cases, twins } = bug;
  if (twins.length === 0) return bug;
  const edit = facts && isOpen(issue) ? editFor(issue, { facts, cases }, publisher) : {};
  if (edit.body) await change(issue, edit, '', publisher);
  const news = `Duplicate of #${issue.number}\n\nThat issue is for the same case, or for the regressions of the same change.`;
  for (const twin of twins) await change(twin, { state: 'duplicate' }, news, publisher);
  const body = edit.body ?? issue.body;
  const block = readHiddenBlock(body);
  const stored = block && 'record' in block && edit.body ? splitRecord(block.record) : {};
  return { ...bug, ...stored, issue: { ...issue, title: edit.title ?? issue.title, body }, twins: [] };
}
