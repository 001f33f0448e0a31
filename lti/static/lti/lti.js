// The pages that an LMS opens. All but closing the registration dialog also works without this.
"use strict";

document.querySelector("form[data-send-at-once]")?.submit();

if (document.querySelector("[data-close-registration]")) {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
}

// An LMS answers each launch once, so a second click could only fail.
document.querySelector("[data-opens-once]")?.addEventListener("click", ({ currentTarget }) => {
  setTimeout(() => {
    currentTarget.hidden = true;
    document.getElementById("opened").hidden = false;
  });
});
