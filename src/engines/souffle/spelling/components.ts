import type { Program, Relation } from '../../../datalog/program.js';
import { renameDeclaration, renameProgram } from '../../../datalog/rename.js';
import {
  declared,
  isPrimitive,
  mentionedTypes,
  rootOf,
  type Type,
  type TypeDeclaration,
} from '../../../datalog/types.js';
import { NULL, symbol, type Tuple, type Value } from '../../../datalog/values.js';
import { hasHint, wordsOf } from '../lookup.js';
import { identifier } from '../operators.js';
import { printType } from '../print-rule.js';

/** The hints that put a relation into a component. A relation may have several. */
export const COMPONENT_HINTS: readonly string[] = [
  'component',
  'component-parameter',
  'component-inheritance',
  'component-override',
  'component-nesting',
  'component-readers',
];

/** The values of the hint `component-types`. With `simple`, the types that are built on others stay outside. */
export const TYPES_IN_COMPONENT: readonly string[] = ['all', 'simple'];

/** The statements that a relation's component holds. */
export interface Contents {
  declaration(columns: readonly Type[], qualifiers: readonly string[]): string;
  tuples(tuples: readonly Tuple[]): string[];
  readonly facts: readonly string[];
  readonly rules: readonly string[];
}

/** What follows a stem in the names of components and parameters. */
const SUFFIX = /^(_comp|_outer|_base\d|\d*)$/;

const angled = (names: readonly string[]) => (names.length > 0 ? `<${names.join(', ')}>` : '');
export const block = (head: string, lines: readonly string[]) => [
  `.comp ${head} {`,
  ...lines.map((line) => `  ${line}`),
  '}',
];

/** Names and prints the components that a program's hints ask for. */
export class Components {
  /** The program, with its types and branches under the names that they have outside their component. */
  readonly program: Program;
  /** The instance that holds each relation. */
  readonly instances = new Map<string, string>();
  private readonly typesInstance: string | undefined;
  private readonly names: readonly string[];

  constructor(program: Program) {
    const wrapped = program.hints.filter(({ name }) => COMPONENT_HINTS.includes(name));
    this.names = [...program.relations, ...program.types].map(({ name }) => name);
    for (const { relation = '' } of wrapped)
      if (!this.instances.has(relation)) this.instances.set(relation, this.freshStem(`in_${relation}`));
    const instance = hasHint(program, 'component-types') ? this.freshStem('types') : undefined;
    const [which] = wordsOf(program, 'component-types');
    const inside = program.types
      .filter((type) => which !== 'simple' || mentionedTypes(type).every(isPrimitive))
      .flatMap((type) => [type.name, ...(type.kind === 'adt' ? type.branches.map(({ name }) => name) : [])]);
    const qualify = (name: string) => (inside.includes(name) ? `${instance ?? ''}.${identifier(name)}` : name);
    this.typesInstance = instance;
    this.program = instance ? renameProgram(program, { type: qualify, branch: qualify }) : program;
  }

  /** The relation's name outside its component. */
  fullName(relation: string): string {
    const instance = this.instances.get(relation);
    if (instance === undefined) return identifier(relation);
    return `${instance}.${hasHint(this.program, 'component-nesting', relation) ? 'inner.' : ''}${identifier(relation)}`;
  }

  /** The declarations, within a component that takes one of their primitives as a parameter if the hints say so. */
  types(all: readonly TypeDeclaration[], print: (type: TypeDeclaration) => string): string[] {
    const instance = this.typesInstance;
    const types = all.filter(({ name }) => name.includes('.'));
    if (instance === undefined || types.length === 0) return all.map(print);
    const primitive = types.flatMap(mentionedTypes).find(isPrimitive);
    const parameter = this.freshStem('T');
    const local = (name: string) => name.slice(instance.length + 1);
    const lines = types.map((type) =>
      print(
        renameDeclaration(type, {
          type: local,
          branch: local,
          primitive: (own) => (own === primitive ? declared(parameter) : own),
        }),
      ),
    );
    return [
      ...block(`${instance}_comp${angled(primitive ? [parameter] : [])}`, lines),
      `.init ${instance} = ${instance}_comp${angled(primitive ? [primitive] : [])}`,
      ...all.filter((type) => !types.includes(type)).map(print),
    ];
  }

  /** A chain of components, each of which inherits from the one before, and the instance of the last. */
  relation({ name, columns }: Relation, contents: Contents): string[] {
    const has = (form: string) => hasHint(this.program, `component-${form}`, name);
    const instance = this.instances.get(name) ?? '';
    // An argument cannot be a qualified name.
    const generic = has('parameter') ? [...new Set(columns)].filter((type) => !type.includes('.')) : [];
    const stem = this.freshStem('T');
    // Each level lists the parameters in the opposite order to its base, which it thus has to pass on by name.
    const listed = (level: number, names = generic.map((_, index) => `${stem}${index + 1}`)) =>
      angled(level % 2 === 0 ? names : names.toReversed());
    const own = columns.map((type) =>
      generic.includes(type) ? declared(`${stem}${generic.indexOf(type) + 1}`) : type,
    );

    const declaration = contents.declaration(own, has('override') ? ['overridable'] : []);
    const first = [has('override') ? `.override ${identifier(name)}` : declaration, ...contents.facts];
    const levels = [
      ...(has('override') ? [[declaration, ...contents.tuples(decoyOf(columns, this.program.types))]] : []),
      // An override must reach past a component that only inherits.
      ...(has('override') && has('inheritance') ? [[]] : []),
      ...(has('inheritance')
        ? [[...first, ...contents.rules.slice(0, -1)], contents.rules.slice(-1)]
        : [[...first, ...contents.rules]]),
    ];
    const last = levels.length - 1;
    const nameAt = (level: number) => (level === last ? `${instance}_comp` : `${instance}_base${level + 1}`);
    const headAt = (level: number) => nameAt(level) + listed(level);
    const chain = levels.flatMap((lines, level) =>
      block(headAt(level) + (level > 0 ? ` : ${headAt(level - 1)}` : ''), lines),
    );
    const types = generic.map(printType);
    if (!has('nesting')) return [...chain, `.init ${instance} = ${nameAt(last)}${listed(last, types)}`];
    const parameters = [stem, ...generic.map((_, index) => `${stem}${index + 1}`)];
    return [
      ...chain,
      ...block(`${instance}_outer${angled(parameters)}`, [`.init inner = ${stem}${listed(last)}`]),
      `.init ${instance} = ${instance}_outer${angled([nameAt(last), ...types])}`,
    ];
  }

  /** The stem, lengthened until no name of the program or of an instance is the stem with one of our suffixes. */
  freshStem(wanted: string): string {
    const names = [...this.names, ...this.instances.values()];
    const clashes = (name: string, stem: string) => name.startsWith(stem) && SUFFIX.test(name.slice(stem.length));
    let stem = wanted;
    while (names.some((name) => clashes(name, stem) || clashes(stem, name))) stem += '_';
    return stem;
  }
}

/** A fact for the overridden base to hold, which shows in the answer if the override fails. */
function decoyOf(columns: readonly Type[], types: Program['types']): Tuple[] {
  const valueOf = (type: Type): Value | undefined => {
    const root = rootOf(type, types);
    if (root === 'number' || root === 'unsigned' || root === 'float') return { kind: root, text: '77' };
    if (typeof root === 'string') return symbol('overridden');
    if (root.kind === 'record') return NULL;
    const branch = root.branches.find(({ fields }) => fields.length === 0);
    return branch && { kind: 'branch', name: branch.name, items: [] };
  };
  const tuple = columns.map(valueOf);
  return tuple.every((value) => value !== undefined) ? [tuple] : [];
}
