import { createStore, getMany, promisifyRequest } from "idb-keyval";
import { is, safeParse } from "valibot";
import { entrySchema, compareDraft, storedSchema, type Draft, type Entry, type Stored } from "./stored";

const inDatabase = createStore("hornbook", "knowledge-bases");

// The three parts have keys of their own, so that neither listing nor stepping copies a long text.
function keysOf(id: string) {
  return { entry: `entry:${id}`, text: `text:${id}`, place: `place:${id}` };
}

/** The entries of all stored knowledge bases. */
export async function readEntries(): Promise<Entry[]> {
  const found = await inDatabase("readonly", (store) =>
    promisifyRequest<unknown[]>(store.getAll(IDBKeyRange.bound("entry:", "entry;"))),
  );
  return found.filter((entry) => is(entrySchema, entry));
}

/** A stored knowledge base, if there is one with this id. */
export async function readStored(id: string): Promise<Stored | undefined> {
  const [entry, text, place] = await getMany<unknown>(Object.values(keysOf(id)), inDatabase);
  const parsed = safeParse(storedSchema, { entry, text, place: place ?? {} });
  return parsed.success ? parsed.output : undefined;
}

/** Stores what is new in a draft, unless that would replace another tab's edits, and says how it stood. */
export function writeDraft(draft: Draft): Promise<ReturnType<typeof compareDraft>> {
  const keys = keysOf(draft.entry.id);
  return change(draft.entry.id, (store, stored) => {
    const outcome = compareDraft(draft, stored?.revision);
    if (outcome === "ahead") store.put(draft.text, keys.text);
    if (outcome === "ahead" || outcome === "level") store.put(draft.entry, keys.entry);
    if (outcome !== "diverged") store.put(draft.place, keys.place);
    return outcome;
  });
}

/** Removes a knowledge base, if its entry as it now stands passes a test. */
export function removeStored(id: string, test: (entry: Entry) => boolean = () => true): Promise<void> {
  return change(id, (store, stored) => {
    if (stored && test(stored)) for (const key of Object.values(keysOf(id))) store.delete(key);
  });
}

/** Reads an entry and acts on it in one transaction, so that no other tab comes between. */
function change<Result>(
  id: string,
  act: (store: IDBObjectStore, stored: Entry | undefined) => Result,
): Promise<Result> {
  return inDatabase("readwrite", async (store) => {
    const stored = await promisifyRequest<unknown>(store.get(keysOf(id).entry));
    try {
      const result = act(store, is(entrySchema, stored) ? stored : undefined);
      await promisifyRequest(store.transaction);
      return result;
    } catch (error) {
      if (!store.transaction.error) store.transaction.abort();
      throw error;
    }
  });
}
