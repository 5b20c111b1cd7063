import { describe, expect, it } from "vitest";
import { InputError } from "../../src/event/InputError";
import { scanXml } from "../../src/formats/xml/scanXml";
import { runToEnd } from "../../src/work/work";

function heard(file: string | Uint8Array): string {
  const said: string[] = [];
  runToEnd(
    scanXml(typeof file === "string" ? Buffer.from(file) : file, {
      open: (name, attributes, depth) =>
        said.push(`${depth}<${[name, ...Object.values(attributes)].join(" ")}`),
      close: (name, depth) => said.push(`${depth}/${name}`),
      text: (text) => text.trim() && said.push(text),
    }),
  );
  return said.join("|");
}

describe("a pass over a large XML file", () => {
  it("tells of elements, attributes and text in order, with their depth", () => {
    expect(heard(`<a x='1 > 0'><!-- <c> --><g:b y="&#229;&amp;"/>R&amp;D<![CDATA[<>]]></a>`)).toBe(
      "0<a 1 > 0|1<g:b å&|1/g:b|R&D|<>|0/a",
    );
  });

  it.each([
    ["with a byte-order mark", Buffer.from("\uFEFF<a>Bodø</a>")],
    ["in UTF-16", Buffer.from('\uFEFF<?xml version="1.0" encoding="UTF-8"?><a>Bodø</a>', "utf16le")],
    ["in Latin-1", Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>Bodø</a>', "latin1")],
    ["with a blank first line", Buffer.from('\r\n<?xml version="1.0"?>\r\n<a>Bodø</a>')],
    ["padded with zeros", Buffer.from("<a>Bodø</a>\n\x1a\0\0\0")],
    ["with a DOCTYPE", Buffer.from('<!DOCTYPE a SYSTEM "a.dtd"><a>Bodø</a>')],
  ])("reads a file %s", (_, bytes) => expect(heard(bytes)).toBe("0<a|Bodø|0/a"));

  it("lets a pasted control character pass", () => expect(heard("<a>x\x02y</a>")).toBe("0<a|x\x02y|0/a"));

  it("keeps a long text whole", () => expect(heard(`<a>${"🧭".repeat(50_000)}</a>`)).toHaveLength(100_008));

  it.each([
    ["<a>\n<b>\n<c x='", "line 3: The file is cut short."],
    ["<a>\n<b></b>", "line 2: The file is cut short."],
    ["<a>\n<b></c></a>", "line 2: The XML is damaged (unexpected close tag)."],
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "line 1: The XML defines entities"],
    ["<a>\n\0\0\0\0<b/></a>", "line 2: The file is damaged: a part of it is blank."],
    ["", "The file is empty."],
    ["<a>".repeat(201), "line 1: Elements can be nested at most 200 deep."],
  ])("refuses %j", (text, message) => expect(() => heard(text)).toThrow(message));

  it("gives the line to what its listener refuses", () => {
    const open = (name: string): void => {
      if (name === "b") throw new InputError("No b.");
    };
    expect(() => runToEnd(scanXml(Buffer.from("<a>\r\n\r\n<b/></a>"), { open }))).toThrow("line 3: No b.");
  });
});
