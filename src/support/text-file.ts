import { readFile, stat } from 'node:fs/promises';
import { messageOf, SetupError } from './errors.js';

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Reads a file that a person saved: UTF-8 or UTF-16, with any byte-order mark and line ending. */
export async function readTextFile(file: string): Promise<string> {
  const bytes = await readBytes(file);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\uFFFD')).split('\n').length;
    throw new SetupError(`${file}:${line}: this is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`);
  }
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    const info = await stat(file);
    if (info.isDirectory()) throw new Error('it is a folder');
    if (info.size > MAX_FILE_BYTES) throw new Error(`it is over the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB`);
    return await readFile(file);
  } catch (error) {
    const missing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new SetupError(`Cannot read ${file}: ${missing ? 'there is no such file' : messageOf(error)}.`);
  }
}

/** Without a byte-order mark, UTF-16 shows as a zero byte beside the first ASCII character. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
