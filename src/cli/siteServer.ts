import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import sirv from "sirv";

/** sirv pipes a file and looks no further: a failed read would end the process, and a dropped download stay open. */
function watchFile(file: Readable, request: IncomingMessage, response: ServerResponse): void {
  file.on("error", () => response.destroy());
  // A response that still waits for its turn on the connection is never closed, but its request is.
  for (const side of [request, response]) side.on("close", () => file.destroy());
}

/** Serves the files of a folder. No request can end it. */
export function createSiteServer(folder: string): Server {
  // `dev` looks at the disk for each request and has browsers ask again, so the page learns of an update at once.
  const sendFile = sirv(folder, { dev: true, etag: true });
  return createServer((request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    // HTTP lets a server ignore ranges. The page asks for none, and sirv throws on some and misreads others.
    delete request.headers.range;
    response.on("pipe", (file) => watchFile(file, request, response));
    try {
      sendFile(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  });
}
