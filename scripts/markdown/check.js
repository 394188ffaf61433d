// Holds the Markdown output to GitHub's rules, and sets each of its formulas with KaTeX and with MathJax.
//
//     NODE_PATH=DIR/node_modules node scripts/markdown/check.js target/debug/ruffini
//
// It runs every example of the manual and every script in examples/. GitHub reads Markdown first and then looks for
// formulas in the text that is left, while Jupyter takes them out first, so both ways must find the same ones.

const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const katex = require("katex");
const markdown = require("markdown-it")({ html: true });
const { mathjax } = require("mathjax-full/js/mathjax.js");
const { TeX } = require("mathjax-full/js/input/tex.js");
require("mathjax-full/js/input/tex/ams/AmsConfiguration.js");
require("mathjax-full/js/handlers/html.js").RegisterHTMLHandler(require("mathjax-full/js/adaptors/liteAdaptor.js").liteAdaptor());

const ROOT = path.join(__dirname, "..", "..");
const AWKWARD = String.raw`
# A comment with $a*b*c < \{1\}$, 5 $ and *stars*.
["a_b *c* <d> $5 \\ {e} 50% #1 & [f](g) ~h~ α ≤", {1, 2}, {1: "|"}, k -> k*k^2]
vars top_speed, width_1; top_speed*width_1 + alpha_1*beta_2
table(GF(4), "*")
print("x*y*z", x*y, {x < 1 for x in 1..2})
`;

function files(folder, extension) {
  const names = fs.readdirSync(path.join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(extension));
  return names.map((name) => fs.readFileSync(path.join(ROOT, folder, name), "utf8"));
}

function scripts() {
  const blocks = files("docs", ".md").flatMap((page) => [...page.matchAll(/^```[a-z ]*\n(.*?)^```$/gms)]);
  const typed = blocks.map(([, block]) => (block.match(/(?<=^> ).*/gm) ?? []).join("\n"));
  return [...typed.filter(Boolean), ...files("examples", ".ruf"), AWKWARD];
}

function asJupyterFinds(text) {
  const outsideCode = text.replace(/^(`{3,})\n.*?^\1$/gms, "");
  const found = [...outsideCode.matchAll(/\\.|\$\$(.+?)\$\$|\$(.+?)\$/g)];
  return found.map(([, display, inline]) => display ?? inline).filter(Boolean);
}

function asGitHubFinds(text) {
  const tokens = markdown.parse(text.replace(/(?<!\\)((?:\\\\)*)\\\$/g, "$1S"), {}).flatMap((token) => token.children ?? []);
  const runs = tokens.filter((token) => token.type === "text").map((token) => token.content);
  const found = runs.flatMap((run) => [...run.matchAll(/(?<=^|[\s(])(?:\$\$(.+?)\$\$|\$(\S|\S.*?\S)\$)(?![\p{L}\d])/gu)]);
  return found.map(([, display, inline]) => display ?? inline);
}

const formatError = (_, error) => {
  throw error;
};
const page = mathjax.document("", { InputJax: new TeX({ packages: ["base", "ams"], formatError, maxBuffer: Infinity }) });
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ruffini-"));
const [formulas, faults] = [new Set(), []];
for (const script of scripts()) {
  const flags = ["--format", "markdown", "--echo", "--keep-going", "-e", script];
  const { stdout } = spawnSync(path.resolve(process.argv[2]), flags, { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
  const [own, theirs] = [asJupyterFinds(stdout), asGitHubFinds(stdout)];
  const lost = own.find((formula, index) => formula !== theirs[index]);
  if (lost !== undefined) faults.push(`GitHub would not see ${lost}`);
  own.forEach((formula) => formulas.add(formula));
}
fs.rmSync(folder, { recursive: true });
console.warn = () => {}; // KaTeX warns of each letter that it must take from the reader's fonts.
for (const formula of formulas) {
  try {
    katex.renderToString(formula, { strict: false });
    page.convert(formula, { end: require("mathjax-full/js/core/MathItem.js").STATE.CONVERT });
  } catch (error) {
    faults.push(`${error.message}: ${formula}`);
  }
}
console.log([...faults, `${formulas.size} formulas, ${faults.length} faults`].join("\n"));
process.exitCode = Number(faults.length > 0 || formulas.size === 0);
