// Sends a file as soon as it is chosen, so that it is part of the draft.
"use strict";

class Uploads {
  constructor(form, onChange) {
    this.form = form;
    this.onChange = onChange;
    // One request at a time, so that the last reply holds the whole list. It yields whether all went well.
    this.queue = Promise.resolve(true);
    this.running = 0;
  }

  add(input) {
    const box = input.closest("[data-uploader]");
    box.querySelector("[data-upload-errors]").replaceChildren();
    for (const file of input.files) {
      if (file.size > input.dataset.megabytes * 2 ** 20) this.complain(box, input.dataset.tooLarge.replace("{name}", () => file.name));
      else this.send(box, input.name, file);
    }
    input.value = "";
  }

  remove(button) {
    const box = button.closest("[data-uploader]");
    box.querySelector("[data-upload-errors]").replaceChildren();
    box.querySelector("input").focus();
    this.send(box, "remove", button.value);
  }

  send(box, name, value) {
    const body = new FormData();
    body.set("step", box.dataset.uploader);
    body.set(name, value);
    const before = this.running++ ? this.queue : Promise.resolve(true);
    this.queue = before.then(async (fine) => {
      const note = box.querySelector("[data-uploading]");
      note.hidden = name === "remove";
      const done = await this.request(box, body);
      note.hidden = true;
      this.running--;
      this.onChange();
      return fine && done;
    });
  }

  async request(box, body) {
    try {
      const response = await postForm(this.form.dataset.files, body);
      if (!response.ok) throw new Error(response.statusText);
      box.querySelector("[data-file-list]").innerHTML = await response.text();
    } catch {
      this.complain(box, box.querySelector("input").dataset.failed);
      return false;
    }
    // Moved out of the list, which the next file's reply replaces.
    const refused = box.querySelector("[data-refused]");
    for (const line of refused?.children ?? []) this.complain(box, line.textContent);
    refused?.remove();
    return !refused;
  }

  complain(box, text) {
    box.querySelector("[data-upload-errors]").append(Object.assign(document.createElement("li"), { textContent: text }));
  }
}
