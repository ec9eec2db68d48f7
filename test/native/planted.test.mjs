import { describe, it } from "node:test";
import { expectToBeLedToEachBug } from "../support/planted.mjs";
import { needs } from "../support/toolchains.mjs";

describe("the summary leads to the line of each bug", () => {
  for (const [language, ...rest] of [
    ["python", "adapter.py", "library.py", "items = [1, 2]"],
    ["java", "Planted.java", "lib/Library.java", "new ArrayList<>(List.of(1, 2));"],
    ["go", "planted.go", "planted.go", "items := []int{1, 2}"],
    ["rust", "planted.rs", "planted.rs", "let mut items: Vec<i32> = vec![1, 2];"],
  ])
    it(`in ${language}`, needs(language), () => expectToBeLedToEachBug(...rest));
});
