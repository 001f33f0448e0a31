// Keys for marking by rubric. The form works the same without them.
"use strict";

(() => {
  const form = document.getElementById("rubric");
  const boxes = [...form.querySelectorAll("[name=criteria]")];
  const comment = form.elements.comment;
  const sum = document.getElementById("sum");
  let leaving = false;

  function total() {
    const points = boxes.filter((box) => box.checked).reduce((all, box) => all + Number(box.dataset.points), 0);
    sum.textContent = points.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 2 });
  }

  function follow(id) {
    document.getElementById(id)?.click();
  }

  function act(event) {
    // By position, for keyboards on which digits need the shift key.
    const digit = /^\d$/.test(event.key) ? event.key : event.code.match(/^Digit(\d)$/)?.[1];
    if (digit === "0") return () => boxes.forEach((box) => (box.checked = false));
    if (digit) return () => boxes[digit - 1]?.click();
    return {
      a: () => boxes.forEach((box) => (box.checked = true)),
      b: () => follow("back"),
      c: () => comment.focus(),
      s: () => follow("skip"),
    }[event.key.toLowerCase()];
  }

  document.addEventListener("keydown", (event) => {
    const { key, target } = event;
    const modified = event.ctrlKey || event.metaKey;
    if (event.altKey || event.isComposing) return;
    if (key === "Enter") {
      if (target === comment ? event.shiftKey : !modified && target.closest("a, button, summary")) return;
      event.preventDefault();
      // A key that is held down must not give the next students no points.
      if (!event.repeat && !leaving) form.requestSubmit();
    } else if (target === comment) {
      if (key === "Escape") comment.blur();
    } else if (!modified && !event.repeat) {
      const action = act(event);
      if (!action) return;
      event.preventDefault();
      action();
      total();
    }
  });

  form.addEventListener("change", total);
  form.addEventListener("submit", () => {
    leaving = true;
    setTimeout(() => (leaving = false), 3000);
  });
  window.addEventListener("pageshow", total);
  total();
})();
