// @ts-check
/** @import {Input, Section, Tree} from "./api.js" */

/**
 * A key of the design file, with the keys beneath it.
 * @typedef {{name: string, input?: Input, isList: boolean, children: Map<string, Key>}} Key
 */

/** Arranges declarations as a tree. @param {Input[]} inputs @returns {Key} */
export function schemaOf(inputs) {
  /** @type {Key} */
  const root = { name: "", isList: false, children: new Map() };
  for (const input of inputs) {
    let key = root;
    for (const part of input.key.split(".")) {
      const name = part.replace("[]", "");
      const child = key.children.get(name) ?? { name, isList: false, children: new Map() };
      child.isList ||= part !== name;
      key.children.set(name, child);
      key = child;
    }
    key.input ??= input;
    key.isList ||= input.type === "list";
  }
  return root;
}

/** @param {Tree | undefined} tree @returns {tree is Section} */
export const isMap = (tree) => typeof tree === "object" && !Array.isArray(tree);

/** @param {Tree | undefined} tree @param {string[]} path @returns {Tree | undefined} */
export function valueAt(tree, ...path) {
  for (const step of path) {
    if (typeof tree !== "object" || !Object.hasOwn(tree, step)) return undefined;
    tree = /** @type {Section} */ (tree)[step];
  }
  return tree;
}

/** Writes a value as it would stand in one line of YAML. @param {Tree | undefined} tree @returns {string} */
export function textOf(tree = "") {
  if (typeof tree === "string") return tree;
  if (Array.isArray(tree)) return `[${tree.map((_, i) => textOf(tree[i])).join(", ")}]`;
  return `{${Object.entries(tree).map(([key, value]) => `${key}: ${textOf(value)}`).join(", ")}}`;
}

/** Gives a text that YAML reads back as that one value. @param {string} text */
export const quoted = (text) => (/^[\w.+-]+$/.test(text) && text !== "-" ? text : JSON.stringify(text));
