import type { Connection } from '../github/connection.js';
import type { Occasion } from '../github/occasion.js';
import type { Repository } from '../github/repository.js';
import type { Dialect, Report } from '../report/report.js';
import type { Journal } from './journal.js';
import type { PublishSettings } from './publication.js';

/** What each step of publishing works with. */
export interface Publisher {
  readonly github: Connection;
  readonly occasion: Occasion;
  readonly report: Report;
  readonly dialect: Dialect;
  readonly journal: Journal;
  readonly settings: PublishSettings;
  /** The run tests the default branch as it stands, and not a push to it. */
  readonly nightly: boolean;
}

/**
 * A report may come from a stranger's files. This takes its commit and its link from GitHub's event where there is
 * one, drops links to other repositories, and moves a start in the future to the present.
 */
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
