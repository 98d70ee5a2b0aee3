import "./share.css";
import { type ReactNode, useState } from "react";
import { withMark } from "../../src/catalog/address.ts";
import { Checkbox, Segmented } from "../controls/choices.tsx";
import { CopyText } from "./CopyText.tsx";
import { QrCode } from "./QrCode.tsx";

const WAYS = [
  { value: "link", label: "Link" },
  { value: "qr", label: "QR code" },
  { value: "embed", label: "Embed" },
  { value: "save", label: "Save" },
] as const;

type Way = (typeof WAYS)[number]["value"];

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

interface WaysProps {
  readonly link: string;
  readonly title: string;
  /** What the link holds, as in "the whole lesson". */
  readonly contents: string;
  /** The way to save it. */
  readonly children: ReactNode;
}

export function Ways({ link, title, contents, children }: WaysProps) {
  const [way, setWay] = useState<Way>("link");
  return (
    <>
      <Segmented label="Way to share" value={way} choices={WAYS} onChange={setWay} />
      {way === "link" && (
        <>
          <p>The link holds {contents}. Nothing is stored on a server.</p>
          <CopyText label="Link" text={link} />
        </>
      )}
      {way === "qr" && <QrCode link={link} />}
      {way === "embed" && <Embed link={link} title={title} />}
      {way === "save" && children}
    </>
  );
}
