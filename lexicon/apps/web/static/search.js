// Search as you type, filters that apply themselves, and the keyboard. Pages work without it.

const PAUSE_MS = 70;

function address(form) {
  const url = new URL(form.getAttribute("action") ?? location.pathname, location.href);
  url.search = new URLSearchParams([...new FormData(form)].filter(([, value]) => value));
  return url;
}

async function fetchPage(url, signal) {
  try {
    const html = await (await fetch(url, { signal })).text();
    const page = new DOMParser().parseFromString(html, "text/html");
    // Its links may be relative, and are about to move into a page with another address.
    for (const link of page.links) link.href = new URL(link.getAttribute("href"), url);
    return page;
  } catch {
    return null;
  }
}

function searchAsYouType(form) {
  const results = form.querySelector("[data-results]");
  const suggests = form.dataset.live !== "address";
  let latest;

  form.addEventListener("input", async () => {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    if (suggests && !form.q.value.trim()) return results.replaceChildren();
    if (form.dataset.root) {
      const found = await searchSite(form).catch(() => "The index of verbs cannot be loaded.");
      return signal.aborted || results.replaceChildren(found);
    }
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    const url = address(form);
    const page = await fetchPage(url, signal);
    if (signal.aborted) return;
    results.replaceChildren(page?.getElementById("results") ?? "The server does not answer.");
    if (suggests) return;
    history.replaceState(null, "", url);
    // The citation and the link to the JSON name the address too.
    const footer = page?.querySelector("footer");
    if (footer) document.querySelector("footer").replaceWith(footer);
  });

  form.addEventListener("keydown", (event) => {
    if (event.target !== form.q && !results.contains(event.target)) return;
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) {
      event.preventDefault();
      step([form.q, ...results.querySelectorAll(".hit")], by);
    } else if (event.key === "Escape") {
      if (suggests) results.replaceChildren();
      if (event.target === form.q) form.q.blur();
      else form.q.focus();
    }
  });
}

function step(stops, by) {
  const start = document.activeElement === document.body ? document.querySelector(":target") : document.activeElement;
  const at = stops.findLastIndex((stop) => stop.contains(start));
  const next = stops[Math.max(0, Math.min(stops.length - 1, at + by))];
  if (next && next.tabIndex < 0) next.tabIndex = -1;
  next?.focus();
}

document.querySelectorAll("form[data-live]").forEach(searchAsYouType);

document.addEventListener("change", ({ target: { form } }) => {
  if (form?.matches("[data-apply]") && form.reportValidity()) location.assign(address(form));
});

// A link may lead to a sense that is folded away.
function unfold() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details:not([open])");
  if (!fold) return;
  fold.open = true;
  target.scrollIntoView();
}
unfold();
addEventListener("hashchange", unfold);

document.addEventListener("keydown", (event) => {
  const typing = event.target.matches("select, input:not([type=checkbox])");
  if (typing || event.target.closest("dialog") || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "/") {
    event.preventDefault();
    const box = document.querySelector("input[name=q]");
    box.focus();
    box.select();
  } else if (event.key === "j" || event.key === "k") {
    const stops = [...document.querySelectorAll("main [data-stop]")];
    step(stops.filter((stop) => !stop.closest("details:not([open])")), event.key === "j" ? 1 : -1);
  } else if (event.key === "Enter" && event.target.matches("tr[data-stop]")) {
    event.target.querySelector("a[href]")?.click();
  }
});
