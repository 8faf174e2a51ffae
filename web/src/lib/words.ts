/** Turns a code into words: LOGIN_FAILED and loginFailed both give "Login failed". */
export function humanize(code: string): string {
  const words = code
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_.-]+/g, " ")
    .toLowerCase();
  return capitalize(words.replace(/\b(totp|otp|mfa|iban|ip|id|api|url)\b/g, (acronym) => acronym.toUpperCase()));
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Gives a phrase its capital and its full stop. */
export function sentence(phrase: string): string {
  return capitalize(phrase) + (/[.!?]$/.test(phrase) ? "" : ".");
}

const rightToLeft =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200f\u202a-\u202e\u2066-\u2069\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Keeps right-to-left text from reordering what stands beside it, as <bdi> does in markup. */
export function isolate(text: string): string {
  // The end of a line ends any isolate.
  return text.split("\n").map(isolateLine).join("\n");
}

function isolateLine(text: string): string {
  if (!rightToLeft.test(text)) return text;
  // Isolates inside it stay, but none may close this one early or be left open.
  let open = 0;
  const balanced = text.replace(/[\u2066-\u2069]/g, (mark) => {
    if (mark === "\u2069" && open === 0) return "";
    open += mark === "\u2069" ? -1 : 1;
    return mark;
  });
  return `\u2068${balanced}${"\u2069".repeat(open + 1)}`;
}

/** One line of the parts that are present. */
export function dotted(...parts: (string | false | null | undefined)[]): string {
  return parts.flatMap((part) => (part ? isolate(part) : [])).join(" · ");
}

export function formatCount(count: number): string {
  return count.toLocaleString(navigator.language);
}

/** Breaks an IBAN or a key into groups of four, the way it is read aloud. */
export function inFours(text: string): string {
  return text.replace(/(.{4})(?=.)/g, "$1 ");
}

/** The digits of a code as 0 to 9, whatever script they were typed in: a header can carry no others. */
export function digitsOf(typed: string): string {
  return (typed.match(/\p{Nd}/gu) ?? [])
    .map((digit) => {
      // Unicode keeps each script's digits ten in a row, from zero.
      const point = digit.codePointAt(0) ?? 0;
      let first = point;
      while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
      return (point - first) % 10;
    })
    .join("");
}

export function lastFour(iban: string): string {
  return `•• ${iban.slice(-4)}`;
}

export function nameOf(person: { fullName: string | null; email: string }): string {
  return person.fullName || person.email;
}
