import { freshName } from '../datalog/edit.js';
import { type Atom, type Relation, type Term, variable } from '../datalog/program.js';
import type { Type } from '../datalog/types.js';
import type { Body } from './body.js';
import { bind } from './constraint.js';
import { computation, drawTerm, knownConstant } from './expression.js';
import { columnTypes, fits, primitiveOf, type Scope, uses } from './scope.js';
import { WEIGHTS } from './weights.js';

/** `taken` counts the relations that the same rule has already made. */
export function newRelation(
  { program, language: { keywords }, random }: Scope,
  columns: readonly Type[],
  taken = 0,
): Relation {
  const stem = random.pick(keywords && random.chance(WEIGHTS.head.keywordInName) ? keywords : WEIGHTS.head.initials);
  return { name: freshName(program, `${stem}${program.relations.length + taken}`), columns, facts: [] };
}

/** A term that may stand in a head. In a language of plain heads, that is a variable bound to it. */
export function inHead(body: Body, type: Type, term: Term | undefined): Term | undefined {
  const { language, features } = body.scope;
  const direct =
    language.headTerms === 'expressions' || (language.headTerms === 'constants' && term?.kind === 'constant');
  // Only its head gives such a record a type, so a second head would leave it without one.
  const mayBuild = term?.kind === 'pack' && !features.has('multiple-heads');
  const isBuilt = mayBuild && uses(body.scope, 'unpacking', WEIGHTS.record.builtInBody);
  if (!term || (direct && !isBuilt) || term.kind === 'variable') return term;
  const draft = bind(body, type, term);
  if (!(isBuilt || features.has('binding')) || !body.offer(draft)) return undefined;
  return variable(draft.variables[0]?.name ?? '');
}

export function headFor(body: Body, { name, columns }: Relation): Atom | undefined {
  const { language, features } = body.scope;
  const level = features.has('binding') ? 'expressions' : language.headTerms;
  const args = columns.map((type) => inHead(body, type, drawTerm(body, type, level)));
  return args.every((arg) => arg !== undefined) ? { relation: name, args } : undefined;
}

/** A head of a new relation, whose columns follow from the body's variables. */
export function newHead(body: Body, taken = 0): { relation: Relation; head: Atom } | undefined {
  const { scope } = body;
  const { random } = scope;
  const types = columnTypes(scope);
  const someType = () => random.any(body.variables)?.type ?? random.pick(types);
  const witnesses = body.variables.filter(({ witness }) => witness);
  if (witnesses.length === 0 && uses(scope, 'eqrel', WEIGHTS.head.eqrel)) {
    const type = someType();
    const relation = { ...newRelation(scope, [type, type], taken), equivalence: true };
    const head = headFor(body, relation);
    return head && { relation, head };
  }

  const widths = uses(scope, 'wide-relation', WEIGHTS.size.wideHead) ? WEIGHTS.size.columns : WEIGHTS.head.columns;
  const arity = uses(scope, 'nullary', WEIGHTS.head.nullary) ? 0 : random.pick(widths);
  const others = random.shuffle(body.variables.filter(({ witness }) => !witness)).slice(0, arity);
  const columns = [...witnesses, ...others].map(({ name, type }) => {
    const wider = random.chance(WEIGHTS.head.widerType)
      ? random.any(types.filter((each) => fits(scope, type, each) || each === primitiveOf(scope, type)))
      : undefined;
    return { type: wider ?? type, term: variable(name) };
  });
  if (arity > 0 && (columns.length === 0 || random.chance(WEIGHTS.head.extraColumn))) {
    const type = random.chance(WEIGHTS.head.seenType) ? someType() : random.pick(types);
    const fixed = uses(scope, 'constant', WEIGHTS.head.constant) ? knownConstant(body, type) : undefined;
    const term = inHead(body, type, fixed ?? computation(body, type) ?? drawTerm(body, type, 'constants'));
    if (term) columns.splice(random.int(witnesses.length, columns.length), random.int(0, 1), { type, term });
  }
  if ((arity > 0 && columns.length === 0) || columns.length > Math.max(...WEIGHTS.size.columns)) return undefined;
  const relation = newRelation(
    scope,
    columns.map(({ type }) => type),
    taken,
  );
  return { relation, head: { relation: relation.name, args: columns.map(({ term }) => term) } };
}
