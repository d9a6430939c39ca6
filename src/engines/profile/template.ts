const PLACEHOLDER = /\{(\w+)\}/g;

/** The name in each `{placeholder}`. Any other brace is plain text. */
export const placeholdersOf = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);

/** Fills a template in one pass, so that a value which looks like a placeholder stays text. */
export const fill = (template: string, values: Readonly<Record<string, string>>): string =>
  template.replace(PLACEHOLDER, (whole, name: string) => values[name] ?? whole);
