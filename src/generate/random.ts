import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { Chooser } from '../datalog/language.js';

const STEPS = 2 ** 30;

/** A stream of choices that depends on its seeds alone. */
export class Random implements Chooser {
  private readonly generator;

  constructor(...seeds: readonly (number | string)[]) {
    // Neighbouring seeds would start with related outputs.
    this.generator = xoroshiro128plus(createHash('sha256').update(seeds.join()).digest().readInt32LE());
  }

  int(min: number, max: number): number {
    return uniformInt(this.generator, min, max);
  }

  fraction(): number {
    return this.int(0, STEPS - 1) / STEPS;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new Error('nothing to pick from');
    return items[this.int(0, items.length - 1)] as T;
  }

  /** Like `pick`, for a list that may be empty. */
  any<T>(items: readonly T[]): T | undefined {
    return items.length > 0 ? this.pick(items) : undefined;
  }

  weighted<T>(items: readonly T[], weight: (item: T, index: number) => number): T | undefined {
    const weights = items.map(weight);
    let rest = this.fraction() * weights.reduce((sum, each) => sum + each, 0);
    return items.find((_, index) => (rest -= weights[index] ?? 0) < 0);
  }

  shuffle<T>(items: readonly T[]): T[] {
    const shuffled: T[] = [];
    for (const item of items) shuffled.splice(this.int(0, shuffled.length), 0, item);
    return shuffled;
  }

  /** Between `min` and `max` results of `make`. */
  times<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.int(min, max) }, (_, index) => make(index));
  }
}
