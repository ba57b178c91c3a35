import { Fragment, type ReactNode } from "react";
import { Card } from "./Card";
import styles from "./Card.module.css";

/** A card of named values, one to a row. */
export function ValueCard({ rows }: { rows: readonly (readonly [name: string, value: ReactNode])[] }) {
  return (
    <Card>
      <dl className={styles.facts}>
        {rows.map(([name, value], index) => (
          <Fragment key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </Card>
  );
}
