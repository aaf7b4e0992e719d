import { Fault } from "../../../../model/fault.ts";
import { LIMITS } from "../../../../model/limits.ts";
import { Unreadable } from "../../contract/marking.ts";
import { excerpt, tidyMaths, withoutLeftSide } from "../../typed-text.ts";
import { plainName } from "./names.ts";
import { parseExpression } from "./parse.ts";
import type { Tree } from "./tree.ts";

export const INTEGRATION_CONSTANTS = ["C", "c", "K", "k", "C_1", "const"];

export function namesFor({ variables, constant }: { variables: string[]; constant?: boolean }): string[] {
  const isFree = (name: string) => !variables.some((variable) => plainName(variable) === plainName(name));
  return constant ? [...variables, ...INTEGRATION_CONSTANTS.filter(isFree)] : variables;
}

export function parseKey(key: string, variables: string[]): Tree {
  try {
    if (key.length > LIMITS.typedCharacters) throw new Unreadable("It is too long.");
    return parseExpression(withoutLeftSide(tidyMaths(key)), { variables, isOpen: true, lang: "en" });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Fault(`the expression "${excerpt(key)}" cannot be read`, { hint: error.message });
  }
}

export function isReadableKey(key: string, variables: string[]): boolean {
  try {
    return Boolean(parseKey(key, variables));
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
