// Serves a built site under a sub-path and nowhere else, so that any absolute address in it fails.
import { createServer } from "node:http";
import sirv from "sirv";

const { port, hostname, pathname } = new URL(process.env.TIME_O_ADDRESS);
const serve = sirv(process.env.TIME_O_SITE ?? "dist/site", { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(pathname)) return response.writeHead(404).end();
  request.url = request.url.slice(pathname.length - 1);
  serve(request, response);
}).listen(Number(port), hostname);
