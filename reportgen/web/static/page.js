// What all pages need. The server does all the calculating and wording; these scripts only carry it to and fro.
"use strict";

const byId = (id) => document.getElementById(id);

/** Fetches, and throws an Error whose message can be shown. */
async function ask(address, options = {}) {
  const offline = document.body.dataset.offline;
  const response = await fetch(address, options).catch(() => Promise.reject(new Error(offline)));
  if (!response.ok) throw new Error(response.status === 403 ? offline : await response.text());
  return response;
}

function panel(rating, text) {
  return Object.assign(document.createElement("p"), { className: `panel ${rating}`, textContent: text });
}

function postJson(address, body, options = {}) {
  return ask(address, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), ...options });
}

/** Shows a bar in `place` until the work is done, and then its failure, if any. */
async function busy(place, work) {
  place.querySelector(":scope > .failure")?.remove();
  const bar = place.appendChild(document.createElement("progress"));
  try {
    return await work();
  } catch (error) {
    const failure = place.appendChild(panel("fail failure", error.message));
    failure.role = "alert";
    failure.scrollIntoView({ block: "nearest" });
  } finally {
    bar.remove();
  }
}

function valuesIn(group) {
  return Object.fromEntries([...group.querySelectorAll("[name]")].map((control) => [control.name, control.value]));
}

// Such a button sends the controls of its group, and the answer names the page to go on with, or has something to see first.
addEventListener("click", (event) => {
  const button = event.target.closest("[data-post]");
  const group = button?.closest("[data-group]");
  if (!group || group.querySelector(":scope > progress")) return;
  busy(group, async () => {
    const answer = await (await postJson(button.dataset.post, valuesIn(group))).json();
    if (answer.first) group.querySelector(".first").innerHTML = answer.first;
    else leaveFor(answer.go, group);
  });
});

/** Hands over the files that are chosen with a control. */
function onFiles(chooser, take) {
  chooser?.addEventListener("input", (event) => {
    event.stopPropagation();
    take([...chooser.files]);
    chooser.value = "";
  });
}

/** Hands over the files that are dropped anywhere on the page. */
function onDrop(take) {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files], event.target);
  });
}

function send(file, address) {
  return ask(`${address}&name=${encodeURIComponent(file.name)}`, { method: "POST", body: file });
}

/** A parts list. What is of another type is not even sent. */
function upload(file, chooser) {
  return busy(chooser.closest("[data-group]"), async () => {
    const body = isAccepted(file, chooser) ? file : new File([], file.name);
    leaveFor((await (await send(body, chooser.dataset.address)).json()).go);
  });
}

const isAccepted = (file, chooser) => chooser.accept.split(",").some((suffix) => file.name.toLowerCase().endsWith(suffix));

const savedTexts = new Map();

function typedControls() {
  return [...savedTexts.keys()].filter((control) => control.value !== savedTexts.get(control));
}

/** What is typed and not saved is asked about on leaving, and goes along to the page in the other language. */
function keepTypedControls() {
  for (const control of document.querySelectorAll("[data-group] [name][id]")) savedTexts.set(control, control.value);
  for (const [id, value] of JSON.parse(sessionStorage.typed ?? "[]")) {
    Object.assign(byId(id) ?? {}, { value }).dispatchEvent?.(new Event("input", { bubbles: true }));
  }
  delete sessionStorage.typed;
  addEventListener("beforeunload", (event) => typedControls().length && event.preventDefault());
  for (const link of document.querySelectorAll("a[hreflang]")) {
    link.addEventListener("click", () => {
      sessionStorage.typed = JSON.stringify(typedControls().map((control) => [control.id, control.value]));
      savedTexts.clear();
    });
  }
}

/** Asks first only if that would lose what is typed outside the group that has just been saved. */
function leaveFor(address, group) {
  for (const control of group?.querySelectorAll("[name][id]") ?? []) savedTexts.delete(control);
  location.assign(address);
}

/** Calls `look` now and then while the page can be seen, and at once when the person comes back. Returns a way to look now. */
function watch(look, milliseconds) {
  let looking = false;
  async function once() {
    if (looking || document.hidden) return;
    looking = true;
    await look().finally(() => (looking = false));
  }
  setInterval(once, milliseconds);
  addEventListener("focus", once);
  addEventListener("pageshow", (event) => event.persisted && once());
  document.addEventListener("visibilitychange", once);
  return once;
}

/** Gives an element new content, and keeps what stays in place: the focus, the caret and the undo history. */
function fill(element, html, takesNewText = () => false) {
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  mergeChildren(element, fresh.content, takesNewText);
}

function mergeChildren(parent, wanted, takesNewText) {
  const key = (node) => `${node.nodeName} ${node.id ?? ""}`;
  const spare = new Map();
  for (const node of parent.children) spare.set(key(node), [...(spare.get(key(node)) ?? []), node]);
  for (const node of [...parent.childNodes]) if (!node.attributes) node.remove();
  const pairs = [...wanted.childNodes].map((node) => [spare.get(key(node))?.shift(), node]);
  for (const node of [...spare.values()].flat()) node.remove();
  let next = parent.firstChild;
  for (const [old, node] of pairs) {
    if (old) merge(old, node, takesNewText);
    if (old === next && old) next = next.nextSibling;
    else parent.insertBefore(old ?? node, next);
  }
}

function merge(old, node, takesNewText) {
  if (old.isEqualNode(node) && !old.closest("form")) return;
  const isControl = old.matches("input:not([type=file]), select, textarea");
  const text = isControl && (takesNewText(old) || old.type === "hidden" ? node.value : old.value);
  for (const { name } of [...old.attributes]) {
    if (!node.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  }
  for (const { name, value } of node.attributes) {
    // What the person has folded stays folded, until there is a new reason to open it.
    if (old.getAttribute(name) !== value && !(name === "open" && old.wasOpened)) old.setAttribute(name, value);
  }
  old.wasOpened = node.hasAttribute("open") && !node.querySelector("[aria-invalid]");
  if (old.nodeName === "svg") old.replaceChildren(...node.childNodes);
  else if (!isControl) mergeChildren(old, node, takesNewText);
  else if (old.innerHTML !== node.innerHTML) old.replaceChildren(...node.childNodes);
  if (isControl && old.value !== text) old.value = text;
}
