// Saving by itself, for the forms and the source view: one request at a time, and nothing typed is dropped.
"use strict";

class Saver {
  // `dirty()` says whether anything is unsaved. `send(extra)` resolves to the reply, after it has dealt with a good one.
  constructor(dirty, send) {
    Object.assign(this, { dirty, send, queue: Promise.resolve(true), waiting: 0, timer: 0, blocked: false });
    this.label = document.getElementById("save-state");
    this.saveError = document.getElementById("save-error");
    this.saveError.addEventListener("click", ({ target }) => {
      if (target.dataset.prefer) this.run({ prefer: target.dataset.prefer });
    });
    window.addEventListener("beforeunload", (event) => this.unsaved() && event.preventDefault());
    // Leaving by a link or a button waits for the save, so that the next page shows what was typed.
    document.addEventListener("click", async (event) => {
      const link = event.target.closest("a[href]:not([data-go], [data-line], [target], [href^='#'])");
      if (!link || !this.unsaved() || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      // Whoever has seen that saving fails may still leave; the browser asks first.
      const warned = this.blocked;
      if ((await this.run()) || warned) window.location = link.href;
    });
    document.addEventListener("submit", async (event) => {
      if (!this.unsaved() || event.target.dataset.saved) return;
      event.preventDefault();
      if (!(await this.run())) return;
      event.target.dataset.saved = "yes";
      event.target.requestSubmit(event.submitter);
    });
  }

  static post(url, body, headers = {}) {
    const token = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1];
    // With this header a lapsed session gets a 401, and not the sign-in page.
    return fetch(url, { method: "POST", body, headers: { "X-CSRFToken": token, "HX-Request": "true", ...headers } });
  }

  static fill({ regions = {}, texts = {} }) {
    for (const place of document.querySelectorAll("[data-region]")) {
      const html = regions[place.dataset.region];
      if (html !== undefined && html !== place.shown) Saver.replace(place, (place.shown = html));
    }
    for (const place of document.querySelectorAll("[data-text]")) place.textContent = texts[place.dataset.text];
  }

  // Keeps open what the author has opened.
  static replace(place, html) {
    const open = [...place.querySelectorAll("details[open]")].map((fold) => fold.dataset.fold);
    place.innerHTML = html;
    for (const fold of place.querySelectorAll("details")) fold.open ||= open.includes(fold.dataset.fold);
  }

  unsaved() {
    return this.waiting > 0 || this.dirty();
  }

  show(state) {
    this.label.dataset.state = state;
    this.label.textContent = this.label.dataset[state];
  }

  soon(delay = 500) {
    if (this.saveError.hidden) this.show("saving");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.run(), delay);
  }

  // Resolves to whether the request went through.
  run(extra = {}) {
    clearTimeout(this.timer);
    this.waiting += 1;
    this.show("saving");
    this.queue = this.queue.then(() => this.attempt(extra));
    return this.queue;
  }

  async attempt(extra) {
    const reply = await this.send(extra).catch(() => null);
    this.waiting -= 1;
    this.blocked = !reply?.ok || reply.refused;
    if (reply?.ok) {
      this.saveError.hidden = true;
      if (reply.refused || !this.unsaved()) this.show(reply.refused ? "unsaved" : "saved");
      return !reply.refused;
    }
    const answer = await reply?.json().catch(() => null);
    const words = this.saveError.dataset;
    this.complain(answer?.message ?? (reply?.status === 401 ? words.signedOut : words.offline), answer?.theirs);
    if (!answer?.message) this.timer = setTimeout(() => this.run(), 5000);
    return false;
  }

  complain(message, theirs) {
    this.show("unsaved");
    this.saveError.hidden = false;
    this.saveError.querySelector("[data-message]").textContent = message;
    this.saveError.querySelector("[data-choices]").hidden = !theirs;
    const cell = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const cells = (theirs ?? []).flatMap(([label, value]) => [cell("dt", label), cell("dd", value || "–")]);
    this.saveError.querySelector("[data-theirs]").replaceChildren(...cells);
  }
}
