// @ts-check
// The design's earlier states, and its copy in the browser that outlives a reload.

/** @typedef {{name: string, text: string}} Snapshot */
/** @typedef {{now: Snapshot, past: Snapshot[], future: Snapshot[]}} History */

const storageKey = "anchorcheck.design";
const longestPast = 100;

/** A tab keeps its own work, and a new tab takes up the latest of any. */
const storages = () => [sessionStorage, localStorage];

/** @returns {History | undefined} */
function stored() {
  try {
    const kept = JSON.parse(storages().map((storage) => storage.getItem(storageKey)).find(Boolean) ?? "null");
    return typeof kept?.now?.text === "string" && Array.isArray(kept.past) && Array.isArray(kept.future) ? kept : undefined;
  } catch {
    return undefined;
  }
}

let history = stored();
/** What the last edit was made in. Keystrokes in one field are undone together. */
let lastPlace = "";
let isKept = true;

function keep() {
  isKept = [history, { ...history, past: [], future: [] }].some((content) => {
    try {
      for (const storage of storages()) storage.setItem(storageKey, JSON.stringify(content));
      return true;
    } catch {
      return false; // the storage is full, or switched off
    }
  });
}

export const current = () => history?.now;
export const survivesReload = () => isKept;
/** @param {"past" | "future"} side */
export const has = (side) => (history?.[side].length ?? 0) > 0;

/** @param {Snapshot} now @param {string} place the field that was typed in, or "" for a step of its own */
export function record(now, place) {
  if (history?.now.text === now.text && history.now.name === now.name) return;
  const joins = place !== "" && place === lastPlace;
  history = { now, past: history ? [...history.past, ...(joins ? [] : [history.now])].slice(-longestPast) : [], future: [] };
  lastPlace = place;
  keep();
}

/** Goes one step back or forth. @param {"past" | "future"} side @returns {Snapshot | undefined} */
export function step(side) {
  const now = history?.[side].pop();
  if (!history || !now) return undefined;
  history[side === "past" ? "future" : "past"].push(history.now);
  history.now = now;
  lastPlace = "";
  keep();
  return now;
}
