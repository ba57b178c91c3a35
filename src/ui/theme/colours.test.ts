import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const [everyday = "", presenting = ""] = readFileSync(new URL("colours.css", import.meta.url), "utf8").split(
  "[data-presenting]",
);

function palette(css: string, scheme: "light" | "dark"): Map<string, string> {
  const declarations = css.matchAll(/--([\w-]+): light-dark\((?<light>#\w+), (?<dark>#\w+)\)/g);
  return new Map(Array.from(declarations, (match) => [match[1]!, match.groups![scheme]!]));
}

function luminance(colour: string): number {
  const channel = (at: number) => {
    const value = parseInt(colour.slice(at, at + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5);
}

function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const TEXTS =
  "ink muted accent variable connective comment number string proved open failed assumed base meta".split(
    " ",
  );

test.each([
  ["light", "everyday"],
  ["dark", "everyday"],
  ["light", "presenting"],
  ["dark", "presenting"],
] as const)("every text colour has AA contrast on every surface: %s, %s", (scheme, mode) => {
  const colours = palette(mode === "presenting" ? everyday + presenting : everyday, scheme);
  const tints = [...colours.keys()].filter((name) => name.endsWith("-tint"));
  const surfaces = ["paper", "chrome", "hover", "lit", "selection", ...tints];
  const pairs = [
    ...TEXTS.flatMap((text) => surfaces.map((surface) => [text, surface])),
    ["on-accent", "accent"],
    ["faint", "paper"],
  ];
  expect(
    pairs.filter(([text, surface]) => contrast(colours.get(text!)!, colours.get(surface!)!) < 4.5),
  ).toEqual([]);
});
