/** Groups of lines, with a blank line between those that are not empty. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return groups.flatMap((lines) => (lines.length > 0 ? [`${lines.join('\n')}\n`] : [])).join('\n');
}

/** An engine's output cannot be read without loss. */
export class Unreadable extends Error {}
