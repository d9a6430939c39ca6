import { z } from 'zod';
import { SetupError } from '../support/errors.js';
import { payloadOf, type WorkflowEvent } from '../support/workflow-event.js';

/** What a run is asked to test. */
export interface Change {
  /** `review` is a pull request or a push, which may only fail for what it broke. */
  readonly occasion: 'review' | 'nightly' | 'manual';
  /** Default: the checkout's files as they are. */
  readonly head?: string | undefined;
  /** A ref of the server that holds `head`. */
  readonly holder?: string;
  /** The base itself. */
  readonly before?: string | undefined;
  /** Without `before`, or if that is gone, the base is the merge base with this. */
  readonly target?: string | undefined;
}

const hash = z.string().regex(/^[0-9a-f]{7,64}$/);
const repo = z.object({ full_name: z.string().optional() }).nullish();
const side = z.object({ sha: hash, repo });
const pullRequest = z.object({ pull_request: z.object({ number: z.int().optional(), head: side, base: side }) });
const mergeGroup = z.object({ merge_group: z.object({ head_sha: hash, base_sha: hash }) });
const workflowRun = z.object({ workflow_run: z.object({ head_sha: hash, head_repository: repo }), repository: repo });
const push = z.object({
  before: hash.optional(),
  after: hash.optional(),
  deleted: z.boolean().optional(),
  repository: z.object({ default_branch: z.string().optional() }).optional(),
});

/**
 * @param commit The event's own commit, `GITHUB_SHA`.
 * @throws SetupError where a fork's code would run with the repository's secrets.
 */
export function changeOf(event: WorkflowEvent, commit: string | undefined): Change {
  switch (event.name) {
    case 'pull_request':
    case 'pull_request_target': {
      const { number, head, base } = payloadOf(event, pullRequest).pull_request;
      if (event.name === 'pull_request_target') refuseFork(event, head.repo, base.repo);
      return { occasion: 'review', head: head.sha, holder: `refs/pull/${String(number)}/head`, target: base.sha };
    }
    case 'workflow_run': {
      const { workflow_run: run, repository } = payloadOf(event, workflowRun);
      refuseFork(event, run.head_repository, repository);
      // Here `commit` is the default branch's tip, while the results are published as those of the earlier run's.
      return { occasion: 'manual', head: run.head_sha };
    }
    case 'merge_group': {
      const { head_sha: head, base_sha: before } = payloadOf(event, mergeGroup).merge_group;
      return { occasion: 'review', head, before };
    }
    case 'push': {
      const { before, after, deleted, repository } = payloadOf(event, push);
      if (deleted) return { occasion: 'manual', head: commit };
      const isNewBranch = before === undefined || /^0+$/.test(before);
      const target = repository?.default_branch;
      // For an annotated tag, `after` is the tag's own object.
      return { occasion: 'review', head: commit ?? after, before: isNewBranch ? undefined : before, target };
    }
    default:
      return { occasion: isNightly(event) ? 'nightly' : 'manual', head: commit };
  }
}

function refuseFork({ name }: WorkflowEvent, from: z.infer<typeof repo>, into: z.infer<typeof repo>): void {
  if (from?.full_name !== undefined && from.full_name === into?.full_name) return;
  throw new SetupError(
    `Refusing to build a fork's code under ${name}, where it could take the repository's secrets. ` +
      'Use mode: run on pull_request and mode: report on workflow_run, as "Forks" in docs/action.md shows.',
  );
}

export const isNightly = ({ name }: WorkflowEvent): boolean => name === 'schedule' || name === 'workflow_dispatch';
