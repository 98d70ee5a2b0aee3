interface LegendEntry {
  readonly name: string;
  readonly color: string;
  readonly style?: string;
}

function Key({ color, style }: LegendEntry) {
  if (style === "crosses") return <b style={{ color }}>× </b>;
  if (style === "points")
    return <span className="swatch" style={{ background: color, marginRight: "0.25rem" }} />;
  const borderTopStyle = style === "dashed" || style === "dotted" ? style : "solid";
  return <i style={{ color, borderTopStyle }} />;
}

/** Entries without a name are left out. */
export function Legend({ entries }: { readonly entries: readonly LegendEntry[] }) {
  return (
    <p className="legend">
      {entries.map(
        (entry, index) =>
          entry.name && (
            <span key={index}>
              <Key {...entry} />
              {entry.name}
            </span>
          ),
      )}
    </p>
  );
}
