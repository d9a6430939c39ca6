import type { Finding, Kind } from '../triage/finding.js';
import { code } from './markdown.js';
import { counted, listed, oneLine, plainText, type Quote } from './text.js';

type Titled = Pick<Finding, 'id' | 'kind' | 'features' | 'blame' | 'message'>;

/** GitHub allows 256 characters, and an id may follow. */
const MAX_TITLE = 240;

const SYMPTOMS: Record<Kind, string> = {
  mismatch: 'results differ',
  crash: 'crash',
  error: 'error',
  hang: 'hang',
};

/** The title as plain text. It ends with the id if one of `others` would have the same. */
export const titleOf = (finding: Titled, engine: string, others: readonly Titled[] = []): string =>
  plainText(distinctTitle(finding, engine, others, (text) => text));

/** The title with foreign text in code spans, for an issue or for Markdown. */
export const markdownTitle = (finding: Titled, engine: string, others: readonly Titled[] = []): string =>
  distinctTitle(finding, engine, others, code);

/** The title of an issue that shows one finding in full, and `others` more shapes below it. */
export function sharedTitle(finding: Titled, engine: string, others: number): string {
  const suffix = others > 0 ? `, and ${counted(others, 'more shape')}` : '';
  return describe(finding, engine, code, MAX_TITLE - suffix.length) + suffix;
}

export const withId = (title: string, id: string): string => `${title} [${id}]`;

export const withoutId = (title: string): string => title.replace(/ \[[0-9a-f]{12}\]$/, '');

function distinctTitle(finding: Titled, engine: string, others: readonly Titled[], quote: Quote): string {
  const title = describe(finding, engine, quote);
  const shared = others.some((other) => other.id !== finding.id && describe(other, engine, quote) === title);
  return shared ? withId(title, finding.id) : title;
}

function describe({ kind, features, blame, message }: Titled, engine: string, quote: Quote, room = MAX_TITLE): string {
  // A title is also shown as plain text, where a code span protects nothing, so backticks and mentions are defused.
  const word = (text: string, max = 60) => quote(oneLine(text.replaceAll('`', "'").replace(/@(?=\w)/g, '@ '), max));
  const words = (names: readonly string[], max: number) =>
    listed(
      names.map((name) => word(name)),
      max,
    );
  const symptom = `${oneLine(engine, 40)}: ${SYMPTOMS[kind]}`;
  const where = features.length > 0 ? ` with ${words(features, 5)}` : '';
  const pass = blame.length > 0 ? ` (${words(blame, 2)})` : '';
  const said = message ? `: ${word(message, 110)}` : '';
  const versions = [symptom + where + pass + said, symptom + where + said, symptom + pass + said, symptom + said];
  return versions.find((title) => title.length <= room) ?? symptom;
}
