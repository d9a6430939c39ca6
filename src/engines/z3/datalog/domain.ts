import { declared, type Type, type TypeDeclaration } from '../../../datalog/types.js';
import { symbol, unsigned, type Value } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { excerpt, type Token } from '../../parsing/cursor.js';
import { roundTrips } from './language.js';

/** A finite sort of a file, which turns out to hold either numerals or strings. */
export class Domain {
  private holds: 'numerals' | 'strings' | undefined;
  private ordered = false;

  constructor(
    private readonly name: string,
    private readonly size: number,
    /** Whether to take it for strings if it has no constants. */
    private readonly meantForStrings: boolean,
  ) {}

  /** All domains of strings become one, as no safe rule can tell. */
  get type(): Type {
    return (this.holds ? this.holds === 'strings' : this.meantForStrings) ? 'symbol' : declared(this.name);
  }

  get declarations(): TypeDeclaration[] {
    return this.type === 'symbol' ? [] : [{ kind: 'domain', name: this.name, size: this.size }];
  }

  constant({ type, text, line }: Token): Value {
    const kind = type === 'string' ? 'strings' : 'numerals';
    if ((this.holds ??= kind) !== kind)
      throw new Declined(
        `strings and numerals in the one domain ${this.name}, where either may stand for the other`,
        line,
      );
    this.checkOrder(line);
    if (kind === 'numerals') {
      if (Number(text) >= this.size) throw new Declined(`${excerpt(text)} is outside the domain ${this.name}`, line);
      return unsigned(Number(text));
    }
    const value = symbol(text.slice(1, -1));
    if (!roundTrips(value)) throw new Declined(`the string ${excerpt(text)}, which Z3 prints ambiguously`, line);
    return value;
  }

  /** Notes a `<` or `>` between its elements. */
  order(line: number): void {
    this.ordered = true;
    this.checkOrder(line);
  }

  private checkOrder(line: number): void {
    if (this.ordered && this.holds === 'strings')
      throw new Declined(`an order on the strings of ${this.name}, which depends on where each first appears`, line);
  }
}
