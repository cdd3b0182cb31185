// `serve --edit`: send what a button says, show the page anew, and keep what undoes it.
{
  const token = document.querySelector("meta[name=token]").content;
  const root = document.querySelector(".brand").href;
  const dialog = document.getElementById("ask");
  const notice = document.getElementById("saved");
  const undoButton = document.getElementById("undo");
  const busy = document.documentElement.classList;

  const state = () => JSON.parse(document.getElementById("state")?.value ?? "{}");

  // The undo stack and a pending notice belong to this window, and outlast a move to another page.
  const kept = (name) => JSON.parse(sessionStorage.getItem(`${token}:${name}`));
  const keep = (name, value) => sessionStorage.setItem(`${token}:${name}`, JSON.stringify(value));

  const tell = (message, refused = false) => {
    notice.hidden = !message;
    notice.classList.toggle("refused", refused);
    notice.firstElementChild.textContent = message;
    undoButton.hidden = refused || !kept("undo")?.length;
  };

  // The change as the dialog completes it, or null if that is cancelled.
  const completed = async ({ add, ask, field, among, but, choices, typed, start = "", hint = "" }) => {
    const form = dialog.querySelector("form");
    const options = [...(state().lists?.[among] ?? []), ...choices]
      .filter(([value]) => value !== but)
      .map(([value, label]) => new Option(label, value));
    const listed = options.length > 0 && !typed;
    const [box, unused] = listed ? [form.choice, form.text] : [form.text, form.choice];
    form.reset();
    dialog.querySelector("h2").textContent = ask;
    document.getElementById("hint").textContent = hint;
    (listed ? box : box.list).replaceChildren(...options);
    box.hidden = box.disabled = false;
    unused.hidden = unused.disabled = true;
    box.required = field !== "note";
    form.note.parentElement.hidden = field === "note";
    form.choice.size = Math.max(2, Math.min(10, options.length));
    box.value = start;
    if (listed && box.selectedIndex < 0) box.selectedIndex = 0;
    dialog.returnValue = "";
    dialog.showModal();
    box.focus();
    await new Promise((resume) => dialog.addEventListener("close", resume, { once: true }));
    if (!dialog.returnValue) return null;
    return { add: add.map((each) => ({ ...each, note: form.note.value, [field]: box.value })) };
  };

  // Show the page as it is now, as it was left: the same folds open, the same item in focus.
  const refresh = async () => {
    const response = await fetch(location.href);
    if (!response.ok) return false;
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const stops = () => [...document.querySelectorAll("main [data-stop]")];
    const focused = document.activeElement.closest("[data-stop]");
    const place = stops().indexOf(focused);
    const open = [...document.querySelectorAll("main details[id][open]")];
    for (const { id } of open) page.getElementById(id)?.setAttribute("open", "");
    document.querySelector("main").replaceChildren(...page.querySelector("main").childNodes);
    const again = focused && (document.getElementById(focused.id) ?? stops().at(place));
    again?.setAttribute("tabindex", "-1");
    again?.focus({ preventScroll: true });
    return true;
  };

  // If the change has done away with this page, go to the nearest that is left.
  const show = async (message, refused, elsewhere) => {
    if (await refresh()) return tell(message, refused);
    keep("notice", [message, refused]);
    location.replace(elsewhere || state().entry || `${root}corrections`);
  };

  const post = async ({ add = [], remove = [], seen = state().seen }) => {
    const response = await fetch(`${root}api/corrections`, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-Token": token },
      body: JSON.stringify({ add, remove, seen }),
    });
    return { status: response.status, ...(await response.json()) };
  };

  const oneAtATime = async (work) => {
    if (busy.contains("saving")) return;
    busy.add("saving");
    tell("Saving…");
    undoButton.hidden = true;
    try {
      await work();
    } catch {
      tell("The server does not answer. Reload the page to see what was saved.", true);
    } finally {
      busy.remove("saving");
    }
  };

  const save = (change) =>
    oneAtATime(async () => {
      const { status, error, unapplied, undo } = await post(change);
      if (error) return status === 409 ? show(error, true) : tell(error, true);
      keep("undo", [...(kept("undo") ?? []), { ...undo, page: location.href }]);
      const renaming = change.add?.find(({ kind }) => kind === "headword");
      const renamed = renaming && `${root}verb/${renaming.lang}/${encodeURIComponent(renaming.value)}`;
      const message = unapplied.length ? `Kept, but it does not apply: ${unapplied[0]}.` : "Saved.";
      return show(message, false, renamed || change.then);
    });

  const undo = () =>
    oneAtATime(async () => {
      const stack = kept("undo") ?? [];
      const last = stack.pop();
      if (!last) return tell("This window has nothing to undo.");
      const { status, error } = await post(last);
      if (!error || status === 409) keep("undo", stack);
      return show(error ?? `Undone: ${last.about}.`, Boolean(error), last.page);
    });

  // The button for a key: of the item in focus, or else of what holds it, or else of the page.
  const buttonFor = (key) => {
    const buttons = [...document.querySelectorAll(`[data-key="${CSS.escape(key)}"]`)];
    const owner = (element) => element?.parentElement?.closest("[data-stop]") ?? null;
    let stop = document.activeElement.closest("[data-stop]") ?? document.querySelector("[data-stop]:target");
    for (; ; stop = owner(stop)) {
      const found = buttons.find((button) => owner(button) === stop);
      if (found || !stop) return found;
    }
  };

  // A click on an item puts it in focus, for the keys.
  document.addEventListener("pointerdown", ({ target }) => {
    target.closest(":not(a)[data-stop]")?.setAttribute("tabindex", "-1");
  });

  document.addEventListener("click", async ({ target }) => {
    if (target.closest("#undo")) return undo();
    const button = target.closest("[data-change]");
    if (!button || busy.contains("saving")) return;
    const asked = JSON.parse(button.dataset.change);
    const change = asked.ask ? await completed(asked) : asked;
    if (change) await save(change);
  });

  document.addEventListener("keydown", (event) => {
    if (dialog.open) {
      // A list does not submit its form by itself.
      if (event.key !== "Enter" || !event.target.matches("select")) return;
      event.preventDefault();
      return dialog.close("save");
    }
    const typing = event.target.matches("select, input:not([type=checkbox])");
    if (typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape") return tell("");
    const button = event.key === "u" ? undoButton : buttonFor(event.key);
    if (!button) return;
    event.preventDefault();
    button.click();
  });

  dialog.querySelector("select").addEventListener("dblclick", () => dialog.close("save"));

  if (kept("notice")) tell(...kept("notice"));
  keep("notice", null);
}
