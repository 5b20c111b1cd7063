import { InputError } from "../../event/InputError";
import type { Attributes } from "../xml/scanXml";

/** An element of a Mapper file. "Element" is taken: it is a piece of a point symbol. */
export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: Tag[];
  text: string;
}

export const childOf = (tag: Tag | undefined, name: string): Tag | undefined =>
  tag?.children.find((child) => child.name === name);

export const childrenOf = (tag: Tag | undefined, name: string): Tag[] =>
  tag?.children.filter((child) => child.name === name) ?? [];

export const isSet = (tag: Tag | undefined, name: string): boolean => tag?.attributes[name] === "true";

/** No figure of a real map comes near, and sums and products of such figures stay finite. */
const largest = 1e15;

/** Mapper leaves out what has its usual value, and writes "nan" where a sum of its own went wrong. */
export function numberOf(tag: Tag | undefined, name: string, usual = 0): number {
  const text = tag?.attributes[name];
  if (!tag || !text) return usual;
  const value = Number(text);
  if (Math.abs(value) < largest) return value;
  if (/^-?(nan|inf)$/i.test(text)) return usual;
  throw new InputError(`The file is damaged: <${tag.name}> has "${text.slice(0, 20)}" for its ${name}.`);
}

/** In millimetres, where the file has thousandths. */
export const offsetOf = (tag: Tag | undefined, name: string): number => numberOf(tag, name) / 1000;

export const lengthOf = (tag: Tag | undefined, name: string): number =>
  Math.max(0, Math.round(numberOf(tag, name)) / 1000);

/** Mapper's angles are anticlockwise. */
export const angleOf = (tag: Tag | undefined, name: string): number => 0 - numberOf(tag, name);
