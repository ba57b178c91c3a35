/**
 * One step of a derivation: the number of the chosen alternative, for the atom that the selection rule picks.
 * A student who selects another atom gives its position in the body too.
 */
export type Choice = number | readonly [alternative: number, position: number];

/** A derivation, as a function that lists its choices. */
export type Path = () => Choice[];

interface Piece {
  /** The piece that holds the first `start` choices. */
  readonly earlier: Piece | undefined;
  readonly start: number;
  readonly rest: Int32Array;
}

/** The choices of the derivation that a depth-first search is in. */
export class ChoiceLog {
  private choices = new Int32Array(256);
  private kept: Piece | undefined;
  /** How many choices are still as they were when a path was last kept. */
  private unchanged = 0;

  /** Records the choice at a step, which ends the derivation there. */
  record(step: number, alternative: number): void {
    if (step >= this.choices.length) this.grow(2 * step);
    this.choices[step] = alternative;
    if (step < this.unchanged) this.unchanged = step;
  }

  private grow(length: number): void {
    const larger = new Int32Array(length);
    larger.set(this.choices);
    this.choices = larger;
  }

  /** Keeps the current derivation. It shares its beginning with the one before, so many long ones stay cheap. */
  keep(length: number): Path {
    const start = Math.min(this.unchanged, length);
    const last = (this.kept = { earlier: this.kept, start, rest: this.choices.slice(start, length) });
    this.unchanged = length;
    return () => {
      const choices = new Int32Array(length);
      let end = length;
      for (let piece: Piece | undefined = last; piece && end > 0; piece = piece.earlier) {
        if (piece.start >= end) continue;
        choices.set(piece.rest.subarray(0, end - piece.start), piece.start);
        end = piece.start;
      }
      return Array.from(choices);
    };
  }
}
