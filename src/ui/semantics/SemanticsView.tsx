import { semanticsPart } from "../../state/views/semantics";
import { Segmented } from "../controls/Segmented";
import { Toolbar } from "../layout/Toolbar";
import { View } from "../layout/View";
import { GlossaryTerm } from "../text/GlossaryTerm";
import { SkippedNotice } from "../text/SkippedNotice";
import { Consequence } from "./consequence/Consequence";
import { InterpretationPart } from "./interpretation/InterpretationPart";
import { useClearHighlight } from "./LineLink";
import { Models } from "./models/Models";
import styles from "./semantics.module.css";

const PARTS = [
  { value: "models", label: "Models" },
  { value: "consequence", label: "Consequence" },
  { value: "interpretation", label: "Interpretation" },
] as const;

const ABOUT = {
  models: (
    <>
      Which <GlossaryTerm term="interpretation">interpretations</GlossaryTerm> are{" "}
      <GlossaryTerm term="model">models</GlossaryTerm> of your clauses?
    </>
  ),
  consequence: (
    <>
      What is true in every <GlossaryTerm term="model" />, and can it be derived?
    </>
  ),
  interpretation: (
    <>
      Make an <GlossaryTerm term="interpretation" />, and see which clauses are true in it.
    </>
  ),
};

/** The Semantics tab: one of its three parts at a time. */
export function SemanticsView() {
  const part = semanticsPart.useValue();
  useClearHighlight();
  return (
    <View>
      <Toolbar>
        <Segmented label="Part" size="small" value={part} options={PARTS} onChange={semanticsPart.set} />
        <span className={styles.note}>{ABOUT[part]}</span>
      </Toolbar>
      <SkippedNotice />
      {part === "models" && <Models />}
      {part === "consequence" && <Consequence />}
      {part === "interpretation" && <InterpretationPart />}
    </View>
  );
}
