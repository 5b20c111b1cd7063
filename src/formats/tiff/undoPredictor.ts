/** How the samples of one strip or tile lie in its bytes. */
export interface BlockLayout {
  readonly width: number;
  readonly samplesPerPixel: number;
  readonly sampleBytes: number;
  readonly isLittleEndian: boolean;
}

const predictors = { none: 1, horizontal: 2, floatingPoint: 3 };

/** Adds to each sample the one a pixel before it, byte by byte, which suits every size and byte order. */
function sumSamples(row: Uint8Array, { samplesPerPixel, sampleBytes, isLittleEndian }: BlockLayout): void {
  const pixelBytes = samplesPerPixel * sampleBytes;
  for (let sample = pixelBytes; sample < row.length; sample += sampleBytes) {
    let sum = 0;
    for (let rank = 0; rank < sampleBytes; rank++) {
      const at = sample + (isLittleEndian ? rank : sampleBytes - 1 - rank);
      sum = (sum >> 8) + row[at] + row[at - pixelBytes];
      row[at] = sum;
    }
  }
}

/** The row holds the highest byte of every sample, then the next, whatever the file's byte order. */
function joinBytePlanes(row: Uint8Array, layout: BlockLayout): void {
  const { sampleBytes, isLittleEndian } = layout;
  const planes = row.slice();
  sumSamples(planes, { ...layout, sampleBytes: 1 });
  const count = row.length / sampleBytes;
  for (let plane = 0; plane < sampleBytes; plane++) {
    const place = isLittleEndian ? sampleBytes - 1 - plane : plane;
    for (let sample = 0; sample < count; sample++) {
      row[sample * sampleBytes + place] = planes[plane * count + sample];
    }
  }
}

/** How many of a block's numbers are of a size that no measurement has. Larger ones still mark missing data. */
function countWild(block: Uint8Array, sampleBytes: number, isLittleEndian: boolean): number {
  const view = new DataView(block.buffer, block.byteOffset, block.length);
  let count = 0;
  for (let at = 0; at + sampleBytes <= block.length; at += sampleBytes) {
    const size = Math.abs(view[sampleBytes === 4 ? "getFloat32" : "getFloat64"](at, isLittleEndian));
    if ((size > 0 && size < 1e-9) || (size > 1e9 && size < 1e30)) count++;
  }
  return count;
}

/** The libtiff of GDAL 3.6 writes the planes of a big-endian file lowest first. Only the values can tell. */
function mendPlaneOrder(block: Uint8Array, { sampleBytes, isLittleEndian }: BlockLayout): void {
  if (isLittleEndian || sampleBytes < 4) return;
  if (countWild(block, sampleBytes, false) <= countWild(block, sampleBytes, true)) return;
  for (let at = 0; at < block.length; at += sampleBytes) block.subarray(at, at + sampleBytes).reverse();
}

/** Turns a block's differences back into samples, in place and in the file's byte order. */
export function undoPredictor(block: Uint8Array, predictor: number, layout: BlockLayout): void {
  if (predictor === predictors.none) return;
  const rowBytes = layout.width * layout.samplesPerPixel * layout.sampleBytes;
  const isKnown = Object.values(predictors).includes(predictor) && Number.isInteger(layout.sampleBytes);
  if (!isKnown || !(rowBytes > 0)) throw new Error(`Predictor ${predictor} does not suit these samples.`);
  const undo = predictor === predictors.horizontal ? sumSamples : joinBytePlanes;
  for (let at = 0; at < block.length; at += rowBytes) undo(block.subarray(at, at + rowBytes), layout);
  if (predictor === predictors.floatingPoint) mendPlaneOrder(block, layout);
}
