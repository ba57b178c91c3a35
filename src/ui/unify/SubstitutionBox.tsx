import { showExample } from "../../state/documents/undo";
import type { ShownVerdict } from "../../teaching/unification/shown-steps";
import { useEngine } from "../../state/engine";
import { SLIDE_TERMS, typedSubstitution } from "../../state/views/unify";
import type { TypedTerms } from "../../worker/services/unify";
import { ValueCard } from "../layout/ValueCard";
import { Menu } from "../overlays/Menu";
import { Pane } from "../layout/Pane";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { Prose } from "../text/Prose";
import { TermText } from "../text/TermText";
import { TextField } from "../controls/TextField";
import { SLIDE_SUBSTITUTIONS } from "./examples";
import { unify } from "./service";
import styles from "./Unify.module.css";

const VERDICTS: Record<ShownVerdict["kind"], { words: string; look: string | undefined }> = {
  "not-a-unifier": { words: "✗ Not a unifier.", look: styles.failed },
  unifier: { words: "A unifier, but not most general.", look: styles.partly },
  "most-general": { words: "✓ A most general unifier.", look: styles.proved },
};

const SLIDE_ITEMS = SLIDE_SUBSTITUTIONS.map((text, index) => ({
  label: `σ${"₁₂₃₄₅₆₇₈"[index]} = ${text}`,
  onAction: () => showExample(() => typedSubstitution.set(text)),
}));

/** A box for a substitution σ, which is applied to both terms and judged. */
export function SubstitutionBox({ terms }: { terms: TypedTerms }) {
  const substitution = typedSubstitution.useValue();
  const isBlank = substitution.trim() === "";
  const live = useEngine(unify, "verdict", isBlank ? null : { ...terms, substitution });
  const verdict = isBlank ? undefined : live.data;
  const problem = verdict?.kind === "malformed" ? verdict.problem : live.fault;
  const isSlide = terms.first === SLIDE_TERMS.first && terms.second === SLIDE_TERMS.second;
  return (
    <Pane
      title="Try a substitution"
      stale={!isBlank && live.stale}
      tools={isSlide && <Menu label="From the slides" variant="quiet" size="small" items={SLIDE_ITEMS} />}
    >
      <TextField
        label="Substitution"
        hideLabel
        code
        placeholder="{X/a, Y/f(Z)}"
        value={substitution}
        onChange={typedSubstitution.set}
        hint={
          isBlank && (
            <>
              Is it a <GlossaryTerm term="unifier" />, and is it{" "}
              <GlossaryTerm term="most general unifier">most general</GlossaryTerm>?
            </>
          )
        }
        error={problem && <Prose text={problem} />}
      />
      <output aria-label="Verdict" className={styles.verdict}>
        {verdict && verdict.kind !== "malformed" && <Verdict verdict={verdict} />}
      </output>
    </Pane>
  );
}

function Verdict({ verdict: { kind, first, second, reason, rest } }: { verdict: ShownVerdict }) {
  return (
    <>
      <p>
        <b className={VERDICTS[kind].look}>{VERDICTS[kind].words}</b> <Prose text={reason} />
        {rest && <Prose text={` It is θ followed by \`${rest}\`.`} />}
      </p>
      <ValueCard
        rows={[
          ["First becomes", <TermText key="first" text={first} />],
          ["Second becomes", <TermText key="second" text={second} />],
        ]}
      />
    </>
  );
}
