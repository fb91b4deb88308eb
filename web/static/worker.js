// Runs the page's compiled Go program in a worker. The first message is
// {module}; Go then installs its own onmessage and says when it is ready.
"use strict";

importScripts("wasm_exec.js");

// A worker that is killed fires no event, but it does let go of its locks.
// The promise settles once the page has been told, or if there are no locks.
const holdLifeline = () => new Promise(done => {
  const name = "bexsam-worker-" + Math.random();
  const held = navigator.locks?.request(name, () => {
    done(postMessage(name));
    return new Promise(() => {});
  });
  held ? held.catch(done) : done();
});

onmessage = async ({ data }) => {
  onmessage = null;
  try {
    const go = new Go();
    const [instance] = await Promise.all([WebAssembly.instantiate(data.module, go.importObject), holdLifeline()]);
    await go.run(instance);
    throw new Error("the Go program exited");
  } catch (error) {
    // A rejected promise would not fire the Worker's error event; this does.
    reportError(error);
  }
};
