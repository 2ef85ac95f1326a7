// @ts-check
/** @import {Change, Code, Example, Form, Product, View} from "./api.js" */
/** @import {Context} from "./form.js" */
import { call, oneAtATime, problemsOf, send } from "./api.js";
import { showComparison } from "./compare.js";
import { applyEdits, design, hasPendingEdits, replace, travel } from "./design.js";
import { ask, byId, inputById, make, selectById, showTab } from "./dom.js";
import { offerExamples } from "./examples.js";
import { missingKeys, showFallbacks, showProblems } from "./fields.js";
import { download, readText } from "./files.js";
import { buildForm, forgetFolds } from "./form.js";
import { chooseTrace, showRefusal, showReserve, showTrace, showView } from "./outcome.js";
import { showRules } from "./rules.js";
import { textOf, valueAt } from "./schema.js";
import { showSelection } from "./selection.js";
import { current, has, survivesReload } from "./store.js";
import { connectTable, readTable, tableOfRequest } from "./table.js";

/** @type {View | undefined} */
let view;
/** The table of loads is refused, or its reading has not been accepted. */
let awaitsTable = false;

/** @type {[Code[], Product[], Form]} */
const [codes, products, firstForm] = await Promise.all([call("api/codes"), call("api/products"), call("api/form", { design: "{}" })])
  .catch((error) => {
    showRefusal(problemsOf(error));
    throw error;
  });

/** @type {Context} */
const context = {
  tree: {}, form: firstForm, codes, products,
  anchors: () => view?.result.cases[0].anchors ?? [],
  type: (...changes) => edit(changes, changes[0].path.join(".")),
  reshape(...changes) {
    design.reshaped = true;
    edit(changes, "");
  },
  changeUnits,
  findProducts: () => openTab("select"),
};

/** @param {Change[]} changes @param {string} place */
function edit(changes, place) {
  design.changes.push(...changes);
  design.place = place;
  update();
}

const source = inputById("source");
const request = () => ({ design: design.text, name: design.name, case: selectById("case").value, ...tableOfRequest() });

const update = oneAtATime(async () => {
  document.body.ariaBusy = "true";
  await updateForm();
  inputById("undo").disabled = !has("past");
  inputById("redo").disabled = !has("future");
  const asked = request();
  let problems = await readTable(asked, context);
  awaitsTable = problems.length > 0;
  try {
    view = awaitsTable ? undefined : /** @type {View} */ (await call("page/view", asked));
  } catch (error) {
    [view, problems] = [undefined, problemsOf(error)];
  }
  if (view) showView(view);
  else showRefusal(problems);
  showProblems(view ? missingKeys(view.result) : problems);
  if (view) showFallbacks(view.parts.values);
  inputById("report").disabled = !view;
  updatePanel();
  document.body.ariaBusy = "false";
});

async function updateForm() {
  const reshaped = design.reshaped;
  design.reshaped = false;
  try {
    context.tree = await applyEdits();
  } catch (error) {
    // The fields would no longer show the design that is checked.
    const why = problemsOf(error)[0].message;
    byId("form").replaceChildren(make("p", { className: "note" }, `The form cannot show this design: ${why}. Mend it under YAML.`));
    design.reshaped = true;
    return showSource();
  }
  showSource();
  if (!reshaped) return;
  // A design whose packs cannot be found keeps the form that it had, and its problems say why.
  context.form = await /** @type {Promise<Form>} */ (call("api/form", request())).catch(() => context.form);
  if (hasPendingEdits()) {
    design.reshaped = true; // what was typed meanwhile is not in the tree yet
    return;
  }
  buildForm(context);
  showFallbacks({});
}

function showSource() {
  if (design.replacement === undefined && source.value !== design.text.replaceAll("\r\n", "\n")) source.value = design.text;
}

/** Some panels take seconds, so the verdict does not wait for them. */
const updatePanel = oneAtATime(async () => {
  const shown = (/** @type {string} */ id) => !byId(id).hidden;
  if (shown("rules")) await showRules(context.form, trace);
  if (shown("select") && awaitsTable) byId("candidates").replaceChildren();
  else if (shown("select")) await showSelection(products, { ...request(), case: "" }, takeProduct);
  if (view && shown("trace")) await showTrace(request(), view);
  if (view && shown("reserve")) await showReserve(request());
  if (view && shown("compare")) await showComparison(codes, request(), view.result);
});

/** @param {string} id */
function openTab(id) {
  showTab(id);
  updatePanel();
}

/** @param {string} id */
function trace(id) {
  chooseTrace(id);
  updatePanel();
}

/** @param {Change[]} changes */
function takeProduct(changes) {
  showTab("result");
  context.reshape(...changes);
}

/** @param {string} units */
async function changeUnits(units) {
  const isUS = (/** @type {string} */ text) => text.toLowerCase() === "us";
  const answer = isUS(units) === isUS(textOf(valueAt(context.tree, "units"))) ? "keep" : await ask("convert");
  if (answer === "keep") return context.reshape({ path: ["units"], text: units });
  await update();
  design.reshaped = true; // the field goes back, unless the conversion comes about
  try {
    if (answer === "convert") replace(design.name, /** @type {{design: string}} */ (await call("page/convert", { ...request(), units: units || "si" })).design);
    await update();
  } catch (error) {
    await update();
    showProblems(problemsOf(error).map(({ message }) => ({ field: ["units"], message: `Not converted: ${message}` })));
  }
}

/** @param {string} name @param {string} text */
function start(name, text) {
  replace(name, text);
  selectById("traced").replaceChildren();
  forgetFolds();
  update();
}

/** @param {"past" | "future"} side */
async function undo(side) {
  await update();
  travel(side);
  update();
}

const stem = () => design.name.replace(/\.\w+$/, "");

for (const tab of document.querySelectorAll("[data-tab]")) tab.addEventListener("click", () => openTab(tab.getAttribute("data-tab") ?? ""));
for (const id of ["traced", "other-code", "other-annex", "family"]) byId(id).onchange = updatePanel;
byId("search").oninput = updatePanel;
byId("case").onchange = update;
source.oninput = () => {
  replace(design.name, source.value, "source");
  update();
};
byId("checks").onclick = (event) => {
  const link = /** @type {Element} */ (event.target).closest("tr, li")?.querySelector("a");
  if (!link) return;
  event.preventDefault();
  trace(decodeURIComponent(link.hash.slice(1)));
};
byId("undo").onclick = () => undo("past");
byId("redo").onclick = () => undo("future");
addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase(), isOtherText = /** @type {Element} */ (event.target).matches?.("dialog *, #outcome input, textarea:not(#source)");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isOtherText || !["z", "y"].includes(key)) return;
  event.preventDefault();
  undo(key === "y" || event.shiftKey ? "future" : "past");
});
byId("new").onclick = () => offerExamples(start);
byId("open").onclick = () => byId("file").click();
byId("file").onchange = async () => {
  const file = inputById("file").files?.[0];
  if (file) start(file.name, await readText(file));
  inputById("file").value = "";
};
byId("save").onclick = async () => {
  await update();
  download(`${stem()}.yaml`, new Blob([design.text], { type: "application/yaml" }));
};
byId("report").onclick = async () => {
  await update();
  if (!view) return;
  await send("api/report", { ...request(), detail: selectById("detail").value })
    .then(async (response) => download(`${stem()}.html`, await response.blob()))
    .catch((error) => showRefusal(problemsOf(error)));
};
connectTable(context, update);
addEventListener("beforeunload", (event) => (survivesReload() ? undefined : event.preventDefault()));

const kept = current();
if (kept) start(kept.name, kept.text);
else await /** @type {Promise<Example>} */ (call("page/first")).then((first) => start(first.name, first.design));
