import { describe, expect, it } from 'vitest';
import { parseLcov } from '../../src/coverage/lcov.js';

const parsed = (text) =>
  Object.fromEntries([...parseLcov(text)].map(([path, hits]) => [path, Object.fromEntries(hits)]));

describe('an LCOV report', () => {
  it.each(['\n', '\r\n'])('gives the lines of each file, with the line end %j', (end) => {
    const lines = [
      '\uFEFFSF:C:\\a, b.c',
      'FN:1,main',
      'DA:1,3,Zm9v',
      'BRDA:1,0,0,-',
      'DA:2,0',
      'LF:2',
      'end_of_record',
    ];
    expect(parsed(lines.join(end))).toEqual({ 'C:\\a, b.c': { 1: true, 2: false } });
  });

  it('counts a line as run if any of its records does', () => {
    const text = 'SF:a.h\nDA:1,1\nDA:2,0\nDA:3,0\nend_of_record\nSF:a.h\nDA:1,0\nDA:2,5\nDA:3,0\nend_of_record\n';
    expect(parsed(text)).toEqual({ 'a.h': { 1: true, 2: true, 3: false } });
  });

  it("may hold a tool's messages, line 0, and counts that are negative or vast", () => {
    const text = 'Capturing data\nSF:a.c\nDA:0,1\nDA:1,-2\nDA:2,1.8e+19\nend_of_record\nFinished\n';
    expect(parsed(text)).toEqual({ 'a.c': { 1: true, 2: true } });
  });

  it.each([
    ['', /no SF entry/],
    ['<coverage line-rate="1"/>', /no SF entry/],
    ['SF:a.c\nDA:1,1\n', /cut short/],
    ['SF:a.c\nDA:1,1\nSF:b.c\nend_of_record', /line 3: the record before it/],
    ['TN:\nDA:1,1', /line 2: DA comes before SF/],
    ['SF:a.c\nDA:1,\nend_of_record', /line 2: DA needs/],
    ['SF:a.c\nDA:one,1\nend_of_record', /line 2: DA needs/],
  ])('is refused with the cause if it is %j', (text, cause) => {
    expect(() => parseLcov(text)).toThrow(cause);
  });
});
