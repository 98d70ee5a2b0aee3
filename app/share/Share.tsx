import { useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { createLink } from "../../src/catalog/link.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { useDocument } from "../store/document.ts";
import { SaveForm } from "./SaveForm.tsx";
import { Ways } from "./Ways.tsx";

function linkIfItFits({ scenario, view }: SharedState): string | undefined {
  try {
    return createLink(scenario, view, location.href);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export default function Share() {
  const [state] = useState<SharedState>(useDocument.getState);
  const [link] = useState(() => linkIfItFits(state));
  if (!link) {
    return (
      <>
        <p className="caution" role="alert">
          This scenario is too large for a link. Share it as a file instead.
        </p>
        <SaveForm />
      </>
    );
  }
  return (
    <Ways link={link} title={state.scenario.title} contents="the whole scenario and this view">
      <SaveForm />
    </Ways>
  );
}
