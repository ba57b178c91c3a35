import listed from "./swi-predicates.txt?raw";

let arities: Map<string, string[]> | undefined;

/** Whether SWI-Prolog has a predicate built in, or loads it on demand. Its test writes the list. */
export function isInSwiProlog(predicate: string): boolean {
  arities ??= new Map(
    listed.split("\n").map((line) => {
      const [name = "", ...numbers] = line.split(" ");
      return [name, numbers];
    }),
  );
  const slash = predicate.lastIndexOf("/");
  return arities.get(predicate.slice(0, slash))?.includes(predicate.slice(slash + 1)) ?? false;
}
