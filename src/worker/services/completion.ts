import { namesOf, type Name } from "../../teaching/editing/names";
import type { KnowledgeBase } from "../../logic/knowledge-base/knowledge-base";
import { oncePer, type Job, type Session } from "../session";

const kept = oncePer<KnowledgeBase, { vocabulary?: Name[] }>(() => ({}));

/** The first names that start with a prefix. */
export function* names(
  { knowledgeBase }: Session,
  { prefix, most }: { prefix: string; most: number },
): Job<Name[]> {
  const vocabulary = (kept(knowledgeBase).vocabulary ??= yield* namesOf(knowledgeBase));
  return vocabulary.filter(({ name }) => name.startsWith(prefix)).slice(0, most);
}
