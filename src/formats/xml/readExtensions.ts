import type { Element } from "@xmldom/xmldom";
import type { Contents } from "../import/contents";
import { markFrom, rulesAndGroupsFrom } from "../import/fieldValues";
import type { Mark } from "../import/sortMarks";
import { atLine, attribute, child, children, textOf } from "./readElements";

/** Time-O's own elements, also where a program has dropped its namespace, but not another's of that name. */
function extensions(owner: Element | undefined, name: string): Element[] {
  const ours = ["urn:time-o:1", "urn:undeclared", null, owner?.namespaceURI];
  return children(child(owner, "extensions"), name).filter((it) => ours.includes(it.namespaceURI));
}

/** What an IOF or GPX export of Time-O says about a place. */
export function extensionMark(owner: Element): Mark | undefined {
  const place = extensions(owner, "place").at(0);
  return place && markFrom((name) => attribute(place, name));
}

/** What an IOF export with courses says about the controls of one stop on a course. */
export function extensionScoring(owner: Element): Mark[] {
  return extensions(owner, "scoring").map((scoring) => markFrom((name) => attribute(scoring, name)));
}

export function extensionRules(owner: Element | undefined): Pick<Contents, "rules" | "groups"> {
  const [[rules], [groups]] = [extensions(owner, "rules"), extensions(owner, "groups")];
  return rules ? atLine(rules, () => rulesAndGroupsFrom(textOf(rules), textOf(groups))) : {};
}
