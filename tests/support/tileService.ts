import { encode } from "fast-png";
import { once } from "node:events";
import { createServer } from "node:http";

/** A Terrarium tile: metres = R × 256 + G + B / 256 − 32768, on the usual Web Mercator tiles. */
function tileOf(heightAt, z, x, y) {
  const data = new Uint8Array(256 * 256 * 3);
  for (let index = 0; index < 256 * 256; index++) {
    const lng = ((x + ((index % 256) + 0.5) / 256) / 2 ** z) * 360 - 180;
    const south = (y + (Math.floor(index / 256) + 0.5) / 256) / 2 ** z;
    const lat = (Math.atan(Math.sinh(Math.PI * (1 - 2 * south))) * 180) / Math.PI;
    const value = Math.round((heightAt({ lat, lng }) + 32768) * 256);
    data.set([value >> 16, (value >> 8) & 255, value & 255], 3 * index);
  }
  return encode({ width: 256, height: 256, channels: 3, data }, { zlib: { level: 1 } });
}

/** A stand-in for the height tiles, on loopback. Where `misbehave` returns something, no tile is sent. */
export async function startTileService(heightAt, misbehave?) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.setHeader("access-control-allow-origin", "*");
    if (misbehave?.(response, asked.length)) return;
    const [z, x, y] = /^\/(\d+)\/(\d+)\/(\d+)\.png$/.exec(url)?.slice(1).map(Number) ?? [];
    if (!(z <= 15 && x < 2 ** z && y < 2 ** z)) return void response.writeHead(404).end();
    response.writeHead(200, { "content-type": "image/png" }).end(tileOf(heightAt, z, x, y));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  function stop() {
    server.close();
    server.closeAllConnections();
  }
  return { address: `http://127.0.0.1:${server.address().port}`, asked, stop };
}
