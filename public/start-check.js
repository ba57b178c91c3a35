// Says why the page cannot start. This file is not bundled, and uses only what the oldest browsers can read.
(function () {
  var root = document.getElementById("root");

  /** Takes the place of the root, so that the main script does not start. */
  function refuse(words) {
    var message = document.createElement("p");
    message.setAttribute("role", "alert");
    message.style.cssText = "max-width: 30em; margin: 30vh auto 0; padding: 0 1em; text-align: center";
    message.textContent = words;
    root.parentNode.replaceChild(message, root);
    return message;
  }

  // These came last: lookbehind in Safari 16.4, subgrid in Chrome 117, and `:has` in Firefox 121.
  function isRecent() {
    try {
      var hasLookbehind = new RegExp("(?<=a)b").test("ab");
      return (
        hasLookbehind && CSS.supports("grid-template-columns: subgrid") && CSS.supports("selector(:has(a))")
      );
      // oxlint-disable-next-line no-unused-vars -- An old browser cannot read a `catch` without a name.
    } catch (error) {
      return false;
    }
  }

  function offerReload() {
    var button = document.createElement("button");
    button.textContent = "Reload";
    button.style.cssText = "display: block; margin: 1em auto; padding: 0.4em 1em; border: 1px solid";
    button.onclick = function () {
      location.reload();
    };
    refuse("Hornbook could not be loaded. Check the connection, then reload.").appendChild(button);
  }

  if (!isRecent()) {
    refuse(
      "This browser is too old for Hornbook. It needs Safari 16.4 (iOS 16.4), Chrome or Edge 117, or Firefox 121, " +
        "or a later version. Update this browser, or open the page in another one.",
    );
  } else if (location.protocol !== "file:") {
    document.querySelector("script[type=module]").addEventListener("error", offerReload);
  }
})();
