import { mentionsHouse } from "../../teaching/house/detection";
import { useOpenings, useProblem } from "../../state/problem";
import { deferred } from "../layout/deferred";

const HousePanel = deferred(async () => (await import("./HousePanel")).HousePanel);

/** The drawing of the house, which is fetched only for a knowledge base that mentions it. */
export function House() {
  const opening = useOpenings();
  return useProblem(({ text }) => mentionsHouse(text)) && <HousePanel key={opening} />;
}
