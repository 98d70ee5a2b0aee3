interface LegendEntry {
  readonly name: string;
  readonly color: string;
  readonly style?: string;
}

/** Entries without a name are left out. */
export function Legend({ entries }: { readonly entries: readonly LegendEntry[] }) {
  return (
    <p className="legend">
      {entries.map(
        ({ name, color, style }, index) =>
          name && (
            <span key={index}>
              {style === "points" ? (
                <span className="swatch" style={{ background: color, marginRight: "0.25rem" }} />
              ) : (
                <i
                  style={{
                    color,
                    borderTopStyle: style === "dashed" || style === "dotted" ? style : "solid",
                  }}
                />
              )}
              {name}
            </span>
          ),
      )}
    </p>
  );
}
