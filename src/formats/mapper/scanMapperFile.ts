import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import type { Work } from "../../work/work";
import { countMatches } from "../countMatches";
import { scanXml, type Attributes, type XmlListener } from "../xml/scanXml";
import { readObject, type FileObject } from "./readObject";
import type { Tag } from "./tag";

export interface MapperFile {
  /** Without its barriers, and without the objects of the map's parts. */
  readonly root: Tag;
  readonly objects: readonly FileObject[];
  readonly notes: readonly string[];
}

/** These can be most of a file, and none of them is drawn. */
const passedOver = new Set(["undo", "redo", "description", "icon", "tags", "view", "print", "notes"]);

const withText = new Set(["coords", "text", "spec"]);

const most = {
  objects: limits.vectorObjects,
  points: limits.vectorPoints,
  symbols: limits.vectorSymbols,
  colours: limits.vectorColours,
  /** Held all at once. A whole symbol set has a few thousand. */
  "XML elements beside its objects": 500_000,
} as const;

const lists = new Map<string, keyof typeof most>([
  ["objects", "objects"],
  ["coords", "points"],
  ["symbols", "symbols"],
  ["colors", "colours"],
]);

function checkCount(what: keyof typeof most, count: number): void {
  if (count > most[what]) throw new InputError(`A map can have at most ${grouped(most[what])} ${what}.`);
}

/** Builds the tree, but reads each object of the map as it ends and lets its elements go. */
class Gatherer implements XmlListener {
  readonly objects: FileObject[] = [];
  readonly top: Tag = { name: "", attributes: {}, children: [], text: "" };
  private readonly within = [this.top];
  private passingFrom = Infinity;
  private tagCount = 0;
  private tagsBeforeObject = 0;
  private pointCount = 0;

  private get current(): Tag {
    return this.within[this.within.length - 1];
  }

  open(name: string, attributes: Attributes, depth: number): void {
    if (depth > this.passingFrom) return;
    const parent = this.current;
    if (name === "coord" && parent.name === "coords") {
      // An .xmap spells out what an .omap has as text.
      parent.text += `${attributes.x} ${attributes.y} ${attributes.flags ?? 0};`;
      this.passingFrom = depth;
    } else if (passedOver.has(name)) {
      this.passingFrom = depth;
    } else if (name === "barrier") {
      // It only warns older versions of Mapper off what it holds.
      this.within.push(parent);
    } else {
      this.add({ name, attributes, children: [], text: "" }, parent);
    }
  }

  private add(tag: Tag, parent: Tag): void {
    const listed = lists.get(tag.name);
    if (listed) checkCount(listed, Number(tag.attributes.count));
    if (parent.name === "objects") this.tagsBeforeObject = this.tagCount;
    else parent.children.push(tag);
    if (parent.name === "symbols") checkCount("symbols", parent.children.length);
    if (parent.name === "colors") checkCount("colours", parent.children.length);
    checkCount("XML elements beside its objects", ++this.tagCount);
    this.within.push(tag);
  }

  text(text: string): void {
    if (this.passingFrom === Infinity && withText.has(this.current.name)) this.current.text += text;
  }

  close(name: string, depth: number): void {
    if (depth >= this.passingFrom) {
      if (depth === this.passingFrom) this.passingFrom = Infinity;
      return;
    }
    const tag = this.current;
    this.within.pop();
    if (name === "coords") checkCount("points", (this.pointCount += countMatches(tag.text, /;/g)));
    if (name === "object" && this.current.name === "objects") {
      checkCount("objects", this.objects.push(readObject(tag)));
      this.tagCount = this.tagsBeforeObject;
    }
  }
}

export function* scanMapperFile(bytes: Uint8Array): Work<MapperFile> {
  const gatherer = new Gatherer();
  const { notes } = yield* scanXml(bytes, gatherer);
  return { root: gatherer.top.children[0] ?? gatherer.top, objects: gatherer.objects, notes };
}
