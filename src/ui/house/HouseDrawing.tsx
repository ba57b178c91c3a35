import { useEffect, useId } from "react";
import { WIRES, type Switchable, type Wire } from "../../teaching/house/parts";
import { highlight } from "../../state/views/highlights";
import type { HouseState } from "../../worker/services/house";
import styles from "./Drawing.module.css";
import { CircuitBreaker, Lamp, Outlet, WallSwitch, WireLine, type Point } from "./Fixtures";
import { description } from "./wording";

/** The course of each wire, the place of its name, and where it branches. */
const ROUTES: Readonly<Record<Wire, { path: string; at: Point; joint?: Point }>> = {
  outside: { path: "M34 72Q40 102 58 106", at: [27, 56] },
  w5: { path: "M58 106H66q6 0 6 6V196q0 6 6 6H86M72 144H86", at: [86, 102], joint: [72, 144] },
  w3: {
    path: "M130 144H172M150 144V86q0 -6 6 -6H172M150 144V170q0 6 6 6H292q6 0 6 6V196q0 6 6 6H330",
    at: [135, 92],
    joint: [150, 144],
  },
  w1: { path: "M216 69H268", at: [242, 62] },
  w2: { path: "M216 91H268", at: [242, 108] },
  w0: { path: "M312 80H326q6 0 6 6V94q0 6 6 6H366q6 0 6 -6", at: [329, 72] },
  w4: { path: "M216 133H292q6 0 6 6V160q0 6 6 6H366q6 0 6 -6", at: [274, 150] },
  w6: { path: "M130 202H198", at: [164, 219] },
};

/** The house and its wiring. The routes are the course's; what is live, lit, up or ok is the picture's. */
export function HouseDrawing({
  house,
  onFlip,
}: {
  house: HouseState;
  onFlip: (control: Switchable) => void;
}) {
  const { live, lit, up, down, ok } = house.values;
  const descriptionId = useId();
  useEffect(() => () => highlight(), []);
  const control = (name: Switchable) => ({ name, onFlip: () => onFlip(name) });
  const lever = (name: Switchable) => ({ ...control(name), up: up[name], down: down[name] });
  return (
    <svg
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- SVG has no element with this role.
      role="group"
      aria-label="Wiring"
      aria-describedby={descriptionId}
      viewBox="0 0 424 230"
      className={styles.drawing}
    >
      <desc id={descriptionId}>{description(house)}</desc>
      <path d="M58 40L235 8L412 40V226H58z" className={styles.walls} />
      <path d="M328 24V9h18V27" className={styles.walls} />
      <path d="M50 42L235 7L420 42M2 226H422" className={styles.frame} />
      <path d="M22 226V65M10 72H34M13 82H31" className={styles.frame} />
      {WIRES.map((name) => (
        <WireLine key={name} name={name} {...ROUTES[name]} live={live[name]} />
      ))}
      <circle cx={58} cy={106} r={4.5} className={styles.metal} />
      <Lamp name="l1" at={[372, 93]} lit={lit.l1} />
      <Lamp name="l2" at={[372, 159]} lit={lit.l2} />
      <Outlet name="p1" at={[330, 202]} live={live.p1} />
      <Outlet name="p2" at={[198, 202]} live={live.p2} />
      <WallSwitch {...lever("s1")} at={[194, 80]} />
      <WallSwitch {...lever("s2")} at={[290, 80]} mirrored />
      <WallSwitch {...lever("s3")} at={[194, 144]} />
      <CircuitBreaker {...control("cb1")} at={[108, 144]} ok={ok.cb1} />
      <CircuitBreaker {...control("cb2")} at={[108, 202]} ok={ok.cb2} />
    </svg>
  );
}
