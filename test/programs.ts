import { drawHints } from '../src/generate/hints.js';
import { Random } from '../src/generate/random.js';
import { sketch } from '../src/generate/sketch.js';
import { drawPalette } from '../src/generate/swarm.js';

export const NO_BIAS = { without: new Set(), aimed: new Set(), avoided: [] };

/** A generated program with hints. It needs no engine. */
export function sampleProgram(language, seed, bias = NO_BIAS) {
  const palette = drawPalette(language, bias, new Random(seed));
  return drawHints([...sketch(palette, 8)].at(-1).program, palette);
}
