import "../share/share.css";
import { Fragment } from "react";
import { ACTION_GROUPS } from "../editor/actions.ts";
import { keyName, PAGE_ACTIONS } from "./actions.ts";

type Shortcut = readonly [effect: string, ...keys: string[]];

const GROUPS: Readonly<Record<string, readonly Shortcut[]>> = {
  Anywhere: [
    ["Undo", "Ctrl+Z"],
    ["Redo", "Ctrl+Shift+Z"],
    ["The views, in the order of their tabs", "1 … 7"],
    ...Object.values(PAGE_ACTIONS).map((action): Shortcut => [action.label, keyName(action)]),
    ["Close a dialog, or stop presenting", "Esc"],
  ],
  "In a lesson’s card, or anywhere while presenting": [
    ["Go on", "Page Down", "→"],
    ["Go back", "Page Up", "←"],
  ],
  "On a surface or a map": [
    ["Turn the surface, or pan the map", "Arrows"],
    ["Pan the surface", "Shift+Arrows"],
    ["Zoom", "+", "−"],
    ["Fit", "0"],
    ["Move an end of the slice, or a probe", "Tab", "Arrows"],
    ["Remove a probe", "Tab", "Delete"],
  ],
  "In the drawing": [
    ...ACTION_GROUPS.flat().map(({ label, keys }): Shortcut => [label, keys[0]]),
    ["Move the crosshair or the selection", "Arrows"],
    ["Click at the crosshair", "Enter"],
    ["Next or previous side or vertex", "N", "Shift+N"],
    ["Insert a vertex in the side", "I"],
    ["Cancel", "Esc"],
  ],
};

export default function Shortcuts() {
  return (
    <>
      <div className="shortcut-groups" tabIndex={0} role="group" aria-label="Keys">
        {Object.entries(GROUPS).map(([title, shortcuts]) => (
          <section key={title} className="stack tight">
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(([effect, ...keys]) => (
                <Fragment key={effect}>
                  <dt>{effect}</dt>
                  <dd>
                    {keys.map((key) => (
                      <Fragment key={key}>
                        {" "}
                        <kbd>{key}</kbd>
                      </Fragment>
                    ))}
                  </dd>
                </Fragment>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="hint">
        Peclet is free software, built on the work of others.{" "}
        <a href="licenses.txt" target="_blank" rel="noreferrer">
          Licenses
        </a>
      </p>
    </>
  );
}
