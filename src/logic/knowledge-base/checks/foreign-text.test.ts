import { expect, test } from "vitest";
import { decodeFile } from "../../syntax/decode";
import { complaintsAbout, load } from "../testing/reading";

/** The text of a file in which each `<…>` holds bytes in hexadecimal. */
function opened(template: string): string {
  const latin = template.replace(/<(\w+)>/g, (_, hex: string) => Buffer.from(hex, "hex").toString("latin1"));
  const decoded = decodeFile(Buffer.from(latin, "latin1"));
  return decoded.ok ? decoded.text : "";
}

test.each([
  // 父亲(张三, 李四). 父(たろう, はなこ). animal(ネコ). 아버지(철수, 영희).
  ["GBK", "<b8b8c7d7>(<d5c5c8fd>, <c0eecbc4>)."],
  ["Shift JIS", "<9583>(<82bd82eb82a4>, <82cd82c882b1>)."],
  ["Shift JIS", "animal(<836c8352>)."],
  ["EUC-KR", "<bec6b9f6c1f6>(<c3b6bcf6>, <bfb5c8f1>)."],
  ["GBK", "name('<d5c5c8fd>').\nname('<c0eecbc4>')."],
])("a file in %s is told so once: %s", (encoding, template) => {
  const { diagnostics } = load(opened(`ok.\n${template}`));
  expect(diagnostics).toHaveLength(1);
  expect(diagnostics[0]!.message).toContain(`the encoding ${encoding}`);
  expect(diagnostics[0]!.fix).toBeUndefined();
});

test.each([
  "% <d5c5c8fdc0eecbc4>\nok.",
  "p(größe, 'Ação', 'São João', coração).",
  "p(“”, “…”, “éé”).",
  "父亲(张三, 李四).",
])("no encoding is blamed in %s", (template) =>
  expect(complaintsAbout(template.includes("<") ? opened(template) : template)).toEqual([]),
);

test("Clingo's commands get one warning, and a title gets none", () => {
  expect(complaintsAbout("#const n = 3.\np(n).\n#show p/1.")).toEqual([
    expect.stringContaining("#const n = 3. is for Clingo"),
  ]);
  expect(complaintsAbout("# show the facts.\n#constants\np(n).")).toEqual([]);
});
