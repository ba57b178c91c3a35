import { decodeFile, refuseSize } from "../logic/syntax/decode";

const TIMEOUT_MS = 30_000;

/** The file that a `#src=` link names, with its absolute address, or a sentence that says why it cannot be had. */
export type Fetched =
  | { readonly ok: true; readonly text: string; readonly name: string; readonly url: string }
  | { readonly ok: false; readonly message: string };

/** Fetches a knowledge base from a course site, without credentials, and stops reading at the size limit. */
export async function fetchSource(address: string, page: string): Promise<Fetched> {
  const url = parseUrl(address, page);
  if (!url || !/^https?:$/.test(url.protocol)) return failure("Its address must start with https: or http:.");
  if (url.username || url.password) return failure("Its address must not hold a user name or a password.");
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  try {
    // Revalidating means that a file which the instructor has corrected is seen at once.
    const response = await fetch(url, { credentials: "omit", cache: "no-cache", signal });
    const fetched = await readResponse(response, url);
    if (!response.bodyUsed) await response.body?.cancel();
    return fetched;
  } catch {
    return failure(
      signal.aborted ? `${url.host} took too long to send it.` : whyUnreachable(url, new URL(page)),
    );
  }
}

async function readResponse({ ok, status, headers, body }: Response, url: URL): Promise<Fetched> {
  if (status === 404 || status === 410) return failure(`There is no file at ${url.href} (${status}).`);
  if (status === 401 || status === 403)
    return failure(`${url.host} refused (${status}). The file must be readable without signing in.`);
  if (!ok) return failure(`${url.host} answered with error ${status}.`);
  const announced = refuseSize(Number(headers.get("content-length") ?? 0));
  if (announced) return announced;

  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    chunks.push(read.value);
    const refusal = refuseSize((size += read.value.length));
    if (!refusal) continue;
    await reader?.cancel();
    return refusal;
  }
  const decoded = decodeFile(new Uint8Array(await new Blob(chunks).arrayBuffer()));
  if (!decoded.ok) return decoded;
  if (/^\s*<(?:!doctype html|html)\b/i.test(decoded.text))
    return failure(`${url.href} is a web page. Link to the raw file instead.`);
  return { ok: true, text: decoded.text, name: nameOf(url), url: url.href };
}

// A browser does not tell a page why a request failed, so this gives the likely reasons.
function whyUnreachable(url: URL, page: URL): string {
  if (url.origin === page.origin) return `${url.host} could not be reached. Check the connection.`;
  if (page.protocol === "https:" && url.protocol === "http:")
    return "A page served over https may not fetch a file over http. Use an https address.";
  return (
    `${url.host} could not be reached, or does not let other sites read the file (CORS). ` +
    "Its server must send the header Access-Control-Allow-Origin: *."
  );
}

function nameOf({ pathname, host }: URL): string {
  const last = pathname.split("/").findLast(Boolean) ?? host;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

/** An address as it is meant on a page, if it is one. */
export function parseUrl(address: string, page: string): URL | undefined {
  try {
    return address.trim() === "" ? undefined : new URL(address, page);
  } catch {
    return undefined;
  }
}

function failure(message: string): Fetched {
  return { ok: false, message };
}
