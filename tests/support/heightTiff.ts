const tagTypes = { text: 2, short: 3, long: 4, double: 12 };
const arrays = { text: Uint8Array, short: Uint16Array, long: Uint32Array, double: Float64Array };

/**
 * A GeoTIFF with one strip a row. `heightAt` is asked at each pixel's centre, in the file's own grid. `left` and
 * `top` are the outer corner, and `tags` and `keys` add to or replace the file's, by number.
 */
export function heightTiff({
  heightAt,
  left = 0,
  top = 1000,
  width = 100,
  height = 100,
  pixel = 10,
  Values = Float32Array,
  keys = {},
  tags = {},
  isBigEndian = false,
}) {
  function bytesOf(values) {
    const bytes = Buffer.from(values.slice().buffer);
    return isBigEndian && values.BYTES_PER_ELEMENT > 1
      ? bytes[`swap${8 * values.BYTES_PER_ELEMENT}`]()
      : bytes;
  }
  const put = (target, at, Type, value) => bytesOf(Type.of(value)).copy(target, at);
  const values = Values.from({ length: width * height }, (_, index) =>
    heightAt(left + pixel * ((index % width) + 0.5), top - pixel * (Math.floor(index / width) + 0.5)),
  );
  const rowBytes = width * Values.BYTES_PER_ELEMENT;
  const geoKeys = Object.entries({ 1024: 1, 1025: 1, 3072: 32633, ...keys }).filter(([, value]) => value);
  const directory = Object.entries({
    256: ["long", [width]],
    257: ["long", [height]],
    258: ["short", [8 * Values.BYTES_PER_ELEMENT]],
    259: ["short", [1]],
    262: ["short", [1]],
    273: ["long", Array.from({ length: height }, (_, row) => 8 + row * rowBytes)],
    277: ["short", [1]],
    278: ["long", [1]],
    279: ["long", Array(height).fill(rowBytes)],
    339: ["short", [{ F: 3, I: 2, U: 1 }[Values.name[0]]]],
    33550: ["double", [pixel, pixel, 0]],
    33922: ["double", [0, 0, 0, left, top, 0]],
    34735: ["short", [1, 1, 0, geoKeys.length, ...geoKeys.flatMap(([key, value]) => [+key, 0, 1, value])]],
    ...tags,
  }).filter(([, tag]) => tag);
  const parts = [Buffer.from(isBigEndian ? "MM\0*...." : "II*\0...."), bytesOf(values)];
  const end = () => parts.reduce((length, part) => length + part.length, 0);
  const table = Buffer.alloc(2 + 12 * directory.length + 4);
  put(table, 0, Uint16Array, directory.length);
  directory.forEach(([number, [type, given]], index) => {
    const list = arrays[type].from(type === "text" ? Buffer.from(`${given}\0`) : given);
    const entry = table.subarray(2 + 12 * index);
    put(entry, 0, Uint16Array, Number(number));
    put(entry, 2, Uint16Array, tagTypes[type]);
    put(entry, 4, Uint32Array, list.length);
    if (list.byteLength <= 4) return bytesOf(list).copy(entry, 8);
    put(entry, 8, Uint32Array, end());
    parts.push(bytesOf(list));
  });
  put(parts[0], 4, Uint32Array, end());
  return Buffer.concat([...parts, table]);
}

/** A ridge along x = 500, 140 m high, that falls 1 in 10 to each side. */
export const ridge = (x) => 140 - Math.abs(x - 500) / 10;
