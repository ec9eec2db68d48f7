import { join } from "node:path";
import { SetupError } from "../../../support/errors";
import { NATIVE, type Language } from "../language";
import { buildGo } from "./build";
import { goKit } from "./options";
import { goScaffold } from "./scaffold";
import { goSyntax } from "./syntax";

const ready =
  (file: string): Language["ready"][string] =>
  async (context) => ({ ...(await buildGo(join(NATIVE, file), context)), isReady: true });

function explainMissingExp(error: unknown): never {
  if (!(error instanceof SetupError && error.message.includes("cannot find package"))) throw error;
  throw new SetupError("Cannot find golang.org/x/exp. Install golang-golang-x-exp-dev with apt.");
}

export const go: Language = {
  name: "go",
  extension: /\.go$/i,
  kit: goKit,
  syntax: goSyntax,
  starter: "seqspec_adapter.go",
  kitFiles: () => [],
  scaffold: goScaffold,
  open: buildGo,
  ready: {
    go: ready("go.go"),
    "go-x-exp": (context) => ready("go_x_exp.go")(context).catch(explainMissingExp),
  },
};
