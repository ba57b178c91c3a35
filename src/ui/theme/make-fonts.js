// Cuts the files in fonts/ from the font packages. Run it with `node src/ui/theme/make-fonts.js`.
import { copyFile, readFile, writeFile } from "node:fs/promises";
import * as harfbuzz from "harfbuzzjs";
import subsetFont from "subset-font";

const packages = new URL("../../../node_modules/", import.meta.url);
const fonts = new URL("fonts/", import.meta.url);

function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset)).join(
    "",
  );
}

const LATIN = range(0x20, 0x7e) + range(0xa0, 0x17f) + "ȘșȚț‐‑–—‘’‚“”„†•…′″‹›€";
const SCRIPTS = range(0x2070, 0x209c) + "ᵢⱼ";
const GREEK = range(0x391, 0x3c9) + "ϑϕϵ";
const LOGIC = "←↑→↓↔↦⇐⇒⇔⟵⟸∀∃∄∅∈∉−∘∞∧∨∩∪≈≠≡≤≥⊂⊃⊆⊇⊢⊤⊥⊨⊬⊭⋯⟨⟩□";
const MARKS = "✓✗✕▲▶▸►▼▾◀○●◆◇─│└├┘⌘⌥⇧⏎↩␣";
const TEXT = LATIN + SCRIPTS + LOGIC + MARKS;

// Ligatures and contextual alternates are left out, so that `<-` never looks like `←`.
const PROSE_FEATURES = ["kern", "tnum", "ccmp", "mark"];

// The features that give `l` a tail, so that `l2` does not read as `12`.
const [IOSEVKA_TAIL, INTER_TAIL] = ["ss14", "cv05"];
const LETTERS_L = "lĺļľŀł";

const FACES = [
  ["code.woff2", "@fontsource/iosevka/files/iosevka-latin-400-normal.woff2", TEXT, [], IOSEVKA_TAIL],
  ["prose.woff2", "inter-ui/web/Inter-Regular.woff2", TEXT, PROSE_FEATURES, INTER_TAIL],
  ["prose-bold.woff2", "inter-ui/web/Inter-SemiBold.woff2", TEXT, PROSE_FEATURES, INTER_TAIL],
  ["prose-italic.woff2", "inter-ui/web/Inter-Italic.woff2", LATIN + SCRIPTS, PROSE_FEATURES, INTER_TAIL],
  ["greek.woff2", "inter-ui/web/Inter-Italic.woff2", GREEK, []],
  ["math.woff2", "@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff2", LOGIC, []],
];

const LICENCES = [
  ["Iosevka", "@fontsource/iosevka/LICENSE"],
  ["Inter", "inter-ui/LICENSE.txt"],
  ["NotoSansMath", "@fontsource/noto-sans-math/LICENSE"],
];

// Copyright, licence and licence address: they travel inside each file, and so inside exported figures.
const NOTICES = [0, 13, 14];

/** A TrueType font in which a feature's `l` is the ordinary one. A canvas, and so a PNG, cannot ask for features. */
function withTailedL(file, feature) {
  const face = new harfbuzz.Face(new harfbuzz.Blob(file));
  const font = new harfbuzz.Font(face);
  const glyphs = new Map(Array.from(face.collectUnicodes(), (code) => [code, font.nominalGlyph(code)]));
  for (const letter of LETTERS_L) {
    const buffer = new harfbuzz.Buffer();
    buffer.addText(letter);
    buffer.guessSegmentProperties();
    harfbuzz.shape(font, buffer, [harfbuzz.Feature.fromString(feature)]);
    const [glyph, ...marks] = buffer.getGlyphInfos();
    if (marks.length === 0) glyphs.set(letter.codePointAt(0), glyph.codepoint);
  }
  return withCharacterMap(file, glyphs);
}

/** A TrueType font with a new `cmap` table, in format 12, from code points in ascending order to glyphs. */
function withCharacterMap(file, glyphs) {
  const groups = [...glyphs].flatMap(([code, glyph]) => [code, code, glyph]);
  // As 32-bit words: one subtable, for Windows and Unicode, at byte 12; then its format, length, language and size.
  const words = [1, 0x0003000a, 12, 0x000c0000, 16 + 4 * groups.length, 0, glyphs.size, ...groups];
  const table = Buffer.from(Uint32Array.from(words).buffer).swap32();
  const font = Buffer.concat([file, table]);
  const record = font.indexOf("cmap");
  font.writeUInt32BE(file.length, record + 8);
  font.writeUInt32BE(table.length, record + 12);
  return font;
}

for (const [name, source, characters, keepFeatures, tail] of FACES) {
  const options = { targetFormat: "woff2", keepFeatures, noHinting: true, preserveNameIds: NOTICES };
  let font = await readFile(new URL(source, packages));
  if (tail) {
    const unpacked = { ...options, targetFormat: "sfnt", keepFeatures: keepFeatures.concat(tail) };
    font = withTailedL(await subsetFont(font, characters, unpacked), tail);
  }
  await writeFile(new URL(name, fonts), await subsetFont(font, characters, options));
}
for (const [family, source] of LICENCES) {
  await copyFile(new URL(source, packages), new URL(`LICENSE-${family}.txt`, fonts));
}
