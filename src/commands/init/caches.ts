import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { scriptsOf } from '../../build/build-script.js';
import { readTextFile } from '../../support/text-file.js';

/** The build tools whose work the workflows keep between runs. */
export interface Caches {
  readonly ccache: boolean;
  readonly cargo: boolean;
}

const CARGO = /\bcargo\b/;
const C_TOOLS = /(?<![\w.-])(cmake|make|ninja|meson|configure|gcc|g\+\+|clang|clang\+\+|cc|c\+\+)(?![\w.-])/;
const C_PROJECT_FILES = ['CMakeLists.txt', 'meson.build', 'configure', 'configure.ac', 'Makefile'];

/** Goes by the build command and the scripts that it runs, and if those name no tool, by the checkout's files. */
export async function cachesFor(build: string | undefined, checkout: string): Promise<Caches> {
  if (build === undefined) return { ccache: false, cargo: false };
  const has = (file: string) => existsSync(resolve(checkout, file));
  const scripts = scriptsOf(build).map((path) => readTextFile(resolve(checkout, path)).catch(() => ''));
  const commands = [build, ...(await Promise.all(scripts))].join('\n').replace(/(^|\s)#.*/g, '$1');
  // A Makefile in a Rust project most often calls Cargo.
  const cargo = CARGO.test(commands) || has('Cargo.toml');
  return { cargo, ccache: C_TOOLS.test(commands) || (!cargo && C_PROJECT_FILES.some(has)) };
}

/** Cargo's output folder: `engine/target` for `engine/target/release/cli`. */
export const cargoFolder = (enginePath = ''): string =>
  /^(?:\.\/)?((?:\w[^/]*\/)*?target)\//.exec(enginePath)?.[1] ?? 'target';
