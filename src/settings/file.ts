import { isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { messageOf, SetupError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';

/** A setting as the user wrote it. */
export interface Entry {
  readonly name: string;
  readonly value: unknown;
  /** Where it was written, to start a message with. */
  readonly place: string;
}

const MAX_CHARACTERS = 64 * 1024;

export async function readSettingsFile(file: string): Promise<Entry[]> {
  return parseSettingsFile(await readTextFile(file), file);
}

/** Scalars stay text, so that a value means the same here as in an input or a flag. */
export function parseSettingsFile(text: string, file: string): Entry[] {
  if (text.length > MAX_CHARACTERS) throw new SetupError(`${file}: a settings file is limited to 64 KiB.`);
  const lineCounter = new LineCounter();
  const place = (offset = 0) => `${file}:${lineCounter.linePos(offset).line}`;
  // Text pasted from a web page may be laid out with no-break spaces.
  const plain = text.replaceAll('\u00A0', ' ');
  const document = parseDocument(plain, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' });
  const [error] = document.errors;
  if (error) throw new SetupError(`${place(error.pos[0])}: this is not valid YAML. ${error.message}.`);

  const { contents } = document;
  if (contents === null || isUnset(contents)) return [];
  if (!isMap(contents)) throw new SetupError(`${place(contents.range[0])}: expected lines such as "time: 10m".`);
  return contents.items.map(({ key, value }) => {
    const at = place(key.range[0]);
    try {
      const written: unknown = isNode(value) && !isUnset(value) ? value.toJS(document) : undefined;
      return { name: String(key), value: written, place: at };
    } catch (cause) {
      throw new SetupError(`${at}: ${messageOf(cause)}. Put quotes around a value that starts with *.`);
    }
  });
}

const isUnset = (node: unknown): boolean =>
  isScalar(node) && node.type === 'PLAIN' && /^(~|null|)$/i.test(String(node.value));
