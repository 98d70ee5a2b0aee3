// The theme is read from these style sheets, so they come first.
import "@fontsource-variable/inter/wght.css";
import "./styles/theme.css";
import "./styles/base.css";
import "./controls/controls.css";
import "./views/views.css";
import "./views/color-bar.css";
import "./views/plane/plane.css";
import "./views/line/line.css";
import "./panels/panels.css";
import "./shell/shell.css";
import "./shell/frames.css";
import "./shell/small-screens.css";
import "./shell/stale.css";
import { createRoot } from "react-dom/client";
import { listenToHost } from "./host/listen.ts";
import { restOutOfView } from "./host/resting.ts";
import { workOffline } from "./share/offline.ts";
import { App } from "./shell/App.tsx";
import { readAddress } from "./shell/read-address.ts";
import { isFramed } from "./store/session.ts";
import { startSolving } from "./store/solving.ts";
import { followTheme } from "./store/theme.ts";
import { followAddress } from "./work/address.ts";
import { startAutosave } from "./work/autosave.ts";
import { keepWorkBeforeLessons } from "./work/before-lesson.ts";
import "./shell/kinds.ts";

followTheme();
// No `await` here: the parts that load on demand import from this module, and would wait for it.
void followAddress(readAddress).then(async (lastSolved) => {
  if (isFramed) {
    const waking = restOutOfView();
    listenToHost();
    await waking;
  }
  startSolving(lastSolved);
  startAutosave();
  keepWorkBeforeLessons();
  void workOffline();
  const root = document.getElementById("root");
  if (root) createRoot(root).render(<App />);
});
