import { fixedBugs, type IssueLink, type IssueLinks, type Report } from './report.js';

/** An issue with a stored case that fails on the base and passes on the change. */
export interface Fix {
  /** The id of that case. */
  readonly id: string;
  readonly issue?: IssueLink;
  /** How many of the issue's cases were replayed, and how many of those pass on the change. */
  readonly cases: number;
  readonly passing: number;
}

/** One fix for each issue, however many of its cases the change mends. */
export function fixesOf(report: Report, issues: IssueLinks): Fix[] {
  const keyOf = (id: string) => issues.get(id)?.number ?? id;
  const oneForEach = new Map(fixedBugs(report).map((id) => [keyOf(id), id]));
  return [...oneForEach].map(([key, id]) => {
    const replays = report.replays.filter((replay) => keyOf(replay.id) === key);
    const ids = [...new Set(replays.map((replay) => replay.id))];
    const passes = (own: string) => {
      const outcomes = replays.filter((replay) => replay.id === own).map(({ outcome }) => outcome);
      return outcomes.includes('passes') && !outcomes.includes('fails');
    };
    return { id, issue: issues.get(id), cases: ids.length, passing: ids.filter(passes).length };
  });
}
