export interface DecodedText {
  readonly text: string;
  /** What to tell the user where the encoding had to be guessed. */
  readonly notes: string[];
}

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, the zero half of each digit, quote and comma gives it away: no other text has zeros.
  const zeros = [0, 0];
  bytes.subarray(0, 1024).forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= Math.min(bytes.length, 1024) / 16) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

// Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses €, š and curly quotes.
const inCodePage = (page: number, bytes: Uint8Array): string =>
  new TextDecoder(`windows-${page}`).decode(bytes, { stream: true });

/** Cyrillic, Central European or Western, by how absurd the text would look as the last. */
function likelyCodePage(bytes: Uint8Array): number {
  const western = inCodePage(1252, bytes.subarray(0, 100_000));
  const count = (pattern: RegExp): number => western.match(pattern)?.join("").length ?? 0;
  if (count(/(?<![a-zÀ-ÿ])[À-ÿ]{3,}(?![a-zÀ-ÿ])/gi) * 2 > count(/[À-ÿ]/g)) return 1251;
  const isPolish = /[a-z][³¹¿Ÿ¾][a-zó]/i.test(western);
  const isCzech = /[šž]/i.test(western) && /[øìèù]/i.test(western);
  return isPolish || isCzech ? 1250 : 1252;
}

/** The one place where bytes become text: UTF-8 or UTF-16, marked or not, and failing those a Windows code page. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const order = utf16Order(bytes);
  // A decoder drops one byte-order mark, but a file that was saved twice may have two.
  const unmarked = (text: string): string => text.replace(/^(\uFEFF|ï»¿)+/, "");
  try {
    return { text: unmarked(new TextDecoder(order ?? "utf-8", { fatal: !order }).decode(bytes)), notes: [] };
  } catch {
    // A code page hardly ever makes valid UTF-8 by chance, so a few bad bytes among good letters are damage.
    const lossy = unmarked(new TextDecoder().decode(bytes));
    const beyondAscii = lossy.slice(0, 100_000).replace(/[ -~\s]/g, "");
    if (beyondAscii.replaceAll("\uFFFD", "").length * 4 > beyondAscii.length * 3) {
      return { text: lossy, notes: ["Some bytes of the file are damaged, and were read as \uFFFD."] };
    }
    const page = likelyCodePage(bytes);
    const note = `The file is not in Unicode and was read as Windows-${page}. If letters look wrong, save it as UTF-8.`;
    return { text: unmarked(inCodePage(page, bytes)), notes: [note] };
  }
}
