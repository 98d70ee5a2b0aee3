import "./share.css";
import { useState } from "react";
import { InputError } from "../../src/core/input-error.ts";
import { withMark } from "../../src/catalog/address.ts";
import { createLink } from "../../src/catalog/link.ts";
import type { SharedState } from "../../src/scenario/view.ts";
import { Checkbox, Segmented } from "../controls/choices.tsx";
import { useDocument } from "../store/document.ts";
import { CopyText } from "./CopyText.tsx";
import { QrCode } from "./QrCode.tsx";
import { SaveForm } from "./SaveForm.tsx";

const WAYS = [
  { value: "link", label: "Link" },
  { value: "qr", label: "QR code" },
  { value: "embed", label: "Embed" },
  { value: "save", label: "Save" },
] as const;

type Way = (typeof WAYS)[number]["value"];

function linkIfItFits({ scenario, view }: SharedState): string | undefined {
  try {
    return createLink(scenario, view, location.href);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function asAttribute(text: string): string {
  return text.replace(/[&<>"']/g, (character) =>
    character === "&" ? "&amp;" : `&#${character.charCodeAt(0)};`,
  );
}

const FRAME_STYLE = "border: 0; max-width: 100%";

function Embed({ link, title }: { readonly link: string; readonly title: string }) {
  const [isWholePage, setWholePage] = useState(false);
  const size = isWholePage ? 'width="100%" height="720"' : 'width="760" height="500"';
  const source = isWholePage ? link : withMark(link, "embed");
  const attributes = `title="${asAttribute(title || "Peclet")}" ${size} style="${FRAME_STYLE}" loading="lazy" allow="clipboard-write"`;
  return (
    <>
      <p>Paste this into a course page. It shows the figure and its control.</p>
      <Checkbox label="Show the whole page" isChecked={isWholePage} onChange={setWholePage} />
      <CopyText
        label="Snippet"
        text={`<iframe ${attributes} src="${asAttribute(source)}"></iframe>`}
      />
    </>
  );
}

export default function Share() {
  const [state] = useState<SharedState>(useDocument.getState);
  const [link] = useState(() => linkIfItFits(state));
  const [way, setWay] = useState<Way>("link");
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
    <>
      <Segmented label="Way to share" value={way} choices={WAYS} onChange={setWay} />
      {way === "link" && (
        <>
          <p>The link holds the whole scenario and this view. Nothing is stored on a server.</p>
          <CopyText label="Link" text={link} />
        </>
      )}
      {way === "qr" && <QrCode link={link} />}
      {way === "embed" && <Embed link={link} title={state.scenario.title} />}
      {way === "save" && <SaveForm />}
    </>
  );
}
