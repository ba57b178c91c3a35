import { HIDEABLE, type FrontMatter } from "./sheet";

const SWITCH: Partial<Record<string, boolean>> = {
  on: true,
  true: true,
  yes: true,
  off: false,
  false: false,
  no: false,
};

/** Reads the `key: value` lines between two `---` lines at the top. Keys that other programs use are passed over. */
export function readFrontMatter(
  lines: readonly string[],
  report: (line: number, message: string, severity?: "warning") => void,
): FrontMatter {
  const settings = {
    hide: [] as FrontMatter["hide"][number][],
    feedback: true,
    isStudentsCopy: false,
    student: "",
  };
  const first = lines.findIndex((line) => line.trim() !== "");
  const isRule = (line: string | undefined) => line?.trim() === "---";
  const last = isRule(lines[first]) ? lines.findIndex((line, at) => at > first && isRule(line)) : -1;
  if (last < 0 || !/^\s*(?:[\w-]+\s*:|---)/.test(lines[first + 1]!)) return { ...settings, lines: 0 };

  let key = "";
  for (let at = first + 1; at < last; at++) {
    // An item of a YAML list belongs to the key above it.
    const [, named, rest = ""] = /^\s*(?:([\w-]+)\s*:|-)(.*)/.exec(lines[at]!) ?? [];
    key = named?.toLowerCase() ?? key;
    const value = rest.replace(/\s#.*/, "").trim();
    const words = value.toLowerCase().match(/[\p{L}\p{N}-]+/gu) ?? [];
    if (value === "") continue;
    if (key === "student") settings.student = rest.trim();
    else if (key === "copy") settings.isStudentsCopy = words[0] === "students";
    else if (key === "feedback") {
      const isOn = SWITCH[words.join()];
      if (typeof isOn === "boolean") settings.feedback = isOn;
      else report(at + 1, "Write `feedback: on` or `feedback: off`.");
    } else if (key === "hide") {
      for (const word of words) {
        const part = HIDEABLE.find((name) => name === word);
        if (part) settings.hide.push(part);
        else report(at + 1, `\`${word}\` cannot be hidden. A sheet can hide ${HIDEABLE.join(", ")}.`);
      }
    } else if (named)
      report(at + 1, `Hornbook does not use \`${key}\`. It knows \`hide\` and \`feedback\`.`, "warning");
  }
  return { ...settings, lines: last + 1 };
}
