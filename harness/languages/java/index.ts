import { readdirSync } from "node:fs";
import { join } from "node:path";
import { KITS, NATIVE, type Language } from "../language";
import { buildJava } from "./build";
import type { Jar } from "./class_path";
import { javaKit } from "./options";
import { javaScaffold } from "./scaffold";
import { javaSyntax } from "./syntax";

const KIT = "seqspeckit";

const ready =
  (name: string, ...jars: Jar[]): Language["ready"][string] =>
  async (context) => ({
    ...(await buildJava(join(NATIVE, "java", `${name}.java`), jars, context)),
    isReady: true,
  });

export const java: Language = {
  name: "java",
  extension: /\.java$/i,
  kit: javaKit,
  syntax: javaSyntax,
  starter: "SeqspecAdapter.java",
  kitFiles: () => readdirSync(join(KITS, KIT)).map((name) => join(KIT, name)),
  scaffold: javaScaffold,
  open: (path, context) => buildJava(path, [], context),
  ready: {
    jdk: ready("Jdk"),
    guava: ready("Guava", { name: "guava", debianPackage: "libguava-java" }),
    fastutil: ready("Fastutil", { name: "fastutil", debianPackage: "libfastutil-java" }),
    "commons-collections": ready("CommonsCollections", {
      name: "commons-collections4",
      debianPackage: "libcommons-collections4-java",
    }),
  },
};
