import { describe, expect, it } from 'vitest';
import { inRepository } from '../../src/coverage/paths.js';

const checkout = {
  roots: ['/link/tree', '/real/tree'],
  files: ['src/magic.c', 'src/a/util.c', 'src/b/util.c', 'io.h'],
  exists: (path) => path === 'build/src/a/util.c',
};
const matched = (...paths) => [...inRepository(new Map(paths.map((path) => [path, new Map()])), checkout).keys()];

describe('a path in a report', () => {
  it.each([
    '/link/tree/src/magic.c',
    '/real/tree/build/../src/magic.c',
    '/real/tree/build/magic.c',
    'src/magic.c',
    './src/magic.c',
    '../../src/magic.c',
    '../magic.c',
    'src\\magic.c',
    '/in/a/container/src/magic.c',
    'D:\\a\\engine\\src\\magic.c',
  ])('names its file when written as %s', (path) => {
    expect(matched(path)).toEqual(['src/magic.c']);
  });

  it.each([
    ['could be either of two files', 'util.c'],
    ['is a system header with the name of a tracked one', '/usr/include/io.h'],
    ['lies in another checkout', '/real/tree-of-the-base/src/a/util.c'],
    ['is generated', '/real/tree/build/src/a/util.c'],
  ])('names nothing if it %s', (_, path) => {
    expect(matched(path, '/real/tree/src/magic.c')).toEqual(['src/magic.c']);
  });

  it('is taken from the one foreign folder that holds most of the files', () => {
    expect(matched('/usr/include/io.h', '/w/src/magic.c', '/w/src/a/util.c')).toEqual(['src/magic.c', 'src/a/util.c']);
    expect(matched('/head/src/magic.c', '/base/src/magic.c')).toEqual([]);
  });

  it('adds its lines to those of other spellings of the same file', () => {
    const hits = (lines) => new Map(Object.entries(lines).map(([line, hasRun]) => [Number(line), hasRun]));
    const report = new Map([
      ['../io.h', hits({ 1: true, 2: false })],
      ['/real/tree/io.h', hits({ 1: false, 3: false })],
    ]);
    expect(inRepository(report, checkout).get('io.h')).toEqual(hits({ 1: true, 2: false, 3: false }));
  });
});
