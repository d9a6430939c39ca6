import { Cursor, lexerOf } from '../../parsing/cursor.js';
import { KEYWORDS } from '../operators.js';
import { ESCAPES } from '../print-rule.js';

const DIRECTIVES =
  'decl functor input output printsize limitsize type comp init number_type symbol_type override pragma plan lattice include once';

const lexer = lexerOf({
  space: { match: /\s+/, lineBreaks: true },
  comment: [{ match: /\/\/.*/ }, { match: /\/\*[^]*?\*\//, lineBreaks: true }],
  directive: new RegExp(String.raw`\.(?:${DIRECTIVES.replaceAll(' ', '|')})(?!\S)`),
  address: /\d+\.\d+\.\d+\.\d+/,
  float: /\d+\.\d+/,
  integer: /(?:0x[\da-fA-F]+|0b[01]+|\d+)u?/,
  string: { match: /"(?:[^"\\]|\\.)*"/, lineBreaks: true },
  word: { match: /choice-domain|[A-Za-z_?][\w?]*/, type: (text) => (isKeyword(text) ? 'keyword' : 'word') },
  mark: /:-|<:|<=|>=|!=|@!|[-+*/%^()[\]{}<>=!,;:.|$@]/,
});

const isKeyword = (text: string) => KEYWORDS.has(text) || text === 'choice-domain';

/** A cursor that knows Soufflé's names and strings. */
export class Tokens extends Cursor {
  constructor(source: string) {
    super(lexer, source);
  }

  word(wanted: string): string {
    return this.expectType('word', wanted).text;
  }

  /** A name that may be qualified by instances, as in `graph.edge`. */
  qualified(wanted: string): string {
    return this.separated('.', () => this.word(wanted)).join('.');
  }

  string(): string {
    const { text, line } = this.expectType('string', 'a string');
    return text.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => {
      return letter === "'" ? letter : (ESCAPES[letter] ?? this.fail(`Soufflé has no escape \\${letter}`, line));
    });
  }

  /** Annotations, such as `@[deprecated]`, mean nothing to the evaluation. */
  skipAnnotations(): void {
    while (this.at('@', '@!') && this.peek(1).text === '[') {
      const { offset } = this.peekPastGroup(1);
      while (this.peek().offset < offset) this.omitting(() => this.next());
    }
  }
}
