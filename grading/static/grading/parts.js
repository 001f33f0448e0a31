// Keeps the links between a page's parts up to date: what is filled in, and where the reader is. They work without it.
/* exported showFilledParts */
"use strict";

function partLinks() {
  return [...document.querySelectorAll(".part-links a")].map((link) => [link, document.querySelector(link.hash)]);
}

function showFilledParts(isAnswered) {
  for (const [link, part] of partLinks()) {
    const bar = link.querySelector("progress");
    if (!bar) continue;
    bar.value = [...part.querySelectorAll("[data-step]")].filter(isAnswered).length;
    link.querySelector("[data-done]").textContent = bar.value;
    link.classList.toggle("complete", bar.value === bar.max);
  }
}

(() => {
  let waiting = false;

  function showCurrentPart() {
    waiting = false;
    const links = partLinks();
    // A short last part never reaches the top of the screen.
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const tops = links.map(([, part]) => part.getBoundingClientRect().top);
    const aimedAt = links.findIndex(([link], index) => link.hash === location.hash && tops[index] >= 0);
    const reached = tops.findLastIndex((top) => top < (atEnd ? innerHeight : innerHeight / 3));
    const [current] = links[atEnd && aimedAt >= 0 ? aimedAt : reached] ?? [];
    if (current?.hasAttribute("aria-current")) return;
    for (const [link] of links) link.removeAttribute("aria-current");
    if (!current) return;
    current.setAttribute("aria-current", "location");
    const list = current.closest("ol");
    list.scrollLeft += current.getBoundingClientRect().left - list.getBoundingClientRect().left - list.clientWidth / 2;
  }

  function schedule() {
    if (!waiting) requestAnimationFrame(showCurrentPart);
    waiting = true;
  }

  document.addEventListener("click", ({ target }) => {
    if (target.closest(".part-links .to-task")) document.getElementById("task").open = true;
  });
  window.addEventListener("scroll", schedule, { passive: true });
  window.addEventListener("hashchange", schedule);
  document.addEventListener("htmx:afterSettle", schedule);
  schedule();
})();
