// @ts-check
// A table of loads stands in for the design's own. No result is shown until the user has seen how it is read,
// and none once that reading has changed.
/** @import {Problem, Request, TableFile} from "./api.js" */
/** @import {Context} from "./form.js" */
/** @import {Reading} from "./reading.js" */
import { call, problemsOf } from "./api.js";
import { button, byId, dialogById, inputById, make } from "./dom.js";
import { showReading } from "./reading.js";
import { connectSettings, showSettings } from "./tablesettings.js";

/** The server's limit, less what base64 adds. */
const maxSize = 11 << 20;

/** @type {TableFile | undefined} */
let table;
/** The reading as it is now, and as the user accepted it. */
let current = "", accepted = "";

/** What a request needs to be for the table's loads. */
export const tableOfRequest = () => (table ? { table } : {});

/** @param {Context} context @param {() => Promise<void>} update */
export function connectTable(context, update) {
  const dialog = dialogById("table"), pasted = inputById("table-text"), file = inputById("table-file");
  /** @param {string} name @param {Blob} content */
  const take = async (name, content) => {
    if (content.size > maxSize) return showReading(undefined, [{ message: `${name} is larger than the page's limit of 11 MB; check it on the command line.` }]);
    document.body.ariaBusy = "true";
    [table, accepted] = [content.size > 0 || name !== "pasted" ? { name, data: await base64(content) } : undefined, ""];
    await update();
  };
  byId("loads").onclick = () => dialog.showModal();
  byId("table-open").onclick = () => file.click();
  file.onchange = async () => {
    const chosen = file.files?.[0];
    pasted.value = "";
    if (chosen) await take(chosen.name, chosen);
    file.value = "";
  };
  pasted.oninput = () => take("pasted", new Blob([pasted.value]));
  byId("table-accept").onclick = () => {
    accepted = current;
    dialog.close();
    update();
  };
  byId("table-remove").onclick = () => {
    [table, pasted.value] = [undefined, ""];
    dialog.close();
    update();
  };
  connectSettings(context);
}

/** @param {Blob} content @returns {Promise<string>} */
const base64 = (content) => new Promise((resolve, reject) => {
  const reader = new FileReader();
  reader.onload = () => resolve(String(reader.result).replace(/^[^]*;base64,|^data:$/, ""));
  reader.onerror = () => reject(reader.error);
  reader.readAsDataURL(content);
});

/**
 * Reads any table for the design as it is now, and returns what stands in the way of a result.
 * @param {Request} request @param {Context} context @returns {Promise<Problem[]>}
 */
export async function readTable(request, context) {
  const banner = byId("table-banner"), name = request.table?.name;
  /** @type {Reading | undefined} */
  let reading;
  /** @type {Problem[]} */
  let problems = [];
  try {
    if (name !== undefined) reading = /** @type {Reading} */ (await call("api/table", request));
    problems = reading?.problems ?? [];
  } catch (error) {
    problems = problemsOf(error);
  }
  const isRead = reading !== undefined && problems.length === 0;
  current = isRead ? JSON.stringify([reading?.hash, reading?.mapping, reading?.notes]) : "";
  showReading(reading, problems);
  showSettings(context, reading);
  inputById("table-accept").disabled = !isRead;
  byId("table-remove").hidden = banner.hidden = name === undefined;
  if (name === undefined) return [];
  const count = isRead ? `${reading?.cases} load case${reading?.cases === 1 ? "" : "s"}` : "The loads";
  banner.replaceChildren(`${count} from `, make("b", {}, name === "pasted" ? "the pasted table" : name), ", in place of the design's own. ",
    button("How it is read…", () => dialogById("table").showModal(), "link"));
  if (!reading) return problems;
  if (!isRead) return [{ message: "The table of loads cannot be read as it is. Open “How it is read”." }];
  return current === accepted ? [] : [{ message: "Look at how the table of loads is read, and accept it. Open “How it is read”." }];
}
