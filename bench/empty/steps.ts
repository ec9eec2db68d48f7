import { setDefaultTimeout } from "@cucumber/cucumber";

setDefaultTimeout(-1);
