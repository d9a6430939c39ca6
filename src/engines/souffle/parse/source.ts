import { dirname, resolve } from 'node:path';
import type { FloatBits } from '../../../datalog/values.js';
import { Declined, SetupError } from '../../../support/errors.js';
import { MAX_FILE_BYTES, readTextFile } from '../../../support/text-file.js';
import { runProcess } from '../../process.js';
import { type Item, parseItems } from './items.js';

/** The commands that Soufflé tries, in its order. */
const PREPROCESSORS = [
  { command: 'mcpp', args: ['-e', 'utf8', '-W0'] },
  { command: 'gcc', args: ['-x', 'c', '-E'] },
];
const PREPROCESS_TIMEOUT_MS = 30_000;
const NEEDS_PREPROCESSOR = /^[ \t]*#|\\$|\bRAM_DOMAIN_SIZE\b/m;
const LINE_MARKER = /^#(?:line)? (\d+) "(.*)"/;
const MAX_INCLUDES = 200;

/** A file's statements, with all that it includes. Each line is one of the file itself. */
export async function loadItems(file: string, bits: FloatBits): Promise<Item[]> {
  const source = await readTextFile(file);
  const includer = new Includer();
  if (!NEEDS_PREPROCESSOR.test(source)) return includer.expand(parseItems(source), file);
  const { text, lines } = withoutMarkers(await preprocess(source, file, bits));
  const original = (line: number) => lines[line - 1] ?? line;
  const items = await relocating(original, '', () => parseItems(text));
  return includer.expand(moved(items, original), file);
}

/** Reads a file that a statement names. If that fails, only the program that names it is given up. */
export async function readNamedFile(file: string, line: number): Promise<string> {
  try {
    return await readTextFile(file);
  } catch (error) {
    throw error instanceof SetupError ? new Declined(error.message.replace(/\.$/, ''), line) : error;
  }
}

async function preprocess(source: string, file: string, bits: FloatBits): Promise<string> {
  for (const { command, args } of PREPROCESSORS) {
    // Through the standard input, the preprocessor sees UTF-8 however the file was saved.
    const result = await runProcess({
      command,
      args: [...args, '-I.', `-DRAM_DOMAIN_SIZE=${bits}`, '-'],
      input: `${source}\n`,
      cwd: dirname(file),
      timeoutMs: PREPROCESS_TIMEOUT_MS,
    }).catch((error: unknown) => {
      if (!(error instanceof SetupError)) throw error;
    });
    if (!result) continue;
    if (result.kind !== 'exited') throw new Declined(`the preprocessor ${command} ran too long or printed too much`);
    if (result.code === 0) return result.stdout;
    const [, line, message = 'it failed'] =
      /(?:<stdin>:(\d+):[\d:]* )?(?:fatal )?error: (.*)/.exec(result.stderr) ?? [];
    throw new Declined(`the preprocessor refused it: ${message}`, line === undefined ? undefined : Number(line));
  }
  throw new Declined('preprocessor directives, with neither mcpp nor gcc installed');
}

/** Takes out the preprocessor's line markers. Text from another file gets the line of its `#include`. */
function withoutMarkers(output: string): { text: string; lines: number[] } {
  const lines: number[] = [];
  let line = 1;
  let included = false;
  const kept = output.split('\n').filter((text) => {
    const marker = LINE_MARKER.exec(text);
    if (marker) {
      included = marker[2] !== '<stdin>';
      if (!included) line = Number(marker[1]);
    } else lines.push(included ? line : line++);
    return !marker;
  });
  return { text: kept.join('\n'), lines };
}

function moved(items: readonly Item[], lineOf: (line: number) => number): Item[] {
  return items.map((item) => ({
    ...item,
    line: lineOf(item.line),
    ...(item.kind === 'component' && { items: moved(item.items, lineOf) }),
  }));
}

async function relocating<T>(lineOf: (line: number) => number, suffix: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof Declined ? new Declined(error.message + suffix, lineOf(error.line ?? 1)) : error;
  }
}

/** Expands Soufflé's own `.include`, which needs no preprocessor. */
class Includer {
  private readonly entered = new Set<string>();
  private files = 0;
  private size = 0;

  async expand(items: readonly Item[], file: string): Promise<Item[]> {
    const parts: Item[][] = [];
    for (const item of items) {
      if (item.kind === 'once') {
        if (this.entered.has(resolve(file))) break;
        this.entered.add(resolve(file));
      } else if (item.kind === 'include') parts.push(await this.include(resolve(dirname(file), item.path), item.line));
      else parts.push([item.kind === 'component' ? { ...item, items: await this.expand(item.items, file) } : item]);
    }
    return parts.flat();
  }

  private async include(file: string, line: number): Promise<Item[]> {
    const text = await readNamedFile(file, line);
    this.size += text.length;
    if (++this.files > MAX_INCLUDES || this.size > MAX_FILE_BYTES)
      throw new Declined(`more than ${MAX_INCLUDES} included files, or ${MAX_FILE_BYTES / 2 ** 20} MiB of them`, line);
    const here = () => line;
    return this.expand(moved(await relocating(here, ` in ${file}`, () => parseItems(text)), here), file);
  }
}
