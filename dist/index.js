import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  SILENT,
  aimedFeatures,
  campaign,
  campaignSettings,
  checkOf,
  driverOf,
  engineOf,
  locate,
  parseEntries,
  resolveSettings,
  threadsFor
} from "./chunk-27Z4RF4Y.js";
import {
  SetupError,
  loadDriver
} from "./chunk-LYRYAMXF.js";
import "./chunk-LQK3ML4U.js";

// src/index.ts
function run(options = {}) {
  return test(campaign, options);
}
function check(files, options = {}) {
  return test(checkOf(files), options);
}
async function test(tester, options) {
  const { engine, changedFiles = [], signal, onProgress, ...rest } = options;
  const written = Object.entries({ ...rest, engine: typeof engine === "string" ? engine : void 0 });
  const entries = written.map(([name, value]) => {
    const isScalar = typeof value === "number" || typeof value === "boolean";
    return { name, value: isScalar ? String(value) : value, place: "options" };
  });
  const settings = resolveSettings(parseEntries(entries), "cli");
  const place = { settings, cwd: process.cwd(), log: SILENT };
  const driver = typeof engine === "object" ? engine : await driverOf(place);
  const [path, base] = [locate(place.cwd, settings["engine-path"]), locate(place.cwd, settings["base-engine-path"])];
  const job = {
    settings: campaignSettings(settings),
    openEngine: () => driver.open({ path }),
    openBase: base === void 0 ? void 0 : () => driver.open({ path: base }),
    threads: typeof engine === "object" ? void 0 : threadsFor(engineOf(place), path, () => Promise.resolve(base)),
    aimedAt: (table) => aimedFeatures(changedFiles, table),
    signal,
    onProgress
  };
  return tester(place, driver, job);
}
export {
  SetupError,
  check,
  loadDriver,
  run
};
