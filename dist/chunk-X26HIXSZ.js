import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Scratch,
  withVariables
} from "./chunk-LYRYAMXF.js";

// src/coverage/counters.ts
import { join } from "node:path";
async function discardingCounters(work) {
  const scratch = new Scratch();
  const variables = {
    GCOV_PREFIX: scratch.path,
    // With `%m`, all runs of one program share a file.
    LLVM_PROFILE_FILE: join(scratch.path, "%m.profraw"),
    COVERAGE_FILE: join(scratch.path, ".coverage"),
    // This one also switches counting on, in any Node.
    ...process.env["NODE_V8_COVERAGE"] && { NODE_V8_COVERAGE: scratch.path }
  };
  try {
    return await withVariables(variables, work);
  } finally {
    scratch.remove();
  }
}
var keepingCounters = (work) => withVariables({}, work);
async function countedEngine(open) {
  const engine = await keepingCounters(open);
  return new Proxy(engine, {
    // Any method may start a process.
    get(_, name) {
      const member = Reflect.get(engine, name);
      if (typeof member !== "function") return member;
      return (...args) => keepingCounters(() => Reflect.apply(member, engine, args));
    }
  });
}

export {
  discardingCounters,
  keepingCounters,
  countedEngine
};
