// Runs the page's compiled Go program in a worker. The first message is
// {module}; Go then installs its own onmessage and says when it is ready.
"use strict";

importScripts("wasm_exec.js");

// A worker that is killed fires no event, but it does let go of its locks.
function holdLifeline() {
  const name = "bexsam-worker-" + Math.random();
  navigator.locks?.request(name, () => {
    postMessage(name);
    return new Promise(() => {});
  }).catch(() => {}); // refused in a sandboxed frame, which only costs this check
}

onmessage = async ({ data }) => {
  onmessage = null;
  holdLifeline();
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(data.module, go.importObject));
    throw new Error("the Go program exited");
  } catch (error) {
    // A rejected promise would not fire the Worker's error event; this does.
    reportError(error);
  }
};
