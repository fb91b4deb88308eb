// Runs the page's compiled Go program in a worker. The first message is
// {module}; Go then installs its own onmessage and says when it is ready.
"use strict";

importScripts("wasm_exec.js");

onmessage = async ({ data }) => {
  onmessage = null;
  try {
    const go = new Go();
    await go.run(await WebAssembly.instantiate(data.module, go.importObject));
    throw new Error("the Go program exited");
  } catch (error) {
    // A rejected promise would not fire the Worker's error event; this does.
    reportError(error);
  }
};
