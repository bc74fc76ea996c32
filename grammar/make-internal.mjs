// ANTLR can only write public classes. This keeps the generated lexer and parser out of the library's API.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

for (const name of ["MiniGlslLexer", "MiniGlslParser"]) {
  const path = join(process.argv[2], `${name}.cs`);
  const code = readFileSync(path, "utf8");
  if (code.includes(`public partial class ${name} `)) {
    writeFileSync(path, code.replace(`public partial class ${name} `, `internal partial class ${name} `));
  }
}
