import * as z from "zod";
import type { FieldPath } from "../../event/EventFault";
import { isJsonObject } from "./parseJson";

/**
 * Copies JSON along a schema, without judging it. An optional field that is null is left out, as many
 * programs write a missing value so, unless null means something there. A field that the schema does not know is
 * kept, and reported.
 */
export function siftFields(
  value: unknown,
  schema: z.core.$ZodType,
  onUnknown: (path: FieldPath) => void,
  path: FieldPath = [],
): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable)
    return siftFields(value, schema.unwrap(), onUnknown, path);
  if (schema instanceof z.ZodMap && isJsonObject(value)) {
    const siftAt = (key: string): unknown =>
      siftFields(value[key], schema.valueType, onUnknown, [...path, key]);
    return new Map(Object.keys(value).map((key) => [key, siftAt(key)]));
  }
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item, index) => siftFields(item, schema.element, onUnknown, [...path, index]));
  }
  if (!(schema instanceof z.ZodObject) || !isJsonObject(value)) return value;

  const shape = schema.shape as z.ZodRawShape;
  const fields = Object.entries(value).flatMap(([name, field]): [string, unknown][] => {
    if (!Object.hasOwn(shape, name)) {
      onUnknown([...path, name]);
      return [[name, field]];
    }
    if (field === undefined || (field === null && shape[name] instanceof z.ZodOptional)) return [];
    return [[name, siftFields(field, shape[name], onUnknown, [...path, name])]];
  });
  return Object.fromEntries(fields);
}
