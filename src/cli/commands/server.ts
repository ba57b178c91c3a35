import { once } from "node:events";
import { createServer, type Server } from "node:http";
import sirv from "sirv";

/** Serves the files under a folder, and nothing else. Rejects with the system's error if it cannot listen. */
export async function serveFolder(folder: string, host: string, port: number): Promise<Server> {
  // `dev` looks each file up when it is asked for, so a rebuild is served without a restart.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    const refuse = (status: number, text: string) =>
      void response.writeHead(status, { "Content-Type": "text/plain" }).end(`${text}\n`);
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("Allow", "GET, HEAD");
      return refuse(405, "Method not allowed");
    }
    // The page needs no ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    files(request, response, () => refuse(404, "Not found"));
  });
  await once(server.listen(port, host), "listening");
  return server;
}
