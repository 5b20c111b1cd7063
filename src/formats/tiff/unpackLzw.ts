const [clearCode, endCode, firstEntry, mostEntries] = [256, 257, 258, 4096];

/**
 * TIFF's LZW. geotiff's own decoder takes a code that is not in its table yet, and then loops until memory
 * runs out. This one throws.
 */
export function unpackLzw(packed: Uint8Array): ArrayBuffer {
  let bytes = new Uint8Array(4 * packed.length + mostEntries);
  // An entry is what one code wrote and one byte more, so it is enough to know where each code began to write.
  const starts: number[] = [];
  let [size, bit, width] = [0, 0, 9];
  while (bit + width <= 8 * packed.length) {
    const at = Math.floor(bit / 8);
    const threeBytes = (packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2];
    const code = (threeBytes >> (24 - width - (bit % 8))) & ((1 << width) - 1);
    bit += width;
    if (code === endCode) break;
    if (code === clearCode) {
      [starts.length, width] = [0, 9];
      continue;
    }
    const entry = code - firstEntry;
    if (entry >= starts.length) throw new Error(`The LZW code ${code} is not in the table.`);
    if (starts.length < mostEntries) starts.push(size);
    if (size + mostEntries > bytes.length) {
      const larger = new Uint8Array(2 * bytes.length);
      larger.set(bytes);
      bytes = larger;
    }
    if (entry < 0) bytes[size++] = code;
    else for (let from = starts[entry]; from <= starts[entry + 1]; from++) bytes[size++] = bytes[from];
    if (width < 12 && firstEntry + starts.length >= 1 << width) width++;
  }
  return bytes.buffer.slice(0, size);
}
