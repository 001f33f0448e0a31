// Pointing at a box brings out its arrows.
"use strict";

for (const type of ["pointerover", "focusin"]) {
  document.querySelector(".graph")?.addEventListener(type, ({ target }) => {
    const key = target.closest("[data-key]")?.dataset.key;
    for (const arrow of document.querySelectorAll(".graph .arrow")) {
      arrow.classList.toggle("near", arrow.dataset.from === key || arrow.dataset.to === key);
    }
  });
}
