import {
  After,
  AfterAll,
  Before,
  setDefaultTimeout,
  setWorldConstructor,
  Status,
} from "@cucumber/cucumber";
import { PLAN_MEDIA_TYPE } from "../harness/cucumber/messages";
import { live, SeqspecWorld } from "./world";

setWorldConstructor(SeqspecWorld);

// The harness times each call itself.
setDefaultTimeout(-1);

Before(function (this: SeqspecWorld, { pickle }) {
  this.pickle = pickle;
});

After(function (this: SeqspecWorld, { result }) {
  if (result?.status !== Status.PASSED) return;
  const assignment = this.assignment();
  if (this.parameters.planOnly) this.attach(JSON.stringify(assignment), PLAN_MEDIA_TYPE);
});

AfterAll(() => live.close());
