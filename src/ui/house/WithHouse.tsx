import type { ReactNode } from "react";
import { useOpenings } from "../../state/problem";
import { useHouseOpen, useMentionsHouse } from "../../state/views/house";
import { Boundary } from "../layout/Boundary";
import { deferred } from "../layout/deferred";
import styles from "./WithHouse.module.css";

const HousePane = deferred(async () => (await import("./HousePane")).HousePane);

/** A view or a debugging tool, with the house's pane beside it while that is open. */
export function WithHouse({ children }: { children: ReactNode }) {
  const opening = useOpenings();
  const [hasHouse, isOpen] = [useMentionsHouse(), useHouseOpen()];
  return (
    <div className={styles.both}>
      {children}
      {hasHouse && isOpen && (
        <div className={styles.house}>
          <Boundary name="The house">
            <HousePane key={opening} />
          </Boundary>
        </div>
      )}
    </div>
  );
}
