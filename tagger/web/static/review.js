// The keys of the review page. The server draws each row, and sends the next only once the file is saved.
"use strict";

const SAVING = ["decide", "keep", "undo", "accept-rest"];
const token = document.querySelector("meta[name=token]").content;
const [problem, typing, typed, dialog, least, howMany] =
  ["problem", "typing", "typed", "rest", "least", "how-many"].map((id) => document.getElementById(id));

let state; // What row.html says of the row on show.
let queue = Promise.resolve();
let failures = 0;
let isEdited = false;

function show(parts) {
  state = JSON.parse(parts.getElementById("state").value);
  for (const id of ["progress", "card", "last", "details"]) {
    document.getElementById(id).replaceChildren(...parts.getElementById(id).childNodes);
  }
  typing.hidden = state.row === null;
  if (document.activeElement === typed && !isEdited) offerHeading();
}

function offerHeading() {
  typed.value = state.heading;
  typed.select();
}

function complain(message, canReread = false) {
  problem.firstElementChild.textContent = message;
  problem.lastElementChild.hidden = !canReread;
  problem.hidden = false;
}

async function ask(action, fields) {
  const response = await fetch(`/${action}`, {
    method: "POST",
    headers: { "Content-Type": "application/json", "X-Token": token },
    body: JSON.stringify({ reading: state.reading, row: state.row, ...fields }),
  }).catch(() => {
    throw new Error("Not saved: the server has stopped. Your earlier decisions are in the file. " +
      "Run tagger review again to go on.");
  });
  const answer = await response.json().catch(() => ({ error: response.statusText }));
  if (answer.html) show(new DOMParser().parseFromString(answer.html, "text/html"));
  if (response.ok) return answer;
  const outcome = SAVING.includes(action) ? "Not saved" : "That did not work";
  throw Object.assign(new Error(`${outcome}: ${answer.error}.`), { answer });
}

async function send(action, fields = {}) {
  await ask(action, fields);
  problem.hidden = true;
}

// Keys pressed during a save wait their turn. After a failure they are dropped, as they were meant for later rows.
function inTurn(step) {
  const failuresBefore = failures;
  queue = queue.then(() => failures === failuresBefore && step()).catch((error) => {
    failures += 1;
    complain(error.message, error.answer?.changed);
  });
}

function decide(heading) {
  return heading && state.row !== null && send("decide", { heading });
}

function enterUnder(first, last = null) {
  return first !== undefined && send("enter-under", { first, last });
}

function clickWord(word, extend) {
  const [first, last] = state.entry;
  if (extend && first !== undefined) return enterUnder(Math.min(first, word), Math.max(first, word));
  return enterUnder(word, word === first && last > first ? word : null);
}

function moveEntry(rightwards, extend) {
  const forwards = rightwards !== (state.direction === "rtl");
  const words = forwards ? state.words : [...state.words].reverse();
  const after = (word) => words[words.indexOf(word) + 1];
  const [first, last] = state.entry;
  if (!extend || first === undefined) return enterUnder(after(first));
  return after(last) >= first && enterUnder(first, after(last));
}

function countRest() {
  if (!least.checkValidity()) return void (howMany.value = "Give a number from 0 to 1.");
  inTurn(async () => {
    const { rows, warned } = await ask("count", { least: least.valueAsNumber });
    howMany.value = `That is ${rows.toLocaleString("en")} ${rows === 1 ? "row" : "rows"}` +
      (warned ? `, ${warned.toLocaleString("en")} with a warning` : "") + ". One undo takes them all back.";
  });
}

const STEPS = {
  Enter: () => state.row !== null && (state.heading ? decide(state.heading) : send("skip")),
  k: () => state.existing && send("keep"),
  s: () => send("skip"),
  u: () => send("undo"),
  r: () => !problem.hidden && !problem.lastElementChild.hidden && send("reread"),
  Escape: () => state.entry.length && send("show"),
  ArrowLeft: (shift) => moveEntry(false, shift),
  ArrowRight: (shift) => moveEntry(true, shift),
};
for (let n = 1; n <= 9; n++) STEPS[n] = () => decide(state.alternatives[n - 1]);

// These two move the focus at once, so that what is typed next is not taken for commands.
const AT_ONCE = {
  e: () => typed.focus(),
  a: () => { dialog.showModal(); least.select(); countRest(); },
};

function press(key, shift = false) {
  if (key in AT_ONCE) AT_ONCE[key]();
  else inTurn(() => STEPS[key](shift));
}

// On a Cyrillic, Arabic or French keyboard, the key in the same place serves.
function keyOf(event) {
  if (/^[a-z0-9]$/i.test(event.key)) return event.key.toLowerCase();
  const place = /^(?:Key|Digit)(.)$/.exec(event.code);
  return place && !event.shiftKey ? place[1].toLowerCase() : event.key;
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || dialog.open) return;
  if (event.target === typed) {
    if (event.key === "Escape") { isEdited = false; typed.blur(); }
    return;
  }
  const key = keyOf(event);
  if (!(key in STEPS || key in AT_ONCE) || (key === "Enter" && event.target.closest("button"))) return;
  event.preventDefault();
  // A key that is held down must not decide rows that nobody has seen.
  if (!event.repeat) press(key, event.shiftKey);
});

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-key], [data-word]");
  if (!button) return;
  button.blur();
  const row = state.row;
  // The second click of a double click would land on the next row.
  if (button.dataset.key) return void (event.detail < 2 && press(button.dataset.key));
  inTurn(() => row === state.row && clickWord(Number(button.dataset.word), event.shiftKey));
});

typed.addEventListener("focus", () => isEdited || offerHeading());
typed.addEventListener("input", () => { isEdited = true; });
typed.addEventListener("blur", () => { if (!isEdited) typed.value = ""; });

typing.addEventListener("submit", (event) => {
  event.preventDefault();
  const text = isEdited ? typed.value : null;
  if (text?.trim() === "") return;
  isEdited = false;
  typed.blur();
  inTurn(async () => {
    try {
      await decide(text ?? state.heading);
    } catch (error) {
      if (text) { typed.value = text; isEdited = true; }
      throw error;
    }
  });
});

least.addEventListener("input", countRest);
document.getElementById("cancel").addEventListener("click", () => dialog.close());
dialog.querySelector("form").addEventListener("submit", (event) => {
  event.preventDefault();
  const fields = { least: least.valueAsNumber };
  dialog.close();
  least.blur();
  inTurn(() => send("accept-rest", fields));
});

show(document.getElementById("first-row").content);
