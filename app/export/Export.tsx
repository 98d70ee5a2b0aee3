import "./export.css";
import { type ReactNode, useEffect, useState } from "react";
import { dimensionOf } from "../../src/scenario/scenario.ts";
import { Checkbox } from "../controls/choices.tsx";
import { useDocument } from "../store/document.ts";
import { isStale, useResults } from "../store/results.ts";
import { useSession } from "../store/session.ts";
import { useTheme } from "../store/theme.ts";
import { usePanes } from "../views/use-panes.ts";
import { dataRows, scenarioRow } from "./data-offers.ts";
import { chartRow, pictureRows } from "./figure-offers.ts";
import { findCharts, findPicture } from "./figures.ts";
import { fileStem } from "./file-name.ts";
import { SavingLine } from "./SavingLine.tsx";
import { type Offer, type OfferRow, useSaving } from "./use-saving.ts";

/** The picture and the charts on the page, some of which may arrive after the dialog has opened. */
function useFigures(): { picture: Element | null; charts: Element[] } {
  const [figures, setFigures] = useState(() => ({ picture: findPicture(), charts: findCharts() }));
  useEffect(() => {
    const look = (): void => {
      const [picture, charts] = [findPicture(), findCharts()];
      setFigures((old) => {
        const isSame =
          picture === old.picture &&
          charts.length === old.charts.length &&
          charts.every((chart, i) => chart === old.charts[i]);
        return isSame ? old : { picture, charts };
      });
    };
    const observer = new MutationObserver(look);
    observer.observe(document.body, { childList: true, subtree: true });
    look();
    return () => observer.disconnect();
  }, []);
  return figures;
}

interface SectionProps {
  readonly title: string;
  readonly rows: readonly OfferRow[];
  readonly isBusy: boolean;
  readonly onSave: (offer: Offer) => void;
  readonly children?: ReactNode;
}

function Section({ title, rows, isBusy, onSave, children }: SectionProps) {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
      <ul>
        {rows.map(({ subject, hint, offers }, index) => (
          <li key={index} className="row">
            <div className="grow">
              {subject}
              {hint && <p className="hint">{hint}</p>}
            </div>
            {offers.map((offer) => (
              <button
                key={offer.label}
                type="button"
                aria-label={`${subject}: ${offer.label}`}
                // A disabled button would lose the keyboard's focus.
                aria-disabled={isBusy}
                onClick={() => onSave(offer)}
              >
                {offer.label}
              </button>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}

export default function Export() {
  const state = useDocument();
  const runs = useResults((results) => results.runs);
  const panes = usePanes();
  const { picture, charts } = useFigures();
  const { saving, save, cancel } = useSaving();
  // The page turns light while a figure is taken on white, and the choice must not vanish with that.
  const [isDark] = useState(() => useTheme.getState().isDark);
  const [isOnWhite, setIsOnWhite] = useState(true);
  const [showsTitle, setShowsTitle] = useState(false);
  const [showsSlice, setShowsSlice] = useState(false);
  // What is exported must hold still.
  useEffect(() => useSession.setState({ isPlaying: false }), []);

  const { title } = state.scenario;
  const look = { title: showsTitle ? title : "", isOnWhite, showsSlice };
  const hasSliceLine =
    picture && dimensionOf(state.scenario) === 2 && !picture.querySelector(".cut-sliders");
  const isSolving = runs.some(({ status }) => status === "solving");
  const isUnsolved = !isSolving && runs.some(({ status }) => status !== "solved");
  // A file cannot look stale, and would pass for the result of the scenario that it is named after.
  const hasResults = !isSolving && !runs.some((run) => isStale(run));
  const figureRows = [
    ...pictureRows(picture, state, panes, look),
    ...charts.map((chart) => chartRow(chart, state, look)),
  ];
  const numberRows = hasResults ? dataRows(state, runs, panes) : [];
  const actions = {
    isBusy: saving?.stage === "making",
    onSave: ({ ending, make }: Offer) => void save(fileStem(title) + ending, make),
  };

  return (
    <>
      {isSolving && <p className="caution">Figures and numbers follow once the solve has ended.</p>}
      {isUnsolved && (
        <p className="caution">
          The scenario is not solved as it stands.{" "}
          {hasResults
            ? "Figures and numbers are of what is shown."
            : "The picture is of an earlier one, so it is not offered."}
        </p>
      )}
      <div className="export-sections">
        {hasResults && (
          <Section title="Figures" rows={figureRows} {...actions}>
            <div className="row wrap export-options">
              <Checkbox label="Title" isChecked={showsTitle} onChange={setShowsTitle} />
              {hasSliceLine && (
                <Checkbox label="Slice line" isChecked={showsSlice} onChange={setShowsSlice} />
              )}
              {isDark && (
                <Checkbox label="White background" isChecked={isOnWhite} onChange={setIsOnWhite} />
              )}
            </div>
          </Section>
        )}
        <Section title="Data" rows={[...numberRows, scenarioRow(state)]} {...actions} />
      </div>
      <SavingLine saving={saving} onCancel={cancel} />
    </>
  );
}
