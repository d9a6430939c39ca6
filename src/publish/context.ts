import type { Connection } from '../github/connection.js';
import type { Occasion } from '../github/occasion.js';
import type { Repository } from '../github/repository.js';
import type { Dialect, Report } from '../report/report.js';
import type { Journal } from './journal.js';

/** What each step of publishing works with. */
export interface Context {
  readonly github: Connection;
  readonly occasion: Occasion;
  readonly report: Report;
  readonly dialect: Dialect;
  readonly journal: Journal;
}

/** The report with GitHub's word in place of its own, wherever it could mislead: its commit, its links and its time. */
export function vetted(report: Report, { earlierRun }: Occasion, repository: Repository): Report {
  const ours = (url?: string) => (url?.startsWith(`${repository.url}/actions/runs/`) ? url : undefined);
  const vet = <T extends Pick<Report, 'engine' | 'runUrl'>>(part: T): T => ({
    ...part,
    engine: { ...part.engine, commit: earlierRun?.commit ?? part.engine.commit },
    runUrl: ours(earlierRun ? earlierRun.url : part.runUrl),
  });
  const startedAt = new Date(Math.min(Date.parse(report.startedAt), Date.now())).toISOString();
  return { ...vet(report), findings: report.findings.map(vet), startedAt };
}
