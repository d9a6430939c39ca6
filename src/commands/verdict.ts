import type { Change } from '../build/change.js';
import type { Publication } from '../publish/publication.js';
import { isRegression, type Report } from '../report/report.js';
import { counted } from '../report/text.js';
import type { Settings } from '../settings/settings.js';

export interface Verdict {
  /** 0: nothing that `fail-on` covers. 1: findings. 2: the job could not be done. */
  readonly code: 0 | 1 | 2;
  /** Why the run fails. */
  readonly reason?: string;
}

export interface Evidence {
  readonly report: Report;
  readonly failOn: Settings['fail-on'];
  readonly occasion: Change['occasion'];
  readonly publication?: Publication | undefined;
}

/** Green means tested, so such a run fails and publishes nothing. A regression is a result, however it came. */
export const testedNothing = ({ stats, findings }: Report): boolean =>
  stats.rulesChecked === 0 && !findings.some(({ origin, source }) => origin === 'regression' || source.kind === 'file');

export function verdictOf(evidence: Evidence): Verdict {
  const { report, publication } = evidence;
  if (publication?.errors.length) {
    return { code: 2, reason: `The results could not all be published. ${publication.errors.join(' ')}` };
  }
  const failure = testedNothing(report) ? undefined : coveredFindings(evidence);
  if (failure !== undefined) return { code: 1, reason: failure };
  const obstacle = obstacleOf(evidence);
  return obstacle === undefined ? { code: 0 } : { code: 2, reason: obstacle };
}

function coveredFindings({ report: { findings }, failOn, occasion, publication }: Evidence): string | undefined {
  if (failOn === 'never') return undefined;
  const regressions = findings.filter(isRegression).length;
  const news = occasion === 'nightly' && publication ? publication.opened.length + publication.reopened.length : 0;
  if (regressions > 0) return `The change causes ${counted(regressions, 'regression')}.`;
  if (failOn === 'any' && findings.length > 0) return `The run has ${counted(findings.length, 'finding')}.`;
  return news > 0 ? `The run opened or reopened ${counted(news, 'issue')}.` : undefined;
}

function obstacleOf({ report, failOn, occasion, publication }: Evidence): string | undefined {
  if (report.declined.length > 0) return `${counted(report.declined.length, 'file')} could not be judged.`;
  // What is missing may have held a regression.
  if (report.problems.length > 0 && failOn !== 'never')
    return `${counted(report.problems.length, 'result')} could not be merged. The rest were.`;
  if (testedNothing(report)) {
    if (report.interrupted) return 'The run was interrupted before it checked a rule.';
    const [refusal] = report.invalidMessages;
    const remedy = refusal === undefined ? 'Raise time or cases, or shorten without.' : `The engine said: ${refusal}`;
    return `No rule was checked. ${remedy}`;
  }
  // Only under `regression` does the verdict hang on a finding's origin.
  if (failOn !== 'regression' || (occasion !== 'review' && report.baseError === undefined)) return undefined;
  // A flaky finding that the base had its chance to show is a regression only on evidence.
  const unknown = report.findings.filter(
    ({ id, origin, flaky }) =>
      origin === 'unknown' && !(flaky && report.baseError === undefined) && !publication?.old.includes(id),
  );
  if (unknown.length === 0) return undefined;
  const why = report.baseError ?? 'The replay on the base was inconclusive. Run again, with more time if need be.';
  return `Cannot tell whether the change causes ${counted(unknown.length, 'new finding')}. ${why}`;
}
