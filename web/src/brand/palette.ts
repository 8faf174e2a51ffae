export type Rgb = readonly [number, number, number];

const black: Rgb = [0, 0, 0];
const white: Rgb = [255, 255, 255];
/** The darkest surface of the light theme, and the lightest of the dark one: `--sunken` in theme.css. */
const lightSunken = parseColor("#f0ede4");
const darkSunken = parseColor("#1e2926");

export function parseColor(hex: string): Rgb {
  const channel = (at: number) => parseInt(hex.slice(at, at + 2), 16);
  return [channel(1), channel(3), channel(5)];
}

function toHex(color: Rgb): string {
  return `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (at: 0 | 1 | 2) => Math.round(from[at] + (to[at] - from[at]) * share);
  return [channel(0), channel(1), channel(2)];
}

function luminance([red, green, blue]: Rgb): number {
  const linear = (channel: number) => (channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's ratio, from 1 to 21. Text needs 4.5. */
export function contrast(one: Rgb, other: Rgb): number {
  const [a, b] = [luminance(one), luminance(other)];
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Moves a colour towards black or white, no further than it takes to stand out from `ground`. */
function shade(color: Rgb, towards: Rgb, ground: Rgb, ratio: number): Rgb {
  for (let percent = 0; percent < 100; percent++) {
    const shaded = mix(color, towards, percent / 100);
    if (contrast(shaded, ground) >= ratio) return shaded;
  }
  return towards;
}

/** The theme's colours for a bank's own: its hue everywhere, as dark or as light as the text there needs. */
export function paletteOf(hex: string) {
  const color = parseColor(hex);
  const raised = shade(color, black, white, 8);
  const deep = mix(raised, black, 0.3);
  const bright = shade(color, white, deep, 6.5);
  return {
    "--bank-deep": toHex(deep),
    "--bank-raised": toHex(raised),
    "--bank-bright": toHex(bright),
    "--bank-muted": toHex(shade(raised, white, raised, 5.5)),
    "--bank-on-light": toHex(shade(color, black, lightSunken, 5)),
    "--bank-on-dark": toHex(shade(color, white, darkSunken, 6)),
  };
}
