// What the services that look at the top-down search have in common.
import { DerivationFinder, type FoundDerivation } from "../teaching/derivation/finder";
import type { DerivationTarget } from "../teaching/derivation/target";
import type { KnowledgeBase } from "../logic/knowledge-base/knowledge-base";
import type { Task } from "../logic/task";
import { Program } from "../logic/top-down/program";
import { Search, type SearchLimits } from "../logic/top-down/search/search";
import { LAZY_COMPILER } from "./compiler";
import { oncePer, type Session } from "./session";

/** The knowledge base made ready for searching, with whatever indexes earlier queries have built. */
export const programOf = oncePer((knowledgeBase: KnowledgeBase) => new Program(knowledgeBase, LAZY_COMPILER));

/** The one search whose answers the page shows. Any service may run it further. */
export const searchOf = oncePer(
  ({ knowledgeBase, query, settings }: Session) =>
    query && new Search(programOf(knowledgeBase), query, settings),
);

/** Names a derivation, and says how far the search may run to find it. */
export interface DerivationRequest {
  readonly target: DerivationTarget;
  readonly limits: SearchLimits;
}

/** Makes a function that finds derivations. Each service needs its own, because a tree serves one job at a time. */
export function derivationFinder(): (
  session: Session,
  request: DerivationRequest,
) => Task<FoundDerivation | undefined> {
  const finderOf = (openLibrary: boolean) =>
    oncePer((session: Session) => {
      const { knowledgeBase, query, settings } = session;
      return (
        query &&
        new DerivationFinder(programOf(knowledgeBase), query, settings, searchOf(session)!, openLibrary)
      );
    });
  const [closed, open] = [finderOf(false), finderOf(true)];
  return function* (session, { target, limits }) {
    const finder = (target.openLibrary ? open : closed)(session);
    return finder && (yield* finder.find(target, limits));
  };
}
