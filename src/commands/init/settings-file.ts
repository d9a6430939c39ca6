import { isDeepStrictEqual } from 'node:util';
import { parseDocument } from 'yaml';
import { parseSettingsFile } from '../../settings/file.js';
import type { Name, Parsed } from '../../settings/schema.js';
import { parseEntries, settingNamed } from '../../settings/settings.js';

const HEADER = "# crossrule's settings, for its workflows and its command line alike.\n";

/**
 * The text of a settings file with these values set. Its other settings and its comments stay.
 * @param text Undefined for a file that does not exist yet.
 */
export function withSettings(text: string | undefined, file: string, values: Partial<Parsed>) {
  const entries = parseSettingsFile(text ?? '', file);
  const present = parseEntries(entries);
  const changed = (Object.keys(values) as Name[]).filter((name) => !isDeepStrictEqual(values[name], present[name]));
  const document = parseDocument(text?.replaceAll('\u00A0', ' ') ?? '', { schema: 'failsafe' });
  if (entries.length === 0) document.contents = null;
  for (const name of changed) {
    const spelling = entries.find((entry) => settingNamed(entry.name) === name)?.name;
    document.set(spelling ?? name, values[name]);
  }
  return {
    text: changed.length === 0 ? undefined : (text === undefined ? HEADER : '') + document.toString({ lineWidth: 0 }),
    /** The settings that had another value. */
    replaced: changed.filter((name) => name in present),
  };
}
