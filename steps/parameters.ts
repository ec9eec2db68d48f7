import { defineParameterType } from "@cucumber/cucumber";
import { CATEGORIES } from "../spec/call";
import { SHAPES } from "../spec/shapes";
import {
  itemsOf,
  NUMBER,
  parseList,
  parseValue,
  parseWhole,
  series,
  TEXT,
  WHOLE,
} from "../harness/plan/notation";
import { ROLE_PHRASES } from "../harness/plan/roles";

function define(
  name: string,
  pattern: string,
  transformer: (text: string) => unknown = String,
): void {
  defineParameterType({ name, regexp: new RegExp(pattern), transformer, useForSnippets: false });
}

function defineSeries(name: string, item: string, parse: (text: string) => unknown): void {
  define(name, series(item), (text) => itemsOf(text, item).map(parse));
}

define("list", String.raw`\[(?:[^[\]"]|${TEXT})*\]`, parseList);
define("text", TEXT, parseValue);
define("number", WHOLE, parseWhole);
define("bounds", String.raw`\[\d+, ?\d+\)`, (text) => itemsOf(text, WHOLE).map(Number));
define("role", Object.values(ROLE_PHRASES).join("|"));
define("category", [...CATEGORIES, "output"].join("|"));
define("algorithm", String.raw`[A-Za-z][\w:-]*`);
define("boolean", "true|false", (text) => text === "true");
define("limit", "exactly|at most");
define("counter", "comparisons?|predicate calls?|writes?");
defineSeries("numbers", WHOLE, parseWhole);
defineSeries("values", `${TEXT}|${NUMBER}`, parseValue);
defineSeries("shapes", Object.keys(SHAPES).join("|"), String);
