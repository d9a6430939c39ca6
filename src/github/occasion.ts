import { z } from 'zod';
import { payloadOf, type WorkflowEvent } from '../support/workflow-event.js';
import type { Connection } from './connection.js';
import { findPullRequest, tipOf, type Repository } from './repository.js';

/** What a run was for, according to GitHub. Nothing in it comes from the run's own files. */
export interface Occasion {
  /** The code that ran came from another repository. */
  readonly fork: boolean;
  readonly onDefaultBranch: boolean;
  readonly pullRequest?: number;
  /** Only for a branch other than the default one, outside a pull request. */
  readonly branch?: string;
  /** For `workflow_run`, the run that did the testing. */
  readonly earlierRun?: { readonly commit: string; readonly url?: string };
}

// It is null once a fork is deleted.
const headRepository = z.object({ full_name: z.string().optional(), fork: z.boolean().optional() }).nullish();

const pullRequestEvent = z.object({
  number: z.int().optional(),
  pull_request: z.object({ number: z.int().optional(), head: z.object({ repo: headRepository }).optional() }),
  repository: z.object({ full_name: z.string().optional() }).optional(),
});

const refEvent = z.union([
  z.object({ ref: z.string() }).transform(({ ref }) => ref),
  z.object({ merge_group: z.object({ head_ref: z.string() }) }).transform((event) => event.merge_group.head_ref),
]);

const workflowRunEvent = z.object({
  workflow_run: z.object({
    event: z.string(),
    head_sha: z.string().regex(/^[0-9a-f]+$/),
    head_branch: z.string().nullish(),
    head_repository: headRepository,
    html_url: z.string().optional(),
  }),
});

const failedRunEvent = z.object({
  workflow_run: z.object({
    conclusion: z.enum(['failure', 'timed_out', 'cancelled']),
    html_url: z.string().optional(),
    run_started_at: z.iso.datetime().optional(),
  }),
});

/** For `workflow_run`, the earlier run if it did not succeed. */
export function failedRunOf(event: WorkflowEvent | undefined): { url?: string; startedAt: string } | undefined {
  const run = event?.name === 'workflow_run' ? failedRunEvent.safeParse(event.payload).data?.workflow_run : undefined;
  return run && { url: run.html_url, startedAt: new Date(run.run_started_at ?? Date.now()).toISOString() };
}

const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch'];

/** @param commit The commit that was tested. It decides only when there is no event. */
export async function occasionOf(
  github: Connection,
  repository: Repository,
  event: WorkflowEvent | undefined,
  commit?: string,
): Promise<Occasion> {
  if (event?.name === 'workflow_run')
    return ofWorkflowRun(github, repository, payloadOf(event, workflowRunEvent).workflow_run);
  if (event?.name.startsWith('pull_request')) {
    const { number, pull_request: pull, repository: home } = payloadOf(event, pullRequestEvent);
    // `crossrule report` can publish to another repository, where the same number is another thread.
    if (home?.full_name !== undefined && !isSame(home.full_name, repository))
      return { fork: true, onDefaultBranch: false };
    const repo = pull.head?.repo;
    const fork =
      repo === null || (repo?.full_name === undefined ? repo?.fork === true : !isSame(repo.full_name, repository));
    return { fork, onDefaultBranch: false, pullRequest: pull.number ?? number };
  }
  if (event?.name === 'schedule') return ofBranch(repository, repository.defaultBranch);
  const ref = refEvent.safeParse(event?.payload).data;
  if (ref !== undefined)
    return ofBranch(repository, ref.startsWith('refs/tags/') ? undefined : ref.replace(/^refs\/heads\//, ''));
  const atTip = commit !== undefined && commit === (await tipOf(github, repository.defaultBranch));
  return ofBranch(repository, atTip ? repository.defaultBranch : undefined);
}

async function ofWorkflowRun(
  github: Connection,
  repository: Repository,
  run: z.infer<typeof workflowRunEvent>['workflow_run'],
): Promise<Occasion> {
  const [from, branch, commit] = [run.head_repository?.full_name, run.head_branch ?? undefined, run.head_sha];
  const common = { fork: from === undefined || !isSame(from, repository), earlierRun: { commit, url: run.html_url } };
  if (!common.fork && BRANCH_EVENTS.includes(run.event)) return { ...ofBranch(repository, branch), ...common };
  const pullRequest = from && branch ? await findPullRequest(github, { repository: from, branch, commit }) : undefined;
  const elsewhere = pullRequest === undefined && branch !== repository.defaultBranch ? branch : undefined;
  return { ...common, onDefaultBranch: false, pullRequest, branch: elsewhere };
}

function ofBranch({ defaultBranch }: Repository, branch: string | undefined): Occasion {
  return branch === defaultBranch
    ? { fork: false, onDefaultBranch: true }
    : { fork: false, onDefaultBranch: false, branch };
}

const isSame = (fullName: string, repository: Repository) =>
  fullName.toLowerCase() === repository.fullName.toLowerCase();
