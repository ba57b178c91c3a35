import { picklist, record, string } from "valibot";
import { linkedValue } from "../link-state";

type TreeForm = "drawn" | "outline";

const forms = linkedValue("position", "tree.forms", record(string(), picklist(["drawn", "outline"])), {});

/** The form that the reader has chosen for the tree with some title, if any. */
export function useTreeForm(title: string): TreeForm | undefined {
  return forms.useValue()[title];
}

/** Chooses a tree's form, until the query changes. */
export function setTreeForm(title: string, form: TreeForm): void {
  forms.set({ ...forms.get(), [title]: form });
}
