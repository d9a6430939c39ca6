import type { Rule } from '../../../datalog/program.js';
import type { Type, TypeDeclaration } from '../../../datalog/types.js';
import { checkFactCount } from '../../parsing/limits.js';
import { QUALIFIERS } from '../operators.js';
import { Tokens } from './lexer.js';
import { parseType, RuleParser } from './rules.js';

/** A component's name with its type parameters, or with the arguments for them. */
export interface ComponentType {
  readonly name: string;
  readonly parameters: readonly string[];
}

/** One statement of a file, with its names as written. */
export type Item = {
  readonly line: number;
  /** Its tokens, without comments and annotations. For a component, those before its `{`. */
  readonly text?: string;
} & (
  | { readonly kind: 'type'; readonly type: TypeDeclaration }
  | {
      readonly kind: 'relation';
      readonly name: string;
      readonly columns: readonly Type[];
      readonly qualifiers: readonly string[];
      readonly choice: readonly (readonly number[])[];
      /** The hints that stand for the way in which its components declare it. */
      readonly forms?: readonly string[];
    }
  | { readonly kind: 'rule'; readonly rule: Rule; readonly plan?: string }
  | { readonly kind: 'input' | 'output'; readonly relation: string; readonly options: ReadonlyMap<string, string> }
  | { readonly kind: 'pragma'; readonly key: string; readonly value: string }
  | { readonly kind: 'include'; readonly path: string }
  | { readonly kind: 'once' }
  | { readonly kind: 'override'; readonly relation: string }
  | { readonly kind: 'init'; readonly instance: string; readonly component: ComponentType }
  | {
      readonly kind: 'component';
      readonly head: ComponentType;
      readonly bases: readonly ComponentType[];
      readonly items: readonly Item[];
    }
);

export type ItemOf<Kind> = Item & { readonly kind: Kind };

export const itemsOf = <Kind extends Item['kind']>(items: readonly Item[], kind: Kind): ItemOf<Kind>[] =>
  items.filter((item): item is ItemOf<Kind> => item.kind === kind);

/** The statements of a text that needs no preprocessor. */
export function parseItems(text: string): Item[] {
  const tokens = new Tokens(text);
  const items = new ItemParser(tokens).block();
  return tokens.done ? items : tokens.unexpected('a statement');
}

const OLD_IO = ['input', 'output', 'printsize'];

class ItemParser {
  private readonly rules: RuleParser;

  constructor(private readonly tokens: Tokens) {
    this.rules = new RuleParser(tokens);
  }

  block(): Item[] {
    const { tokens } = this;
    const items: Item[][] = [];
    tokens.skipAnnotations();
    while (!tokens.done && !tokens.at('}')) {
      // So many statements can only be facts.
      checkFactCount(items.push(this.statement()), tokens.line);
      tokens.skipAnnotations();
    }
    return items.flat();
  }

  /** A statement may stand for several items, and the first of them gets its text. */
  private statement(): Item[] {
    this.tokens.takeText();
    const items = this.item();
    const text = this.tokens.takeText();
    return items.map((item, index) => (index === 0 ? { text, ...item } : item));
  }

  private item(): Item[] {
    const { tokens } = this;
    const { line } = tokens;
    const directive = tokens.acceptType('directive')?.text;
    switch (directive) {
      case undefined:
        return [{ kind: 'rule', line, rule: this.rules.rule(), ...(tokens.accept('.plan') && { plan: this.plan() }) }];
      case '.type':
        return [{ kind: 'type', line, type: this.type() }];
      case '.number_type':
      case '.symbol_type': {
        const of = directive === '.number_type' ? 'number' : 'symbol';
        return [{ kind: 'type', line, type: { kind: 'subtype', name: tokens.word('a type'), of } }];
      }
      case '.decl':
        return this.relations(line);
      case '.input':
      case '.output':
      case '.printsize':
        return this.io(directive, line);
      case '.pragma': {
        const key = tokens.string();
        return [{ kind: 'pragma', line, key, value: tokens.peek().type === 'string' ? tokens.string() : '' }];
      }
      case '.include':
        return [{ kind: 'include', line, path: tokens.string() }];
      case '.once':
        return [{ kind: 'once', line }];
      case '.override':
        return [{ kind: 'override', line, relation: tokens.word("a relation's name") }];
      case '.init': {
        const instance = tokens.word("an instance's name");
        tokens.expect('=');
        return [{ kind: 'init', line, instance, component: this.componentType() }];
      }
      case '.comp': {
        const head = this.componentType();
        const bases: ComponentType[] = [];
        while (tokens.accept(':') || tokens.accept(',')) bases.push(this.componentType());
        const text = tokens.takeText();
        return [{ kind: 'component', line, text, head, bases, items: tokens.enclosed('{', '}', () => this.block()) }];
      }
      case '.functor':
        return tokens.fail('a user-defined functor', line);
      case '.lattice':
        return tokens.fail('a lattice, which needs user-defined functors', line);
      case '.limitsize':
        return tokens.fail('.limitsize, whose result depends on the order of evaluation', line);
      default:
        return tokens.fail(`${directive} does not follow a rule`, line);
    }
  }

  private plan(): string {
    const { tokens } = this;
    const integer = () => Number(tokens.expectType('integer', 'a number').text);
    const orders = tokens.separated(',', () => {
      const version = integer();
      tokens.expect(':');
      return `${version}:(${tokens.list('(', ')', integer).join()})`;
    });
    return orders.join(', ');
  }

  private componentType(): ComponentType {
    const { tokens } = this;
    const name = tokens.word("a component's name");
    return { name, parameters: tokens.at('<') ? tokens.list('<', '>', () => tokens.word('a type')) : [] };
  }

  private attributes(open: string, close: string): { name: string; type: Type }[] {
    const { tokens } = this;
    return tokens.list(open, close, () => {
      tokens.skipAnnotations();
      const name = tokens.word("an attribute's name");
      tokens.expect(':');
      return { name, type: parseType(tokens) };
    });
  }

  private type(): TypeDeclaration {
    const { tokens } = this;
    const name = tokens.word("a type's name");
    const fields = (open: string, close: string) => this.attributes(open, close).map(({ type }) => type);
    if (tokens.accept('<:')) return { kind: 'subtype', name, of: parseType(tokens) };
    if (!tokens.accept('=')) return { kind: 'subtype', name, of: 'symbol' };
    if (tokens.at('[')) return { kind: 'record', name, fields: fields('[', ']') };
    tokens.skipAnnotations();
    if (tokens.peek(1).text !== '{')
      return { kind: 'union', name, members: tokens.separated('|', () => parseType(tokens)) };
    const branches = tokens.separated('|', () => {
      tokens.skipAnnotations();
      return { name: tokens.word("a branch's name"), fields: fields('{', '}') };
    });
    return { kind: 'adt', name, branches };
  }

  private relations(line: number): Item[] {
    const { tokens } = this;
    const names = tokens.separated(',', () => tokens.word("a relation's name"));
    if (tokens.at('=')) tokens.fail('debug_delta, whose result depends on the order of evaluation');
    const attributes = this.attributes('(', ')');
    const qualifiers: string[] = [];
    const qualifier = () => tokens.next().text;
    while (tokens.at(...QUALIFIERS, ...OLD_IO, 'eqrel', 'overridable'))
      qualifiers.push(tokens.at(...OLD_IO) ? tokens.omitting(qualifier) : qualifier());

    const position = () => {
      const key = tokens.word("an attribute's name");
      const index = attributes.findIndex(({ name }) => name === key);
      return index < 0 ? tokens.fail(`the choice domain names ${key}, which is not an attribute`, line) : index;
    };
    const domain = () => (tokens.at('(') ? tokens.list('(', ')', position) : [position()]);
    const choice = tokens.accept('choice-domain') ? tokens.separated(',', domain) : [];
    const columns = attributes.map(({ type }) => type);
    const io = qualifiers.filter((word) => OLD_IO.includes(word)).map((word) => (word === 'input' ? word : 'output'));
    return names.flatMap((name): Item[] => [
      { kind: 'relation', line, name, columns, qualifiers, choice },
      ...io.map((kind): Item => ({ kind, line, relation: name, options: new Map() })),
    ]);
  }

  /** The text of an item names one relation and has no options, so that it can reach no file. */
  private io(directive: string, line: number): Item[] {
    const { tokens } = this;
    const kind = directive === '.input' ? 'input' : 'output';
    const relations = tokens.separated(',', () => tokens.qualified("a relation's name"));
    const option = (): [string, string] => {
      const key = tokens.word("an option's name");
      tokens.expect('=');
      return [key, tokens.peek().type === 'string' ? tokens.string() : tokens.next().text];
    };
    const options = new Map(tokens.at('(') ? tokens.list('(', ')', option) : []);
    return relations.map((relation) => ({ kind, line, text: `${directive} ${relation}`, relation, options }));
  }
}
