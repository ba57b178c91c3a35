import { useState } from "react";
import type { RowRange, RowWindow } from "../../logic/semantics/row-window";

/** The range of rows that a virtual list wants, and the `onRange` that moves it. */
export function useRange(): [RowRange, (start: number, end: number) => void] {
  const [range, setRange] = useState({ start: 0, end: 32 });
  return [range, (start, end) => setRange({ start, end })];
}

/** A row of a list, if it is in the window. */
export function rowAt<Row>({ rows, start }: RowWindow<Row>, index: number): Row | undefined {
  return rows[index - start];
}
