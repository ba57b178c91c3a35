// The input of a program that reads. It is a setting, so each change runs the query again, and links keep it.
import { END_OF_INPUT } from "../../logic/top-down/settings";
import { setSettings, useProblem } from "../problem";

function changeInput(change: (input: string) => string): void {
  setSettings({ input: change(useProblem.getState().settings.input ?? "") || undefined });
}

export function addInput(line: string): void {
  changeInput((input) => `${input}${input === "" || input.endsWith("\n") ? "" : "\n"}${line}\n`);
}

/** Says that no more input will come. */
export function endInput(): void {
  changeInput((input) => input + END_OF_INPUT);
}

/** Removes the last line. */
export function takeBackInput(): void {
  changeInput((input) => input.slice(0, input.slice(0, -1).lastIndexOf("\n") + 1));
}

export function clearInput(): void {
  changeInput(() => "");
}
