// All that is fetched only when a text needs it.
import { translateRule } from "../../grammar/rules";
import type { KnowledgeBase } from "../../knowledge-base/knowledge-base";
import { readKnowledgeBase } from "../../knowledge-base/read";
import { runDirectives } from "../../knowledge-base/run-directives";
import { Journal } from "../../journal/journal";
import { finish } from "../../task";
import { refusingRepeats, whyTableIsNeeded } from "../../top-down/tabling";
import { AGGREGATES } from "../control/aggregates";
import { CALLING } from "../control/calling";
import { EXCEPTIONS } from "../control/exceptions";
import { LISTS } from "../lists/lists";
import { SETS } from "../lists/sets";
import { CLOCK } from "../effects/clock";
import { DATABASE } from "../effects/database";
import { GLOBALS } from "../effects/globals";
import { INPUT } from "../effects/input";
import { LISTING } from "../effects/listing";
import { OPERATORS } from "../effects/operators";
import { RANDOM } from "../effects/random";
import { STRUCTURE } from "../terms/structure";
import { CHARACTER_TYPES } from "../text/character-types";
import { CHARACTERS } from "../text/characters";
import { CONVERSIONS } from "../text/conversions";
import { OUTPUT } from "../text/output";
import { STRINGS } from "../text/strings";
import apply from "./apply.pl?raw";
import assoc from "./assoc.pl?raw";
import grammarBasics from "./grammar-basics.pl?raw";
import lists from "./lists.pl?raw";
import ordsets from "./ordsets.pl?raw";
import effects from "./effects.pl?raw";
import { isInSwiProlog } from "./swi-predicates";

let clauses: KnowledgeBase | undefined;

export const LIBRARY = {
  /** The built-ins written in TypeScript, by `name/arity`, besides those of `registry.ts`. */
  builtins: new Map(
    Object.entries({
      ...AGGREGATES,
      ...CALLING,
      ...EXCEPTIONS,
      ...LISTS,
      ...SETS,
      ...STRUCTURE,
      ...DATABASE,
      ...CLOCK,
      ...GLOBALS,
      ...INPUT,
      ...LISTING,
      ...OPERATORS,
      ...RANDOM,
      ...CHARACTER_TYPES,
      ...CHARACTERS,
      ...CONVERSIONS,
      ...OUTPUT,
      ...STRINGS,
    }),
  ),
  /**
   * The built-ins written in the language itself. Predicates there without a description are private.
   * Those whose description has no effect are pure, so they mean the same under every strategy and selection rule.
   */
  clauses: (): KnowledgeBase =>
    (clauses ??= finish(
      readKnowledgeBase([lists, apply, ordsets, assoc, grammarBasics, effects].join("\n")),
    )),
  isInSwiProlog,
  Journal,
  runDirectives,
  translateRule,
  refusingRepeats,
  whyTableIsNeeded,
};

export type Library = typeof LIBRARY;
