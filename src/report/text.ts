import { stripVTControlCharacters } from 'node:util';

// Control characters other than tab and newline, line separators, and marks that reorder text.
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Foreign text without colours, or characters that would move a cursor. */
export const printable = (text: string): string =>
  stripVTControlCharacters(text).replace(/\r\n?/g, '\n').replace(UNPRINTABLE, '\uFFFD');

/** Foreign text for a terminal or a runner's log, which obeys `::` at the start of a line and `##[` anywhere. */
export const plainText = (text: string): string =>
  printable(text)
    .replace(/^([^\S\n]*)::/gm, '$1: :')
    .replaceAll('##[', '## [');

export function clip(text: string, max: number): string {
  // The cut must not split a surrogate pair.
  return text.length <= max ? text : `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export const oneLine = (text: string, max = 300): string => clip(printable(text).replace(/\s+/g, ' ').trim(), max);

export const indent = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ');

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const seenText = (hits: number): string => (hits === 1 ? 'seen once' : `seen ${counted(hits, 'time')}`);

const conjunction = new Intl.ListFormat('en-GB');

/** `a, b and c`, or past `max` items `a, b and 7 more`. */
export function listed(items: readonly string[], max = 10): string {
  return conjunction.format(items.length > max ? [...items.slice(0, max), `${items.length - max} more`] : items);
}

/** Sets foreign text off from ours: as a code span in Markdown, or as it is in a terminal. */
export type Quote = (text: string) => string;
