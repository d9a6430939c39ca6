import { shortCommit } from '../support/commit.js';
import { gistOf } from '../support/traceback.js';
import type { DropReason } from '../triage/records.js';
import { faultText, lossesOf, shortfallOf } from './adequacy.js';
import { buildName } from './explain.js';
import { REFUSED_FOLDER, refusedPrograms } from './refused-files.js';
import { type Dialect, isRegression, type Report } from './report.js';
import { counted, listed, oneLine, plainText, type Quote } from './text.js';

/** Foreign text for a log. */
export const bare: Quote = (text) => plainText(oneLine(text, 1000));

/** What became of the failures that were dropped for each reason. Those that say nothing of the engine are left out. */
const DROPPED: Readonly<Record<DropReason, string | undefined>> = {
  'not-repeated': 'did not show again',
  'merely-slow': 'timed out, but answered when given longer',
  'slow-on-both': 'timed out on the base too',
  'out-of-time': 'came too late in the run to be confirmed',
  'no-base': 'needed the base to be judged',
  'same-on-base': undefined,
  unproven: undefined,
};

/** The share of triage above which a campaign warns. */
const MUCH_TRIAGE = 0.6;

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
  const unused = (report.unusedCorpus ?? []).map(({ path, reason }) => `${quote(path)} (${quote(reason)})`);
  const lost = Object.keys(stats.lostAnswers ?? {}).map((message) => quote(message));
  const saved = refusedPrograms(report).length;
  const faults = stats.endings?.fault ?? 0;
  const idleModes = (report.changedModes ?? [])
    .filter((mode) => !stats.features[mode])
    .map((mode) => `the mode ${quote(mode)}`);
  const deaths = stats.deadWorkers ?? 0;
  const triageShare = stats.triageSeconds / (stats.triageSeconds + stats.referenceSeconds + stats.optimizedSeconds);
  const shortfall = shortfallOf(report, quote);
  return [
    shortfall !== undefined && report.declined.length === 0 && `The run tested too little to pass. ${shortfall}`,
    ...lossesOf(report, quote),
    stats.cases === 0 &&
      report.outOfTime === true &&
      report.findings.length > 0 &&
      'The time went on the start-up check, the known bugs and the triage of their failures. None was left for generated programs.',
    triageShare > MUCH_TRIAGE &&
      report.outOfTime === true &&
      !report.findings.some(isRegression) &&
      `Triage took ${Math.round(100 * triageShare)}% of the engine's time. To test more beside a bug that is met often, put one of its features under "without".`,
    faults > 0 &&
      `An exception in crossrule ended the triage of ${counted(faults, 'failure')}. ${faultText(report, quote)}`,
    idleModes.length > 0 &&
      `The change bears on ${listed(idleModes)}, and no rule was checked that way. Raise "time", or see "compiled-share" and "without".`,
    deaths > 0 && `${counted(deaths, 'worker')} of crossrule died. ${faultText(report, quote)}`,
    report.interrupted && 'The run was interrupted before its time was up.',
    baseError !== undefined && `There was no base to compare with: ${quote(baseError)}`,
    report.coverageError !== undefined && `Coverage was not measured: ${quote(report.coverageError)}`,
    ...problems.map((problem) => `Not merged: ${quote(problem)}`),
    features.length > 0 &&
      `Switched off, because the engine refused them or gave no answer at start-up: ${listed(features, 30)}.`,
    // Under `check`, the program is the user's own, and is listed as declined.
    stats.invalidPrograms > 0 &&
      report.declined.length === 0 &&
      `The engine refused ${counted(stats.invalidPrograms, 'program')} as ill-formed` +
        (invalidMessages.length > 0 ? `: ${listed([...new Set(invalidMessages.map(gistOf))].map(quote), 3)}` : '.'),
    saved > 0 &&
      report.declined.length === 0 &&
      `The folder ${quote(REFUSED_FOLDER)} of the results has ${counted(saved, 'refused program')}, each with the engine's message.`,
    lost.length > 0 && `Some programs were discarded, since their answers could not be read: ${listed(lost, 3)}`,
    unused.length > 0 &&
      `No case could grow on ${counted(unused.length, 'program')} of the corpus: ${listed(unused, 10)}.`,
    stats.unconfirmed > 0 && unconfirmedText(stats),
    ...inconclusive.map(
      ({ id, reason }) => `The replay of ${id} was inconclusive${reason ? `: ${quote(reason)}` : '.'}`,
    ),
  ].filter((warning) => warning !== false);
}

function unconfirmedText({ unconfirmed, dropped = {} }: Report['stats']): string {
  const reasons = Object.entries(DROPPED).flatMap(([reason, text]) => {
    const count = dropped[reason as DropReason];
    return count && text ? [`${count} ${text}`] : [];
  });
  const why = reasons.length > 0 ? `: ${listed(reasons)}` : '';
  return `${counted(unconfirmed, 'failure')} could not be confirmed, and went unreported${why}.`;
}
