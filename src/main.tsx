import { watchWork } from "./state/documents/undo";
import { welcomeNewReaders } from "./state/page/welcome";
import "./ui/theme/theme.css";
import "./ui/app/page.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startOpening } from "./state/documents/opening";
import { watchLoading } from "./state/page/load-failures";
import { App } from "./ui/app/App";
import { Boundary } from "./ui/layout/Boundary";
import { connectPage, prepareOffline } from "./ui/app/page";

// In a browser that is too old, `public/start-check.js` has put a message in the place of the root.
const root = document.getElementById("root");
if (root) {
  watchLoading();
  connectPage();
  welcomeNewReaders();
  watchWork();
  void startOpening().then(prepareOffline);
  createRoot(root).render(
    <StrictMode>
      <Boundary name="The page">
        <App />
      </Boundary>
    </StrictMode>,
  );
}
