// The elements of an OpenStreetMap XML file, in whatever order and form its program wrote them.
import type { LatLng } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import type { Work } from "../../work/work";
import { scanXml, type Attributes, type XmlListener } from "../xml/scanXml";
import { telling, type Tags } from "./tags";

/** Ways that share a node hold the same object. Its position is NaN where the file lacks it. */
export interface OsmNode {
  lat: number;
  lng: number;
  tags?: Tags;
}

export interface OsmWay {
  readonly nodes: OsmNode[];
  tags?: Tags;
}

export interface OsmRelation {
  /** Its ways. One has nodes of its own where Overpass wrote them out. */
  readonly members: { readonly id: number; readonly isHole: boolean; readonly nodes: OsmNode[] }[];
  tags?: Tags;
}

export interface OsmFile {
  /** Two opposite corners of each area that the file says it covers. */
  readonly bounds: readonly LatLng[];
  readonly ways: ReadonlyMap<number, OsmWay>;
  readonly relations: readonly OsmRelation[];
  readonly notes: readonly string[];
}

function numberIn(text: string | undefined, what: string, most: number): number {
  const number = text?.trim() ? Number(text) : NaN;
  if (Math.abs(number) <= most) return number;
  throw new InputError(
    text === undefined ? `A ${what} is missing.` : `${describeValue(text)} is no ${what}.`,
  );
}

const idIn = (text: string | undefined): number => numberIn(text, "valid id", Number.MAX_SAFE_INTEGER);

const positionIn = (lat: string | undefined, lon: string | undefined): LatLng => ({
  lat: numberIn(lat, "latitude", 90),
  lng: numberIn(lon, "longitude", 180),
});

function checkCount(count: number, most: number, noun: string): void {
  if (count <= most) return;
  throw new InputError(`The file has more than ${grouped(most)} ${noun}. Export a smaller area.`);
}

class Collector implements XmlListener {
  readonly bounds: LatLng[] = [];
  readonly ways = new Map<number, OsmWay>();
  readonly relations = new Map<number, OsmRelation>();
  /** By id, or by position where a way gives only that. */
  private readonly nodes = new Map<number | string, OsmNode>();
  /** The element in hand, and where its children go. */
  private element: { tags?: Tags } | undefined;
  private members: OsmRelation["members"] | undefined;
  private line: OsmNode[] | undefined;
  private remark: string | undefined;
  private pointCount = 0;

  open(name: string, attributes: Attributes, depth: number): void {
    if (depth === 0 && name !== "osm") throw new InputError("This is not an OpenStreetMap file.");
    if (depth === 1) this.openElement(name, attributes);
    else if (name === "nd") this.line?.push(this.nodeOfWay(attributes));
    else if (name === "tag") this.addTag(attributes);
    else if (name === "member" && this.members) {
      this.line = attributes.type === "way" ? [] : undefined;
      const isHole = attributes.role === "inner";
      if (this.line) this.members.push({ id: idIn(attributes.ref), isHole, nodes: this.line });
    }
  }

  text(text: string): void {
    if (this.remark !== undefined) this.remark += text;
  }

  close(_name: string, depth: number): void {
    if (depth !== 1) return;
    const remark = this.remark?.trim() ?? "";
    this.element = this.members = this.line = this.remark = undefined;
    if (!/^runtime error/i.test(remark)) return;
    throw new InputError(
      `The file holds only a part of its area, as the Overpass server gave up (${remark.slice(0, 160)}). Fetch a smaller area, or try again later.`,
    );
  }

  private openElement(name: string, attributes: Attributes): void {
    const isDeleted = attributes.action === "delete" || attributes.visible === "false";
    if (name === "node") {
      const node = this.nodeAt(idIn(attributes.id));
      if (isDeleted) node.lat = node.lng = NaN;
      // Overpass can list a node with its tags alone.
      else if (attributes.lat ?? attributes.lon)
        Object.assign(node, positionIn(attributes.lat, attributes.lon));
      this.element = node;
    } else if (name === "way") {
      this.line = this.begin(this.ways, attributes, isDeleted, { nodes: [] })?.nodes;
    } else if (name === "relation") {
      this.members = this.begin(this.relations, attributes, isDeleted, { members: [] })?.members;
    } else if (name === "bounds") {
      const { minlat, minlon, maxlat, maxlon } = attributes;
      this.bounds.push(positionIn(minlat, minlon), positionIn(maxlat, maxlon));
    } else if (name === "bound") {
      // As Osmosis writes it.
      const [south, west, north, east] = attributes.box?.split(",") ?? [];
      this.bounds.push(positionIn(south, west), positionIn(north, east));
    } else if (name === "remark") this.remark = "";
  }

  /** Overpass may list an element again without its tags, so they are kept. */
  private begin<Element extends { tags?: Tags }>(
    all: Map<number, Element>,
    attributes: Attributes,
    isDeleted: boolean,
    element: Element,
  ): Element | undefined {
    const id = idIn(attributes.id);
    if (isDeleted) return void all.delete(id);
    element.tags = all.get(id)?.tags;
    all.set(id, element);
    checkCount(this.ways.size + this.relations.size, limits.vectorObjects, "ways and relations");
    return (this.element = element);
  }

  private addTag({ k: key = "", v: value = "" }: Attributes): void {
    if (this.element && telling.has(key)) (this.element.tags ??= {})[key as keyof Tags] = value;
  }

  private nodeOfWay({ ref, lat, lon }: Attributes): OsmNode {
    checkCount(++this.pointCount, limits.streetPoints, "points in its ways");
    const position = lat === undefined ? undefined : positionIn(lat, lon);
    const node = this.nodeAt(ref === undefined ? `${position?.lat} ${position?.lng}` : idIn(ref));
    return position ? Object.assign(node, position) : node;
  }

  private nodeAt(key: number | string): OsmNode {
    let node = this.nodes.get(key);
    if (node) return node;
    this.nodes.set(key, (node = { lat: NaN, lng: NaN, tags: undefined }));
    checkCount(this.nodes.size, limits.streetPoints, "nodes");
    return node;
  }
}

export function* readOsm(bytes: Uint8Array): Work<OsmFile> {
  const collector = new Collector();
  const { notes } = yield* scanXml(bytes, collector);
  const { bounds, ways, relations } = collector;
  return { bounds, ways, relations: [...relations.values()], notes };
}
