import { semanticsPart } from "../../state/views/semantics";
import { Segmented } from "../controls/Segmented";
import { Toolbar } from "../layout/Toolbar";
import { View } from "../layout/View";
import { Consequence } from "./consequence/Consequence";
import { InterpretationPart } from "./interpretation/InterpretationPart";
import { useEndOfPointing } from "./LineLink";
import { Models } from "./models/Models";

const PARTS = [
  { value: "models", label: "Models" },
  { value: "consequence", label: "Consequence" },
  { value: "interpretation", label: "Interpretation" },
] as const;

/** The Semantics tab: one of its three parts at a time. */
export function SemanticsView() {
  const part = semanticsPart.useValue();
  useEndOfPointing();
  return (
    <View>
      <Toolbar>
        <Segmented label="Part" size="small" value={part} options={PARTS} onChange={semanticsPart.set} />
      </Toolbar>
      {part === "models" && <Models />}
      {part === "consequence" && <Consequence />}
      {part === "interpretation" && <InterpretationPart />}
    </View>
  );
}
