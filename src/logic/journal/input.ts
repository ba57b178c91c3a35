import { END_OF_INPUT } from "../top-down/settings";

/** A line of the input, and how much output there was when the program began to read it. */
export interface Echo {
  readonly line: string;
  readonly outputLength: number;
}

/** The text that a run reads. Like a terminal, it gives whole lines. */
export class Input {
  readonly text: string;
  /** Whether the user has said that no more will come. */
  readonly isClosed: boolean;
  /** The lines that have been read, so that they can be shown among the output. */
  readonly echoes: Echo[] = [];
  private echoed = 0;

  constructor(given: string) {
    const [text = "", ...afterEnd] = given.replace(/\r\n?/g, "\n").split(END_OF_INPUT);
    this.text = text === "" || text.endsWith("\n") ? text : `${text}\n`;
    this.isClosed = afterEnd.length > 0;
  }

  /** Notes that the program has looked at the text before a position. */
  echoUpTo(position: number, outputLength: number): void {
    while (this.echoed < position) {
      const end = this.text.indexOf("\n", this.echoed);
      this.echoes.push({ line: this.text.slice(this.echoed, end), outputLength });
      this.echoed = end + 1;
    }
  }
}
