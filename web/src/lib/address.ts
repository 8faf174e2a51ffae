import { navigate as browserNavigate } from "wouter/use-browser-location";

/** Where the bank is served: "" at the root of its host, or a path such as "/bank". The server sets the page's base. */
export const basePath = new URL(document.baseURI).pathname.replace(/\/$/, "");

/** The whole address of one of the bank's paths. */
export function addressOf(path: string): string {
  return location.origin + basePath + path;
}

interface Move {
  replace?: boolean;
  state?: unknown;
}

// Opening a dialog adds an entry to the browser's history, so that Back closes the dialog and stays on the page.
// A script cannot remove an entry, and history.back() would race with whatever the person does next. So the entry
// outlives its dialog: the next dialog or page takes it over, and Back passes through it.
const dialogEntry = "dialog";

/** The page whose dialog entry is the current one, if it is one. */
let dialogPage = currentDialogPage();
let openDialogs: (() => boolean)[] = [];

function currentDialogPage(): string | undefined {
  return history.state === dialogEntry ? location.pathname : undefined;
}

function enterDialogEntry(): void {
  if (!dialogPage) history.pushState(dialogEntry, "");
  dialogPage = location.pathname;
}

/** Makes Back call `dismiss`, which says whether the dialog closed. Returns the function that undoes this. */
export function dismissOnBack(dismiss: () => boolean): () => void {
  enterDialogEntry();
  openDialogs.push(dismiss);
  return () => {
    openDialogs = openDialogs.filter((other) => other !== dismiss);
  };
}

export function followBackButton(): void {
  addEventListener("popstate", () => {
    const leftDialogEntry = dialogPage === location.pathname;
    dialogPage = currentDialogPage();
    if (!leftDialogEntry) return;
    const dismiss = openDialogs.at(-1);
    if (!dismiss) history.back();
    else if (!dismiss() || openDialogs.length > 1) enterDialogEntry();
  });
}

/** Goes to a path that already begins with the base path, as the router's do. */
export function navigateFromRoot(path: string, { replace = false, state }: Move = {}): void {
  const onDialogEntry = dialogPage !== undefined;
  const staysOnIt = replace && new URL(path, location.href).pathname === dialogPage;
  browserNavigate(path, { replace: replace || onDialogEntry, state: staysOnIt ? dialogEntry : state });
  dialogPage = currentDialogPage();
}

export function navigate(path: string, move?: Move): void {
  navigateFromRoot(basePath + path, move);
}
