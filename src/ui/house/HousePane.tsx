import { X } from "lucide-react";
import { useEngine } from "../../state/engine";
import { houseFills, houseService, toggleHouse } from "../../state/views/house";
import { assume } from "../../state/views/model";
import { IconButton } from "../controls/IconButton";
import { Pane } from "../layout/Pane";
import { HouseContents } from "./HouseContents";

/** The house, in a pane beside the views. */
export function HousePane() {
  const { data, stale, fault } = useEngine(houseService, "houseState", { assume: assume.useValue() });
  const filling = { filled: houseFills.useValue(), setFilled: houseFills.set };
  if (fault) throw new Error(fault);
  const close = (
    <IconButton size="small" label="Close the house" onClick={toggleHouse}>
      <X />
    </IconButton>
  );
  return (
    <Pane title="The house" tools={close} filling={filling} stale={stale} flush>
      {data ? <HouseContents house={data} /> : <p className="splash">Loading…</p>}
    </Pane>
  );
}
