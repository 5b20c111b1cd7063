// What the two XML readers have in common.
import { countMatches } from "../countMatches";
import { decodeText, type DecodedText } from "../decodeText";

export const deepestNesting = 200;

export const xmlRefusals = {
  entities: "The XML defines entities, which can expand without limit, and is refused.",
  nesting: `Elements can be nested at most ${deepestNesting} deep. Is a closing tag missing?`,
} as const;

const declaration = /^\s*<\?xml\s[^>]*>/i;

/** Unicode wins over the declaration, which an editor leaves as it was when it saves a file anew. */
function decodeXml(bytes: Uint8Array): DecodedText {
  const decoded = decodeText(bytes);
  const declared = /encoding\s*=\s*["']([^"']+)/i.exec(declaration.exec(decoded.text)?.[0] ?? "")?.[1];
  if (decoded.notes.length === 0 || !declared || /^(utf|ucs|unicode)/i.test(declared)) return decoded;
  try {
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1.
    return { text: new TextDecoder(declared).decode(bytes, { stream: true }), notes: [] };
  } catch {
    return decoded;
  }
}

export const lineAt = (text: string, offset: number): number =>
  countMatches(text.slice(0, offset), /\n/g) + 1;

export const lineBreaksOf = (text: string): string => text.replace(/[^\n]+/g, "");

/** The text of an XML file, ready for a parser: without its declaration, and with every line where it was. */
export function xmlText(bytes: Uint8Array): DecodedText {
  const { text, notes } = decodeXml(bytes);
  // Some Windows programs end a file with Ctrl-Z or pad it with zeros.
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  return { text: text.slice(0, end).replace(/\r\n?/g, "\n").replace(declaration, lineBreaksOf), notes };
}
