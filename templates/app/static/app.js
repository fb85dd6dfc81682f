// The page works without this file, except for dropping. It sends files in batches, and follows a command.
"use strict";
const BATCH_BYTES = 64 << 20, BATCH_FILES = 2000;

async function filesUnder(entry) {
  if (entry.isFile) return [[await new Promise((done, fail) => entry.file(done, fail)), entry.fullPath.slice(1)]];
  const reader = entry.createReader(), found = [];
  for (let some; (some = await new Promise((done, fail) => reader.readEntries(done, fail))).length; )
    for (const own of some) found.push(...await filesUnder(own));
  return found;
}

function batches(files, areOneWhole) {
  const all = [[]];
  let bytes = 0;
  for (const pair of files) {
    const last = all.at(-1), isFull = bytes + pair[0].size > BATCH_BYTES || last.length >= BATCH_FILES;
    if (last.length && isFull && !areOneWhole) { all.push([]); bytes = 0; }
    all.at(-1).push(pair);
    bytes += pair[0].size;
  }
  return all;
}

async function send(form, gathering) {
  const status = form.querySelector(".status"), kind = form.elements.kind;
  status.textContent = form.dataset.sending;
  try {
    for (const batch of batches(await gathering, !kind)) {
      const body = new FormData();
      if (kind) body.append("kind", kind.value);
      for (const [file, path] of batch) body.append("files", file, path);
      const answer = await fetch(form.action, {method: "POST", body, redirect: "manual"});
      if (answer.type !== "opaqueredirect") {
        const page = new DOMParser().parseFromString(await answer.text(), "text/html");
        status.textContent = page.querySelector("[role=alert]").textContent;
        return;
      }
    }
    location.reload();
  } catch {
    status.textContent = form.dataset.failed;
  }
}

for (const form of document.querySelectorAll("form.drop")) {
  form.addEventListener("change", ({target}) => {
    if (target.files?.length) send(form, [...target.files].map(own => [own, own.webkitRelativePath || own.name]));
  });
  form.addEventListener("dragover", () => form.classList.add("over"));
  form.addEventListener("dragleave", () => form.classList.remove("over"));
}

// A file that misses the box would replace the page, so the whole page takes it.
addEventListener("dragover", event => event.preventDefault());
addEventListener("drop", event => {
  event.preventDefault();
  const form = document.querySelector("form.drop"), items = [...event.dataTransfer.items].filter(own => own.kind === "file");
  if (!form || !items.length) return;
  form.classList.remove("over");
  const found = items.map(own => {
    const entry = own.webkitGetAsEntry(), file = own.getAsFile();
    return entry ? filesUnder(entry) : [[file, file.name]];
  });
  send(form, Promise.all(found).then(lists => lists.flat()));
});

const settings = document.querySelector("form.settings");
let isUnsaved = false;
settings?.addEventListener("input", () => { isUnsaved = true; });
settings?.addEventListener("submit", () => { isUnsaved = false; });
addEventListener("beforeunload", event => { if (isUnsaved) event.preventDefault(); });

// Only the line of progress changes, so that the keyboard's focus stays on Cancel.
async function follow(line) {
  try {
    const page = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
    line.replaceChildren(...page.querySelector("[data-polls]").childNodes);
    setTimeout(follow, 700, line);
  } catch {
    location.reload();
  }
}
const live = document.querySelector("[data-polls]");
if (live) setTimeout(follow, 700, live);
