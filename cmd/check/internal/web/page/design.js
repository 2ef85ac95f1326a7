// @ts-check
// The YAML text is the design. The form only asks the server to change values in it, so no key is lost.
/** @import {Change, Tree} from "./api.js" */
import { call } from "./api.js";
import { record, step } from "./store.js";

export const design = {
  name: "design.yaml",
  text: "",
  /** A text that replaces the design at the next update. @type {string | undefined} */
  replacement: undefined,
  /** @type {Change[]} */
  changes: [],
  /** The form has to be built again. */
  reshaped: true,
  /** The field that the pending edits were typed in, or "". */
  place: "",
};

export const hasPendingEdits = () => design.changes.length > 0 || design.replacement !== undefined;

/** @param {string} name @param {string} text @param {string} place */
export function replace(name, text, place = "") {
  Object.assign(design, { name, replacement: text, changes: [], reshaped: true, place });
}

/** @param {"past" | "future"} side */
export function travel(side) {
  const snapshot = step(side);
  if (snapshot) replace(snapshot.name, snapshot.text);
}

/** Applies the pending edits, and returns the design's keys. It throws if the text is not YAML. @returns {Promise<Tree>} */
export async function applyEdits() {
  const changes = design.changes.splice(0), { name, place } = design;
  design.text = design.replacement ?? design.text;
  design.replacement = undefined;
  try {
    /** @type {{design: string, tree: Tree}} */
    const edited = await call("page/edit", { design: design.text, changes });
    design.text = edited.design;
    return edited.tree;
  } finally {
    record({ name, text: design.text }, place);
  }
}
