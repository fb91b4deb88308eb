// Downloads and starts the Go program, and explains when that is not possible.
"use strict";

(async () => {
  const assets = new URL(".", document.currentScript.src).href;
  // Content-Length is no use for progress: hosts compress the file or omit it.
  const size = Number(document.currentScript.dataset.size);
  const progress = document.querySelector(".shell progress");
  const status = document.querySelector(".shell-status");

  async function download() {
    const response = await fetch(assets + "app.wasm");
    if (!response.ok) throw new Error(`app.wasm: HTTP ${response.status}`);
    const bytes = new Uint8Array(size);
    const reader = response.body.getReader();
    let received = 0;
    progress.max = size;
    for (let chunk; !(chunk = await reader.read()).done; ) {
      bytes.set(chunk.value, received);
      progress.value = received += chunk.value.length;
    }
    if (received !== size) throw new Error(`app.wasm: got ${received} of ${size} bytes`);
    return bytes;
  }

  function explain(message) {
    const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const alert = element("div", { className: "shell-alert" });
    alert.setAttribute("role", "alert");
    alert.append(
      element("p", { textContent: message }),
      element("button", { type: "button", textContent: "Reload the page", onclick: () => location.reload() }),
    );
    if (status.isConnected) {
      progress.remove();
      status.replaceWith(alert);
    } else {
      // The Go program has drawn the page, which may hold the user's text.
      document.body.prepend(alert);
      alert.scrollIntoView();
    }
  }

  if (typeof WebAssembly !== "object") {
    explain("The playground needs WebAssembly, which this browser lacks or has turned off. " +
      "Try a current Firefox, Chrome, Edge or Safari.");
    return;
  }

  let ifItFails = "Part of the playground could not be downloaded. Check your connection and try again.";
  try {
    status.textContent = "Downloading the playground…";
    if (!globalThis.Go) throw new Error("wasm_exec.js did not load");
    if (!document.querySelector("link[rel=stylesheet]").sheet?.cssRules.length) throw new Error("style.css did not load");
    const superseded = globalThis.bexsamOffline?.superseded(() => { status.textContent = "Downloading a newer version…"; });
    const bytes = await download();

    ifItFails = "This browser could not start the playground. It may be out of date or short of memory.";
    const module = await WebAssembly.compile(bytes);
    // Now is the time to switch builds: the user has no work to lose yet.
    if (await superseded) return location.reload();
    status.textContent = "Starting…";
    globalThis.bexsamOffline?.keep(bytes);
    globalThis.bexsam = { module, assets };
    const go = new Go();
    const instance = await WebAssembly.instantiate(module, go.importObject);

    ifItFails = "The playground has stopped because of a fault. Copy any text you want to keep, then reload the page.";
    await go.run(instance);
    throw new Error("the Go program exited");
  } catch (error) {
    console.error(error);
    explain(ifItFails);
  }
})();
