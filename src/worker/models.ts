// The models that the services share. Whichever service needs one drives its building.
import { replay, type ChosenInstance } from "../teaching/by-hand/bottom-up";
import { startModel, type Model } from "../logic/bottom-up/model";
import { liveLimits, MOST_EXTENSIONS } from "../logic/bottom-up/model-limits";
import { showModel, type ShownModel } from "../teaching/model/shown-model";
import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import { baseKnowledgeBase, baseQuery, hasBaseClauses } from "../teaching/meta/base-clauses";
import type { Task } from "../logic/task";
import type { Term } from "../logic/terms/term";
import { Recent } from "./recent";
import { oncePer, type Session } from "./session";

/** Whose model it is: the base-level clauses', or the knowledge base's as it is written. */
export type Level = "base" | "meta";

/** Which model a view wants, and how far built. */
export interface ModelSource {
  /** Null for the base level where the meta level's model may be infinite. */
  readonly level: Level | null;
  readonly assume: boolean;
  readonly ground: boolean;
  /** How often the reader has said to keep going. */
  readonly extensions: number;
  /** The instances chosen by hand, or null if the machine does it all. */
  readonly choices: readonly ChosenInstance[] | null;
  /** Whether the machine goes on from the choices. */
  readonly finish: boolean;
  /** The reader has pressed Stop: show what there is. */
  readonly stopped: boolean;
}

const basesOf = oncePer<KnowledgeBase, Recent<KnowledgeBase>>(() => new Recent(1));
const modelsOf = oncePer<KnowledgeBase, Recent<Model>>(() => new Recent(3));
const shownOf = oncePer<Session, (model: Model) => Recent<ShownModel>>(() => oncePer(() => new Recent(1)));
/** For each model, the text of the query whose constants it was given. */
const queryTexts = new WeakMap<Model, string>();

const PLAIN: ModelSource = {
  level: "meta",
  assume: false,
  ground: false,
  extensions: 0,
  choices: null,
  finish: false,
  stopped: false,
};

/** The model of the knowledge base as written, built as far as the live limits allow. */
export function* liveModel(session: Session, { assume = false } = {}): Task<Model> {
  return (yield* build(session, { ...PLAIN, assume })).model;
}

/** The level that a source stands for, or undefined if there are no base-level clauses. */
export function* levelOf(session: Session, { level }: ModelSource): Task<Level | undefined> {
  if (!hasBaseClauses(session.knowledgeBase)) return undefined;
  return (
    level ??
    ((yield* start(session, session.knowledgeBase, session.query?.term, PLAIN, true)).mayBeInfinite
      ? "base"
      : "meta")
  );
}

/** A source's model, ready to show. `onModel` is told of it before it is run. */
export function* shownModel(
  session: Session,
  source: ModelSource,
  onModel?: (model: Model) => void,
): Task<ShownModel> {
  const { model, query, atoms } = yield* build(session, source, onModel);
  const mostGround = source.ground && !source.choices ? atoms : undefined;
  const state = [mostGround, model.table.size, model.ending];
  return yield* shownOf(session)(model).get(state, () => showModel(model, query, mostGround));
}

function* build(session: Session, source: ModelSource, onModel?: (model: Model) => void) {
  let { knowledgeBase } = session;
  let query = session.query?.term;
  if ((yield* levelOf(session, source)) === "base") {
    knowledgeBase = yield* basesOf(knowledgeBase).get("base", () => baseKnowledgeBase(session.knowledgeBase));
    query = session.query && baseQuery(session.query, knowledgeBase);
  }
  const extensions = Math.max(0, Math.min(Math.trunc(source.extensions), MOST_EXTENSIONS));
  // Few models depend on the query's constants, so one is kept from query to query until it proves to.
  for (let anyQuery = true; ; anyQuery = false) {
    const model = yield* start(session, knowledgeBase, query, source, anyQuery && !source.choices);
    const limits = liveLimits(model, extensions);
    onModel?.(model);
    if (!source.stopped && (!source.choices || source.finish))
      yield* model.run({ ...limits, rounds: limits.rounds + model.chosen.length });
    if (!anyQuery || !model.rangesOverConstants || queryTexts.get(model) === session.queryText)
      return { model, query, atoms: limits.atoms };
  }
}

function start(
  session: Session,
  knowledgeBase: KnowledgeBase,
  query: Term | undefined,
  source: ModelSource,
  anyQuery: boolean,
): Task<Model> {
  const { assume, choices, finish } = source;
  const { replies } = session.settings;
  const identity = [assume, replies, choices && [choices, finish], anyQuery || session.queryText];
  return modelsOf(knowledgeBase).get(identity, function* () {
    const model = yield* startModel(knowledgeBase, {
      assume,
      replies,
      query: { body: query === undefined ? [] : [query] },
    });
    queryTexts.set(model, session.queryText);
    yield* replay(model, choices ?? []);
    return model;
  });
}
