import { encode } from "uqr";

/** The largest QR code holds this many bytes, at the lowest level of error correction. */
const MAX_BYTES = 2953;
/** The standard asks for this many blank modules all round. */
const QUIET_ZONE = 4;

export function QrCode({ link }: { readonly link: string }) {
  if (link.length > MAX_BYTES) {
    return (
      <p className="caution">
        This link is too long for a QR code. Post the link, or share a file.
      </p>
    );
  }
  const { data, size } = encode(link, { ecc: "L", border: QUIET_ZONE });
  const modules = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : "")),
  );
  const isLocal = ["127.0.0.1", "localhost"].includes(location.hostname);
  return (
    <>
      <svg
        className="qr-code"
        viewBox={`0 0 ${size} ${size}`}
        role="img"
        aria-label="QR code of the link"
      >
        <path d={modules.join("")} />
      </svg>
      {isLocal && (
        <p className="hint">
          This address works only on this machine. For a class, put Peclet on a web host.
        </p>
      )}
    </>
  );
}
