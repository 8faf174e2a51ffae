import { expect, test } from "vitest";
import { contrast, mix, paletteOf, parseColor } from "../../src/brand/palette";

const steps = ["00", "33", "66", "77", "99", "cc", "ff"];
const colors = steps.flatMap((red) => steps.flatMap((green) => steps.map((blue) => `#${red}${green}${blue}`)));

test("contrast is WCAG's", () => {
  expect(contrast(parseColor("#000000"), parseColor("#ffffff"))).toBeCloseTo(21);
  expect(contrast(parseColor("#767676"), parseColor("#ffffff"))).toBeCloseTo(4.54, 2);
});

test("whatever the bank's colour, every text stands out from its ground", () => {
  const washed = (ground: string) => mix(parseColor(ground), parseColor("#ffffff"), 0.1);
  for (const color of colors) {
    const palette = paletteOf(color);
    const pairs = {
      "text on a glass button": ["#f5f1e6", washed(palette["--bank-raised"])],
      "muted text on the balance": [palette["--bank-muted"], parseColor(palette["--bank-raised"])],
      "muted text in the menu": [palette["--bank-muted"], washed(palette["--bank-deep"])],
      "the Send button": [palette["--bank-deep"], parseColor(palette["--bank-bright"])],
      "a link, light": [palette["--bank-on-light"], parseColor("#f0ede4")],
      "a link, dark": [palette["--bank-on-dark"], parseColor("#1e2926")],
      "a button, light": ["#ffffff", parseColor(palette["--bank-on-light"])],
      "a button, dark": ["#1c1503", parseColor(palette["--bank-on-dark"])],
    } as const;
    for (const [name, [text, ground]] of Object.entries(pairs)) {
      expect(contrast(parseColor(text), ground), `${name}, with ${color}`).toBeGreaterThanOrEqual(4.5);
    }
  }
});

test("a colour that is readable as it is stays as it is", () => {
  expect(paletteOf("#1a3c8f")).toMatchObject({ "--bank-raised": "#1a3c8f", "--bank-on-light": "#1a3c8f" });
});
