import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { framesIn } from '../../src/support/traces.js';

const saved = (name) => readFileSync(new URL(`traces/${name}.txt`, import.meta.url), 'utf8');

test.each([
  ['rust', ['toy::Index::find', 'toy::join', 'toy::main']],
  ['rust-full', ['toy::Index::find', 'toy::join', 'toy::main', 'main']],
  ['sanitizer', ['toy::first', 'toy::scan', 'main']],
  ['sanitizer-no-source', ['toy::first', 'toy::scan', 'main']],
  ['java', ['toy.Toy$Index.find', 'toy.Toy$Index.new', 'toy.Toy.main']],
  ['python', ['read', 'init', 'solve']],
])("the saved trace %s gives the frames of the first cause, in the program's own code", (name, frames) => {
  expect(framesIn(saved(name))).toEqual(frames);
  expect(framesIn(`a line of the log\n${saved(name)}SIGABRT`.replaceAll('\n', '\r\n'))).toEqual(frames);
});

test.each([
  '',
  'Segmentation violation signal',
  "thread 'main' panicked at a.rs:3:9:\nno plan\nnote: run with `RUST_BACKTRACE=1`",
  'Error at line 3\n1: a(x) :- b(x).\n2: b(1).',
  'Errors:\n#1 unknown relation\n#2 unknown type',
])('a message with no trace has no frames: %j', (message) => {
  expect(framesIn(message)).toEqual([]);
});
