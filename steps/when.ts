import { When } from "@cucumber/cucumber";
import type { FormChoice } from "../harness/plan/draft";
import "./parameters";
import type { SeqspecWorld as World } from "./world";

const FORMS: Record<string, FormChoice> = {
  "{algorithm} is called": "usual",
  "{algorithm} is called in every form": "every",
  "{algorithm} is called with no predicate": "default",
};

for (const [phrase, choice] of Object.entries(FORMS)) {
  When(phrase, function (this: World, algorithm: string) {
    this.draft.call(algorithm, choice);
  });
}

When(
  "{algorithm} is called with the predicate/order/test {text}",
  function (this: World, algorithm: string, predicate: string) {
    this.draft.call(algorithm, { predicate });
  },
);
