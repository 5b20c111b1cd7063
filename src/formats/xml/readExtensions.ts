import type { Element } from "@xmldom/xmldom";
import type { Rules } from "../../event/event";
import { markFrom, rulesFrom } from "../import/fieldValues";
import type { Mark } from "../import/sortMarks";
import { atLine, attribute, child, children, textOf } from "./readElements";

/** Time-O's own element, also where a program has dropped its namespace, but not another's of that name. */
function extension(owner: Element | undefined, name: string): Element | undefined {
  const ours = ["urn:time-o:1", "urn:undeclared", null, owner?.namespaceURI];
  return children(child(owner, "extensions"), name).find((it) => ours.includes(it.namespaceURI));
}

/** What an IOF or GPX export of Time-O says about a place. */
export function extensionMark(owner: Element): Mark | undefined {
  const place = extension(owner, "place");
  return place && markFrom((name) => attribute(place, name));
}

export function extensionRules(owner: Element | undefined): Partial<Rules> | undefined {
  const rules = extension(owner, "rules");
  return rules && atLine(rules, () => rulesFrom(textOf(rules)));
}
