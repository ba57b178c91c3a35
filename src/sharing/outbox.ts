import { localKeys, readLocal, removeLocal, writeLocal } from "./local";
import { draftSchema, sameRevision, type Draft } from "./stored";

const JOURNAL = "draft.";

/**
 * The drafts that the database has yet to take. A closing tab cannot wait for the database, so drafts are also
 * noted in a journal in local storage, which writes at once. The next tab to open finishes the job.
 */
export class Outbox {
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly tab: string) {}

  /** Takes over what is in the journal, oldest first. */
  recover(): void {
    const found = localKeys(JOURNAL).flatMap((key) => {
      const draft = readLocal(key, draftSchema);
      return draft ? [{ key, draft }] : [];
    });
    found.sort((first, second) => first.draft.entry.savedAt - second.draft.entry.savedAt);
    for (const { key, draft } of found) this.drafts.set(key, draft);
  }

  /** The drafts, in the order in which they must be stored. */
  get waiting(): Draft[] {
    return [...this.drafts.values()];
  }

  /** The newest draft of a knowledge base, with the base that further edits in this tab start from. */
  latest(id: string): Draft | undefined {
    const recovered = this.waiting.findLast(({ entry }) => entry.id === id);
    return this.drafts.get(this.keyOf(id)) ?? (recovered && { ...recovered, base: recovered.entry.revision });
  }

  /** Adds a draft in place of this tab's earlier one of the same knowledge base. */
  add(draft: Draft, journal: boolean): void {
    const key = this.keyOf(draft.entry.id);
    this.drafts.set(key, draft);
    if (journal) writeLocal(key, draft);
  }

  /** Notes this tab's drafts in the journal, and says whether every edited text would now survive the tab. */
  writeJournal(): boolean {
    const unnoted = [...this.drafts].filter(
      ([key, draft]) => key === this.keyOf(draft.entry.id) && !writeLocal(key, draft),
    );
    return unnoted.every(([, { entry, base }]) => sameRevision(entry.revision, base));
  }

  /** Forgets the drafts that pass a test, as when they have been stored. */
  remove(test: (draft: Draft) => boolean): void {
    for (const [key, draft] of this.drafts) {
      if (!test(draft)) continue;
      this.drafts.delete(key);
      // The tab that a recovered draft came from may be open still, and have noted a newer one.
      const noted = readLocal(key, draftSchema);
      if (noted && noted.entry.savedAt <= draft.entry.savedAt) removeLocal(key);
    }
  }

  private keyOf(id: string): string {
    return `${JOURNAL}${id}.${this.tab}`;
  }
}
