import type { Coverage, FileCoverage } from '../coverage/coverage.js';
import type { Report } from './report.js';
import { counted, listed, type Quote } from './text.js';

/** A feature is scarce if it was in a smaller share of the checked rules than this, or in fewer than `FEW_RULES`. */
const SCARCE_SHARE = 0.01;
const FEW_RULES = 10;
const MAX_NAMED = 5;

/** What a maintainer can do to reach the rest of these files, as whole sentences. */
export function coverageAdvice(files: readonly FileCoverage[], coverage: Coverage, report: Report, quote: Quote) {
  const known = files.filter(({ features }) => features.length > 0);
  const unknown = files.filter(({ features }) => features.length === 0);
  const groups = new Map<string, FileCoverage[]>();
  for (const file of known) {
    const advice = adviceOn(file.features, coverage, report, quote);
    groups.set(advice, [...(groups.get(advice) ?? []), file]);
  }
  const names = (group: readonly FileCoverage[]) =>
    listed(
      group.map(({ file }) => quote(file)),
      MAX_NAMED,
    );
  const pointer =
    `No row of ${quote('aim')} says which features lead there. ` +
    `Add one, or set ${quote('corpus')} to programs that run these lines.`;
  return [
    ...[...groups].map(([advice, group]) => `${names(group)}: ${advice}`),
    ...(unknown.length > 0 ? [`${names(unknown)}: ${pointer}`] : []),
  ];
}

function adviceOn(features: readonly string[], { off }: Coverage, report: Report, quote: Quote): string {
  const { stats, switchedOff } = report;
  const counts = new Map(Object.entries(stats.features));
  const countOf = (feature: string) => counts.get(feature) ?? 0;
  const causeOf = (feature: string) =>
    off.find((each) => each.feature === feature)?.setting ??
    (switchedOff.some((each) => each.feature === feature) ? 'refused' : undefined) ??
    (countOf(feature) < Math.max(FEW_RULES, SCARCE_SHARE * stats.rulesChecked) ? 'scarce' : undefined);
  const sentence = (cause: ReturnType<typeof causeOf>, say: (names: string) => string, show = quote) => {
    const names = features.filter((feature) => causeOf(feature) === cause).map((feature) => show(feature));
    return names.length > 0 ? [say(listed(names))] : [];
  };
  const absent = [
    ...sentence('without', (names) => `${quote('without')} leaves out ${names}.`),
    ...sentence('compiled-share', (names) => `${quote('compiled-share')} is 0, which leaves out ${names}.`),
    ...sentence('refused', (names) => `The engine refused ${names} at start-up.`),
  ];
  const withCount = (feature: string) => `${quote(feature)} (${counted(countOf(feature), 'rule')})`;
  const scarce = sentence('scarce', (names) => `Few rules had ${names}.`, withCount);
  // More time brings back no feature that is off, and such a feature is the likelier cause.
  if (absent.length > 0) return [...absent, ...scarce].join(' ');
  if (scarce.length > 0) return [...scarce, `Raise ${quote('time')} to test more of them.`].join(' ');
  return (
    `Many rules had ${listed(features.map((feature) => quote(feature)))}, so these lines need something else. ` +
    `Name it in ${quote('aim')}, or set ${quote('corpus')} to programs that run them.`
  );
}
