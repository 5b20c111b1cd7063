import { eastAsianCodePage } from "./eastAsianText";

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

function inCodePage(page: string, bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses €, š and curly quotes.
  const decoder = new TextDecoder(page);
  const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  // Node follows IBM, whose Shift_JIS has another sign in the place of the Ctrl-Z that ends old files.
  return page === "Shift_JIS" ? text.replaceAll("\x1c", "\x1a") : text;
}

/** Cyrillic, Central European or Western, by how absurd the text would look as the last. */
function windowsCodePage(sample: Uint8Array): number {
  const western = inCodePage("Windows-1252", sample);
  const count = (pattern: RegExp): number => western.match(pattern)?.join("").length ?? 0;
  if (count(/(?<![a-zÀ-ÿ])[À-ÿ]{3,}(?![a-zÀ-ÿ])/gi) * 2 > count(/[À-ÿ]/g)) return 1251;
  const isPolish = /[a-z][³¹¿Ÿ¾][a-zó]/i.test(western);
  const isCzech = /[šž]/i.test(western) && /[øìèù]/i.test(western);
  return isPolish || isCzech ? 1250 : 1252;
}

function likelyCodePage(bytes: Uint8Array): string {
  // A long file may have its first name far down.
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - 100);
  const sample = bytes.subarray(start, start + 100_000);
  const rivals = ["Windows-1250", "Windows-1251", "Windows-1252"];
  return eastAsianCodePage(sample, rivals) ?? `Windows-${windowsCodePage(sample)}`;
}

/** The one place where bytes become text: UTF-8 or UTF-16, marked or not, and failing those a code page. */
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
    const note = `The file is not in Unicode and was read as ${page}. If letters look wrong, save it as UTF-8.`;
    return { text: unmarked(inCodePage(page, bytes)), notes: [note] };
  }
}

/**
 * For the short texts within a binary file. Each is UTF-8 if it can be. The others share one code page, which is
 * guessed from all of the `samples` together, since one name alone says too little.
 */
export function decoderForNames(samples: readonly Uint8Array[]): (bytes: Uint8Array) => string {
  const utf8 = new TextDecoder();
  const isUnicode = (text: string): boolean => !text.includes("\uFFFD");
  const telling = samples.filter((bytes) => !isUnicode(utf8.decode(bytes))).slice(0, 500);
  const sample = Uint8Array.from(telling.flatMap((bytes) => [...bytes.subarray(0, 200), 0x0a]));
  const page = telling.length > 0 ? likelyCodePage(sample) : undefined;
  return (bytes) => {
    const text = utf8.decode(bytes);
    return isUnicode(text) ? text : inCodePage(page ?? likelyCodePage(bytes), bytes);
  };
}
