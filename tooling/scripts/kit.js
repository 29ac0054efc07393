// npm runs scripts in the repository root; paths on the command line mean the folder where the user typed them.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import("../../apps/cli/bin/kit.js");
