import { float, number, type Scalar, symbol } from '../../../datalog/values.js';
import { type Cursor, excerpt, lexerOf, type Token } from '../../parsing/cursor.js';
import { INFIX, PREFIX } from '../spelling.js';

/** Block comments nest, which a regular expression can follow to a fixed depth. */
function blockComment(depth: number): string {
  const inner = depth > 1 ? `|${blockComment(depth - 1)}` : '';
  return String.raw`\/\*(?:[^*/]|\*(?!\/)|\/(?!\*)${inner})*\*\/`;
}

const SIGNS = [...[...INFIX.values()].map(({ sign }) => sign), ...PREFIX.values()];

// `<-` is two tokens, since `a<-1` is a comparison.
export const LEXER = lexerOf({
  space: { match: /\s+/, lineBreaks: true },
  comment: [{ match: /#.*/ }, { match: new RegExp(blockComment(4)), lineBreaks: true }],
  string: { match: /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|_"[^]*?"_|__"[^]*?"__|___"[^]*?"___/, lineBreaks: true },
  float: /\d[\d_]*(?:\.[\d_]*)?[eE][-+]?\d[\d_]*|\d[\d_]*\.[\d_]*/,
  integer: /0x[\da-fA-F][\da-fA-F_]*|0o[0-7][0-7_]*|0b[01][01_]*|\d[\d_]*/,
  word: /[A-Za-z_\u00aa-\ufffd][\w.\u00aa-\ufffd]*/,
  mark: [...new Set([...SIGNS, ':=', '::', '=>', '->', ...'= ( ) [ ] { } , ; : ? $ @'.split(' ')])],
});

/** The next word as an identifier of ours: a dot, or a letter outside ASCII, becomes its code. */
export function readName(cursor: Cursor, wanted: string): string {
  return cursor.expectType('word', wanted).text.replace(/\W/g, (char) => `_${char.charCodeAt(0).toString(16)}`);
}

export function numberOf(cursor: Cursor, { type, text, line }: Token): Scalar {
  const digits = text.replaceAll('_', '');
  if (type === 'float') return float(Number(digits));
  if (digits.length > 70 || BigInt(digits) >= 2n ** 63n) cursor.fail(`${excerpt(text)} does not fit 64 bits`, line);
  return number(BigInt(digits));
}

export function stringOf(cursor: Cursor, { text, line }: Token): Scalar {
  const fence = text.search(/['"]/) + 1;
  const inner = text.slice(fence, -fence);
  if (!text.startsWith("'")) {
    if (inner === inner.trim() && (fence > 1 || !inner.includes('\\'))) return symbol(inner);
    cursor.fail(`Cozo neither unescapes ${excerpt(text)} nor keeps its outer spaces; put it in single quotes`, line);
  }
  return symbol(
    inner.replace(/\\(u[\da-fA-F]{4}|.)/g, (escape, code: string) => {
      if (code === "'") return code;
      if (/^([\\/bfnrt]|u(?![dD][89a-fA-F])....)$/.test(code)) return JSON.parse(`"${escape}"`) as string;
      return cursor.fail(`the escape ${excerpt(escape)} is not valid`, line);
    }),
  );
}
