import type { Element } from "@xmldom/xmldom";
import { faultAt } from "../import/faultAt";

// Names are given in lower case, and match whatever the file's letter case and namespace.

export const nameOf = (element: Element): string => (element.localName ?? "").toLowerCase();

function elementsIn(parent: Element | undefined): Element[] {
  const elements: Element[] = [];
  for (let node = parent?.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === node.ELEMENT_NODE) elements.push(node as Element);
  }
  return elements;
}

export function children(parent: Element | undefined, ...names: string[]): Element[] {
  return elementsIn(parent).filter((element) => names.includes(nameOf(element)));
}

/** The first element down a path of names. */
export function child(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce<Element | undefined>((element, name) => children(element, name).at(0), parent);
}

/** The outermost elements of these names, at any depth, in the file's order. */
export function descendants(parent: Element | undefined, ...names: string[]): Element[] {
  const matches: Element[] = [];
  const waiting = elementsIn(parent).reverse();
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    if (names.includes(nameOf(element))) matches.push(element);
    else for (const inner of elementsIn(element).reverse()) waiting.push(inner);
  }
  return matches;
}

/** The text down a path, without padding. Undefined where there is none. */
export function textOf(parent: Element | undefined, ...path: string[]): string | undefined {
  return child(parent, ...path)?.textContent?.trim() || undefined;
}

export function attribute(element: Element | undefined, name: string): string | undefined {
  return [...(element?.attributes ?? [])].find((it) => it.localName?.toLowerCase() === name)?.value;
}

/** An attribute that holds one of a fixed set of words. */
export function keyword(element: Element | undefined, name: string): string | undefined {
  return attribute(element, name)?.trim().toLowerCase();
}

/** Reads an element, and names its line in any complaint. */
export function atLine<Result>(element: Element, read: (at: string) => Result): Result {
  const at = `line ${element.lineNumber}`;
  return faultAt(at, () => read(at));
}
