const ENTITIES: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };

/** The HTML that shows a link's compact page within course notes. */
export function iframeSnippet(link: string, name: string): string {
  const [source, title] = [`${link}&embed`, `Hornbook: ${name}`].map((text) =>
    text.replace(/[&"<>]/g, (character) => ENTITIES[character]!),
  );
  return `<iframe src="${source}" title="${title}" width="100%" height="700" loading="lazy" allow="clipboard-write"></iframe>`;
}
