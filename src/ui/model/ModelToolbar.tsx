import { assume, ground, setLevel } from "../../state/views/model";
import { Segmented } from "../controls/Segmented";
import { Switch } from "../controls/Switch";
import { Toolbar } from "../layout/Toolbar";
import type { ModelState } from "./use-model";

const LEVELS = [
  { value: "base", label: "Base level" },
  { value: "meta", label: "Meta level" },
] as const;

/** The switches that decide which model is shown, each only where it applies. */
export function ModelToolbar({ model: { selection, outline } }: { model: ModelState }) {
  const { source } = selection;
  const canGround = !source.choices && outline?.hasVariables;
  if (!outline || !(outline.level || canGround || outline.hasAssumables)) return null;
  return (
    <Toolbar>
      {outline.level && (
        <Segmented
          label="Level"
          size="small"
          value={source.level ?? outline.level}
          options={LEVELS}
          onChange={setLevel}
        />
      )}
      {canGround && (
        <Switch checked={source.ground} onChange={ground.set}>
          Ground instances
        </Switch>
      )}
      {outline.hasAssumables && (
        <Switch checked={source.assume} onChange={assume.set}>
          Assume every assumable
        </Switch>
      )}
    </Toolbar>
  );
}
