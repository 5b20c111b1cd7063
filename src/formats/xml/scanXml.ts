import { SaxesParser } from "saxes";
import { InputError } from "../../event/InputError";
import { turn, type Work } from "../../work/work";
import { deepestNesting, lineAt, xmlRefusals, xmlText } from "./xmlText";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Hears of a file's elements in their order. The root's depth is 0. An InputError from it is given its line. */
export interface XmlListener {
  open(name: string, attributes: Attributes, depth: number): void;
  /** Also for an element that closes itself. */
  close?(name: string, depth: number): void;
  /** One element's text may come in several pieces. */
  text?(text: string): void;
}

/** About two milliseconds of parsing. */
const lettersAtOnce = 65_536;

/** Programs write control characters into names and notes as their users pasted them. More are damage. */
const harmless = /^disallowed character\.$/;
const mostOddLetters = 1000;

function parserFor(listener: XmlListener): SaxesParser<{ position: false }> {
  const parser = new SaxesParser({ position: false });
  let [depth, oddLetters] = [0, 0];
  parser.on("doctype", (doctype) => {
    if (/<!ENTITY/i.test(doctype)) throw new InputError(xmlRefusals.entities);
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (depth >= deepestNesting) throw new InputError(xmlRefusals.nesting);
    listener.open(name, attributes, depth++);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(name, depth);
  });
  if (listener.text) {
    parser.on("text", (text) => listener.text?.(text));
    parser.on("cdata", (text) => listener.text?.(text));
  }
  parser.on("error", ({ message }) => {
    if (harmless.test(message) && ++oddLetters <= mostOddLetters) return;
    throw new InputError(`The XML is damaged (${message.replace(/\.$/, "").slice(0, 120)}).`);
  });
  return parser;
}

/**
 * One pass over a file that is too large to keep as a tree. A DOCTYPE is passed over and never fetched.
 * The result is what the user should know of the file's encoding.
 */
export function* scanXml(bytes: Uint8Array, listener: XmlListener): Work<{ notes: string[] }> {
  const { text, notes } = xmlText(bytes);
  // A failed disk or copy leaves zeros, which could stand for whole elements and still parse.
  const zero = text.indexOf("\0");
  if (zero >= 0)
    throw new InputError(`line ${lineAt(text, zero)}: The file is damaged: a part of it is blank.`);
  if (!text) throw new InputError("The file is empty.");
  const parser = parserFor(listener);
  try {
    for (let at = 0; at < text.length; at += lettersAtOnce) {
      parser.write(text.slice(at, at + lettersAtOnce));
      yield 8 * turn;
    }
    parser.on("error", () => {
      throw new InputError("The file is cut short. Save or download it again.");
    });
    parser.close();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`line ${parser.line}: ${error.message}`) : error;
  }
  return { notes };
}
