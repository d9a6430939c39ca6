import type { Change } from '../build/change.js';
import type { Publication } from '../publish/publication.js';
import { faultText, shortfallOf } from '../report/adequacy.js';
import { bare } from '../report/overview.js';
import { isRegression, type Report } from '../report/report.js';
import { counted } from '../report/text.js';
import type { Settings } from '../settings/settings.js';
import { type Ending, ENDS } from '../triage/records.js';
import { coverageShortfall } from './coverage-verdict.js';

export interface Verdict {
  /** 0: nothing that `fail-on` covers. 1: findings. 2: the job could not be done. */
  readonly code: 0 | 1 | 2;
  /** Why the run fails. */
  readonly reason?: string;
}

export interface Evidence {
  readonly report: Report;
  readonly failOn: Settings['fail-on'];
  readonly minCoverage?: number;
  readonly occasion: Change['occasion'];
  readonly publication?: Publication | undefined;
}

/** Such a run publishes nothing, since its engine is most likely set up wrongly. A regression is always a result. */
export const testedNothing = ({ stats, findings }: Report): boolean =>
  stats.rulesChecked === 0 && !findings.some(({ origin, source }) => origin === 'regression' || source.kind === 'file');

export function verdictOf(evidence: Evidence): Verdict {
  const { report, publication } = evidence;
  if (publication?.errors.length) {
    return { code: 2, reason: `The results could not all be published. ${publication.errors.join(' ')}` };
  }
  const failure = testedNothing(report) ? undefined : coveredFindings(evidence);
  if (failure !== undefined) return { code: 1, reason: failure };
  const obstacle = obstacleOf(evidence) ?? coverageShortfall(report, evidence.minCoverage ?? 0, evidence.occasion);
  return obstacle === undefined ? { code: 0 } : { code: 2, reason: obstacle };
}

function coveredFindings({ report: { findings }, failOn, occasion, publication }: Evidence): string | undefined {
  if (failOn === 'never') return undefined;
  const regressions = findings.filter(isRegression).length;
  const news = occasion === 'nightly' && publication ? publication.opened.length + publication.reopened.length : 0;
  if (regressions > 0)
    return `The change causes ${regressions > 1 ? `${regressions} shapes of regression` : '1 regression'}.`;
  if (failOn === 'any' && findings.length > 0) return `The run has ${counted(findings.length, 'finding')}.`;
  return news > 0 ? `The run opened or reopened ${counted(news, 'issue')}.` : undefined;
}

/** Why the run cannot pass although it has nothing that `fail-on` covers. */
function obstacleOf(evidence: Evidence): string | undefined {
  const { report, failOn } = evidence;
  if (report.declined.length > 0) return `${counted(report.declined.length, 'file')} could not be judged.`;
  // What is missing may have held a regression.
  if (report.problems.length > 0 && failOn !== 'never')
    return `${counted(report.problems.length, 'result')} could not be merged. The rest were.`;
  return shortfallOf(report, bare) ?? ENDS.map((end) => obstacleIn(end, evidence)).find(Boolean);
}

/** Why the suspects that ended in one way keep the run from passing, if they do. */
function obstacleIn(end: Ending['end'], evidence: Evidence): string | undefined {
  const { report } = evidence;
  switch (end) {
    case 'finding':
      return unattributed(evidence);
    case 'hit':
      // It counts through the finding that it is a hit of.
      return undefined;
    case 'dropped': {
      // The others are no evidence against the change. The summary lists them.
      const unjudged = evidence.failOn === 'regression' ? (report.stats.dropped?.['no-base'] ?? 0) : 0;
      const what = `Cannot tell whether the change causes ${counted(unjudged, 'failure')}`;
      return unjudged > 0 ? `${what}. ${report.baseError ?? ''}` : undefined;
    }
    case 'fault': {
      const faults = report.stats.endings?.fault ?? 0;
      const what = `An exception in crossrule ended the triage of ${counted(faults, 'failure')}`;
      return faults > 0 ? `${what}. ${faultText(report, bare)}` : undefined;
    }
  }
}

function unattributed({ report, failOn, occasion, publication }: Evidence): string | undefined {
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
