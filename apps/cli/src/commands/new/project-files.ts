// The files of a provider package besides its code. They use the template's name, which is then replaced.
const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

const README = `# kit-provider-acme

Chat models of Acme for kit.

\`\`\`sh
npm install
npm test
\`\`\`

The tests are kit's conformance suite, which needs no key and no network. The code talks to an invented API. Make it talk
to yours in \`src/acme.ts\`, and play your server in \`src/acme.test.ts\`. "Adding a provider" in kit's manual has the steps.

\`\`\`ts
import { acme } from "kit-provider-acme";

console.log((await acme("small").generate("Hi")).text);
\`\`\`

It reads \`ACME_API_KEY\` and \`ACME_BASE_URL\`. Where it is installed, the kit command takes \`--model acme:small\`.

\`vendor/\` holds the two packages of kit that this one is built and tested against, since kit is not on the public
registry. Commit that folder. It is not published: users of this package bring their own kit.
`;

export const projectFiles = (kitVersion: string): Record<string, string> => ({
  "package.json": json({
    name: "kit-provider-acme",
    version: "0.1.0",
    description: "Chat models of Acme for kit.",
    type: "module",
    engines: { node: ">=20.19" },
    files: ["dist", "!dist/*.test.*"],
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    scripts: {
      build: "tsc --noCheck",
      typecheck: "tsc --noEmit",
      test: "npm run build && node --test dist/acme.test.js",
      prepack: "npm run build",
    },
    peerDependencies: { "@kit/models": `>=${kitVersion}` },
    // Otherwise npm would look for it on the public registry, where the @kit scope is someone else's.
    peerDependenciesMeta: { "@kit/models": { optional: true } },
    devDependencies: { "@kit/models": "file:vendor/models", "@types/node": "^20.19.0", typescript: "~5.9.3" },
  }),
  "tsconfig.json": json({
    compilerOptions: {
      strict: true,
      target: "ES2023",
      module: "NodeNext",
      declaration: true,
      skipLibCheck: true,
      rootDir: "src",
      outDir: "dist",
      types: ["node"],
    },
    include: ["src"],
  }),
  ".gitignore": "node_modules/\n/dist/\n",
  "README.md": README,
  "src/index.ts": 'export { acme } from "./acme.js";\n',
});
