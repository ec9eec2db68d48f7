import { join } from "node:path";
import { buildRust } from "./cargo";
import { NATIVE, type Language } from "../language";
import { rustKit } from "./options";
import { rustScaffold } from "./scaffold";
import { rustSyntax } from "./syntax";

const ready =
  (file: string): Language["ready"][string] =>
  async (context) => ({ ...(await buildRust(join(NATIVE, file), context)), isReady: true });

export const rust: Language = {
  name: "rust",
  extension: /\.rs$/i,
  kit: rustKit,
  syntax: rustSyntax,
  starter: "seqspec_adapter.rs",
  kitFiles: () => [],
  scaffold: rustScaffold,
  open: buildRust,
  ready: { rust: ready("rust.rs"), itertools: ready("itertools.rs") },
};
