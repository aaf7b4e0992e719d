/** An expression as it was typed, without its brackets. */
export type Tree =
  | { kind: "number"; text: string }
  | { kind: "variable"; name: string }
  | { kind: "constant"; name: "pi" | "e" | "i" }
  | { kind: "negative"; args: [Tree] }
  | { kind: "+" | "-" | "*" | "/" | "^"; args: [Tree, Tree] }
  | { kind: "call"; name: string; args: Tree[] };

export const numberTree = (text: string): Tree => ({ kind: "number", text });

/** The tree and all below it. */
export function nodesOf(tree: Tree): Tree[] {
  const nodes = [tree];
  for (const node of nodes) if ("args" in node) nodes.push(...node.args);
  return nodes;
}

/** A copy in which `change` has met every node, from the leaves up. */
export function mapTree(tree: Tree, change: (node: Tree) => Tree): Tree {
  if (!("args" in tree)) return change(tree);
  return change({ ...tree, args: tree.args.map((arg) => mapTree(arg, change)) } as Tree);
}

export function variablesOf(tree: Tree): string[] {
  return [...new Set(nodesOf(tree).flatMap((node) => (node.kind === "variable" ? [node.name] : [])))];
}

export function usesConstant(tree: Tree, name: string): boolean {
  return nodesOf(tree).some((node) => node.kind === "constant" && node.name === name);
}

export function isSum(tree: Tree): tree is Tree & { kind: "+" | "-"; args: [Tree, Tree] } {
  return tree.kind === "+" || tree.kind === "-";
}

export function withoutSign(tree: Tree): Tree {
  return tree.kind === "negative" ? withoutSign(tree.args[0]) : tree;
}
