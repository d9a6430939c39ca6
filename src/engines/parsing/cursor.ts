import moo from 'moo';
import { Declined } from '../../support/errors.js';
import { checkLength } from './limits.js';

/** Far above what people write, and far below what would overflow the stack of a later stage. */
export const MAX_DEPTH = 200;
/** A file of the largest size could otherwise make a tree that fills the heap. */
const MAX_TOKENS = 5_000_000;

export interface Token {
  /** The name of the lexer's rule, or `end` past the last token. */
  readonly type: string;
  /** As written, so a string keeps its quotes and never passes for a keyword. */
  readonly text: string;
  readonly line: number;
  readonly offset: number;
}

/** Compiles moo rules for a {@link Cursor}, which drops tokens of the types `space` and `comment`. */
export const lexerOf = (rules: moo.Rules): moo.Lexer => moo.compile({ ...rules, stray: moo.error });

const OPENERS = new Set(['(', '[', '{']);
const CLOSERS = new Set([')', ']', '}']);

/** Reads tokens on demand, for a recursive-descent parser. Every refusal is a `Declined` with its line. */
export class Cursor {
  private readonly lexer: moo.Lexer;
  private readonly buffer: Token[] = [];
  private position = 0;
  private depth = 0;
  private lastLine = 1;
  private tokens = 0;
  private transcript = '';
  /** Where the last token of the transcript ends in the source. */
  private transcribed = 0;

  constructor(
    lexer: moo.Lexer,
    private readonly source: string,
  ) {
    // A moo lexer holds its position, and a parser may read one file in the middle of another.
    this.lexer = (lexer as moo.Lexer & { clone(): moo.Lexer }).clone().reset(source);
  }

  /** The line of the next token. */
  get line(): number {
    return this.peek().line;
  }

  get done(): boolean {
    return this.peek().type === 'end';
  }

  peek(ahead = 0): Token {
    for (;;) {
      const token = this.buffer[this.position + ahead];
      if (token) return token;
      this.buffer.push(this.read());
    }
  }

  /** The token after the bracket that closes the one `ahead`: tells `(a, b)` from `(a + b) < c` with no backtracking. */
  peekPastGroup(ahead = 0): Token {
    let index = ahead;
    let open = 0;
    do {
      const { type, text } = this.peek(index++);
      if (type === 'end') break;
      if (OPENERS.has(text)) open++;
      if (CLOSERS.has(text)) open--;
      this.checkDepth(open);
    } while (open > 0);
    return this.peek(index);
  }

  next(): Token {
    const token = this.peek();
    if (token.type === 'end') this.fail('the file ends too early');
    this.transcript += (token.offset > this.transcribed ? ' ' : '') + token.text;
    this.transcribed = token.offset + token.text.length;
    this.position++;
    if (this.position * 2 >= this.buffer.length) {
      this.buffer.splice(0, this.position);
      this.position = 0;
    }
    return token;
  }

  /** The tokens read since the last call, as written, with one space wherever anything stood between two. */
  takeText(): string {
    const text = this.transcript.trimStart();
    this.transcript = '';
    return text;
  }

  /** Reads something that `takeText` is to leave out. */
  omitting<T>(parse: () => T): T {
    const { transcript, transcribed } = this;
    const result = parse();
    [this.transcript, this.transcribed] = [transcript, transcribed];
    return result;
  }

  /** Whether the next token is one of these texts. */
  at(...texts: readonly string[]): boolean {
    return texts.includes(this.peek().text);
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.next();
    return true;
  }

  expect(text: string): Token {
    return this.at(text) ? this.next() : this.unexpected(`"${text}"`);
  }

  acceptType(type: string): Token | undefined {
    return this.peek().type === type ? this.next() : undefined;
  }

  /** `wanted` names the token in the error, as in `a relation's name`. */
  expectType(type: string, wanted: string): Token {
    return this.acceptType(type) ?? this.unexpected(wanted);
  }

  /** One or more items. */
  separated<T>(separator: string, item: () => T): [T, ...T[]] {
    const items: [T, ...T[]] = [item()];
    while (this.accept(separator)) checkLength(items.push(item()), this.lastLine);
    return items;
  }

  /** Any number of items between brackets, with commas, and with `trailing` maybe one after the last. */
  list<T>(open: string, close: string, item: () => T, { trailing = false } = {}): T[] {
    return this.enclosed(open, close, () => {
      const items: T[] = [];
      if (this.at(close)) return items;
      do items.push(item());
      while (this.accept(',') && !(trailing && this.at(close)));
      return items;
    });
  }

  /** What stands between two brackets, one level deeper. */
  enclosed<T>(open: string, close: string, parse: () => T): T {
    this.expect(open);
    const result = this.nested(parse);
    this.expect(close);
    return result;
  }

  /** Every recursion of a parser must pass through here, as `list` and `enclosed` do. */
  nested<T>(parse: () => T): T {
    this.checkDepth(1);
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  /** Declines a tree that would reach `levels` below the present depth, if that is too deep. */
  checkDepth(levels: number): void {
    if (this.depth + levels > MAX_DEPTH) this.fail(`nesting deeper than ${MAX_DEPTH} levels`);
  }

  unexpected(wanted: string): never {
    const { type, text } = this.peek();
    return this.fail(`expected ${wanted}, but found ${type === 'end' ? 'the end of the file' : excerpt(text)}`);
  }

  fail(message: string, line = this.line): never {
    throw new Declined(message, line);
  }

  private read(): Token {
    for (let token = this.lex(); token; token = this.lex()) {
      const { type = 'stray', text, line, offset } = token;
      if (type === 'space' || type === 'comment') continue;
      if (type === 'stray') this.fail(`cannot read ${excerpt(text)}`, line);
      if (++this.tokens > MAX_TOKENS) this.fail(`more than ${MAX_TOKENS.toLocaleString('en')} tokens`, line);
      this.lastLine = line;
      return { type, text, line, offset };
    }
    return { type: 'end', text: '', line: this.lastLine, offset: this.source.length };
  }

  private lex(): moo.Token | undefined {
    try {
      return this.lexer.next();
    } catch (error) {
      // A token of several megabytes exhausts the stack of the regular expression.
      if (error instanceof RangeError) this.fail('a token is too long to read', this.lastLine);
      throw error;
    }
  }
}

/** The start of a piece of source, quoted so that it is safe in a one-line message. */
export function excerpt(text: string): string {
  const [start = ''] = text.slice(0, 40).split('\n');
  return JSON.stringify(start === text ? text : `${start}…`);
}
