import { itemsOf } from "../../terms/list";
import { dereference, Variable, type Term } from "../../terms/term";
import { isGround, type Meter } from "../../terms/variables";

/** What an argument must be before a built-in can run: ground, a whole list, not a variable, or anything. */
type Need = "ground" | "list" | "bound" | "any";

/** The ways in which a built-in can be ready to run. With none, it runs where it stands. */
export type Modes = readonly (readonly Need[])[];

const MODES = new Map<string, Modes>();

function declare(predicates: string, ...modes: Modes): void {
  for (const predicate of predicates.split(" ")) MODES.set(predicate, modes);
}

declare("true/0 fail/0 =/2 unify_with_occurs_check/2", []);
declare("is/2", ["any", "ground"]);
declare(String.raw`</2 >/2 =</2 >=/2 =:=/2 =\=/2 between/3 numlist/3`, ["ground", "ground"]);
declare(String.raw`\=/2 ==/2 \==/2 @</2 @>/2 @=</2 @>=/2 =@=/2 \=@=/2`, ["ground", "ground"]);
declare("compare/3", ["any", "ground", "ground"]);
declare("atom/1 number/1 integer/1 float/1 atomic/1 compound/1 callable/1", ["bound"]);
declare("succ/2", ["bound"], ["any", "bound"]);
declare("functor/3", ["bound"], ["any", "bound", "bound"]);
declare("arg/3", ["any", "bound"]);
declare("=../2", ["bound"], ["any", "list"]);
declare("length/2", ["list"], ["any", "bound"]);
declare("sum_list/2 sumlist/2 max_list/2 min_list/2 msort/2 sort/2 keysort/2", ["ground"]);
declare("list_to_set/2 flatten/2 atom_length/2 atomic_list_concat/2", ["ground"]);
declare("subtract/3 intersection/3 union/3 subset/2 delete/3", ["ground", "ground"]);
declare("atom_chars/2 atom_codes/2 char_code/2", ["bound"], ["any", "ground"]);
declare("atom_concat/3", ["bound", "bound"], ["any", "any", "bound"]);
declare("atomic_list_concat/3", ["ground", "bound"], ["any", "bound", "bound"]);
declare("foldl/4", ["bound", "list"]);
declare("is_list/1 reverse/2 permutation/2 last/2", ["list"]);
declare("member/2 memberchk/2 nth0/3 nth1/3", ["any", "list"]);
declare("append/3", ["list"], ["any", "any", "list"]);
declare("select/3", ["any", "list"], ["any", "any", "list"]);
declare("maplist/2", ["bound", "list"]);
declare("maplist/3", ["bound", "list"], ["bound", "any", "list"]);
declare("maplist/4", ["bound", "list"], ["bound", "any", "list"], ["bound", "any", "any", "list"]);

/** When a built-in can run. */
export function modesOf(predicate: string): Modes {
  return MODES.get(predicate) ?? [];
}

/** Whether a built-in's arguments are bound enough for it to run. */
export function isReady(modes: Modes, args: readonly Term[], meter: Meter): boolean {
  return modes.length === 0 || modes.some((needs) => needs.every((need, i) => meets(args[i]!, need, meter)));
}

function meets(term: Term, need: Need, meter: Meter): boolean {
  switch (need) {
    case "any":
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
