import { spacedJson, type Kit } from "../kit";

export const javascriptKit: Kit = {
  name: "js",
  title: "JavaScript",
  lacks: [],
  lacksOnReal: [
    "huge",
    "nested",
    "throwingElements",
    "adversary",
    "mixedTypes",
    "cString",
    "robust",
    "projections",
    "sentinels",
  ],
  complaints: {
    range: /not a typed array|incompatible receiver|must be an instance of|could not be cloned/i,
    noFunction: /\b(less|equals|operation) is not a function|undefined \(reading '(compare|key)'/,
  },
  spell: ({ option, value }) =>
    option === "realOnly"
      ? "realRanges: true, realOnly: true"
      : `${option}: ${spacedJson(value, " ")}`,
};
