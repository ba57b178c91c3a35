const BLOCK = /^[ \t>]*(?:`{3,}|~{3,})[ \t]*(?:kb|question|answer)(?:\s|$)/im;

/** Whether a text is a sheet: it has a `kb`, `question` or `answer` block, which no knowledge base can have. */
export function isSheet(text: string): boolean {
  return BLOCK.test(text);
}
