import { prune } from '../../datalog/edit.js';
import type { Hint, Program } from '../../datalog/program.js';
import { declared, type Type, type TypeDeclaration } from '../../datalog/types.js';
import type { Listing } from '../engine.js';
import { paragraphs } from '../text.js';
import { printCommands } from './commands.js';
import { optionsOf } from './hints.js';
import { derivationsOf, type Layout, layoutsOf } from './layout.js';
import { printPlumbing, printRule } from './print-rule.js';
import { branchName, columnName, lacks, printAtom, printPack, printType, relationName } from './spelling.js';

export const COMMANDS_FILE = 'commands.dat';

/** The text has no facts, so that one compiled program serves for any. They are in the commands. */
export function print(whole: Program): Listing {
  // Every relation costs compile time.
  const program = prune(whole);
  const layouts = layoutsOf(program);
  const all = [...layouts.values()];
  const sections = [
    program.types.map(printTypedef),
    all.flatMap((layout) => printDeclarations(layout, program.hints)),
    [...all.flatMap(printPlumbing), ...derivationsOf(program).map((rule) => printRule(rule, layouts))],
  ];
  return {
    text: paragraphs(sections),
    extension: 'dl',
    highlight: 'prolog',
    options: optionsOf(program.hints),
    files: { [COMMANDS_FILE]: printCommands(program, all) },
  };
}

function printTypedef(declaration: TypeDeclaration): string {
  return `typedef ${printType(declared(declaration.name))} = ${printDefinition(declaration)}`;
}

function printDefinition(declaration: TypeDeclaration): string {
  if (declaration.kind === 'record') return printPack(declaration.fields.map(printType));
  if (declaration.kind !== 'adt') return lacks(`${declaration.kind} type`);
  // Fields of one name must have one type, even in different branches.
  const branches = declaration.branches.map(({ name, fields }, branch) => {
    const named = fields.map((type, position) => `f${branch}_${position}: ${printType(type)}`);
    return `${branchName(name)}{${named.join(', ')}}`;
  });
  return branches.join(' | ');
}

const printColumn = (type: Type, position: number) => `${columnName(position)}: ${printType(type)}`;

function printDeclarations({ relation, role, input, target, gathered }: Layout, hints: readonly Hint[]): string[] {
  if (relation.equivalence || relation.choice?.length) lacks('equivalence relations or choice domains');
  const name = relationName(relation.name);
  const columns = relation.columns.map(printColumn);
  const lines: string[] = [];
  if (input) lines.push(`input relation ${printAtom(input, columns)}`);
  if (gathered) lines.push(`relation ${printAtom(target, columns)}`);
  if (role !== 'input') lines.push(`${role === 'output' ? 'output ' : ''}relation ${printAtom(name, columns)}`);

  const index = hints.find((hint) => hint.name === 'index' && hint.relation === relation.name);
  if (!index) return lines;
  const key = Number(index.value);
  const pattern = columns.map((_, position) => (position === key ? columnName(position) : '_'));
  const header = printAtom(`Index_${relation.name}`, columns.slice(key, key + 1));
  return [...lines, `index ${header} on ${printAtom(name, pattern)}`];
}
