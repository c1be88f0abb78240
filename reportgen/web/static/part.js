// A part's page: sends the form's texts with each change, and shows only the answer to the latest one.
"use strict";

const page = byId("part");
const form = byId("fields");
let version = page.dataset.version;
let latest = 0; // the number of the last request; an answer to an earlier one is dropped
let settled = true; // what is shown belongs to what is typed
let unsaved = false;
let acting = null; // a click's request, which later requests wait for
let shown = {}; // the pieces as they were last filled in
let pause;
const typedMeanwhile = new Set();

function textsNow() {
  const controls = [...form.querySelectorAll("[data-path], [name]:not([readonly], [disabled])")];
  return Object.fromEntries(controls.map((control) => [control.dataset.path ?? control.name, control.value]));
}

function post(address, action, texts = textsNow()) {
  return postJson(address, { texts, version, action }, { signal: AbortSignal.timeout(action ? 120_000 : 30_000) });
}

/** Takes the verdict down. */
function withdraw(reason) {
  latest += 1;
  settled = false;
  shown = {};
  const standing = byId("verdict").offsetHeight;
  byId("verdict").replaceChildren(panel("none", reason));
  byId("verdict").firstChild.style.minHeight = `${standing}px`; // so that the page does not jump
  byId("verdict").ariaBusy = reason === page.dataset.working;
  page.classList.add("stale");
}

function fail(error) {
  withdraw(error.message);
  byId("findings").replaceChildren();
}

/** The address says which part this is, also once it has been saved under a new name or has moved in its file. */
function moveTo(address) {
  history.replaceState(null, "", address);
  for (const link of document.querySelectorAll("a[hreflang]")) {
    const translated = new URL(location.href);
    translated.searchParams.set("language", link.hreflang);
    link.href = translated;
  }
}

function show(answer) {
  version = answer.version;
  unsaved = answer.changed;
  if (answer.address !== location.pathname + location.search) moveTo(answer.address);
  const differs = Object.entries(answer.pieces).some(([id, html]) => id !== "heading" && html !== shown[id]);
  if (differs && shown.findings) byId("preview").close();
  for (const [id, html] of Object.entries(answer.pieces)) {
    if (html !== shown[id] || answer.refilled) {
      fill(byId(id), html, (control) => answer.refilled && !typedMeanwhile.has(control));
    }
  }
  shown = answer.pieces;
  settled = true;
  document.title = `${page.querySelector("h1").textContent} – reportgen`;
  byId("verdict").ariaBusy = false;
  page.classList.remove("stale");
  if (answer.notice) byId("notice").textContent = answer.notice;
  if (answer.unfinished) pause = setTimeout(rate); // the server goes on rating when it is asked
  if (differs) for (const offers of document.querySelectorAll(".offers")) offer(offers);
}

async function rate() {
  while (acting) await acting;
  const mine = ++latest;
  typedMeanwhile.clear();
  try {
    const answer = await (await post(location.href, "")).json();
    if (mine === latest) show(answer);
  } catch (error) {
    if (mine === latest) fail(error);
  }
}

async function act(action, texts) {
  clearTimeout(pause);
  latest += 1;
  typedMeanwhile.clear();
  byId("notice").textContent = byId("failure").textContent = "";
  if (!["save", "preview", "download"].includes(action)) withdraw(page.dataset.working);
  const slow = setTimeout(() => (byId("waiting").hidden = false), 400);
  try {
    const answer = await (await post(location.href, action, texts)).json();
    if (answer.go) return location.assign(answer.go);
    const overtaken = typedMeanwhile.size > 0;
    show(answer);
    byId("failure").textContent = answer.failure;
    if (overtaken) return changed();
    if (answer.report && action === "download") download(answer.report);
    if (answer.report && action === "preview") preview(answer.report);
    if (answer.focus) reveal(answer.focus);
    if (action.startsWith("add:")) byId(action.slice(4)).querySelector("fieldset:last-of-type [name]")?.focus();
    if (action.startsWith("remove:")) byId(action.slice(7).split("[")[0])?.focus();
  } catch (error) {
    fail(error);
  } finally {
    clearTimeout(slow);
    byId("waiting").hidden = true;
  }
}

function click(action, texts) {
  const mine = Promise.resolve(acting).then(() => act(action, texts)).then(() => acting === mine && (acting = null));
  acting = mine;
}

function changed() {
  unsaved = true;
  withdraw(page.dataset.working);
  clearTimeout(pause);
  pause = setTimeout(rate, 40);
}

async function offer(offers) {
  const list = offers.lastElementChild;
  const mine = (offers.asked = Symbol());
  list.replaceChildren(page.dataset.working, document.createElement("progress"));
  await new Promise((resume) => setTimeout(resume, 250)); // the verdict comes first while someone is typing
  if (!offers.open || mine !== offers.asked) return;
  try {
    const html = await (await post(`/part/offers${location.search}`, offers.dataset.kind)).text();
    if (mine === offers.asked) fill(list, html);
  } catch (error) {
    if (mine === offers.asked) list.replaceChildren(error.message);
  }
}

function reveal(id) {
  const control = byId(id);
  if (control?.closest("details")) control.closest("details").open = true;
  control?.focus();
}

function download(address) {
  Object.assign(document.createElement("a"), { href: `${address}&download`, download: "" }).click();
}

function preview(address) {
  const frame = byId("preview").querySelector("iframe");
  const fresh = frame.cloneNode();
  fresh.src = `${address}#navpanes=0`; // in a new frame, so that the Back button does not step through previews
  frame.replaceWith(fresh);
  byId("preview").showModal();
}

/** A load history is stored beside the spec, and its control then names it. */
function takeHistory(file, path) {
  byId("failure").textContent = "";
  busy(byId(path)?.parentNode ?? form, async () => {
    const body = /\.(p12|pfx|pem|key)$/i.test(file.name) ? new File([], file.name) : file;
    byId(path).value = (await (await send(body, `/part/history${location.search}`)).json()).file;
    reveal(path);
    byId(path).dispatchEvent(new Event("input", { bubbles: true }));
  });
}
onDrop(([file], target) => {
  const chooser = (target.closest("fieldset") ?? form).querySelector("[data-history]");
  if (chooser) takeHistory(file, chooser.dataset.history);
});

form.addEventListener("input", (event) => {
  if (event.target.dataset.history) {
    takeHistory(event.target.files[0], event.target.dataset.history);
    event.target.value = "";
  }
  if (!event.target.name) return;
  // A choice may give other controls new texts, so its answer must not be dropped for a later one.
  if (event.target.matches("select") && !acting) return click("");
  typedMeanwhile.add(event.target);
  byId("notice").textContent = byId("failure").textContent = "";
  changed();
});
form.addEventListener("submit", (event) => event.preventDefault());
page.addEventListener("click", (event) => {
  const link = event.target.closest(".side a[href^='#']:not(.down)");
  if (link) {
    event.preventDefault();
    reveal(link.getAttribute("href").slice(1));
  }
  const button = event.target.closest("[data-action]");
  if (!button || (!settled && button.closest(".results"))) return;
  // After the first click of a double one, another case or remedy stands under the pointer.
  if (event.detail > 1 && button.matches(".remove, .side *")) return;
  if (button.closest(".side")) byId("verdict").focus({ preventScroll: true }); // the button is about to go
  click(button.dataset.action + (byId(button.dataset.with)?.value ?? ""));
});
page.addEventListener("keydown", (event) => {
  if (event.key === "Enter") page.querySelector(`[data-with="${CSS.escape(event.target.id)}"]`)?.click();
});
byId("close").addEventListener("click", () => byId("preview").close());
for (const offers of document.querySelectorAll(".offers")) offers.addEventListener("toggle", () => offer(offers));
addEventListener("keydown", (event) => {
  if (event.key.toLowerCase() === "s" && (event.ctrlKey || event.metaKey) && byId("save")) {
    event.preventDefault();
    click("save");
  }
});
addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

// What is typed goes along to the page in the other language.
for (const link of document.querySelectorAll("a[hreflang]")) {
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    await acting;
    sessionStorage.resumed = JSON.stringify({ texts: textsNow(), version, address: link.href });
    unsaved = false;
    location.replace(link.href);
  });
}
const resumed = JSON.parse(sessionStorage.resumed ?? "{}");
delete sessionStorage.resumed;
if (resumed.address === location.href) {
  version = resumed.version;
  click("resume", resumed.texts);
} else moveTo(page.dataset.address);

// The file, or one that it inherits from, may change on the disk.
watch(async () => {
  if (!acting && (settled || byId("verdict").ariaBusy === "false")) await rate();
}, 1000);
