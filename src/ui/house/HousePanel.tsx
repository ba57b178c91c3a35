import { ChevronDown, ChevronRight, Maximize2 } from "lucide-react";
import { useEngine } from "../../state/engine";
import { folded, houseService, large } from "../../state/views/house";
import { assume } from "../../state/views/model";
import { Button } from "../controls/Button";
import { Dialog } from "../overlays/Dialog";
import { IconButton } from "../controls/IconButton";
import { Prose } from "../text/Prose";
import { Board } from "./Board";
import styles from "./House.module.css";
import { lightsSentence } from "./wording";

/** The house under the editor. It can be folded away, or shown large. */
export function HousePanel() {
  const [isFolded, isLarge] = [folded.useValue(), large.useValue()];
  const {
    data: picture,
    stale,
    fault,
  } = useEngine(houseService, "houseState", { assume: assume.useValue() });
  if (fault) throw new Error(fault);
  if (!picture) return null;
  return (
    <section aria-label="The house" className={styles.panel}>
      <div className={styles.heading}>
        <Button
          variant="quiet"
          size="small"
          icon={isFolded ? <ChevronRight /> : <ChevronDown />}
          aria-expanded={!isFolded}
          onClick={() => folded.set(!isFolded)}
        >
          The house
        </Button>
        <output className={styles.lights}>
          <Prose text={lightsSentence(picture)} />
        </output>
        <IconButton size="small" label="Show the house large" onClick={() => large.set(true)}>
          <Maximize2 />
        </IconButton>
      </div>
      {!isFolded && <Board picture={picture} stale={stale} />}
      <Dialog open={isLarge} full title="The house" onClose={() => large.set(false)}>
        <Board picture={picture} stale={stale} className={styles.large} />
      </Dialog>
    </section>
  );
}
