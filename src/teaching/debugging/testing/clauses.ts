import fc from "fast-check";

/** A propositional clause over numbered atoms. */
export interface NumberedRule {
  readonly head: number;
  readonly body: readonly number[];
}

export const ATOMS = 7;

/** A clause whose body has only lower atoms than its head, so that searches end. */
export const rule: fc.Arbitrary<NumberedRule> = fc.nat(ATOMS - 1).chain((head) => {
  const body = head === 0 ? fc.constant([]) : fc.array(fc.nat(head - 1), { maxLength: 2 });
  return fc.record({ head: fc.constant(head), body });
});

/** The rules, one on each line. */
export function textOf(rules: readonly NumberedRule[]): string {
  return rules
    .map(({ head, body }) => `p${head} <- ${body.map((n) => `p${n}`).join(" & ") || "true"}.`)
    .join("\n");
}

/** The atoms that follow from the rules and some given atoms, found without the engine. */
export function consequences(rules: readonly NumberedRule[], given: readonly number[] = []): Set<number> {
  const known = new Set(given);
  for (const { head, body } of rules.toSorted((one, other) => one.head - other.head))
    if (body.every((atom) => known.has(atom))) known.add(head);
  return known;
}
