import { argumentLists, type Kit } from "../kit";

const METHODS = ["label", "weakest", "ties", "needs", "differs", "unobserved"];

export const rustKit: Kit = {
  name: "rust",
  title: "Rust",
  lacks: ["huge", "rangeReturns", "cString", "lowMemory", "sentinels"],
  lacksOnReal: [],
  spell: (setting) => {
    const { option } = setting;
    const lists = argumentLists(setting);
    // These follow from the arguments that the closure takes.
    if (option === "writeOnly" || option === "projections") return undefined;
    if (option === "realRanges") return "for Ord";
    if (option === "realOnly") return "for [i64]";
    if (option === "robust") return ".robust()";
    if (METHODS.includes(option)) return lists.map((list) => `.${option}(${list})`).join("");
    return `.option("${option}", ${option === "forms" ? `vec![${lists.join(", ")}]` : lists[0]})`;
  },
};
