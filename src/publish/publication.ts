import type { IssueLinks } from '../report/report.js';

export interface PublishSettings {
  readonly fileIssues: 'all' | 'regressions' | 'none';
  readonly labels: readonly string[];
  /** New issues per run. */
  readonly maxIssues: number;
  /** Reads from GitHub, and lists in `log` what it would have written. */
  readonly dryRun?: boolean;
}

/** What publishing did. A refusal by GitHub is in `errors`, and the rest was still tried. */
export interface Publication {
  readonly issues: IssueLinks;
  /** For each issue that this run opened, and reopened, the id of one of its findings or known bugs. */
  readonly opened: readonly string[];
  readonly reopened: readonly string[];
  /** The ids of the findings whose issue records that they failed on the default branch or on a base. */
  readonly old: readonly string[];
  /** Each names its cause and remedy. With any, the exit code is 2. */
  readonly errors: readonly string[];
  /** What was done, in lines that are safe to print on a runner. */
  readonly log: readonly string[];
}
