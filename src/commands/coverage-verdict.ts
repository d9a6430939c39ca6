import type { Change } from '../build/change.js';
import { totalsOf } from '../coverage/coverage.js';
import { percentReached } from '../report/coverage.js';
import type { Report } from '../report/report.js';
import { counted } from '../report/text.js';

/** Why a run falls short of `min-coverage`, if it does. One shard of several is not judged: their union is. */
export function coverageShortfall(report: Report, minimum: number, occasion: Change['occasion']): string | undefined {
  const { coverage, shards } = report;
  if (minimum === 0 || shards.indexes.length < shards.count) return undefined;
  if (!coverage) return occasion === 'nightly' ? undefined : 'min-coverage is set, but coverage was not measured.';
  const totals = totalsOf(coverage.files);
  if (coverage.scope === 'all' || totals.executable === 0 || totals.reached / totals.executable >= minimum)
    return undefined;
  const lines = counted(totals.executable, 'changed executable line');
  const asked = `${Number((100 * minimum).toFixed(2))}%`;
  return `The run reached ${totals.reached} of ${lines} (${percentReached(totals)}), and min-coverage asks for ${asked}.`;
}
