import { spacedJson, type Kit } from "../kit";

export const pythonKit: Kit = {
  name: "python",
  title: "Python",
  lacks: ["cString", "throwingElements"],
  lacksOnReal: ["huge", "nested", "adversary", "mixedTypes", "projections", "sentinels"],
  complaints: {
    range: /(Type|Attribute)Error.*(\b(Shrinking)?Range\b|(must be|expected) (an? )?(list|array))/,
    element: /TypeError.*'Element'/,
    noFunction: /(Type|Attribute)Error: 'NoneType' object/,
  },
  spell: ({ option, value }) => {
    if (option === "realOnly") return 'realRanges=["list"], realOnly=True';
    if (typeof value === "boolean") return `${option}=${value ? "True" : "False"}`;
    return `${option}=${spacedJson(value)}`;
  },
};
