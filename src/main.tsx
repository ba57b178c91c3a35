import { watchWork } from "./state/documents/undo";
import { welcomeNewReaders } from "./state/page/welcome";
import "./ui/theme/theme.css";
import "./ui/app/page.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { startOpening } from "./state/documents/opening";
import { App } from "./ui/app/App";
import { Boundary } from "./ui/layout/Boundary";
import { connectPage, prepareOffline } from "./ui/app/page";

connectPage();
welcomeNewReaders();
watchWork();
void startOpening().then(prepareOffline);
createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <Boundary name="The page">
      <App />
    </Boundary>
  </StrictMode>,
);
