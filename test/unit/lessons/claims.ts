import { readProse } from "../../../src/lessons/course/prose.ts";

const NUMBER =
  /(?:(?<mantissa>[\d.]+) \\times )?10\^\{(?<power>-?\d+)\}|(?<plain>−?\d+(?:\.\d+)?)(?<percent>%)?/g;
const NUMBER_IN_WORDS =
  /\b(two|three|four|five|six|seven|eight|nine|ten|twice|dozens?|twenty|hundreds?|thousands?)\b/i;

/** The works that a lesson may cite. Their years are the only numbers that need no check. */
const CITATIONS = [
  /Brooks and Hughes 1982/,
  /Christie et al\. 1976/,
  /Codina \(1993\)/,
  /Hughes 1995/,
  /Hughes, Franca and Hulbert 1989/,
  /Kuzmin 2007/,
  /Lott and Elman 2009/,
  /Oñate et al\. 2003/,
  /Oñate and Manzan 2000/,
  /Oñate, Miquel and Zárate 2007/,
  /Oñate, Zárate and Idelsohn 2006/,
  /Pearson and Wathen 2013/,
  /Ramage 1999/,
];

function halfOfLastPlace(digits) {
  return 0.5 * 10 ** -(digits.split(".")[1]?.length ?? 0);
}

/** Each number as printed, with how far off a value may be that rounds to it. */
export function numbersIn(text) {
  return [...text.matchAll(NUMBER)].map(({ groups: { mantissa = "1", power, plain, percent } }) => {
    const digits = plain?.replace("−", "-") ?? mantissa;
    const unit = 10 ** Number(power ?? (percent ? -2 : 0));
    return { value: Number(digits) * unit, slack: halfOfLastPlace(digits) * unit * (1 + 1e-9) };
  });
}

/** The pieces of a passage that hold a number outside any claim. */
export function uncheckedNumbers(text) {
  const uncited = CITATIONS.reduce(
    (rest, citation) => rest.replaceAll(new RegExp(citation, "g"), ""),
    text,
  );
  return readProse(uncited)
    .filter(({ kind }) => kind !== "claim")
    .map((span) => span.text)
    .filter((piece) => {
      // Indices, powers and an equation's "= 0" are notation.
      const bare = piece.replace(/[_^](\{[^}]*\}|\d)| = 0$/g, "");
      return /\d/.test(bare) || NUMBER_IN_WORDS.test(bare);
    });
}

/** Why the words of a claim disagree with what its check found, if they do. */
export function disagreement(words, found) {
  const printed = numbersIn(words);
  if (typeof found === "boolean") {
    if (printed.length > 0) return "a number needs a check that measures it";
    return found ? undefined : "it does not hold";
  }
  const values = [found].flat();
  const agrees =
    values.length === printed.length &&
    printed.every(({ value, slack }, i) => Math.abs(values[i] - value) <= slack);
  return agrees ? undefined : `the solve gives ${values.join(", ")}`;
}

/** Each passage of a step that must be true, with the setup that is on show as it is read. */
export function passagesOf(step) {
  const answers = step.choices?.filter(({ isRight }) => isRight) ?? [];
  return [
    ...[step, ...answers].map(({ text }) => ({ text, setup: step.setup })),
    ...(step.outcome ? [step.outcome] : []),
  ];
}

/** `then.overshoot.2` is the check `overshoot`, of the outcome's second method. */
export function readCheckName(name) {
  const { groups } = /^(?:(?<when>was|then)\.)?(?<check>\w+)(?:\.(?<pane>\d))?$/.exec(name);
  return { when: groups.when, check: groups.check, pane: Number(groups.pane ?? 1) - 1 };
}
