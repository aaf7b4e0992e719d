import { h, render } from "preact";
import { App } from "./app/App.tsx";
import { followStatus } from "./app/api.ts";

// A file that is dropped beside its place would replace the app.
for (const name of ["dragover", "drop"] as const) {
  addEventListener(name, (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
}
render(h(App, {}), document.body);
void followStatus();
