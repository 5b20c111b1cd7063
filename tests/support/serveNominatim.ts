import { once } from "node:events";
import { createServer } from "node:http";

const place = (display_name, lat, lon) => ({ place_id: 1, osm_type: "node", lat, lon, display_name });
const places = [
  place("Holford, Somerset", "51.1630", "-3.2070"),
  place("<b>Holford</b> Park", "53.2", "-2.4"),
];

/** A stand-in for Nominatim's /search on loopback. The name that is asked for picks how it behaves. */
export async function serveNominatim() {
  const requests = [];
  const server = createServer((request, response) => {
    const query = Object.fromEntries(new URL(request.url, "http://127.0.0.1").searchParams);
    requests.push({ query, at: performance.now(), referer: request.headers.referer });
    const answer = (status, body, headers = {}) =>
      response.writeHead(status, { "access-control-allow-origin": "*", ...headers }).end(body);
    if (query.q === "silence") return;
    if (query.q === "hang up") return request.socket.destroy();
    if (query.q === "busy") return answer(429, "Too many requests", { "retry-after": "30" });
    if (query.q === "broken") return answer(503, "Service unavailable");
    if (query.q === "login page") return answer(200, "<html></html>");
    if (query.q === "off the globe") return answer(200, JSON.stringify([place("Nowhere", "123", "0")]));
    answer(200, JSON.stringify(/holford/i.test(query.q) ? places : []));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${server.address().port}/search`,
    requests,
    close: () => void server.close().closeAllConnections(),
  };
}
