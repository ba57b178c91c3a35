import { parse } from "node:path";
import { counted } from "../../logic/counted";
import { readQuery } from "../../logic/knowledge-base/query";
import { isSheet } from "../../sharing/is-sheet";
import { fitsInLink, LONGEST_ADDRESS, writeLink } from "../../sharing/link";
import { UsageError } from "../command-line";
import type { FileCommand } from "../command";
import { asides, closingJson, jsonFields, statusOf, type PlacedProblem } from "../output/problems";
import { DEFAULT_ADDRESS } from "./serve";

/** `hornbook link`. */
export const link: FileCommand = {
  summary: "Print a link that opens the knowledge base in the page",
  flags: {
    query: { value: "QUERY", help: "The query that the link opens with" },
    base: { value: "URL", help: `Where the page is hosted (${DEFAULT_ADDRESS})` },
  },
  example: 'wiring.ail --query "lit(L)" --base https://example.edu/hornbook/',
  failure: { link: null },
  prepare(call) {
    const base = pageAddress(call.text("base") ?? DEFAULT_ADDRESS);
    const query = call.text("query") ?? "";
    const name = call.files
      .filter((path) => path !== "-")
      .map((path) => parse(path).name)
      .join(" + ");
    return function* (source) {
      const { text } = source.knowledgeBase;
      const { diagnostics } = readQuery(query, source.knowledgeBase);
      // A sheet is no knowledge base: `hornbook publish` checks it.
      const problems = isSheet(text)
        ? []
        : [...source.problems, ...diagnostics.map((found) => source.place(found, { text: query }))];
      // Errors do not withhold the link: a faulty program is a good exercise.
      const address = fitsInLink(text) ? base + writeLink({ text, query, ...(name && { name }) }) : null;
      if (address && address.length > LONGEST_ADDRESS) problems.push(tooLong(address));
      if (call.has("json")) {
        yield `{${jsonFields({ link: address })}`;
        yield* closingJson(problems);
      } else {
        yield* asides(problems);
        if (address) yield `${address}\n`;
      }
      return statusOf(problems);
    };
  },
};

function tooLong(address: string): PlacedProblem {
  const message =
    `This link has ${counted(address.length, "character")}, and some browsers open no more than ` +
    `${LONGEST_ADDRESS.toLocaleString("en")}. Put the file on a course site, and link to it with #src=.`;
  return { code: "limit", severity: "warning", message };
}

function pageAddress(base: string): string {
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:")
    throw new UsageError(`--base takes an address that starts with http:// or https://, not "${base}".`);
  url.hash = "";
  return url.href;
}
