import { shortCommit } from '../support/commit.js';
import { buildName } from './explain.js';
import type { Dialect, Report } from './report.js';
import { counted, listed, oneLine, plainText, type Quote } from './text.js';

const bare: Quote = (text) => plainText(oneLine(text, 1000));

/** What was tested, in one line. */
export function testedText(report: Report, dialect: Dialect, quote = bare): string {
  const { engine, stats, baseCommit, shards, seed, replays } = report;
  const base = baseCommit ? ` against ${quote(shortCommit(baseCommit))}` : '';
  const time = stats.seconds < 120 ? `${Math.round(stats.seconds)} s` : `${Math.round(stats.seconds / 60)} min`;
  const known = new Set(replays.map(({ id }) => id)).size;
  const facts = [
    `${counted(stats.rulesChecked, 'rule')} checked in ${counted(stats.cases, 'case')}`,
    time,
    `seed ${seed}`,
    shards.count > 1 && `${shards.indexes.length} of ${shards.count} shards`,
    known > 0 && `${counted(known, 'known bug')} replayed`,
  ];
  return `Tested ${buildName(engine, dialect, quote)}${base}: ${facts.filter(Boolean).join(', ')}.`;
}

/** Each way in which the run tested less than it should have. */
export function warningsOf(report: Report, quote = bare): string[] {
  const { stats, switchedOff, invalidMessages, baseError, problems } = report;
  const inconclusive = report.replays.filter(({ outcome }) => outcome === 'inconclusive');
  const features = switchedOff.map(({ feature }) => quote(feature));
  return [
    report.interrupted && 'The run was interrupted before its time was up.',
    baseError !== undefined && `There was no base to compare with: ${quote(baseError)}`,
    ...problems.map((problem) => `Not merged: ${quote(problem)}`),
    features.length > 0 && `Switched off, because the engine refused them at start-up: ${listed(features, 30)}.`,
    // Under `check`, the program is the user's own, and is listed as declined.
    stats.invalidPrograms > 0 &&
      report.declined.length === 0 &&
      `The engine refused ${counted(stats.invalidPrograms, 'program')} as ill-formed, which is crossrule's fault` +
        (invalidMessages.length > 0 ? `: ${listed(invalidMessages.map(quote), 3)}` : '.'),
    stats.unconfirmed > 0 && `${counted(stats.unconfirmed, 'failure')} could not be confirmed, and went unreported.`,
    ...inconclusive.map(
      ({ id, reason }) => `The replay of ${id} was inconclusive${reason ? `: ${quote(reason)}` : '.'}`,
    ),
  ].filter((warning) => warning !== false);
}
