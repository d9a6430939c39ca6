// The hint `component-program` puts a whole program into one component, where every name is a local one.
import type { Relation } from '../../../datalog/program.js';
import { renameValue } from '../../../datalog/rename.js';
import { identifier } from '../operators.js';
import { block } from './components.js';

/** One instance, two of which the first is read, or one whose declarations and clauses come from two bases. */
export const PROGRAM_COMPONENTS: readonly string[] = ['once', 'twice', 'two-bases'];

type Sections = readonly (readonly string[])[];

export class WholeComponent {
  /** What each name starts with, outside the component. */
  readonly prefix: string;
  /** Whether `.input` and `.output` stand outside, so that they apply to one instance. */
  readonly isApart: boolean;

  constructor(
    private readonly form: string,
    private readonly instance: string,
  ) {
    this.prefix = `${instance}.`;
    this.isApart = form === 'twice';
  }

  /** The component with these statements, and its instances. */
  around(declarations: Sections, clauses: Sections): Sections {
    const { instance, form } = this;
    const [name, first, second] = [`${instance}_comp`, `${instance}_base1`, `${instance}_base2`];
    const inits = [instance, ...(form === 'twice' ? [`${instance}2`] : [])].map((own) => `.init ${own} = ${name}`);
    if (form !== 'two-bases') return [block(name, [...declarations, ...clauses].flat()), inits];
    return [
      block(first, declarations.flat()),
      block(second, clauses.flat()),
      block(`${name} : ${first}, ${second}`, []),
      inits,
    ];
  }

  /** The relation with its branches named as a file of facts must name them. */
  fromOutside(relation: Relation): Relation {
    const qualify = (branch: string) => this.prefix + identifier(branch);
    return { ...relation, facts: relation.facts.map((tuple) => tuple.map((value) => renameValue(value, qualify))) };
  }
}
