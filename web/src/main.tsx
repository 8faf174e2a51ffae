import "@fontsource-variable/fraunces/wght.css";
import "@fontsource-variable/inter/wght.css";
import "./ui/theme.css";
import "./ui/base.css";
import { QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { cache } from "./api/cache";
import { followOtherTabs } from "./api/session";
import { awaitInstallPrompt } from "./app/install";
import { startWorker } from "./app/worker";
import { followBackButton } from "./lib/address";
import { followLogins } from "./push/subscription";
import { App } from "./shell/App";

followOtherTabs();
followBackButton();
awaitInstallPrompt();
startWorker();
followLogins();

const root = document.getElementById("root");
if (!root) throw new Error("index.html has no #root");

createRoot(root).render(
  <StrictMode>
    <QueryClientProvider client={cache}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
