// What an editor needs of a JSON Schema in order to complete settings.

/** A list has the outline of its items. */
export interface Outline {
  keys?: Record<string, Outline>;
  /** That of a key which the author names. */
  rest?: Outline;
  values?: string[];
  /** Where the keys depend on `type`. */
  types?: Record<string, Outline>;
}

export interface Schema {
  $ref?: string;
  type?: string | string[];
  const?: string;
  enum?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  definitions?: Record<string, Schema>;
}

export function outlineOf(schema: Schema, definitions = schema.definitions ?? {}): Outline {
  const inner = (each: Schema) => outlineOf(each, definitions);
  const { $ref = "", properties, additionalProperties: rest, items, allOf = [], anyOf = [], oneOf } = schema;
  const target = definitions[$ref.replace(/.*\//, "")];
  const outline: Outline = Object.assign({}, ...[target ?? [], items ?? [], allOf, anyOf].flat().map(inner));
  const values = schema.const ? [schema.const] : schema.type === "boolean" ? ["true", "false"] : schema.enum;
  if (values) outline.values = values;
  if (typeof rest === "object") outline.rest = inner(rest);
  if (properties)
    outline.keys = Object.fromEntries(Object.entries(properties).map(([key, each]) => [key, inner(each)]));
  if (oneOf) {
    outline.types = Object.fromEntries(oneOf.map(inner).map((each) => [each.keys?.type?.values?.[0], each]));
    outline.keys = { type: { values: Object.keys(outline.types ?? {}) } };
  }
  return outline;
}
