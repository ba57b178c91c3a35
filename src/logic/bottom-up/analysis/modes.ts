import type { Modes, Need } from "../../builtins/description";
import { itemsOf } from "../../terms/list";
import { dereference, Variable, type Term } from "../../terms/term";
import { isGround } from "../../terms/variables";
import type { Meter } from "../../work-meter";

/** Whether a built-in's arguments are bound enough for it to run. */
export function isReady(modes: Modes, args: readonly Term[], meter: Meter): boolean {
  return modes.length === 0 || modes.some((needs) => needs.every((need, i) => meets(args[i]!, need, meter)));
}

function meets(term: Term, need: Need, meter: Meter): boolean {
  switch (need) {
    case "_":
      return true;
    case "bound":
      return !(dereference(term) instanceof Variable);
    case "ground":
      return isGround(term, meter);
    case "list": {
      const { items, tail } = itemsOf(term);
      meter.effort += items.length;
      // A list that ends in something else will never be whole: the built-in may as well fail now.
      return !(tail instanceof Variable);
    }
  }
}
