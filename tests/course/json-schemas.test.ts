import { expect, test } from "vitest";
import { jsonSchemas } from "../../src/course/json-schemas.ts";

// `npm test -- json-schemas -u` writes them anew.
test.each(Object.entries(jsonSchemas()))("schemas/%s.json follows the definitions", async (name, schema) => {
  await expect(`${JSON.stringify(schema, null, 2)}\n`).toMatchFileSnapshot(`../../schemas/${name}.json`);
});
