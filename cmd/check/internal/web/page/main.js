// @ts-check
/** @import {Change, Code, Form, Problem, Product, Tree, View} from "./api.js" */
/** @import {Context} from "./form.js" */
import { call, oneAtATime, problemsOf, send } from "./api.js";
import { showComparison } from "./compare.js";
import { byId, download, inputById, make, selectById, showTab } from "./dom.js";
import { missingKeys, showFallbacks, showProblems } from "./fields.js";
import { buildForm, forgetFolds } from "./form.js";
import { chooseTrace, showRefusal, showTrace, showView } from "./outcome.js";
import { showRules } from "./rules.js";

/** The YAML text is the design. The form only asks the server to change values in it, so no key is lost. */
const design = {
  name: "design.yaml",
  /** A text that replaces the design at the next update. @type {string | undefined} */
  replacement: undefined,
  text: "",
  /** @type {Change[]} */
  changes: [],
  reshaped: true,
  unsaved: false,
  /** @type {View | undefined} */
  view: undefined,
};

/** @type {[Code[], Product[], {name: string, title: string, design: string}[], Form]} */
const [codes, products, examples, firstForm] = await Promise.all([
  call("api/codes"), call("api/products"), call("api/examples"), call("api/form", { design: "{}" }),
]).catch((error) => {
  showRefusal(problemsOf(error));
  throw error;
});

/** @type {Context} */
const context = {
  tree: {}, form: firstForm, codes, products,
  anchors: () => design.view?.result.cases[0].anchors ?? [],
  type(...changes) {
    design.changes.push(...changes);
    design.unsaved = true;
    update();
  },
  reshape(...changes) {
    design.reshaped = true;
    context.type(...changes);
  },
};

const source = inputById("source");
const request = () => ({ design: design.text, name: design.name, case: selectById("case").value });

const update = oneAtATime(async () => {
  document.body.ariaBusy = "true";
  await applyChanges();
  /** @type {Problem[]} */
  let problems = [];
  try {
    showView((design.view = /** @type {View} */ (await call("page/view", request()))));
  } catch (error) {
    design.view = undefined;
    showRefusal((problems = problemsOf(error)));
  }
  showProblems(design.view ? missingKeys(design.view.result) : problems);
  if (design.view) showFallbacks(design.view.parts.values);
  inputById("report").disabled = !design.view;
  await updatePanel();
  document.body.ariaBusy = "false";
});

async function applyChanges() {
  const changes = design.changes.splice(0), reshaped = design.reshaped;
  design.text = design.replacement ?? design.text;
  design.replacement = undefined;
  design.reshaped = false;
  try {
    /** @type {{design: string, tree: Tree}} */
    const edited = await call("page/edit", { design: design.text, changes });
    design.text = edited.design;
    context.tree = edited.tree;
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
  if (design.changes.length > 0 || design.replacement !== undefined) {
    design.reshaped = true; // what was typed meanwhile is not in the tree yet
    return;
  }
  buildForm(context);
  showFallbacks({});
}

function showSource() {
  if (design.replacement === undefined && source.value !== design.text.replaceAll("\r\n", "\n")) source.value = design.text;
}

const updatePanel = oneAtATime(async () => {
  if (!byId("rules").hidden) await showRules(context.form, trace);
  if (design.view && !byId("trace").hidden) await showTrace(request(), design.view);
  if (design.view && !byId("compare").hidden) await showComparison(codes, request(), design.view.result);
});

/** @param {string} id */
function trace(id) {
  chooseTrace(id);
  updatePanel();
}

/** @param {string} name @param {string} text @param {Change[]} changes */
function start(name, text, changes = []) {
  if (design.unsaved && !confirm("Discard the changes that are not saved?")) return;
  Object.assign(design, { name, replacement: text, changes, reshaped: true, unsaved: false });
  selectById("traced").replaceChildren();
  forgetFolds();
  update();
}

/** A fixture's expected results would not outlive the first change. @param {{name: string, design: string}} example */
const startFrom = (example) => start(example.name.replace(/.*\//, ""), example.design, [{ path: ["expect"] }]);

function offerExamples() {
  const select = selectById("examples");
  select.append(new Option("Start from an example…", ""));
  for (const [folder, group] of Map.groupBy(examples, ({ name }) => (name.includes("/") ? name.split("/")[0] : "published examples"))) {
    select.append(make("optgroup", { label: folder }, ...group.map(({ name, title }) => new Option(title, name))));
  }
  select.onchange = () => {
    const example = examples.find(({ name }) => name === select.value);
    select.value = "";
    if (example) startFrom(example);
  };
}

/** Reads a file in UTF-8, or in UTF-16 as some editors on Windows write it. @param {File} file */
async function readText(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
}

const stem = () => design.name.replace(/\.\w+$/, "");

for (const tab of document.querySelectorAll("[data-tab]")) {
  tab.addEventListener("click", () => {
    showTab(tab.getAttribute("data-tab") ?? "");
    updatePanel();
  });
}
for (const id of ["traced", "other-code", "other-annex"]) byId(id).onchange = updatePanel;
byId("search").oninput = updatePanel;
byId("case").onchange = update;
source.oninput = () => {
  design.replacement = source.value;
  context.reshape();
};
byId("checks").onclick = (event) => {
  const link = /** @type {Element} */ (event.target).closest("tr, li")?.querySelector("a");
  event.preventDefault();
  if (link) trace(decodeURIComponent(link.hash.slice(1)));
};
byId("open").onclick = () => byId("file").click();
byId("file").onchange = async () => {
  const file = inputById("file").files?.[0];
  if (file) start(file.name, await readText(file));
  inputById("file").value = "";
};
byId("save").onclick = async () => {
  await update();
  download(`${stem()}.yaml`, new Blob([design.text], { type: "application/yaml" }));
  design.unsaved = false;
};
byId("report").onclick = async () => {
  await update();
  await send("api/report", request())
    .then(async (response) => download(`${stem()}.html`, await response.blob()))
    .catch((error) => showRefusal(problemsOf(error)));
};
addEventListener("beforeunload", (event) => design.unsaved && event.preventDefault());

offerExamples();
startFrom(examples.find(({ name }) => name === "catalog/hy200r-moment.yaml") ?? examples[0]);
