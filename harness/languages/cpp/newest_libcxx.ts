import { existsSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../../support/errors";
import { quoteWord } from "../../../support/process/words";
import { NATIVE } from "../language";
import { cacheDirectory } from "../toolchain";

/** The flags that build against libc++ 22, which lies unpacked in the cache. */
export function newestLibcxxFlags(): string[] {
  const root = join(cacheDirectory(), "libc++-22");
  const libraries = ["libc++.a", "libc++abi.a"].map((name) => join(root, name));
  if (libraries.every((path) => existsSync(path)))
    return ["-nostdinc++", "-nostdlib++", `-isystem${join(root, "include")}`, ...libraries];
  const script = quoteWord(join(NATIVE, "unpack_libcxx.sh"));
  throw new SetupError(
    `The adapter libc++-22 needs that library, unpacked apart from the system's. On Debian 12, run:
  apt install clang-22 libclang-rt-22-dev
  sh ${script} ${quoteWord(root)}`,
  );
}
