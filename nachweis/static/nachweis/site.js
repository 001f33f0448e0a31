// Conveniences for every page. Each form also works without them.
"use strict";

document.documentElement.classList.add("js");

document.addEventListener("DOMContentLoaded", () => {
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  for (const option of document.querySelectorAll("[data-local-zone] option")) {
    // A browser that hides its zone reports UTC.
    if (option.value === zone && zone !== "UTC") option.selected = true;
  }
  // In a long form, the field that was refused may be far down.
  const refused = document.querySelector("form[data-once] [aria-invalid='true']");
  if (refused && !document.querySelector("[data-attention]")) {
    refused.focus({ preventScroll: true });
    if (refused.getBoundingClientRect().bottom > innerHeight - 150) refused.scrollIntoView({ block: "center" });
  }
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();

  // A double click must not create two of something, or spend a link twice.
  const form = event.target;
  if (!form.matches("[data-once]")) return;
  if (form.dataset.once === "sent") event.preventDefault();
  form.dataset.once = "sent";
  setTimeout(() => (form.dataset.once = ""), 3000);
});

document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-submit-on-change]")) target.form.requestSubmit();
  // A preview that no longer shows what the form says must not be confirmed.
  const outdated = target.closest("[data-outdates]")?.dataset.outdates;
  if (outdated) document.getElementById(outdated)?.setAttribute("disabled", "");
  if (target.matches("[data-check-all]")) {
    for (const box of document.getElementsByName(target.dataset.checkAll)) box.checked = target.checked;
  }
});

document.addEventListener("click", async ({ target }) => {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(target)) menu.open = false;
  }
  if (target.closest("[data-print]")) window.print();
  const button = target.closest("[data-copy]");
  if (button) {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    // The clipboard is absent without HTTPS; the text is then left selected.
    if (navigator.clipboard) {
      await navigator.clipboard.writeText(field.value);
      button.textContent = button.dataset.copied;
    }
  }
});

document.addEventListener("keydown", (event) => {
  const menu = document.querySelector("details.menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

// What scrolls needs a tab stop, for the arrow keys. Only then, or a solution would have one on every line.
{
  const mayScroll = ".worked-line, .equation, .text-table, .table-wrap, .scrolling, pre";
  const mark = (box) => {
    if (box.scrollWidth > box.clientWidth || (box.matches(".scrolling") && box.scrollHeight > box.clientHeight)) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  };
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => mark(target)));
  const watch = () => {
    sizes.disconnect();
    for (const box of document.querySelectorAll(mayScroll)) sizes.observe(box);
  };
  document.addEventListener("DOMContentLoaded", watch);
  document.addEventListener("htmx:afterSettle", watch);
  document.fonts.addEventListener("loadingdone", watch);
}

// Signing in again in another tab changes the token, so it is read for each request.
document.addEventListener("htmx:configRequest", ({ detail }) => {
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
  if (!token || detail.verb === "get") return;
  detail.headers["X-CSRFToken"] = token;
  delete detail.parameters.csrfmiddlewaretoken;
});

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.elt.closest("[data-own-errors]")) return;
  const status = detail.xhr.status;
  document.getElementById("signed-out").hidden = status !== 401;
  document.getElementById("request-failed").hidden = status === 401 || Boolean(detail.successful);
});
