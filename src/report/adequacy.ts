// Whether a run tested enough for a pass to mean something.
import type { Stats } from '../campaign/job.js';
import { gistOf } from '../support/traceback.js';
import { isRegression, type Report } from './report.js';
import { counted, type Quote } from './text.js';

const ENOUGH = {
  /** A run that the time box ends must have checked the rules of one whole case. */
  rules: 8,
  /** Sound engines have three attempts in four or more end in a checked rule. Below this share, a run fails. */
  checkedShare: 0.25,
  /** Below this one, it warns. */
  warnShare: 0.6,
  /** With fewer attempts than this, their share says nothing. */
  attempts: 20,
  /** The share of its cases that exceptions in crossrule may cost a run. */
  brokenShare: 0.02,
} as const;

const checksUnder = (share: number, { attempts, rulesChecked }: Stats) =>
  attempts >= ENOUGH.attempts && rulesChecked < share * attempts;

/** Why the run tested too little to pass, if it did. */
export function shortfallOf(report: Report, quote: Quote): string | undefined {
  const { stats, interrupted, outOfTime } = report;
  const { rulesChecked, brokenCases = 0 } = stats;
  // Such a run has its result, however little else it tested.
  if (report.findings.some(isRegression)) return undefined;
  if (brokenCases > ENOUGH.brokenShare * stats.cases) return brokenText(report, quote);
  if (checksUnder(ENOUGH.checkedShare, stats) && rulesChecked > 0) return lossText(report, quote);
  if (rulesChecked >= (outOfTime ? ENOUGH.rules : 1)) return undefined;
  if (report.findings.some(({ source }) => source.kind === 'file')) return undefined;
  const checked =
    rulesChecked === 0 ? 'No rule was checked.' : `Only ${counted(rulesChecked, 'rule')} could be checked.`;
  if (interrupted) return `${checked} The run was interrupted.`;
  const isLossy = stats.attempts > 2 * rulesChecked || report.invalidMessages.length > 0;
  return `${checked} ${(isLossy ? mainLoss(report, quote) : undefined) ?? 'Raise time or cases, or shorten without.'}`;
}

/** What cost the run much of its testing, though not enough to fail it. */
export function lossesOf(report: Report, quote: Quote): string[] {
  const shortfall = shortfallOf(report, quote);
  const losses = [
    ...(checksUnder(ENOUGH.warnShare, report.stats) && report.stats.rulesChecked > 0 ? [lossText(report, quote)] : []),
    ...(report.stats.brokenCases ? [brokenText(report, quote)] : []),
  ];
  return losses.filter((loss) => loss !== shortfall);
}

export const faultText = ({ faults = [] }: Report, quote: Quote): string =>
  `Please report this to crossrule's maintainers: ${faults.slice(0, 3).map(quote).join(', ')}`;

const brokenText = (report: Report, quote: Quote) =>
  `An exception in crossrule ended ${report.stats.brokenCases ?? 0} of ${counted(report.stats.cases, 'case')}. ` +
  faultText(report, quote);

function lossText(report: Report, quote: Quote): string {
  const { rulesChecked, attempts } = report.stats;
  const share = `Only ${rulesChecked.toLocaleString('en')} of ${counted(attempts, 'attempt')} ended in a checked rule.`;
  return `${share} ${mainLoss(report, quote) ?? ''}`.trim();
}

const commonest = (counts: Readonly<Record<string, number>> = {}) =>
  Object.entries(counts).sort(([, a], [, b]) => b - a)[0] ?? ['', 0];

/** The commonest reason why an attempt was not checked, in the engine's own words where it gave any. */
function mainLoss({ stats, invalidMessages }: Report, quote: Quote): string | undefined {
  const [error, errors] = commonest(stats.expectedErrors);
  const [reason, discards] = commonest(stats.discarded);
  const [refusal] = invalidMessages;
  const failures = (stats.endings?.finding ?? 0) + (stats.endings?.hit ?? 0);
  if (refusal !== undefined && stats.invalidPrograms >= Math.max(discards, failures))
    return `The engine refused programs as ill-formed: ${quote(gistOf(refusal))}`;
  if (failures > discards) return `${counted(failures, 'attempt')} met the bugs that are reported.`;
  if (errors > 0 && 2 * errors >= discards)
    return `The engine ended ${counted(errors, 'run')} with the error ${quote(error)}.`;
  return discards > 0 ? `${counted(discards, 'attempt')} had ${quote(reason)}.` : undefined;
}
