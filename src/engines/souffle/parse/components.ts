import { typeName } from '../../../datalog/types.js';
import { Declined } from '../../../support/errors.js';
import { type ComponentType, type Item, type ItemOf, itemsOf } from './items.js';
import { declaredNames, rename } from './rename.js';

/** Soufflé's own limit. */
const MAX_DEPTH = 100;
/** A few components that each use the next twice would otherwise make millions of statements. */
const MAX_STEPS = 500_000;

/** A component, or the whole file, with the scope that it is declared in. */
interface Scope {
  readonly items: readonly Item[];
  readonly head: ComponentType;
  readonly bases: readonly ComponentType[];
  readonly outer?: Scope;
}

interface Context {
  /** The argument for each type parameter. */
  readonly binding: ReadonlyMap<string, string>;
  /** The relations whose rules a derived component has replaced. */
  readonly overridden: ReadonlySet<string>;
  readonly depth: number;
  readonly line: number;
}

const NONE: ReadonlySet<string> = new Set();
const isStatement = ({ kind }: Item) => kind !== 'component' && kind !== 'init' && kind !== 'override';

/** Replaces each `.init` with its component's statements, under qualified names. */
export function flatten(items: readonly Item[]): Item[] {
  const file: Scope = { items, head: { name: '', parameters: [] }, bases: [] };
  const flattener = new Flattener();
  return items.flatMap((item) => {
    if (item.kind !== 'init') return isStatement(item) ? [item] : [];
    return flattener.instantiate(item, file, { binding: new Map(), overridden: NONE, depth: 0, line: item.line });
  });
}

class Flattener {
  private steps = 0;

  instantiate({ instance, component }: ItemOf<'init'>, scope: Scope, context: Context): Item[] {
    const items = this.content(component, scope, context, context.overridden);
    this.spend(items.length, context);
    const names = declaredNames(items);
    const qualify = (own: readonly string[]) => {
      const local = new Set(own);
      return (name: string) => (local.has(name) ? `${instance}.${name}` : name);
    };
    const renaming = { relation: qualify(names.relation), type: qualify(names.type), branch: qualify(names.branch) };
    return items.map((item) => withForm(rename(item, renaming), 'component-nesting', context.depth > 0));
  }

  /** @param forInstances The overrides that reach the instances within it: none do within a base. */
  private content(use: ComponentType, scope: Scope, outer: Context, forInstances: ReadonlySet<string>): Item[] {
    const bound = (name: string) => outer.binding.get(name) ?? name;
    const component = this.find(bound(use.name), scope, outer);
    if (!component) throw new Declined(`component ${use.name} is not declared`, outer.line);
    const { head, bases, items } = component;
    if (head.parameters.length !== use.parameters.length)
      throw new Declined(`component ${head.name} takes ${head.parameters.length} type parameters`, outer.line);

    const binding = new Map(head.parameters.map((name, index) => [name, bound(use.parameters[index] ?? name)]));
    const context = { ...outer, binding, depth: outer.depth + 1 };
    const overridden = new Set([...outer.overridden, ...itemsOf(items, 'override').map(({ relation }) => relation)]);
    const argument = (name: string) => binding.get(name) ?? name;
    const isGeneric = (item: Item) =>
      item.kind === 'relation' && item.columns.some((type) => binding.has(typeName(type)));
    return [
      ...itemsOf(items, 'init').flatMap((init) =>
        this.instantiate(init, component, { ...context, overridden: forInstances }),
      ),
      ...bases
        .flatMap((base) => this.content(base, component.outer ?? scope, { ...context, overridden }, NONE))
        .map((item) => withForm(item, 'component-inheritance', true)),
      ...items
        .filter(isStatement)
        .flatMap((item) => withoutOverridden(item, outer.overridden))
        .map((item) =>
          withForm(item, 'component-override', item.kind === 'relation' && outer.overridden.has(item.name)),
        )
        .map((item) => withForm(item, 'component-parameter', isGeneric(item)))
        .map((item) => rename(item, { type: argument, branch: argument })),
    ];
  }

  /** Looks in a scope, then in its bases, then further out. */
  private find(name: string, scope: Scope | undefined, context: Context): Scope | undefined {
    if (!scope) return undefined;
    this.spend(1 + scope.items.length / 100, context);
    const own = itemsOf(scope.items, 'component').find(({ head }) => head.name === name);
    if (own) return { ...own, outer: scope };
    const deeper = { ...context, depth: context.depth + 1 };
    for (const base of scope.bases) {
      const inherited = this.find(
        name,
        this.find(context.binding.get(base.name) ?? base.name, scope.outer, deeper),
        deeper,
      );
      if (inherited) return inherited;
    }
    return this.find(name, scope.outer, context);
  }

  private spend(steps: number, { depth, line }: Context): void {
    if (depth > MAX_DEPTH) throw new Declined(`components that use each other more than ${MAX_DEPTH} deep`, line);
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new Declined(`components that make more than ${MAX_STEPS} statements`, line);
  }
}

const withForm = (item: Item, form: string, applies: boolean): Item =>
  applies && item.kind === 'relation' ? { ...item, forms: [...(item.forms ?? []), form] } : item;

function withoutOverridden(item: Item, overridden: ReadonlySet<string>): Item[] {
  if (item.kind !== 'rule') return [item];
  const stays = ({ relation }: { relation: string }) => !overridden.has(relation.split('.')[0] ?? relation);
  if (item.rule.kind === 'subsume') return stays(item.rule.dominated) ? [item] : [];
  const heads = item.rule.heads.filter(stays);
  return heads.length > 0 ? [{ ...item, rule: { ...item.rule, heads } }] : [];
}
