import { split as splitWords } from 'shlex';
import { fill } from './template.js';

export interface CommandParts {
  readonly engine: string;
  readonly options?: readonly string[];
  readonly program?: string;
  /** Turns a path that starts at the profile into one that the command can use. */
  readonly beside: (path: string) => string;
}

export const startsAtProfile = (word: string): boolean => /^\.\.?\//.test(word);

/** The paths in a command template that start at the profile. */
export const pathsIn = (template: string): string[] => splitWords(template).filter(startsAtProfile);

/** A command's words. The template is split before it is filled, so no value is ever split or sees a shell. */
export function wordsOf(template: string, { engine, options = [], program = '', beside }: CommandParts): string[] {
  const words = splitWords(template);
  return (words.includes('{options}') ? words : [...words, '{options}']).flatMap((word) => {
    if (word === '{options}') return options;
    return startsAtProfile(word) ? beside(word) : fill(word, { engine, program });
  });
}
