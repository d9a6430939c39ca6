import { occasionOf } from '../github/occasion.js';
import { describeRepository } from '../github/repository.js';
import { Journal } from './journal.js';
import { keepComment, type RunComment } from './run-comment.js';
import type { Tracker } from './tracker.js';

/**
 * Says on the pull request, if there is one, that its commit was not tested. The next results replace the comment.
 * @returns What was done, for the log.
 */
export async function publishStopped({ github, event }: Tracker, comment: RunComment): Promise<readonly string[]> {
  const journal = new Journal(false);
  const { pullRequest } = await occasionOf(github, await describeRepository(github), event);
  if (pullRequest === undefined) journal.note('No open pull request has that commit as its head.');
  else await keepComment(pullRequest, comment, { github, journal });
  return journal.log;
}
