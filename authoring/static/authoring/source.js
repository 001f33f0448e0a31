// The source view. It sends the text with the one it started from, so the server can keep others' changes.
"use strict";

(() => {
  const area = document.getElementById("source");
  const gutter = document.getElementById("gutter");
  let base = area.value;

  function number() {
    const faulty = new Set([...document.querySelectorAll("[data-line]")].map((link) => Number(link.dataset.line)));
    gutter.textContent = area.value.split("\n").map((_, index) => `${faulty.has(index + 1) ? "▶ " : ""}${index + 1}`).join("\n") + "\n\n\n";
    gutter.scrollTop = area.scrollTop;
  }

  function goTo(line) {
    const lines = area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.focus();
    area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    area.scrollTop = (line - 8) * parseFloat(getComputedStyle(area).lineHeight);
  }

  function show(merged) {
    const [old, caret, top] = [area.value, area.selectionStart, area.scrollTop];
    const moved = merged.startsWith(old.slice(0, caret)) ? caret : caret + merged.length - old.length;
    area.value = base = merged;
    area.setSelectionRange(moved, moved);
    area.scrollTop = top;
  }

  const saver = new Saver(
    () => area.value !== base,
    async ({ prefer = "" }) => {
      const text = area.value;
      const body = new FormData();
      for (const [name, value] of Object.entries({ base, text, prefer })) body.set(name, value);
      const reply = await Saver.post(area.dataset.save, body);
      if (!reply.ok) return reply;
      const answer = await reply.json();
      base = text;
      // If typing went on meanwhile, the next save merges again.
      if (answer.merged !== null && area.value === text) show(answer.merged);
      Saver.fill(answer);
      number();
      return reply;
    },
  );

  area.addEventListener("input", () => {
    number();
    saver.soon(900);
  });
  area.addEventListener("scroll", () => (gutter.scrollTop = area.scrollTop));
  document.addEventListener("click", (event) => {
    if (!event.target.dataset.line) return;
    event.preventDefault();
    goTo(Number(event.target.dataset.line));
  });
  number();
  if (/^#line-\d+$/.test(location.hash)) goTo(Number(location.hash.slice(6)));
})();
