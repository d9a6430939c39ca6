const PLACEHOLDER = /\{(\w+)\}/g;

/** The name in each `{placeholder}`. Any other brace is plain text. */
export const placeholdersOf = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);

/** Fills a template in one pass, so that a value which looks like a placeholder stays text. */
export const fill = (template: string, values: Readonly<Record<string, string>>): string =>
  template.replace(PLACEHOLDER, (whole, name: string) => values[name] ?? whole);

/** As `fill`, but a line that holds only an empty placeholder is left out. */
export const fillLines = (template: string, values: Readonly<Record<string, string>>): string =>
  fill(
    template.replace(/^ *\{(\w+)\}\n/gm, (line, name: string) => (values[name] === '' ? '' : line)),
    values,
  );

/** What stands in `text` where the template has its one placeholder. Undefined if the text does not fit. */
export function unfill(template: string, text: string): string | undefined {
  const [before = '', , after = ''] = template.split(PLACEHOLDER);
  const fits = text.length > before.length + after.length && text.startsWith(before) && text.endsWith(after);
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}
