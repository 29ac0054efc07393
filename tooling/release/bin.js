#!/usr/bin/env node
import { main } from "../../dist/cli.js";

process.exitCode = await main(process.argv.slice(2));
// A task's own code may have left work that never ends, such as a metric that was given up.
setTimeout(() => process.stdout.write("", () => process.exit()), 1000).unref();
