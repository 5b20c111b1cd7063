/** The upper half of code page 437, in which a zip's names are unless a flag says UTF-8. */
const upperHalf =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** Programs also write the code page of their own computer. */
// prettier-ignore
const otherCodePages = ["windows-1252", "windows-1250", "windows-1251", "ibm866", "shift_jis", "gbk", "big5", "euc-kr"];

/** A name without the flag. Many programs write UTF-8 all the same, and other text is hardly ever valid as that. */
export function decodeEntryName(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => upperHalf[byte - 128] ?? String.fromCharCode(byte)).join("");
  }
}

/** What else a name may have meant, if it could have been read as code page 437. */
export function otherReadingsOf(name: string): string[] {
  const letters = [...name];
  if (letters.some((letter) => letter > "\x7f" && !upperHalf.includes(letter))) return [];
  const bytes = Uint8Array.from(letters, (letter) =>
    letter > "\x7f" ? 128 + upperHalf.indexOf(letter) : letter.charCodeAt(0),
  );
  return otherCodePages.map((codePage) => new TextDecoder(codePage).decode(bytes));
}
