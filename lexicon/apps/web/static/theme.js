// Loaded before the page is drawn, so that a chosen theme does not flash.
{
  const root = document.documentElement;
  let storage;
  try {
    storage = localStorage;
  } catch {
    // A browser may deny it to a page in a folder. The choice then lasts for the page.
  }
  root.dataset.theme = storage?.getItem("theme") ?? "";

  document.addEventListener("click", ({ target }) => {
    if (target.id !== "theme") return;
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const other = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    // Choosing what the system has anyway goes back to following the system.
    root.dataset.theme = other === system ? "" : other;
    storage?.setItem("theme", root.dataset.theme);
  });
}
