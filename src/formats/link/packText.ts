const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

const fromBase64Url = (letters: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(letters.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));

/** Text as zlib data, which carries a checksum, in letters that need no escaping in an address. */
export async function packText(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  return toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()));
}

// A browser unpacks all that it is given at once, and a byte can become a thousand.
const bytesAtOnce = 1024;

function inPieces(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(stream) {
      if (offset >= bytes.length) stream.close();
      else stream.enqueue(bytes.slice(offset, (offset += bytesAtOnce)));
    },
  });
}

/** Throws if the letters are damaged. Undefined as soon as they unpack to more than `mostBytes`. */
export async function unpackText(letters: string, mostBytes: number): Promise<string | undefined> {
  const reader = inPieces(fromBase64Url(letters)).pipeThrough(new DecompressionStream("deflate")).getReader();
  const pieces: BlobPart[] = [];
  let byteCount = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    byteCount += piece.value.length;
    if (byteCount > mostBytes) {
      await reader.cancel();
      return undefined;
    }
    pieces.push(piece.value);
  }
  return new Blob(pieces).text();
}
