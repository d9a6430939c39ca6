import { oneLine } from './text.js';

/** GitHub's limit on a body or a comment, in characters. */
export const MAX_BODY = 65_536;

const longestTicks = (text: string): number =>
  (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

/** Foreign text within a line. GitHub makes no mention, link or HTML of a code span. */
export function code(text: string): string {
  const line = oneLine(text) || ' ';
  const ticks = '`'.repeat(longestTicks(line) + 1);
  const padding = ticks.length > 1 ? ' ' : '';
  return ticks + padding + line + padding + ticks;
}

/** Foreign text as a block, which nothing inside it can close. */
export function fence(text: string, highlight = 'text'): string {
  const ticks = '`'.repeat(Math.max(3, longestTicks(text) + 1));
  return `${ticks}${highlight.replace(/[^\w+-]/g, '')}\n${text.replace(/\n$/, '')}\n${ticks}`;
}

/** Joins blocks, and skips those that are absent. */
export const blocks = (...parts: readonly (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

export const details = (summary: string, body: string): string =>
  blocks(`<details><summary>${summary}</summary>`, body, '</details>');

export function bullets(items: readonly string[], max = 50): string {
  const shown = items.length > max ? [...items.slice(0, max), `and ${items.length - max} more`] : items;
  return shown.map((item) => `- ${item}`).join('\n');
}

/** The first of ever shorter versions that fits, or else the last. A cut could leave a fence open. */
export function firstThatFits(limit: number, versions: readonly (() => string)[]): string {
  let text = '';
  for (const version of versions) {
    text = version();
    if (text.length <= limit) break;
  }
  return text;
}
