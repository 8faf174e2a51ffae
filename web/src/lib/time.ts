/** The browser's zone, which the server uses to decide where a day begins. */
export const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

function formatter(options: Intl.DateTimeFormatOptions) {
  const format = new Intl.DateTimeFormat(navigator.language, options);
  return (time: string) => {
    // Date reads a bare date as midnight UTC, which is the day before in the Americas.
    const text = format.format(new Date(time.includes("T") ? time : `${time}T00:00`));
    // No line may break between a time and its AM or PM.
    return text.replace(/(:\d\d)\s/, "$1\u00a0");
  };
}

export const formatTime = formatter({ timeStyle: "short" });
export const formatDate = formatter({ dateStyle: "medium" });
export const formatDateTime = formatter({ dateStyle: "medium", timeStyle: "short" });
export const formatShortDate = formatter({ month: "short", day: "numeric" });

/** The local calendar day, as YYYY-MM-DD. */
function isoDate(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((n) => String(n).padStart(2, "0")).join("-");
}

export function daysAgo(days: number): string {
  const date = new Date();
  date.setDate(date.getDate() - days);
  return isoDate(date);
}

/** "Today", "Yesterday" or the date. */
export function formatDay(time: string): string {
  const day = isoDate(new Date(time));
  if (day === daysAgo(0)) return "Today";
  return day === daysAgo(1) ? "Yesterday" : formatDate(time);
}
