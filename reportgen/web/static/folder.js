// The folder's page: keeps the table fresh, follows the dossier, and hands a dropped report over.
"use strict";

const parts = byId("parts");
const chooser = byId("report");
let onTrial = null; // the machine whose variables are changed but not saved

const refresh = watch(async () => {
  if (onTrial) return tryOut.latest && tryOut(onTrial);
  // A slow answer means that many parts are being rated again, so their old ratings go.
  const slow = setTimeout(() => parts.querySelector("table") && parts.classList.add("stale"), 700);
  try {
    const answer = await (await ask(`${parts.dataset.address}&version=${parts.dataset.version}`)).json();
    if (onTrial) return clearTimeout(slow);
    parts.dataset.version = answer.version;
    if (answer.table) parts.innerHTML = answer.table;
    if (!answer.version) setTimeout(refresh); // the server goes on rating when it is asked
  } catch (error) {
    parts.dataset.version = "";
    parts.replaceChildren(panel("none", error.message));
  }
  clearTimeout(slow);
  parts.classList.remove("stale");
}, 2000);
if (!parts.dataset.version) refresh();

const built = byId("build").dataset.address;
const follow = watch(async () => {
  try {
    const answer = await (await ask(built)).json();
    if (answer.html !== follow.shown) fill(byId("dossier"), (follow.shown = answer.html));
    if (["rating", "writing"].includes(answer.stage)) setTimeout(follow, 250);
  } catch {
    follow.shown = "";
    byId("dossier").replaceChildren(); // the table's place says why
  }
}, 2000);

async function build(earlier) {
  const start = async () => (earlier ? send(await onlyPdf(earlier), built) : ask(built, { method: "POST" }));
  follow.shown = "";
  byId("dossier").replaceChildren();
  await busy(byId("build").parentNode, start);
  follow();
}
byId("build").addEventListener("click", () => build());
onFiles(byId("earlier"), ([file]) => build(file));

/** What is no PDF is not even sent: it might be a signing key. */
async function onlyPdf(file) {
  if (!(await file.slice(0, 1024).text()).includes("%PDF-")) throw new Error(`${file.name}: ${chooser.dataset.notPdf}`);
  if (file.size > chooser.dataset.most) throw new Error(`${file.name}: ${chooser.dataset.tooLarge}`);
  return file;
}

async function verify(files) {
  byId("verified").replaceChildren();
  for (const file of files) {
    const place = byId("verified").appendChild(document.createElement("div"));
    await busy(place, async () => {
      const answer = await send(await onlyPdf(file), chooser.dataset.address);
      place.insertAdjacentHTML("afterbegin", await answer.text());
    });
    place.scrollIntoView({ block: "nearest" });
  }
}
onFiles(chooser, verify);
onFiles(byId("list"), ([file]) => upload(file, byId("list")));
onDrop((files) => (isAccepted(files[0], byId("list")) ? upload(files[0], byId("list")) : verify(files)));

/** While a machine's variable is changed, the table is the one that saving would lead to. One machine at a time. */
async function tryOut(machine) {
  const mine = (tryOut.latest = Symbol());
  try {
    const answer = await (await postJson(machine.dataset.address, valuesIn(machine))).json();
    if (mine !== tryOut.latest) return;
    fill(machine, answer.panel);
    onTrial = answer.table ? machine : null;
    for (const other of document.querySelectorAll(".machine")) other.inert = onTrial && other !== machine;
    parts.dataset.version = "";
    if (!onTrial) return refresh();
    parts.innerHTML = answer.table;
    if (answer.unfinished) tryOut(machine);
  } catch (error) {
    if (mine !== tryOut.latest) return;
    parts.replaceChildren(panel("none", error.message));
  }
  parts.classList.remove("stale");
}
for (const machine of document.querySelectorAll(".machine")) {
  const changed = () => {
    [onTrial, tryOut.latest] = [machine, null];
    parts.classList.add("stale");
    machine.querySelector(".tried").replaceChildren();
    clearTimeout(machine.pause);
    machine.pause = setTimeout(tryOut, 150, machine);
  };
  machine.addEventListener("input", changed);
  machine.addEventListener("click", (event) => {
    if (!event.target.matches(".reset")) return;
    for (const control of typedControls()) control.value = savedTexts.get(control);
    changed();
  });
}
keepTypedControls();
