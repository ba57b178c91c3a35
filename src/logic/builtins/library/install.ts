// Importing this module makes the library available. The command does so at once, and the worker when it is needed.
import { provideLibrary } from "../library-provider";
import { LIBRARY } from "./library";

provideLibrary(LIBRARY);
