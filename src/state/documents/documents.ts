import { create } from "zustand";
import { unusedName } from "../../sharing/names";
import type { Place, Snapshot } from "../../sharing/snapshot";
import type { Entry } from "../../sharing/stored";
import { useLinkState } from "../link-state";
import { useProblem } from "../problem";

interface Documents {
  /** The knowledge base in the editor. There is none only while the page starts. */
  readonly open: Entry | undefined;
  /** The knowledge bases that this browser keeps, latest first. */
  readonly kept: readonly Entry[];
  readonly saving: "saved" | "waiting" | "blocked" | "full";
}

/** The reader's knowledge bases, and which of them is open. */
export const useDocuments = create<Documents>(() => ({ open: undefined, kept: [], saving: "saved" }));

/** The query, the settings and the state of the views, as they now are. */
export function currentPlace(): Place {
  const { query, settings } = useProblem.getState();
  const { view, position, options } = useLinkState.getState();
  return { query, settings, view, position, options };
}

/** All that a link to the page as it now is must carry. */
export function currentSnapshot(): Snapshot {
  const { open } = useDocuments.getState();
  return { text: useProblem.getState().text, name: open?.name, lesson: open?.lesson, ...currentPlace() };
}

/** A name like the one given that none of the reader's other knowledge bases has. */
export function freeName(name: string, exceptId?: string): string {
  const others = useDocuments.getState().kept.filter(({ own, id }) => own && id !== exceptId);
  return unusedName(
    name,
    others.map((entry) => entry.name),
  );
}
