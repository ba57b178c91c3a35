// The symbols of the drawing. Each is drawn about its own origin, and shows only what its readings say.
import type { ReactNode } from "react";
import type { TruthValue } from "../../teaching/house/truth-values";
import { highlight } from "../../state/views/highlights";
import styles from "./Drawing.module.css";

/** A place in the drawing. */
export type Point = readonly [x: number, y: number];

interface Placed {
  name: string;
  at: Point;
}

/** Hovering or focusing a part lights the clause that made its atom true. */
function clauseHighlighter(reading: TruthValue | undefined) {
  const [light, unlight] = [() => highlight(reading?.place), () => highlight()];
  return { onPointerEnter: light, onPointerLeave: unlight, onFocus: light, onBlur: unlight };
}

/** A part's name, with a question mark if the model leaves it open. */
function Label({ name, at: [x, y], open }: Placed & { open: boolean }) {
  return (
    <text x={x} y={y} className={styles.label}>
      {open ? `${name}?` : name}
    </text>
  );
}

interface WireProps extends Placed {
  path: string;
  joint?: Point;
  live: TruthValue | undefined;
}

/** A wire: thick if live, thin if not, dotted if that is not known. `at` is the place of its name. */
export function WireLine({ name, at, path, joint, live }: WireProps) {
  return (
    <g aria-hidden data-part={name} data-truth={live?.truth} {...clauseHighlighter(live)}>
      <path d={path} className={styles.halo} />
      <path d={path} className={styles.wire} />
      {joint && <circle cx={joint[0]} cy={joint[1]} r={2} className={styles.joint} />}
      <Label name={name} at={at} open={live?.truth === "unknown"} />
    </g>
  );
}

const RAYS = [-120, -80, -40, 0, 40, 80, 120];

/** A light bulb, with rays if it is lit. Its origin is the foot of its socket. */
export function Lamp({ name, at, lit }: Placed & { lit: TruthValue | undefined }) {
  return (
    <g
      aria-hidden
      transform={`translate(${at.join()})`}
      data-part={name}
      data-truth={lit?.truth}
      {...clauseHighlighter(lit)}
    >
      <g className={styles.shine} transform="translate(0 -23)">
        <circle r={23} />
        {RAYS.map((angle) => (
          <path key={angle} d="M0 -15.5v-5" transform={`rotate(${angle})`} />
        ))}
      </g>
      <path
        d="M-4.5 -8c0 -5 -6.5 -7 -6.5 -15a11 11 0 0 1 22 0c0 8 -6.5 10 -6.5 15z"
        className={styles.glass}
      />
      <path d="M-2 -8l-2 -15l2.7 2.5l1.3 -3l1.3 3l2.7 -2.5l-2 15" className={styles.filament} />
      <rect x={-5} y={-8} width={10} height={9} rx={2} className={styles.metal} />
      <Label name={name} at={[22, 7]} open={lit?.truth === "unknown"} />
    </g>
  );
}

/** A power outlet, with a bolt if it is live. Its origin is the middle of its left side. */
export function Outlet({ name, at, live }: Placed & { live: TruthValue | undefined }) {
  return (
    <g
      aria-hidden
      transform={`translate(${at.join()})`}
      data-part={name}
      data-truth={live?.truth}
      {...clauseHighlighter(live)}
    >
      <rect y={-11} width={22} height={22} rx={6} className={styles.glass} />
      <path d="M7.5 -5v5M14.5 -5v5M11 4.5v1" className={styles.slots} />
      <path d="M30 -9l-5 10h4l-1 8l6 -11h-4l2 -7z" className={styles.bolt} />
      <Label name={name} at={[46, 5]} open={live?.truth === "unknown"} />
    </g>
  );
}

interface ControlProps extends Placed {
  onFlip: () => void;
}

interface PlateProps extends ControlProps {
  /** The accessible name, which says what being checked means. */
  label: string;
  checked: boolean;
  height: number;
  reading: TruthValue | undefined;
  children: ReactNode;
}

/** The plate of a switch or breaker, which is what is pressed. Its origin is its centre. */
function Plate({ name, at, onFlip, label, checked, height, reading, children }: PlateProps) {
  return (
    <g
      role="switch"
      aria-label={label}
      aria-checked={checked}
      tabIndex={0}
      transform={`translate(${at.join()})`}
      className={styles.control}
      onClick={onFlip}
      onKeyDown={(event) => {
        if (event.key !== " " && event.key !== "Enter") return;
        event.preventDefault();
        if (!event.repeat) onFlip();
      }}
      {...clauseHighlighter(reading)}
    >
      <rect x={-22} y={-height / 2} width={44} height={height} rx={7} className={styles.plate} />
      {children}
      <Label name={name} at={[0, -height / 2 - 4]} open={false} />
    </g>
  );
}

/** The angle at which a lever meets a contact. */
const THROW = 23;

interface SwitchProps extends ControlProps {
  up: TruthValue | undefined;
  down: TruthValue | undefined;
  /** Its pivot is on the right, and its contacts on the left. */
  mirrored?: boolean;
}

/** A two-way switch. With neither position its lever floats, and with both it has two. */
export function WallSwitch({ up, down, mirrored, ...rest }: SwitchProps) {
  const [isUp, isDown] = [up?.truth === "yes", down?.truth === "yes"];
  const angles = isUp && isDown ? [-THROW, THROW] : [isUp ? -THROW : isDown ? THROW : 0];
  return (
    <Plate {...rest} label={`Switch ${rest.name} up`} checked={isUp} height={40} reading={isUp ? up : down}>
      {isUp === isDown && <desc>{isUp ? "It is also down." : "It is not known to be down either."}</desc>}
      <g transform={mirrored ? "scale(-1 1)" : undefined}>
        <path d="M-22 0h9M13 -11h9M13 11h9" className={styles.lead} />
        <circle cx={13} cy={-11} r={2.75} className={styles.contact} />
        <circle cx={13} cy={11} r={2.75} className={styles.contact} />
        <Levers angles={angles} length={28} floating={!isUp && !isDown} />
      </g>
    </Plate>
  );
}

/** A circuit breaker, closed if it is known to be ok. */
export function CircuitBreaker({ ok, ...rest }: ControlProps & { ok: TruthValue | undefined }) {
  const isOk = ok?.truth === "yes";
  return (
    <Plate {...rest} label={`Breaker ${rest.name} ok`} checked={isOk} height={32} reading={ok}>
      <path d="M-22 0h9M13 0h9" className={styles.lead} />
      <circle cx={13} r={2.75} className={styles.contact} />
      <Levers angles={[isOk ? 0 : -THROW - 4]} length={26} floating={ok?.truth === "unknown"} />
    </Plate>
  );
}

function Levers({ angles, length, floating }: { angles: number[]; length: number; floating: boolean }) {
  return (
    <g transform="translate(-13 0)">
      {angles.map((angle, index) => (
        <path
          key={index}
          d={`M0 0h${length}`}
          className={styles.lever}
          style={{ rotate: `${angle}deg` }}
          strokeDasharray={floating ? "0 6" : undefined}
        />
      ))}
      <circle r={3.75} className={styles.pivot} />
    </g>
  );
}
