// @ts-check

/**
 * @typedef {{[index: number]: Tree} & unknown[]} Items
 * @typedef {{[key: string]: Tree}} Section
 * @typedef {string | Items | Section} Tree A design, with every scalar as it was written.
 * @typedef {{path: string[], text?: string, yaml?: string}} Change With neither text nor yaml, a removal.
 * @typedef {{message: string, line?: number, field?: string[]}} Problem
 * @typedef {{id: string, kind: string, title?: string}} Pack
 * @typedef {Pack & {annexes: Pack[], packs: Pack[]}} Code
 * @typedef {{key: string, title: string, type: string, pack?: string, clause?: string, unit?: string, choices?: string[],
 *   default?: string, one_of?: string, range?: boolean, item?: string, positional?: string[]}} Input
 * @typedef {{packs: Pack[], inputs: Input[]}} Form
 * @typedef {{key: string, title: string, choices: string[], meanings?: Record<string, string>, default?: string}} ProductOption
 * @typedef {{id: string, title: string, maker?: string, section: string, codes: string[], options: ProductOption[], variants: string[][]}} Product
 * @typedef {{id: string, title?: string, status: string, case: string, demand?: number, resistance?: number, unit?: string,
 *   utilisation?: number, reason?: string}} Check
 * @typedef {{code: string, annex?: string, verdict: string, utilisation: number, governing?: string, beyond_code?: string[],
 *   envelope: {checks: Check[]}, cases: {anchors: {x: number, y: number}[]}[]}} Result
 * @typedef {{verdict: string, checks: string, drawings: string, remarks: string, values: Record<string, string>}} Parts
 * @typedef {{parts: Parts, result: Result, cases: string[], case: string}} View
 * @typedef {{id: string, kind: string, title?: string, clause?: string, formula?: string, source?: string, pack: string,
 *   place: string, unit?: string, keys?: string[], reports?: string, definition?: string[], needs?: string[], feeds?: string[]}} Rule
 * @typedef {{name: string, title: string, code: string, design: string, picture: string}} Example
 * @typedef {{product: string, keys: {key: string, value: string}[], utilisation: number, governing?: string, reason?: string}} Candidate
 * @typedef {{section: string, replaced: string[], tried: number, passing: Candidate[], rejected: Candidate[]}} Selection
 * @typedef {{name: string, data: string}} TableFile Its data is in base64.
 * @typedef {{design: string, table?: TableFile, name?: string, code?: string, annex?: string, case?: string, rule?: string, units?: string, detail?: string, changes?: Change[]}} Request
 */

class Refusal extends Error {
  /** @param {Problem[]} problems */
  constructor(problems) {
    super(problems[0].message);
    this.problems = problems;
  }
}

/** @param {unknown} error @returns {Problem[]} */
export const problemsOf = (error) => (error instanceof Refusal ? error.problems : [{ message: String(error) }]);

/** @param {string} path @param {Request} [request] */
export async function send(path, request) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(request) };
  const response = await fetch(request?.table ? `${path}?table` : path, request && post).catch(() => {
    throw new Refusal([{ message: "The server does not answer. Is check serve still running?" }]);
  });
  if (!response.ok) throw new Refusal((await response.json()).problems);
  return response;
}

/** @template T @param {string} path @param {Request} [request] @returns {Promise<T>} */
export const call = async (path, request) => (await send(path, request)).json();

/**
 * Wraps a task so that one runs at a time, and one more follows if it was asked for meanwhile.
 * An old answer can then never overwrite a newer one.
 * @param {() => Promise<void>} task
 * @returns {() => Promise<void>} resolves once nothing is left to run
 */
export function oneAtATime(task) {
  /** @type {Promise<void> | undefined} */
  let running;
  let wanted = false;
  const drain = async () => {
    while (wanted) {
      wanted = false;
      await task();
    }
  };
  return () => {
    wanted = true;
    return (running ??= drain().finally(() => (running = undefined)));
  };
}
