import listed from "./swi-predicates.txt?raw";

/** The list comes from SWI-Prolog for the browser, which lacks these. */
const DESKTOP_ONLY =
  /^(alarm\/[34]|apropos\/1|concurrent_(maplist|forall)\/\d|first_solution\/3|process_create\/3|thread_create\/3)$/;

let arities: Map<string, string[]> | undefined;

/** Whether SWI-Prolog has a predicate built in, or loads it on demand. Its test writes the list. */
export function isInSwiProlog(predicate: string): boolean {
  arities ??= new Map(
    listed.split("\n").map((line) => {
      const [name = "", ...numbers] = line.split(" ");
      return [name, numbers];
    }),
  );
  if (DESKTOP_ONLY.test(predicate)) return true;
  const slash = predicate.lastIndexOf("/");
  return arities.get(predicate.slice(0, slash))?.includes(predicate.slice(slash + 1)) ?? false;
}
