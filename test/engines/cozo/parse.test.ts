import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { float, list, NULL, number, symbol } from '../../../src/datalog/values.js';
import { parseScript } from '../../../src/engines/cozo/parse/script.js';
import { syntax } from '../../../src/engines/cozo/print.js';
import { Declined } from '../../../src/support/errors.js';

const reprint = (text) => syntax.print(parseScript(text).program).text.trim();

const STORED = `{ :create road {from: String, to: String => length: Float?} }
{ ?[to, from, length] <- [['b', 'a', 1], ['c', 'b', null]] :put road {from, to => length} }
{ ::index create road:back {to} }
{ ?[from] := *road{from, to: 'b'} :disable_magic_rewrite true }`;

describe('parsing CozoScript', () => {
  it('takes rules in any order, with comments, and keeps the line of each', () => {
    const { program, lines } = parseScript(
      `# Paths.\n?[y] := path[1, y]; /* a /* nested */\ncomment */\npath[x, y] := edge[x, y]\nedge[] <- [[1, 2],]\n:order -y :timeout 5`,
    );
    expect(lines).toEqual([2, 4]);
    expect(program.outputs).toEqual(['answer']);
    expect(program.relations[0]).toEqual({ name: 'edge', columns: ['any', 'any'], facts: [[number(1), number(2)]] });
  });

  it('reads each spelling of a value', () => {
    const { program } = parseScript(String.raw`?[] <- [[0x1F, 1_000, 1., -1e3, "a#b", _"x"y"_, '\u00e9\'', [null]]]`);
    expect(program.relations[0].facts).toEqual([
      [number(31), number(1000), float(1), float(-1000), symbol('a#b'), symbol('x"y'), symbol("é'"), list([NULL])],
    ]);
  });

  it.each([
    ['x = 7 % 2 + 3', 'x = 7 % (2 + 3)'],
    ['x = 1 - (2 - 3) * -x ^ 2', 'x = 1 - (2 - 3) * -x ^ 2'],
    ['x = add(1, 2, 3), ge(x, 0), x<-1', 'x = add(1, 2, 3), x >= 0, x < -1'],
    ['x in list(1), (x + 1) * 2 > 0 or (x > 1, x < 3)', 'x in [1], (x + 1) * 2 > 0 or (x > 1, x < 3)'],
    ['x = 1, not (x > 1, is_null(x))', 'x = 1, not x > 1 or not is_null(x)'],
    ["x = 'ab', str_includes(x, 'a'), x > 'a' && true", "x = 'ab', str_includes(x, 'a'), x > 'a' && true"],
    ['größe = 1, x = größe', 'gr_f6_dfe = 1, x = gr_f6_dfe'],
  ])('understands %s', (body, printed) => {
    expect(reprint(`?[x] := ${body}`)).toBe(`?[x] := ${printed}`);
  });

  it('turns stored relations, indexes and options into facts and hints', () => {
    const { program } = parseScript(STORED);
    expect(program.relations[0].facts).toEqual([
      [symbol('a'), symbol('b'), float(1)],
      [symbol('b'), symbol('c'), NULL],
    ]);
    expect(program.hints).toEqual([
      { name: 'no-magic' },
      { name: 'stored', relation: 'road', value: '2' },
      { name: 'index', relation: 'road', value: '1' },
    ]);
    expect(syntax.print(program).text).toContain("?[from] := *road[from, 'b', _]");
  });

  it.each([
    ['?[x] := x = rand_float()', /rand_float has no one right answer/],
    ['?[collect(x)] := a[x]', /collect has no one right answer/],
    ['?[x] := x = to_uuid(1)', /function to_uuid/],
    ['?[] <~ PageRank(a[])', /fixed rule PageRank/],
    ['?[x] := a[x] :limit 1', /without :order/],
    ['?[x] := x = $x', /parameter/],
    ['?[x] := x = {}', /JSON object/],
    ['?[x] := *b[x]', /stored relation b is not created/],
    ['?[x] := b[x]', /no rule for b/],
    ['?[x] := a[x, x]', /a has 1 columns/],
    ['a[x] := x = 1 ?[x] := a[x]', /constant rule/],
    ['?[x] := a[x] ?[min(x)] := a[x]', /heads of \? differ/],
    ['?[x] := a[x], not x = 1', /unification cannot be negated/],
    ['?[x] := x = "a\\n"', /single quotes/],
    ['?[x] := x = 9223372036854775808', /64 bits/],
    ['b[x] := a[x]', /no entry/],
    [`?[x] := x = ${'['.repeat(10_000)}`, /nesting/],
  ])('declines by name and line: case %#', (text, message) => {
    expect(() => parseScript(`a[x] <- [[1]]\n${text}`)).toThrow(
      expect.objectContaining({ line: 2, message: expect.stringMatching(message) }),
    );
  });

  it('only ever declines a damaged script, and can print what it accepts', () => {
    const tokens =
      `${STORED} a[x, min(y)] := x in [1, 2.5], not b[_, -x] or (y = if(x > 0, "s", 1)) b[] <- [[1, 2]]`.match(
        /\w+|\W/g,
      );
    const piece = fc.oneof(fc.constantFrom(...tokens), fc.string({ unit: 'binary', maxLength: 3 }));
    const scripts = fc.constantFrom(STORED, '?[x, min(y)] := x in [1], not b[_, -x] or (y = 2 % x) b[] <- [[1, 2]]');
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), piece), { minLength: 1, maxLength: 3 });
    const property = fc.property(scripts, edits, (script, changes) => {
      const parts = script.match(/\w+|\W/g);
      for (const [at, removed, added] of changes) parts.splice(at % parts.length, removed, added);
      try {
        reprint(parts.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(Declined);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
