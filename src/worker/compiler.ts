// Only a long search gains from the compiler, so it is fetched when there is one. That search goes on meanwhile.
import type { SearchCompiler } from "../logic/top-down/compiler/compiler";

const LONG_SEARCH_STEPS = 20_000;

let loading: Promise<void> | undefined;
let compiler: SearchCompiler | undefined;

async function load(): Promise<void> {
  try {
    const { Compiler } = await import("../logic/top-down/compiler/compiler");
    compiler = new Compiler();
  } catch {
    // Without the compiler a search is slower, and otherwise the same.
  }
}

/** The worker's compiler. */
export const LAZY_COMPILER: SearchCompiler = {
  speedUp(search) {
    if (search.resolution.steps >= LONG_SEARCH_STEPS) loading ??= load();
    return compiler?.speedUp(search);
  },
};
