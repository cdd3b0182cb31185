// The search of a static site. Its index is a script, since a page in a folder may not fetch.

const SHOWN = 25;
const IN_PHRASE = 3;
let siteIndex;

function loadIndex(root) {
  return (siteIndex ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `${root}static/verbs.js`;
    script.onload = () => {
      const { folding, columns, rows } = window.valencyIndex;
      const entry = (row) => Object.fromEntries(columns.map((name, n) => [name, row[n]]));
      resolve({ folding, entries: rows.map(entry) });
    };
    script.onerror = () => {
      siteIndex = undefined;
      reject();
    };
    document.head.append(script);
  }));
}

// As the server ranks: the word as typed, its spelling, a form of it, a beginning, a part.
function closeness({ label, key, forms }, typed, wanted) {
  const phrase = forms === null;
  if (phrase) return wanted.length >= IN_PHRASE && ` ${key}`.includes(` ${wanted}`) ? (key === wanted ? 4 : 1) : 0;
  const tests = [label === typed, key === wanted, forms.includes(wanted), key.startsWith(wanted), key.includes(wanted)];
  return tests.includes(true) ? 6 - tests.indexOf(true) : 0;
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function hit({ lang, label, page, glosses, examples }, root) {
  const word = element("bdi", { className: "word", lang }, label);
  return element(
    "li",
    {},
    element("a", { className: "hit", href: root + page }, word, " ", element("abbr", { className: "code" }, lang)),
    element("bdi", { className: "glosses word" }, glosses),
    element("span", { className: "count plain" }, `${examples.toLocaleString("en")}×`),
  );
}

async function searchSite(form) {
  const { root } = form.dataset;
  const { folding, entries } = await loadIndex(root);
  const typed = form.q.value.trim().normalize("NFC");
  const wanted = [...typed].map((letter) => folding[letter] ?? letter).join("");
  const found = entries
    .map((entry) => [closeness(entry, typed, wanted), entry])
    .filter(([rank]) => rank)
    .sort(([one], [other]) => other - one);
  const status = found.length ? `${found.length.toLocaleString("en")} found` : "No verb fits.";
  return element(
    "div",
    {},
    element("p", { className: "note", role: "status" }, status),
    element("ol", { className: "verbs" }, ...found.slice(0, SHOWN).map(([, entry]) => hit(entry, root))),
  );
}

for (const form of document.querySelectorAll("form[data-root]")) {
  form.addEventListener("focusin", () => loadIndex(form.dataset.root).catch(() => {}));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const first = form.q.value.trim() && (await searchSite(form)).querySelector(".hit");
    if (first) location.assign(first.href);
  });
}
