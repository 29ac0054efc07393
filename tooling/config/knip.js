// Finds files, exports and dependencies that nothing uses.
import { readManifest } from "../release/packages.js";
import { root } from "../scripts/run.js";

export default {
  // Its peers are installed only for `npm run bench`.
  ignoreWorkspaces: ["tooling/benchmarks"],
  ignoreBinaries: ["redis-cli", "redis-server"],
  // The browser tests read axe-core as a file.
  ignoreDependencies: ["axe-core"],
  workspaces: {
    // The bundle for git needs these, and packages.test.js checks them. The scripts start the other two by name.
    ".": {
      ignoreDependencies: [
        ...Object.keys(readManifest(root).dependencies),
        "@modelcontextprotocol/sdk",
        "pnpm",
        "turbo",
      ],
    },
    // A test starts this server as a program.
    "packages/agent": { ignoreDependencies: ["@modelcontextprotocol/server-filesystem"] },
    // It lends the SDK to task modules, and copies the template. An app that a test writes imports the other SDKs.
    "apps/cli": { ignoreDependencies: ["@kit/sdk", "@ai-sdk/openai", "ai", "openai"], ignore: ["provider-template/*"] },
    "apps/demo-tickets": { entry: ["example.js"] },
    // The manual's snippets import these.
    "tooling/docs": { ignoreDependencies: [/^@kit\//, "@ai-sdk/openai"] },
  },
};
