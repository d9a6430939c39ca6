import { mapRules } from '../../datalog/edit.js';
import type { Rule } from '../../datalog/program.js';
import { renameRelations } from '../../datalog/rename.js';
import { rewriteBody, rewriteRule, type Rewriter, writesOf } from '../../datalog/traverse.js';
import { affectedBy, nodesOf } from '../../oracle/precedence.js';
import type { Pass } from './pass.js';

/** Each rule after those that it reads from, so that the table's rows build on each other. */
export const sortRules: Pass = (program) => {
  const order = affectedBy(nodesOf(program), program).flatMap(({ relations }) => relations);
  const rank = (rule: Rule) => Math.min(...writesOf(rule).map((name) => order.indexOf(name)));
  const rules = program.rules.toSorted((a, b) => rank(a) - rank(b));
  const moved = program.rules.map((rule) => rules.indexOf(rule));
  const hints = program.hints.map((hint) => (hint.rule === undefined ? hint : { ...hint, rule: moved[hint.rule] }));
  const relations = program.relations.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  return [{ ...program, rules, hints, relations }];
};

const nameAt = (letters: string, index: number) => letters[index] ?? `${letters.charAt(0)}${index}`;

export const shortenRelationNames: Pass = (program) => {
  const rename = (old: string) =>
    nameAt(
      'abcdefghijklm',
      program.relations.findIndex(({ name }) => name === old),
    );
  return [renameRelations(program, rename)];
};

export const renameVariables: Pass = (program) => [
  mapRules(program, (rule) => {
    const names: string[] = [];
    const rewriter: Rewriter = {
      term(term) {
        if (term.kind !== 'variable') return term;
        if (!names.includes(term.name)) names.push(term.name);
        return { ...term, name: nameAt('xyzwuv', names.indexOf(term.name)) };
      },
    };
    // Names go by first use in the body.
    rewriteBody(rule.kind === 'derive' ? rule.body : [], rewriter);
    return rewriteRule(rule, rewriter);
  }),
];
