import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A street round a block of 300 by 200 m, with a house in it. */
function townIn(box: string): string {
  const [south, west, north, east] = box.split(",").map(Number);
  const [lat, lng] = [(south + north) / 2, (west + east) / 2];
  const ring = (first: number, up: number, across: number, tag: string): string[] => [
    ...[
      [-1, -1],
      [-1, 1],
      [1, 1],
      [1, -1],
    ].map(
      ([y, x], corner) => `<node id="${first + corner}" lat="${lat + y * up}" lon="${lng + x * across}"/>`,
    ),
    `<way id="${first}">${[0, 1, 2, 3, 0].map((corner) => `<nd ref="${first + corner}"/>`).join("")}<tag ${tag}/></way>`,
  ];
  return [
    `<bounds minlat="${south}" minlon="${west}" maxlat="${north}" maxlon="${east}"/>`,
    ...ring(1, 0.0009, 0.0021, 'k="highway" v="residential"'),
    ...ring(11, 0.0007, 0.0018, 'k="building" v="yes"'),
  ].join("\n");
}

const opening = '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6" generator="Overpass API">\n';
const remark = '<remark> runtime error: Query timed out in "recurse" at line 1 after 91 seconds. </remark>';

/** A stand-in for Overpass on loopback. The last part of the address picks how it behaves. */
export async function serveOverpass() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const query = new URLSearchParams(await text(request)).get("data") ?? "";
    const closed = once(response, "close");
    requests.push({ method: request.method, query, headers: request.headers, closed });
    server.emit("query");
    const manner = request.url.split("/").pop();
    const town = opening + townIn(/\[bbox:([^\]]*)/.exec(query)?.[1] ?? "");
    const head = (status: number, headers = {}) =>
      response.writeHead(status, {
        ...(manner !== "no-cors" && { "access-control-allow-origin": "*" }),
        ...headers,
      });
    if (manner === "silence") return;
    if (manner === "hang-up") return request.socket.destroy();
    if (manner === "break-off") return head(200).write(town, () => request.socket.end());
    if (manner === "long-rest") return head(429, { "retry-after": "90" }).end();
    if (Number(manner)) return head(Number(manner)).end("<html><body>Error</body></html>");
    const bodies = {
      page: "<!DOCTYPE html><html><body>Sign in</body></html>",
      json: '{ "elements": [] }',
      partial: `${town}\n${remark}\n</osm>\n`,
      "cut-short": town,
      empty: `${opening}</osm>\n`,
    };
    head(200).end(bodies[manner] ?? `${town}\n</osm>\n`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: (manner = "interpreter") => `http://127.0.0.1:${server.address().port}/api/${manner}`,
    requests,
    nextQuery: () => once(server, "query"),
    close: () => void server.close().closeAllConnections(),
  };
}
