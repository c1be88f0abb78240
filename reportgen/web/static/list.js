// A list's page: takes the list again, and is loaded anew when a file changes, unless something is typed here.
"use strict";

const main = document.querySelector("main");
const chooser = byId("list");

onFiles(chooser, ([file]) => upload(file, chooser));
onDrop(([file]) => upload(file, chooser));

const look = watch(async () => {
  const address = `${main.dataset.address}&version=${main.dataset.version}`;
  const answer = await ask(address).then((response) => response.json(), () => null);
  main.classList.toggle("stale", answer?.version !== main.dataset.version);
  if (answer && !answer.version) {
    if (main.querySelector(".unfinished")) main.querySelector(".unfinished").outerHTML = answer.table;
    setTimeout(look); // the server goes on rating when it is asked
  } else if (answer?.table && !typedControls().length && !main.querySelector("[data-group] > progress")) location.reload();
}, 2000);
if (!main.dataset.version) look();
keepTypedControls();
