import { argumentLists, type Kit } from "../kit";

const METHODS = ["label", "weakest", "ties", "needs", "differs", "unobserved"];

export const goKit: Kit = {
  name: "go",
  title: "Go",
  lacks: ["writeOnly", "huge", "rangeReturns", "cString", "lowMemory", "projections", "sentinels"],
  lacksOnReal: [],
  spell: (setting) => {
    const { option } = setting;
    const lists = argumentLists(setting);
    const method = option[0].toUpperCase() + option.slice(1);
    if (option === "realRanges") return "f[seqspec.Element], f[int]";
    if (option === "realOnly") return "f[int]";
    if (option === "robust") return ".Robust()";
    if (METHODS.includes(option)) return lists.map((list) => `.${method}(${list})`).join("");
    return `.Option("${option}", ${option === "forms" ? `[]string{${lists.join(", ")}}` : lists[0]})`;
  },
};
